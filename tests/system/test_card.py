"""The dashboard card, in a real browser."""

import asyncio
from datetime import UTC, datetime, timedelta
from itertools import groupby
import re
import shutil

from playwright.async_api import async_playwright, expect
import pytest

from tooling.home_assistant import PASSWORD, USERNAME, HomeAssistant, prepare

TIMEOUT = 60_000
LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
CONFIGURATION = "homeassistant: {currency: GBP, time_zone: UTC}"
DASHBOARD = "my-home"
PRICE = "sensor.price"
# From this hour on. The battery should fill in the cheap hours, for the dear ones.
PRICES = [0.3] * 3 + [0.05] * 2 + [0.6] * 22
MARKUP = "<img src=x><b>car</b>"


@pytest.fixture
async def home(tmp_path):
    prepare(tmp_path / "config", CONFIGURATION)
    async with HomeAssistant(tmp_path / "config") as home:
        await home.api.command(
            "lovelace/dashboards/create", url_path=DASHBOARD, title="My home"
        )
        await home.api.command(
            "lovelace/config/save",
            url_path=DASHBOARD,
            config={"views": [{"type": "masonry"}]},
        )
        yield home


@pytest.fixture
async def page(home, tmp_path):
    """A browser whose user is on a 24-hour clock in UTC. A crash of the card fails."""
    chromium = shutil.which("chromium")
    assert chromium, "Install chromium. On Debian: sudo apt-get install chromium"
    async with async_playwright() as driver:
        browser = await driver.chromium.launch(
            executable_path=chromium, args=[LOOPBACK_ONLY]
        )
        page = await browser.new_page(
            base_url=home.url, locale="en-GB", timezone_id="UTC", has_touch=True
        )
        page.set_default_timeout(TIMEOUT)
        expect.set_options(timeout=TIMEOUT)
        errors = []
        page.on("pageerror", lambda error: errors.append(error.stack or ""))
        yield page
        # To see where a failed test stood.
        await page.screenshot(path=tmp_path / "last.png")
        await browser.close()
    assert not [stack for stack in errors if "/modbus_inverter/" in stack]


async def press(within, name):
    await within.get_by_role("button", name=name, exact=True).click()


async def publish_prices(api, first_hour):
    items = [
        {"start": (first_hour + timedelta(hours=hours)).isoformat(), "price": price}
        for hours, price in enumerate(PRICES)
    ]
    attributes = {"unit_of_measurement": "GBP/kWh", "prices": items}
    await api.post(f"states/{PRICE}", {"state": PRICES[0], "attributes": attributes})


async def add_from_picker(page):
    await page.goto(f"/{DASHBOARD}/0?edit=1")
    await page.locator("input[name=username]").fill(USERNAME)
    await page.locator("input[name=password]").fill(PASSWORD)
    await press(page, "Log in")
    await press(page, "Add card")
    await page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    await picker.locator("input").first.fill("Modbus Inverter")
    await picker.locator(".card", has_text="Modbus Inverter").click()
    fields = page.locator("hui-form-editor ha-selector")
    await expect(fields).to_have_count(2)
    await expect(fields.first).to_contain_text(re.compile(r"Inverter(?s:.*)Solis"))
    await press(page, "Save")
    await press(page, "Done")
    return page.locator("hui-view modbus-inverter-card")


def bands_in(periods):
    """Return the mode, start and end of each stretch that is not normal."""
    runs = ((mode, list(run)) for mode, run in groupby(periods, lambda p: p["mode"]))
    return [
        (mode, *map(datetime.fromisoformat, (run[0]["start"], run[-1]["end"])))
        for mode, run in runs
        if mode != "normal"
    ]


async def bands_on(card):
    found = await card.locator(".band").evaluate_all(
        "bands => bands.map(({dataset}) => [dataset.mode, dataset.start, dataset.end])"
    )
    return [(mode, *map(datetime.fromisoformat, times)) for mode, *times in found]


async def agreed_plan(card, api, device_id):
    """Wait until the card's bands are those of `get_plan`, which may plan again."""
    async with asyncio.timeout(TIMEOUT / 1000):
        while True:
            plan = await api.call("modbus_inverter.get_plan", device_id=device_id)
            if plan["periods"] and await bands_on(card) == bands_in(plan["periods"]):
                return plan["periods"]
            await asyncio.sleep(0.5)


async def check_a_band(page, card, periods):
    """The first charge is drawn at its time, and tells its numbers and reason."""
    period = next(period for period in periods if period["mode"] == "charge")
    start = datetime.fromisoformat(period["start"])
    dear = datetime.fromisoformat(
        next(p["start"] for p in periods if p["import_price"] == max(PRICES))
    )
    band = await card.locator(".band.charge").first.bounding_box()
    chart = card.get_by_role("slider")
    frame = await chart.bounding_box()
    now_x = (await card.locator(".marker.now").first.bounding_box())["x"]
    now, end = datetime.now(UTC), datetime.fromisoformat(periods[-1]["end"])
    share = (band["x"] - now_x) / (frame["x"] + frame["width"] - now_x)
    assert abs(now + share * (end - now) - start) < timedelta(minutes=10)

    details = card.locator(".details")
    await expect(details).to_be_hidden()
    await page.mouse.move(band["x"] + 2, band["y"] + 2)
    await expect(details).to_be_visible()
    await expect(details).to_contain_text(re.compile(f"Charge.*{start:%H:%M} –"))
    await expect(details).to_contain_text(re.compile(f"costs more from .*{dear:%H:%M}"))
    await expect(details).to_contain_text("Import£0.05")
    await page.mouse.move(0, 0)
    await expect(details).to_be_hidden()

    await page.touchscreen.tap(band["x"] + 2, band["y"] + 2)
    await expect(details).to_be_visible()
    await expect(chart).to_have_attribute("aria-valuetext", re.compile("^Charge"))
    await chart.press("End")
    await expect(details).to_contain_text("Import≈")
    await chart.press("Home")
    await expect(details).to_contain_text("Now –")
    await chart.press("Escape")
    await expect(details).to_be_hidden()


async def test_from_the_picker_to_a_plan(home, page, inverter):
    bus, api = await inverter("tcp"), home.api
    entry_id = await api.add_inverter("solis", "tcp", host=bus.host, port=bus.port)
    device_id = await api.device_id(entry_id)
    hour = datetime.now(UTC).replace(minute=0, second=0, microsecond=0)
    await publish_prices(api, hour)

    card = await add_from_picker(page)
    await expect(card).to_contain_text("Next steps")
    await expect(card).to_contain_text("From battery500\xa0W")

    # Saving the options reloads the entry.
    await api.set_options(entry_id, import_price_entity=PRICE, battery_capacity=10)
    await press(card, "Preview")
    await expect(card).to_contain_text("This plan is a preview")
    await check_a_band(page, card, await agreed_plan(card, api, device_id))
    assert not bus.devices[0].writes

    await api.call("modbus_inverter.hold_battery", device_id=device_id, request=MARKUP)
    await expect(card).to_contain_text(f"Named “{MARKUP}”")
    await expect(card.locator("img")).to_have_count(0)

    await home.stop()
    await home.start()
    await publish_prices(home.api, hour)
    deadline = (hour + timedelta(hours=7)).isoformat()
    goal = {
        "target_soc": 90,
        "ready_by": deadline,
        "price_entity": PRICE,
        "hold": False,
    }
    await home.api.call("modbus_inverter.resume_normal", device_id=device_id)
    charge = await home.api.call(
        "modbus_inverter.charge_cheapest", device_id=device_id, **goal
    )
    await expect(card).to_contain_text("Charging plan · 90%")
    slots = [slot | {"mode": "charge"} for slot in charge["slots"]]
    assert await bands_on(card) == bands_in(slots)

    await page.set_viewport_size({"width": 340, "height": 800})
    await home.api.command(
        "frontend/set_user_data",
        key="language",
        value={"language": "de", "number_format": "language", "time_format": "12"},
    )
    await expect(card).to_contain_text(
        re.compile(r"Ladeplan · 90\s% bis .*\d:00\s[AP]M")
    )
    content = card.locator(".content")
    assert await content.evaluate("box => box.scrollWidth <= box.clientWidth")
