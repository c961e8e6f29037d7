"""Tables that the building itself does not rest on: a fault in one costs only its checks."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TypeVar

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.printed import ByStorey, Directed
from calculators.errors import InputError
from calculators.readers.columns import (
    RUN_TOGETHER,
    STOREY_HEADER,
    Table,
    damaged_row,
    out_of_order,
    rest_of,
    storey_table,
)
from calculators.readers.document import Document, Remarks
from calculators.readers.numbers import plain_numbers
from calculators.text import Text

Found = TypeVar("Found")
_DIRECTED_ROW = re.compile(r" *(?:(\S+) +)??(?:(\S+) +)?([XY]) +(\S.*)")
_REMARK = re.compile(r"[(\u4e00-\u9fff].*")  # words may follow a row
_NUMBER_ROW = re.compile(r" *[0-9]")


class Secondary:
    def __init__(self, document: Document, keys: Collection[StoreyKey], remarks: Remarks) -> None:
        self.document, self.keys, self.remarks = document, set(keys), remarks
        self._headers = list(document.find_all(STOREY_HEADER.replace("|Floor", "")))

    def attempt(self, read: Callable[[], Found]) -> Found | None:
        """What `read` gives, or None and a notice that names its fault's file and line."""
        try:
            return read()
        except InputError as error:
            cause = Text(
                "{cause} This part is left out, and what needs it is not checked.",
                "{cause}该部分已忽略，相关项目不作校核。",
            ).format(cause=error.cause)
            self.remarks.notices.append(self.document.notice(cause, error.line))
            return None

    def header(self, column: str, start: int = 1) -> int | None:
        holds = re.compile(column).search
        return next((n for n in self._headers if n >= start and holds(self.document[n])), None)

    def table(self, column: str, what: Text) -> Table[StoreyKey] | None:
        """The first table of all the storeys that has this column."""
        if (header := self.header(column)) is None:
            self.remarks.lacks(self.document, what)
            return None
        table = storey_table(self.document, header, what)
        table.expect(self.keys, Text("the storey mass table", "楼层质量表"))
        return table

    def calculated_table(self, column: str, what: Text) -> Table[StoreyKey] | None:
        """SATWE fills a table that it did not calculate with zeros, and its ratios with 1.00."""
        table = self.table(column, what)
        if table is None or not table.has(column) or any(table.floats(column)):
            return table
        self.remarks.not_calculated(self.document, what)
        return None

    def directed_table(self, header: int, what: Text) -> dict[str, Directed]:
        """Columns of a table whose rows carry X or Y; a row may leave out storey and tower."""
        document = self.document
        names = [name for name in document[header].split()[2:] if name != "风向"]
        found: dict[str, dict[StoreyKey, tuple[int, list[str]]]] = {d.name: {} for d in Direction}
        # SATWE leaves a segment's base shear, and what follows it, blank outside the segments.
        needed = next((n for n, name in enumerate(names) if name.startswith("分段后")), len(names))
        key = None
        for line, text in document.lines_from(header + 1):
            row = _DIRECTED_ROW.fullmatch(text)
            if row is None or not (row[2] or key):
                if text.strip() and (key or _NUMBER_ROW.match(text)):
                    break
                continue
            if document.is_unfinished(line):
                raise document.cut_off(rest_of(what))
            key = self._key(row[1], row[2], key, line)
            rows, figures = found[row[3]], row[4]
            if "-" in figures or "(" in figures or not figures.isascii():
                figures = RUN_TOGETHER.sub(" -", _REMARK.sub("", figures))
            cells = figures.split()
            if key in rows:
                raise out_of_order(document, line, what)
            shifted = needed < len(names) and "%" in "".join(cells[: needed - 1])
            if shifted or not needed <= len(cells) <= len(names):
                raise damaged_row(document, line, what, len(cells), len(names))
            rows[key] = line, cells
        columns: dict[str, Directed] = {
            name: {d: self._numbers(found[d.name], place) for d in Direction}
            for place, name in enumerate(names)
        }
        for rows in found.values():
            self._expect_all(rows, header, what)
        return columns

    def _numbers(self, rows: Mapping[StoreyKey, tuple[int, list[str]]], place: int) -> ByStorey:
        texts = {k: row[place].rstrip("%") for k, (_, row) in rows.items() if place < len(row)}
        if numbers := plain_numbers(list(texts.values())):
            return dict(zip(texts, numbers, strict=True))
        return {key: self.document.number(text, rows[key][0]) for key, text in texts.items()}

    def _key(
        self, storey: str | None, tower: str | None, last: StoreyKey | None, line: int
    ) -> StoreyKey:
        before = last or (0, 0)
        return (
            self.document.integer(storey, line) if storey else before[0],
            self.document.integer(tower, line) if tower else before[1],
        )

    def _expect_all(self, found: Collection[StoreyKey], header: int, what: Text) -> None:
        if set(found) != self.keys:
            cause = Text(
                "{what} has {found} rows for {expected} storeys: it is cut off, damaged or from "
                "another run.",
                "{what}有 {found} 行，而楼层有 {expected} 个：文件被截断、损坏或不是同一次计算。",
            ).format(what=what, found=len(found), expected=len(self.keys))
            raise self.document.error(cause, header)


def column(table: Table[StoreyKey] | None, name: str) -> ByStorey:
    if table is None or not table.has(name):
        return {}
    return dict(zip(table.rows, table.floats(name), strict=True))


def directed(table: Table[StoreyKey] | None, names: Sequence[str]) -> Directed:
    """`names` are those of the X and the Y column."""
    columns = {d: column(table, name) for d, name in zip(Direction, names, strict=True)}
    return {direction: values for direction, values in columns.items() if values}


def named(columns: dict[str, Directed], pattern: str) -> Directed:
    return next((found for name, found in columns.items() if re.fullmatch(pattern, name)), {})
