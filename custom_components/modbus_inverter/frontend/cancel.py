"""Let a card cancel one thing that has no name, and leave the others.

With no name, the actions end everything of their kind.
"""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
import probatio

from ..battery.controller import BATTERY_MODE
from ..battery.request import UNNAMED
from ..const import DOMAIN
from ..messages import translated_errors
from ..runtime import Runtime
from .viewer import Viewer

_CANCEL: dict[str, Callable[[Runtime], Awaitable[object]]] = {
    "command": lambda runtime: runtime.require_battery().async_withdraw(UNNAMED),
}


@websocket_api.websocket_command(
    {
        probatio.Required("type"): f"{DOMAIN}/cancel",
        probatio.Required(ATTR_DEVICE_ID): str,
        probatio.Required("kind"): probatio.In(_CANCEL),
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
        await _CANCEL[msg["kind"]](runtime)
    connection.send_result(msg["id"])
