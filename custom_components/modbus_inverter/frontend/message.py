"""What a card is told of its inverter, beside the entities' states."""

from ..battery.controller import BatteryController
from ..battery.publisher import BATTERY_COMMAND, BATTERY_MODE, EXPORT_STOPPED
from ..inverter.control.command import Mode
from ..inverter.model.controls import Access
from ..runtime import Runtime
from ..strategies.charge_plan.runner import CHARGE_PLAN
from ..strategies.optimizer.optimizer import (
    OPTIMIZER,
    OPTIMIZER_SAVINGS,
    OPTIMIZER_STATUS,
)
from ..strategies.self_test.self_test import SELF_TEST, SELF_TEST_RESULT
from .charge_plan import describe_charge_plan
from .prices import Json, describe_prices
from .viewer import Viewer

# The card reads these from the states, which Home Assistant sends to every page.
_ENTITY_KEYS = (
    "pv_power",
    "load_power",
    "grid_power",
    "battery_power",
    "battery_soc",
    BATTERY_COMMAND,
    EXPORT_STOPPED,
    OPTIMIZER,
    OPTIMIZER_STATUS,
    OPTIMIZER_SAVINGS,
    SELF_TEST,
    SELF_TEST_RESULT,
)


def message_for(viewer: Viewer) -> Json:
    """Return the message. card/types.d.ts has its shape."""
    if (runtime := viewer.runtime) is None:
        return {"loaded": False}
    readable = viewer.readable()
    controllable = viewer.controllable()
    may_write = runtime.inverter.access is not Access.READ_ONLY
    plan: Json = {}
    if runtime.optimizer and OPTIMIZER_STATUS in readable:
        plan = runtime.optimizer.plan_as_dict()
    periods = plan.get("periods", [])
    charge_plan = None
    runner = runtime.plan_runner
    if runner and runner.plan and CHARGE_PLAN in readable:
        charge_plan, periods = describe_charge_plan(
            runner.plan,
            runner.projection,
            periods,
            shows_house=OPTIMIZER_STATUS in readable,
        )
    prices = None
    if runtime.site and OPTIMIZER_STATUS in readable:
        prices = describe_prices(runtime.site.prices, with_periods=not periods)
    shown = {key: runtime.inverter.system_key(key) for key in _ENTITY_KEYS}
    return {
        "loaded": True,
        "entry_id": viewer.entry.entry_id,
        "link": link_state(runtime),
        "has_battery_control": runtime.battery is not None,
        "entities": {k: readable[key] for k, key in shown.items() if key in readable},
        "may_command": may_write and BATTERY_MODE in controllable,
        "may_self_test": may_write and SELF_TEST in controllable,
        "may_switch_optimizer": OPTIMIZER in controllable,
        "modes": _offered_modes(runtime.battery) if runtime.battery else [],
        "prices": prices,
        "goals": plan.get("goals", []),
        "expected_savings": None if charge_plan else plan.get("expected_savings"),
        "charge_plan": charge_plan,
        "periods": periods,
    }


def link_state(runtime: Runtime) -> str:
    """Tell whether the inverter answers."""
    if (failure := runtime.coordinator.failure) is None:
        return "up"
    return "asleep" if runtime.inverter.is_asleep(failure) else "down"


def _offered_modes(controller: BatteryController) -> list[str]:
    """Offer a hold only where the optimizer would use one."""
    limits = controller.limits
    offered = {
        Mode.CHARGE: Mode.CHARGE in controller.driver.modes,
        Mode.HOLD: limits.may_hold_unasked,
    }
    return [str(mode) for mode, is_offered in offered.items() if is_offered]
