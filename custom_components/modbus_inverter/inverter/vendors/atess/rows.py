"""Turn rows in the order of the document's tables into points.

A row starts with an address and the families that have it. Other families answer
there too, with noise.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...model.codecs import Codec, Named, OnOff, s16, u16
from ...model.controls import Access, Ceiling, Choice, Control, Floor, Range, Toggle
from ...model.kinds import Kind
from ...model.points import Point, Show, Tier, holding_at, input_at
from .families import Family


class Quantity(NamedTuple):
    """What a register holds, and how it may be changed."""

    kind: Kind
    codec: Codec
    control: Control | None = None
    unit: str | None = None


type Row = tuple[int, Family, str, Quantity]

# Signed even where the document says otherwise: real units dip below zero.
VOLTS = Quantity(Kind.VOLTAGE, s16(0.1))
AMPERES = Quantity(Kind.CURRENT, s16(0.1))
WATTS = Quantity(Kind.POWER, s16(100))
CODE = Quantity(Kind.PLAIN, u16())
FLAG = Quantity(Kind.FLAG, OnOff())
SWITCH = FLAG._replace(control=Toggle())


def ranged(
    kind: Kind,
    scale: float,
    lowest: float,
    highest: float,
    unit: str | None = None,
    *,
    above: str | None = None,
    below: str | None = None,
    control: type[Range] = Range,
) -> Quantity:
    """Describe a number setting, which may have to stay above or below another."""
    checked = control(
        lowest,
        highest,
        scale,
        above=[(above, scale)] if above else (),
        below=[(below, scale)] if below else (),
    )
    return Quantity(kind, u16(scale), checked, unit)


at_most = partial(ranged, control=Ceiling)
at_least = partial(ranged, control=Floor)


def within_rating(
    highest: float, rating: int | None, share: float = 1, step: float = 1000
) -> float:
    """Return a share of the rating in whole steps, or `highest` if that is lower."""
    if not rating:
        return highest
    return min(max(share * rating // step, 1) * step, highest)


def one_of(names: dict[int, str]) -> Quantity:
    """Describe a setting with named codes."""
    return Quantity(Kind.ENUM, Named(names), Choice(list(names.values())))


PERCENTAGE = ranged(Kind.PERCENT, 1, 0, 100)
KILOWATTS = ranged(Kind.POWER, 1000, 0, 500_000)


def input_points(
    family: Family, rows: Iterable[Row], show: Show = Show.EXTRA, tier: Tier = Tier.SLOW
) -> Iterator[Point]:
    """Declare the input registers that a family has."""
    for address, families, key, (kind, codec, _, unit) in rows:
        if family in families:
            yield Point(key, kind, input_at(address, codec), show, tier=tier, unit=unit)


def holding_points(
    family: Family,
    rows: Iterable[Row],
    show: Show = Show.EXTRA,
    access: Access = Access.STANDARD,
) -> Iterator[Point]:
    """Declare the holding registers that a family has."""
    for address, families, key, (kind, codec, control, unit) in rows:
        if family in families:
            yield Point(
                key,
                kind,
                holding_at(address, codec),
                show,
                tier=Tier.SETTING,
                control=control and replace(control, access=access),
                unit=unit,
            )
