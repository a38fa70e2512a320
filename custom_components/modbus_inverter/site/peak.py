"""The month's highest mean import, for a peak tariff. Powers are in kW."""

import asyncio
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..planning.peak_tariff import PeakTariff, month_bounds
from ..planning.series import HOUR
from ..stored_types import check_types
from .dashboard import async_get_dashboard
from .meter import LONGEST_GAP_SECONDS, Meter, Reading
from .recorded_peak import async_recorded_peak
from .store import SiteStore

MONTHLY_PEAK = "monthly_peak"
_RECORDER_TIMEOUT = 4


class EndedInterval(NamedTuple):
    """One of the tariff's intervals."""

    tariff: PeakTariff
    month: float
    """The start of its month."""
    mean: float
    peak_before: float


@dataclass
class _Record:
    """What is stored. Times are Unix times."""

    minutes: float
    start: float
    """Of the running interval."""
    energy: float = 0.0
    seconds: float = 0.0
    """With `energy`, what has been measured of the running interval."""
    peak: float | None = None
    peak_start: float | None = None
    unread_since: float | None = 0.0
    """From this time on, the recorder may know of a higher peak."""


class MonthlyPeak:
    """Follows the meter, also while the optimizer is off.

    Time without a reading adds nothing, so the peak is never overstated.
    """

    def __init__(
        self,
        coordinator: InverterCoordinator,
        meter: Meter,
        store: SiteStore,
        tariff: PeakTariff,
    ) -> None:
        self.tariff = tariff
        self.coordinator = coordinator
        self._meter = meter
        self._store = store
        self._record = _Record(tariff.minutes, self._interval_start(_now()))
        self._listeners: list[Callable[[EndedInterval], None]] = []
        self._stop_listening: CALLBACK_TYPE | None = None
        self._lock = asyncio.Lock()
        store.add_part(MONTHLY_PEAK, self)

    @property
    def peak(self) -> float | None:
        """The highest mean of an interval that has ended, or None before any has."""
        return self._record.peak

    @property
    def peak_start(self) -> float | None:
        """When that interval began."""
        return self._record.peak_start

    @property
    def month(self) -> float:
        """The start of the month."""
        return _month_start(self._record.start)

    @property
    def hours_left(self) -> float:
        """What is left of the running interval. It is never 0."""
        end = self._record.start + 60 * self.tariff.minutes
        return max(end - _now(), 1) / HOUR

    def energy_left(self, cap: float) -> float:
        """Return the kWh that the running interval may still import under a cap."""
        record = self._record
        # Time without a reading is taken to have used its share.
        return cap * (record.seconds / HOUR + self.hours_left) - record.energy

    def add_listener(self, listener: Callable[[EndedInterval], None]) -> None:
        """Call `listener` at the end of each measured interval."""
        self._listeners.append(listener)

    @callback
    def async_start(self) -> None:
        """Count from now on."""
        self._async_advance(_now())
        self._stop_listening = self._meter.async_add_listener(self._async_on_reading)
        self._async_read_recorder_soon()

    @callback
    def async_stop(self) -> None:
        """Stop counting."""
        if self._stop_listening:
            self._stop_listening()
            self._stop_listening = None

    async def async_refresh(self) -> None:
        """Catch up with the clock, and with what only the recorder has seen."""
        self._async_advance(_now())
        async with self._lock:
            record = self._record
            if record.unread_since is None:
                return
            month = self.month
            since = max(record.unread_since, month)
            dashboard = await async_get_dashboard(self.coordinator.hass)
            try:
                async with asyncio.timeout(_RECORDER_TIMEOUT):
                    found = await async_recorded_peak(
                        self.coordinator, dashboard, self.tariff, since, record.start
                    )
            except (SQLAlchemyError, TimeoutError) as error:
                LOGGER.debug("The recorder cannot be read for the peak: %r", error)
                return
            record.unread_since = None
            if found and month == self.month:
                self._async_offer(*found)

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self._record)

    def restore(self, stored: dict[str, Any]) -> None:
        """Read what `as_stored` returned. A peak of another length is dropped."""
        record = _Record(**stored)
        check_types(record)
        for start in (record.start, record.peak_start):
            if start is not None and not 0 < start < 2 * _now():
                raise ValueError(f"An interval cannot start at {start}")
        if record.minutes == self.tariff.minutes:
            if record.unread_since is None:
                # After a crash, the last minutes were not saved.
                record.unread_since = record.start + 60 * record.minutes
            self._record = record

    @callback
    def _async_on_reading(
        self, before: Reading | None, reading: Reading | None
    ) -> None:
        now = _now()
        record = self._record
        seconds = 0.0
        power = 0.0
        if before and reading and reading.at - before.at <= LONGEST_GAP_SECONDS:
            seconds = reading.at - before.at
            power = (max(before.grid, 0) + max(reading.grid, 0)) / 2
        within = min(seconds, now - self._interval_start(now))
        if self._interval_start(now - seconds) == record.start:
            self._add(power, seconds - within)
        if self._interval_start(now) != record.start:
            self._async_advance(now)
            self._async_read_recorder_soon()
        self._add(power, within)
        self._store.async_schedule_save()

    @callback
    def _async_read_recorder_soon(self) -> None:
        """Read it unless that is done. While Home Assistant starts, it may be busy."""
        if self._record.unread_since is not None:
            self.coordinator.config_entry.async_create_background_task(
                self.coordinator.hass, self.async_refresh(), "monthly peak"
            )

    def _add(self, power: float, seconds: float) -> None:
        self._record.energy += power * seconds / HOUR
        self._record.seconds += seconds

    @callback
    def _async_advance(self, now: float) -> None:
        """End the running interval if it is over, and its month if that is."""
        record = self._record
        if (start := self._interval_start(now)) == record.start:
            return
        month = self.month
        if record.seconds:
            mean = record.energy * 60 / record.minutes
            for listener in self._listeners:
                listener(EndedInterval(self.tariff, month, mean, record.peak or 0.0))
            self._async_offer(mean, record.start)
        record.start = start
        record.energy = 0.0
        record.seconds = 0.0
        if self.month != month:
            record.peak = 0.0
            record.peak_start = None
            self._async_publish()

    @callback
    def _async_offer(self, mean: float, start: float) -> None:
        record = self._record
        mean = round(mean, 3)
        if record.peak is None or mean > record.peak:
            record.peak = mean
            record.peak_start = start
            self._async_publish()

    @callback
    def _async_publish(self) -> None:
        self._store.async_schedule_save(at_once=True)
        self.coordinator.async_notify([MONTHLY_PEAK])

    def _interval_start(self, time: float) -> float:
        return self.tariff.interval_start(dt_util.get_default_time_zone(), time)


def _now() -> float:
    return dt_util.utcnow().timestamp()


def _month_start(time: float) -> float:
    start, _ = month_bounds(dt_util.get_default_time_zone(), time)
    return start
