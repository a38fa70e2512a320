"""What the optimizer keeps over a restart."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from typing import Any, Protocol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ...inverter.errors import InverterError
from ...storage import InverterStore
from .savings import Savings
from .status import OptimizerMode

_VERSION = 1
_SAVE_DELAY = 900


class Part(Protocol):
    """Something else that is kept in the same file."""

    def as_stored(self) -> Any:
        """Return plain JSON."""

    def restore(self, stored: Any) -> None:
        """Read what `as_stored` returned."""


@dataclass(frozen=True)
class Rest:
    """The time after a fault in which no command is given."""

    until: datetime
    cause: InverterError


@dataclass
class OptimizerState:
    """The select, the totals, and what has been learned about the inverter."""

    mode: OptimizerMode = OptimizerMode.OFF
    rest: Rest | None = None
    stores_commands: bool = False
    """Its commands should expire, but it took one only as a stored setting."""
    savings: Savings = field(default_factory=Savings)
    preview_savings: Savings = field(default_factory=Savings)


class OptimizerStore:
    """One inverter's file. A damaged part starts afresh, and the others are kept."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, parts: Mapping[str, Part]
    ) -> None:
        self.state = OptimizerState()
        self._store = InverterStore(hass, entry, "optimizer", _VERSION)
        self._parts = parts
        self._pending = False

    async def async_load(self) -> None:
        """Read what an earlier run left."""
        await self._store.async_load_parts(
            [
                self._load_control,
                partial(self._load_savings, "savings"),
                partial(self._load_savings, "preview_savings"),
                *(partial(self._load_part, name) for name in self._parts),
            ]
        )

    async def async_save(self) -> None:
        """Save now."""
        await self._store.async_save(self._snapshot())

    @callback
    def async_schedule_save(self, *, at_once: bool = False) -> None:
        """Make sure that the state will be saved, at shutdown at the latest."""
        if at_once or not self._pending:
            self._pending = True
            self._store.async_delay_save(self._snapshot, 0 if at_once else _SAVE_DELAY)

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _load_control(self, stored: dict[str, Any]) -> None:
        state = self.state
        if rest := stored["rest"]:
            cause = InverterError(rest["cause"], **rest["placeholders"])
            state.rest = Rest(dt_util.utc_from_timestamp(rest["until"]), cause)
        state.stores_commands = bool(stored["stores_commands"])
        # Last, so that it stays off if the record of a rest is damaged.
        state.mode = OptimizerMode(stored["mode"])

    def _load_savings(self, name: str, stored: dict[str, Any]) -> None:
        setattr(self.state, name, Savings.from_dict(stored[name]))

    def _load_part(self, name: str, stored: dict[str, Any]) -> None:
        self._parts[name].restore(stored[name])

    def _snapshot(self) -> dict[str, Any]:
        self._pending = False
        state, rest = self.state, self.state.rest
        return {
            "mode": str(state.mode),
            "rest": rest
            and {
                "until": rest.until.timestamp(),
                "cause": rest.cause.key,
                "placeholders": rest.cause.placeholders,
            },
            "stores_commands": state.stores_commands,
            "savings": state.savings.as_dict(),
            "preview_savings": state.preview_savings.as_dict(),
            **{name: part.as_stored() for name, part in self._parts.items()},
        }
