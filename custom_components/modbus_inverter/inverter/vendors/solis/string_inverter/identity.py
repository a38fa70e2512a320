"""Recognise a string inverter, and find its phases, inputs and meter."""

from typing import Any

from ....identity import Identity
from ....link import Table, Unit

FAMILY = "string"
SERIAL = range(3060, 3064)
METER = range(3250, 3264)
METER_TOTALS = range(3282, 3286)
MOST_STRINGS = 4
_HEADER = range(2999, 3004)
_PHASES_BY_OUTPUT_TYPE = {0: 1, 1: 3, 2: 3, 3: 3}


async def read_serial(unit: Unit) -> str | None:
    """Read the serial number, which has a digit in each nibble, the lowest first."""
    words = await unit.read(Table.INPUT, SERIAL.start, len(SERIAL), timeless=True)
    return "".join(f"{word:04X}"[::-1] for word in words) if any(words) else None


async def identify(unit: Unit, known: Identity | None) -> Identity | None:
    """Detect the model. None means that the device does not have this map."""
    header = await unit.read_optional(Table.INPUT, _HEADER.start, len(_HEADER))
    if header is None:
        return None
    product, dsp, display, output_type, input_type = header
    if not product or output_type not in _PHASES_BY_OUTPUT_TYPE:
        return None
    had_meter = bool(known and known.traits["meter"])
    return _identity(
        phases=_PHASES_BY_OUTPUT_TYPE[output_type],
        # Inferred from a unit with two inputs, which reads 1.
        strings=min(input_type + 1, MOST_STRINGS),
        meter=had_meter or await _has_meter(unit),
        serial=await read_serial(unit),
        firmware=f"{display & 0xFF:02X}{dsp:04X}",
        hardware=f"{product:04X}",
    )


async def _has_meter(unit: Unit) -> bool:
    for span in (METER, METER_TOTALS):
        if any(await unit.read_optional(Table.INPUT, span.start, len(span)) or ()):
            return True
    return False


def _identity(*, phases: int, strings: int, meter: bool, **labels: Any) -> Identity:
    return Identity(
        family=FAMILY,
        model=f"{phases}-phase string inverter",
        traits={"phases": phases, "strings": strings, "meter": meter},
        **labels,
    )


SAMPLES = tuple(_identity(phases=phases, strings=2, meter=True) for phases in (1, 3))
