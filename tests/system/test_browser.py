"""A new user's first minutes, in a real browser."""

import re
import shutil

from playwright.async_api import async_playwright, expect
import pytest

from tooling.home_assistant import PASSWORD, USERNAME, HomeAssistant, free_port, prepare

TIMEOUT = 60_000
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


async def press(page, name):
    await page.get_by_role("button", name=name, exact=True).click()


async def test_add_an_inverter_and_charge_its_battery(page, inverter):
    bus = await inverter("tcp")
    wrong_port = free_port()

    await press(page, "Add integration")
    await page.locator("dialog-add-integration input").fill("Modbus Inverter")
    await page.locator("dialog-add-integration").get_by_text("Modbus Inverter").click()
    await page.get_by_role("radio", name="Solis").click()
    await press(page, "Next")
    await page.get_by_role("radio", name="Modbus TCP").click()
    await press(page, "Next")
    port = page.get_by_role("spinbutton", name="Port")
    await page.locator("input[name=host]").fill(bus.host)
    await port.fill(str(wrong_port))
    await press(page, "Submit")
    error = page.get_by_text(f"Cannot connect to {bus.host}:{wrong_port}")
    await expect(error).to_be_visible()

    await port.fill(str(bus.port))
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
