import asyncio
from itertools import cycle

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.harness.steps import simulated


@pytest.mark.parametrize(
    "model", ["alpha-smile-g3", "alpha-storion-t10", "atess-hps", "atess-hps-tl"]
)
@pytest.mark.parametrize("during_the_check", [False, True])
async def test_a_cloud_between_two_requests_leaves_the_house_power_alone(
    install, model, during_the_check
):
    site = await install(simulated(model, sun=1200, consumption=2000))
    device, answer, countdown = site.device, site.device.answer, 0
    suns = cycle([3600, 2400, 1200])

    def answer_and_change_the_weather(pdu):
        nonlocal countdown
        if (countdown := countdown - 1) == 0:
            device.house.sun = next(suns)
        return answer(pdu)

    device.answer = answer_and_change_the_weather
    events = async_capture_events(site.hass, EVENT_STATE_CHANGED)
    for requests in range(1, 9):
        countdown = requests
        if during_the_check:
            # This change has everything read again, and the next one comes meanwhile.
            device.house.sun = next(suns)
        while countdown > 0:
            await asyncio.sleep(5)
        await asyncio.sleep(15)

    def shown(key):
        states = (event.data["new_state"] for event in events)
        return [float(s.state) for s in states if s.entity_id == site.entity_id(key)]

    assert len(shown("pv_power")) >= 8
    # The parts are rounded, by up to 100 W.
    assert all(abs(watts - 2000) <= 100 for watts in shown("load_power"))
