"""Get prices from entities: from their attributes, or by their integration's action."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from datetime import datetime, time, timedelta
from functools import partial
import re
from typing import Any

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util
import probatio

from ..inverter.errors import InvalidRequestError, InverterError
from . import times, units
from .price_list import PriceList, parse
from .slots import Slot

_LIST_ATTRIBUTES = (
    "raw_today",
    "raw_tomorrow",
    "prices",
    "prices_today",
    "prices_tomorrow",
    "rates",
    "forecasts",
    "data",
)
_HOUR_ATTRIBUTE = re.compile(r"price_(next_day_)?([01]\d|2[0-3])h(_d)?")
# What tells apart the IDs of two entities that share a tariff: Octopus, then Amber.
_HALVES = (("current_day_rates", "next_day_rates"), ("-current-", "-forecasts-"))
_ACTION_TIMEOUT = 30
_NORD_POOL_ZONE = "Europe/Oslo"
_KWH_PER_MWH = 1000


@callback
def async_with_partners(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Add the entities that hold the other half of these entities' prices."""
    registry, found = er.async_get(hass), list(entity_ids)
    for entity_id in tuple(found):
        known = registry.async_get(entity_id)
        for ours, theirs in (*_HALVES, *(pair[::-1] for pair in _HALVES)):
            partner = None
            if known and ours in known.unique_id:
                partner = registry.async_get_entity_id(
                    known.domain, known.platform, known.unique_id.replace(ours, theirs)
                )
            found.append(partner or entity_id.replace(ours, theirs))
    return list(dict.fromkeys(found))


@callback
def async_needs_action(hass: HomeAssistant, entity_id: str) -> bool:
    """Tell whether reading this entity's prices may cost a request to a server."""
    state, known = hass.states.get(entity_id), er.async_get(hass).async_get(entity_id)
    # Nord Pool from HACS has the same domain as the core one, and has attributes.
    return bool(
        state and known and known.platform in _ACTIONS and not _in_attributes(state)
    )


async def async_read(hass: HomeAssistant, entity_ids: list[str]) -> list[Slot]:
    """Return all the prices that these entities have, or raise with the reason."""
    lists: list[PriceList] = []
    states: list[State] = []
    for entity_id in async_with_partners(hass, entity_ids):
        state = hass.states.get(entity_id)
        if state is None or state.state == STATE_UNAVAILABLE:
            if entity_id in entity_ids:
                raise InvalidRequestError("price_entity_missing", source=entity_id)
            continue
        states.append(state)
        known = er.async_get(hass).async_get(entity_id)
        if known and async_needs_action(hass, entity_id):
            lists += await _ACTIONS[known.platform](hass, known)
        else:
            lists += _in_attributes(state)
    if slots := parse(lists):
        return slots
    source = ", ".join(entity_ids)
    if lists:
        raise InvalidRequestError("prices_empty", source=source)
    raise InvalidRequestError(
        "no_prices_found",
        source=source,
        found=times.quoted(", ".join(map(str, states[0].attributes)) or "-"),
        expected=", ".join((*_LIST_ATTRIBUTES, "price_00h")),
    )


def _in_attributes(state: State) -> list[PriceList]:
    attributes = state.attributes
    found: list[Any] = [
        attributes[name]
        for name in _LIST_ATTRIBUTES
        if isinstance(attributes.get(name), list | tuple)
    ]
    if hours := _by_the_hour(state):
        found.append(hours)
    if "per_kwh" in attributes and "start_time" in attributes:
        # Amber's forecast leaves out the present interval, which is this sensor's.
        found.append([attributes])
    divisor = partial(units.divisor, state.entity_id, attributes)
    return [PriceList(state.entity_id, items, divisor) for items in found]


def _by_the_hour(state: State) -> list[dict[str, Any]]:
    """Read PVPC's attributes, whose today is the day on which they were set."""
    today = dt_util.as_local(state.last_updated).date()
    return [
        {
            "start": datetime.combine(
                today + timedelta(bool(match[1])), time(int(match[2]))
            ),
            "price": state.attributes[name],
        }
        # Sorted, so that the second of a doubled hour follows the first.
        for name in sorted(map(str, state.attributes))
        if (match := _HOUR_ATTRIBUTE.fullmatch(name))
    ]


async def _async_ask(
    hass: HomeAssistant, entity: er.RegistryEntry, action: str, **fields: object
) -> dict[str, Any]:
    try:
        async with asyncio.timeout(_ACTION_TIMEOUT):
            reply = await hass.services.async_call(
                entity.platform, action, fields, blocking=True, return_response=True
            )
    except (HomeAssistantError, TimeoutError, probatio.Invalid) as error:
        raise InverterError(
            "price_action_failed",
            action=f"{entity.platform}.{action}",
            cause=str(error) or type(error).__name__,
        ) from error
    return dict(reply or {})


def _pick(
    entity: er.RegistryEntry, places: object, is_ours: Callable[[str], bool]
) -> list[Any]:
    """Take this entity's list from a reply that has one for each area or home."""
    if isinstance(places, dict):
        ours = [v for name, v in places.items() if len(places) == 1 or is_ours(name)]
        if len(ours) == 1 and isinstance(ours[0], list):
            return ours[0]
        places = ", ".join(map(str, places))
    raise InvalidRequestError(
        "price_place_unknown", source=entity.entity_id, found=times.quoted(places)
    )


async def _async_nord_pool(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    # A delivery day is the market's, whatever the user's zone.
    today = dt_util.now(await dt_util.async_get_time_zone(_NORD_POOL_ZONE)).date()
    lists: list[PriceList] = []
    for day in (today, today + timedelta(1)):
        try:
            reply = await _async_ask(
                hass,
                entity,
                "get_prices_for_date",
                config_entry=entity.config_entry_id,
                date=day.isoformat(),
            )
        except InverterError:
            if day == today:
                raise
            break
        items = _pick(entity, reply, lambda area: area in entity.unique_id.split("-"))
        # The action gives prices per MWh, although the sensors show them per kWh.
        lists.append(PriceList(entity.entity_id, items, lambda _key: _KWH_PER_MWH))
    return lists


async def _async_tibber(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    today = dt_util.start_of_local_day()
    reply = await _async_ask(
        hass,
        entity,
        "get_prices",
        start=today.isoformat(),
        end=(today + timedelta(3)).isoformat(),
    )
    device = dr.async_get(hass).async_get(entity.device_id or "")
    home = device.name if device else None
    items = _pick(entity, reply.get("prices"), lambda name: name == home)
    return [PriceList(entity.entity_id, items)]


_ACTIONS: dict[
    str, Callable[[HomeAssistant, er.RegistryEntry], Awaitable[list[PriceList]]]
] = {"nordpool": _async_nord_pool, "tibber": _async_tibber}
