"""Serve the dashboard card, and have every page load it."""

from hashlib import sha256
from pathlib import Path

from aiohttp.web import HTTPFound
from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .cancel import cancel
from .past import get_past
from .subscription import subscribe_plan

_MODULES = Path(__file__).with_name("card")
_MAIN_MODULE = "card.js"


@callback
def async_setup_card(hass: HomeAssistant) -> None:
    """Offer the card's commands, and the card if there is a frontend."""
    for command in (subscribe_plan, get_past, cancel):
        websocket_api.async_register_command(hass, command)
    async_when_setup(hass, frontend.DOMAIN, _async_serve_modules)


async def _async_serve_modules(hass: HomeAssistant, _component: str) -> None:
    # Browsers keep a file for a month, and a module imports the others by their bare
    # names. So the version is in the folder's name, which all of them share.
    folder = f"/{DOMAIN}/{await hass.async_add_executor_job(_version)}"
    url = f"{folder}/{_MAIN_MODULE}"
    await hass.http.async_register_static_paths(
        [StaticPathConfig(folder, str(_MODULES))]
    )
    # A page from before an update, or a dashboard resource, may have this address.
    hass.http.register_redirect(
        f"/{DOMAIN}/{_MAIN_MODULE}", url, redirect_exc=HTTPFound
    )
    frontend.add_extra_js_url(hass, url)


def _version() -> str:
    contents = (module.read_bytes() for module in sorted(_MODULES.glob("*.js")))
    return sha256(b"".join(contents)).hexdigest()[:12]
