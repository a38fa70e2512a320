"""Get prices from the integrations that give them only through an action."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
import probatio

from ..const import DOMAIN
from ..inverter.errors import InvalidRequestError, InverterError
from . import times
from .errors import quoted
from .price_list import PriceList, parse

_TIMEOUT = 30
_NORD_POOL_ZONE = "Europe/Oslo"
_KWH_PER_MWH = 1000
# The next day is published after noon, when less than this is left of the known prices.
_PUBLISHED_WITHIN = 12 * 3600
# Under a quarter of an hour, so that a read on each quarter-hour is never too soon.
_RETRY_SECONDS = 14 * 60
_RETRY_FAILURE_SECONDS = 60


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
    return entity.platform in _ACTIONS


async def async_get_lists(
    hass: HomeAssistant, entity: er.RegistryEntry, *, reuse: bool
) -> list[PriceList]:
    """Call the action. With `reuse`, only if it may have new prices by now."""
    reply = hass.data.setdefault(_REPLIES, defaultdict(_Reply))[entity.entity_id]
    async with reply.lock:
        if not reuse or times.now() >= reply.reuse_until:
            try:
                lists = await _ACTIONS[entity.platform](hass, entity)
                slots = parse(lists, dt_util.get_default_time_zone())
            except InverterError as error:
                reply.error = error
                reply.reuse_until = times.now() + _RETRY_FAILURE_SECONDS
            else:
                reply.lists, reply.error = lists, None
                next_day_due = slots[-1].end - _PUBLISHED_WITHIN if slots else 0
                reply.reuse_until = max(times.now() + _RETRY_SECONDS, next_day_due)
        if reply.error:
            raise reply.error
        return reply.lists


async def _async_ask(
    hass: HomeAssistant, entity: er.RegistryEntry, action: str, **fields: object
) -> dict[str, Any]:
    try:
        async with asyncio.timeout(_TIMEOUT):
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
        ours = [area for area in reply if area in entity.unique_id.split("-")]
        items = _pick(entity, reply, list(reply) if len(reply) == 1 else ours)
        # The action gives prices per MWh, although the sensors show them per kWh.
        lists.append(PriceList(entity.entity_id, items, lambda *_: _KWH_PER_MWH))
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


_ACTIONS: dict[
    str, Callable[[HomeAssistant, er.RegistryEntry], Awaitable[list[PriceList]]]
] = {"nordpool": _async_nord_pool, "tibber": _async_tibber}
