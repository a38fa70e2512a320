"""Convert between register words and values. Numbers have the high word first."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
import struct
from typing import Any, override

from ..errors import InvalidRequestError
from .values import Faults, Unlisted, Value

type Words = Sequence[int]


def to_bytes(words: Words) -> bytes:
    """Return the bytes of `words`, high byte first."""
    return struct.pack(f">{len(words)}H", *words)


def to_words(data: bytes) -> list[int]:
    """Return the words of `data`, high byte first."""
    return list(struct.unpack(f">{len(data) // 2}H", data))


def nearest(value: float, step: float = 1, rounding: str = ROUND_HALF_UP) -> int:
    """Return `value` in whole steps. By default, a half rounds away from zero."""
    # A template's 2.9999999999999996 means 3, also where it is rounded down.
    steps = Decimal(f"{value:.14g}") / Decimal(str(step))
    return int(steps.to_integral_value(rounding))


def decimals_of(step: float) -> int:
    """Return the decimal places needed to show a step, at most four."""
    return next((places for places in range(4) if round(step, places) == step), 4)


def wall_clock(
    year: int, month: int, day: int, hour: int, minute: int, second: int
) -> datetime | None:
    """Return an inverter's local time, or None if it is no date. Years may be short."""
    year += 2000 if year < 100 else 0
    if not 2000 <= year < 2100:
        return None
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError:
        return None


class Codec:
    """Decodes `size` words. One that can be written also encodes."""

    size: int = 1

    def decode(self, words: Words) -> Value:
        """Return the value, or None where the words hold none."""
        raise NotImplementedError

    def encode(self, value: Any) -> list[int]:
        """Return the words for a value."""
        raise NotImplementedError


@dataclass(frozen=True)
class Number(Codec):
    """An integer, where value = (raw + offset) x scale."""

    size: int = 1
    signed: bool = False
    scale: float = 1
    offset: int = 0
    missing: Collection[int] = ()
    """Raw values that mark an absent probe."""

    @cached_property
    def decimals(self) -> int:
        """The decimal places that the scale gives."""
        return decimals_of(self.scale)

    def decode(self, words: Words) -> float | None:
        """Scale the integer."""
        raw = int.from_bytes(to_bytes(words), signed=self.signed)
        if raw in self.missing:
            return None
        value = round((raw + self.offset) * self.scale, self.decimals)
        return value or 0  # never -0.0

    def encode(self, value: float) -> list[int]:
        """Round to the nearest raw value."""
        raw = nearest(value, self.scale) - self.offset
        try:
            return to_words(raw.to_bytes(2 * self.size, signed=self.signed))
        except OverflowError:
            raise InvalidRequestError("does_not_fit", value=value) from None


@dataclass(frozen=True)
class Magnitude(Number):
    """An amount that some devices send with a sign, which means nothing."""

    @override
    def decode(self, words: Words) -> float | None:
        value = super().decode(words)
        return value and abs(value)


def bms_limit(scale: float) -> Number:
    """Return the codec for a BMS's current limit.

    Some give the limit for discharging as a negative current. All ones is no value.
    """
    return Magnitude(1, True, scale, missing=[-1])


def u16(scale: float = 1, *, missing: Collection[int] = ()) -> Number:
    """Return the codec for an unsigned word."""
    return Number(1, False, scale, missing=missing)


def s16(scale: float = 1, *, missing: Collection[int] = ()) -> Number:
    """Return the codec for a signed word."""
    return Number(1, True, scale, missing=missing)


def u32(scale: float = 1) -> Number:
    """Return the codec for an unsigned double word."""
    return Number(2, False, scale)


def s32(scale: float = 1) -> Number:
    """Return the codec for a signed double word."""
    return Number(2, True, scale)


@dataclass(frozen=True)
class Text(Codec):
    """ASCII, two characters a word. It ends at the first unprintable byte."""

    size: int

    def decode(self, words: Words) -> str | None:
        """Return the text without its padding."""
        data = to_bytes(words)
        end = next((i for i, byte in enumerate(data) if not 32 <= byte < 127), None)
        return data[:end].decode().strip() or None


@dataclass(frozen=True)
class Named(Codec):
    """A code from a table. Where codes share a name, the first is written."""

    names: Mapping[int, str]

    def decode(self, words: Words) -> str | Unlisted:
        """Return the name of the code."""
        return self.names.get(words[0]) or Unlisted(words[0])

    def encode(self, value: str) -> list[int]:
        """Return the code for a name."""
        return [next(code for code, name in self.names.items() if name == value)]


@dataclass(frozen=True)
class OnOff(Codec):
    """Two codes that mean on and off."""

    on: int = 1
    off: int = 0

    def decode(self, words: Words) -> bool | None:
        """Return the state; any third code is unknown."""
        return {self.on: True, self.off: False}.get(words[0])

    def encode(self, value: bool) -> list[int]:
        """Return the code for a state."""
        return [self.on if value else self.off]


@dataclass(frozen=True)
class FaultBits(Codec):
    """One named fault or warning for each bit. A bit with no name shows its number."""

    word: str
    """What to call this register when a bit has no name."""
    faults: Mapping[int, str] | None = None
    warnings: Mapping[int, str] | None = None
    ignored: Collection[int] = ()
    size: int = 1
    byte_swapped: bool = False

    def decode(self, words: Words) -> Faults:
        """Name the bits that are set."""
        bits = int.from_bytes(to_bytes(words), "little" if self.byte_swapped else "big")
        faults: list[str] = []
        warnings: list[str] = []
        for bit in range(bits.bit_length()):
            if not bits >> bit & 1 or bit in self.ignored:
                continue
            unknown = f"Unknown ({self.word} bit {bit})"
            if self.faults is None or bit in (self.warnings or ()):
                warnings.append((self.warnings or {}).get(bit, unknown))
            else:
                faults.append(self.faults.get(bit, unknown))
        return Faults(tuple(faults), tuple(warnings))


@dataclass(frozen=True)
class Clock(Codec):
    """Year, month, day, hour, minute and second: a word each, or a byte each."""

    size: int = 6
    year_base: int = 2000
    """Taken off the year when the clock is set."""

    def decode(self, words: Words) -> datetime | None:
        """Return the time, or None where the clock was never set."""
        return wall_clock(*(words if self.size == 6 else to_bytes(words)))

    def encode(self, value: datetime) -> list[int]:
        """Return the words for a time."""
        fields = [value.year - self.year_base, *value.timetuple()[1:6]]
        return fields if self.size == 6 else to_words(bytes(fields))


@dataclass(frozen=True)
class HourMinute(Codec):
    """A time of day: a word each for hour and minute, or a byte each."""

    size: int = 2

    def decode(self, words: Words) -> time | None:
        """Return the time of day."""
        hour, minute = words if self.size == 2 else to_bytes(words)
        return time(hour, minute) if hour < 24 and minute < 60 else None

    def encode(self, value: time) -> list[int]:
        """Return the words for a time of day."""
        fields = [value.hour, value.minute]
        return fields if self.size == 2 else to_words(bytes(fields))


class Custom(Codec):
    """A read-only encoding that is decoded by a function of the make."""

    def __init__(self, size: int, read: Callable[[Words], Value]) -> None:
        self.size = size
        self._read = read

    def decode(self, words: Words) -> Value:
        """Apply the make's function."""
        return self._read(words)
