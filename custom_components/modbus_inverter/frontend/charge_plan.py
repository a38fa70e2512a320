"""Put a charging plan into the periods that the optimizer's plan has."""

from dataclasses import replace
from datetime import datetime
from itertools import pairwise
from typing import Any

from ..battery.controller import BatteryController
from ..const import CONF_BATTERY_CAPACITY
from ..inverter.control.command import Mode
from ..prices import times
from ..prices.slots import slot_at
from ..strategies.charge_plan.battery_model import Battery
from ..strategies.charge_plan.const import PLAN
from ..strategies.charge_plan.plan import SMALL_CHANGE, Plan

type Json = dict[str, Any]

_FORECASTS = ("import_price", "export_price", "estimated", "load_power", "pv_power")


def describe_charge_plan(
    controller: BatteryController, plan: Plan, optimizer_periods: list[Json]
) -> tuple[Json, list[Json]]:
    """Return the plan's goal and totals, and its periods.

    The plan has the battery until its deadline, so the optimizer's modes and levels
    do not hold, and only its prices and forecasts are kept. A period after the
    deadline has no mode. The level counts the planned charging alone.
    """
    now, deadline = times.now(), plan.goal.ready_by
    forecasts = {
        range(_seconds(period["start"]), _seconds(period["end"])): period
        for period in optimizer_periods
    }
    edges = {now, deadline, *(span.stop for span in forecasts)}
    edges.update(e for slot in plan.prices + plan.slots for e in (slot.start, slot.end))
    battery = _battery(controller, plan)
    periods = []
    for start, end in pairwise(sorted(edge for edge in edges if edge >= now)):
        forecast = next((p for span, p in forecasts.items() if start in span), {})
        period: Json = {
            "start": times.as_local(start).isoformat(),
            "end": times.as_local(end).isoformat(),
            **{key: forecast[key] for key in _FORECASTS if key in forecast},
        }
        periods.append(period)
        if start >= deadline:
            continue
        if price := slot_at(plan.prices, start):
            period |= {"import_price": price.price, "estimated": False}
        if slot_at(plan.slots, start):
            period |= {"mode": str(Mode.CHARGE), "power": round(plan.watts)}
            battery = battery and _charged(battery, plan, end - start)
        elif _holds(controller, plan, battery, start, is_now=start == now):
            period["mode"] = str(Mode.HOLD)
        else:
            period["mode"] = "normal"
        if battery:
            period["soc"] = round(battery.soc, 1)
    summary = plan.summary(now) | {"target_soc": plan.goal.target_soc}
    del summary["slots"]
    return summary, periods


def _seconds(text: str) -> int:
    return int(datetime.fromisoformat(text).timestamp())


def _battery(controller: BatteryController, plan: Plan) -> Battery | None:
    """Return the battery as last read, if its level and size are known."""
    number, options = controller.inverter.number, controller.inverter.setup.options
    capacity = options.get(CONF_BATTERY_CAPACITY) or number("battery_capacity")
    if (soc := number("battery_soc")) is None or not capacity or not plan.watts:
        return None
    return Battery(soc, capacity, plan.watts, number("max_soc") or 100)


def _charged(battery: Battery, plan: Plan, seconds: int) -> Battery:
    gain = min(battery.rate * seconds, max(plan.soc_needed(battery), 0))
    return replace(battery, soc=battery.soc + gain)


def _holds(
    controller: BatteryController,
    plan: Plan,
    battery: Battery | None,
    start: int,
    *,
    is_now: bool,
) -> bool:
    """Tell whether the plan holds the battery, or is expected to."""
    if is_now:
        return controller.request_of(PLAN) is not None
    if not plan.goal.hold or Mode.HOLD not in controller.driver.modes:
        return False
    return battery is None or not plan.pays_to_discharge(start, battery, SMALL_CHANGE)
