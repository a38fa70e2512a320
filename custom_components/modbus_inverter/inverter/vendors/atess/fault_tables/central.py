"""The fault words of the HPS and the PCS: figures 4.3.2 to 4.3.11."""

from ....model.codecs import FaultBits
from . import words
from .words import fault_word

_DC_SIDE = {
    0: "PV overvoltage",
    2: "PV overcurrent",
    3: "BMS communication lost",
    4: "PV insulation to ground low",
    5: "BMS fault",
    6: "DC overcurrent (trip)",
    7: "Fire alarm",
    8: "PV overvoltage (peak)",
    9: "PBD250 communication lost",
    10: "PV overcurrent (peak)",
    11: "EMS communication lost",
    12: "Inverter IGBT fault",
    13: "Buck IGBT fault",
    14: "Inverter inductor overcurrent (trip)",
    15: "Buck inductor overcurrent (trip)",
}
_OVERLOAD = words.OVERLOAD | {
    1: "DC in the inverter inductor",
    2: "DC offset in the buck inductor",
    5: "Buck inductor overcurrent",
    9: "Low-voltage ride-through failed",
    11: "Buck module too hot",
    12: "Inverter inductor too hot",
    13: "Buck inductor too hot",
    14: "Transformer too hot",
    15: "Too cold",
}
_SWITCHGEAR = words.SWITCHGEAR | {
    3: "CP communication lost",
    4: "AC main contactor fault",
    5: "DC main contactor fault",
    6: "PBD350 communication lost",
    7: "AC auxiliary contactor fault",
    9: "GFDI Hall sensor fault",
    14: "Inverter inductor thermal relay",
    15: "Buck inductor thermal relay",
}
_PROTECTION = words.PROTECTION | {
    1: "AC ground fault",
    2: "PV insulation low",
    3: "Battery insulation low",
    11: "Buck inductor overcurrent (peak)",
}
_WARNINGS = words.WARNINGS | {
    0: "Fault feedback signal",
    1: "Buck fan fault",
    2: "Inverter fan fault",
    3: "Parallel units share current unevenly",
}
_SYSTEM_WARNINGS = {
    0: "Battery voltage low, inverter off",
    1: "Time setting wrong",
    2: "Bypass contactor warning",
    3: "Bypass internal communication warning",
    4: "Bypass voltage differs",
    5: "PBD communication warning",
    6: "Meter communication warning",
}
_SYSTEM = {
    8: "PBD250 fault",
    9: "PBD350 fault",
    10: "CP fault",
    11: "CAN B communication lost",
    14: "Parallel phase-lock signal fault",
    15: "Parallel changeover signal fault",
}
_LATER = {
    0: "DC overcurrent",
    1: "Bypass switch off",
    2: "DC contactor fault",
    3: "Meter communication lost",
    4: "Five faults within ten minutes",
    # Blank in the document. Seen on a plant with newer firmware.
    8: "More faults than parallel redundancy",
}


def _words(lost_link: str) -> tuple[FaultBits, ...]:
    return (
        fault_word(1, words.INVERTER_PERMANENT),
        fault_word(2, _DC_SIDE | {1: lost_link}),
        fault_word(3, words.GRID),
        fault_word(4, _OVERLOAD),
        fault_word(5, _SWITCHGEAR, stops=(1, 2)),
        fault_word(6, _PROTECTION),
        fault_word(7, None, _WARNINGS),
        fault_word(8, _SYSTEM, _SYSTEM_WARNINGS),
        fault_word(9, _LATER),
    )


HPS_WORDS = _words("CAN B communication lost")
PCS_WORDS = _words("Bypass cabinet communication lost")
