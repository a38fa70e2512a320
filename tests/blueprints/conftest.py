import pytest

from tests.harness.blueprints import offer_blueprints, stop_automations


@pytest.fixture(autouse=True)
async def blueprints(install, hass, tmp_path):
    offer_blueprints(hass, tmp_path)
    yield
    await stop_automations(hass)
