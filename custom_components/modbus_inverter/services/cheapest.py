"""Charging in the cheapest hours."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
import probatio

from ..battery import orders
from ..battery.preferences import preference
from ..charge_plan.battery_model import async_measure
from ..charge_plan.plan import Goal, Plan
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError
from ..prices import entity_prices, times
from ..prices.price_list import PriceList, parse
from ..prices.slots import Slot, clip
from ..runtime import InverterEntry
from .action import Action, as_number, is_blank, optional_number

_LEAST_POWER = 1


def _flag(call: ServiceCall, name: str, *, default: bool) -> bool:
    if is_blank(value := call.data.get(name)):
        return default
    try:
        return cv.boolean(value)
    except probatio.Invalid:
        raise InvalidRequestError(
            "not_an_option", setting=name, value=value, options="true, false"
        ) from None


def _price_entities(call: ServiceCall) -> list[str]:
    given = call.data.get("price_entity", "")
    named = not is_blank(given) and given != []
    if named != is_blank(call.data.get("prices")):
        raise InvalidRequestError("one_price_source")
    try:
        return cv.entity_ids(given) if named else []
    except probatio.Invalid, TypeError:
        raise InvalidRequestError(
            "price_entity_missing", source=times.quoted(given)
        ) from None


def _listed_prices(items: object, ready_by: int) -> list[Slot]:
    if not isinstance(items, list | tuple):
        raise InvalidRequestError("prices_not_a_list", found=times.quoted(items))
    if not (prices := parse([PriceList("prices", items)])):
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
    if not (preview := _flag(call, "preview", default=False)):
        orders.check_allowed(inverter, controller.driver, Mode.CHARGE)
    power = optional_number(call, "power", _LEAST_POWER) or as_number(
        "charge_power", preference(controller, "charge_power"), _LEAST_POWER
    )
    goal = Goal(
        target_soc=as_number("target_soc", call.data["target_soc"], 0, 100),
        ready_by=times.deadline(call.data["ready_by"]),
        power=power,
        max_price=optional_number(call, "max_price"),
        hold=_flag(call, "hold", default=True),
        price_entities=_price_entities(call),
    )
    if goal.price_entities:
        prices = await entity_prices.async_read(call.hass, goal.price_entities)
    else:
        prices = _listed_prices(call.data["prices"], goal.ready_by)
    battery = await async_measure(controller, power)

    plan, now = Plan(goal), times.now()
    plan.take_prices(prices, now)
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
            **{probatio.Optional(name): cv.match_all for name in _OPTIONAL},
        },
        SupportsResponse.OPTIONAL,
    ),
)
