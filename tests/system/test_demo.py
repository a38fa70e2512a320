"""scripts/demo, as its user sees it."""

import asyncio
from contextlib import suppress
import re
import signal

import psutil
import pytest

from custom_components.modbus_inverter.inverter.vendors import VENDORS
from tooling.home_assistant import Api
from tooling.paths import ROOT


class Demo:
    def __init__(self, process):
        self.process = process
        self.output = ""

    async def says(self, pattern):
        while not (found := re.search(pattern, self.output)):
            line = await self.process.stdout.readline()
            assert line, self.output
            self.output += line.decode()
        return found


@pytest.fixture
async def demo():
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(
        ROOT / "scripts/demo", "--port=0", stdin=pipe, stdout=pipe
    )
    yield Demo(process)
    with suppress(ProcessLookupError):
        process.terminate()
    await process.wait()


@pytest.fixture
async def api(demo):
    api = Api((await demo.says(r"Open (\S+)"))[1])
    await api.log_in()
    yield api
    await api.close()


async def wait_for_movement(api, entity_id):
    seen = set()
    async with asyncio.timeout(60):
        while len(seen - {"unknown", "unavailable"}) < 2:
            seen.add(await api.state(entity_id))
            await asyncio.sleep(0.5)


async def check_the_plans(api):
    dashboard = await api.command("lovelace/config", url_path="inverter-demo")
    card = dashboard["views"][0]["sections"][0]["cards"][0]
    assert card["type"] == "custom:modbus-inverter-card"
    plan = await api.call("modbus_inverter.get_plan", device_id=card["device_id"])
    assert (plan["optimizer"], plan["has_history"]) == ("on", True)
    sun = [period["pv_power"] for period in plan["periods"]]
    assert min(sun) == 0
    assert max(sun) > 500
    assert len({period["import_price"] for period in plan["periods"]}) > 5
    assert [goal["target_soc"] for goal in plan["goals"]] == [80]
    assert plan["savings"] > 5
    past = await api.command("modbus_inverter/get_past", device_id=card["device_id"])
    assert len(past["periods"]) >= 24 * 4
    assert {"charge", "hold"} <= {period.get("mode") for period in past["periods"]}
    (forecast,) = (await api.command("energy/solar_forecast")).values()
    assert any(forecast["wh_hours"].values())
    (calendar,) = [
        s for s in await api.get("states") if "start_time" in s["attributes"]
    ]
    assert calendar["entity_id"].startswith("calendar.alpha")


async def test_it_shows_every_make_outlives_a_kill_and_stops(demo, api):
    entries = await api.command("config_entries/get", domain="modbus_inverter")
    assert len(entries) == len(VENDORS)
    entities = [await api.entity_ids(entry["entry_id"]) for entry in entries]
    # A house uses power at night too. The ISMG has no meter, and its sun never sets.
    powers = [keys.get("load_power", keys["pv_power"]) for keys in entities]
    await asyncio.gather(*(wait_for_movement(api, entity) for entity in powers))
    assert (await api.command("energy/validate"))["energy_sources"] == [[], [], []]
    assert (await api.command("repairs/list_issues"))["issues"] == []
    await check_the_plans(api)

    first = psutil.Process(int((await demo.says(r"is process (\d+)"))[1]))
    assert {socket.laddr.ip for socket in first.net_connections()} == {"127.0.0.1"}

    first.kill()
    await demo.says("has ended(?s:.*)Press Enter")
    demo.process.stdin.write(b"\n")
    second = int((await demo.says(r"is back .* process (\d+)"))[1])
    await api.log_in()
    await asyncio.gather(*(wait_for_movement(api, entity) for entity in powers))

    demo.process.send_signal(signal.SIGINT)
    assert await demo.process.wait() == 0
    assert not psutil.pid_exists(second)
