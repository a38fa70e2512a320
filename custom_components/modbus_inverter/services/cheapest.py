"""Charging in the cheapest hours."""

from dataclasses import asdict
from functools import partial

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..battery.controller import BATTERY_MODE
from ..battery.preferences import preference
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError
from ..prices import entity_prices, times, units
from ..prices.config import FORMAT_FIELDS, PriceFormat
from ..prices.errors import quoted
from ..prices.price_list import PriceList, check_length, parse
from ..prices.slots import Slot, clip
from ..prices.tariff_input import is_tariff, parse_tariff
from ..runtime import InverterEntry
from ..strategies.charge_plan.battery_model import async_measure
from ..strategies.charge_plan.plan import Goal, Plan
from .action import (
    Action,
    as_number,
    as_percent,
    is_blank,
    optional_flag,
    optional_number,
)
from .battery import optional_power

_LEAST_POWER = 1


def _is_preview(call: ServiceCall) -> bool:
    return optional_flag(call, "preview", default=False)


def _price_entities(call: ServiceCall) -> list[str]:
    given = call.data.get("price_entity", "")
    named = not is_blank(given) and given != []
    if named != is_blank(call.data.get("prices")):
        raise InvalidRequestError("one_price_source")
    try:
        return cv.entity_ids(given) if named else []
    except probatio.Invalid, TypeError:
        raise InvalidRequestError(
            "price_entity_missing", source=quoted(given)
        ) from None


def _listed_prices(
    items: object, price_format: PriceFormat, ready_by: int
) -> list[Slot]:
    if not isinstance(items, list | tuple):
        raise InvalidRequestError("prices_not_a_list", found=quoted(items))
    zone, unit = dt_util.get_default_time_zone(), price_format.price_unit
    check_length(len(items))
    if is_tariff(items):
        tariff = parse_tariff(
            "prices", items, units.chosen_divisor(unit or units.MAIN_PER_KWH)
        )
        # The plan stores these slots, so it needs no tariff after a restart.
        if not (prices := tariff.between(times.now(), ready_by, zone)):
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


async def _charge_cheapest(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    controller = entry.runtime_data.require_battery()
    inverter = controller.inverter
    if (runner := entry.runtime_data.plan_runner) is None:
        model = inverter.setup.identity.model
        raise InvalidRequestError("mode_not_supported", model=model, mode=Mode.CHARGE)
    if not (preview := _is_preview(call)):
        controller.limits.check_allowed(Mode.CHARGE)
    power = optional_power(call, _LEAST_POWER) or as_number(
        "charge_power", preference(controller, "charge_power"), _LEAST_POWER
    )
    price_format = PriceFormat.from_fields(call.data)
    goal = Goal(
        target_soc=as_percent("target_soc", call.data["target_soc"]),
        ready_by=times.deadline(call.data["ready_by"]),
        power=power,
        max_price=optional_number(call, "max_price"),
        hold=optional_flag(call, "hold", default=controller.driver.holds_by_default),
        price_entities=_price_entities(call),
        price_format=asdict(price_format),
    )
    if goal.price_entities:
        listing = await entity_prices.async_read(
            call.hass, goal.price_entities, price_format
        )
        prices = listing.counted_on(times.now())
    else:
        prices = _listed_prices(call.data["prices"], price_format, goal.ready_by)
    battery = await async_measure(controller, power)

    plan, now = Plan(goal), times.now()
    plan.update_prices(prices, now)
    plan.choose(now, battery)
    response = plan.summary(now)
    if not preview:
        await runner.async_adopt(plan)
    return response if call.return_response else None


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
