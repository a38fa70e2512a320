"""The feed-in limit under a command, on firmware that keeps it and that drops it."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery, reasons

from .units import B3, G3, T10, show


async def limited_site(install, model, percent=0, *, drops, sun=7000, **options):
    """A 1 kW house with a full battery, so that surplus sun has nowhere to go."""
    site = await install_battery(install, model, soc=100, **options)
    await site.set("export_limit_percent", percent)
    site.device.drops_export_limit = drops
    site.house.sun = sun
    await asyncio.sleep(10)
    return site


@pytest.mark.parametrize("model", [G3, T10])
async def test_a_hold_that_drops_the_limit_is_ended(install, model):
    site = await limited_site(install, model, drops=True)

    await site.call("hold_battery")
    assert site.house.grid == about(-6000)
    await asyncio.sleep(120)

    assert reasons(site) == ["export_limit"]
    assert site.house.grid > -500
    await asyncio.sleep(400)
    assert site.repairs == {"export_over_limit"}


@pytest.mark.parametrize(
    ("model", "drops"),
    [(G3, False), (T10, False), (B3, False), (B3, True)],
)
async def test_a_hold_stays_where_the_unit_adds_no_export(install, model, drops):
    """A fifth of the G3's PV, and all of the B3's, is on another inverter."""
    site = await limited_site(install, model, drops=drops)

    await site.call("hold_battery")
    await asyncio.sleep(300)

    assert site.house.grid == about({G3: -400, T10: 0, B3: -6000}[model])
    assert site.value("battery_command") == "following"
    assert not reasons(site)
    assert not site.repairs


async def test_an_unmetered_inverter_ends_one_command_at_most(install):
    site = await limited_site(install, T10, drops=False)
    show(site.device, {0x0006: [-1, -3000]})

    for _ in range(3):
        await site.call("hold_battery")
        await asyncio.sleep(300)

    assert reasons(site).count("export_limit") <= 1
    assert site.value("battery_command") == "following"
    assert not site.repairs


@pytest.mark.parametrize(
    ("model", "options", "power", "ended"),
    [
        (G3, {}, 3400, []),
        (G3, {}, 4500, ["export_limit"]),
        (G3, {"rated_power": 10_000}, 4500, []),
        (T10, {"rated_power": 5000}, 4500, ["export_limit"]),
        (T10, {}, 4500, []),
    ],
)
async def test_a_percentage_is_of_the_pv_size_or_the_rating(
    install, model, options, power, ended
):
    site = await limited_site(install, model, 50, drops=True, sun=0, **options)

    await site.call("force_discharge", power=power)
    await asyncio.sleep(120)

    assert reasons(site) == ended


async def test_a_discharge_that_the_limit_holds_back_is_limited(install):
    site = await limited_site(install, G3, drops=False, sun=0)

    await site.call("force_discharge", power=5000)
    await asyncio.sleep(120)

    assert site.house.battery == about(1000)
    assert site.value("battery_command") == "limited"
