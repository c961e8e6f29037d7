"""On which page each heading is likely to fall.

Only Word knows where its pages break, and it corrects the contents when it updates its fields.
Until then, as in a preview or in Protected View, they show these numbers. Lengths are in points.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from docx.oxml.ns import nsmap, qn
from lxml import etree

from calculators.sheets.fitting import CELL_MARGIN, ems
from calculators.sheets.word import markup

Element = Any
_P, _TABLE, _ROW, _CELL, _VALUE = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:val"))
_STYLE, _KEEP, _BOOKMARK = map(qn, ("w:pStyle", "w:keepNext", "w:bookmarkStart"))
_EXTENT, _EQUATION, _FRACTION, _SUM = map(qn, ("wp:extent", "m:oMath", "m:f", "m:nary"))
_EMU_PER_POINT = 12700
_SINGLE_LINE = 1.35  # ems, in 宋体
_TYPICAL_WIDTH = 0.95  # of `ems`, which is generous
_RULE = 0.25


class _Look(NamedTuple):
    size: float = 10.5
    line: float = 0  # an exact height, if there is one
    multiple: float = 1
    before: float = 0
    after: float = 0
    keep: bool = False
    new_page: bool = False


class _Piece(NamedTuple):
    """A paragraph or a row."""

    height: float
    keep: bool  # with the next
    repeated: float = 0  # the headings over it, if it opens a page
    bookmark: str = ""
    new_page: bool = False


class Pager:
    def __init__(self, styles: bytes, text_size: tuple[int, int]) -> None:
        self.width, self.height = text_size[0] / 20, text_size[1] / 20
        self.styles = etree.fromstring(styles, etree.XMLParser(resolve_entities=False))
        self.looks: dict[str, _Look] = {}

    def pages(self, *parts: str) -> tuple[int, dict[str, int]]:
        """How many pages they fill, and the page of each bookmark, counted from 1."""
        page, used = 1, 0.0
        found: dict[str, int] = {}
        held: list[_Piece] = []
        # One at a time: parsed, a part takes ten times the memory.
        bodies = (etree.fromstring(markup.part("w:body", xml)) for xml in parts)
        for piece in self._pieces(chain.from_iterable(bodies)):
            held.append(piece)
            if piece.keep:
                continue
            height = sum(each.height for each in held)
            if used and (used + height > self.height or any(each.new_page for each in held)):
                page, used = page + 1, held[0].repeated
            found |= {each.bookmark: page for each in held if each.bookmark}
            extra, used = divmod(used + height, self.height)
            page, held = page + int(extra), []
        return page, found | {each.bookmark: page for each in held if each.bookmark}

    def _pieces(self, body: Iterable[Element]) -> Iterator[_Piece]:
        gap = 0.0  # the space after a paragraph overlaps that before the next
        for element in body:
            if element.tag == _P:
                look, mark = self._look(element), element.find(_BOOKMARK)
                height = self._height(element, self.width) - min(gap, look.before)
                name = "" if mark is None else mark.get(qn("w:name"))
                yield _Piece(height, self._keeps(element), 0, name, look.new_page)
                gap = look.after
            elif element.tag == _TABLE:
                yield from self._rows(element)
                gap = 0.0

    def _rows(self, table: Element) -> Iterator[_Piece]:
        widths = [int(c.get(qn("w:w"))) - 2 * CELL_MARGIN for c in table.iter(qn("w:gridCol"))]
        repeated = 0.0
        for index, row in enumerate(table.iterchildren(_ROW)):
            cells = list(row.iterchildren(_CELL))
            rooms = widths if len(cells) == len(widths) else [sum(widths)] * len(cells)
            # Most cells hold a short number: only the fullest decides the row's height.
            fullness = [len(_text(c).encode()) / r for c, r in zip(cells, rooms, strict=True)]
            fullest = fullness.index(max(fullness))
            lines = list(cells[fullest].iterchildren(_P))
            height = _RULE + sum(self._height(line, rooms[fullest] / 20) for line in lines)
            yield _Piece(height, lines[0][0].find(_KEEP) is not None, repeated)
            if not index and row[0].find(qn("w:tblHeader")) is not None:
                repeated = height

    def _height(self, paragraph: Element, width: float) -> float:
        look = self._look(paragraph)
        line = look.line or _SINGLE_LINE * look.size * look.multiple
        kinds = {e.tag: e for e in paragraph.iter(_EXTENT, _EQUATION, _FRACTION, _SUM)}
        if _EXTENT in kinds:
            height = int(kinds[_EXTENT].get("cy")) / _EMU_PER_POINT
        elif kinds:
            height = line * (2.2 if kinds.keys() & {_FRACTION, _SUM} else 1.1)
        else:
            lengths = (_TYPICAL_WIDTH * look.size * ems(_text(paragraph)), 1)
            height = line * math.ceil(max(lengths) / width)
        return look.before + height + look.after

    def _keeps(self, paragraph: Element) -> bool:
        return self._look(paragraph).keep or paragraph[0].find(_KEEP) is not None

    def _look(self, paragraph: Element) -> _Look:
        name = paragraph[0].find(_STYLE).get(_VALUE)
        if name not in self.looks:
            self.looks[name] = self._resolved(name)
        return self.looks[name]

    def _resolved(self, name: str) -> _Look:
        ancestry: list[Element] = []
        while (
            found := self.styles.xpath("w:style[@w:styleId=$n]", n=name, namespaces=nsmap)
        ) and found[0] not in ancestry:
            ancestry.append(found[0])
            name = found[0].xpath("string(w:basedOn/@w:val)", namespaces=nsmap)
        ancestry += self.styles.xpath("w:docDefaults/*", namespaces=nsmap)

        def values(path: str) -> list[str]:
            return [v for style in ancestry for v in style.xpath(path, namespaces=nsmap)]

        def number(path: str, default: int) -> int:
            return next((int(value) for value in values(path) if value.isdecimal()), default)

        line = number("w:pPr/w:spacing/@w:line", 240)
        exact = values("w:pPr/w:spacing/@w:lineRule")[:1] == ["exact"]
        return _Look(
            number("w:rPr/w:sz/@w:val", 21) / 2,
            line / 20 if exact else 0,
            line / 240,
            number("w:pPr/w:spacing/@w:before", 0) / 20,
            number("w:pPr/w:spacing/@w:after", 0) / 20,
            bool(values("w:pPr/w:keepNext")),
            bool(values("w:pPr/w:pageBreakBefore[not(@w:val=0)]")),
        )


def _text(element: Element) -> str:
    return etree.tostring(element, method="text", encoding="unicode")
