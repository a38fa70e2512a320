"""A one-off price, for a free hour or a saving session."""

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
import probatio

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import SECONDS_A_DAY, is_blank
from ..prices import times
from ..prices.errors import quoted
from ..prices.states import HIGHEST_PRICE
from ..runtime import InverterEntry
from ..site.options import SIDES
from ..strategies.optimizer.optimizer import OPTIMIZER
from .action import Action, optional_number

_FURTHEST_DAYS = 366


def _meant_by(call: ServiceCall, name: str, around: int) -> list[int]:
    if not (moments := times.meant_by(call.data[name], around)):
        raise InvalidRequestError(
            "bad_date_or_time", field=name, value=quoted(call.data[name])
        )
    return moments


def _period(call: ServiceCall) -> tuple[int, int]:
    """Return the first period with this start and end that is not over yet."""
    now = times.now()
    has_start = not is_blank(call.data.get("start"))
    for start in _meant_by(call, "start", now) if has_start else [now]:
        end = next((end for end in _meant_by(call, "end", start) if end > start), 0)
        if end > now and call.data.get("start") != call.data["end"]:
            break
    else:
        raise InvalidRequestError("bad_price_period", end=quoted(call.data["end"]))
    if end - now > _FURTHEST_DAYS * SECONDS_A_DAY:
        raise InvalidRequestError("price_period_too_far", days=_FURTHEST_DAYS)
    if has_start:
        # A time of day is the last one before the end, which may have a date.
        start = max(each for each in _meant_by(call, "start", end) if each < end)
    return start, end


async def _set_price(entry: InverterEntry, call: ServiceCall) -> None:
    site = entry.runtime_data.require_site()
    given = {
        side: optional_number(call, f"{side}_price", -HIGHEST_PRICE, HIGHEST_PRICE)
        for side in SIDES
    }
    prices = {side: price for side, price in given.items() if price is not None}
    await site.prices.one_offs.async_set(*_period(call), prices)


ACTIONS = (
    Action(
        "set_price",
        _set_price,
        {
            probatio.Optional("start"): cv.match_all,
            probatio.Required("end"): cv.match_all,
            **{probatio.Optional(f"{side}_price"): cv.match_all for side in SIDES},
        },
        entity_key=OPTIMIZER,
    ),
)
