"""Words in both languages, side by side, so that neither can be left out."""

from collections.abc import Iterable
from functools import cached_property
from typing import Literal

import msgspec

Language = Literal["en", "zh"]


class Text(msgspec.Struct, frozen=True, array_like=True, omit_defaults=True, gc=False):
    """`paper` is what is printed in place of words that ask something of the user."""

    en: str
    zh: str
    paper: "Text | None" = None

    def __bool__(self) -> bool:
        return bool(self.en or self.zh)

    def format(self, **values: object) -> "Text":
        """Fill `{name}` places in both languages; a value may itself be a Text."""
        en, zh, plain, placed = values, values.copy(), self.paper is None, False
        texts = {}
        for name, value in values.items():
            if isinstance(value, Text):
                texts[name], en[name], zh[name] = value, value.en, value.zh
                plain, placed = plain and value.paper is None, placed or type(value) is Place
        paper = None
        if not plain:
            paper = printed(self).format(**en | {k: printed(v) for k, v in texts.items()})
        words = self.en.format_map(en), self.zh.format_map(zh), paper
        return _made_of(texts.values(), *words) if placed else Text(*words)

    def asking(self, en: str, zh: str) -> "Text":
        """This statement and, on screen only, what to do about it."""
        return Text(f"{self.en} {en}".strip(), self.zh + zh, printed(self))


class Place(Text, frozen=True, dict=True, gc=True):
    """Words that name one storey and know which, so that a verdict can record it.

    Words made from them by `format` or `join` know it too. They are stored as any other Text.
    """

    @classmethod
    def at(
        cls, storey: int, tower: int | None, en: str, zh: str, paper: Text | None = None
    ) -> "Place":
        place = cls(en, zh, paper)
        vars(place)["key"] = storey, tower
        return place

    @cached_property
    def key(self) -> tuple[int | None, int | None]:
        return None, None

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return Place.at, (*self.key, self.en, self.zh, self.paper)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.en, self.zh) == (other.en, other.zh)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(Text(self.en, self.zh, self.paper))


def printed(text: Text) -> Text:
    return text if text.paper is None else text.paper


def _made_of(parts: Iterable[object], en: str, zh: str, paper: Text | None) -> Text:
    keys = {part.key for part in parts if type(part) is Place}
    storey, tower = keys.pop() if len(keys) == 1 else (None, None)
    return Text(en, zh, paper) if storey is None else Place.at(storey, tower, en, zh, paper)


# A plain str is the same in both languages: a symbol, a number, or what a user typed.
Words = Text | str

BLANK = Text("", "")  # as `paper`, or before `asking`: nothing is printed
COMMA = Text(", ", "、")
SEMICOLON = Text("; ", "；")
ITEMS = Text("; ", "、")  # between items whose English holds commas
SPACE = Text(" ", "")  # between sentences


def say(words: Words, language: Language) -> str:
    if isinstance(words, str):
        return words
    return words.zh if language == "zh" else words.en


def join(parts: Iterable[Words], separator: Words = COMMA) -> Text:
    texts, en, zh, plain, placed = [], [], [], True, False
    for part in parts:
        text = Text(part, part) if isinstance(part, str) else part
        texts.append(text)
        en.append(text.en)
        zh.append(text.zh)
        plain, placed = plain and text.paper is None, placed or type(text) is Place
    paper = None if plain else join(filter(None, map(printed, texts)), separator)
    words = say(separator, "en").join(en), say(separator, "zh").join(zh), paper
    return _made_of(texts, *words) if placed else Text(*words)


def ranges(numbers: Iterable[int]) -> Text:
    """1, 2, 3, 7 as "1–3, 7"."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and number == runs[-1][1] + 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return join(str(low) if low == high else f"{low}–{high}" for low, high in runs)
