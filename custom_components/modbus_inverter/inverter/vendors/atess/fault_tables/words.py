"""How a fault word is read, and the bits that the inverter families share."""

from collections.abc import Mapping

from ....model.codecs import FaultBits

NO_GRID = "No grid"
STOPS = ("Stopped with the key switch", "Stopped at the display")
"""The two bits after the emergency stop. They are no fault."""


def swapped(word: int) -> int:
    """Return a fault word with its bits in the order of the tables."""
    return word >> 8 | (word & 0xFF) << 8


def fault_word(
    number: int,
    faults: Mapping[int, str] | None,
    warnings: Mapping[int, str] | None = None,
    stops: tuple[int, ...] = (),
) -> FaultBits:
    """Return the codec of one word. Its first byte holds bits 0 to 7."""
    return FaultBits(f"word {number}", faults, warnings, stops, byte_swapped=True)


def _out_of_range(place: str) -> dict[int, str]:
    voltages = (
        f"{place} {way}voltage {pair}"
        for pair in ("L3–L1", "L2–L3", "L1–L2")
        for way in ("over", "under")
    )
    frequencies = (f"{place} overfrequency", f"{place} underfrequency")
    return dict(enumerate((*voltages, *frequencies), 8))


PERMANENT = {
    0: "PV polarity reversed",
    1: "IGBT failure",
    2: "EEPROM write failure",
    3: "EEPROM read failure",
    4: "Main contactor failure",
    5: "Auxiliary contactor failure",
}
INVERTER_PERMANENT = PERMANENT | {
    6: "Ground fault detector (GFDI) failure",
    7: "Residual current detector (GFCI) failure",
    8: "Insulation failure",
}
GRID = {
    0: NO_GRID,
    1: "Grid phase sequence reversed",
    2: "Cannot lock on to the grid",
    3: "AC voltage unbalanced",
    4: "AC current unbalanced",
    **_out_of_range("AC"),
}
OVERLOAD = {
    0: "DC in the grid current",
    3: "Grid overcurrent",
    4: "Inverter inductor overcurrent",
    6: "Overload",
    7: "Load too light",
    8: "AC backfeed",
    10: "Inverter module too hot",
}
SWITCHGEAR = {
    0: "Emergency stop",
    8: "Ground fault (GFDI)",
    10: "GFDI breaker fault",
    11: "PV surge protector fault",
    12: "AC surge protector fault",
    13: "Battery surge protector fault",
}
PROTECTION = {
    0: "DC ground fault",
    4: "DC residual current",
    5: "AC residual current",
    6: "DC fuse fault",
    7: "AC fuse fault",
    8: "DC soft start failed",
    9: "AC soft start failed",
    10: "Inverter inductor overcurrent (peak)",
    12: "Battery overvoltage",
    13: "Battery undervoltage",
    14: "Battery overcurrent",
    15: "Battery overcharged",
}
WARNINGS = {
    4: "Derating for heat",
    5: "Battery voltage low",
    6: "DC fuse open",
    7: "AC fuse open",
    **_out_of_range("Bypass"),
}
