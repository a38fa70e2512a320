"""Get prices from entities: from their attributes, or by their integration's action."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
import math
from typing import NamedTuple

from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import to_number
from . import price_actions, times, units
from .attributes import HOURS_OF_PVPC, find_lists, lists_with_usual_names
from .config import PriceFormat
from .errors import quoted
from .partners import async_with_partners
from .price_list import PriceList, parse
from .slots import DECIMALS, Slot, clip, patched, slot_at

# Cents, MWh, both, and 1e-7 EUR: the ways in which a list and a state may differ.
_UNIT_RATIOS = (100, 1000, 100_000, 10_000_000)
_ROUNDING = 0.02
_HOUR = 3600
_LAST_HOUR = 23


class NoPriceListError(InvalidRequestError):
    """The entity has no list of prices. Its state may still be a price."""


class Listing(NamedTuple):
    """The prices that entities list."""

    usual: list[Slot]
    provisional: list[Slot]
    """Cheap slots that may be withdrawn until they start. `usual` lacks them."""

    def running(self, now: int) -> list[Slot]:
        """Return the provisional slot that has started, if there is one."""
        return [slot] if (slot := slot_at(self.provisional, now)) else []

    def counted_on(self, now: int) -> list[Slot]:
        """Return the prices that a plan may count on."""
        return patched(self.usual, self.running(now))


async def async_read(
    hass: HomeAssistant,
    entity_ids: Sequence[str],
    price_format: PriceFormat | None = None,
    *,
    reuse_replies: bool = False,
) -> Listing:
    """Return all the prices that these entities list, or raise with the reason."""
    states = []
    for entity_id in async_with_partners(hass, entity_ids):
        if (state := hass.states.get(entity_id)) and state.state != STATE_UNAVAILABLE:
            states.append(state)
        elif entity_id in entity_ids:
            raise InvalidRequestError("price_entity_missing", source=entity_id)

    replies: dict[str, list[PriceList]] = {}
    registry = er.async_get(hass)
    for state in states:
        known = registry.async_get(state.entity_id)
        # Nord Pool from HACS has the same domain as the core one, and has attributes.
        if (
            known
            and price_actions.has_action(known)
            and not lists_with_usual_names(state)
        ):
            replies[state.entity_id] = await price_actions.async_get_lists(
                hass, known, reuse=reuse_replies
            )
    return await hass.async_add_executor_job(
        _read, states, replies, price_format or PriceFormat()
    )


def _read(
    states: Sequence[State],
    replies: Mapping[str, list[PriceList]],
    price_format: PriceFormat,
) -> Listing:
    """Read the lists. The longest take a second, so it runs outside the event loop."""
    lists: list[PriceList] = []
    for state in states:
        if state.entity_id in replies:
            lists += replies[state.entity_id]
            continue
        divisor = _divisor(state, states, price_format)
        lists += [
            PriceList(
                state.entity_id,
                items,
                divisor,
                price_format.price_key,
                name,
                # In the Canaries, the last hour of the day has no attribute.
                starts_late=name == HOURS_OF_PVPC and dt_util.now().hour == _LAST_HOUR,
            )
            for name, items in find_lists(state, price_format).items()
        ]
    if not (slots := parse(lists, dt_util.get_default_time_zone())):
        raise _why_no_prices(states[0], price_format, has_lists=bool(lists))
    if not price_format.price_unit:
        _check_against_state(states[0], slots)
    if any(each.starts_late for each in lists):
        slots = _with_state(states[0], slots, price_format.price_unit)
    return _split_off_provisional(slots, lists)


def _with_state(state: State, slots: list[Slot], unit: str | None) -> list[Slot]:
    """Let the state stand for the present, if the list starts within the hour."""
    now = times.now()
    ahead = clip(slots, now, now + _HOUR + 1)
    if (
        not ahead
        or ahead[0].start == now
        or (price := state_price(state, unit)) is None
    ):
        return slots
    return patched(slots, [Slot(now, ahead[0].start, price)])


def _split_off_provisional(slots: list[Slot], lists: Sequence[PriceList]) -> Listing:
    """Give Octopus's smart-charging slots the day rate, which they replace."""
    marked = [
        replace(each, items=list(filter(_is_provisional, each.items))) for each in lists
    ]
    if not (provisional := parse(marked, dt_util.get_default_time_zone())):
        return Listing(slots, [])
    day_rate = max(slot.price for slot in slots)
    replaced = [slot._replace(price=day_rate) for slot in provisional]
    return Listing(patched(slots, replaced), provisional)


def _is_provisional(item: object) -> bool:
    return isinstance(item, Mapping) and item.get("is_intelligent_adjusted") is True


def state_price(state: State, unit: str | None) -> float | None:
    """Return the price that is an entity's state, if the state is a number."""
    if (number := to_number(state.state)) is None:
        return None
    if unit:
        return round(number / units.chosen_divisor(unit), DECIMALS)
    stated = units.unit_of(state.attributes)
    return round(
        number / units.list_divisor(state.entity_id, stated, "state", 0), DECIMALS
    )


def _divisor(
    state: State, read_together: Sequence[State], price_format: PriceFormat
) -> Callable[[str, float], float]:
    if price_format.price_unit:
        return units.fixed_divisor(price_format.price_unit)
    unit = units.unit_of(state.attributes)
    if unit is None and state.domain == Platform.BINARY_SENSOR:
        # Strømligning has tomorrow on a binary sensor, which cannot have a unit.
        stated = {units.unit_of(each.attributes) for each in read_together} - {None}
        unit = stated.pop() if len(stated) == 1 else None
    return partial(units.list_divisor, state.entity_id, unit)


def _why_no_prices(
    state: State, price_format: PriceFormat, *, has_lists: bool
) -> InvalidRequestError:
    source = state.entity_id
    names = quoted(", ".join(map(str, state.attributes)) or "-")
    if not has_lists and price_format.price_attribute:
        return InvalidRequestError(
            "price_attribute_missing",
            source=source,
            attribute=quoted(price_format.price_attribute),
            found=names,
        )
    others = lists_with_usual_names(state)
    if price_format.price_key:
        others |= find_lists(state, PriceFormat())
    if not has_lists:
        # This raises an error that quotes the first item that cannot be read.
        parse(
            [
                PriceList(source, items, price_key=price_format.price_key)
                for items in others.values()
            ],
            dt_util.get_default_time_zone(),
        )
    if has_lists or others:
        return InvalidRequestError("prices_empty", source=source)
    return NoPriceListError("no_prices_found", source=source, found=names)


def _check_against_state(state: State, slots: Sequence[Slot]) -> None:
    """Refuse a list that is in another unit than the state, which the unit is for."""
    number = to_number(state.state)
    divisor = units.divisor_of(units.unit_of(state.attributes))
    present = slot_at(slots, times.now())
    if not (number and divisor and present and present.price):
        return
    shown = number / divisor
    # The state may be an average, of which a price near zero may be a hundredth.
    above_all = all(abs(slot.price) < abs(shown) for slot in slots)
    ratio = shown / present.price if above_all else present.price / shown
    if any(math.isclose(ratio, each, rel_tol=_ROUNDING) for each in _UNIT_RATIOS):
        raise InvalidRequestError(
            "price_unit_unclear",
            source=state.entity_id,
            state=f"{shown:g}",
            listed=f"{present.price:g}",
        )
