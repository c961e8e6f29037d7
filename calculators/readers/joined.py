"""YJK's mainjss.out: shortened copies of a run's wmass, wzq, wv02q and wdisp, one after another."""

from collections.abc import Mapping
from dataclasses import replace

from calculators import limits
from calculators.readers.files import File, decode
from calculators.readers.kinds import Kind, ResultFile, mentions, titled

_LONGEST_TITLE = 40


def parts_of(result: ResultFile) -> dict[Kind, ResultFile]:
    """Empty unless the file is a joined one. A part keeps the file's name and line numbers."""
    if result.kind is not Kind.MASS:
        return {}
    if not mentions(result.document.words, Kind.SEISMIC, Kind.DISPLACEMENT):
        return {}
    lines = decode(result.file, limits.GENERAL_FILE).split("\n")
    starts = {Kind.MASS: 0}
    for index, line in enumerate(lines):
        words = line.strip(" \t|*")
        if not words.isascii() and len(words) < _LONGEST_TITLE:
            kind = titled(words)
            if kind and not kind.of_members:
                starts.setdefault(kind, index - 1)  # with the rule above the title
    if not starts.keys() & {Kind.SEISMIC, Kind.DISPLACEMENT}:
        return {}
    ends = [*starts.values(), len(lines)][1:]
    parts = {}
    for (kind, start), end in zip(starts.items(), ends, strict=True):
        text = "\n" * start + "\n".join(lines[start:end]) + ("\n" if end < len(lines) else "")
        parts[kind] = replace(result, kind=kind, file=File(result.file.name, text.encode()))
    return parts


def agrees(parts: Mapping[Kind, ResultFile], separate: Mapping[Kind, ResultFile]) -> bool:
    """Of one run, a part has no line that the separate file lacks."""
    return all(_lines(parts[k]) <= _lines(separate[k]) for k in parts.keys() & separate.keys())


def _lines(result: ResultFile) -> set[str]:
    return {"".join(line.split()).strip("*-=") for line in decode(result.file).split("\n")} - {""}
