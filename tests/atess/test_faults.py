"""States and fault words. On the wire, bit 0 of a fault word is 0x0100."""

import asyncio

import pytest

from tests.atess.units import showing
from tests.harness.steps import simulated

HEALTH = ["status", "problem", "active_faults"]
CASES = {
    "atess-hps": [
        ({180: 3, 185: 0x0200, 190: 4}, "stopped", "off", "none"),
        ({180: 3, 185: 0x0400}, "stopped", "off", "none"),
        ({180: 3, 185: 0x0002}, "fault", "on", "GFDI Hall sensor fault"),
        ({180: 3, 185: 0x0100}, "fault", "on", "Emergency stop"),
        ({180: 3, 185: 0x0200, 182: 0x8000}, "fault", "on", "Fire alarm"),
        ({180: 4, 185: 0x0200}, "fault", "on", "none"),
        ({180: 3}, "fault", "on", "none"),
        ({182: 0x0200}, "running", "on", "CAN B communication lost"),
        ({180: 5, 183: 0x0020}, "off_grid", "on", "AC undervoltage L1–L2"),
        ({187: 0x0080}, "running", "off", "Bypass underfrequency"),
        ({188: 0x4000}, "running", "off", "Meter communication warning"),
        ({181: 0x0002}, "running", "on", "Unknown (word 1 bit 9)"),
        ({178: 0x0800}, "running", "off", "BMS alarm 2: level low"),
        ({179: 0x0020}, "running", "on", "BMS protection: cell voltage high"),
        ({180: 0}, "standby", "off", "none"),
        ({180: 1}, "starting", "off", "none"),
        ({180: 6, 194: 0xFFFF, 207: 0xFFFF}, "running", "off", "none"),
    ],
    "atess-pcs": [
        ({182: 0x0200}, "running", "on", "Bypass cabinet communication lost"),
    ],
    "atess-hps-tl": [
        ({193: 3, 198: 0x0400, 180: 2}, "stopped", "off", "none"),
        ({193: 4, 194: 0x0040}, "fault", "on", "Battery polarity reversed"),
        ({193: 3, 198: 0x4000}, "fault", "on", "Overload L2"),
        ({199: 0x0200}, "running", "off", "BMS warning"),
        ({201: 0x0080}, "running", "on", "Meter communication lost"),
    ],
    "atess-pbd": [
        ({206: 3, 210: 0x0002}, "stopped", "off", "none"),
        ({206: 3, 210: 0x0200}, "fault", "on", "Output module too hot"),
        ({206: 3, 209: 0x0100}, "fault", "on", "DC bus overvoltage (peak)"),
        ({211: 0x0800}, "running", "off", "Fan 3 fault"),
        ({206: 3, 212: 0x0020}, "fault", "on", "PV inductor 5 overcurrent (trip)"),
    ],
}


@pytest.mark.parametrize("model", CASES)
async def test_each_family_has_its_own_tables(install, model):
    site = await install(model)

    for words, *expected in CASES[model]:
        site.device.pinned["input"] = words
        await asyncio.sleep(6)
        assert [site.value(key) for key in HEALTH] == expected, words


async def test_an_unlisted_state_shows_its_number(install):
    site = await showing(install, "atess-hps-tl", {193: 12})

    assert site.value("status") == "unknown"
    assert site.state("status").attributes["code"] == 12
    assert site.value("battery_soc") == 50


async def test_the_ninth_word_is_optional(install):
    newer = await showing(install, "atess-hps", {428: 0x0001})
    device = simulated("atess-pcs")
    device.refused.update(range(420, 445))
    older = await install(device)

    assert newer.value("active_faults") == "More faults than parallel redundancy"
    assert [older.value(key) for key in HEALTH] == ["running", "off", "none"]


@pytest.mark.parametrize("model", ["atess-hps-tl", "atess-pbd"])
async def test_switching_off_and_on_raises_no_alarm(install, model):
    site = await install(simulated(model, sun=3000))
    since = site.state("problem").last_changed

    await site.set("running", False)
    await asyncio.sleep(6)
    assert (site.value("status"), site.house.pv) == ("stopped", 0)
    await site.set("running", True)
    await asyncio.sleep(6)

    assert site.value("status") == "running"
    assert site.state("problem").last_changed == since
