"""A sheet as it is printed: what it says, without what the screen asks."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, TypeVar

from msgspec import Struct, structs

from calculators.sheets.model import (
    AnyBlock,
    Cell,
    Download,
    Facts,
    Paragraph,
    Series,
    Shape,
    Sheet,
    Table,
)
from calculators.text import Text, Words, printed

_Any = TypeVar("_Any")
_MUTE = {float, int, bool, str, type(None), Series, Shape}  # these ask nothing


def on_paper(sheet: Sheet) -> Sheet:
    """Whatever is then left empty goes too."""
    sheet = _stated(sheet)
    sections = [structs.replace(s, blocks=_printable(s.blocks)) for s in sheet.sections]
    return structs.replace(
        sheet,
        warnings=_said(sheet.warnings),
        sections=[section for section in sections if section.blocks],
        conclusions=_said(sheet.conclusions),
    )


def _said(sayings: Iterable[Words]) -> list[Words]:
    return list(dict.fromkeys(filter(None, sayings)))


def _printable(blocks: Iterable[AnyBlock]) -> list[AnyBlock]:
    return [kept for block in blocks if (kept := _filled(block))]


def _filled(block: AnyBlock) -> AnyBlock | None:
    match block:
        case Paragraph():
            return block if block.text else None
        case Facts():
            items = [fact for fact in block.items if fact.value is not None]
            return structs.replace(block, items=items) if items else None
        case Table():
            return block if block.rows else None
    return None if isinstance(block, Download) else block


def _stated(value: _Any) -> _Any:
    found: Any = value
    if isinstance(value, Text):
        found = printed(value)
    elif isinstance(value, list | tuple):
        items = [item if type(item) in _MUTE else _stated(item) for item in value]
        found = items if isinstance(value, list) else tuple(items)
    elif isinstance(value, Cell):
        found = value if type(value.value) in _MUTE else replace(value, value=_stated(value.value))
    elif isinstance(value, Struct) and type(value) not in _MUTE:
        fields = zip(value.__struct_fields__, structs.astuple(value), strict=True)
        stated = {name: _stated(each) for name, each in fields if type(each) not in _MUTE}
        found = structs.replace(value, **stated)
    result: _Any = found
    return result
