"""Poll through random faults. SOAK_POLLS sets the length and SOAK_SEED the faults."""

import asyncio
import gc
import logging
import os
import random
import sys
import time

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers.storage import Store
import pytest

from simulator.bus import CONNECTIONS
from simulator.faults import Faults, faults_on
from tests.harness.makes import one_model_of_each_make
from tests.harness.steps import simulated

POLLS = int(os.environ.get("SOAK_POLLS", "150"))
SEED = int(os.environ.get("SOAK_SEED", "1"))
FAULT_RATE = 0.1
SUNS = (1200, 2500, 3900)
# Silence is all that tells that an inverter sleeps.
NO_VALUE = ("unknown", "unavailable", "asleep")
# These move by themselves, so an earlier reading is no reference for them.
RUNNING_ON = ("clock_drift", "output_time", "output_time_today")


class Witness:
    """Learns every state on a good link, and then reports any other."""

    def __init__(self, site):
        self.site = site
        self.keys = {
            e.entity_id: key for key, e in site.entities.items() if not e.disabled
        }
        self.held = {key: {site.state(key).state} for key in self.keys.values()}
        self.counters = {key: site.value(key) for key in self.held if "_energy" in key}
        self.first, self.started = dict(self.counters), time.monotonic()
        self.learning, self.checked, self.false = True, 0, []
        site.hass.bus.async_listen(EVENT_STATE_CHANGED, self.note)

    @callback
    def note(self, event):
        key, state = self.keys[event.data["entity_id"]], event.data["new_state"]
        if state is None or state.state in NO_VALUE or key in RUNNING_ON:
            return
        self.checked += not self.learning
        if key in self.counters:
            true = self.could_have_counted(key, float(state.state))
        elif true := self.learning:
            self.held[key].add(state.state)
        else:
            true = state.state in self.held[key]
        if not true:
            self.false.append((key, state.state))

    def could_have_counted(self, key, kwh):
        if isinstance(self.counters[key], str):
            self.first[key] = self.counters[key] = kwh
        most = (
            self.first[key] + 1 + max(SUNS) / 3.6e6 * (time.monotonic() - self.started)
        )
        previous, self.counters[key] = self.counters[key], kwh
        new_day = key.endswith("_today") and kwh < 0.5
        return (previous <= kwh or new_day) and kwh <= most


def memory_in_use(site, caplog):
    """Count the allocated blocks, less the logs of the simulator and the fixtures."""
    for log in (site.bus.log, site.device.reads, caplog):
        log.clear()
    Store._async_write_data.reset_mock()
    gc.collect()
    return sys.getallocatedblocks()


@pytest.mark.parametrize(
    ("model", "connection"),
    [
        *(("solis-s5", connection) for connection in CONNECTIONS),
        *((m, None) for m in one_model_of_each_make() if not m.startswith("solis")),
    ],
)
async def test_no_false_value_and_no_growth(install, model, connection, caplog):
    device = simulated(model, sun=SUNS[0], soc=50.5)
    # So large that the SOC stands still.
    device.house.capacity *= 1e6
    site = await install(device, connection)
    caplog.set_level(logging.WARNING)
    inverter, witness = site.entry.runtime_data.inverter, Witness(site)
    for sun in SUNS:
        site.house.sun = sun
        await asyncio.sleep(50)
    witness.learning = False
    faults = Faults(site.bus, faults_on(site.bus.connection), FAULT_RATE, seed=SEED)
    weather, memory, started = random.Random(SEED), [], time.monotonic()

    for poll in range(POLLS):
        last = inverter.live_read_at
        while inverter.live_read_at == last:
            assert time.monotonic() - max(last, started) < 120
            await asyncio.sleep(2.5)
        if poll % 10 == 0:
            site.house.sun = weather.choice(SUNS)
        if poll in (POLLS // 3, POLLS - 1):
            memory.append(memory_in_use(site, caplog))

    print(
        f"\n{model} {site.bus.connection}: {POLLS} polls in "
        f"{(time.monotonic() - started) / 3600:.1f} h, "
        f"{sum(faults.counts.values())} faults, {witness.checked} states checked, "
        f"{len(witness.false)} false, {memory[1] - memory[0]:+} memory blocks"
    )
    assert not witness.false
    assert witness.checked
    assert memory[1] - memory[0] < 3000
    assert not device.writes
