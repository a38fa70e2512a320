"""What sort of quantity a point is. The kind fixes its unit."""

from enum import Enum, auto


class Kind(Enum):
    """A sort of quantity."""

    POWER = auto()
    REACTIVE_POWER = auto()
    APPARENT_POWER = auto()
    POWER_FACTOR = auto()
    VOLTAGE = auto()
    CURRENT = auto()
    LEAKAGE = auto()
    FREQUENCY = auto()
    TEMPERATURE = auto()
    SOC = auto()
    """A measured state of charge. A limit on it is a `PERCENT`."""
    PERCENT = auto()
    ENERGY = auto()
    """A lifetime counter, checked for false falls and jumps."""
    ENERGY_TODAY = auto()
    """A counter that restarts daily, checked in the same way."""
    ENERGY_PERIOD = auto()
    """Any other amount, such as yesterday's. It has no statistics."""
    CAPACITY = auto()
    HOURS = auto()
    MINUTES = auto()
    SECONDS = auto()
    MILLISECONDS = auto()
    MEASUREMENT = auto()
    """Any other measured number, in the point's own `unit`."""
    PLAIN = auto()
    """A number or text with no statistics."""
    ENUM = auto()
    FLAG = auto()
    PROBLEM = auto()
    FAULTS = auto()
    CLOCK = auto()
    TIME = auto()


UNITS = {
    Kind.POWER: "W",
    Kind.REACTIVE_POWER: "var",
    Kind.APPARENT_POWER: "VA",
    Kind.VOLTAGE: "V",
    Kind.CURRENT: "A",
    Kind.LEAKAGE: "mA",
    Kind.FREQUENCY: "Hz",
    Kind.TEMPERATURE: "°C",
    Kind.SOC: "%",
    Kind.PERCENT: "%",
    Kind.ENERGY: "kWh",
    Kind.ENERGY_TODAY: "kWh",
    Kind.ENERGY_PERIOD: "kWh",
    Kind.CAPACITY: "kWh",
    Kind.HOURS: "h",
    Kind.MINUTES: "min",
    Kind.SECONDS: "s",
    Kind.MILLISECONDS: "ms",
}

_POWERS = (Kind.POWER, Kind.REACTIVE_POWER, Kind.APPARENT_POWER)
_ENERGIES = (Kind.ENERGY, Kind.ENERGY_PERIOD)
_FIXED_RANGES = {
    Kind.POWER_FACTOR: (-1.0, 1.0),
    Kind.VOLTAGE: (-50.0, 2000.0),
    # A small negative current, read as an unsigned word of 0.1 A, is above this.
    Kind.CURRENT: (-3200.0, 3200.0),
    Kind.FREQUENCY: (0.0, 100.0),
    Kind.TEMPERATURE: (-60.0, 150.0),
    Kind.SOC: (0.0, 100.0),
}
_HOURS_IN_TEN_YEARS = 87_600


def possible_range(kind: Kind, peak_power: float) -> tuple[float, float] | None:
    """Return what a reading can be on a site where no flow exceeds `peak_power` W."""
    if kind in _POWERS:
        return -peak_power, peak_power
    if kind in _ENERGIES:
        return 0, peak_power / 1000 * _HOURS_IN_TEN_YEARS
    if kind is Kind.ENERGY_TODAY:
        return 0, peak_power / 1000 * 25
    return _FIXED_RANGES.get(kind)
