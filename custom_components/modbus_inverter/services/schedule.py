"""The inverter's own time slots."""

from typing import Any

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
import probatio

from ..inverter.control.schedule import SETTINGS
from ..inverter.errors import InvalidRequestError
from ..runtime import InverterEntry
from .action import Action, always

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
    if battery := entry.runtime_data.battery:
        await battery.async_set_schedule(wanted)
    else:
        await entry.runtime_data.inverter.set_schedule(wanted)


ACTIONS = (
    Action("get_schedule", _get, response=SupportsResponse.ONLY, only_reads=always),
    Action(
        "set_schedule",
        _set,
        {probatio.Optional(name): cv.match_all for name in _SECTIONS},
    ),
)
