"""Time plans on a household's file. It runs in the backtest's environment.

`python -m tooling.bench.plans FILE PERIODS` prints the CPU seconds of each, as JSON.
"""

from dataclasses import replace
from datetime import timedelta
import json
from pathlib import Path
import sys
import time

from tooling.backtest.standalone import skip_integration_init

if __name__ == "__main__":
    skip_integration_init()

from custom_components.modbus_inverter.planning.battery_model import BatteryModel
from custom_components.modbus_inverter.planning.plan import HISTORY
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.replay import (
    Household,
    Replay,
    ReplayState,
)
from tooling.backtest.household import read_household

_BATTERY = BatteryModel(capacity=10, max_charge=5, max_discharge=5)
_PRICES_AT = 13
_PLANS = 96


def time_plans(house: Household, periods: int, *, may_buy_to_sell: bool) -> list[float]:
    """Plan once an hour, with a full history, every mode and every period's reason."""
    # Past the published prices, periods are hours. So shorter ones need them all.
    replay = Replay(
        house=house,
        battery=_BATTERY,
        prices_at=_PRICES_AT if house.hours == 1 else None,
        may_buy_to_sell=may_buy_to_sell,
    )
    times = []
    for hour in range(_PLANS):
        period = round((24 * HISTORY.days + hour) / house.hours)
        situation = replace(
            replay.situation(ReplayState(period, 1 + hour % 10)),
            horizon=timedelta(hours=periods * house.hours),
        )
        started = time.process_time()
        plan = make_plan(situation)
        times.append(time.process_time() - started)
        if len(plan.periods) != periods:
            raise SystemExit(f"A plan has {len(plan.periods)} periods, not {periods}.")
    return times


if __name__ == "__main__":
    household = read_household(Path(sys.argv[1]))
    count = int(sys.argv[2])
    print(
        json.dumps(
            [time_plans(household, count, may_buy_to_sell=may) for may in (True, False)]
        )
    )
