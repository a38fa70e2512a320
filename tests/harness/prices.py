"""Publish prices as a price integration does."""

from datetime import timedelta

from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.components.calendar.const import DATA_COMPONENT
from homeassistant.util import dt as dt_util

from .steps import at

PRICES = "sensor.electricity_price"


def price_list(prices, start=None, minutes=60):
    """Return one item for each price, from `start` or from when the tests start."""
    first = dt_util.as_utc(start or at("12:00"))
    step = timedelta(minutes=minutes)
    return [
        {
            "start": (first + index * step).isoformat(),
            "end": (first + (index + 1) * step).isoformat(),
            "price": price,
        }
        for index, price in enumerate(prices)
    ]


def hourly(price_at, hours, since=0):
    """Return the `prices` and `start` for `since` hours ago to `hours` ahead."""
    this_hour = dt_util.utcnow().replace(minute=0, second=0, microsecond=0)
    starts = [this_hour + timedelta(hours=n) for n in range(-since, hours)]
    return [price_at(dt_util.as_local(start)) for start in starts], starts[0]


def publish(hass, prices, start=None, minutes=60, entity_id=PRICES):
    """Give a sensor this list. Its state is the price that is nearest to now."""
    index = (dt_util.utcnow() - (start or at("12:00"))) // timedelta(minutes=minutes)
    present = prices[min(max(index, 0), len(prices) - 1)]
    items = price_list(prices, start, minutes)
    attributes = {"unit_of_measurement": "EUR/kWh", "prices": items}
    hass.states.async_set(entity_id, present, attributes)


class _Holidays(CalendarEntity):
    _attr_name = "Holidays"
    event = None

    def __init__(self, *days):
        self._events = [CalendarEvent(day, day + timedelta(1), "Feast") for day in days]
        self._events.append(CalendarEvent(at("09:00"), at("20:00"), "No holiday"))

    async def async_get_events(self, hass, start_date, end_date):
        return [
            event
            for event in self._events
            if event.end_datetime_local > start_date
            and event.start_datetime_local < end_date
        ]


async def add_holidays(hass, *days):
    """Add `calendar.holidays`. It also has an event that is not a whole day."""
    await hass.data[DATA_COMPONENT].async_add_entities([_Holidays(*days)])
