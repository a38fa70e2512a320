"""Under any mix of commands and outages, the battery follows the manual's table."""

import asyncio
from dataclasses import dataclass, field
from datetime import timedelta
import math
import random
import time

from homeassistant.util import dt as dt_util

from tests.harness.battery import about, install_battery, models_with
from tests.harness.options import offered

NAMES = ["car", "night", "planner"]
RESTRICTIONS = ("hold", "block_charging")
STEPS = 14


@dataclass
class Wish:
    mode: str
    units: int = 0
    """The battery power, in multiples of the house's load."""
    ends: float = math.inf
    after_charge: bool = False


@dataclass
class Table:
    """“Who has the battery”, written from the manual and not from the code."""

    can_rest: bool
    unnamed: Wish | None = None
    named: dict[str, Wish] = field(default_factory=dict)
    plan: Wish | None = None

    def give(self, name, wish):
        if name is None:
            self.unnamed = wish
            self.plan = None
            return
        old = self.named.get(name)
        if old and self.is_forced(old) != self.is_forced(wish):
            del self.named[name]
        self.named[name] = wish

    def is_forced(self, wish):
        return wish.after_charge or wish.mode not in RESTRICTIONS

    def resume(self, name):
        if name is None:
            self.unnamed = None
            self.named = {}
            self.plan = None
        self.named.pop(name, None)

    def expected(self):
        now = time.time()
        self.named = {name: w for name, w in self.named.items() if w.ends > now}
        if self.unnamed and self.unnamed.ends > now:
            return self.unnamed
        forced = []
        for wish in self.named.values():
            if wish.after_charge:
                forced = [older for older in forced if older.mode != "discharge"]
            elif wish.mode not in RESTRICTIONS:
                forced.append(wish)
        if forced:
            return forced[-1]
        modes = {wish.mode for wish in self.named.values()}
        if modes >= set(RESTRICTIONS):
            return Wish("idle" if self.can_rest else "hold")
        if "block_charging" in modes:
            return Wish("block_charging", 1)
        return self.plan or (Wish("hold") if "hold" in modes else Wish("normal", 1))

    def is_changing(self):
        wishes = filter(None, [self.unnamed, *self.named.values()])
        return any(-25 < wish.ends - time.time() < 5 for wish in wishes)


def commands_of(site):
    """List what the model can be told, each as an action, its fields and its effect."""
    unit = site.unit
    modes = site.device.battery_modes
    met = {"target_soc": 20, "then_hold": True}
    commands = [
        ("charge", "force_charge", {"power": 2 * unit}, Wish("charge", -2)),
        ("hold", "force_charge", met, Wish("hold", after_charge=True)),
        ("discharge", "force_discharge", {"power": 2 * unit}, Wish("discharge", 2)),
        ("setpoint", "set_battery_power", {"power": -3 * unit}, Wish("charge", -3)),
        ("setpoint", "set_battery_power", {"power": 0}, Wish("idle")),
        ("hold", "hold_battery", {}, Wish("hold")),
        ("block_charging", "block_charging", {}, Wish("block_charging", 1)),
    ]
    return [command for needed, *command in commands if needed in modes]


async def give_command(site, table, chance, name):
    action, fields, effect = chance.choice(commands_of(site))
    duration = chance.choice([None, None, 90, 300])
    ends = time.time() + duration if duration else math.inf
    await site.call(action, **fields, duration=duration, request=name)
    table.give(name, Wish(effect.mode, effect.units, ends, effect.after_charge))


async def make_plan(site, table):
    """Plan more than there is time for, so that it charges throughout."""
    start = dt_util.utcnow()
    end = dt_util.utcnow() + timedelta(hours=1)
    await site.call(
        "charge_cheapest",
        target_soc=100,
        ready_by=end.isoformat(),
        power=site.unit,
        prices=[{"start": start.isoformat(), "end": end.isoformat(), "price": 0.1}],
    )
    table.unnamed = None
    table.plan = Wish("charge", -1)


async def take_step(site, table, chance):
    step = chance.choices(
        ["named", "unnamed", "resume", "plan", "restart", "outage"], [7, 1, 3, 2, 2, 2]
    )[0]
    if step in ("named", "unnamed"):
        name = chance.choice(NAMES) if step == "named" else None
        await give_command(site, table, chance, name)
    elif step == "resume":
        name = chance.choice([*NAMES, *NAMES, None])
        await site.call("resume_normal", request=name)
        table.resume(name)
    elif step == "plan":
        await make_plan(site, table)
    elif step == "restart":
        await chance.choice([site.crash, site.restart, site.reload])()
        await asyncio.sleep(20)
    else:
        site.device.silent = True
        await asyncio.sleep(chance.choice([0, 40]))
        await give_command(site, table, chance, chance.choice(NAMES))
        await asyncio.sleep(chance.choice([10, 200]))
        site.device.silent = False
        await asyncio.sleep(70)
    return step


@models_with("charge", "hold")
async def test_the_battery_does_what_the_table_says(install, model):
    chance = random.Random(model)
    site = await install_battery(install, model)
    if "battery_capacity" in await offered(site):
        await site.set_options(battery_capacity=site.house.capacity)
    sets_power = "setpoint" in site.device.battery_modes
    table = Table(can_rest=sets_power)
    before = site.device.settings()
    steps = []

    for _ in range(STEPS):
        steps.append(await take_step(site, table, chance))
        await asyncio.sleep(5)
        while table.is_changing():
            await asyncio.sleep(5)
        wish = table.expected()

        shown = site.state("battery_command").attributes.get("mode", "normal")
        assert shown == wish.mode, (steps, table)
        if sets_power or wish.mode != "charge":
            assert site.house.battery == about(wish.units * site.unit), (steps, table)
        else:
            assert site.house.battery < 0
    await site.call("resume_normal")

    assert site.device.settings() == before
    assert site.house.battery == about(site.unit)
    assert not site.repairs
