"""The strategies that the backtest compares, and the meter that they share."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime, time, timedelta, tzinfo

from custom_components.modbus_inverter.planning.battery_model import (
    Battery,
    Flow,
    cost_of,
    grid_power,
    run_period,
)
from custom_components.modbus_inverter.planning.plan import HISTORY, Setting, Situation
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.series import DAY, Series

from .household import Household

type Strategy = Callable[[int, float, Setting], Setting]
"""From a period's number, the stored kWh and the last setting, to the next setting."""


def metered(
    house: Household, battery: Battery, strategy: Strategy
) -> Iterator[tuple[Setting, float]]:
    """Run a strategy from the reserve. Yield each period's setting and bill."""
    stored, setting = battery.energy_at(battery.reserve), Setting()
    for period, (load, pv) in enumerate(zip(house.load, house.pv, strict=True)):
        setting = strategy(period, stored, setting)
        flow = run_period(
            battery, *setting, stored=stored, load=load, pv=pv, hours=house.hours
        )
        stored = float(flow.stored)
        prices = house.import_prices[period], house.export_prices[period]
        yield setting, float(cost_of(battery, flow, *prices, house.hours))


def bill_without_battery(house: Household, battery: Battery) -> float:
    """Return the bill when the battery never moves."""
    flow = Flow(0, grid_power(battery, 0, house.load, house.pv), 0)
    prices = house.import_prices, house.export_prices
    return float(cost_of(battery, flow, *prices, house.hours).sum())


def self_use(period: int, stored: float, last: Setting) -> Setting:
    """Leave the inverter on its own program."""
    return Setting()


def optimizer(
    house: Household, battery: Battery, zone: tzinfo, prices_at: int | None
) -> Strategy:
    """Plan each period with what was known at its start."""
    known = situations(house, battery, zone, prices_at)

    def decide(period: int, stored: float, last: Setting) -> Setting:
        return make_plan(known(period, stored, last), explain=False).setting

    return decide


def situations(
    house: Household, battery: Battery, zone: tzinfo, prices_at: int | None
) -> Callable[[int, float, Setting], Situation]:
    """Return a function that gives what was known at the start of a period.

    Tomorrow's prices appear at the local hour `prices_at`. With None, all are known.
    """
    load, pv, forecast, imports, exports = (
        Series(house.edges, values)
        for values in (
            house.load,
            house.pv,
            house.pv_forecast,
            house.import_prices,
            house.export_prices,
        )
    )

    def known(period: int, stored: float, last: Setting) -> Situation:
        start, end = house.edges[period : period + 2].tolist()
        oldest = start - HISTORY.total_seconds() - DAY
        local = datetime.fromtimestamp(start, zone)
        tonight, tomorrow_night = (
            datetime.combine(local.date() + timedelta(days), time(), zone).timestamp()
            for days in (1, 2)
        )
        published = start + 2 * DAY
        if prices_at is not None:
            published = max(tomorrow_night if local.hour >= prices_at else tonight, end)
        return Situation(
            now=local.astimezone(UTC),
            zone=zone,
            battery=battery,
            soc=100 * stored / battery.capacity,
            import_prices=imports.between(oldest, published),
            export_prices=exports.between(oldest, published),
            load_history=load.between(oldest, start),
            pv_history=pv.between(oldest, start),
            pv_forecast=forecast.between(start, tomorrow_night),
            past_pv_forecasts=forecast.between(oldest, start),
            in_force=last,
        )

    return known
