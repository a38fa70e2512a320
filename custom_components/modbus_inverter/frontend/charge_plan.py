"""Put a charging plan into the periods that the optimizer's plan has."""

from datetime import datetime
from itertools import groupby
from statistics import fmean

from ..inverter.control.command import Mode
from ..prices import times
from ..strategies.charge_plan.plan import ChargePlan
from ..strategies.charge_plan.projection import ExpectedStep, Projection
from .prices import Json

_FORECASTS = ("import_price", "export_price", "estimated", "load_power", "pv_power")
_HOUR = 3600


def describe_charge_plan(
    plan: ChargePlan,
    projection: Projection | None,
    optimizer_periods: list[Json],
    *,
    shows_house: bool,
) -> tuple[Json, list[Json]]:
    """Return the plan's goal and what it is expected to buy, and its periods.

    The plan has the battery until its deadline, so the optimizer's modes and levels
    do not hold. After the deadline its prices and forecasts are kept, with no mode.
    """
    now = times.now()
    summary = plan.totals(now) | {"target_soc": plan.goal.target_soc}
    periods: list[Json] = []
    if projection:
        expected = projection.totals(now)
        summary["energy_kwh"] = expected["expected_energy_kwh"]
        summary["cost"] = expected["expected_cost"]
        ahead = (step for step in projection.steps if step.end > now)
        for _, group in groupby(ahead, _period_key):
            steps = list(group)
            period = _period(steps, now, projection.watts)
            periods.append(period | _powers(steps) if shows_house else period)
    deadline = times.as_local(plan.goal.ready_by)
    for period in optimizer_periods:
        if datetime.fromisoformat(period["end"]) > deadline:
            start = max(datetime.fromisoformat(period["start"]), deadline)
            kept = {key: period[key] for key in ("end", *_FORECASTS)}
            periods.append({"start": start.isoformat(), **kept})
    return summary, periods


def _period_key(step: ExpectedStep) -> object:
    """Return what the steps of one period share. A period lasts an hour at most."""
    price = None if step.price is None else round(step.price, 5)
    return step.mode, price, step.start // _HOUR


def _period(steps: list[ExpectedStep], now: int, watts: float) -> Json:
    first = steps[0]
    period: Json = {
        "start": times.as_local(max(first.start, now)).isoformat(),
        "end": times.as_local(steps[-1].end).isoformat(),
        "mode": str(first.mode or "normal"),
        "soc": round(steps[-1].end_soc, 1),
    }
    if first.mode is Mode.CHARGE:
        period["power"] = round(watts)
    if first.price is not None:
        period |= {"import_price": round(first.price, 5), "estimated": False}
    return period


def _powers(steps: list[ExpectedStep]) -> Json:
    return {
        "load_power": round(1000 * fmean(step.load for step in steps)),
        "pv_power": round(1000 * fmean(step.pv for step in steps)),
    }
