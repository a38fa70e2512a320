"""What the optimizer does, and why, in the user's language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...battery.limits import BatteryLimits
from ...inverter.errors import InverterError
from ...messages import translated_message
from ...planning.plan import ReasonKey


class OptimizerMode(StrEnum):
    """The options of the select."""

    OFF = "off"
    PREVIEW = "preview"
    ON = "on"


class OptimizerStatus(StrEnum):
    """The states of the status sensor."""

    OFF = "off"
    PREVIEW = "preview"
    NORMAL = "normal"
    HOLD = "hold"
    BLOCK_CHARGING = "block_charging"
    CHARGE = "charge"
    DISCHARGE = "discharge"
    OVERRIDDEN = "overridden"
    PAUSED = "paused"
    RESTING = "resting"


class Obstacle(StrEnum):
    """Why the battery does not do what a plan would have it do."""

    OFF = "off"
    STARTING = "starting"
    NO_PRICE_SOURCE = "no_price_source"
    NO_PRICE = "no_price"
    NO_CAPACITY = "no_capacity"
    NO_LOAD = "no_load"
    SOC_UNKNOWN = "soc_unknown"
    NO_CONNECTION = "no_connection"
    POWER_CUT = "power_cut"
    PARALLEL_SLAVE = "parallel_slave"
    NOT_ALLOWED = "not_allowed"
    REFUSED = "refused"
    ERROR = "error"
    RESTING = "resting"
    OTHER_COMMAND = "other_command"
    CHARGING_PLAN = "charging_plan"
    SELF_TEST = "self_test"
    OWN_SCHEDULE = "own_schedule"
    NOT_FOLLOWING = "not_following"
    CHARGE_LOWERED = "charge_lowered"
    IMPORT_LIMIT = "import_limit"
    CHARGE_LOWERED_FOR_PEAK = "charge_lowered_for_peak"
    PEAK_CAP = "peak_cap"
    GRID_POWER_UNKNOWN = "grid_power_unknown"
    NEAR_GOAL = "near_goal"
    FLASH_BUDGET = "flash_budget"
    EXPORT_STOPPED = "export_stopped"
    EXPORT_NOT_STOPPED = "export_not_stopped"


@dataclass(frozen=True)
class Explanation:
    """The key of a sentence, with the values that it needs."""

    key: ReasonKey | Obstacle
    time: datetime | None = None
    price: float | None = None
    cause: InverterError | None = None
    placeholders: Mapping[str, str] = field(default_factory=dict)
    """Any values besides the three above."""

    def as_attributes(self, hass: HomeAssistant) -> dict[str, Any]:
        """Return the sentence, and its parts for a card to put in another language."""
        return {"reason": self.sentence(hass), **self.parts()}

    def parts(self) -> dict[str, Any]:
        """Return the key of the sentence, and the values that fill it."""
        attributes: dict[str, Any] = {
            "reason_key": str(self.key),
            "reason_time": local_iso(self.time) if self.time else None,
            "reason_price": None if self.price is None else round(self.price, 5),
        }
        if self.placeholders:
            attributes["reason_placeholders"] = dict(self.placeholders)
        if self.cause:
            attributes["reason_cause_key"] = self.cause.key
            attributes["reason_cause_placeholders"] = self.cause.placeholders
        return attributes

    def sentence(self, hass: HomeAssistant) -> str:
        """Return it in Home Assistant's language."""
        cause = self.cause
        values = {
            **self.placeholders,
            "time": f"{dt_util.as_local(self.time):%H:%M}" if self.time else "",
            "price": f"{round(self.price or 0, 3):g}",
            "cause": translated_message(hass, cause.key, cause.placeholders)
            if cause
            else "",
        }
        # Of the categories that hassfest allows, `exceptions` takes such sentences.
        return translated_message(hass, f"optimizer_{self.key}", values).strip()


class CannotPlanError(Exception):
    """The inverter is left on its own program for now."""

    def __init__(self, obstacle: Obstacle, cause: InverterError | None = None) -> None:
        """Keep what the status will say."""
        super().__init__(obstacle)
        self.explanation = Explanation(obstacle, cause=cause)


def left_out(
    hass: HomeAssistant, explanation: Explanation, limits: BatteryLimits
) -> dict[str, Any]:
    """Return the steps that failed the self-test, and a reason that names them."""
    steps = [*sorted(map(str, limits.failed_modes)), *["expiry"] * limits.lease_failed]
    if not steps:
        return {}
    notes = (translated_message(hass, f"optimizer_failed_{step}", {}) for step in steps)
    reason = " ".join([explanation.sentence(hass).removesuffix(".") + ".", *notes])
    return {"reason": reason, "failed_steps": steps}


def local_iso(moment: datetime) -> str:
    """Return a time with Home Assistant's offset."""
    return dt_util.as_local(moment).isoformat(timespec="seconds")
