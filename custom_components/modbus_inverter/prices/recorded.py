"""An entity's past prices from the recorder."""

from collections.abc import Iterable, Iterator

from homeassistant.components.recorder import history, statistics
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..const import LOGGER
from ..inverter.errors import InvalidRequestError
from .entity_prices import state_price
from .slots import Slot, clip, patched
from .states import cleaned


async def async_recorded_prices(
    hass: HomeAssistant, state: State, unit: str | None, start: int, end: int
) -> list[Slot]:
    """Return the entity's past states, and its hourly means where those are purged."""
    if "recorder" not in hass.config.components:
        return []

    def read() -> list[Slot]:
        means = list(_hourly_means(hass, state, unit, start))
        found = history.state_changes_during_period(
            hass, dt_util.utc_from_timestamp(start), entity_id=state.entity_id
        )
        states = found.get(state.entity_id, [])
        edges = [*(int(each.last_changed.timestamp()) for each in states), end]
        slots = list(_priced(zip(states, edges, edges[1:], strict=False), unit))
        return cleaned(clip(patched(means, slots), start, end))

    try:
        return await get_instance(hass).async_add_executor_job(read)
    except SQLAlchemyError as error:
        LOGGER.warning("The past of %s cannot be read: %s", state.entity_id, error)
        return []


def _hourly_means(
    hass: HomeAssistant, state: State, unit: str | None, start: int
) -> Iterator[Slot]:
    found = statistics.statistics_during_period(
        hass,
        dt_util.utc_from_timestamp(start),
        None,
        {state.entity_id},
        "hour",
        None,
        {"mean"},
    )
    # Statistics are kept only while the entity has the unit that they began in.
    means = [
        (
            State(state.entity_id, str(row.get("mean")), state.attributes),
            int(row["start"]),
            int(row["end"]),
        )
        for row in found.get(state.entity_id, [])
    ]
    return _priced(means, unit)


def _priced(
    states: Iterable[tuple[State, int, int]],
    unit: str | None,
) -> Iterator[Slot]:
    """Read each state in the unit that it had, and skip those that are no price."""
    for state, start, end in states:
        try:
            price = state_price(state, unit)
        except InvalidRequestError:
            continue
        if price is not None and start < end:
            yield Slot(start, end, price)
