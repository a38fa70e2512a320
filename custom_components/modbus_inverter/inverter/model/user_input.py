"""Read numbers and times as people type them, where they have one meaning."""

import math
import re

from ..errors import InvalidRequestError

SECONDS_A_DAY = 86_400

_DECIMAL_COMMA = re.compile(r"[+-]?\d*,\d+")
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_CLOCK_24 = re.compile(r"(\d\d?)(?:h|[:h](\d\d?)(?::(\d\d?)(?:\.\d+)?)?)")
_CLOCK_12 = re.compile(r"(0?[1-9]|1[0-2])(?:[:.](\d\d)(?::(\d\d))?)?([ap])\.?m\.?")
_NAMED_TIMES = {"midnight": 0, "noon": SECONDS_A_DAY // 2}


def is_blank(value: object) -> bool:
    """Tell whether a field was left out, as templates do with empty text."""
    return value is None or (isinstance(value, str) and not value.strip())


def to_number(value: object) -> float | None:
    """Return a finite number written with a decimal point or comma, or None."""
    text = str(value).strip().replace("\N{MINUS SIGN}", "-")
    if _DECIMAL_COMMA.fullmatch(text) and not _THOUSANDS_OR_DECIMALS.fullmatch(text):
        text = text.replace(",", ".")
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def parse_number(field: str, value: object) -> float:
    """Return a number, or raise an error that names the field."""
    if (number := to_number(value)) is not None:
        return number
    if _THOUSANDS_OR_DECIMALS.fullmatch(text := str(value).strip()):
        raise InvalidRequestError(
            "number_unclear",
            field=field,
            value=text,
            whole=text.replace(",", ""),
            decimal=text.replace(",", "."),
        )
    raise InvalidRequestError("not_a_number", field=field, value=value)


def without_percent_sign(value: object) -> object:
    """Turn `80%` into `80`. Use it only for a field whose unit is percent."""
    if isinstance(value, str) and (bare := value.strip().removesuffix("%")):
        return bare
    return value


def seconds_of_day(value: object) -> int | None:
    """Return a time of day as seconds after midnight, or None. 24:00 is 86400.

    A bare number is not a time: YAML turns an unquoted 7:00 into 420.
    """
    text = "".join(str(value).lower().split())
    if match := _CLOCK_12.fullmatch(text):
        hour = int(match[1]) % 12 + (12 if match[4] == "p" else 0)
    elif match := _CLOCK_24.fullmatch(text):
        hour = int(match[1])
    else:
        return _NAMED_TIMES.get(text)
    minute = int(match[2] or 0)
    second = int(match[3] or 0)
    seconds = hour * 3600 + minute * 60 + second
    return seconds if max(minute, second) < 60 and seconds <= SECONDS_A_DAY else None
