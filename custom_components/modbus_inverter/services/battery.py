"""The battery commands."""

from datetime import datetime, timedelta
from functools import partial
from typing import Any

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..battery.preferences import preferred_command
from ..battery.publisher import BATTERY_MODE
from ..battery.request import Origin, Rank, Request, RequestKey
from ..inverter.control.command import Command, Mode
from ..inverter.errors import InvalidRequestError
from ..inverter.model.controls import Access
from ..issues import async_raise_issue
from ..runtime import InverterEntry
from .action import (
    Action,
    as_number,
    is_blank,
    optional_flag,
    optional_number,
    optional_percent,
    request_name,
)

# In W. A power above the rating is capped, but one above this is a mistake.
_HIGHEST_POWER = 10_000_000
SETPOINT_ISSUE = "automation_needs_setpoint"
_CLOCK_PARTS = ("hours", "minutes", "seconds")


def optional_power(call: ServiceCall, least: float) -> float | None:
    """Check the field `power`, which may have been left out."""
    if optional_number(call, "power", least) is None:
        return None
    return as_number("power", call.data["power"], least, _HIGHEST_POWER)


def _until(call: ServiceCall) -> datetime | None:
    if is_blank(given := call.data.get("duration")):
        return None
    try:
        duration: timedelta = cv.time_period(given)
        if duration > timedelta(0):
            return dt_util.utcnow() + duration
    except probatio.Invalid, OverflowError, ValueError:
        pass
    if isinstance(given, dict) and given.keys() <= {*_CLOCK_PARTS}:
        # The editor sends a dictionary, and shows it as a clock.
        given = ":".join(f"{given.get(part, 0)!s:0>2}" for part in _CLOCK_PARTS)
    raise InvalidRequestError("bad_duration", value=given)


async def _command(mode: Mode, entry: InverterEntry, call: ServiceCall) -> None:
    controller = entry.runtime_data.require_battery()
    power = optional_power(call, 0)
    target_soc = optional_percent(call, "target_soc")
    command = preferred_command(controller, mode, power, target_soc, _until(call))
    then_hold = optional_flag(call, "then_hold", default=False)
    await controller.async_request(
        Request(command, Origin.ACTION, request_name(call), then_hold)
    )


async def _setpoint(entry: InverterEntry, call: ServiceCall) -> None:
    controller = entry.runtime_data.require_battery()
    if not controller.driver.sets_power:
        model = controller.inverter.setup.identity.model
        if call.context.user_id is None:
            # An automation's error reaches only the log.
            async_raise_issue(call.hass, entry, SETPOINT_ISSUE, {"model": model})
        raise InvalidRequestError("no_setpoint", model=model)
    power = as_number("power", call.data["power"], -_HIGHEST_POWER, _HIGHEST_POWER)
    mode = Mode.DISCHARGE if power > 0 else Mode.CHARGE
    command = Command(mode, round(abs(power)), until=_until(call))
    await controller.async_request(
        Request(command, Origin.SETPOINT, request_name(call))
    )


async def _stop_export(entry: InverterEntry, call: ServiceCall) -> None:
    runtime = entry.runtime_data
    if runtime.battery is None:
        model = runtime.inverter.setup.identity.model
        if "power_limit" in runtime.inverter.points:
            raise InvalidRequestError("export_stop_would_lose_sun", model=model)
        raise InvalidRequestError("no_export_stop", model=model)
    command = Command(Mode.STOP_EXPORT, until=_until(call))
    await runtime.battery.async_request(
        Request(command, Origin.ACTION, request_name(call))
    )


async def _resume(entry: InverterEntry, call: ServiceCall) -> None:
    controller = entry.runtime_data.require_battery()
    if name := request_name(call):
        controller.inverter.require(Access.STANDARD)
        key = RequestKey(Rank.DIRECT, name)
        await controller.async_withdraw(key, key.for_export_stop)
    else:
        await controller.async_resume()


def _optional(*names: str) -> dict[Any, Any]:
    return {probatio.Optional(name): cv.match_all for name in names}


_TIMED = _optional("duration", "request")
_FORCED = _TIMED | _optional("power", "target_soc")
_SETPOINT = {probatio.Required("power"): cv.match_all, **_TIMED}
_action = partial(Action, entity_key=BATTERY_MODE)

ACTIONS = (
    _action(
        "force_charge", partial(_command, Mode.CHARGE), _FORCED | _optional("then_hold")
    ),
    _action("force_discharge", partial(_command, Mode.DISCHARGE), _FORCED),
    _action("hold_battery", partial(_command, Mode.HOLD), _TIMED),
    _action("block_charging", partial(_command, Mode.BLOCK_CHARGING), _TIMED),
    _action("set_battery_power", _setpoint, _SETPOINT),
    _action("stop_export", _stop_export, _TIMED),
    _action("resume_normal", _resume, _optional("request")),
)
