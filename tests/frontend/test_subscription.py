"""What a card is sent."""

import asyncio
from datetime import timedelta
from itertools import groupby

from homeassistant.auth.models import Group
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from tests.harness.charge_plan import install_planned, plan
from tests.harness.prices import PRICES, publish
from tests.harness.steps import at
from tests.harness.watching import until

HOUR = timedelta(hours=1)
DEAR_EVENING = [0.3, 0.1, 0.3, 0.3, 0.3, 0.6, 0.6, 0.6] + [0.3] * 28


class Card:
    def __init__(self, client):
        self.client = client
        self.messages = []

    async def ask(self, command, device_id, **fields):
        await self.client.send_json_auto_id(
            {"type": f"modbus_inverter/{command}", "device_id": device_id, **fields}
        )
        while (reply := await self.client.receive_json())["type"] != "result":
            self.messages.append(reply["event"])
        return reply

    async def subscribe(self, device_id):
        return await self.ask("subscribe_plan", device_id)

    async def latest(self, after=10):
        """Return the last message of those sent until some seconds from now."""
        await asyncio.sleep(after)
        await self.client.send_json_auto_id({"type": "ping"})
        while (reply := await self.client.receive_json())["type"] != "pong":
            self.messages.append(reply.get("event"))
        return self.messages[-1]


@pytest.fixture
async def site(install):
    site = await install_planned(install)
    publish(site.hass, DEAR_EVENING)
    return site


@pytest.fixture
async def card(site, hass_ws_client):
    card = Card(await hass_ws_client(site.hass))
    assert (await card.subscribe(site.device_id))["success"]
    return card


@pytest.fixture
async def guest(site, hass_ws_client, hass_read_only_access_token):
    return Card(await hass_ws_client(site.hass, hass_read_only_access_token))


async def preview(site):
    await site.set_options(import_price_entity=PRICES)
    await site.set("optimizer", "preview")


def allow(user, *entity_ids):
    policy = {"entities": {"entity_ids": {e: {"read": True} for e in entity_ids}}}
    user.groups = [Group(name="Guests", policy=policy)]
    user.invalidate_cache()


async def token_for(hass, user):
    """Make a new token. Those of the fixtures lapse after half an hour."""
    refresh_token = await hass.auth.async_create_refresh_token(user, "http://card/")
    return hass.auth.async_create_access_token(refresh_token)


def spans(message, mode):
    periods = (p for p in message["periods"] if p.get("mode") == mode)
    return [f"{p['start'][11:16]}-{p['end'][11:16]}" for p in periods]


async def test_with_no_plan_it_gets_the_entities_once(site, card):
    message = await card.latest(after=50)

    assert card.messages == [message]
    assert (message["periods"], message["charge_plan"]) == ([], None)
    assert message["entities"]["optimizer"] == site.entity_id("optimizer")
    assert message["may_switch_optimizer"]


async def test_it_follows_the_optimizer_across_reloads(site, card):
    await preview(site)

    periods = (await card.latest())["periods"]
    assert periods
    assert periods == (await site.call("get_plan"))["periods"]

    await site.hass.config_entries.async_unload(site.entry.entry_id)
    assert await card.latest() == {"loaded": False}
    await site.hass.config_entries.async_setup(site.entry.entry_id)
    assert (await card.latest())["periods"]
    await site.set("optimizer", "off")
    assert (await card.latest(after=0))["periods"] == []


async def test_it_can_subscribe_before_the_entry_is_loaded(site, guest):
    async with site.stopped():
        assert (await guest.subscribe(site.device_id))["success"]
        assert await guest.latest() == {"loaded": False}

    assert (await guest.latest())["loaded"]


async def test_a_charging_plan(site, card):
    site.house.consumption = 0
    await asyncio.sleep(6)
    # 45 % take the whole of the cheap hour.
    await plan(site, 95, "16:00", hold=False)

    message = await card.latest(after=0)

    assert message["charge_plan"]["target_soc"] == 95
    assert message["charge_plan"]["ready_by"] == at("16:00").isoformat()
    # The plan allows a tenth for losses, and the charge ends once it has the level.
    (charge,) = spans(message, "charge")
    assert "13:00-13:55" <= charge <= "13:00-14:00"
    hours = {p["start"][11:13]: p for p in message["periods"]}.values()
    assert [p["import_price"] for p in hours] == DEAR_EVENING[:4]
    assert [p["soc"] for p in hours] == [50, 95, 95, 95]

    await site.call("resume_normal")
    assert (await card.latest(after=0))["charge_plan"] is None


async def test_a_charging_plan_holds_only_where_it_cannot_buy_back_for_less(site, card):
    publish(site.hass, [0.5, 0.5, 0.1, 0.1, 0.1])
    await plan(site, 60, "17:00", hold=True)

    message = await card.latest()

    modes = [mode for mode, _ in groupby(p["mode"] for p in message["periods"])]
    assert modes == ["normal", "hold", "charge", "hold"]
    assert spans(message, "normal") == ["12:00-13:00", "13:00-14:00"]
    # The house takes 1 kW from 10 kWh, and a twentieth is lost each way.
    levels = [period["soc"] for period in message["periods"]]
    assert levels[:2] + levels[-1:] == pytest.approx([39.5, 29, 60], abs=0.6)
    assert message["charge_plan"]["energy_kwh"] == pytest.approx(3.26, abs=0.1)


async def test_a_charging_plan_keeps_only_the_optimizers_forecasts(site, card):
    await preview(site)
    await plan(site, 95, "16:00", hold=False)

    message = await card.latest()

    later = [p for p in message["periods"] if p["start"] >= at("16:00").isoformat()]
    assert len(later) > 20
    assert not any("mode" in period or "soc" in period for period in later)
    assert all(p["load_power"] > 0 for p in message["periods"])
    assert spans(message, "charge")[0].startswith("13:00")


async def test_it_follows_a_renamed_entity(site, card):
    registry = er.async_get(site.hass)
    registry.async_update_entity(site.entity_id("optimizer"), new_entity_id="select.a")

    assert (await card.latest(after=0))["entities"]["optimizer"] == "select.a"


async def test_an_inverter_with_no_battery(install, guest):
    other = await install("ismg")

    await guest.subscribe(other.device_id)

    message = await guest.latest()
    assert (message["has_battery_control"], message["periods"]) == (False, [])


async def test_an_unknown_device_is_refused(guest):
    assert (await guest.subscribe("no such id"))["error"]["code"] == "not_found"


async def test_a_user_gets_only_what_they_may_read(site, guest, hass_read_only_user):
    await preview(site)
    await plan(site, 95, "16:00")
    allow(hass_read_only_user, PRICES)
    assert (await guest.subscribe(site.device_id))["error"]["code"] == "unauthorized"

    allow(hass_read_only_user, site.entity_id("battery_soc"))
    await guest.subscribe(site.device_id)
    message = await guest.latest()
    assert (message["periods"], message["charge_plan"]) == ([], None)
    assert message["prices"] is None
    assert list(message["entities"]) == ["battery_soc"]

    allow(hass_read_only_user, *map(site.entity_id, ("charge_plan", "optimizer")))
    message = await guest.latest(after=61)
    assert message["charge_plan"]
    assert not any("load_power" in period for period in message["periods"])
    assert not message["may_switch_optimizer"]
    assert not message["may_command"]


async def test_nothing_is_sent_after_unsubscribing(site, card):
    await card.latest()
    await card.client.send_json_auto_id(
        {"type": "unsubscribe_events", "subscription": 1}
    )
    assert (await card.client.receive_json())["success"]

    await preview(site)
    await card.latest(after=61)

    assert len(card.messages) == 1


async def test_it_hears_at_once_that_the_link_is_down(site, card):
    assert (await card.latest(after=0))["link"] == "up"

    site.device.silent = True
    assert (await card.latest(after=30))["link"] == "down"

    site.device.silent = False
    assert (await card.latest(after=25))["link"] == "up"


async def test_controls_are_offered_only_where_they_can_work(install, site, card):
    message = await card.latest()
    assert (message["may_command"], message["modes"]) == (True, ["charge", "hold"])

    await site.set_options(access="read_only")
    assert not (await card.latest())["may_command"]

    # A hold of an ATESS would keep the battery from the house in a power cut.
    await card.subscribe((await install("atess-hps-tl")).device_id)
    assert (await card.latest())["modes"] == ["charge"]


async def test_a_command_with_no_name_is_cancelled_alone(site, card, guest):
    await site.call("hold_battery", request="car")
    await site.call("force_charge")

    refusal = await guest.ask("cancel", site.device_id, kind="command")
    assert refusal["error"]["code"] == "unauthorized"
    assert site.value("battery_mode") == "charge"

    assert (await card.ask("cancel", site.device_id, kind="command"))["success"]
    assert site.value("battery_mode") == "hold"


async def test_a_stop_of_export_and_a_plan_are_cancelled_alone(site, card):
    await site.call("hold_battery", request="car")
    await site.call("stop_export", request="car")
    await plan(site, 95, "16:00")

    await card.ask("cancel", site.device_id, kind="export_stop", request="car")
    assert site.value("export_stopped") == "off"
    assert (await card.latest(after=0))["charge_plan"]

    await card.ask("cancel", site.device_id, kind="plan")
    assert (await card.latest(after=0))["charge_plan"] is None
    assert site.value("battery_mode") == "hold"


async def test_the_past_has_the_commands_and_the_level(
    recorder_mock, clock, site, hass_ws_client, hass_admin_user, hass_read_only_user
):
    await until("12:05:30")
    await site.call("force_charge", power=3000, duration={"minutes": 20})
    await until("12:31")
    allow(hass_read_only_user, site.entity_id("battery_soc"))

    async def past_for(user):
        card = Card(await hass_ws_client(site.hass, await token_for(site.hass, user)))
        return (await card.ask("get_past", site.device_id))["result"]

    with clock.held():
        await async_wait_recording_done(site.hass)
        past = await past_for(hass_admin_user)
        guests = await past_for(hass_read_only_user)

    assert spans(past, "charge") == ["12:05-12:15", "12:15-12:25"]
    assert spans(past, "normal") == ["12:00-12:05", "12:25-12:30", "12:30-12:31"]
    # 1 kWh goes into 10.
    levels = [period["soc"] for period in past["periods"][-5:]]
    assert levels == pytest.approx([50, 54, 59, 59, 59], abs=1)
    assert {key for period in guests["periods"] for key in period} == {
        "start",
        "end",
        "soc",
    }


async def test_there_is_no_past_without_the_recorder(site, card):
    assert (await card.ask("get_past", site.device_id))["result"] == {"periods": []}


async def test_it_gets_the_taxed_price_while_the_optimizer_is_off(site, card):
    assert not (await card.latest())["prices"]["is_set_up"]

    await site.set_options(import_price_entity=PRICES, import_tax_factor=2)
    prices = (await card.latest())["prices"]
    assert (prices["is_set_up"], prices["import_price"]) == (True, 0.6)
    assert [period["import_price"] for period in prices["periods"][:2]] == [0.6, 0.2]

    site.hass.states.async_set(PRICES, "unavailable")
    prices = (await card.latest())["prices"]
    assert prices["price_problem"] == "unavailable"
    assert prices["prices_known_until"] == (at("12:00") + 36 * HOUR).isoformat()
