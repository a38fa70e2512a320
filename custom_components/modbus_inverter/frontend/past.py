"""Send a card the past day, from the recorder, in the periods that a plan has."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from datetime import timedelta
from itertools import pairwise

from homeassistant.components import websocket_api
from homeassistant.components.recorder import history
from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.const import (
    ATTR_DEVICE_ID,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfPower,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
import probatio

from ..battery.publisher import BATTERY_MODE
from ..const import DOMAIN
from ..prices import times
from ..strategies.optimizer.optimizer import OPTIMIZER_STATUS
from .prices import Json, KnownPrices, period
from .viewer import Viewer

_MINUTE = 60
_QUARTER = 15 * _MINUTE
_HOUR = 60 * _MINUTE
_DAY = 24 * _HOUR
_LEVEL = "battery_soc"
_POWERS = ("pv_power", "load_power")


class _States:
    """An entity's states, in the order of time."""

    def __init__(self, states: Iterable[State]) -> None:
        ordered = sorted(states, key=lambda state: state.last_changed)
        self.times = [state.last_changed.timestamp() for state in ordered]
        self._states = [state.state for state in ordered]

    def at(self, moment: float) -> str | None:
        """Return the state that it had then, if that is known."""
        index = bisect_right(self.times, moment)
        state = self._states[index - 1] if index else None
        return None if state in (STATE_UNAVAILABLE, STATE_UNKNOWN) else state


@websocket_api.websocket_command(
    {
        probatio.Required("type"): f"{DOMAIN}/get_past",
        probatio.Required(ATTR_DEVICE_ID): str,
    }
)
@websocket_api.async_response
async def get_past(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: Json
) -> None:
    """Answer with what the user may read of the last 24 hours."""
    if (viewer := Viewer.from_message(hass, connection, msg)) is None:
        return
    periods = []
    if "recorder" in hass.config.components and (runtime := viewer.runtime):
        readable = viewer.readable()
        system_key = runtime.inverter.system_key
        entity_ids = {
            key: readable.get(system_key(key))
            for key in (BATTERY_MODE, _LEVEL, *_POWERS)
        }
        now = times.now()
        prices = None
        if runtime.site and OPTIMIZER_STATUS in readable:
            prices = KnownPrices(runtime.site.prices, now - _DAY, now)
        periods = await get_instance(hass).async_add_executor_job(
            _read_periods, hass, entity_ids, prices, now
        )
    connection.send_result(msg["id"], {"periods": periods})


def _read_periods(
    hass: HomeAssistant,
    entity_ids: Mapping[str, str | None],
    prices: KnownPrices | None,
    now: int,
) -> list[Json]:
    """Return quarter-hours, cut where the mode changed. Each has its last level."""
    since = now - _DAY
    modes = _read_states(hass, entity_ids[BATTERY_MODE], since)
    levels = _read_states(hass, entity_ids[_LEVEL], since)
    powers = {key: _read_means(hass, entity_ids[key], since) for key in _POWERS}
    edges = {since, now, *range(now - now % _QUARTER, since, -_QUARTER)}
    # A stream of setpoints can change the mode every second.
    edges.update(int(time - time % _MINUTE) for time in modes.times)
    periods = []
    for start, end in pairwise(sorted(e for e in edges if since <= e <= now)):
        level = levels.at(end)
        known = {
            # A change is shown from the start of its minute.
            "mode": modes.at(start + _MINUTE - 0.001),
            "soc": None if level is None else float(level),
            **{key: means.get(start - start % _HOUR) for key, means in powers.items()},
        }
        if values := {key: value for key, value in known.items() if value is not None}:
            values |= prices.at(start) if prices else {}
            periods.append(period(start, end, values))
    return periods


def _read_states(hass: HomeAssistant, entity_id: str | None, since: int) -> _States:
    if entity_id is None:
        return _States([])
    recorded = history.state_changes_during_period(
        hass,
        dt_util.utc_from_timestamp(since),
        entity_id=entity_id,
        no_attributes=True,
    ).get(entity_id, [])
    # The recorder is some seconds behind. For an entity that it leaves out, the
    # present state still holds since its last change.
    present = hass.states.get(entity_id)
    return _States([*recorded, present] if present else recorded)


def _read_means(
    hass: HomeAssistant, entity_id: str | None, since: int
) -> dict[float, int]:
    """Return a power's mean in each whole hour, in W, by the hour's start."""
    if entity_id is None:
        return {}
    rows = statistics_during_period(
        hass,
        dt_util.utc_from_timestamp(since) - timedelta(hours=1),
        None,
        {entity_id},
        "hour",
        {"power": UnitOfPower.WATT},
        {"mean"},
    ).get(entity_id, [])
    means = {row["start"]: row.get("mean") for row in rows}
    return {start: round(mean) for start, mean in means.items() if mean is not None}
