"""Let a card cancel one thing, and leave the others.

The actions cannot: with no name they end everything of their kind, and with a name
both the command and the stop of export that have it.
"""

from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
import probatio

from ..battery.publisher import BATTERY_MODE
from ..battery.request import Rank, RequestKey
from ..const import DOMAIN
from ..messages import translated_errors
from ..runtime import Runtime
from .viewer import Viewer


@websocket_api.websocket_command(
    {
        probatio.Required("type"): f"{DOMAIN}/cancel",
        probatio.Required(ATTR_DEVICE_ID): str,
        probatio.Required("kind"): probatio.In(
            ("command", "export_stop", "plan", "goal")
        ),
        probatio.Optional("request"): probatio.Any(str, None),
    }
)
@websocket_api.async_response
async def cancel(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Cancel it, for a user who may command the battery."""
    if (viewer := Viewer.from_message(hass, connection, msg)) is None:
        return
    if BATTERY_MODE not in viewer.controllable():
        entry_id = viewer.entry.entry_id
        raise Unauthorized(config_entry_id=entry_id, permission=POLICY_CONTROL)
    if (runtime := viewer.runtime) is None:
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "The inverter is not loaded"
        )
        return
    with translated_errors():
        await _async_cancel(runtime, msg["kind"], msg.get("request"))
    connection.send_result(msg["id"])


async def _async_cancel(runtime: Runtime, kind: str, name: str | None) -> None:
    key = RequestKey(Rank.DIRECT, name)
    match kind:
        case "command":
            await runtime.require_battery().async_withdraw(key)
        case "export_stop":
            await runtime.require_battery().async_withdraw(key.for_export_stop)
        case "plan" if runtime.plan_runner:
            await runtime.plan_runner.async_cancel()
        case "goal":
            await runtime.require_optimizer().async_clear_goals([name])
