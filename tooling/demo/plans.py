"""Start the optimizer and a charging plan."""

import asyncio
from datetime import datetime, tzinfo

from tooling.home_assistant import Api, ApiError, Json

from .inverters import Added

CHARGE_CHEAPEST = "modbus_inverter.charge_cheapest"
_PRICE = "sensor.electricity_price"
_EXPORT_PRICE = 0.08
_PLAN_TIMEOUT = 60


async def start_optimizer(api: Api, inverter: Added) -> None:
    """Give it the prices, turn it on, and wait for its first plan."""
    await api.set_options(
        inverter.entry_id, import_price_entity=_PRICE, export_price=_EXPORT_PRICE
    )
    select = inverter.entities["optimizer"]
    await api.call("select.select_option", entity_id=select, option="on")
    for _ in range(_PLAN_TIMEOUT):
        plan = await api.call("modbus_inverter.get_plan", device_id=inverter.device_id)
        if plan["periods"]:
            return
        await asyncio.sleep(1)
    status = await api.get(f"states/{inverter.entities['optimizer_status']}")
    raise ApiError(f"The optimizer made no plan: {status['attributes']['reason']}")


async def start_charging_plan(api: Api, inverter: Added, zone: tzinfo) -> Json:
    """Plan for the next morning or evening peak, and return the action's fields."""
    # The deadline is hours away, and the prices before it are published.
    ready_by = "17:00" if 3 <= datetime.now(zone).hour < 13 else "07:00"
    fields = {
        "device_id": inverter.device_id,
        "target_soc": 90,
        "ready_by": ready_by,
        "price_entity": _PRICE,
    }
    await api.call(CHARGE_CHEAPEST, **fields)
    return fields
