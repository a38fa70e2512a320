"""Set up every make with each release, swap in this code, and lose nothing."""

import asyncio
from datetime import UTC, datetime, timedelta
import io
import os
import shutil
import signal
import subprocess
import tarfile

import pytest

from tests.harness.watching import until
from tooling.home_assistant import HomeAssistant, prepare
from tooling.paths import INTEGRATION, ROOT

RELEASES = {"1.0": "6e1a6c2", "2.0": "7f30075"}
DOMAIN = INTEGRATION.name
CONNECTIONS = {
    "solis-rhi": "serial",
    "solis-s6": "tcp",
    "alpha-smile-g3": "tcp",
    "atess-hps": "rtu_over_tcp",
    "ingeteam-1play-tl-m": "tcp",
    "ismg": "rtu_over_tcp",
}
# The RHI and the ATESS store their commands, and the other two lease them.
CHARGING = ("atess-hps", "alpha-smile-g3")
PLANNING = ("solis-rhi", "solis-s6")
HOLDING = ("ingeteam-1play-tl-m",)
COMMANDED = CHARGING + PLANNING + HOLDING
OPTIONS = {"timeout": 7, "allow_unconfirmed_control": True, "battery_capacity": 10}
COMMAND_ATTRIBUTES = ("mode", "power", "target_soc", "until", "origin", "request")
# Release 2.0 brought the optimizer.
OPTIMIZING = "solis-s6"
PRICES = {"import_tariff": "23:00-06:00 0.10\n0.30", "export_price": 0.05}


def unpack_release(commit, folder):
    path = INTEGRATION.relative_to(ROOT)
    archive = subprocess.run(
        ["git", "-C", ROOT, "archive", commit, path], capture_output=True, check=False
    )
    assert not archive.returncode, f"Commit {commit} is missing: git fetch --unshallow"
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")


class Site:
    """One inverter, as Home Assistant's API shows it."""

    def __init__(self, home, bus):
        self.home = home
        self.bus = bus
        (self.device,) = bus.devices
        self.own_settings = self.device.settings()

    async def add(self):
        api = self.home.api
        bus = self.bus
        self.entry_id = await api.add_inverter(
            self.device.vendor, bus.connection, **bus.address
        )
        offered = await api.offered_options(self.entry_id)
        chosen = {name: OPTIONS[name] for name in offered & set(OPTIONS)}
        await api.set_options(self.entry_id, **chosen)
        self.device_id = await api.device_id(self.entry_id)
        self.entities = await api.entity_ids(self.entry_id)
        await until(self.is_read, within=180)

    async def call(self, action, **fields):
        await self.home.api.call(
            f"{DOMAIN}.{action}", device_id=self.device_id, **fields
        )

    async def state(self, key):
        return await self.home.api.get(f"states/{self.entities[key]}")

    async def is_read(self):
        return (await self.state("status"))["state"] not in ("unknown", "unavailable")

    async def is_following(self):
        return (await self.state("battery_command"))["state"] == "following"

    async def kept(self):
        """Return all that must be the same after the upgrade."""
        api = self.home.api
        report = (await api.get(f"diagnostics/config_entry/{self.entry_id}"))["data"]
        kept = {
            "options": report["options"],
            "device": await api.device_id(self.entry_id),
        }
        if "battery_command" in self.entities:
            command = (await self.state("battery_command"))["attributes"]
            kept |= {name: command.get(name) for name in COMMAND_ATTRIBUTES}
            kept["charge_target"] = (await self.state("charge_target_soc"))["state"]
            plan = (await self.state("next_charge_start"))["attributes"]
            kept["plan_target"] = plan.get("target_soc")
        if "optimizer" in self.entities:
            kept["optimizer"] = (await self.state("optimizer"))["state"]
        return kept

    async def counters(self):
        """Return the totals that have a value."""
        states = {key: await self.state(key) for key in self.entities}
        return {
            key: float(state["state"])
            for key, state in states.items()
            if state["attributes"].get("state_class") == "total_increasing"
            and state["state"] not in ("unknown", "unavailable")
        }


async def registered(api):
    return {
        (entity["unique_id"], entity["entity_id"], entity["disabled_by"])
        for entity in await api.command("config/entity_registry/list")
        if entity["platform"] == DOMAIN
    }


async def start_commands(home, sites, release):
    named = {}
    if release != "1.0":
        named = {"request": "night"}
        site = sites[OPTIMIZING]
        await home.api.set_options(site.entry_id, **PRICES)
        await until(site.is_read, within=180)
        select = site.entities["optimizer"]
        await home.api.call("select.select_option", entity_id=select, option="preview")
    now = datetime.now(UTC)
    edges = [(now + timedelta(hours=hours)).isoformat() for hours in (-1, 3, 8)]
    prices = [
        {"start": edges[0], "end": edges[1], "price": 0.1},
        {"start": edges[1], "end": edges[2], "price": 0.4},
    ]
    for model in COMMANDED:
        site = sites[model]
        target = site.entities["charge_target_soc"]
        await home.api.call("number.set_value", entity_id=target, value=93)
        if model in CHARGING:
            await site.call(
                "force_charge", power=2000, target_soc=95, duration=7200, **named
            )
        elif model in HOLDING:
            await site.call("hold_battery", duration=7200)
        else:
            await site.call(
                "charge_cheapest",
                target_soc=100,
                ready_by=edges[2],
                prices=prices,
                power=1500,
            )


# tests/release/test_stored.py has both endings of each release, in virtual time.
@pytest.mark.parametrize(
    ("release", "ending"), [("1.0", signal.SIGTERM), ("2.0", signal.SIGKILL)]
)
async def test_nothing_is_lost(inverter, tmp_path, release, ending):
    prepare(folder := tmp_path / "config", "diagnostics:", link_integration=False)
    unpack_release(RELEASES[release], folder)
    home = HomeAssistant(folder)
    sites = {
        model: Site(home, await inverter(connection, model))
        for model, connection in CONNECTIONS.items()
    }

    async with home:
        await asyncio.gather(*(site.add() for site in sites.values()))
        await start_commands(home, sites, release)
        for model in COMMANDED:
            await until(sites[model].is_following, within=180)
        # Home Assistant saves its registries ten seconds after a change.
        await asyncio.sleep(12)
        entities = await registered(home.api)
        kept = {model: await site.kept() for model, site in sites.items()}
        counters = {model: await site.counters() for model, site in sites.items()}
        os.kill(home.pid, ending)
        await home.wait()
    assert all(kept[model]["plan_target"] == 100 for model in PLANNING)
    assert all(counters.values())

    shutil.rmtree(folder / "custom_components" / DOMAIN)
    prepare(folder, "diagnostics:")

    async with home:
        for model in COMMANDED:
            await until(sites[model].is_following, within=180)
        assert await registered(home.api) >= entities
        for model, site in sites.items():
            assert await site.kept() == kept[model], model
            now = await site.counters()
            # A crash loses the energy and the flash writes of the last minutes.
            if ending == signal.SIGTERM:
                assert all(now[key] >= old for key, old in counters[model].items()), (
                    model
                )
            for key, old in counters[model].items():
                if "energy" in key:
                    assert now[key] == pytest.approx(old, abs=1.1), (model, key)
        for model in CHARGING + PLANNING:
            assert sites[model].device.house.battery < -1000, model
        for model in COMMANDED:
            await sites[model].call("resume_normal")
        repairs = (await home.api.command("repairs/list_issues"))["issues"]
        logged = await home.api.command("system_log/list")

    for model, site in sites.items():
        assert site.device.settings() == site.own_settings, model
    assert not [repair for repair in repairs if repair["domain"] == DOMAIN]
    assert not [line for line in logged if f"components.{DOMAIN}" in line["name"]]
