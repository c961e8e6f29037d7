"""A recalled code value, and the declaration of when a run uses it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import translate
from functools import cached_property
from hashlib import sha256
from itertools import compress
from operator import attrgetter
from typing import Any

from calculators.engine.assessment import Assessment
from calculators.engine.assessment.classification import Classification
from calculators.engine.model.basis import CodeSet, Intensity
from calculators.engine.model.building import Building
from calculators.engine.model.status import Status
from calculators.sheets.model import Recalled, Sheet, Verdict
from calculators.text import Text, Words, join, say

_NEEDLESS_SPACE = re.compile(r"(?<=[^\x00-\xff]) (?=[^\x00-\xff])")  # between Chinese characters
_CELL = Text("{heading}: {cell}", "{heading} 取 {cell}")
# One intensity for each column of the height tables.
HEIGHT_COLUMNS = {
    Intensity.G005: Text("intensity 6", "6 度"),
    Intensity.G010: Text("intensity 7", "7 度"),
    Intensity.G020: Text("0.20g", "8 度（0.20g）"),
    Intensity.G030: Text("0.30g", "8 度（0.30g）"),
    Intensity.G040: Text("intensity 9", "9 度"),
}


@dataclass(frozen=True)
class Calculation:
    """One run of one check."""

    check: str
    assessment: Assessment
    options: Mapping[str, Any]
    result: Mapping[str, Any]

    @property
    def building(self) -> Building:
        return self.assessment.building

    @property
    def settled(self) -> Classification:
        return self.assessment.classification

    @property
    def general_codes(self) -> bool:
        """Whether GB 55001 and GB 55002 hold."""
        return bool((self.options.get("code_set") or self.building.code_set) == CodeSet.Y2021)

    def entered(self, name: str) -> Any:
        """An option, or the building's decision of that name."""
        return self.options.get(name) or self.building.decided(name)

    def found(self, path: str) -> list[Any]:
        """What the result holds at a dotted path, without None. * is every item."""
        level: list[Any] = [self.result]
        for name in path.split("."):
            level = [each for node in level for each in _children(node, name) if each is not None]
        return level


def _children(node: Any, name: str) -> Iterable[Any]:
    if isinstance(node, Mapping):
        return node.values() if name == "*" else [node.get(name)]
    return node if name == "*" and isinstance(node, list | tuple) else ()


@dataclass(frozen=True)
class CodeValue:
    key: str  # stored in runs and in the register: never changed or removed
    clause: Words
    subject: Text
    value: Words  # with its figures taken from the engine, where that has them as data
    used_by: str  # "check:verdict*" for verdicts that rest on it, "check" for a sheet's working
    when: Callable[[Calculation], object] = lambda _: True
    where: Callable[[Verdict], object] = lambda _: True
    samples: Sequence[float | None] = ()  # the engine's results, where it has only a formula

    @cached_property
    def digest(self) -> str:
        """Changes with the value, so that a confirmation of the old one lapses."""
        samples = [f"{each or 0:.6g}" for each in self.samples]
        stated = " ".join([say(self.clause, "zh"), say(self.value, "zh"), *samples])
        return sha256(stated.encode()).hexdigest()[:16]

    @property
    def place(self) -> list[str]:
        """Sorts by code and then by clause, 3.9 before 11.1."""
        return [part.zfill(6) for part in re.findall(r"\d+|[^\d\W]+", say(self.clause, "en"))]

    @cached_property
    def users(self) -> Mapping[str, list[str]]:
        """By check, the patterns of its verdicts' keys. An empty one is the sheet's working."""
        users: dict[str, list[str]] = {}
        for user in self.used_by.split():
            check, _, pattern = user.partition(":")
            users.setdefault(check, []).append(pattern)
        return users

    @cached_property
    def _key_patterns(self) -> Mapping[str, re.Pattern[str]]:
        return {c: re.compile("|".join(map(translate, each))) for c, each in self.users.items()}

    def use_in(self, check: str, sheet: Sheet, run: Calculation | None) -> Recalled | None:
        if not (patterns := self.users.get(check)):
            return None
        matches = self._key_patterns[check].match
        named = compress(sheet.verdicts, map(matches, map(attrgetter("key"), sheet.verdicts)))
        keys = [v.key for v in named if v.status is not Status.NOT_CHECKED and self.where(v)]
        worked = "" in patterns and bool(sheet.sections)
        if (keys or worked) and (run is None or self.when(run)):
            return Recalled(self.key, self.digest, list(dict.fromkeys(keys)))
        return None


def gb50011(clause: str) -> Text:
    return Text(f"GB 50011 {clause}", f"抗规 {clause}")


def gb50009(clause: str) -> Text:
    return Text(f"GB 50009 {clause}", f"荷载规范 {clause}")


def listed(cells: Iterable[tuple[Words, Words | float | None]], unit: str = "") -> Text:
    """A table's row in a line, without its empty cells."""
    said = (
        _CELL.format(
            heading=heading, cell=f"{cell:g}{unit}" if isinstance(cell, int | float) else cell
        )
        for heading, cell in cells
        if cell is not None
    )
    row = join(said, Text(", ", "，"))
    return Text(row.en, _NEEDLESS_SPACE.sub("", row.zh))
