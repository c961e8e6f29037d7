"""The table of one load case in wdisp.out."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from operator import attrgetter

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Storey, StoreyKey
from calculators.engine.model.displacements import StoreyDisplacement, VerticalDisplacement
from calculators.errors import InputError
from calculators.readers.columns import Table, storey_table, two_line_table
from calculators.readers.document import Document, Remarks, Value
from calculators.readers.files import File
from calculators.readers.numbers import plain_numbers
from calculators.text import Text

_MM_PER_M = 1000
_HEIGHT_ROUNDING_M = 0.0011  # each file prints whole millimetres
_SMALLEST_PRINTED_ANGLE = 1 / 9999
_UPPER_LINE = re.compile(r" *(?:([0-9]{1,4}) +)?([0-9]{1,4}) +[0-9]+ +(?![0-9]+ )")


def vertical_rows(
    document: Document, header: int, what: Text, storeys: Sequence[Storey], source: str
) -> tuple[VerticalDisplacement, ...]:
    keys = [storey.key for storey in storeys]
    table = storey_table(document, header, what)
    table.expect(keys, source)
    return tuple(map(VerticalDisplacement, keys, _metres(table.in_order(keys), r"Max-\(Z\)")))


def horizontal_rows(
    document: Document,
    header: int,
    what: Text,
    axis: Direction,
    storeys: Sequence[Storey],
    source: str,
    remarks: Remarks,
) -> tuple[StoreyDisplacement, ...]:
    by_key = {storey.key: storey for storey in storeys}
    upper, lower = two_line_table(document, header, what)
    upper.expect(by_key, source)
    printed = [by_key[key] for key in upper.rows]
    angles = _angles(lower, f"Max-D{axis}/h")
    columns = (
        _heights_m(upper, printed, source),
        _metres(upper, rf"Max-\({axis.name}\)"),
        _metres(upper, rf"Ave-\({axis.name}\)"),
        _metres(lower, f"Max-D{axis}$"),
        _metres(lower, f"Ave-D{axis}$"),
        angles,
        [value == _SMALLEST_PRINTED_ANGLE for value in angles],
        _optional(upper, rf"Ratio-\({axis.name}\)"),
        _optional(lower, f"Ratio-D{axis}"),
        _shares(lower, f"D{axis}R/D{axis}", remarks),
    )
    key_of = attrgetter("key")
    return tuple(sorted(map(StoreyDisplacement, map(key_of, printed), *columns), key=key_of))


def sound_rows(
    document: Document, lines: range, what: Text, axis: Direction, storeys: Sequence[Storey]
) -> tuple[StoreyDisplacement, ...]:
    """Of a damaged table, which starts with its header, the storeys that read well on their own."""
    filled = [document[line] for line in lines if document[line].strip()]
    waiting = {storey.key: storey for storey in storeys}
    rows: list[StoreyDisplacement] = []
    seen, number = set(), 0
    for upper, lower in pairwise(filled[2:]):
        if not (match := _UPPER_LINE.match(upper)):
            continue
        number = int(match[1] or number)  # SATWE leaves it blank for further towers
        key = number, int(match[2])
        if key in seen:  # either may be the one that is misnumbered
            rows = [row for row in rows if row.key != key]
        seen.add(key)
        if storey := waiting.pop(key, None):
            text = "\n".join([*filled[:2], f"{number} {upper[match.start(2) :]}", lower, ""])
            with suppress(InputError):
                alone = Document(File(document.name, text.encode()))
                rows += horizontal_rows(alone, 1, what, axis, [storey], "", Remarks())
    return tuple(sorted(rows, key=lambda row: row.key))


def angle(value: Value) -> float:
    """`1/646` or `1/1021.` as a fraction."""
    if not value.text.startswith("1/"):
        cause = Text(
            "Expected a drift such as 1/800, found “{text}”.",
            "应为 1/800 形式的位移角，实为“{text}”。",
        )
        raise value.document.error(cause.format(text=value.text[:40]), value.line)
    denominator = Value(value.document, value.line, value.text[2:])
    return 1 / denominator.positive(Text("A drift's denominator", "位移角的分母"))


def _metres(table: Table[StoreyKey], name: str) -> list[float]:
    return [mm / _MM_PER_M for mm in table.floats(name)]


def _optional(table: Table[StoreyKey], name: str) -> Sequence[float | None]:
    return table.floats(name) if table.has(name) else [None] * len(table.rows)


def _heights_m(table: Table[StoreyKey], storeys: Sequence[Storey], source: str) -> list[float]:
    heights_m = _metres(table, "h$")
    for storey, height_m in zip(storeys, heights_m, strict=True):
        if abs(height_m - storey.height_m) > _HEIGHT_ROUNDING_M:
            cause = Text(
                "Storey {n} is {this:g} m high here and {that:g} m in {source}: "
                "the files are from different runs.",
                "第 {n} 层层高为 {this:g} m，而 {source} 中为 {that:g} m：不是同一次计算的结果。",
            ).format(n=storey.number, this=height_m, that=storey.height_m, source=source)
            raise table.document.error(cause, table.rows[storey.key])
    return heights_m


def _angles(table: Table[StoreyKey], name: str) -> Sequence[float | None]:
    if not table.has(name):
        return [None] * len(table.rows)
    texts = table.texts(name)
    denominators = plain_numbers([text[2:] if text[:2] == "1/" else "" for text in texts])
    if min(denominators, default=0) > 0:
        return [1 / each for each in denominators]
    return list(map(angle, table.values(name).values()))


def _shares(table: Table[StoreyKey], name: str, remarks: Remarks) -> Sequence[float | None]:
    """A share divides by the drift, so it may overflow in a sound file: that is only noted."""
    if not table.has(name):
        return [None] * len(table.rows)
    texts = [text.removesuffix("%") for text in table.texts(name)]
    if percents := plain_numbers(texts):
        return [percent / 100 for percent in percents]
    shares: list[float | None] = []
    for line, text in zip(table.rows.values(), texts, strict=True):
        try:
            shares.append(table.document.number(text, line) / 100)
        except InputError as fault:
            cause = Text("{cause} This {name} is left out.", "{cause}该 {name} 值已忽略。")
            cause = cause.format(cause=fault.cause, name=name)
            remarks.notices.append(table.document.notice(cause, fault.line))
            shares.append(None)
    return shares
