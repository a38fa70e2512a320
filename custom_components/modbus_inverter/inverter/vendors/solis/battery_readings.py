"""Measurements of the battery, on one port or on two."""

from collections.abc import Iterator

from ...common_points import total
from ...model.codecs import Custom, Named, Words, bms_limit, s16, s32, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Register, Show, Tier, input_at, live
from .identity import LOWEST_BATTERY_VOLTS, Model

_DIRECTIONS = {0: "charging", 1: "discharging"}
# SOC, health and voltage, which all read zero while no BMS is linked.
_BMS_BLOCK = 33139
_FIRST_PORT = {"voltage": 33133, "current": 33134, "direction": 33135, "power": 33149}
_SECOND_PORT = {"voltage": 34289, "current": 34290, "direction": 34291, "power": 34368}


def battery_points(model: Model) -> Iterator[Point]:
    """Declare the battery. The keys with no number describe all of it."""
    soc = input_at(_BMS_BLOCK, Custom(3, _soc_from_bms))
    if model.second_battery:
        yield from _port("battery_1", _FIRST_PORT, soc, Show.EXTRA)
        # The inverter keeps at least 4 %, so zero means that no BMS is linked.
        second_soc = input_at(34278, u16(missing=[0]))
        yield from _port("battery_2", _SECOND_PORT, second_soc, Show.EXTRA)
        yield from _both_ports()
    else:
        yield from _port("battery", _FIRST_PORT, soc, Show.MAIN)
    yield Point("llc_bus_voltage", Kind.VOLTAGE, input_at(33136, u16(0.1)))
    # Three units without a probe gave these three words.
    probe = input_at(33096, s16(0.1, missing=[0, 2002, -2001]))
    yield Point("battery_probe_temperature", Kind.TEMPERATURE, probe)
    yield from _bms(model)


def _soc_from_bms(words: Words) -> int | None:
    return words[0] if any(words) else None


def _directed(amount: float, direction: object) -> float | None:
    """Take the sign from the direction: most firmware sends only a magnitude."""
    if not amount:
        return 0
    if direction not in _DIRECTIONS.values():
        return None
    return abs(amount) if direction == "discharging" else -abs(amount)


def _port(name: str, at: dict[str, int], soc: Register, show: Show) -> Iterator[Point]:
    yield Point(f"{name}_soc", Kind.SOC, soc, Show.MAIN, tier=Tier.LIVE, decimals=0)
    yield live(f"{name}_voltage", Kind.VOLTAGE, input_at(at["voltage"], u16(0.1)), show)
    direction = input_at(at["direction"], Named(_DIRECTIONS))
    yield live(f"{name}_direction", Kind.ENUM, direction, Show.NEVER)
    for key, kind, register in (
        (f"{name}_power", Kind.POWER, input_at(at["power"], s32())),
        (f"{name}_current", Kind.CURRENT, input_at(at["current"], s16(0.1))),
    ):
        yield live(f"{key}_raw", Kind.PLAIN, register, Show.NEVER)
        signed = Derived([f"{key}_raw", f"{name}_direction"], _directed)
        yield Point(key, kind, signed, show)


def _both_ports() -> Iterator[Point]:
    def both(quantity: str) -> list[str]:
        return [f"battery_{port}_{quantity}" for port in (1, 2)]

    volts = both("voltage")
    soc = Derived(volts, _mean_soc, both("soc"))
    yield Point("battery_soc", Kind.SOC, soc, Show.MAIN, decimals=0)
    mean = Derived(volts, _mean_voltage)
    yield Point("battery_voltage", Kind.VOLTAGE, mean, Show.MAIN, decimals=1)
    for quantity, kind in (("power", Kind.POWER), ("current", Kind.CURRENT)):
        summed = Derived(both(quantity), total)
        yield Point(f"battery_{quantity}", kind, summed, Show.MAIN)
    count = Derived(volts, lambda *found: len(_connected(*found)))
    yield Point("battery_count", Kind.PLAIN, count, Show.NEVER)


def _connected(*volts: float) -> list[float]:
    return [port for port in volts if port >= LOWEST_BATTERY_VOLTS]


def _mean_voltage(*volts: float) -> float:
    connected = _connected(*volts) or volts
    return round(sum(connected) / len(connected), 1)


def _mean_soc(
    volts_1: float, volts_2: float, soc_1: float | None, soc_2: float | None
) -> float | None:
    """Average the levels. No register gives the capacities, to weigh them by.

    A connected battery with no level makes the mean unknown, so that the other
    battery cannot meet a target alone.
    """
    ports = ((volts_1, soc_1), (volts_2, soc_2))
    if any(soc is None and _connected(volts) for volts, soc in ports):
        return None
    levels = [soc for _, soc in ports if soc is not None]
    return sum(levels) / len(levels) if levels else None


def _bms(model: Model) -> Iterator[Point]:
    health = input_at(33140, u16())
    yield Point("battery_soh", Kind.PERCENT, health, Show.DETAIL, valid=(1, 100))
    # A BMS with no temperature sensor gives zero.
    heat = input_at(33043, s16(0.1, missing=[0]))
    yield Point("battery_temperature", Kind.TEMPERATURE, heat)
    # As documented, although 0.01 V cannot hold every high-voltage pack's voltage.
    yield Point("bms_voltage", Kind.VOLTAGE, input_at(33141, u16(0.01, missing=[0])))
    # Unknown with no BMS, which makes the points that need it unknown too.
    linked = input_at(_BMS_BLOCK, Custom(3, lambda words: any(words) or None))
    yield Point("bms_linked", Kind.FLAG, linked, Show.NEVER)
    if model.battery_scales_known:
        # 0.1 A by four projects, against the document. Some firmware drops the sign.
        current = input_at(33142, s16(0.1))
        yield Point("bms_current_raw", Kind.PLAIN, current, Show.NEVER)
        direction = f"battery{'_1' * model.second_battery}_direction"
        inputs = ["bms_current_raw", direction, "bms_linked"]
        signed = Derived(inputs, lambda amperes, way, _: _directed(amperes, way))
        yield Point("bms_current", Kind.CURRENT, signed)
    for way, address in (("charge", 33143), ("discharge", 33144)):
        key = f"bms_{way}_current_limit"
        yield Point(
            f"{key}_raw", Kind.PLAIN, input_at(address, bms_limit(0.1)), Show.NEVER
        )
        limit = Derived([f"{key}_raw", "bms_linked"], lambda amperes, _: amperes)
        yield Point(key, Kind.CURRENT, limit, Show.DETAIL, decimals=1)
