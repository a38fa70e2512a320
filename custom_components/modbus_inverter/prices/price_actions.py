"""Get prices from the integrations that give them only through an action."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..inverter.errors import InvalidRequestError, InverterError
from . import times
from .actions import async_ask
from .errors import quoted
from .price_list import PriceList, parse

# A delivery day is the market's, whatever the user's zone.
_MARKET_ZONE = "Europe/Oslo"
_CENTS = 100
_KWH_PER_MWH = 1000
# The next day is published after noon, when less than this is left of the known prices.
_PUBLISHED_WITHIN = 12 * 3600
# Under a quarter of an hour, so that a read on each quarter-hour is never too soon.
_RETRY_SECONDS = 14 * 60
_RETRY_FAILURE_SECONDS = 60
# These give a forecast or the next 24 hours, so each reply may have news.
_ROLLING = ("ecosmart", "green_planet_energy")


@dataclass
class _Reply:
    """The last reply for one entity, shared by everything that reads its prices."""

    lock: asyncio.Lock = field(default_factory=asyncio.Lock)
    lists: list[PriceList] = field(default_factory=list)
    error: InverterError | None = None
    reuse_until: int = 0


_REPLIES = HassKey[defaultdict[str, _Reply]](f"{DOMAIN}_price_replies")


def has_action(entity: er.RegistryEntry) -> bool:
    """Tell whether this entity's integration has a price action."""
    return entity.platform in _ACTIONS and "gas" not in entity.unique_id.split("_")


async def async_get_lists(
    hass: HomeAssistant, entity: er.RegistryEntry, *, reuse: bool
) -> list[PriceList]:
    """Call the action. With `reuse`, only if it may have new prices by now."""
    reply = hass.data.setdefault(_REPLIES, defaultdict(_Reply))[entity.entity_id]
    async with reply.lock:
        if not reuse or times.now() >= reply.reuse_until:
            try:
                lists = await _ACTIONS[entity.platform](hass, entity)
                slots = await hass.async_add_executor_job(
                    parse, lists, dt_util.get_default_time_zone()
                )
            except InverterError as error:
                reply.error = error
                reply.reuse_until = times.now() + _RETRY_FAILURE_SECONDS
            else:
                reply.lists = lists
                reply.error = None
                is_daily = slots and entity.platform not in _ROLLING
                next_day_due = slots[-1].end - _PUBLISHED_WITHIN if is_daily else 0
                reply.reuse_until = max(times.now() + _RETRY_SECONDS, next_day_due)
        if reply.error:
            raise reply.error
        return reply.lists


async def _async_today_and_tomorrow(
    hass: HomeAssistant,
    entity: er.RegistryEntry,
    action: str,
    fields_for: Callable[[str], Mapping[str, object]],
) -> list[dict[str, Any]]:
    """Ask for each day. Tomorrow's call often fails until its prices are published."""
    today = dt_util.now(await dt_util.async_get_time_zone(_MARKET_ZONE)).date()
    domain = entity.platform
    replies = [await async_ask(hass, domain, action, fields_for(str(today)))]
    with suppress(InverterError):
        tomorrow = str(today + timedelta(1))
        replies.append(await async_ask(hass, domain, action, fields_for(tomorrow)))
    return replies


def _listed(
    entity: er.RegistryEntry, reply: Mapping[str, Any], key: str = "prices"
) -> PriceList:
    items = reply.get(key)
    return PriceList(entity.entity_id, items if isinstance(items, list) else [])


def _pick(
    entity: er.RegistryEntry, places: Mapping[Any, Any], ours: Sequence[Any]
) -> Sequence[Any]:
    """Take this entity's list from a reply that has one for each area or home."""
    if len(ours) == 1 and isinstance(items := places[ours[0]], list):
        return items
    raise InvalidRequestError(
        "price_place_unknown",
        source=entity.entity_id,
        found=quoted(", ".join(map(str, places))),
    )


async def _async_nord_pool(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    lists: list[PriceList] = []
    for reply in await _async_today_and_tomorrow(
        hass,
        entity,
        "get_prices_for_date",
        lambda day: {"config_entry": entity.config_entry_id, "date": day},
    ):
        if lists and not reply:
            break
        ours = [area for area in reply if area in entity.unique_id.split("-")]
        items = _pick(entity, reply, list(reply) if len(reply) == 1 else ours)
        # The action gives prices per MWh, although the sensors show them per kWh.
        lists.append(PriceList(entity.entity_id, items, lambda *_: _KWH_PER_MWH))
    return lists


async def _async_tibber(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    today = dt_util.start_of_local_day()
    fields = {"start": today.isoformat(), "end": (today + timedelta(3)).isoformat()}
    reply = await async_ask(hass, entity.platform, "get_prices", fields)
    homes = reply["prices"] if isinstance(reply.get("prices"), dict) else {}
    items = _pick(entity, homes, _tibber_keys(hass, entity, homes))
    return [PriceList(entity.entity_id, items)]


def _tibber_keys(
    hass: HomeAssistant, entity: er.RegistryEntry, homes: Mapping[Any, Any]
) -> list[Any]:
    """Return the keys of the reply that may be this entity's home."""

    def home_of(sensor: er.RegistryEntry) -> str | None:
        device = dr.async_get(hass).async_get(sensor.device_id or "")
        return device.name if device else None

    if (home := home_of(entity)) and home in homes:
        return [home]
    # A home with no nickname has the key None, and its device is named by its address.
    # Two such homes share that key, and the reply then has the prices of only one.
    sensors = er.async_entries_for_config_entry(
        er.async_get(hass), entity.config_entry_id or ""
    )
    unlisted = {
        sensor.device_id
        for sensor in sensors
        if sensor.translation_key == entity.translation_key
        and home_of(sensor) not in homes
    }
    if len(unlisted) > 1 and not all(homes):
        return []
    return [name for name in homes if not name or len(homes) == 1]


async def _async_energyzero(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    fields = {"config_entry": entity.config_entry_id, "incl_vat": True}
    if "all_in" in entity.unique_id:
        fields["price_type"] = "all_in"
    entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
    if entry and entry.options.get("electricity_price_interval") == "quarter_hourly":
        fields["interval"] = "quarter"
    replies = await _async_today_and_tomorrow(
        hass,
        entity,
        "get_energy_prices",
        lambda day: fields | {"start": day, "end": day},
    )
    return [_listed(entity, reply) for reply in replies]


async def _async_easyenergy(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    fields: dict[str, object] = {"config_entry": entity.config_entry_id}
    action = "get_energy_return_prices"
    if "energy_return" not in entity.unique_id:
        action = "get_energy_usage_prices"
        fields["incl_vat"] = True
    replies = await _async_today_and_tomorrow(
        hass, entity, action, lambda day: fields | {"start": day, "end": day}
    )
    return [_listed(entity, reply) for reply in replies]


async def _async_omie(hass: HomeAssistant, entity: er.RegistryEntry) -> list[PriceList]:
    country = entity.unique_id.partition("_")[0]
    replies = await _async_today_and_tomorrow(
        hass,
        entity,
        "get_prices_for_date",
        lambda day: {"date": day, "countries": [country]},
    )
    return [_listed(entity, reply, country) for reply in replies]


async def _async_zonneplan(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    fields = {
        "config_entry": entity.config_entry_id,
        "interval": "quarter" if "quarter" in entity.unique_id else "hour",
    }
    reply = await async_ask(hass, entity.platform, "get_electricity_prices", fields)
    return [_listed(entity, reply)]


async def _async_green_planet_energy(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    # It gives no more than 24 hours.
    fields = {"config_entry_id": entity.config_entry_id, "hours": 24}
    reply = await async_ask(hass, entity.platform, "get_prices", fields)
    return [_listed(entity, reply)]


async def _async_ecosmart(
    hass: HomeAssistant, entity: er.RegistryEntry
) -> list[PriceList]:
    fields = {"device_id": entity.device_id}
    reply = await async_ask(hass, entity.platform, "get_forecasts", fields)
    forecasts = _listed(entity, reply, "forecasts")
    return [replace(forecasts, divisor=lambda *_: _CENTS, starts_late=True)]


# Amber has an action too, but its sensors have the same prices.
_ACTIONS: dict[
    str, Callable[[HomeAssistant, er.RegistryEntry], Awaitable[list[PriceList]]]
] = {
    "easyenergy": _async_easyenergy,
    "ecosmart": _async_ecosmart,
    "energyzero": _async_energyzero,
    "green_planet_energy": _async_green_planet_energy,
    "nordpool": _async_nord_pool,
    "omie": _async_omie,
    "tibber": _async_tibber,
    "zonneplan": _async_zonneplan,
}
