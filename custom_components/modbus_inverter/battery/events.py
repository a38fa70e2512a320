"""Tell subscribers, and automations, what has happened to a request."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..inverter.errors import InverterError
from .active_command import ActiveCommand
from .request import Request, RequestKey

EVENT_COMMAND_ENDED = f"{DOMAIN}_command_ended"


class EndReason(StrEnum):
    """Why a request ended."""

    TARGET_REACHED = "target_reached"
    LIMIT_REACHED = "limit_reached"
    DURATION_ELAPSED = "duration_elapsed"
    REPLACED = "replaced"
    CANCELLED = "cancelled"
    TAKEN_OVER = "taken_over"
    WRONG_DIRECTION = "wrong_direction"
    EXCESS_POWER = "excess_power"
    """It took far more than was asked, and broke an import limit."""
    SOC_UNKNOWN = "soc_unknown"
    EXPORT_LIMIT = "export_limit"
    WAIT_EXPIRED = "wait_expired"
    FAILED = "failed"
    UNLOADED = "unloaded"


@dataclass(frozen=True)
class RequestEnded:
    """A request no longer stands."""

    request: Request
    reason: EndReason
    error: InverterError | None = None
    """The refusal behind `EndReason.FAILED`."""


@dataclass(frozen=True)
class ClaimEnded:
    """Another request, or the stop button, has ended a strategy's claim."""

    key: RequestKey
    reason: EndReason


@dataclass(frozen=True)
class StateChanged:
    """The requests, the active command or how it is followed have changed."""


type BatteryEvent = RequestEnded | ClaimEnded | StateChanged
type BatteryListener = Callable[[BatteryEvent], None]


@callback
def async_fire_ended(
    hass: HomeAssistant, entry: ConfigEntry, ended: ActiveCommand, reason: EndReason
) -> None:
    """Fire the public event. It is output only: no code here listens to it."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    device_id = devices[0].id if devices else None
    data = {ATTR_DEVICE_ID: device_id, "reason": str(reason), **ended.as_dict()}
    hass.bus.async_fire(EVENT_COMMAND_ENDED, data)
