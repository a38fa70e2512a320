"""The fault words of the HPS-TL: figures 5.3.2 to 5.3.9."""

from . import words
from .words import fault_word

_PHASES = (1, 2, 3)
_PERMANENT = words.INVERTER_PERMANENT | {
    9: "Battery main contactor failure",
    10: "Lasting grid overload",
    **{10 + phase: f"Lasting grid overload L{phase}" for phase in _PHASES},
    # "Reserved" in the English column, as is bit 0. The Chinese one names them.
    14: "Battery polarity reversed",
}
_DC_SIDE = {
    0: "PV 2 overvoltage",
    1: "Balancer overcurrent (trip)",
    2: "PV overcurrent (trip)",
    3: "BMS communication lost",
    4: "PV 2 overcurrent (peak)",
    5: "BMS fault",
    6: "Battery overcurrent (trip)",
    7: "DC bus unbalanced (peak)",
    8: "PV 1 overvoltage",
    9: "Battery overvoltage (peak)",
    10: "PV 1 overcurrent (peak)",
    11: "Battery overcurrent (peak)",
    12: "Inverter overvoltage (peak)",
    13: "Inverter overcurrent (peak)",
    14: "Balancer overcurrent (peak)",
    15: "DC bus overvoltage (peak)",
}
_GRID = words.GRID | {4 + phase: f"Overcurrent L{phase} (trip)" for phase in _PHASES}
_OVERLOAD = words.OVERLOAD | {
    1: "PV 1 overcurrent",
    2: "PV 2 overcurrent",
    5: "DC in the inverter inductor",
    9: "ShineMaster communication lost",
    11: "DC module too hot",
    12: "Grid overload",
    **{12 + phase: f"Grid overload L{phase}" for phase in _PHASES},
}
_SWITCHGEAR = words.SWITCHGEAR | {
    3: "No battery",
    4: "Battery main contactor fault",
    **{4 + phase: f"Overload L{phase}" for phase in _PHASES},
    9: "AC relay fault",
    14: "DC bus unbalanced",
    15: "PV 3 overcurrent (peak)",
}
_PROTECTION = words.PROTECTION | {
    2: "PV 1 insulation low",
    3: "PV 2 insulation low",
    11: "Grid overvoltage (peak)",
}
_WARNINGS = words.WARNINGS | {fan - 1: f"Fan {fan} fault" for fan in (1, 2, 3, 4)}
_SYSTEM_WARNINGS = {
    0: "Battery voltage low, inverter off",
    # The English column says repeated stops, and the Chinese one low DC voltage.
    1: "Cannot start",
    3: "Fan 5 fault",
    6: "Transfer switch relay stuck",
}
_SYSTEM = {
    8: "PV 3 overvoltage",
    9: "PV 3 overcurrent",
    10: "Battery module too hot",
    11: "Insulation relay fault",
    12: "Insulation low",
    13: "Insulation monitor communication lost",
    14: "Insulation monitor fault",
    15: "Meter communication lost",
}

TL_WORDS = (
    fault_word(1, _PERMANENT),
    fault_word(2, _DC_SIDE),
    fault_word(3, _GRID),
    fault_word(4, _OVERLOAD),
    fault_word(5, _SWITCHGEAR, stops=(1, 2)),
    fault_word(6, _PROTECTION, {1: "BMS warning"}),
    fault_word(7, None, _WARNINGS),
    fault_word(8, _SYSTEM, _SYSTEM_WARNINGS),
)
