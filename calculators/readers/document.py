"""A result file as numbered lines, with the faults that any part of one can have."""

import math
import re
import unicodedata
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from calculators import limits
from calculators.errors import InputError, Notice
from calculators.readers.files import File, narrowed
from calculators.text import Text

LARGEST_NUMBER = 1e30  # beyond any result, and small enough to be squared
SMALLEST_NUMBER = 1 / LARGEST_NUMBER
REST_OF_LINE = Text("the rest of this line", "本行其余内容")
_UNIT = re.compile(r"\([^()]*\)$")
# In a pattern: escapes and sets, innermost groups, and words with no optional character.
_SIGNS = re.compile(r"\\.|\[(?:\\.|[^]\\])*]")
_GROUP = re.compile(r"\([^()]*\)")
_WORD = re.compile(r"(?:[\u4e00-\u9fff]+|Floor)(?![?*{])")
_SYMBOL = re.compile(r"^\s*[A-Za-z]\w*\s*=")


@lru_cache(maxsize=512)
def _prepared(pattern: str) -> tuple[Callable[[str], re.Match[str] | None], str]:
    """Its search, and a word that every match holds, or none: looking for that is quicker."""
    bare, groups = _SIGNS.sub(" ", pattern), 1
    while groups:
        bare, groups = _GROUP.subn(" ", bare)
    words = [] if "|" in bare else _WORD.findall(bare)
    return re.compile(pattern).search, max(words, key=len, default="")


class Document:
    """Lines count from 1. Full-width signs and Roman numerals are folded to ASCII."""

    def __init__(self, file: File, size: limits.Size = limits.RESULT_FILE) -> None:
        self.name = file.name
        data, decoded = narrowed(file, size)
        # Most lines are numbers and symbols, which need no decoding or folding and hold no label.
        lines = self._lines = data.replace(b"\t", b" ").decode("latin-1").split("\n")
        self._worded = [n for n, s in enumerate(lines, 1) if not s.isascii() or "Floor" in s]
        words = decoded("\n".join([lines[n - 1] for n in self._worded]).encode("latin-1"))
        for n, text in zip(self._worded, words.split("\n"), strict=False):
            lines[n - 1] = unicodedata.normalize("NFKC", text)
        self.ends_mid_line = len(lines) == 1 or bool(lines[-1].strip())
        while len(lines) > 1 and not lines[-1].strip():
            lines.pop()
        lines[-1] = lines[-1].rstrip()
        self.last_line = len(lines)
        self._words = [lines[n - 1] for n in self._worded if n <= len(lines)]

    @property
    def words(self) -> str:
        """The lines that are not just numbers and symbols."""
        return "\n".join(self._words)

    def __getitem__(self, line: int) -> str:
        return self._lines[line - 1]

    def lines_from(self, start: int) -> Iterator[tuple[int, str]]:
        return enumerate(self.texts_from(start), start)

    def between(self, start: int, stop: int) -> list[str]:
        return self._lines[start - 1 : stop - 1]

    def texts_from(self, start: int) -> Iterator[str]:
        return map(self._lines.__getitem__, range(start - 1, self.last_line))

    def find_all(self, pattern: str, start: int = 1, stop: int | None = None) -> Iterator[int]:
        """The lines from `start`, and before `stop`, that hold the pattern.

        A pattern with Chinese in it is tried only on lines with Chinese, and on tables' headers.
        """
        return (line for line, _ in self.matches(pattern, start, stop))

    def matches(
        self, pattern: str, start: int = 1, stop: int | None = None
    ) -> Iterator[tuple[int, re.Match[str]]]:
        """Those lines, each with its match."""
        search, word = _prepared(pattern)
        stop = self.last_line + 1 if stop is None else stop
        lines: Iterable[int]
        if word or not pattern.isascii():
            among = slice(bisect_left(self._worded, start), bisect_left(self._worded, stop))
            lines, texts = self._worded[among], self._words[among]
        else:
            lines, texts = range(start, stop), self.between(start, stop)
        for line, text in zip(lines, texts, strict=False):
            if word in text and (match := search(text)):
                yield line, match

    def find(self, pattern: str, start: int = 1, stop: int | None = None) -> int | None:
        return next(self.matches(pattern, start, stop), (None,))[0]

    def require(self, pattern: str, what: Text) -> int:
        line = self.find(pattern)
        if line is None:
            raise self.cut_off(what)
        return line

    def value(self, pattern: str, start: int = 1, stop: int | None = None) -> "Value | None":
        """The pattern's first group, on the first line that holds it."""
        for line, match in self.matches(pattern, start, stop):
            if self.is_unfinished(line) and match.end(1) == len(self[line]):
                raise self.cut_off(REST_OF_LINE)
            return Value(self, line, match[1].strip())
        return None

    def is_unfinished(self, line: int) -> bool:
        return self.ends_mid_line and line == self.last_line

    def number(self, text: str, line: int) -> float:
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if (size := abs(number)) < LARGEST_NUMBER and "_" not in text:
            return number if size > SMALLEST_NUMBER else 0.0
        cause = Text("Expected a number, found “{text}”.", "应为数值，实为“{text}”。")
        raise self.error(cause.format(text=text[:40]), line)

    def integer(self, text: str, line: int) -> int:
        if text.isdecimal() and len(text) <= 4:
            return int(text)
        cause = Text("Expected a whole number, found “{text}”.", "应为整数，实为“{text}”。")
        raise self.error(cause.format(text=text[:40]), line)

    def error(self, cause: Text, line: int) -> InputError:
        return InputError(cause, self.name, line)

    def notice(self, cause: Text, line: int | None = None) -> Notice:
        return Notice(cause, self.name, line)

    def cut_off(self, what: Text) -> InputError:
        cause = Text(
            "The file ends without {what}: it is cut off or incomplete.",
            "文件到此结束，缺少{what}：文件被截断或不完整。",
        ).asking("Copy it again.", "请重新复制。")
        return self.error(cause.format(what=what), self.last_line)

    def early_end(self) -> Notice:
        cause = Text(
            "The file ends earlier than usual and may be cut off. What was read is whole.",
            "文件提前结束，可能被截断；已读取的数据是完整的。",
        )
        return self.notice(cause, self.last_line)


class Value(NamedTuple):
    """A piece of text that knows its place, so that a fault in it can be named."""

    document: Document
    line: int
    text: str

    def number(self) -> float:
        return self.document.number(self.text, self.line)

    def integer(self) -> int:
        return self.document.integer(self.text, self.line)

    def positive(self, what: Text, at_most: float = math.inf) -> float:
        number = self.number()
        if 0 < number <= at_most:
            return number
        cause = Text("{what} must be above 0, not {text}.", "{what}应大于 0，实为 {text}。")
        if number > 0:
            cause = Text(
                "{what} must be at most {most:g}, not {text}.",
                "{what}不应大于 {most:g}，实为 {text}。",
            )
        raise self.document.error(cause.format(what=what, text=self.text, most=at_most), self.line)

    @property
    def step(self) -> float:
        """The value of the last printed digit."""
        return 10.0 ** -len(self.text.partition(".")[2])


class Parameters:
    """The `label: value` and `label (unit): NAME = value` lines; the first of a label counts."""

    def __init__(self, document: Document, stop: int) -> None:
        self.document, self.stop = document, stop
        self._lines: dict[str, int] = {}
        for line in document.find_all(":", stop=stop):
            label = document[line].partition(":")[0].replace(" ", "")
            self._lines.setdefault(_UNIT.sub("", label) if label.endswith(")") else label, line)
        self._all = "\n".join(self._lines)

    def get(self, *synonyms: str) -> Value | None:
        """Each synonym is a pattern for the whole label, without spaces or unit."""
        for synonym in synonyms:
            for label in self._labels(synonym):
                line = self._lines[label]
                text = _SYMBOL.sub("", self.document[line].partition(":")[2])
                return Value(self.document, line, text.strip())
        return None

    def _labels(self, pattern: str) -> Iterable[str]:
        if pattern.isalnum():  # most are plain words
            return [pattern] if pattern in self._lines else []
        compiled = re.compile(pattern)
        return filter(compiled.fullmatch, self._lines) if compiled.search(self._all) else []


class Remarks:
    """What a reading has to tell besides its result."""

    def __init__(self) -> None:
        self.notices: list[Notice] = []
        self.missing: list[Text] = []

    def lacks(self, document: Document, what: Text) -> None:
        pattern = Text("{what} (not in {file})", "{what}（{file} 中未输出）")
        self.missing.append(pattern.format(what=what, file=document.name))

    def not_calculated(self, document: Document, what: Text) -> None:
        """Copying the file again will not bring it: the program has to be run again."""
        pattern = Text("{what} (not calculated in the run of {file})", "{what}（{file} 中未计算）")
        self.missing.append(pattern.format(what=what, file=document.name))
