"""Choose a command that keeps every limit, and whose effect will show."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
import math
from statistics import median

from ...battery.limits import BatteryDescription
from ...inverter.control.battery_driver import BatteryDriver
from ...inverter.control.command import Command, Mode
from .evidence import Sample
from .verdict import CannotTellError, not_tested

_SHARE_OF_RATING = 0.2
# The next of these is taken if the battery already runs at about that power.
_VARIATIONS = (1, 1.4, 0.6)
_APART = 0.25
# With no export allowed, a discharge gives this share of the house's lowest load.
_SHARE_OF_LOAD = 0.6
# In margins: the least power to ask for, and the least flow for a hold to stop.
_LEAST_POWER = 1.5
_LEAST_FLOW = 2.5
_LEVEL_MARGIN = 2


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """The battery and the house just before a command. Powers are in W."""

    battery: BatteryDescription
    driver: BatteryDriver
    before: Sequence[Sample]
    lowest_load: float
    """The lowest net load of the whole run. A kettle may be in the latest samples."""
    margin: float
    rating: float
    import_limit: float
    export_limit: float
    may_export: bool

    def command(self, mode: Mode, tried: Collection[float]) -> Command:
        """Return the command, at a power not yet tried, or raise `CannotTellError`."""
        if mode is Mode.CHARGE:
            return Command(mode, self._charge_power(tried), self.battery.max_soc)
        if mode is Mode.DISCHARGE:
            return Command(mode, self._discharge_power(tried), self.battery.reserve)
        if mode is Mode.STOP_EXPORT:
            if min(s.own_export for s in self.before[-2:]) <= _LEAST_FLOW * self.margin:
                raise CannotTellError(not_tested("no_export"))
        elif not all(
            self._has_flow_to_stop(mode, sample) for sample in self.before[-2:]
        ):
            reason = "battery_resting" if mode is Mode.HOLD else "no_spare_sun"
            raise CannotTellError(not_tested(reason))
        return Command(mode)

    def can_last(self, mode: Mode) -> bool:
        """Tell whether a command can be given, with minutes of room in the battery."""
        has_room = (mode.direction or 1) not in self.before[-1].held_back
        return has_room and self.allow(mode)

    def allow(self, mode: Mode) -> bool:
        """Tell whether a command can be given."""
        try:
            self.command(mode, ())
        except CannotTellError:
            return False
        return True

    def _has_flow_to_stop(self, mode: Mode, sample: Sample) -> bool:
        return (
            mode.forbids(sample.battery)
            and abs(sample.battery) > _LEAST_FLOW * self.margin
            and not sample.trades(self.margin)
        )

    def _charge_power(self, tried: Collection[float]) -> int | None:
        battery = self.battery
        if battery.soc is None or battery.soc > battery.max_soc - _LEVEL_MARGIN:
            raise CannotTellError(not_tested("battery_full"))
        if not self.driver.sets_power:
            return None
        highest_load = max(sample.net_load for sample in self.before)
        room = self.import_limit - highest_load - 2 * self.margin
        reason = "import_limit" if room < battery.max_grid_charge else "held_back"
        return self._power(
            Mode.CHARGE, min(room, battery.max_grid_charge), tried, reason
        )

    def _discharge_power(self, tried: Collection[float]) -> int:
        battery = self.battery
        if battery.soc is None or battery.soc < battery.reserve + _LEVEL_MARGIN:
            raise CannotTellError(not_tested("battery_empty"))
        room = _SHARE_OF_LOAD * self.lowest_load
        if self.may_export:
            room = max(room, self.lowest_load + self.export_limit - 2 * self.margin)
        too_little = room < battery.max_discharge and not self.may_export
        reason = "house_takes_too_little" if too_little else "held_back"
        return self._power(
            Mode.DISCHARGE, min(room, battery.max_discharge), tried, reason
        )

    def _power(
        self, mode: Mode, highest: float, tried: Collection[float], reason: str
    ) -> int:
        step = self.driver.discharge_step if mode is Mode.DISCHARGE else 1
        own_power = mode.direction * median(sample.battery for sample in self.before)
        least = _LEAST_POWER * self.margin
        wanted = min(_SHARE_OF_RATING * self.rating, highest)
        for factor in _VARIATIONS:
            power = math.floor(factor * wanted / step) * step
            distance = min(abs(power - other) for other in (own_power, *tried))
            if least <= power <= highest and distance >= max(least, _APART * power):
                return power
        raise CannotTellError(not_tested(reason))
