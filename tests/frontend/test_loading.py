"""Serving the card. tests/system/test_card.py runs it in a browser."""

from http import HTTPStatus
import logging
import shutil
from urllib.parse import urljoin

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.const import EVENT_COMPONENT_LOADED
from homeassistant.loader import async_get_integration
from homeassistant.setup import async_setup_component
import pytest

from custom_components.modbus_inverter import frontend
from tests.harness.site import DOMAIN
from tooling.paths import INTEGRATION

MODULES = INTEGRATION / "frontend/card"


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
    client = await hass_client_no_auth()

    for module in MODULES.glob("*.js"):
        response = await client.get(urljoin(url, module.name))
        assert response.content_type == "text/javascript"
        assert await response.read() == module.read_bytes()

    released = await client.get("/modbus_inverter/card.js?v=1", allow_redirects=False)
    assert released.status == HTTPStatus.FOUND
    assert released.headers["Location"].startswith(url)


async def test_a_change_of_any_module_gives_all_a_new_address(
    home, monkeypatch, tmp_path
):
    copy = shutil.copytree(MODULES, tmp_path / "card")
    monkeypatch.setattr(frontend, "_MODULES", copy)
    before = frontend._version()
    (copy / "style.js").write_text("")

    await start_frontend(home)
    assert await async_setup_component(home, DOMAIN, {})
    await home.async_block_till_done()

    (url,) = home.data[DATA_EXTRA_MODULE_URL]
    assert urljoin(url, "format.js") == f"/{DOMAIN}/{frontend._version()}/format.js"
    assert before not in url
