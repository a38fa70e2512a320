"""Fetch diagnostics as a user does."""

from aiohttp.test_utils import make_mocked_request
from homeassistant.components.diagnostics import DownloadDiagnosticsView
from homeassistant.components.http import KEY_HASS, KEY_HASS_USER
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockUser


async def download(site):
    """Return the text of the file, with Home Assistant's wrapper around our part."""
    hass = site.hass
    assert await async_setup_component(hass, "diagnostics", {})
    await hass.async_block_till_done()
    request = make_mocked_request("GET", "/", app={KEY_HASS: hass})
    request[KEY_HASS_USER] = MockUser(is_owner=True)
    view = DownloadDiagnosticsView()
    response = await view.get(request, "config_entry", site.entry.entry_id)
    assert response.status == 200
    return response.body.decode()
