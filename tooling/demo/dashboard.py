"""The page that the demo opens on."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tooling.home_assistant import Api, Json

from .inverters import Added

_PATH = "inverter-demo"
_PRICE = "sensor.electricity_price"
_CHART = Path(__file__).with_name("price_chart.jinja")
_GOAL = {"target_soc": 90, "ready_by": "07:00", "price_entity": _PRICE}
_PLAN_ACTION = "modbus_inverter.charge_cheapest"
_WIDE = {"grid_options": {"columns": "full"}}

_READINGS = {
    "pv_power": ("Solar", "amber"),
    "load_power": ("House", "teal"),
    "grid_power": ("Grid", "blue"),
    "ac_power": ("Output", "blue-grey"),
    "battery_power": ("Battery", "pink"),
    "battery_soc": ("Battery level", "green"),
}


def _tile(entity_id: str, name: str, **more: Any) -> Json:
    return {"type": "tile", "entity": entity_id, "name": name} | more


def _inverter_section(inverter: Added) -> Json:
    entities = inverter.entities
    heading = {
        "type": "heading",
        "heading": inverter.title,
        "badges": [{"type": "entity", "entity": entities["status"]}],
        "tap_action": {
            "action": "navigate",
            "navigation_path": f"/config/devices/device/{inverter.device_id}",
        },
    }
    cards: list[Json] = [heading]
    cards += [
        _tile(entities[key], name, color=colour)
        for key, (name, colour) in _READINGS.items()
        if key in entities
    ]
    if "battery_mode" in entities:
        cards.append(
            _tile(
                entities["battery_mode"],
                "Battery mode",
                hide_state=True,
                features=[{"type": "select-options"}],
                features_position="inline",
                **_WIDE,
            )
        )
        cards.append(_tile(entities["battery_command"], "Battery command", **_WIDE))
    return {"type": "grid", "cards": cards}


def _plan_section(inverter: Added) -> Json:
    plan_again = {
        "action": "perform-action",
        "perform_action": _PLAN_ACTION,
        "data": _GOAL | {"device_id": inverter.device_id},
    }
    cards = [
        {
            "type": "heading",
            "heading": f"Cheapest hours for the {inverter.title.split()[0]}",
            "badges": [{"type": "entity", "entity": _PRICE}],
        },
        {
            "type": "markdown",
            "content": _CHART.read_text().replace("PRICE_SENSOR", _PRICE),
        },
        _tile(inverter.entities["next_charge_start"], "Next charge", **_WIDE),
        _tile(
            inverter.entities["charge_plan"],
            f"Plan again: {_GOAL['target_soc']} % by {_GOAL['ready_by']}",
            hide_state=True,
            tap_action=plan_again,
            icon_tap_action=plan_again,
            **_WIDE,
        ),
        {
            "type": "calendar",
            "entities": [inverter.entities["charge_plan"]],
            "initial_view": "listWeek",
            "grid_options": {"rows": 6},
        },
    ]
    return {"type": "grid", "cards": cards, "row_span": 2}


async def set_up(api: Api, inverters: Sequence[Added]) -> None:
    """Plan a charge for the first inverter, and make this the opening page."""
    first, *others = inverters
    await api.call(_PLAN_ACTION, device_id=first.device_id, **_GOAL)
    sections = [_inverter_section(first), _plan_section(first)]
    sections += map(_inverter_section, others)
    view = {"type": "sections", "title": "Inverters", "max_columns": 3}
    # The map's tiles would come from the internet.
    await api.command("lovelace/dashboards/delete", dashboard_id="map")
    await api.command(
        "lovelace/dashboards/create",
        url_path=_PATH,
        title="Inverters",
        icon="mdi:solar-power-variant",
    )
    await api.command(
        "lovelace/config/save",
        url_path=_PATH,
        config={"views": [view | {"sections": sections}]},
    )
    await api.command(
        "frontend/set_system_data", key="core", value={"default_panel": _PATH}
    )
