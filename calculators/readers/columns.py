"""Printed tables: columns found by name, rows keyed by mode or by storey and tower."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from itertools import accumulate, compress, count, takewhile
from operator import itemgetter
from typing import Generic, TypeVar

import msgspec
import numpy as np
from msgspec import structs

from calculators.engine.model.building import Array, StoreyKey
from calculators.errors import InputError
from calculators.limits import MOST_STOREYS
from calculators.readers.document import Document, Value
from calculators.readers.numbers import numbers_in, plain_numbers
from calculators.text import Text

Key = TypeVar("Key")
Cells = Sequence[str]
Names = tuple[str, ...]

STOREY_HEADER = r"^ *(层号(\(.*?\))?|Floor) +(塔号|Tower) "
MODE_HEADER = r"^ *振型号 "

# Brackets belong to the cell before them: "336.96( 4.24%) ( 4.24%)" is one cell.
_CELL = re.compile(r"[^\s(]+(?:\s*\([^)]*\))*")
_SPACED_NAME = re.compile(r"周 +期|转 +角|质心 +[XYZ]|Static +F[xy]")
_TWO_COLUMNS = re.compile(r"(\S+:)X,Y")  # "Ratio_Bu:X,Y"
_ROW = re.compile(
    r" *+[0-9]++(?![^ (])"
    r"| *\S+(?: +[-+0-9.()%/E]*[0-9][-+0-9.()%/E]*| +[()]){2,} *$"  # its first cell is damaged
)
_LEAD_IN = re.compile(r" *(\(|[-=]{3,} *$)")  # units, a note or a rule under the header
RUN_TOGETHER = re.compile(r"-(?<=[0-9]-)")  # a negative number that fills its field
_SPACED_FRACTION = re.compile(r"/ +")  # "1/ 646"
_COUNTS = {str(n): n for n in range(1, MOST_STOREYS + 1)}
_LINE_END = "\0"  # which no decoded text holds
_STARTS_AS_NUMBER = re.compile(r"[-+.]?[0-9]")


class Table(msgspec.Struct, Generic[Key], frozen=True):
    document: Document
    what: Text
    header_line: int
    last_line: int
    names: Names
    rows: dict[Key, int]  # the line of each
    columns: Sequence[Cells]  # one to a name, in the order of `rows`

    def in_order(self, keys: Sequence[Key]) -> "Table[Key]":
        """`keys` are those of its rows."""
        if list(self.rows) == list(keys):
            return self
        pick = itemgetter(*map(dict(zip(self.rows, count())).__getitem__, keys))
        rows = dict(zip(keys, pick(list(self.rows.values())), strict=True))
        return structs.replace(self, rows=rows, columns=list(map(pick, self.columns)))

    def has(self, name: str) -> bool:
        return _place(name, self.names) is not None

    def texts(self, name: str) -> Cells:
        """A column, by the start of its name."""
        if (place := _place(name, self.names)) is not None:
            return self.columns[place]
        cause = Text("No column “{name}” in {what}.", "{what}中没有“{name}”列。")
        raise self.document.error(cause.format(name=name, what=self.what), self.header_line)

    def values(self, name: str, *, bracket: bool = False) -> dict[Key, Value]:
        """Each cell's number, or its first bracket."""
        return {
            key: Value(self.document, line, _part(cell, bracket))
            for (key, line), cell in zip(self.rows.items(), self.texts(name), strict=True)
        }

    def floats(self, name: str) -> list[float]:
        return plain_numbers(self.texts(name)) or [v.number() for v in self.values(name).values()]

    def numbers(self, name: str) -> Array:
        return np.array(self.floats(name))

    @property
    def ends_file(self) -> bool:
        return self.last_line == self.document.last_line

    def expect(self, keys: Collection[Key], source: Text | str) -> None:
        """The rows must be just those that `source` has."""
        if self.rows.keys() == set(keys):
            return
        if self.ends_file and self.rows.keys() < set(keys):
            raise self.document.cut_off(rest_of(self.what))
        cause = Text(
            "The rows of {what} ({found}) do not match those of {source} ({expected}): "
            "the results are from different runs, or rows were lost.",
            "{what}（{found} 行）与 {source}（{expected} 行）不对应："
            "结果不是同一次计算，或有缺行。",
        ).format(what=self.what, found=len(self.rows), source=source, expected=len(keys))
        raise self.document.error(cause, self.header_line)


@lru_cache(maxsize=256)  # every load case asks for the same columns
def _place(name: str, names: Names) -> int | None:
    return next(compress(count(), map(re.compile(name).match, names)), None)


def rest_of(what: Text) -> Text:
    return Text("the rest of {what}", "{what}的其余部分").format(what=what)


def sound_tables(
    document: Document, headers: Sequence[int], keys: Sequence[StoreyKey], what: Text
) -> dict[str, Array]:
    """Many tables of bare numbers under one header, at once: by column, [table, place in `keys`].

    Empty if any of them needs a closer look, which `storey_table` then gives it.
    """
    names, texts = _names(document[headers[0]]), []
    lines, _ = _row_texts(document, headers[0], what)
    heading = document.between(headers[0], lines[0]) if lines else []
    for header in headers:
        start = header + len(heading)
        last = start + len(keys) - 1
        if not heading or document.between(header, start) != heading or last >= document.last_line:
            return {}
        if _row_texts(document, last - 1, what)[0] != [last]:  # no further row follows
            return {}
        texts += document.between(start, last + 1)
    # Each row is closed by a 0, which is out of place unless the row has one number to a name.
    numbers, width = numbers_in(" 0 ".join([*texts, ""])), len(names) + 1
    if len(numbers) != len(texts) * width:
        return {}
    cells = numbers.reshape(len(headers), len(keys), width)
    cells = cells[:, np.lexsort((cells[0, :, 1], cells[0, :, 0]))]
    if cells[:, :, -1].any() or (cells[:, :, :2] != keys).any():
        return {}
    return {name: cells[:, :, column].copy() for column, name in enumerate(names)}


def storey_table(document: Document, header_line: int, what: Text) -> Table[StoreyKey]:
    names, (lines, block) = _names(document[header_line]), _block(document, header_line, what)
    columns = _even_columns(block, len(lines), len(names))
    if not (keyed := _plain_storeys(lines, columns)):
        rows = _cells(block)
        keyed, columns = _checked_storeys(document, lines, rows, names, what), _turn(rows, names)
    last_line = lines[-1] if lines else header_line
    return Table(document, what, header_line, last_line, names, keyed, columns)


def two_line_table(
    document: Document, header_line: int, what: Text
) -> tuple[Table[StoreyKey], Table[StoreyKey]]:
    """A table with two lines to the header and to each storey: the upper and the lower lines."""
    if header_line == document.last_line:
        raise document.cut_off(rest_of(what))
    names, lower_names = _names(document[header_line]), _names(document[header_line + 1])
    lines, block = _block(document, header_line + 1, what, fractions=True)
    columns = _even_columns(block, len(lines), len(names), len(lower_names))
    upper, lower = columns[: len(names)], columns[len(names) :]
    if not (keyed := _plain_storeys(lines[::2], upper)):
        rows = _cells(block)
        keyed = _checked_storeys(document, lines[::2], rows[::2], names, what)
        for line, cells in zip(lines[1::2], rows[1::2], strict=True):
            _check_width(document, line, cells, lower_names, what)
        if len(rows) % 2:
            _check_width(document, lines[-1], [], lower_names, what)
        upper, lower = _turn(rows[::2], names), _turn(rows[1::2], lower_names)
    lower_keyed = dict(zip(keyed, lines[1::2], strict=True))
    last_line = lines[-1] if lines else header_line + 1
    return (
        Table(document, what, header_line, last_line, names, keyed, upper),
        Table(document, what, header_line + 1, last_line, lower_names, lower_keyed, lower),
    )


def _even_columns(block: str, line_count: int, *widths: int) -> Sequence[Cells]:
    """The quick way; empty unless its lines have these numbers of cells, in turn."""
    cells = _splitter(block)(block.replace("\n", f" {_LINE_END} ") + f" {_LINE_END}")
    step, (rows, spare) = sum(widths) + len(widths), divmod(line_count, len(widths))
    if spare or len(cells) != rows * step:
        return []
    columns = [cells[place::step] for place in range(step)]
    ends = [columns.pop(place) for place in accumulate(widths)]
    return columns if all(end.count(_LINE_END) == rows for end in ends) else []


def _turn(rows: list[list[str]], names: Names) -> Sequence[Cells]:
    return list(zip(*rows, strict=False)) or [()] * len(names)


def _plain_storeys(lines: list[int], columns: Sequence[Cells]) -> dict[StoreyKey, int]:
    """Empty unless every row is plainly numbered."""
    if len(columns) < 2:
        return {}
    storeys, towers = (map(_COUNTS.__getitem__, cells) for cells in columns[:2])
    try:
        keyed = dict(zip(zip(storeys, towers, strict=True), lines, strict=True))
    except KeyError:
        return {}
    return keyed if len(keyed) == len(lines) else {}


def _checked_storeys(
    document: Document, lines: list[int], rows: list[list[str]], names: Names, what: Text
) -> dict[StoreyKey, int]:
    """SATWE leaves the storey blank on the rows of further towers; it is filled into `rows`."""
    keyed: dict[StoreyKey, int] = {}
    last_whole = 2 if "Jmax" in names else 1  # the last column of whole numbers
    storey = None
    for line, cells in zip(lines, rows, strict=True):
        if storey is not None and len(cells) > last_whole and not cells[last_whole].isdigit():
            cells.insert(0, str(storey))
        _check_width(document, line, cells, names, what)
        storey = document.integer(_part(cells[0], False), line)
        key = storey, document.integer(cells[1], line)
        if key in keyed or min(key) < 1:
            raise out_of_order(document, line, what)
        keyed[key] = line
    return keyed


def mode_table(document: Document, header_line: int, what: Text) -> Table[int]:
    names = _names(document[header_line])
    lines, block = _block(document, header_line, what)
    rows = _cells(block)
    for mode, line, cells in zip(count(1), lines, rows):
        _check_width(document, line, cells, names, what)
        if document.integer(cells[0], line) != mode:
            raise out_of_order(document, line, what)
    keyed, last_line = dict(enumerate(lines, 1)), lines[-1] if lines else header_line
    return Table(document, what, header_line, last_line, names, keyed, _turn(rows, names))


@lru_cache(maxsize=64)  # every load case and every mode repeats its header
def _names(header: str) -> Names:
    joined = _SPACED_NAME.sub(lambda name: name[0].replace(" ", ""), header)
    joined = _TWO_COLUMNS.sub(r"\1X \1Y", joined)
    return tuple(cell.replace(" ", "") for cell in _CELL.findall(joined))


def _part(cell: str, bracket: bool) -> str:
    number, _, rest = cell.partition("(")
    return rest.partition(")")[0].strip(" %") if bracket else number.rstrip()


def _block(
    document: Document, header_line: int, what: Text, *, fractions: bool = False
) -> tuple[list[int], str]:
    """The line of each row, and the rows' text with a space between every two cells."""
    lines, texts = _row_texts(document, header_line, what)
    block = RUN_TOGETHER.sub(" -", "\n".join(texts))
    if fractions:
        block = _SPACED_FRACTION.sub("/", block)
    if lines and document.is_unfinished(lines[-1]):
        *_, previous, last = [], *_cells(block)
        if _shape(last) != _shape(previous):
            raise document.cut_off(rest_of(what))
    return lines, block


def _splitter(block: str) -> Callable[[str], list[str]]:
    return _CELL.findall if "(" in block else str.split


def _cells(block: str) -> list[list[str]]:
    return list(map(_splitter(block), block.split("\n"))) if block else []


def _row_texts(document: Document, header_line: int, what: Text) -> tuple[list[int], list[str]]:
    lines: list[int] = []
    texts: list[str] = []
    line = header_line + 1
    while line <= document.last_line:
        run = list(takewhile(_ROW.match, document.texts_from(line)))
        lines += range(line, line + len(run))
        texts += run
        line += len(run)
        after = document[line] if line <= document.last_line else ""
        if after.strip() and (texts or not _LEAD_IN.match(after)):
            return lines, texts
        line += 1
    if not texts:
        raise document.cut_off(rest_of(what))
    return lines, texts


def _shape(cells: list[str]) -> list[int]:
    """Digits after each point: a last row that has the shape of the one before is whole."""
    return [len(digits) for digits in re.findall(r"\.([0-9]+)", " ".join(cells))]


def _check_width(document: Document, line: int, cells: list[str], names: Names, what: Text) -> None:
    """Words may follow a row; a number too many or too few would shift the columns."""
    extra = len(cells) - len(names)
    if extra == 0 or (extra > 0 and not _STARTS_AS_NUMBER.match(cells[len(names)])):
        return
    if extra < 0 and line == document.last_line:
        raise document.cut_off(rest_of(what))
    raise damaged_row(document, line, what, len(cells), len(names))


def damaged_row(document: Document, line: int, what: Text, found: int, expected: int) -> InputError:
    cause = Text(
        "This row of {what} is damaged: {found} values under {expected} headings.",
        "{what}的本行已损坏：表头 {expected} 列，本行 {found} 个数据。",
    )
    return document.error(cause.format(what=what, found=found, expected=expected), line)


def out_of_order(document: Document, line: int, what: Text) -> InputError:
    cause = Text(
        "This row of {what} has a repeated or impossible number.", "{what}的本行编号重复或有误。"
    )
    return document.error(cause.format(what=what), line)
