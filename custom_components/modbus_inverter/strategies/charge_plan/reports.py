"""The event and the repairs of a plan that went wrong."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ...const import DOMAIN, LOGGER
from ...inverter.errors import InverterError
from ...issues import async_clear_issue, async_raise_issue
from ...messages import user_error
from ...prices import times
from .missed_target import MissCause
from .plan import ChargeGoal

EVENT_PLAN_MISSED = f"{DOMAIN}_plan_missed"
_GIVEN_UP = "charge_plan_given_up"
_MISSED = "charge_plan_missed"
_DAMAGED = "charge_plan_damaged"


class PlanReports:
    """Tells the user about one inverter's plans."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry

    @callback
    def async_given_up(
        self, goal: ChargeGoal, soc: float | None, error: InverterError
    ) -> None:
        """Report a plan whose charge the inverter did not carry out."""
        cause = user_error(error)
        LOGGER.warning("%s: giving up the charging plan: %s", self._entry.title, cause)
        self._async_raise(_GIVEN_UP, cause=cause)
        self._async_fire(goal, soc, MissCause.GIVEN_UP)

    @callback
    def async_ended(
        self, goal: ChargeGoal, soc: float | None, cause: MissCause | None
    ) -> None:
        """Report a missed target, or clear the last report if this one was met."""
        if cause is None:
            async_clear_issue(self._hass, self._entry, _MISSED)
            return
        text = user_error(InverterError(f"plan_missed_{cause}"))
        LOGGER.warning(
            "%s: the charging plan missed its target: %s", self._entry.title, text
        )
        self._async_raise(
            _MISSED,
            cause=text,
            soc="?" if soc is None else round(soc),
            target_soc=f"{goal.target_soc:g}",
            ready_by=f"{times.as_local(goal.ready_by):%Y-%m-%d %H:%M}",
        )
        self._async_fire(goal, soc, cause)

    @callback
    def async_damaged(self) -> None:
        """Report that the stored plan could not be read."""
        self._async_raise(_DAMAGED)

    @callback
    def async_clear_for_new_plan(self) -> None:
        """Clear the repairs that a new plan answers."""
        for key in (_GIVEN_UP, _DAMAGED):
            async_clear_issue(self._hass, self._entry, key)

    @callback
    def async_clear_all(self) -> None:
        """Clear every repair."""
        self.async_clear_for_new_plan()
        async_clear_issue(self._hass, self._entry, _MISSED)

    @callback
    def _async_raise(self, key: str, **placeholders: object) -> None:
        async_raise_issue(self._hass, self._entry, key, placeholders, persistent=True)

    @callback
    def _async_fire(
        self, goal: ChargeGoal, soc: float | None, cause: MissCause
    ) -> None:
        registry = dr.async_get(self._hass)
        devices = dr.async_entries_for_config_entry(registry, self._entry.entry_id)
        data = {
            ATTR_DEVICE_ID: devices[0].id if devices else None,
            "cause": str(cause),
            "soc": soc,
            "target_soc": goal.target_soc,
            "ready_by": times.as_local(goal.ready_by).isoformat(),
        }
        self._hass.bus.async_fire(EVENT_PLAN_MISSED, data)
