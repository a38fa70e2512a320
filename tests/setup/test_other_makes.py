"""Choosing the wrong make never ends in an entry, and never writes."""

import pytest

from custom_components.modbus_inverter.inverter.vendors import VENDORS
from tests.harness.flows import error_of
from tests.harness.makes import MODELS
from tests.harness.steps import simulated, submit_address


@pytest.mark.parametrize("model", MODELS)
async def test_every_other_make_refuses_it(home, serve, model):
    device = simulated(model, sun=2500)
    bus = await serve(device, connection="rtu_over_tcp")

    for unknown_addresses in ("refused", "zero"):
        if unknown_addresses == "zero":
            device.has = lambda *_: True
        for vendor in VENDORS.keys() - {device.vendor}:
            form = await submit_address(home, vendor, bus, unit_id=device.unit_id)

            case = vendor, unknown_addresses
            assert form["type"] == "form", case
            if "ismg" in (vendor, device.vendor):
                # Neither side can read the other's frames.
                assert error_of(form)[0] in ("no_reply", "bad_reply"), case
            elif form["step_id"] != "model":
                assert error_of(form)[0] == "wrong_make", case

    assert {exchange.request.pdu[0] for exchange in bus.log} <= {3, 4}
    assert device.reads or any(device.envelope)
    assert not device.writes
