"""The first house's last two weeks, in which its battery was charged on dull nights."""

from collections import defaultdict
from copy import deepcopy
from dataclasses import dataclass, field
from datetime import UTC, datetime
from statistics import fmean
import time

from simulator.house import Demand, House
from tooling.home_assistant import Json

from .household import EXPORT_PRICE, PRICE_BY_HOUR

LONG_AGO = "2000-01-01T00:00:00+00:00"
COUNTERS = {
    "pv_energy": "pv",
    "load_energy": "load",
    "grid_import_energy": "import",
    "grid_export_energy": "export",
    "battery_charge_energy": "charge",
    "battery_discharge_energy": "discharge",
}
_MEASUREMENTS = {
    "pv_power": "pv",
    "load_power": "load",
    "grid_power": "grid",
    "battery_power": "battery",
    "battery_soc": "soc",
}
_DAYS = 14
_STEP = 60
_HOUR = 3600
_CHEAP_HOURS = range(2, 6)
_CHARGE_POWER = 2500
_WEAR_COST = 0.02
_DEMANDS = {
    "normal": Demand(),
    "charge": Demand(forced=-_CHARGE_POWER),
    "hold": Demand(max_discharge=0),
}


@dataclass
class Past:
    """What Home Assistant would have recorded, by the entities' keys."""

    statistics: dict[str, list[Json]] = field(default_factory=lambda: defaultdict(list))
    states: dict[str, list[tuple[int, str]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    savings: Json = field(default_factory=dict)
    """Against a twin house on self-use, in the form that the optimizer stores."""

    def record_state(self, key: str, moment: int, state: str) -> None:
        """Keep a state, if it is a change or the first of an hour."""
        states = self.states[key]
        # The recorder does not look for an earlier state before its own first start.
        if moment % _HOUR == 0 or states[-1][1] != state:
            states.append((moment, state))

    def record_hour(
        self, hour: int, samples: dict[str, list[float]], of: House
    ) -> None:
        """Keep the statistics of an hour that has just ended."""
        row: Json = {"start": datetime.fromtimestamp(hour, UTC).isoformat()}
        for key, seen in samples.items():
            spread = {"mean": fmean(seen), "min": min(seen), "max": max(seen)}
            self.statistics[key].append(row | spread)
        for key, flow in COUNTERS.items():
            self.statistics[key].append(row | {"sum": of.totals[flow]})


def _mode(house: House, local: datetime, mode: str) -> str:
    """Charge in the cheap hours for what the sun will not give, and then hold."""
    if local.hour not in _CHEAP_HOURS:
        return "normal"
    target = 115 - 160 * house.weather(local)
    return "charge" if mode != "hold" and house.soc < target else "hold"


def _run(house: House, mode: str, local: datetime) -> float:
    """Run a house for a step, and return what that costs."""
    house.balance(_DEMANDS[mode], local.timestamp())
    house.run(_STEP)
    price = PRICE_BY_HOUR[local.hour] if house.grid > 0 else EXPORT_PRICE
    rate = house.grid * price + max(house.battery, 0) * _WEAR_COST
    return rate / 1000 * _STEP / _HOUR


def live_through(present: House) -> Past:
    """Return the house's past, and leave its battery at the level where that ends."""
    house = deepcopy(present)
    twin = deepcopy(present)
    past = Past()
    # An hour's energy is its sum less the one before, so the first needs one too.
    for key, flow in COUNTERS.items():
        past.statistics[key].append({"start": LONG_AGO, "sum": house.totals[flow]})
    now = int(time.time())
    samples = defaultdict[str, list[float]](list)
    mode = "normal"
    money = before_day = before_month = 0.0
    for moment in range(now - now % _HOUR - _DAYS * 24 * _HOUR, now, _STEP):
        local = datetime.fromtimestamp(moment, house.zone)
        if local.hour == local.minute == 0:
            before_day = money
            before_month = money if local.day == 1 else before_month
        mode = _mode(house, local, mode)
        money += _run(twin, "normal", local) - _run(house, mode, local)
        past.record_state("battery_mode", moment, mode)
        past.record_state("battery_soc", moment, f"{house.soc:.0f}")
        past.record_state("price", moment, str(PRICE_BY_HOUR[local.hour]))
        for key, quantity in _MEASUREMENTS.items():
            samples[key].append(getattr(house, quantity))
        if (moment + _STEP) % _HOUR == 0 and moment + _STEP <= now:
            past.record_hour(moment + _STEP - _HOUR, samples, house)
            samples.clear()
    # The recorder starts its own sums at zero, so the past must end there.
    for key in COUNTERS:
        last = past.statistics[key][-1]["sum"]
        for row in past.statistics[key]:
            row["sum"] -= last
    # What was bought for later today is still in the battery, and worth its price.
    money += (house.soc - twin.soc) / 100 * house.capacity * fmean(PRICE_BY_HOUR)
    past.savings = {
        "money": money,
        "day": local.date().isoformat(),
        "before_day": before_day,
        "before_month": before_month,
    }
    present.soc = house.soc
    return past
