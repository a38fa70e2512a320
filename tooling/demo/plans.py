"""Start the optimizer with a goal, and a charging plan."""

import asyncio
from datetime import datetime, tzinfo

from tooling.home_assistant import Api, ApiError

from .household import EXPORT_PRICE, PRICE_ENTITY
from .inverters import Added

_PLAN_TIMEOUT = 60


def _next_peak(zone: tzinfo) -> str:
    """Return a time that is hours away, and before which the prices are published."""
    return "17:00" if 3 <= datetime.now(zone).hour < 13 else "07:00"


async def _set_prices(api: Api, inverter: Added) -> None:
    await api.set_options(
        inverter.entry_id, import_price_entity=PRICE_ENTITY, export_price=EXPORT_PRICE
    )


async def start_optimizer(api: Api, inverter: Added, zone: tzinfo) -> None:
    """Give it the prices and a goal, and wait for its first plan."""
    await _set_prices(api, inverter)
    select = inverter.entities["optimizer"]
    await api.call("select.select_option", entity_id=select, option="on")
    await api.call(
        "modbus_inverter.set_battery_goal",
        device_id=inverter.device_id,
        target_soc=80,
        ready_by=_next_peak(zone),
        request="Storm warning",
    )
    for _ in range(_PLAN_TIMEOUT):
        plan = await api.call("modbus_inverter.get_plan", device_id=inverter.device_id)
        if plan["periods"]:
            return
        await asyncio.sleep(1)
    status = await api.get(f"states/{inverter.entities['optimizer_status']}")
    raise ApiError(f"The optimizer made no plan: {status['attributes']['reason']}")


async def start_charging_plan(api: Api, inverter: Added, zone: tzinfo) -> None:
    """Give it the prices, and plan for the next morning or evening peak."""
    await _set_prices(api, inverter)
    await api.call(
        "modbus_inverter.charge_cheapest",
        device_id=inverter.device_id,
        target_soc=90,
        ready_by=_next_peak(zone),
    )
