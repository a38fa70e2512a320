"""Call another integration's action."""

import asyncio
from collections.abc import Mapping
from typing import Any

from homeassistant.core import HomeAssistant

from ..background import is_being_cancelled
from ..inverter.errors import InverterError
from .errors import quoted

_TIMEOUT = 30


async def async_ask(
    hass: HomeAssistant, domain: str, action: str, fields: Mapping[str, object]
) -> dict[str, Any]:
    """Return the action's response, or raise `InverterError` whatever went wrong."""
    try:
        async with asyncio.timeout(_TIMEOUT):
            reply = await hass.services.async_call(
                domain, action, dict(fields), blocking=True, return_response=True
            )
    # Integrations let their libraries' errors through, as Nord Pool does aiohttp's.
    except (Exception, asyncio.CancelledError) as error:
        if is_being_cancelled():
            raise
        raise InverterError(
            "price_action_failed",
            action=f"{domain}.{action}",
            cause=quoted(str(error) or type(error).__name__),
        ) from error
    return dict(reply or {})
