"""Serve the dashboard card, and have every page load it."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .subscription import subscribe_plan

_MODULE = Path(__file__).with_name("card.js")
_URL = f"/{DOMAIN}/{_MODULE.name}"


@callback
def async_setup_card(hass: HomeAssistant) -> None:
    """Offer the subscription, and the card if there is a frontend."""
    websocket_api.async_register_command(hass, subscribe_plan)
    async_when_setup(hass, frontend.DOMAIN, _async_serve_module)


async def _async_serve_module(hass: HomeAssistant, _component: str) -> None:
    content = await hass.async_add_executor_job(_MODULE.read_bytes)
    await hass.http.async_register_static_paths([StaticPathConfig(_URL, str(_MODULE))])
    # Browsers keep the file for a month, so a changed one needs a new address.
    frontend.add_extra_js_url(hass, f"{_URL}?v={sha256(content).hexdigest()[:12]}")
