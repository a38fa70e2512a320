"""What a bug report needs. `simulator/replay.py` turns it back into an inverter."""

from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_HOST
from homeassistant.core import HomeAssistant

from .runtime import InverterEntry
from .site.options import ENTITY_OPTIONS
from .strategies.charge_plan.runner import PlanRunner

_FORMAT = 1
_PRIVATE_FIELDS = {CONF_DEVICE, CONF_HOST, "serial"}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: InverterEntry
) -> dict[str, Any]:
    """Describe one inverter from what is known. Nothing is sent to it."""
    report: dict[str, Any] = {
        "format": _FORMAT,
        "entry": async_redact_data(dict(entry.data), _PRIVATE_FIELDS),
        "options": async_redact_data(dict(entry.options), ENTITY_OPTIONS),
    }
    if entry.state is not ConfigEntryState.LOADED:
        return report | {"failure": entry.error_reason_translation_key}
    runtime = entry.runtime_data
    inverter = runtime.inverter
    failure = runtime.coordinator.failure
    return report | {
        # An error's placeholders may hold the host.
        "failure": failure.key if failure else None,
        "battery": runtime.battery.diagnostics() if runtime.battery else None,
        "charge_plan": _plan(runtime.plan_runner),
        "optimizer": runtime.optimizer.diagnostics() if runtime.optimizer else None,
        "self_test": runtime.self_test.diagnostics() if runtime.self_test else None,
        **inverter.diagnostics(REDACTED),
    }


def _plan(runner: PlanRunner | None) -> dict[str, Any] | None:
    if runner is None or runner.plan is None:
        return None
    # A price sensor's id can hold a meter number or a street address.
    return async_redact_data(runner.plan.as_dict(), {"price_entities"})
