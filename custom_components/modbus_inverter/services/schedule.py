"""The inverter's own time slots."""

from contextlib import nullcontext
from typing import Any

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
import probatio

from ..inverter.control.schedule import SETTINGS
from ..inverter.errors import InvalidRequestError
from ..runtime import InverterEntry
from .action import Action

_SECTIONS = ("slots", "seasons", SETTINGS)


def _has_its_shape(section: str, content: Any) -> bool:
    if section == SETTINGS:
        return isinstance(content, dict)
    return isinstance(content, list) and all(isinstance(row, dict) for row in content)


async def _get(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    return await entry.runtime_data.inverter.get_schedule()


async def _set(entry: InverterEntry, call: ServiceCall) -> None:
    wanted = {key: value for key, value in call.data.items() if key != ATTR_DEVICE_ID}
    for section, content in wanted.items():
        if not _has_its_shape(section, content):
            raise InvalidRequestError("bad_schedule_shape", section=section)
    inverter, battery = entry.runtime_data.inverter, entry.runtime_data.battery
    async with battery.lock if battery else nullcontext():
        # Undoing the command would mix its saved slots into the new ones.
        if battery and battery.journal.undo.touches(inverter.schedule_addresses()):
            raise InvalidRequestError("command_uses_schedule")
        await inverter.set_schedule(wanted)


ACTIONS = (
    Action("get_schedule", _get, response=SupportsResponse.ONLY),
    Action(
        "set_schedule",
        _set,
        {probatio.Optional(name): cv.match_all for name in _SECTIONS},
    ),
)
