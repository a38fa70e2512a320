"""The optimizer's plan."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..runtime import InverterEntry
from ..strategies.optimizer.optimizer import OPTIMIZER_STATUS
from .action import Action, always


async def _get_plan(entry: InverterEntry, call: ServiceCall) -> ServiceResponse:
    return entry.runtime_data.require_optimizer().plan_as_dict()


ACTIONS = (
    Action(
        "get_plan",
        _get_plan,
        response=SupportsResponse.ONLY,
        entity_key=OPTIMIZER_STATUS,
        only_reads=always,
    ),
)
