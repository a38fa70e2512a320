"""How a plan is expected to go, with the house and the sun.

A plan buys what is missing now, and more as the house draws on the battery. So its
own rules are run ahead, on the site's forecast.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
import math
from typing import NamedTuple

import numpy as np

from ...battery.controller import BatteryController
from ...battery.limits import BatteryDescription
from ...inverter.control.command import Mode
from ...prices import times
from ...prices.slots import clip, price_seconds, runs, total_seconds
from ...site.site import Site
from .battery_model import JOULES_PER_KWH, ChargingBattery
from .plan import ChargePlan

_STEP_LENGTHS = (300, 900, 1800, 3600)
_MOST_STEPS = 200


class ExpectedStep(NamedTuple):
    """A stretch with one mode."""

    start: int
    end: int
    mode: Mode | None
    """None is the inverter's own program."""
    price: float | None
    """None while it is not published."""
    start_soc: float
    end_soc: float
    load: float
    pv: float
    """With `load`, in kW."""


@dataclass(frozen=True)
class Projection:
    """The steps from when it was made to the deadline."""

    steps: Sequence[ExpectedStep]
    watts: float
    estimated_price: float | None
    """What is taken for a price that is not published."""

    def soc_at(self, moment: int) -> float:
        """Return the expected level."""
        edges = [self.steps[0].start, *(step.end for step in self.steps)]
        levels = [self.steps[0].start_soc, *(step.end_soc for step in self.steps)]
        return float(np.interp(moment, edges, levels))

    def totals(self, now: int) -> dict[str, float | None]:
        """Return what is still to be bought, and its cost if there is any price."""
        energy = 0.0
        cost = 0.0
        for step in self.steps:
            if step.mode is Mode.CHARGE and step.end > now:
                kwh = (step.end - max(step.start, now)) * self.watts / JOULES_PER_KWH
                price = self.estimated_price if step.price is None else step.price
                energy += kwh
                cost += kwh * (price or 0)
        return {
            "expected_energy_kwh": round(energy, 3),
            "expected_cost": None if self.estimated_price is None else round(cost, 4),
        }


async def async_project(
    controller: BatteryController,
    site: Site,
    plan: ChargePlan,
    battery: ChargingBattery,
) -> Projection | None:
    """Run a copy of the plan to its deadline. Return None once that has come."""
    now = times.now()
    if now >= plan.goal.ready_by:
        return None
    may_hold = plan.goal.hold and Mode.HOLD in controller.limits.usable_modes
    trial = _Trial(
        replace(plan, goal=replace(plan.goal, hold=may_hold)),
        replace(battery, watts=battery.watts * plan.speed),
        controller.limits.describe(),
        math.sqrt(site.round_trip.efficiency),
    )
    edges = _edges(plan, now)
    load, pv = await site.async_forecast(np.array(edges, float))
    steps = trial.steps(edges, load.tolist(), pv.tolist())
    return Projection(
        await controller.coordinator.hass.async_add_executor_job(list, steps),
        trial.battery.watts,
        plan.estimated_price,
    )


def _edges(plan: ChargePlan, now: int) -> list[int]:
    """Cut the time to the deadline into even steps, and where the price changes."""
    end = plan.goal.ready_by
    fitting = (each for each in _STEP_LENGTHS if end - now <= each * _MOST_STEPS)
    length = next(fitting, _STEP_LENGTHS[-1])
    edges = {now, end, *range(now - now % length + length, end, length)}
    if len(prices := clip(plan.prices, now, end)) <= _MOST_STEPS:
        edges.update(edge for slot in prices for edge in (slot.start, slot.end))
    return sorted(edges)


@dataclass
class _Trial:
    """A plan and a battery that move through time."""

    plan: ChargePlan
    battery: ChargingBattery
    limits: BatteryDescription
    efficiency: float
    """Of charging, and of discharging."""

    def steps(
        self, edges: Sequence[int], loads: Sequence[float], pvs: Sequence[float]
    ) -> Iterator[ExpectedStep]:
        plan = self.plan
        mode: Mode | None = None
        for (first, last), load, pv in zip(pairwise(edges), loads, pvs, strict=True):
            charging = mode is Mode.CHARGE
            plan.reopen_if_fallen(self.battery.soc)
            if plan.needs_revision(
                first, self.battery, charging=charging, just_charged=False
            ):
                plan.revise(first, self.battery, charging=charging)
            holds = plan.goal.hold and plan.pays_to_hold(
                first, self.battery, is_held=mode is Mode.HOLD
            )
            prices = clip(plan.prices, first, last)
            price = price_seconds(prices) / total_seconds(prices) if prices else None
            start = first
            while start < last:
                soc = self.battery.soc
                mode, end = self._next_mode(start, last, holds=holds)
                self._run(mode, end - start, 1000 * (pv - load))
                yield ExpectedStep(
                    start, end, mode, price, soc, self.battery.soc, load, pv
                )
                start = end

    def _next_mode(self, now: int, end: int, *, holds: bool) -> tuple[Mode | None, int]:
        """Return the mode, and until when it lasts."""
        rest = Mode.HOLD if holds else None
        seconds = self.plan.soc_needed(self.battery) / self._points(self._stored_watts)
        charges = runs(clip(self.plan.slots, now, end))
        if not charges or seconds <= 0:
            return rest, end
        if charges[0].start > now:
            return rest, charges[0].start
        return Mode.CHARGE, min(charges[0].stop, now + math.ceil(seconds))

    def _run(self, mode: Mode | None, seconds: int, surplus: float) -> None:
        limits = self.limits
        soc = self.battery.soc
        if mode is Mode.CHARGE:
            watts = self._stored_watts
        elif surplus > 0:
            # Where a hold would keep the sun out, the plan ends it.
            watts = min(surplus, limits.max_charge) * self.efficiency
        elif mode is None:
            watts = -min(-surplus, limits.max_discharge) / self.efficiency
        else:
            watts = 0
        level = soc + seconds * self._points(watts)
        level = min(max(level, min(limits.reserve, soc)), max(limits.max_soc, soc))
        self.battery = replace(self.battery, soc=level)
        if mode is Mode.CHARGE and self.plan.soc_needed(self.battery) <= 0:
            self.plan.mark_charged(level)

    @property
    def _stored_watts(self) -> float:
        return self.battery.watts * self.efficiency

    def _points(self, watts: float) -> float:
        """Return the points of SOC that a power moves in a second."""
        return 100 * watts / JOULES_PER_KWH / self.battery.capacity
