"""A Building to stored rows and back. A field added with a default needs no migration."""

import hashlib
import logging
from dataclasses import dataclass, fields, replace
from functools import cached_property
from threading import Lock
from typing import Any, get_type_hints

import msgspec
from cachetools import LRUCache, cached
from cachetools.keys import hashkey

from calculators.engine.assessment import Assessment
from calculators.engine.model import building as engine
from calculators.engine.model.building import Analysis, Answer
from calculators.engine.model.decisions import COMFORT_LIMIT, withdrawn
from calculators.engine.model.members import Members
from calculators.engine.model.piers import Pier
from calculators.errors import Notice
from calculators.framework.decisions import is_well_formed
from calculators.framework.declaration import all_checks
from calculators.framework.running import changed_decisions
from calculators.projects.forms import person
from calculators.projects.models import Revision, SourceFile, Storey
from calculators.projects.queries import latest_runs
from calculators.readers.files import File
from calculators.readers.members import read_members
from calculators.readers.model import Reading, read_model
from calculators.readers.piers import read_piers
from calculators.text import Text

logger = logging.getLogger(__name__)

# (name, SHA-256) pairs, so that a cached reading loads no content and is never stale.
Stored = tuple[tuple[str, str], ...]

STOREY_COLUMNS = ("number", "tower", "height_m", "mass_t")
PARAMETER_TYPES = {
    field.name: get_type_hints(engine.Building)[field.name]
    for field in fields(engine.Building)
    if field.name not in ("storeys", "analysis", "piers", "members", "records")
}
UNREADABLE = Text(
    "The stored result files could not be read again, so the program's own figures are left out"
    " of new calculations. Saved runs are not affected.",
    "无法重新读取已保存的结果文件，新的计算将不含软件输出的数据；已保存的校核记录不受影响。",
)


@dataclass(frozen=True)
class Loaded:
    building: engine.Building
    notices: tuple[Notice, ...] = ()  # about this loading, not about the upload
    missing: tuple[Text, ...] = ()  # from its result files

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.building)


def parameters_of(building: engine.Building) -> dict[str, Any]:
    return {name: msgspec.to_builtins(getattr(building, name)) for name in PARAMETER_TYPES}


def storey_row(revision: Revision, storey: engine.Storey) -> Storey:
    details = msgspec.to_builtins(storey)
    columns = {name: details.pop(name) for name in STOREY_COLUMNS}
    return Storey(revision=revision, details=details, **columns)


def load(revision: Revision) -> Loaded:
    """A revision never changes, so the pages that are open on it share one assessment."""
    key = revision.pk, revision.created_at  # a number alone may be given again after a rollback
    with _cache_lock:
        if loaded := _open.get(key):
            return loaded
    loaded = _with_files(revision, without_files(revision))
    if "answers" not in revision.parameters:
        answers = _answers_in_runs(revision, loaded.building)
        return replace(loaded, building=replace(loaded.building, answers=answers))
    if not loaded.notices:
        with _cache_lock:
            _open[key] = loaded
    return loaded


def _with_files(revision: Revision, building: engine.Building) -> Loaded:
    files = names_and_hashes(revision)
    try:
        read = _read(files, bool(revision.program))
        building = replace(building, analysis=read.analysis, piers=read.piers, members=read.members)
        return Loaded(building, (), read.missing)
    except Exception:  # whatever a later reader makes of old files, the revision must open
        logger.exception("Could not read the files of revision %s again", revision.pk)
        return Loaded(building, (Notice(UNREADABLE),))


def _answers_in_runs(revision: Revision, building: engine.Building) -> tuple[Answer, ...]:
    """A revision from before answers were stored has its decisions in its runs' options.

    Each is signed as the latest run that chose it. One left at its default was never answered.
    """
    checks = {name: check for name, check in all_checks().items() if check.form.decisions}
    runs = latest_runs([revision.pk]).filter(check_name__in=checks).select_related("author")
    answers = [
        Answer(name, value, person(run.author), run.created_at.isoformat(timespec="seconds"))
        for run in runs.only("check_name", "options", "author", "created_at").order_by("pk")
        for name, value in changed_decisions(checks[run.check_name], building, run.options).items()
        if is_well_formed(name, value)
    ]
    limits = sorted((a for a in answers if a.name == COMFORT_LIMIT), key=lambda a: -a.value)
    found = {answer.name: answer for answer in (*answers, *limits)}  # the last of a name holds
    return tuple(found[name] for name in sorted(found))


def is_edited(revision: Revision) -> bool:
    """Whether it differs from the upload that it comes from in more than its decisions."""
    first = revision
    while first.parent:
        first = first.parent
    if first is revision:
        return False
    before, after = without_files(first), without_files(revision)
    names = [answer.name for answer in (*before.answers, *after.answers)]
    return withdrawn(before, names) != withdrawn(after, names)


def stored_files(revision: Revision) -> list[File]:
    return _contents(names_and_hashes(revision))


def names_and_hashes(revision: Revision) -> Stored:
    return tuple(revision.files.order_by("pk").values_list("name", "source_id"))


def _contents(files: Stored) -> list[File]:
    sources = SourceFile.objects.in_bulk([sha256 for _, sha256 in files])
    return [File(name, sources[sha256].read()) for name, sha256 in files]


def without_files(revision: Revision) -> engine.Building:
    rows = revision.storeys.order_by("number", "tower").values(*STOREY_COLUMNS, "details")
    storeys = [{**row["details"], **row} for row in rows]
    parameters = {
        name: msgspec.convert(value, PARAMETER_TYPES[name])
        for name, value in revision.parameters.items()
        if name in PARAMETER_TYPES
    }
    return engine.Building(
        storeys=msgspec.convert(storeys, tuple[engine.Storey, ...]), **parameters
    )


@dataclass(frozen=True)
class _FromFiles:
    analysis: Analysis | None
    piers: tuple[Pier, ...]
    members: Members
    missing: tuple[Text, ...]
    storey_count: int


# Counted in members. Room for an office's open buildings, since reading takes longer than any page.
_CACHE_SIZE = 80_000


def _size(of: _FromFiles | engine.Building, for_storeys: int) -> int:
    """Capped, so that a building larger than the cache is kept alone instead of read each time."""
    members = len(of.piers) + len(of.members.columns) + len(of.members.marks) // 2
    return min(100 + for_storeys + members, _CACHE_SIZE)


def _assessed_size(loaded: Loaded) -> int:
    """The matrices of a typed building's storey model grow with the square of the storeys."""
    count = len(loaded.building.storeys)
    return _size(loaded.building, 8 * count + (0 if loaded.building.analysis else count**2 // 3))


_cache: LRUCache[Any, _FromFiles] = LRUCache(_CACHE_SIZE, lambda r: _size(r, 8 * r.storey_count))
_open: LRUCache[Any, Loaded] = LRUCache(_CACHE_SIZE, _assessed_size)
_cache_lock = Lock()


def remember(reading: Reading) -> None:
    """An upload that has just been stored, so that its pages need not read the files again."""
    files = tuple((file.name, hashlib.sha256(file.data).hexdigest()) for file in reading.files)
    building = reading.building
    if run := building.analysis:
        count = len(building.storeys)
        read = _FromFiles(run, building.piers, building.members, reading.missing, count)
        with _cache_lock:
            _cache[hashkey(files, True)] = read


@cached(_cache, lock=_cache_lock)
def _read(files: Stored, has_results: bool) -> _FromFiles:
    contents = _contents(files)
    piers, members = read_piers(contents).piers, read_members(contents).members
    if not has_results:
        return _FromFiles(None, piers, members, (), 0)
    read = read_model(contents)
    building = read.building
    return _FromFiles(building.analysis, piers, members, read.missing, len(building.storeys))
