"""A new user's first minutes, in a real browser."""

import asyncio
import re
import shutil

from playwright.async_api import async_playwright, expect
import pytest

from tests.harness.hosts import Host
from tests.harness.steps import simulated
from tests.harness.watching import until
from tooling.home_assistant import PASSWORD, USERNAME, HomeAssistant, prepare

TIMEOUT = 60_000
# ATESS is missing: the dialog finds a word only up to index 20 of the name.
NAMES = ("Modbus Inverter", "Alpha-ESS", "alphaess", "Ingeteam", "ISMG", "Solis")
LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


@pytest.fixture
async def page(tmp_path):
    """A browser that is logged in to an empty Home Assistant."""
    chromium = shutil.which("chromium")
    assert chromium, "Install chromium. On Debian: sudo apt-get install chromium"
    prepare(tmp_path / "config")
    async with HomeAssistant(tmp_path / "config") as home, async_playwright() as driver:
        browser = await driver.chromium.launch(
            executable_path=chromium, args=[LOOPBACK_ONLY]
        )
        page = await browser.new_page(base_url=home.url, locale="en-GB")
        page.set_default_timeout(TIMEOUT)
        expect.set_options(timeout=TIMEOUT)
        await page.goto("/config/integrations/dashboard")
        await page.locator("input[name=username]").fill(USERNAME)
        await page.locator("input[name=password]").fill(PASSWORD)
        await press(page, "Log in")
        yield page
        # To see where a failed test stood.
        await page.screenshot(path=tmp_path / "last.png")
        await browser.close()


@pytest.fixture
async def host():
    host = Host()
    yield host
    await host.close()


async def press(page, name):
    await page.get_by_role("button", name=name, exact=True).click()


async def fill_in_the_address(page, host):
    await page.locator("input[name=host]").fill(host.address)
    # Home Assistant would try the real ports, and only root can hold port 502.
    if list(host.ports) != list(host.ports.values()):
        await page.get_by_role("spinbutton", name="Port").fill(str(host.ports[8899]))


async def start_adding_a_solis(page, tmp_path):
    await press(page, "Add integration")
    dialog = page.locator("dialog-add-integration")
    found = dialog.get_by_text("Modbus Inverter")
    for name in NAMES:
        await dialog.locator("input").fill("zzzzzz")
        await expect(found).to_be_hidden()
        await dialog.locator("input").fill(name)
        await expect(found).to_be_visible()
    await page.screenshot(path=tmp_path / "name.png")
    await found.click()
    await page.get_by_role("radio", name="Solis").click()
    await press(page, "Next")
    await expect(page.get_by_role("radio", name="Automatic")).to_be_checked()
    await page.screenshot(path=tmp_path / "connection.png")
    await press(page, "Next")


async def test_add_an_inverter_and_charge_its_battery(page, host, tmp_path):
    await start_adding_a_solis(page, tmp_path)
    await fill_in_the_address(page, host)
    await page.screenshot(path=tmp_path / "form.png")
    await press(page, "Submit")
    error = page.get_by_text(f"Nothing listens at {host.address}")
    await expect(error).to_contain_text("S3-WIFI-ST")
    await page.screenshot(path=tmp_path / "failure.png")

    # The stick is there now, but the inverter is not. The user gives up waiting.
    bus = await host.serve(8899, "solarman")
    await press(page, "Submit")
    await expect(page.get_by_text("Looking for the Solis")).to_be_visible()
    await until(lambda: len(bus.log) > 1, within=30)
    await page.screenshot(path=tmp_path / "progress.png")
    await press(page.locator("dialog-data-entry-flow"), "Close")
    await asyncio.sleep(3)
    asked = len(bus.log)
    await asyncio.sleep(4)
    assert (len(bus.log), host.clients) == (asked, 0)

    bus.devices.append(simulated("solis-s5"))
    await start_adding_a_solis(page, tmp_path)
    await fill_in_the_address(page, host)
    await press(page, "Submit")
    await page.get_by_role("spinbutton", name="Battery capacity").fill("10")
    await press(page, "Submit")
    await page.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()

    await page.wait_for_url("**/config/devices/device/*")
    power = page.locator("hui-sensor-entity-row").filter(has_text="Battery power")
    await expect(power).to_contain_text(re.compile(r"\s500\sW"))
    assert not bus.devices[0].writes

    mode = page.locator("hui-select-entity-row").filter(has_text="Battery mode")
    await mode.locator("ha-select").click()
    await mode.get_by_text("Charge", exact=True).click()
    await expect(power).to_contain_text(re.compile(r"-[\d,]+\sW"))
    assert bus.devices[0].house.battery < 0
