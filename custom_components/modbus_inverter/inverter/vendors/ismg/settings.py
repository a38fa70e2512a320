"""Grid protection, the display's language, and stop."""

from collections.abc import Iterator
from typing import NamedTuple

from ...control.session import Session
from ...errors import WriteDroppedError
from ...model.codecs import Custom, Named, u16
from ...model.controls import Access, Ceiling, Choice, Floor, Press
from ...model.kinds import Kind
from ...model.points import Point, Show, Tier, holding_at, setting
from .faults import FEEDING_IN, STATE, STOPPED
from .identity import COUNTRIES, COUNTRY

_LANGUAGES = ("english", "italian", "spanish", "french", "german")
_STOP = 0x89
_IMPEDANCE_CHECK_OFF = 0x5555


class _Quantity(NamedTuple):
    kind: Kind
    step: float = 1
    unit: str | None = None


_HERTZ = _Quantity(Kind.FREQUENCY, 0.01)
_VOLTS = _Quantity(Kind.VOLTAGE, 0.1)
_CYCLES = _Quantity(Kind.PLAIN)
_OHMS = _Quantity(Kind.MEASUREMENT, 0.01, "Ω")
_MEGOHMS = _Quantity(Kind.MEASUREMENT, 0.1, "MΩ")
_MILLIAMPS = _Quantity(Kind.LEAKAGE)
_SECONDS = _Quantity(Kind.SECONDS)

# Both ranges include 230 V. If they met there, the inverter could never connect.
_OVER = "overvoltage_trip"
_UNDER = "undervoltage_trip"
_FLOORS = (_UNDER, "insulation_trip", "pv_start_voltage", "start_delay")
_DOCUMENTED = ("germany", "italy", "spain")
# From address 1 on, each with its raw range in those countries. The frequencies are
# at most 4.5 Hz, so they can only be distances from the nominal one.
_TRIPS = (
    ("overfrequency_trip_offset", _HERTZ, (1, 20), (10, 450), (1, 450)),
    ("overfrequency_trip_cycles", _CYCLES, (1, 10), (3, 250), (1, 100)),
    ("underfrequency_trip_offset", _HERTZ, (1, 250), (10, 450), (1, 450)),
    ("underfrequency_trip_cycles", _CYCLES, (1, 10), (3, 250), (1, 100)),
    ("overvoltage_trip", _VOLTS, (2300, 2640), (2300, 3000), (2300, 3000)),
    ("overvoltage_trip_cycles", _CYCLES, (1, 10), (3, 250), (1, 150)),
    ("undervoltage_trip", _VOLTS, (1980, 2300), (1600, 2300), (1600, 2300)),
    ("undervoltage_trip_cycles", _CYCLES, (1, 10), (3, 250), (1, 150)),
    ("impedance_jump_trip", _OHMS, (30, 100), (30, 2000), (30, 2000)),
    ("impedance_trip", _OHMS, (30, 2000), (30, 2000), (30, 2000)),
    ("leakage_jump_trip", _MILLIAMPS, (5, 30), (5, 300), (5, 300)),
    ("leakage_trip", _MILLIAMPS, (5, 300), (5, 300), (5, 300)),
    ("insulation_trip", _MEGOHMS, (5, 1000), (5, 1000), (5, 1000)),
    ("pv_start_voltage", _VOLTS, (1200, 5000), (1200, 5000), (1200, 5000)),
    ("start_delay", _SECONDS, (20, 300), (20, 600), (20, 600)),
    ("clamp_voltage", _VOLTS, (2530, 2640), (2530, 3000), (2530, 3000)),
    ("clamp_voltage_time", _SECONDS, (30, 600), (30, 600), (30, 600)),
)


def setting_points(country: str | None) -> Iterator[Point]:
    """Declare the settings of an inverter that is set for `country`."""
    yield from _trips(country)
    yield setting(
        "grid_country", Kind.ENUM, holding_at(COUNTRY, Named(COUNTRIES)), None
    )
    language = holding_at(0x15, Named(dict(enumerate(_LANGUAGES))))
    choice = Choice(_LANGUAGES)
    yield setting("display_language", Kind.ENUM, language, choice, Show.DETAIL)
    check = holding_at(0x57, Custom(1, lambda words: words[0] != _IMPEDANCE_CHECK_OFF))
    yield setting("impedance_check", Kind.FLAG, check, None)
    # Disabled by default, because no command to start it again is known.
    yield Point("stop", Kind.PLAIN, None, control=Press(write=_stop))


def _trips(country: str | None) -> Iterator[Point]:
    for address, (key, (kind, step, unit), *ranges) in enumerate(_TRIPS, 1):
        codec = u16(step)
        control = None
        # Where the document gives no range, no value is known to be safe.
        if limits := dict(zip(_DOCUMENTED, ranges, strict=True)).get(country or ""):
            lowest, highest = (round(raw * step, codec.decimals) for raw in limits)
            control = (Floor if key in _FLOORS else Ceiling)(
                lowest,
                highest,
                step,
                above=[(_UNDER, step)] if key == _OVER else (),
                below=[(_OVER, step)] if key == _UNDER else (),
                access=Access.INSTALLER,
            )
        yield Point(
            key,
            kind,
            holding_at(address, codec),
            tier=Tier.SETTING,
            control=control,
            never_zero=True,
            unit=unit,
        )


async def _stop(session: Session, _value: None) -> None:
    """Stop the inverter. The register cannot be read back, so the state is checked."""
    state: list[int] = []

    async def is_stopped() -> bool:
        state[:] = await session.read(STATE)
        return state == [STOPPED]

    try:
        await session.write_and_confirm(_STOP, [0], is_stopped, persistent=False)
    except WriteDroppedError:
        # An inverter that is only waiting for sun or grid will feed in again.
        key = "still_feeding_in" if state == [FEEDING_IN] else "stop_unconfirmed"
        raise WriteDroppedError(key) from None
