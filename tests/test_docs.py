"""The manual's examples run, and its links lead somewhere."""

import re

from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
import pytest
import yaml

from tests.harness.blueprints import stop_automations
from tests.harness.site import DOMAIN
from tooling.paths import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
MODEL_OF_PAGE = {
    "alpha_ess": "alpha-smile-g3",
    "atess": "atess-hps",
    "ingeteam": "ingeteam-1play-tl-m",
    "ismg": "ismg",
}
PRICES = {
    "unit_of_measurement": "EUR/kWh",
    "prices": [{"start": "2027-01-12 12:00", "end": "2027-01-13 12:00", "price": 0.2}],
}
EXAMPLES = [
    pytest.param(page, text, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, text in enumerate(
        re.findall(r"```yaml\n(.*?)```", page.read_text(), re.DOTALL)
    )
]


def calls_in(tree):
    """Yield each call of our actions, in Home Assistant's form or in Predbat's."""
    if isinstance(tree, dict):
        if str(tree.get("action")).startswith(DOMAIN):
            yield tree
        elif str(tree.get("service")).startswith(DOMAIN):
            fields = {
                key: str(value).format(power=2000, target_soc=50)
                for key, value in tree.items()
                if key != "repeat"
            }
            yield {"action": fields.pop("service"), "data": fields}
        tree = list(tree.values())
    if isinstance(tree, list):
        for branch in tree:
            yield from calls_in(branch)


@pytest.mark.parametrize(("page", "text"), EXAMPLES)
async def test_yaml_example(install, page, text):
    site = await install(MODEL_OF_PAGE.get(page.stem, "solis-s6"))
    options = {"access": "installer"}
    if re.search("cheapest|battery_goal|estimate_savings", text):
        options |= {"battery_capacity": 10, "import_tariff": "0.3"}
    await site.set_options(**options)
    if "battery_goal" in text:
        await site.set("optimizer", "preview")
    hass = site.hass
    hass.states.async_set("sensor.nord_pool_se3_current_price", "0.2", PRICES)
    example = yaml.safe_load(text.replace("YOUR_INVERTER", site.device_id))
    assert isinstance(example, dict | list)

    if "triggers" in example:
        assert await async_setup_component(hass, "automation", {"automation": example})
        assert [state.state for state in hass.states.async_all("automation")] == ["on"]
        await stop_automations(hass)
    for call in calls_in(example):
        await Script(hass, cv.SCRIPT_SCHEMA(call), page.stem, "script").async_run(
            context=Context()
        )


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text()):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_in(target), link
