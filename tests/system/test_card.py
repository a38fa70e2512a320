"""The dashboard card, in a real browser."""

import asyncio
from datetime import UTC, datetime, timedelta
from itertools import groupby
import re
import shutil

from playwright.async_api import async_playwright, expect
import pytest

from tests.harness.watching import until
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
    now = datetime.now(UTC)
    end = datetime.fromisoformat(periods[-1]["end"])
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


def standing(card):
    return card.locator(".standing li")


async def cancel(card, text):
    row = standing(card).filter(has_text=text)
    await row.get_by_role("button", name=re.compile("^Cancel")).click()
    await expect(row).to_have_count(0)


async def check_the_commands(page, card, api, device_id, house):
    """Each control acts on the inverter, and each request ends alone."""

    async def minutes_left():
        (state,) = [s for s in await api.get("states") if "until" in s["attributes"]]
        end = datetime.fromisoformat(state["attributes"]["until"])
        return round((end - datetime.now(UTC)) / timedelta(minutes=1)), f"{end:%H:%M}"

    charge_now = card.get_by_role("button", name="Charge now")
    await charge_now.press("Enter")
    await until(lambda: house.battery < 0, within=30)
    await expect(standing(card)).to_have_count(1)
    minutes, end = await minutes_left()
    assert minutes == 60
    await expect(standing(card)).to_contain_text(re.compile(f"Charge · until .*{end}"))
    await press(card, "+1 h")
    await expect(standing(card)).not_to_contain_text(end)
    assert (await minutes_left())[0] == 120

    # The card is drawn again meanwhile, and must keep the focus.
    await charge_now.focus()
    await api.call("modbus_inverter.hold_battery", device_id=device_id, request=MARKUP)
    await expect(standing(card).last).to_contain_text(f"Named “{MARKUP}” · waiting")
    await expect(card.locator("img")).to_have_count(0)
    await page.keyboard.press("Tab")
    await page.keyboard.press("Space")
    await expect(standing(card).filter(has_text="Hold · until")).to_have_count(1)
    await until(lambda: house.battery == 0, within=30)

    await cancel(card, "on this card")
    await expect(standing(card)).to_have_count(1)
    await press(card, "Stop")
    await expect(standing(card)).to_have_count(0)
    await expect(card.get_by_role("button", name="Stop", exact=True)).to_be_disabled()


async def check_the_self_test(card):
    await press(card, "Test")
    await expect(card.get_by_role("progressbar", name="Self-test")).to_be_visible()
    await press(card, "End the test")
    await expect(card.locator("summary", has_text="Self-test")).to_contain_text(
        "Incomplete"
    )


async def charge_to(card, level, listed_as):
    await press(card, "Charge to…")
    await expect(card.get_by_label("Charge to")).to_be_focused()
    await card.get_by_label("Charge to").select_option(f"{level}")
    # Half hours are offered, so this is 12 hours away.
    await card.get_by_role("combobox", name="By").select_option(index=23)
    await press(card, "Start")
    await expect(standing(card)).to_contain_text(f"{listed_as} · {level}% by")
    await expect(card.locator(".plot .goal")).to_have_count(1)
    await cancel(card, listed_as)


async def test_from_the_picker_to_a_plan(home, page, inverter):
    bus = await inverter("tcp")
    api = home.api
    device = bus.devices[0]
    entry_id = await api.add_inverter("solis", "tcp", host=bus.host, port=bus.port)
    device_id = await api.device_id(entry_id)
    hour = datetime.now(UTC).replace(minute=0, second=0, microsecond=0)
    await publish_prices(api, hour)

    card = await add_from_picker(page)
    await expect(card).to_contain_text(re.compile(r"From battery\s*500\sW"))
    await expect(card).to_contain_text("0 of 4 done")
    link = card.get_by_role("link", name="Set")
    await expect(link).to_have_attribute("href", re.compile(f"=({entry_id})$"))

    # Saving the options reloads the entry.
    await api.set_options(entry_id, import_price_entity=PRICE, battery_capacity=10)
    await expect(card.locator(".price")).to_contain_text("£0.30")
    await press(card, "Show")
    await expect(card).to_contain_text("This plan is a preview")
    await check_a_band(page, card, await agreed_plan(card, api, device_id))
    assert not device.writes

    await card.locator("summary", has_text="Would have saved").click()
    await press(card, "Estimate from my past")
    await expect(card).to_contain_text("Too few days")
    await check_the_commands(page, card, api, device_id, device.house)
    await check_the_self_test(card)
    await charge_to(card, 80, "Charging plan")
    await press(card, "Turn on")
    await expect(card).to_contain_text("3 of 4 done")
    await charge_to(card, 70, "Goal")
    await press(card, "Off")
    await expect(card.locator(".band")).to_have_count(0)

    await home.stop()
    await home.start()
    await publish_prices(home.api, hour)
    goal = {
        "target_soc": 90,
        "ready_by": (hour + timedelta(hours=7)).isoformat(),
        "price_entity": PRICE,
        "hold": False,
    }
    charge = await home.api.call(
        "modbus_inverter.charge_cheapest", device_id=device_id, **goal
    )
    await expect(card).to_contain_text("has its own prices")
    slots = [slot | {"mode": "charge"} for slot in charge["slots"]]
    # The bands also have the time that makes up for what the house takes meanwhile.
    ((_, start, end),) = bands_in(slots)
    bands = await bands_on(card)
    assert {mode for mode, _, _ in bands} == {"charge"}
    assert any(first <= start < end <= last for _, first, last in bands)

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

    await expect(card).to_contain_text("Normalbetrieb")
    await bus.stop()
    await expect(card).to_contain_text("Der Wechselrichter antwortet nicht")
