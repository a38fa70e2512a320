"""The optimizer's plan, and what it would have saved."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
import probatio

from ..runtime import InverterEntry
from ..strategies.optimizer.optimizer import OPTIMIZER_SAVINGS, OPTIMIZER_STATUS
from .action import Action, always, as_integer, is_blank

_USUAL_DAYS = 28
_MOST_DAYS = 365


async def _get_plan(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    return entry.runtime_data.require_optimizer().plan_as_dict()


async def _estimate_savings(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    estimator = entry.runtime_data.require_optimizer().estimator
    given = call.data.get("days")
    days = _USUAL_DAYS if is_blank(given) else as_integer("days", given, 1, _MOST_DAYS)
    return await estimator.async_estimate(days)


ACTIONS = (
    Action(
        "get_plan",
        _get_plan,
        response=SupportsResponse.ONLY,
        entity_key=OPTIMIZER_STATUS,
        only_reads=always,
    ),
    Action(
        "estimate_savings",
        _estimate_savings,
        {probatio.Optional("days"): object},
        response=SupportsResponse.ONLY,
        entity_key=OPTIMIZER_SAVINGS,
        only_reads=always,
    ),
)
