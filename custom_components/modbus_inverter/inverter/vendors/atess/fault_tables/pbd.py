"""The fault words of the PBD: figures 6.3.2 to 6.3.7."""

from .words import PERMANENT, fault_word


def _run(bit: int, name: str, *numbers: int) -> dict[int, str]:
    """Name the bits from `bit` on, one for each of some numbered parts."""
    return {bit + index: name.format(n) for index, n in enumerate(numbers)}


_FIRST = PERMANENT | {
    6: "Insulation failure",
    **_run(8, "PV {} overvoltage", 1, 2),
    **_run(10, "PV {} overcurrent", 1, 2),
    12: "Battery overvoltage",
    13: "Battery undervoltage",
    14: "Battery discharge overcurrent",
    15: "Battery charge overcurrent",
}
_SECOND = {
    0: "Output overvoltage",
    1: "Output overcurrent",
    **_run(2, "PV inductor {} overcurrent", 1, 2),
    **_run(4, "Output inductor {} overcurrent", 1, 2),
    6: "BMS communication lost",
    7: "BMS fault",
    **_run(8, "PV inductor {} overcurrent (peak)", 1, 2),
    **_run(10, "Output inductor {} overcurrent (peak)", 1, 2),
    **_run(12, "PV {} overvoltage (peak)", 1, 2),
    14: "Battery overvoltage (peak)",
    15: "Output overvoltage (peak)",
}
_THIRD = {
    # The table numbers its first rows D1, D2, D2. They are taken in row order.
    0: "DC bus overvoltage (peak)",
    **_run(1, "PV {} overcurrent (peak)", 1, 2),
    3: "Battery overcurrent (peak)",
    4: "Output overcurrent (peak)",
    **_run(5, "PV inductor {} overcurrent (peak)", 3, 4, 5),
    **_run(8, "Output inductor {} overcurrent (trip)", 1, 2),
    **_run(10, "PV inductor {} overcurrent (trip)", 1, 2),
    **_run(12, "Surge protector {} fault", 1, 2),
    14: "Battery soft start failed",
    15: "Output soft start failed",
}
_FOURTH = {
    0: "PV module too hot",
    1: "Output module too hot",
    2: "PV inductor too hot",
    3: "Output inductor too hot",
    4: "Too cold",
    5: "DC bus insulation low",
    6: "PV IGBT fault",
    7: "Output IGBT fault",
    8: "Emergency stop",
    11: "Battery main contactor fault",
    12: "Output main contactor fault",
    13: "Battery auxiliary contactor fault",
    14: "Output auxiliary contactor fault",
}
_WARNINGS = {
    0: "Breaker tripped",
    **_run(1, "Fan {} fault", 1, 2, 3),
    4: "Derating for heat",
    5: "Battery voltage low",
    6: "PCS communication warning",
}
_FIFTH = {
    **_run(8, "PV {} overvoltage", 3, 4, 5),
    **_run(11, "PV {} overcurrent", 3, 4, 5),
    **_run(14, "PV inductor {} overcurrent", 3, 4),
}
_SIXTH = {
    0: "PV inductor 5 overcurrent",
    **_run(1, "PV {} overvoltage (peak)", 3, 4, 5),
    **_run(4, "PV {} overcurrent (peak)", 3, 4, 5),
    7: "PV voltage above the output",
    **_run(8, "Surge protector {} fault", 3, 4, 5),
    **_run(11, "PV inductor {} overcurrent (trip)", 3, 4, 5),
}

PBD_WORDS = (
    fault_word(1, _FIRST),
    fault_word(2, _SECOND),
    fault_word(3, _THIRD),
    fault_word(4, _FOURTH, stops=(9, 10)),
    fault_word(5, _FIFTH, _WARNINGS),
    fault_word(6, _SIXTH),
)
