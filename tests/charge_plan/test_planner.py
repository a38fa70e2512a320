"""The choice of slots, against a search of every possible choice."""

from itertools import combinations, pairwise
import random

import pytest

from custom_components.modbus_inverter.planning.cheapest_slots import (
    cheapest,
    cheapest_revised,
)
from custom_components.modbus_inverter.prices.slots import Slot


def in_a_row(prices, length=10):
    return [Slot(i * length, (i + 1) * length, price) for i, price in enumerate(prices)]


def random_prices(chance):
    """Return up to 13 seconds of slots, with gaps, ties and negative prices."""
    slots = []
    start = 0
    left = 13
    while left and chance.random() < 0.95:
        start += chance.choice([0, 0, 0, 1])
        length = min(chance.randint(1, 3), left)
        slots.append(Slot(start, start + length, chance.choice([-2, 1, 1, 3, 3, 3, 7])))
        start = start + length
        left = left - length
    return slots


def by_second(slots):
    return [(second, s.price) for s in slots for second in range(s.start, s.end)]


def cost_and_starts(choice, running):
    seconds = [-1 if running else -2, *(second for second, _ in choice)]
    starts = sum(after - before > 1 for before, after in pairwise(seconds))
    return sum(price for _, price in choice), starts


@pytest.mark.parametrize("running", [False, True])
def test_no_choice_is_cheaper_or_as_cheap_with_fewer_starts(running):
    chance = random.Random(5)
    for _ in range(400):
        prices = random_prices(chance)
        wanted = chance.randint(0, 12)
        offer = by_second(prices)
        choices = list(combinations(offer, min(wanted, len(offer))))

        chosen = tuple(by_second(cheapest(prices, wanted, 0 if running else None)))

        assert chosen in choices, (prices, wanted)
        best = min(cost_and_starts(choice, running) for choice in choices)
        assert cost_and_starts(chosen, running) == best, (prices, wanted)


@pytest.mark.parametrize(
    ("prices", "seconds", "expected"),
    [
        ([1, 1, 1], 15, [(15, 20), (20, 30)]),
        ([1, 5, 1], 4, [(26, 30)]),
        ([1, 1, 5, 1], 20, [(0, 10), (10, 20)]),
        ([1, 5, 1, 5, 1], 15, [(25, 30), (40, 50)]),
        ([1, 2, 9, 2], 14, [(0, 10), (10, 14)]),
        ([2, 1, 2], 14, [(10, 20), (20, 24)]),
        ([1, 2, 1, 2], 30, [(0, 10), (10, 20), (20, 30)]),
        ([1, 2, 1, 2, 1], 40, [(0, 10), (20, 30), (30, 40), (40, 50)]),
    ],
)
def test_equal_cost_goes_to_fewer_starts_and_then_to_later_ones(
    prices, seconds, expected
):
    assert [slot[:2] for slot in cheapest(in_a_row(prices), seconds)] == expected


@pytest.mark.parametrize(
    ("prices", "seconds", "expected"),
    [
        ([1, 1, 1, 5], 10, [(12, 20), (20, 22)]),
        ([1, 1, 1, 5], 27, [(0, 10), (10, 20), (20, 27)]),
        ([1, 1, 1, 5], 30, [(0, 10), (10, 20), (20, 30)]),
        ([2, 2, 1], 15, [(15, 20), (20, 30)]),
    ],
)
def test_a_margin_is_kept_where_it_costs_nothing(prices, seconds, expected):
    slots = cheapest(in_a_row(prices), seconds, margin=8)

    assert [slot[:2] for slot in slots] == expected


@pytest.mark.parametrize(
    ("prices", "seconds", "running_at", "expected"),
    [
        ([1.01, 1], 100, 0, [(0, 100)]),
        ([2, 1], 100, 0, [(100, 200)]),
        ([1, 2, 9, 1.5], 103, None, [(0, 100), (100, 103)]),
        ([1, 50, 9, 1.5], 103, None, [(0, 100), (397, 400)]),
    ],
)
def test_a_revision_starts_or_stops_only_for_a_real_saving(
    prices, seconds, running_at, expected
):
    slots = cheapest_revised(in_a_row(prices, 100), seconds, 5, running_at)

    assert [slot[:2] for slot in slots] == expected
