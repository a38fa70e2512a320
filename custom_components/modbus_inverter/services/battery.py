"""The battery commands."""

from datetime import datetime, timedelta
from functools import partial

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..battery.journal import Origin
from ..battery.preferences import async_start_preferred
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError
from ..runtime import InverterEntry
from .action import Action, as_number, is_blank, optional_number


def _until(call: ServiceCall) -> datetime | None:
    if is_blank(given := call.data.get("duration")):
        return None
    try:
        duration: timedelta = cv.time_period(given)
        if duration > timedelta(0):
            return dt_util.utcnow() + duration
    except probatio.Invalid, OverflowError, ValueError:
        pass
    raise InvalidRequestError("bad_duration", value=given)


async def _command(mode: Mode, entry: InverterEntry, call: ServiceCall) -> None:
    await async_start_preferred(
        entry.runtime_data.require_battery(),
        mode,
        Origin.ACTION,
        power=optional_number(call, "power", 0),
        target_soc=optional_number(call, "target_soc", 0, 100),
        until=_until(call),
    )


async def _setpoint(entry: InverterEntry, call: ServiceCall) -> None:
    controller = entry.runtime_data.require_battery()
    if not controller.driver.sets_power:
        model = controller.inverter.setup.identity.model
        raise InvalidRequestError("no_setpoint", model=model)
    power = as_number("power", call.data["power"])
    mode = Mode.DISCHARGE if power > 0 else Mode.CHARGE
    await controller.async_start(
        mode, Origin.SETPOINT, power=abs(power), until=_until(call)
    )


async def _resume(entry: InverterEntry, call: ServiceCall) -> None:
    await entry.runtime_data.require_battery().async_resume()


_TIMED = {probatio.Optional("duration"): cv.match_all}
_FORCED = _TIMED | {
    probatio.Optional(name): cv.match_all for name in ("power", "target_soc")
}

ACTIONS = (
    Action("force_charge", partial(_command, Mode.CHARGE), _FORCED),
    Action("force_discharge", partial(_command, Mode.DISCHARGE), _FORCED),
    Action("hold_battery", partial(_command, Mode.HOLD), _TIMED),
    Action("block_charging", partial(_command, Mode.BLOCK_CHARGING), _TIMED),
    Action(
        "set_battery_power",
        _setpoint,
        {probatio.Required("power"): cv.match_all, **_TIMED},
    ),
    Action("resume_normal", _resume),
)
