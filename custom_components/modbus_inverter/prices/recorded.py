"""Past prices from the recorder, for an entity whose state is all that it has."""

from functools import partial

from homeassistant.components.recorder import history
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..const import LOGGER
from ..inverter.errors import InvalidRequestError
from .entity_prices import state_price
from .slots import Slot, clip, joined


async def async_recorded_prices(
    hass: HomeAssistant, entity_id: str, unit: str | None, since: int, now: int
) -> list[Slot]:
    """Return the entity's past states as prices, each in the unit that it had."""
    query = partial(
        history.state_changes_during_period,
        hass,
        dt_util.utc_from_timestamp(since),
        entity_id=entity_id,
    )
    try:
        found = await get_instance(hass).async_add_executor_job(query)
    except SQLAlchemyError as error:
        LOGGER.warning("The past prices of %s cannot be read: %s", entity_id, error)
        return []
    states = found.get(entity_id, [])
    edges = [*(int(state.last_changed.timestamp()) for state in states), now]
    slots = []
    for state, start, end in zip(states, edges, edges[1:], strict=False):
        try:
            price = state_price(state, unit)
        except InvalidRequestError:
            continue
        if price is not None:
            slots.append(Slot(start, end, price))
    return joined(clip(slots, since, now))
