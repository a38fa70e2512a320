"""Well-formed replies that are false, on one model of each make."""

import asyncio

import pytest

from simulator.faults import Faults, misreporting
from tests.harness.battery import install_battery, reasons
from tests.harness.makes import a_power_of, one_model_of_each_make
from tests.harness.steps import fails_with, simulated
from tests.harness.watching import history, numbers_in, until

NO_VALUE = {"unknown", "unavailable"}
each_make = pytest.mark.parametrize("model", one_model_of_each_make())
each_battery = pytest.mark.parametrize("model", one_model_of_each_make(battery=True))


def measurements(site):
    """Return the values of the enabled sensors that have a unit and are not zero."""
    keys = [
        k for k, e in site.entities.items() if e.unit_of_measurement and not e.disabled
    ]
    values = site.values(keys)
    return {
        key: value
        for key, value in values.items()
        if isinstance(value, float) and value and key != "clock_drift"
    }


@each_make
async def test_zeros_are_never_published(install, model):
    site = await install(simulated(model, sun=2500))
    await asyncio.sleep(60)
    states = {key: history(site, key) for key in measurements(site)}

    seen = set()

    def first_time(request):
        is_new = request.pdu not in seen
        seen.add(request.pdu)
        return is_new

    Faults(site.bus, ["zeros"], only=first_time)
    await asyncio.sleep(200)
    faults = Faults(site.bus, ["zeros"])
    await asyncio.sleep(200)
    assert site.value(a_power_of(site)) in NO_VALUE
    faults.rate = 0
    await asyncio.sleep(70)

    assert not [key for key in states if 0 in states[key]]
    assert set(measurements(site)) >= set(states)


async def test_zeros_from_firmware_that_still_tells_its_serial_are_unknown(install):
    site = await install(simulated("solis-s5", sun=2500))
    states = {key: history(site, key) for key in measurements(site)}

    for seconds in (21, 200):
        faults = Faults(site.bus, ["zeros"], only=lambda r: r.pdu[1:3] != b"\x80\xec")
        await asyncio.sleep(seconds)
        assert site.value("pv_power") == site.value("battery_soc") == "unknown"
        faults.rate = 0
        await asyncio.sleep(200)

    assert not [key for key in states if 0 in states[key]]
    assert set(measurements(site)) >= set(states)


async def test_zeros_in_a_block_that_is_read_in_parts_are_doubted(install):
    site = await install("solis-s5")
    states = history(site, "grid_voltage")

    def starts_at(*addresses):
        return lambda request: int.from_bytes(request.pdu[1:3]) in addresses

    lost = Faults(site.bus, ["lost"], times=1, only=starts_at(33057))
    await until(lambda: lost.counts["lost"], within=6)
    zeros = Faults(site.bus, ["zeros"], times=2, only=starts_at(33073))
    await asyncio.sleep(30)

    assert zeros.counts["zeros"] == 2
    assert states == ["unknown", 230]


async def test_zeros_that_are_true_are_published(install):
    site = await install("solis-s6")
    await site.enable("meter_power_l1")
    site.house.battery_limit = 0
    await asyncio.sleep(50)
    assert site.value("meter_power_l1") == round(500 / 3)

    site.device.pinned["input"] = dict.fromkeys(range(33250, 33283), 0)
    site.device.holding.put(43117, 0, 0)

    await until(lambda: site.value("max_charge_current") == 0, within=190)
    assert site.value("meter_power_l1") == 0


async def test_a_false_zero_does_not_clear_the_other_bits_of_a_setting(install):
    site = await install("solis-s5")
    assert site.device.holding[43110] == 0b100001

    Faults(site.bus, ["zeros"], times=1)
    await site.set("battery_reserve", True)

    assert site.device.holding[43110] == 0b110001


async def test_a_marker_for_a_missing_probe_is_unknown(install):
    site = await install("solis-s5")
    await site.enable("battery_probe_temperature")

    assert site.value("battery_probe_temperature") == "unknown"
    site.device.pinned["input"][33096] = 215
    await until(lambda: site.value("battery_probe_temperature") == 21.5, within=60)


@each_make
async def test_a_false_counter_is_never_published(install, model):
    site = await install(simulated(model, sun=2500), scan_interval=30)
    await asyncio.sleep(60)
    counters = [key for key in measurements(site) if key.endswith("_energy")]
    first = site.values(counters)
    states = {key: history(site, key) for key in counters}

    for factor, leap in ((0, 0), (0.5, 0), (1, 6553.6)):
        false = {flow: factor * kwh + leap for flow, kwh in site.house.totals.items()}
        with misreporting(site.device, totals=false):
            await asyncio.sleep(200)
        await asyncio.sleep(60)

    assert counters
    for key in counters:
        published = [first[key], *numbers_in(states[key]), site.value(key)]
        assert published == sorted(published)
        assert published[-1] < first[key] + 2


@each_battery
async def test_a_false_soc_and_zeros_end_no_command(install, model):
    site = await install_battery(install, model)
    socs = history(site, "battery_soc")

    for action, target, false in (("charge", 90, 100), ("discharge", 20, 0)):
        if action not in site.device.battery_modes:
            continue
        await site.call(f"force_{action}", power=site.unit, target_soc=target)
        site.ended.clear()
        with misreporting(site.device, soc=false):
            await asyncio.sleep(420)
            assert site.value("battery_soc") == "unknown"
        await asyncio.sleep(20)
        faults = Faults(site.bus, ["zeros"])
        await asyncio.sleep(150)
        faults.rate = 0
        await asyncio.sleep(60)

        assert not reasons(site)
        assert site.value("battery_mode") == action
        assert (site.house.battery > 0) == (action == "discharge")
    assert all(40 < soc < 65 for soc in numbers_in(socs))


async def test_a_real_recalibration_of_the_soc_is_accepted(install):
    site = await install(simulated("solis-s5", sun=2500, soc=88))

    site.house.soc = 100
    await asyncio.sleep(10)
    assert site.value("battery_soc") == "unknown"

    await until(lambda: site.value("battery_soc") == 100, within=310)


def stranger_for(site, model):
    stranger = simulated(model, sun=1300, soc=77, serial="9876543210")
    stranger.house.totals = dict.fromkeys(stranger.house.totals, 9000)
    stranger.unit_id = site.device.unit_id
    return stranger


@each_make
async def test_another_inverter_is_neither_read_nor_written(install, model):
    site = await install(simulated(model, sun=2500), access="installer")
    states, own = history(site, a_power_of(site)), site.value(a_power_of(site))
    # Without a serial number, only another kind of inverter can be told apart.
    stranger = stranger_for(site, model if site.entry.unique_id else "solis-s5")

    await site.bus.stop()
    site.bus.devices[0] = stranger
    await site.bus.start()
    await asyncio.sleep(40)
    with fails_with("wrong_device"):
        await site.call("write_registers", address=1, values=[1])
    await site.restart()
    await asyncio.sleep(40)
    assert site.value(a_power_of(site)) == "unavailable"
    await until(lambda: "wrong_device" in site.repairs, within=300)

    site.bus.devices[0] = site.device
    await until(lambda: site.value(a_power_of(site)) == own, within=60)
    assert set(numbers_in(states)) == {own}
    assert not stranger.writes


async def test_a_swap_with_no_break_in_the_link_is_caught_by_the_counters(install):
    site = await install(simulated("solis-s5", sun=2500), "serial")
    states = history(site, "pv_energy")

    site.bus.devices[0] = stranger_for(site, "solis-s5")
    await asyncio.sleep(60)

    assert site.value("pv_power") == "unavailable"
    await asyncio.sleep(1500)
    assert set(states) <= NO_VALUE
