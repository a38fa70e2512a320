"""Raise a repair for a trouble that lasts, and clear it when the trouble has gone."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval

from .coordinator import InverterCoordinator
from .inverter.errors import WrongDeviceError
from .issues import async_clear_issue, async_raise_issue

_LOOK_EVERY = timedelta(minutes=1)
# A trouble begins at one figure and ends at a lower one, so that it cannot flicker.
_FAILURES_OF_BAD_LINK, _FAILURES_OF_GOOD_LINK = 10, 3
_FEWEST_REQUESTS = 50
_FAILURES_OF_SILENT_BLOCK = 4
_DRIFT_OF_BAD_CLOCK, _DRIFT_OF_GOOD_CLOCK = 300, 120
# Battery commands may use 150, so they alone never raise the repair.
_MOST_FLASH_WRITES = 200


class _NoTrouble(Enum):
    FINE = auto()
    UNKNOWN = auto()


type _Finding = Mapping[str, int] | _NoTrouble
"""A trouble is given as the figures for its text."""


def _bad_link(coordinator: InverterCoordinator) -> _Finding:
    inverter, failure = coordinator.inverter, coordinator.failure
    recent = inverter.unit.statistics.recent
    if len(recent) < _FEWEST_REQUESTS or (failure and inverter.is_asleep(failure)):
        return _NoTrouble.UNKNOWN
    if (failures := recent.count(False)) <= _FAILURES_OF_GOOD_LINK:
        return _NoTrouble.FINE
    # Some firmware meets a register that it lacks with silence, on the best of links.
    if failures < _FAILURES_OF_BAD_LINK or any(
        block.failures >= _FAILURES_OF_SILENT_BLOCK for block in inverter.poller.blocks
    ):
        return _NoTrouble.UNKNOWN
    return {"percent": round(100 * failures / len(recent))}


def _wrong_device(coordinator: InverterCoordinator) -> _Finding:
    if coordinator.failure is None:
        return _NoTrouble.FINE
    if isinstance(coordinator.failure, WrongDeviceError):
        return {"unit_id": coordinator.inverter.unit.unit_id}
    return _NoTrouble.UNKNOWN


def _clock_drift(coordinator: InverterCoordinator) -> _Finding:
    inverter = coordinator.inverter
    if not any("clock" in block.keys for block in inverter.poller.blocks):
        return _NoTrouble.FINE
    if (drift := inverter.readings.number("clock_drift")) is None:
        return _NoTrouble.UNKNOWN
    if abs(drift) > _DRIFT_OF_BAD_CLOCK:
        return {"minutes": round(abs(drift) / 60)}
    return _NoTrouble.FINE if abs(drift) <= _DRIFT_OF_GOOD_CLOCK else _NoTrouble.UNKNOWN


def _many_flash_writes(coordinator: InverterCoordinator) -> _Finding:
    inverter = coordinator.inverter
    count = inverter.memory.flash_writes.today(inverter.setup.now().date())
    return {"count": count} if count > _MOST_FLASH_WRITES else _NoTrouble.FINE


@dataclass(frozen=True)
class _Trouble:
    """One repair. It is raised and cleared after so many like findings in a row."""

    key: str
    look: Callable[[InverterCoordinator], _Finding]
    raised_after: int = 1
    cleared_after: int = 1
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING


_TROUBLES = (
    _Trouble("bad_link", _bad_link, raised_after=10, cleared_after=30),
    _Trouble("wrong_device", _wrong_device, severity=ir.IssueSeverity.ERROR),
    # Long enough for several readings, and for a host without a clock to find the time.
    _Trouble("clock_drift", _clock_drift, raised_after=10),
    # The count starts again at midnight, when nobody is there to read the repair.
    _Trouble("many_flash_writes", _many_flash_writes, cleared_after=24 * 60),
)


@callback
def async_watch_troubles(coordinator: InverterCoordinator) -> None:
    """Look now and every minute, which costs a poll nothing."""
    hass, entry = coordinator.hass, coordinator.config_entry
    bad = dict.fromkeys(_TROUBLES, 0)
    good = dict(bad)

    @callback
    def look(_now: datetime | None = None) -> None:
        for trouble in _TROUBLES:
            finding = trouble.look(coordinator)
            if finding is _NoTrouble.FINE:
                bad[trouble], good[trouble] = 0, good[trouble] + 1
                if good[trouble] == trouble.cleared_after:
                    async_clear_issue(hass, entry, trouble.key)
            elif finding is not _NoTrouble.UNKNOWN:
                bad[trouble], good[trouble] = bad[trouble] + 1, 0
                if bad[trouble] >= trouble.raised_after:
                    async_raise_issue(
                        hass, entry, trouble.key, finding, severity=trouble.severity
                    )

    look()
    entry.async_on_unload(
        async_track_time_interval(hass, look, _LOOK_EVERY, cancel_on_shutdown=True)
    )


@callback
def async_clear_troubles(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear an entry's repairs. Not for a reload: it would undo a user's “ignore”."""
    for trouble in _TROUBLES:
        async_clear_issue(hass, entry, trouble.key)
