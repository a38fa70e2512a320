"""The planner finds what trying everything finds."""

from dataclasses import replace
from functools import cache
from random import Random

import numpy as np
import pytest

from custom_components.modbus_inverter.planning.battery_model import GridLimits
from custom_components.modbus_inverter.planning.dynamic_program import solve
from custom_components.modbus_inverter.planning.plan import Setting
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.policy import choose
from custom_components.modbus_inverter.planning.problem import Problem
from custom_components.modbus_inverter.planning.replay import Household, Replay
from tooling.backtest.foresight import perfect_foresight

from .situations import (
    BLOCK,
    CHARGE,
    DISCHARGE,
    HOLD,
    HOUR,
    NORMAL,
    battery,
    situation,
    without,
)

MODELS = {
    "every mode": {},
    "no export": {"modes": without(DISCHARGE)},
    "no hold": {"modes": without(HOLD, DISCHARGE)},
    "a hold without sun": {"modes": without(BLOCK), "hold_takes_surplus": False},
    "one power": {"modes": without(DISCHARGE), "sets_power": False},
    "lower forced powers": {"charge_power": 2, "discharge_power": 1},
}


def settings_of(model, step):
    for mode in sorted(model.modes):
        highest = {CHARGE: model.charge_power, DISCHARGE: model.discharge_power}.get(
            mode
        )
        if highest is None:
            yield mode, 0
        elif model.sets_power:
            yield from (
                (mode, p) for p in np.arange(step, min(highest, 5) + 1e-9, step)
            )
        else:
            yield mode, 5


def one_hour(model, mode, power, stored, net, buy, sell):
    """Return the bill and the stored kWh, written without the planner's own model."""
    taken = {
        NORMAL: -net,
        HOLD: max(-net, 0) * model.hold_takes_surplus,
        BLOCK: min(-net, 0),
        CHARGE: power,
        DISCHARGE: -power,
    }[mode]
    if taken > 0:
        taken = min(taken, 5, (10 - stored) / model.efficiency)
        stored += taken * model.efficiency
    else:
        taken = max(taken, -5, (model.reserve / 10 - stored) * model.efficiency)
        stored += taken / model.efficiency
    grid = net + taken
    return grid * (buy if grid > 0 else sell) + 0.02 * max(-taken, 0), round(stored, 9)


def has_room(model, mode, stored):
    return stored != {CHARGE: 10, DISCHARGE: model.reserve / 10}.get(mode)


def random_prices(random, count):
    buy = [random.choice([-0.1, 0.1, 0.2, 0.3, 0.6]) for _ in range(count)]
    return buy, [price - random.choice([-0.1, 0.05, 0.2]) for price in buy]


def lowest_bill(model, stored, nets, buy, sell, step):
    @cache
    def rest(hour, stored):
        if hour == len(nets):
            return 0
        outcomes = (
            one_hour(model, *setting, stored, nets[hour], buy[hour], sell[hour])
            for setting in settings_of(model, step)
            if has_room(model, setting[0], stored)
        )
        return min(bill + rest(hour + 1, after) for bill, after in outcomes)

    return rest(0, stored)


@pytest.mark.parametrize("name", MODELS)
def test_a_known_day_is_planned_as_cheaply_as_it_can_be(name):
    model = battery(efficiency=1, reserve=0, **MODELS[name])
    random = Random(name)
    for _ in range(12):
        nets = [random.randint(-4, 4) for _ in range(5)]
        buy, sell = random_prices(random, 5)
        # Free power at the end makes what is left worth nothing.
        buy[-1] = 0
        buy[:-1] = map(abs, buy[:-1])
        stored = random.randint(0, 10)
        day = np.array(nets + [0] * 19)
        plan = make_plan(
            situation(
                battery=model,
                soc=10 * stored,
                load=day.clip(0),
                pv=(-day).clip(0),
                buy=buy + [0] * 19,
                sell=sell + [0] * 19,
                horizon=5 * HOUR,
            )
        )
        lowest = lowest_bill(model, stored, nets, buy, sell, 1)
        bill = 0
        for period, *hour in zip(plan.periods, nets, buy, sell, strict=True):
            cost, stored = one_hour(model, period.mode, period.power, stored, *hour)
            bill += cost
            assert period.soc == pytest.approx(10 * stored, abs=0.01)
        # A command that would gain less than a cent may be left out.
        assert bill == pytest.approx(lowest, abs=0.02)


@pytest.mark.parametrize("name", MODELS)
def test_an_uncertain_day_costs_what_the_whole_tree_of_outcomes_does(name):
    model = battery(efficiency=1, reserve=0, **MODELS[name])
    random = Random(name)
    numbers = np.random.default_rng(1)
    buy, sell = random_prices(random, 4)
    nets = numbers.integers(-4, 5, (4, 3))
    groups = numbers.integers(0, 2, (4, 3))
    odds = numbers.dirichlet([1] * 3, (4, 2))
    problem = Problem(
        battery=model,
        limits=GridLimits(),
        stored=0,
        hours=np.ones(4),
        import_prices=np.array(buy),
        export_prices=np.array(sell),
        export_stopped=np.zeros(4, bool),
        import_caps=np.full(4, np.inf),
        load=nets.clip(0).astype(float),
        pv=(-nets).clip(0).astype(float),
        weights=odds[0, 0],
        groups=groups,
        transitions=odds,
        max_powers={
            CHARGE: np.full(4, min(5.0, model.charge_power)),
            DISCHARGE: np.full(4, min(5.0, model.discharge_power)),
        },
        end_energies=np.array([0, 10]),
        end_values=np.array([0, 1.5]),
        command_cost=0.03,
        power_change_cost=0,
        running_costs=np.full(4, 0.01),
    )

    @cache
    def rest(hour, stored, group, last):
        if hour == 4:
            return -0.15 * stored
        costs = []
        for mode, power in settings_of(model, 0.5):
            cost = 0 if mode is NORMAL else 0.01 + 0.03 * (mode is not last)
            for net, chance, then in zip(
                nets[hour], odds[hour, group], groups[hour], strict=True
            ):
                bill, after = one_hour(
                    model, mode, power, stored, net, buy[hour], sell[hour]
                )
                cost += chance * (bill + rest(hour + 1, after, then, mode))
            if has_room(model, mode, stored):
                costs.append(cost)
        return min(costs)

    solution = solve(problem, model.modes)
    for stored in (0, 5, 10):
        cost, _ = choose(replace(problem, stored=stored), solution, Setting())
        assert cost == pytest.approx(rest(0, stored, 0, NORMAL), abs=1e-4)


def test_perfect_foresight_is_no_dearer_than_any_sequence_of_settings():
    model = battery(efficiency=0.9)
    random = Random(2)
    for _ in range(4):
        nets = np.array([random.uniform(-4, 4) for _ in range(3)])
        buy, sell = random_prices(random, 3)
        columns = nets.clip(0), (-nets).clip(0), buy, sell, nets * np.nan
        house = Household(3600.0 * np.arange(4), *map(np.array, columns))
        replay = Replay(house=house, battery=model)
        lowest = lowest_bill(model, 1, nets, buy, sell, 0.25)
        assert lowest - 0.05 < replay.bill(perfect_foresight(replay)) < lowest + 0.005
