"""Public holidays, from a calendar entity."""

from datetime import date, timedelta

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant

from ..inverter.errors import InverterError
from ..inverter.model.user_input import SECONDS_A_DAY
from . import times
from .actions import async_ask

# A charging plan looks seven days ahead.
_AHEAD = 9 * SECONDS_A_DAY
_REUSE_SECONDS = 14 * 60


async def async_get_holidays(
    hass: HomeAssistant, entity_id: str, start: int, end: int
) -> frozenset[date]:
    """Return the days between two Unix times that have an all-day event."""
    state = hass.states.get(entity_id)
    if state is None or state.state == STATE_UNAVAILABLE:
        raise InverterError("holiday_calendar_missing", source=entity_id)
    since = times.as_local(start)
    until = times.as_local(end)
    fields = {
        ATTR_ENTITY_ID: entity_id,
        "start_date_time": since,
        "end_date_time": until,
    }
    reply = await async_ask(hass, Platform.CALENDAR, "get_events", fields)
    days: set[date] = set()
    for event in reply.get(entity_id, {}).get("events", ()):
        # An event with a time of day is no holiday.
        if "T" not in event["start"]:
            first = max(date.fromisoformat(event["start"]), since.date())
            stop = min(date.fromisoformat(event["end"]), until.date() + timedelta(1))
            days |= {first + timedelta(n) for n in range((stop - first).days)}
    return frozenset(days)


class HolidayCalendar:
    """The holidays of the coming days. They are kept while the calendar is away."""

    def __init__(self, hass: HomeAssistant, entity_id: str) -> None:
        self.entity_ids = [entity_id]
        self.days: frozenset[date] = frozenset()
        self.error: InverterError | None = None
        self._hass = hass
        self._read_at = 0

    async def async_read(self) -> bool:
        """Ask the calendar if that is due, and tell whether anything has changed."""
        now = times.now()
        state = self._hass.states.get(self.entity_ids[0])
        is_as_read = state is not None and state.last_updated_timestamp < self._read_at
        if is_as_read and not self.error and 0 <= now - self._read_at < _REUSE_SECONDS:
            return False
        before = (self.days, self.error is None)
        self._read_at = now
        try:
            self.days = await async_get_holidays(
                self._hass, self.entity_ids[0], now - SECONDS_A_DAY, now + _AHEAD
            )
        except InverterError as error:
            self.error = error
        else:
            self.error = None
        return (self.days, self.error is None) != before
