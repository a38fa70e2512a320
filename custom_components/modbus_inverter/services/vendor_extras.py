"""Actions that only some makes have."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
import probatio

from ..const import CONF_BAUDRATE, CONF_UNIT_ID
from ..entry_data import async_entries_on_bus, endpoint_of, entry_with_unit_id
from ..inverter.device import Inverter
from ..inverter.errors import InvalidRequestError
from ..inverter.model.controls import Access, Choice
from ..inverter.vendor import HasBusSettings, HasCommands, HasFaultLog
from ..messages import async_require_admin
from ..runtime import InverterEntry
from .action import Action, as_integer

_MOST_FAULT_RECORDS = 1000


def _not_supported(inverter: Inverter) -> InvalidRequestError:
    return InvalidRequestError("not_supported", model=inverter.setup.identity.model)


async def _read_fault_log(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    inverter = entry.runtime_data.inverter
    if not isinstance(vendor := inverter.vendor, HasFaultLog):
        raise _not_supported(inverter)
    limit = as_integer("limit", call.data["limit"], 1, _MOST_FAULT_RECORDS)
    if inverter.allows(Access.INSTALLER):
        # With this access, reading the log may write.
        await async_require_admin(call.hass, call.context)
    async with inverter.session(Access.READ_ONLY) as session:
        return {
            "records": [*await vendor.read_fault_log(session, inverter.setup, limit)]
        }


async def _send_command(entry: InverterEntry, call: ServiceCall) -> None:
    inverter = entry.runtime_data.inverter
    if not isinstance(vendor := inverter.vendor, HasCommands):
        raise _not_supported(inverter)
    command = vendor.command(inverter.setup, call.data["command"], call.data["values"])
    if command.access is Access.INSTALLER:
        await async_require_admin(call.hass, call.context)
    async with inverter.session(command.access) as session:
        await command.send(session)


async def _set_bus_address(entry: InverterEntry, call: ServiceCall) -> None:
    inverter = entry.runtime_data.inverter
    if not isinstance(vendor := inverter.vendor, HasBusSettings):
        raise _not_supported(inverter)
    inverter.require(Access.INSTALLER)
    if (CONF_UNIT_ID in call.data) == (CONF_BAUDRATE in call.data):
        raise InvalidRequestError("one_bus_setting")
    endpoint = endpoint_of(entry.data)
    neighbours = await async_entries_on_bus(call.hass, endpoint, besides=entry)
    if CONF_UNIT_ID in call.data:
        key = CONF_UNIT_ID
        value = as_integer(key, call.data[key], 1, inverter.vendor.highest_unit_id)
        if entry_with_unit_id(neighbours, value):
            raise InvalidRequestError("address_in_use", unit_id=value)
    else:
        key = CONF_BAUDRATE
        value = as_integer(key, call.data[key])
        Choice([str(rate) for rate in vendor.baudrates]).check(key, str(value))
        if endpoint.line is None:
            raise InvalidRequestError("baudrate_behind_gateway")
        if neighbours:
            raise InvalidRequestError("baudrate_on_shared_bus")
    if value == entry.data[key]:
        return
    async with inverter.session(Access.INSTALLER) as session:
        if key == CONF_UNIT_ID:
            await vendor.set_unit_id(session, inverter.setup, value)
        else:
            await vendor.set_baudrate(session, value)
    call.hass.config_entries.async_update_entry(entry, data={**entry.data, key: value})
    await call.hass.config_entries.async_reload(entry.entry_id)


ACTIONS = (
    Action(
        "read_fault_log",
        _read_fault_log,
        {probatio.Optional("limit", default=20): cv.match_all},
        SupportsResponse.ONLY,
    ),
    Action(
        "send_command",
        _send_command,
        {
            probatio.Required("command"): cv.string,
            probatio.Optional("values", default=dict): dict,
        },
    ),
    Action(
        "set_bus_address",
        _set_bus_address,
        {
            probatio.Optional(CONF_UNIT_ID): cv.match_all,
            probatio.Optional(CONF_BAUDRATE): cv.match_all,
        },
        admin_only=True,
    ),
)
