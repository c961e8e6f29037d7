"""A YJK or SATWE result folder, read into a Building."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calculators.engine.codes.scope import run_kind
from calculators.engine.model.basis import Direction, Program
from calculators.engine.model.building import Analysis, Building
from calculators.engine.model.displacements import DisplacementCase
from calculators.engine.model.printed import PrintedResults
from calculators.errors import InputError, Notice, gathered
from calculators.readers.document import Document, Remarks
from calculators.readers.files import File, decode, unpack
from calculators.readers.joined import agrees, parts_of
from calculators.readers.kinds import Kind, ResultFile, recognise
from calculators.readers.lost_cases import announced
from calculators.readers.secondary import Secondary
from calculators.readers.wdisp import NO_WDISP, read_wdisp
from calculators.readers.wmass import General, read_wmass
from calculators.readers.wmass_figures import read_figures
from calculators.readers.wv02q import NO_WV02Q, read_wv02q
from calculators.readers.wzq import GRAVITY_M_S2, Seismic, read_wzq
from calculators.text import Text

_NOT_A_RESULT = Text(
    "This is not a YJK or SATWE result file, or it is empty or cut off.",
    "不是 YJK 或 SATWE 的结果文件，或文件为空、被截断。",
)
_STALE_JOINED = Text(
    "This joined file is of another run than the files beside it. It is left out.",
    "此汇总文件与其他结果文件不是同一次计算的结果，已忽略。",
)
_NO_WZQ = Text(
    "wzq.out: periods, storey shears and the program's adjustment factors",
    "wzq.out：周期、楼层地震剪力及程序的调整系数",
)


@dataclass(frozen=True)
class Reading:
    building: Building
    notices: tuple[Notice, ...]
    missing: tuple[Text, ...]
    files: tuple[File, ...]  # the result files, unpacked: reading them again gives the same

    def __post_init__(self) -> None:
        object.__setattr__(self, "notices", gathered(self.notices))


def read_model(files: Sequence[File]) -> Reading:
    """Member files are passed on unread; `same_run` tells whether they belong."""
    remarks = Remarks()
    members = unpack(files)
    results = _results(members, remarks)
    by_kind, unused = _one_of_each(results, remarks)
    if Kind.MASS not in by_kind:
        raise _no_wmass(results, members or files)
    wmass = by_kind[Kind.MASS]
    documents = {kind: result.document for kind, result in by_kind.items()}
    general = read_wmass(documents[Kind.MASS], remarks)
    for result in by_kind.values():
        _check_same_run(wmass, result, remarks)
    seismic = None
    if wzq := documents.get(Kind.SEISMIC):
        seismic = read_wzq(wzq, general, wmass.file.name, remarks)
        if by_kind[Kind.SEISMIC] not in results and not wzq.ends_mid_line:
            # A joined file's copy always stops before the adjustment factors.
            remarks.notices = [n for n in remarks.notices if n != wzq.early_end()]
    else:
        remarks.missing.append(_NO_WZQ)
    cases: tuple[DisplacementCase, ...] = ()
    if wdisp := documents.get(Kind.DISPLACEMENT):
        run = announced(documents[Kind.MASS])
        cases = read_wdisp(wdisp, general.storeys, run, wmass.file.name, remarks)
    else:
        remarks.missing.append(NO_WDISP)
    building = _building(general, seismic)
    analysis = replace(
        _analysis(wmass, building, general, seismic),
        displacements=cases,
        figures=_figures(documents, general, wmass.program, remarks),
    )
    building = replace(building, analysis=analysis)
    remarks.notices[:0] = map(Notice, run_kind(building).statements)
    return Reading(
        building,
        tuple(remarks.notices),
        tuple(remarks.missing),
        tuple(result.file for result in results if result not in unused),
    )


def _figures(
    documents: Mapping[Kind, Document], general: General, program: Program, remarks: Remarks
) -> PrintedResults:
    keys = [storey.key for storey in general.storeys]
    wmass = Secondary(documents[Kind.MASS], keys, remarks)
    figures = read_figures(wmass, general, program)
    if wzq := documents.get(Kind.SEISMIC):
        ratio = Secondary(wzq, keys, remarks).attempt(lambda: _period_ratio(wzq))
        figures = replace(figures, period_ratio=ratio)
    if wv02q := documents.get(Kind.FRAME_SHARE):
        frames = read_wv02q(Secondary(wv02q, keys, remarks), figures.frame_segment_ends)
        return replace(figures, frames=frames)
    remarks.missing.append(NO_WV02Q)
    return figures


def _period_ratio(wzq: Document) -> float | None:
    printed = wzq.value(r"扭转周期.*/.*平动周期[^=]*= *([^\s,(<>]*)")
    return printed.number() if printed else None


def _results(files: Sequence[File], remarks: Remarks) -> list[ResultFile]:
    """The result files, without copies."""
    found: dict[tuple[str, bytes], ResultFile] = {}
    for file in files:
        name = file.base_name.lower()
        if result := recognise(file):
            # Two storeys' files may be alike but for their names.
            found.setdefault((name if result.kind.of_members else "", file.data), result)
        elif name in (Kind.MASS, Kind.SEISMIC):
            raise InputError(_NOT_A_RESULT, file.name, 1)
        elif file.has_result_name:
            cause = Text("{cause} It is left out.", "{cause}已忽略。").format(cause=_NOT_A_RESULT)
            remarks.notices.append(Notice(cause, file.name, 1))
    return list(found.values())


def _one_of_each(
    results: Sequence[ResultFile], remarks: Remarks
) -> tuple[dict[Kind, ResultFile], list[ResultFile]]:
    """The whole-building file of each kind, and those not needed. A joined file fills gaps."""
    chosen: dict[Kind, ResultFile] = {}

    def take(result: ResultFile) -> bool:
        first = chosen.setdefault(result.kind, result)
        if first is not result and decode(first.file) != decode(result.file):
            raise _two_models(first, result)
        return first is result

    split = {result: parts_of(result) for result in results if not result.kind.of_members}
    unused = [result for result, parts in split.items() if not parts and not take(result)]
    separate = dict(chosen)
    for result, parts in split.items():
        absent = [part for kind, part in parts.items() if kind not in separate]
        if absent and not agrees(parts, separate):
            remarks.notices.append(Notice(_STALE_JOINED, result.file.name))
            absent = []
        if parts and not sum(map(take, absent)):
            unused.append(result)
    return chosen, unused


def _two_models(first: ResultFile, second: ResultFile) -> InputError:
    cause = Text(
        "This and {other} are two different {kind} files. Send one model's results at a time.",
        "本文件与 {other} 是两份不同的 {kind}，请每次只导入一个模型的结果。",
    )
    return InputError(cause.format(other=first.file.name, kind=first.kind), second.file.name, 1)


def _no_wmass(results: Sequence[ResultFile], files: Sequence[File]) -> InputError:
    need = Text(
        "wmass.out is needed: it holds the parameters, storey heights and masses.",
        "需要 wmass.out：设计参数、层高和楼层质量均在其中。",
    )
    if results:
        return InputError(need, results[0].file.name)
    if not files:
        return InputError(need)
    cause = Text("{what} {need}", "{what}{need}").format(what=_NOT_A_RESULT, need=need)
    return InputError(cause, files[0].name, 1)


def _check_same_run(wmass: ResultFile, other: ResultFile, remarks: Remarks) -> None:
    versions_differ = wmass.version and other.version and wmass.version != other.version
    if other.program is not wmass.program or versions_differ:
        cause = Text(
            "This file is from {this} and {name} from {that}: they are from different runs.",
            "本文件由 {this} 生成，而 {name} 由 {that} 生成：不是同一次计算的结果。",
        ).format(
            this=f"{other.program} {other.version}".strip(),
            that=f"{wmass.program} {wmass.version}".strip(),
            name=wmass.file.name,
        )
        raise InputError(cause, other.file.name, 1)
    if other.is_of_another_day(wmass.date):
        cause = (
            Text(
                "Calculated on {this}, but {name} on {that}.",
                "计算日期为 {this}，而 {name} 为 {that}。",
            )
            .asking("Make sure that they are from one run.", "请确认是同一次计算的结果。")
            .format(this=other.date, that=wmass.date, name=wmass.file.name)
        )
        remarks.notices.append(Notice(cause, other.file.name))


def _building(general: General, seismic: Seismic | None) -> Building:
    settings = general.settings
    building = Building(
        storeys=general.storeys,
        site=settings.site,
        code_set=settings.code_set,
        region=settings.region,
        system=settings.system,
        basement_storeys=settings.basement_storeys,
        gravity_m_s2=GRAVITY_M_S2,
        torsional=bool(settings.torsional),
        mixed=bool(settings.switches.mixed),
    )
    if seismic is None:
        return building
    x_kn, y_kn = seismic.shears_kn[Direction.X], seismic.shears_kn[Direction.Y]
    return replace(
        building,
        storeys=tuple(s.with_shears(x_kn[s.key], y_kn[s.key]) for s in general.storeys),
        period_x_s=seismic.periods_s[Direction.X],
        period_y_s=seismic.periods_s[Direction.Y],
    )


def _analysis(
    wmass: ResultFile, as_run: Building, general: General, seismic: Seismic | None
) -> Analysis:
    settings = general.settings
    return Analysis(
        program=wmass.program,
        version=wmass.version,
        date=wmass.date,
        as_run=as_run,
        modes=seismic.modes if seismic else None,
        rigid_floor_modes=seismic.rigid_floor_modes if seismic else None,
        shear=seismic.printed if seismic else {},
        switches=settings.switches,
        weak_storey_factor=settings.weak_storey_factor,
        amplification=settings.amplification,
        custom_spectrum=settings.custom_spectrum,
        states_torsion=settings.torsional is not None,
    )
