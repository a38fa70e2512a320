"""What a bug report needs. `simulator/replay.py` turns it back into an inverter."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, is_dataclass
from datetime import datetime, time
from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_HOST
from homeassistant.core import HomeAssistant

from .battery.controller import BatteryController
from .charge_plan.runner import PlanRunner
from .inverter.device import Inverter
from .inverter.link import Table, Unit
from .inverter.points import Point
from .inverter.values import Value
from .runtime import InverterEntry

_FORMAT = 1
_PRIVATE_FIELDS = {CONF_DEVICE, CONF_HOST, "serial"}

type _Addresses = Collection[tuple[Table, int]]


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: InverterEntry
) -> dict[str, Any]:
    """Describe one inverter from what is known. Nothing is sent to it."""
    report: dict[str, Any] = {
        "format": _FORMAT,
        "entry": async_redact_data(dict(entry.data), _PRIVATE_FIELDS),
        "options": dict(entry.options),
    }
    if entry.state is not ConfigEntryState.LOADED:
        return report | {"failure": entry.error_reason_translation_key}
    runtime = entry.runtime_data
    inverter, failure = runtime.inverter, runtime.coordinator.failure
    private = {
        (table, address)
        for table, span in inverter.vendor.private_registers(inverter.setup.identity)
        for address in span
    }
    return report | {
        # An error's placeholders may hold the host.
        "failure": failure.key if failure else None,
        "link": _link(inverter.unit),
        "blocks": [
            _span(block.table, block.span)
            | {"tier": block.tier.name.lower(), "failures": block.failures}
            for block in inverter.poller.blocks
        ],
        "memory": inverter.memory.as_dict(),
        "battery": _battery(runtime.battery) if runtime.battery else None,
        "charge_plan": _plan(runtime.plan_runner),
        "values": _values(inverter, private),
        "registers": _registers(inverter.unit, private),
    }


def _span(table: Table, span: range) -> dict[str, Any]:
    return {"table": str(table), "address": span.start, "count": len(span)}


def _link(unit: Unit) -> dict[str, Any]:
    recent = unit.statistics.recent
    return asdict(unit.statistics) | {
        "recent": {"requests": len(recent), "failures": recent.count(False)},
        "disconnects": unit.bus.channel.disconnects,
        "inverters_on_bus": unit.bus.users,
        "request_gap": unit.manners.request_gap,
        "timeout": unit.manners.timeout,
    }


def _battery(controller: BatteryController) -> dict[str, Any]:
    journal = controller.journal
    return {
        "command": journal.order.as_dict() if journal.order else None,
        "following": str(controller.watch.state) if journal.order else None,
        "applied": journal.applied,
        "undo": journal.undo.as_dict(),
        "preferences": journal.preferences,
    }


def _plan(runner: PlanRunner | None) -> dict[str, Any] | None:
    if runner is None or runner.plan is None:
        return None
    # A price sensor's id can hold a meter number or a street address.
    return async_redact_data(runner.plan.as_dict(), {"price_entities"})


def _registers(unit: Unit, private: _Addresses) -> dict[str, Any]:
    words = {
        str(table): {
            str(address): word
            for address, word in sorted(seen.items())
            if (table, address) not in private
        }
        for table, seen in unit.seen.items()
    }
    refused = sorted(unit.refused, key=lambda read: (read[0], read[1].start))
    return words | {"refused": [_span(*read) for read in refused]}


def _values(inverter: Inverter, private: _Addresses) -> dict[str, Any]:
    points = inverter.points
    return {
        key: REDACTED if _is_private(points[key], points, private) else _plain(value)
        for key, value in sorted(inverter.readings.values.items())
        if key in points
    }


def _is_private(point: Point, points: Mapping[str, Point], private: _Addresses) -> bool:
    if register := point.register:
        return any((register.table, address) in private for address in register.span)
    return any(_is_private(points[key], points, private) for key in point.inputs)


def _plain(value: Value) -> object:
    if isinstance(value, datetime | time):
        return value.isoformat()
    return asdict(value) if is_dataclass(value) else value
