"""Raw register access."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
import probatio

from ..inverter.link import Table
from ..inverter.model.controls import Choice
from ..runtime import InverterEntry
from .action import Action, always, as_integer


async def _read(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    typed = call.data["register_type"].strip().lower()
    table = Choice(tuple(Table)).check("register_type", typed)
    address = as_integer("address", call.data["address"])
    count = as_integer("count", call.data["count"])
    inverter = entry.runtime_data.inverter
    words = await inverter.read_registers(Table(table), address, count)
    return {"register_type": table, "address": address, "values": [*words]}


async def _write(entry: InverterEntry, call: ServiceCall) -> None:
    address = as_integer("address", call.data["address"])
    values = [as_integer("values", value) for value in call.data["values"]]
    await entry.runtime_data.inverter.write_registers(address, values)


ACTIONS = (
    Action(
        "read_registers",
        _read,
        {
            probatio.Required("register_type"): cv.string,
            probatio.Required("address"): cv.match_all,
            probatio.Optional("count", default=1): cv.match_all,
        },
        SupportsResponse.ONLY,
        only_reads=always,
    ),
    Action(
        "write_registers",
        _write,
        {
            probatio.Required("address"): cv.match_all,
            # Text is not split at commas: "5,700" would write two registers.
            probatio.Required("values"): cv.ensure_list,
        },
        admin_only=True,
    ),
)
