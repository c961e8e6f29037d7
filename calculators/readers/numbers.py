"""Many printed numbers at once. What is refused here is read cell by cell, which names a fault."""

from collections.abc import Sequence
from contextlib import suppress

import msgspec
import numpy as np

from calculators.engine.model.building import Array
from calculators.readers.document import LARGEST_NUMBER, SMALLEST_NUMBER

# Turns the characters of plain numbers into 9, keeps "|", and turns any other into "?".
_MARKS = bytes(ord("9" if c in b"-+.0123456789" else "|" if c in b"|" else "?") for c in range(256))
_TOO_LONG = b"9" * 31  # fewer digits are neither too large nor too small
_TO_COMMA = np.uint8(ord(",") - ord(" "))
_FLOATS = list[float]


def plain_numbers(texts: Sequence[str]) -> list[float]:
    """A whole column at once; empty if any cell needs a closer look."""
    marks = "|".join(texts).encode(errors="replace").translate(_MARKS)
    if b"?" in marks or _TOO_LONG in marks:
        return []
    with suppress(msgspec.ValidationError):  # thrice as fast, but it refuses "1." and ".5"
        return msgspec.convert(texts, _FLOATS, strict=False)
    try:
        return list(map(float, texts))
    except ValueError:
        return []


def numbers_in(text: str) -> Array:
    """Empty unless every word is a number of a usual size. The text ends with a space."""
    codes = np.frombuffer(bytearray(text, "ascii", "replace"), np.uint8)
    blank = codes == ord(" ")
    # A comma after each word makes it JSON, whose parser is the quickest.
    codes[1:] += (blank[1:] > blank[:-1]).view(np.uint8) * _TO_COMMA
    try:
        read = msgspec.json.decode(b"[%b0]" % codes.tobytes(), type=_FLOATS)
    except msgspec.DecodeError:
        return np.empty(0)
    numbers = np.fromiter(read, float, len(read) - 1)
    sizes = np.abs(numbers)
    odd = (sizes >= LARGEST_NUMBER) | (sizes > 0) & (sizes <= SMALLEST_NUMBER)
    usual = "," not in text and not odd.any()
    return numbers if usual else np.empty(0)
