"""Charging in the cheapest hours."""

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import asdict
from datetime import date
from functools import partial

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..battery.preferences import preference
from ..battery.publisher import BATTERY_MODE
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError, InverterError
from ..prices import entity_prices, times, units
from ..prices.config import CONF_HOLIDAY_CALENDAR, FORMAT_FIELDS, PriceFormat
from ..prices.errors import quoted
from ..prices.holidays import async_get_holidays
from ..prices.partners import async_with_partners
from ..prices.price_list import PriceList, check_length, parse
from ..prices.slots import Slot, clip
from ..prices.tariff_input import is_tariff, parse_tariff
from ..runtime import InverterEntry
from ..strategies.charge_plan.battery_model import async_measure
from ..strategies.charge_plan.plan import ChargeGoal, ChargePlan
from ..strategies.charge_plan.prices import published_prices
from .action import (
    Action,
    as_number,
    as_percent,
    is_blank,
    optional_flag,
    optional_number,
)
from .battery import optional_power
from .permissions import async_require_access

_LEAST_POWER = 1


def _is_preview(call: ServiceCall) -> bool:
    return optional_flag(call, "preview", default=False)


def _price_entities(call: ServiceCall) -> list[str]:
    given = call.data.get("price_entity", "")
    named = not is_blank(given) and given != []
    if named and not is_blank(call.data.get("prices")):
        raise InvalidRequestError("one_price_source")
    try:
        return cv.entity_ids(given) if named else []
    except probatio.Invalid, TypeError:
        raise InvalidRequestError(
            "price_entity_missing", source=quoted(given)
        ) from None


def _listed_prices(
    items: object,
    price_format: PriceFormat,
    ready_by: int,
    holidays: Container[date] | None,
) -> list[Slot]:
    """Read the field `prices`. A long list takes too long for the event loop."""
    if not isinstance(items, list | tuple):
        raise InvalidRequestError("prices_not_a_list", found=quoted(items))
    zone = dt_util.get_default_time_zone()
    unit = price_format.price_unit
    check_length(len(items))
    if is_tariff(items):
        tariff = parse_tariff(
            "prices", items, units.chosen_divisor(unit or units.MAIN_PER_KWH)
        )
        if tariff.names_holidays and holidays is None:
            raise InvalidRequestError("tariff_needs_holidays", source="prices")
        days = holidays if holidays and tariff.names_holidays else ()
        # The plan stores these slots, so it needs no tariff after a restart.
        if not (prices := tariff.between(times.now(), ready_by, zone, days)):
            raise InvalidRequestError(
                "tariff_out_of_period", ready_by=times.as_local(ready_by)
            )
        return prices
    divisor = (
        units.fixed_divisor(unit)
        if unit
        else partial(units.list_divisor, "prices", units.MAIN_PER_KWH)
    )
    listed = PriceList("prices", items, divisor, price_format.price_key)
    if not (prices := parse([listed], zone)):
        raise InvalidRequestError("prices_empty", source="prices")
    # Unlike an entity, a list will not get any more.
    if not clip(prices, times.now(), ready_by):
        raise InvalidRequestError(
            "prices_out_of_period",
            first=times.as_local(prices[0].start),
            last=times.as_local(prices[-1].end),
            ready_by=times.as_local(ready_by),
        )
    return prices


async def _async_require_read(
    call: ServiceCall, named: Sequence[str], read: Sequence[str]
) -> None:
    """Refuse a user who may not see the named entities, or a partner that exists."""
    shown = [each for each in read if each in named or call.hass.states.get(each)]
    await async_require_access(call, shown, POLICY_READ)


async def _async_prices(
    entry: InverterEntry, call: ServiceCall, goal: ChargeGoal
) -> list[Slot]:
    """Return the call's prices, or else the site's. The site may have none."""
    hass = call.hass
    price_format = PriceFormat.from_fields(goal.price_format)
    if named := goal.price_entities:
        await _async_require_read(call, named, async_with_partners(hass, named))
        listing = await entity_prices.async_read(hass, named, price_format)
        return listing.counted_on(times.now())
    if goal.uses_site_prices:
        prices = entry.runtime_data.require_site().prices
        await prices.async_refresh(wait=None)
        if call.return_response:
            entity_ids = prices.imports.entity_ids
            await _async_require_read(call, entity_ids[:1], entity_ids)
        return published_prices(prices.imports, times.now(), goal.ready_by)
    items = call.data["prices"]
    holidays = None
    if calendar := entry.options.get(CONF_HOLIDAY_CALENDAR):
        # Only a tariff that names holidays needs them. It raises without them.
        with suppress(InverterError):
            holidays = await async_get_holidays(
                hass, calendar, times.now(), goal.ready_by
            )
    return await hass.async_add_executor_job(
        _listed_prices, items, price_format, goal.ready_by, holidays
    )


async def _charge_cheapest(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    controller = entry.runtime_data.require_battery()
    inverter = controller.inverter
    if (runner := entry.runtime_data.plan_runner) is None:
        model = inverter.setup.identity.model
        raise InvalidRequestError("mode_not_supported", model=model, mode=Mode.CHARGE)
    if not (preview := _is_preview(call)):
        controller.limits.check_allowed(Mode.CHARGE)
    if Mode.CHARGE in controller.limits.failed_modes:
        raise InvalidRequestError("plan_charge_failed_self_test")
    power = optional_power(call, _LEAST_POWER) or as_number(
        "charge_power", preference(controller, "charge_power"), _LEAST_POWER
    )
    entity_ids = _price_entities(call)
    goal = ChargeGoal(
        target_soc=as_percent("target_soc", call.data["target_soc"]),
        ready_by=times.deadline(call.data["ready_by"]),
        power=power,
        max_price=optional_number(call, "max_price"),
        hold=optional_flag(call, "hold", default=controller.driver.holds_by_default),
        price_entities=entity_ids,
        price_format=asdict(PriceFormat.from_fields(call.data)),
        uses_site_prices=not entity_ids and is_blank(call.data.get("prices")),
    )
    prices = await _async_prices(entry, call, goal)
    battery = await async_measure(controller, power)

    plan = ChargePlan(goal)
    now = times.now()
    plan.update_prices(prices, now)
    plan.choose(now, battery)
    response = plan.summary(now) | runner.left_out(goal)
    if not preview:
        await runner.async_adopt(plan)
    if not call.return_response:
        return None
    if projection := await runner.async_project(plan, battery):
        response |= projection.totals(now)
    return response


_REQUIRED = ("target_soc", "ready_by")
_OPTIONAL = ("price_entity", "prices", "power", "max_price", "hold", "preview")

ACTIONS = (
    Action(
        "charge_cheapest",
        _charge_cheapest,
        {
            **{probatio.Required(name): cv.match_all for name in _REQUIRED},
            **{
                probatio.Optional(name): cv.match_all
                for name in (*_OPTIONAL, *FORMAT_FIELDS)
            },
        },
        SupportsResponse.OPTIONAL,
        entity_key=BATTERY_MODE,
        only_reads=_is_preview,
    ),
)
