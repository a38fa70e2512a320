"""What the optimizer keeps over a restart, besides its savings."""

from datetime import datetime, timedelta
from typing import Any, NamedTuple

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ...battery.limits import BatteryLimits
from ...inverter.errors import InverterError
from ...site.store import SiteStore
from .status import OptimizerMode

_BACKOFF = timedelta(hours=6)


class Backoff(NamedTuple):
    """The time after a fault in which no command is given. The status is `resting`."""

    until: datetime
    cause: InverterError


class OptimizerState:
    """The select, a backoff, and what has been learned about the inverter."""

    def __init__(self, store: SiteStore, limits: BatteryLimits) -> None:
        self.mode = OptimizerMode.OFF
        self.backoff: Backoff | None = None
        self._limits = limits
        self._saved_flash_fallback = False
        self._store = store
        store.add_top_level_part(self)
        store.add_revocation_check(_was_turned_off)

    @callback
    def async_start_backoff(self, cause: InverterError) -> None:
        """Give no command for some hours."""
        self.backoff = Backoff(dt_util.utcnow() + _BACKOFF, cause)
        self._store.async_schedule_save(at_once=True)

    @callback
    def async_expire_backoff(self) -> None:
        """End a backoff that is over, and shorten one if the clock was set back."""
        if backoff := self.backoff:
            now = dt_util.utcnow()
            until = min(backoff.until, now + _BACKOFF)
            self.backoff = Backoff(until, backoff.cause) if until > now else None

    @callback
    def async_save_flash_fallback(self) -> None:
        """Keep what the battery has learned of its commands, if that has changed."""
        if self._limits.falls_back_to_flash != self._saved_flash_fallback:
            self._saved_flash_fallback = self._limits.falls_back_to_flash
            self._store.async_schedule_save(at_once=True)

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        backoff = self.backoff
        return {
            "mode": str(self.mode),
            "rest": backoff
            and {
                "until": backoff.until.timestamp(),
                "cause": backoff.cause.key,
                "placeholders": backoff.cause.placeholders,
            },
            "stores_commands": self._limits.falls_back_to_flash,
        }

    def restore(self, stored: dict[str, Any]) -> None:
        """Read what `as_stored` returned."""
        if rest := stored["rest"]:
            cause = InverterError(rest["cause"], **rest["placeholders"])
            self.backoff = Backoff(dt_util.utc_from_timestamp(rest["until"]), cause)
        self._saved_flash_fallback = bool(stored["stores_commands"])
        self._limits.falls_back_to_flash = self._saved_flash_fallback
        # Last, so that it stays off if the record of a backoff is damaged.
        mode = OptimizerMode(stored["mode"])
        self.mode = mode if self._store.may_resume else OptimizerMode.OFF


def _was_turned_off(saved: dict[str, Any], unsaved: dict[str, Any]) -> bool:
    return bool(saved["mode"] == OptimizerMode.ON != unsaved["mode"])
