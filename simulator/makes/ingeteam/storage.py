"""The two generations of the Storage 1Play."""

from collections.abc import Mapping
import math
from typing import ClassVar, override

from simulator.house import Demand, House

from .unit import FULL, Ingeteam

_VOLTS = 200
_STRING_VOLTS = 340
_MAINS = 231
_FAN_TEST_SECONDS = 30
_CURVE_SECONDS = 20
_COMMANDS = (1, 3, 5, 6, 7, 9, 10, 11, 12, 15, 16, 23, 24, 25, 26, 28, 29, 30, 31, 32)
# What each value of command 26 is.
_CHARGE = 0
_DISCHARGE = 1
_SOC_MAX = 4
_SOC_MIN = 6
_EXPORT = 10


class Storage(Ingeteam):
    """A write to a setting is kept, but takes no effect. Only commands do."""

    configured_at: ClassVar[Mapping[int, int]] = {
        _SOC_MAX: 123,
        _SOC_MIN: 125,
        _EXPORT: 129,
    }
    """The holding register that each value of command 26 starts from."""

    @override
    def _usual_house(self) -> House:
        return House()

    @override
    def _configure(self) -> None:
        self.holding.put(123, 100, 0, 10, 5, 8, 3000, 6000)
        self.holding.put(1020, 3000, 90)
        self.values = {_CHARGE: 50, _DISCHARGE: 50}
        """The values of command 26 that are in force."""
        self.values |= {n: self.holding[at] for n, at in self.configured_at.items()}
        self.relays = [0, 0]
        self.standby = self.equalizing = self.emergency_charge = False
        self._fan_test_at = self._curve_at = 0.0

    @override
    def has(self, table: str, address: int) -> bool:
        return super().has(table, address) or (table == "holding" and address < 300)

    @override
    def settings(self) -> dict[int, int]:
        in_force = {26_000 + number: value for number, value in self.values.items()}
        return super().settings() | in_force | {24_005: self.emergency_charge}

    @override
    def _execute(self, code: int, first: int, second: int) -> None:
        super()._execute(code, first, second)
        if code == 7:
            self.standby = not self.standby
        elif code == 16 and first < 4:
            self.relays[first // 2] = first % 2
        elif code == 24 and first in (3, 4):
            self.equalizing = first == 4
        elif code == 24 and first in (5, 6):
            self.emergency_charge = first == 5
        elif code == 26:
            self.values[first] = second
        elif code == 32:
            self._fan_test_at = self.now

    @override
    def demand(self) -> Demand:
        values = self.values
        demand = Demand(
            self.running, min_soc=values[_SOC_MIN], max_soc=values[_SOC_MAX]
        )
        if self.ignores_commands:
            return demand
        demand.max_charge = values[_CHARGE] * _VOLTS * (not self.standby)
        demand.max_discharge = values[_DISCHARGE] * _VOLTS * (not self.standby)
        demand.export_limit = values[_EXPORT]
        if self.emergency_charge:
            demand.forced = -self.holding[1020]
        return demand

    def _battery_status(self, house: House) -> int:
        if not house.capacity:
            return 7
        if self.equalizing:
            return 5
        return 0 if not house.battery else 1 if house.battery > 0 else 2

    def _show_battery(self, address: int, house: House) -> None:
        present = bool(house.capacity)
        watts = house.battery
        self.input.put(address, 10 * _VOLTS * present, 100 * watts / _VOLTS, watts)
        self.input.put(address + 3, house.soc * present, 97 * present)

    def _show_string(self, address: int, watts: float) -> None:
        volts = _STRING_VOLTS * (watts > 0)
        self.input.put(address, volts, 100 * watts / _STRING_VOLTS, watts)

    def _show_port(self, address: int, watts: float) -> None:
        self.input.put(address, _MAINS, 100 * abs(watts) / _MAINS, 5001, watts, 0)


class OldOnePlay(Storage):
    """Firmware ABH1002. In Grid Support, command 3 sets the AC power.

    No source says that Grid Support keeps to the owner's limits, so here it does not.
    """

    commands = _COMMANDS
    last_input = 61
    battery_modes = ("charge", "discharge", "hold", "setpoint")
    sets_battery_power = False
    """The document's other reading of command 3, in which the sun is not counted."""
    setpoint_timeout: float | None = None
    """Seconds after which the setpoint returns to zero."""
    _setpoint_at = 0.0

    @override
    def _configure(self) -> None:
        super()._configure()
        self.holding.update({116: 50, 122: 3, 128: 6000, 1010: 3, 1020: 6000})

    @override
    def _execute(self, code: int, first: int, second: int) -> None:
        super()._execute(code, first, second)
        if code == 3:
            self._setpoint_at = self.now

    @override
    def demand(self) -> Demand:
        demand = super().demand()
        if self.holding[1010] != 1 or self.ignores_commands:
            return demand
        if self.now - self._setpoint_at > (self.setpoint_timeout or math.inf):
            self.holding[1005] = 0
        demand.export_limit = math.inf
        demand.min_soc = self.holding[126]
        demand.forced = output = -self.holding.signed(1005) / FULL * self.rating
        if not self.sets_battery_power:
            # The document's table calls it the inverter's AC power, in both directions.
            demand.forced = output - self._house.offered
            demand.ac_limit = max(output, 0)
        return demand

    @override
    def refresh(self, house: House) -> None:
        put = self.input.put
        limit = 100 * house.battery_limit / _VOLTS
        self.input.put32(6, 34_000)
        self.input.put32(10, (not self.running) << 10)
        put(8, (not self.running) << 13)
        put(12, 11 * self.running)
        self._show_battery(14, house)
        put(19, limit, limit, self._battery_status(house), 245)
        self._show_string(23, house.pv)
        self._show_port(26, house.load_reading)
        self._show_port(34, -house.grid)
        put(39, 380, 452, 418, -200, 8000, 4300, *self.relays, 0, 7)
        put(52, 2160, 1740, 1000)
        put(59, 7, 1000)


class OnePlayTLM(Storage):
    """Firmware ABH1007. Its own energy manager overrides command 3."""

    commands = (*_COMMANDS, 34, 36)
    last_input = 81
    battery_modes = ("charge", "hold", "block_charging")
    configured_at: ClassVar[Mapping[int, int]] = {
        **Storage.configured_at,
        _CHARGE: 86,
        _DISCHARGE: 142,
    }
    has_meter = True
    """With an external meter, half the house is wired beside the inverter."""

    @override
    def _configure(self) -> None:
        self.holding.update({47: 5, 48: 5, 86: 45, 89: 2, 122: 1, 130: 15, 142: 40})
        self.holding.update({80: 30, 81: 30})
        self.holding.update({131: round(10 * self._house.capacity), 261: self.rating})
        super()._configure()

    @override
    def _execute(self, code: int, first: int, second: int) -> None:
        super()._execute(code, first, second)
        if code == 36:
            self._curve_at = self.now
            self.holding.put(1017, *{1: (1, 0), 2: (3, 1)}.get(first, (0, 0)), 0)

    def _status(self) -> int:
        if not self.running:
            return 0
        if self.emergency_charge and not self.ignores_commands:
            return 8
        return 4 if self.standby else 3

    def _show_tests(self) -> None:
        testing = self.now - self._fan_test_at < _FAN_TEST_SECONDS
        self.input.put(8, 0b10 | bool(self._fan_test_at) << (8 if testing else 9))
        if self.holding[1017] == 1 and self.now - self._curve_at >= _CURVE_SECONDS:
            self.holding.put(1017, 2, 0, 100)

    @override
    def refresh(self, house: House) -> None:
        put = self.input.put
        limit = 100 * house.battery_limit / _VOLTS
        stopped = not self.running
        values = self.values
        self._show_clock()
        self._show_tests()
        self.input.put32(6, 12_000)
        put(9, 10 * stopped, 0, stopped << 10, stopped << 13, 0, 0, self._status())
        self._show_battery(17, house)
        status = 10 if self.standby else self._battery_status(house)
        put(22, 2160, 1740, limit, limit, status, 245, 0)
        lead_acid = self.holding[89] == 1
        most_in, most_out = self.holding.words((80, 81) if lead_acid else (86, 142))
        put(29, 14 * (values[_DISCHARGE] < most_out), 10 * _VOLTS)
        self._show_string(31, 0.6 * house.pv)
        self._show_string(34, 0.4 * house.pv)
        put(37, house.ac, 0, 1000, 1000, 11, 0)
        critical = house.load_reading / (2 if self.has_meter else 1)
        self._show_port(43, critical)
        self._show_port(48, house.ac - critical)
        put(53, 1000, 410, 395, 431, 402, 0, 8000, 4300, 42, *self.relays)
        put(69, *(value * self.has_meter for value in (_MAINS, 500, house.grid)))
        put(77, 14 * (values[_CHARGE] < most_in), house.load_reading)
