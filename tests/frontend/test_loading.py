"""Serving the card. tests/system/test_card.py runs it in a browser."""

import logging

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.const import EVENT_COMPONENT_LOADED
from homeassistant.loader import async_get_integration
from homeassistant.setup import async_setup_component
import pytest

from tests.harness.site import DOMAIN
from tooling.paths import INTEGRATION


async def start_frontend(hass):
    """Stand in for the frontend, whose package the test environment lacks."""
    await async_get_integration(hass, "frontend")
    hass.data[DATA_EXTRA_MODULE_URL] = set()
    hass.config.components.add("frontend")
    hass.bus.async_fire(EVENT_COMPONENT_LOADED, {"component": "frontend"})
    await hass.async_block_till_done()


@pytest.mark.parametrize("frontend_first", [True, False])
async def test_pages_are_told_to_load_the_module(
    home, hass_client_no_auth, caplog, frontend_first
):
    # The access log cannot format a frozen time.
    caplog.set_level(logging.WARNING, "aiohttp.access")
    if frontend_first:
        await start_frontend(home)
    assert await async_setup_component(home, DOMAIN, {})
    await home.async_block_till_done()
    if not frontend_first:
        await start_frontend(home)

    (url,) = home.data[DATA_EXTRA_MODULE_URL]
    response = await (await hass_client_no_auth()).get(url)

    assert url.startswith("/modbus_inverter/card.js?v=")
    assert response.content_type == "text/javascript"
    assert await response.read() == (INTEGRATION / "frontend/card.js").read_bytes()
