"""Both layouts of the stored faults."""

from datetime import datetime

import pytest

from simulator.makes.atess.inverter import LoggedFault
from tests.atess.units import showing, written
from tests.harness.steps import fails_with, simulated


def with_log(model, *codes):
    device = simulated(model)
    device.fault_log = [
        LoggedFault(datetime(2026, 7, day, 8, 30), code)
        for day, code in enumerate(codes, 1)
    ]
    return device


async def faults(site, **fields):
    response = await site.call("read_fault_log", **fields)
    return [record["fault"] for record in response["records"]]


async def test_the_table_is_read_with_no_write(install):
    words = dict(enumerate([0x1A07, 0x0F08, 0x1E05, 0x0200, 4001, 0xFFFE], 660))
    words |= dict(enumerate([0x1A02, 0x1E00, 0, 0x0101], 678))  # 30 February
    words |= dict(enumerate([0x1A0C, 0x1F17, 0x3B3B, 0x0402], 1002))
    site = await showing(install, "atess-hps", words)
    await site.set_options(access="read_only")

    newer, older = (await site.call("read_fault_log"))["records"]

    assert newer["time"] == "2026-12-31T23:59:59+01:00"
    assert newer["fault"] == "Stopped at the display"
    assert older == {
        "time": "2026-07-15T08:30:05+02:00",
        "fault": "No grid",
        "code": 0x0200,
        "samples": [4001, -2, *[0] * 12],
    }
    assert await faults(site, limit=1) == ["Stopped at the display"]
    assert not site.device.writes


async def test_a_pbd_names_the_records_from_its_own_tables(install):
    site = await install(with_log("atess-pbd", 0x0100, 0x0401, 0x0800))

    assert await faults(site) == [
        "Unknown (word 9 bit 0)",
        "Fan 1 fault",
        "Output overvoltage",
    ]


async def test_selecting_records_needs_installer_and_leaves_no_trace(install):
    site = await install(with_log("atess-pcs", 1, 16, 99))
    before = site.device.settings()
    with fails_with("fault_log_needs_installer"):
        await site.call("read_fault_log")
    assert not site.device.writes

    await site.set_options(access="installer")

    expected = ["Unknown (code 99)", "Inverter too hot", "Grid overvoltage"]
    assert await faults(site) == expected
    assert {address for address, _ in written(site.device)} == {343, 344, 345}
    assert site.device.settings() == before


async def test_a_selected_record_is_not_taken_for_the_table(install):
    # From 678 on, three voltages happen to read as 2 March 2009.
    words = dict(enumerate([1, 5, 0, 0, 0x1A07, 0x0F08, 0x1E05], 660))
    words |= {678: 0x0903, 679: 0x0205, 680: 0x0906}
    site = await showing(
        install, "atess-pcs", dict.fromkeys(range(725, 1020), 0) | words
    )

    with fails_with("fault_log_needs_installer"):
        await site.call("read_fault_log")


@pytest.mark.parametrize("model", ["atess-hps", "atess-hps-tl", "atess-pcs"])
async def test_an_empty_log(install, model):
    site = await install(model, access="installer")

    assert await faults(site) == []


@pytest.mark.parametrize("trouble", ["refused", "dropped", "ignored"])
async def test_neither_layout_answers(install, trouble):
    device = with_log("atess-pcs", 1)
    if trouble == "refused":
        device.refused.update((343, 660))
    elif trouble == "dropped":
        device.dropped.update((343, 344, 345))
    else:
        device.lay_over({"input": {660: 0}})
    site = await install(device, access="installer")

    with fails_with("no_fault_log"):
        await site.call("read_fault_log")
    assert not device.holding[343]
