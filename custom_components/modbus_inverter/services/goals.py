"""A battery level by a time, as part of the optimizer's plan."""

from datetime import datetime

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import SECONDS_A_DAY
from ..prices import times
from ..prices.errors import quoted
from ..runtime import InverterEntry
from ..strategies.optimizer.goal import BatteryGoal
from ..strategies.optimizer.optimizer import OPTIMIZER
from .action import Action, as_percent, is_blank, request_name

_LONGEST_DAYS = 7


def _until(call: ServiceCall, ready_by: int) -> datetime | None:
    """Read `until`. A time of day is the first one from `ready_by` on."""
    if is_blank(given := call.data.get("until")):
        return None
    if not (moments := times.meant_by(given, ready_by)):
        raise InvalidRequestError(
            "bad_date_or_time", field="until", value=quoted(given)
        )
    until = next((moment for moment in moments if moment >= ready_by), None)
    if until is None or until - ready_by > _LONGEST_DAYS * SECONDS_A_DAY:
        raise InvalidRequestError(
            "bad_goal_end", field="until", value=quoted(given), days=_LONGEST_DAYS
        )
    return dt_util.utc_from_timestamp(until)


async def _set_goal(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    optimizer = entry.runtime_data.require_optimizer()
    ready_by = times.deadline(call.data["ready_by"])
    goal = BatteryGoal(
        request_name(call),
        as_percent("target_soc", call.data["target_soc"]),
        dt_util.utc_from_timestamp(ready_by),
        _until(call, ready_by),
    )
    reaches_target = await optimizer.async_set_goal(goal)
    if not call.return_response:
        return None
    return goal.as_dict() | {"reaches_target": reaches_target}


async def _clear_goal(entry: InverterEntry, call: ServiceCall) -> None:
    optimizer = entry.runtime_data.require_optimizer()
    name = request_name(call)
    await optimizer.async_clear_goals([name] if name else None)


_REQUEST = {probatio.Optional("request"): cv.match_all}

ACTIONS = (
    Action(
        "set_battery_goal",
        _set_goal,
        {
            probatio.Required("target_soc"): cv.match_all,
            probatio.Required("ready_by"): cv.match_all,
            probatio.Optional("until"): cv.match_all,
            **_REQUEST,
        },
        SupportsResponse.OPTIONAL,
        entity_key=OPTIMIZER,
    ),
    Action("clear_battery_goal", _clear_goal, _REQUEST, entity_key=OPTIMIZER),
)
