"""Numbers as a sheet prints them, the same in every writer."""

import math
import re

from calculators.sheets.model import Value, Verdict
from calculators.text import Language, Text, say

DASH = "—"
DRIFT = "1/n"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def show(value: Value, format: str = "g", language: Language = "en") -> str:
    if isinstance(value, Text | str):
        return say(value, language)
    if value is None or not math.isfinite(value):
        return DASH
    if format.startswith(DRIFT):
        return _angle(value, int(format.removeprefix(DRIFT).lstrip(".") or 0))
    if format == "d":
        return str(round(value))
    text = f"{value:{'.10g' if format == 'g' else format}}"
    if "e" not in text and (text[0] != "-" or text.strip("-0.%")):
        return text
    text, _, power = text.partition("e")
    if not re.search("[1-9]", text):
        return text.removeprefix("-")
    return f"{text}×10{str(int(power)).translate(_RAISED)}" if power and int(power) else text


def value_and_limit(verdict: Verdict) -> tuple[str, str]:
    format = verdict_format(verdict)
    return show(verdict.value, format), show(verdict.limit, format)


def verdict_format(verdict: Verdict) -> str:
    """Enough digits to tell value from limit, so that 1.60% never fails against 1.60%."""
    format = verdict.format
    if verdict.utilisation is not None and verdict.utilisation > 1 + 1e-9:
        for _ in range(4):
            if show(verdict.value, format) != show(verdict.limit, format):
                break
            format = _finer(format)
    return format


def _angle(value: float, decimals: int) -> str:
    if value == 0:
        return "0"
    return f"{'-' if value < 0 else ''}1/{1 / abs(value):.{decimals}f}"


def _finer(format: str) -> str:
    if format == DRIFT:
        return f"{DRIFT}.1"
    return re.sub(r"(?<=\.)\d+", lambda digits: str(int(digits[0]) + 1), format)
