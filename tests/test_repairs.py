"""Each repair comes when its trouble lasts, and goes by itself."""

import asyncio
from itertools import count

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import issue_registry as ir
import pytest

from tests.harness.steps import STRINGS, simulated

MINUTE = 60
HOUR = 3600


def text_of(site):
    """Return the one repair as it is shown."""
    (issue,) = ir.async_get(site.hass).issues.values()
    texts = STRINGS["issues"][issue.translation_key]
    whole = f"{texts['title']}\n{texts['description']}"
    return whole.format(**issue.translation_placeholders)


def lose_replies(bus, every):
    numbers = count(1)
    bus.tamper = lambda request, reply: (
        [(0, reply.encode())] if reply and next(numbers) % every else []
    )


async def test_a_link_that_often_fails(install):
    site = await install("solis-s5")
    faithful = site.bus.tamper
    lose_replies(site.bus, every=7)
    await asyncio.sleep(8 * MINUTE)
    assert not site.repairs
    await asyncio.sleep(12 * MINUTE)
    assert site.repairs == {"bad_link"}
    assert "second master" in text_of(site)

    site.bus.tamper = faithful
    await asyncio.sleep(20 * MINUTE)
    assert site.repairs == {"bad_link"}
    await asyncio.sleep(20 * MINUTE)
    assert not site.repairs


async def test_a_gateway_that_another_client_keeps_taking(install):
    site = await install("solis-s5")
    for _ in range(45):
        await site.bus.stop()
        await asyncio.sleep(10)
        await site.bus.start()
        await asyncio.sleep(30)
    assert site.repairs == {"bad_link"}


async def test_a_rare_loss_and_a_long_outage_are_no_bad_link(install):
    site = await install("solis-s5")
    lose_replies(site.bus, every=100)
    await asyncio.sleep(20 * MINUTE)
    site.device.silent = True
    await asyncio.sleep(HOUR)
    assert not site.repairs


async def test_a_flickering_dusk_and_the_night_are_no_bad_link(install):
    site = await install(simulated("ismg", sun=100))
    for _ in range(15):
        for sun in (100, 0):
            site.house.sun = sun
            await asyncio.sleep(12)
    await asyncio.sleep(HOUR)
    assert site.value("status") == "asleep"
    assert not site.repairs


async def test_registers_that_are_met_with_silence_are_no_bad_link(install):
    site = await install(simulated("ismg", sun=2000), scan_interval=60)
    site.device.ignored.add(0xD9)
    await asyncio.sleep(HOUR)
    assert site.value("pv_energy_today") == "unavailable"
    assert not site.repairs


async def swap_in(site, device):
    await site.bus.stop()
    site.bus.devices = [device]
    await site.bus.start()
    await asyncio.sleep(2 * MINUTE)


async def test_another_inverter_at_the_address(install):
    site = await install("solis-s5")
    await swap_in(site, stranger := simulated("solis-s5", serial="1234567890123456"))
    assert site.repairs == {"wrong_device"}
    assert "unit ID 1 " in text_of(site)

    stranger.silent = True
    await asyncio.sleep(2 * MINUTE)
    assert site.repairs == {"wrong_device"}
    await swap_in(site, site.device)
    assert not site.repairs


@pytest.mark.parametrize("offset", [-HOUR, 7 * MINUTE])
async def test_a_wrong_clock_is_shown_and_never_set_unasked(install, offset):
    site = await install("solis-s5", scan_interval=60)
    site.device.clock_offset = 4 * MINUTE
    await asyncio.sleep(20 * MINUTE)
    assert not site.repairs

    site.device.clock_offset = offset
    await asyncio.sleep(20 * MINUTE)
    assert f"by {abs(offset) // MINUTE} minutes" in text_of(site)
    assert not site.device.writes

    await site.set("sync_clock")
    await asyncio.sleep(4 * MINUTE)
    assert not site.repairs


async def test_many_flash_writes_are_shown_until_a_quiet_day_has_passed(install):
    site = await install("solis-s5", scan_interval=300)
    for number in range(200):
        await site.set("max_charge_current", 40 + number % 2)
    await asyncio.sleep(2 * MINUTE)
    assert not site.repairs

    await site.set("max_charge_current", 50)
    await asyncio.sleep(2 * MINUTE)
    assert "201 times" in text_of(site)

    await site.bus.stop()
    await asyncio.sleep(24 * HOUR)
    assert site.repairs == {"many_flash_writes", "unreachable"}
    await asyncio.sleep(13 * HOUR)
    assert site.repairs == {"unreachable"}


@pytest.mark.parametrize("leaving", ["removed", "disabled"])
async def test_a_repair_outlasts_a_reload_but_not_its_entry(home, install, leaving):
    site = await install("solis-s5")
    entry_id = site.entry.entry_id
    home.config_entries.async_update_entry(site.entry, title="[Roof](//example.com)")
    await swap_in(site, simulated("solis-s5", serial="1234567890123456"))
    assert r"\[Roof\]" in text_of(site)
    (issue,) = ir.async_get(home).issues.values()
    ir.async_ignore_issue(home, issue.domain, issue.issue_id, ignore=True)

    await site.reload()
    assert [i for i in ir.async_get(home).issues.values() if i.dismissed_version]

    if leaving == "removed":
        await home.config_entries.async_remove(entry_id)
    else:
        await home.config_entries.async_set_disabled_by(
            entry_id, ConfigEntryDisabler.USER
        )
    assert not site.repairs


@pytest.mark.parametrize(
    ("model", "table", "addresses"),
    [
        ("solis-s5", "input", range(33022, 33028)),
        ("alpha-smile-g3", "holding", range(0x0740, 0x0743)),
        ("atess-hps", "holding", range(130, 133)),
        ("ingeteam-1play-tl-m", "input", range(6)),
    ],
)
async def test_a_clock_of_all_zeros_is_wrong(install, model, table, addresses):
    site = await install(model, scan_interval=300)

    site.device.pinned[table] |= dict.fromkeys(addresses, 0)
    await asyncio.sleep(17 * MINUTE)

    assert site.repairs == {"clock_drift"}
    assert "never set" in text_of(site)


async def test_a_start_with_the_gateway_off_says_so(install, caplog):
    site = await install("solis-s5", scan_interval=300)
    address = f"127.0.0.1:{site.bus.address['port']}"
    async with site.stopped():
        await site.bus.stop()
        caplog.clear()

    await asyncio.sleep(10 * MINUTE)
    assert not site.repairs
    await asyncio.sleep(11 * MINUTE)
    (line,) = (r for r in caplog.records if r.levelname in ("WARNING", "ERROR"))
    assert address in line.getMessage()
    assert address in text_of(site)
    assert "Reconfigure" in text_of(site)

    await site.bus.start()
    await asyncio.sleep(2 * MINUTE)
    assert not site.repairs

    site.device.silent = True
    await asyncio.sleep(1.5 * HOUR)
    assert site.repairs == {"unreachable"}
