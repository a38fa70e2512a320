"""Raise a repair for a problem that lasts, and clear it when the problem has gone."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto
import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval

from .coordinator import InverterCoordinator
from .entry_data import endpoint_of
from .inverter.errors import LinkError, WrongDeviceError
from .inverter.identity import Role
from .issues import async_clear_issue, async_raise_issue

_INTERVAL = timedelta(minutes=1)
# A problem begins at one figure and ends at a lower one, so that it cannot flicker.
_FAILURES_OF_BAD_LINK = 10
_FAILURES_OF_GOOD_LINK = 3
_FEWEST_REQUESTS = 50
_FAILURES_OF_SILENT_BLOCK = 4
_DRIFT_OF_BAD_CLOCK = 300
_DRIFT_OF_GOOD_CLOCK = 120
# An inverter that has answered since the start may only be off for maintenance.
_LONGEST_BREAK = 3600
# Battery commands may use 150, so they alone never raise the repair.
_MOST_FLASH_WRITES = 200
_GRID_SIGN = "check_grid_sign"
_INVERT_GRID_POWER = "invert_grid_power"


class _NoProblem(Enum):
    FINE = auto()
    UNKNOWN = auto()


type _Finding = Mapping[str, object] | _NoProblem
"""A problem is given as the figures for its text."""


def _bad_link(coordinator: InverterCoordinator) -> _Finding:
    inverter = coordinator.inverter
    failure = coordinator.failure
    recent = inverter.link_statistics.recent
    if len(recent) < _FEWEST_REQUESTS or (failure and inverter.is_asleep(failure)):
        return _NoProblem.UNKNOWN
    if (failures := recent.count(False)) <= _FAILURES_OF_GOOD_LINK:
        return _NoProblem.FINE
    # Some firmware meets a register that it lacks with silence, on the best of links.
    if failures < _FAILURES_OF_BAD_LINK or any(
        block.failures >= _FAILURES_OF_SILENT_BLOCK for block in inverter.blocks
    ):
        return _NoProblem.UNKNOWN
    return {"percent": round(100 * failures / len(recent))}


def _wrong_device(coordinator: InverterCoordinator) -> _Finding:
    if coordinator.failure is None:
        return _NoProblem.FINE
    if isinstance(coordinator.failure, WrongDeviceError):
        return {"unit_id": coordinator.inverter.unit_id}
    return _NoProblem.UNKNOWN


def _unreachable(coordinator: InverterCoordinator) -> _Finding:
    """Only a battery inverter is always on. Others may be dark for days under snow."""
    has_battery = coordinator.inverter.setup.identity.has_battery
    if not (has_battery and isinstance(coordinator.failure, LinkError)):
        return _NoProblem.FINE
    answered_at = coordinator.answered_at
    if answered_at and time.monotonic() - answered_at < _LONGEST_BREAK:
        return _NoProblem.FINE
    return {
        "endpoint": endpoint_of(coordinator.config_entry.data),
        "unit_id": coordinator.inverter.unit_id,
    }


def _clock_drift(coordinator: InverterCoordinator) -> _Finding:
    inverter = coordinator.inverter
    if not any("clock" in block.keys for block in inverter.blocks):
        return _NoProblem.FINE
    if "clock" in inverter.values and inverter.values["clock"] is None:
        # It shows no date, as after a power cut with a flat clock battery.
        return {"minutes": f"{_DRIFT_OF_BAD_CLOCK // 60}+"}
    if (drift := inverter.number("clock_drift")) is None:
        return _NoProblem.UNKNOWN
    if abs(drift) > _DRIFT_OF_BAD_CLOCK:
        return {"minutes": round(abs(drift) / 60)}
    return _NoProblem.FINE if abs(drift) <= _DRIFT_OF_GOOD_CLOCK else _NoProblem.UNKNOWN


def _many_flash_writes(coordinator: InverterCoordinator) -> _Finding:
    inverter = coordinator.inverter
    count = inverter.flash_writes_today
    return {"count": count} if count > _MOST_FLASH_WRITES else _NoProblem.FINE


def _parallel_slave(coordinator: InverterCoordinator) -> _Finding:
    role = coordinator.inverter.setup.identity.parallel_role
    return {} if role is Role.SLAVE else _NoProblem.FINE


def _grid_sign(coordinator: InverterCoordinator) -> _Finding:
    """Ask for a check after grid power has moved, until the option is changed."""
    setup = coordinator.inverter.setup
    if not (changes := coordinator.inverter.vendor.grid_source_changes(setup.identity)):
        return _NoProblem.FINE
    inverted = bool(setup.options.get(_INVERT_GRID_POWER))
    asked = setup.learned.get(_GRID_SIGN)
    if not asked or asked["changes"] != changes:
        asked = {"changes": changes, "inverted": inverted, "answered": False}
        setup.learned[_GRID_SIGN] = asked
        # The user may have ignored the repair about an earlier move.
        async_clear_issue(coordinator.hass, coordinator.config_entry, _GRID_SIGN)
        coordinator.store.async_schedule_save(at_once=True)
    asked["answered"] |= inverted != asked["inverted"]
    return _NoProblem.FINE if asked["answered"] else {}


@dataclass(frozen=True)
class _HealthCheck:
    """One repair. It is raised and cleared after so many like findings in a row."""

    key: str
    run: Callable[[InverterCoordinator], _Finding]
    raised_after: int = 1
    cleared_after: int = 1
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING


_CHECKS = (
    _HealthCheck("bad_link", _bad_link, raised_after=10, cleared_after=30),
    _HealthCheck("wrong_device", _wrong_device, severity=ir.IssueSeverity.ERROR),
    _HealthCheck("unreachable", _unreachable, raised_after=20),
    # Long enough for several readings, and for a host without a clock to find the time.
    _HealthCheck("clock_drift", _clock_drift, raised_after=10),
    # The count starts again at midnight, when nobody is there to read the repair.
    _HealthCheck("many_flash_writes", _many_flash_writes, cleared_after=24 * 60),
    _HealthCheck(_GRID_SIGN, _grid_sign),
    _HealthCheck("parallel_slave", _parallel_slave),
)


@callback
def async_start_health_checks(coordinator: InverterCoordinator) -> None:
    """Check now and every minute. It sends no request."""
    hass = coordinator.hass
    entry = coordinator.config_entry
    bad = dict.fromkeys(_CHECKS, 0)
    good = dict(bad)

    @callback
    def run_checks(_now: datetime | None = None) -> None:
        for check in _CHECKS:
            finding = check.run(coordinator)
            if finding is _NoProblem.FINE:
                bad[check] = 0
                good[check] += 1
                if good[check] == check.cleared_after:
                    async_clear_issue(hass, entry, check.key)
            elif finding is not _NoProblem.UNKNOWN:
                bad[check] += 1
                good[check] = 0
                if bad[check] >= check.raised_after:
                    async_raise_issue(
                        hass, entry, check.key, finding, severity=check.severity
                    )

    run_checks()
    entry.async_on_unload(
        async_track_time_interval(hass, run_checks, _INTERVAL, cancel_on_shutdown=True)
    )


@callback
def async_clear_health_issues(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear an entry's repairs. Not for a reload: it would undo a user's “ignore”."""
    for check in _CHECKS:
        async_clear_issue(hass, entry, check.key)
