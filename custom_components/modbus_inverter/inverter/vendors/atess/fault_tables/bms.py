"""The alarms of the BMS: figures 1.1.2 and 1.1.3. These words are not swapped."""

from ....model.codecs import FaultBits

_LIMITS = (
    "too hot",
    "too cold",
    "temperatures differ",
    "voltage high",
    "voltage low",
    "cell voltage high",
    "cell voltage low",
    # The document repeats the temperature difference here, among the cell voltages.
    "cells differ",
    "charge current high",
    "discharge current high",
)
_ALARMS = (*_LIMITS, "level high", "level low", "insulation low")
_PROTECTIONS = (
    *_LIMITS,
    "short circuit when charging",
    "short circuit when discharging",
    "short circuit",
    "measurement failure",
    "internal communication lost",
    "main communication lost",
)


def _named(prefix: str, causes: tuple[str, ...]) -> dict[int, str]:
    return {bit: f"{prefix}: {cause}" for bit, cause in enumerate(causes)}


BMS_WORDS = {
    177: FaultBits("BMS alarm 1", warnings=_named("BMS alarm 1", _ALARMS)),
    178: FaultBits("BMS alarm 2", warnings=_named("BMS alarm 2", _ALARMS)),
    179: FaultBits("BMS protection", _named("BMS protection", _PROTECTIONS)),
}
