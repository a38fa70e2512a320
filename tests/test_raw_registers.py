"""`read_registers` and `write_registers`."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from tests.harness.makes import MODELS
from tests.harness.steps import fails_with

ONE_OF_EACH_MAKE = list({make().vendor: name for name, make in MODELS.items()}.values())


async def test_reads_both_tables_with_any_access(install, hass_read_only_user):
    site = await install("solis-s5", access="read_only")
    site.device.pinned["input"].update({33200: 7, 33201: 0xFFFF})
    site.device.holding[43300] = 9
    user = Context(hass_read_only_user.id)

    assert await site.call(
        "read_registers", user, register_type="input", address=33200.0, count="2"
    ) == {"register_type": "input", "address": 33200, "values": [7, 65535]}
    assert await site.call(
        "read_registers", register_type=" Holding", address="0xA924"
    ) == {"register_type": "holding", "address": 43300, "values": [9]}
    with fails_with("refused", "exception 2"):
        await site.call("read_registers", register_type="input", address=1)


async def test_writes_once_and_the_entities_follow(install):
    site = await install("solis-s5", access="installer")

    await site.call("write_registers", address=43300, values=[-2, "0x10", 65535.0])
    await site.call("write_registers", address="43011", values=25)
    await asyncio.sleep(10)

    assert [(w.function, w.address, w.words) for w in site.device.writes] == [
        (16, 43300, (65534, 16, 65535)),
        (6, 43011, (25,)),
    ]
    assert site.values(["min_soc", "flash_writes"]) == {
        "min_soc": 25,
        "flash_writes": 2,
    }


@pytest.mark.parametrize("model", ONE_OF_EACH_MAKE)
async def test_what_is_out_of_range_is_refused_before_anything_is_sent(install, model):
    site = await install(model, access="installer")
    read = {"register_type": "holding", "address": 10, "count": 1}
    write = {"address": 10, "values": [1]}
    too_many = site.device.max_block + 1
    site.bus.log.clear()

    for change, error in (
        ({"register_type": "coil"}, "not_an_option"),
        ({"address": -1}, "bad_address"),
        ({"address": 65535, "count": 2}, "bad_address"),
        ({"address": 1.5}, "not_whole"),
        ({"address": "0xZZ"}, "not_a_number"),
        ({"address": True}, "not_a_number"),
        ({"count": 0}, "bad_count"),
        ({"count": too_many}, "bad_count"),
    ):
        with fails_with(error):
            await site.call("read_registers", **read | change)
    for change, error in (
        ({"address": 65536}, "bad_address"),
        ({"address": 65535, "values": [1, 2]}, "bad_address"),
        ({"values": []}, "bad_count"),
        ({"values": [0] * too_many}, "bad_count"),
        ({"values": [1, 65536]}, "does_not_fit"),
        ({"values": [-32769]}, "does_not_fit"),
        ({"values": [1, 2.5]}, "not_whole"),
        ({"values": [1, None]}, "not_a_number"),
        ({"values": "5,700"}, "not_a_number"),
        ({"values": "5,0"}, "not_a_number"),
        ({"values": ["nan"]}, "not_a_number"),
    ):
        with fails_with(error):
            await site.call("write_registers", **write | change)
    assert not site.bus.log


async def test_writing_needs_installer_access_and_an_administrator(
    install, hass_admin_user, hass_read_only_user
):
    site = await install("solis-s5")
    write = {"address": 43300, "values": [1]}
    admin = Context(hass_admin_user.id)

    with fails_with("needs_installer"):
        await site.call("write_registers", admin, **write)
    await site.set_options(access="installer")
    with pytest.raises(Unauthorized):
        await site.call("write_registers", Context(hass_read_only_user.id), **write)
    assert not site.device.writes

    await site.call("write_registers", admin, **write)
    assert site.device.holding[43300] == 1
