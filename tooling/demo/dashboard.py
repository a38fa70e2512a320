"""The dashboard that the demo opens on."""

from collections.abc import Sequence
from typing import Any

from tooling.home_assistant import Api, Json

from .inverters import Added

_PATH = "inverter-demo"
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


def _plan_view(title: str, path: str, inverter: Added) -> Json:
    card = {"type": "custom:modbus-inverter-card", "device_id": inverter.device_id}
    beside = _inverter_section(inverter)
    return _view(
        title, path, [{"type": "grid", "cards": [card], "column_span": 2}, beside]
    )


def _view(title: str, path: str, sections: list[Json]) -> Json:
    layout = {"type": "sections", "max_columns": 3}
    return layout | {"title": title, "path": path, "sections": sections}


async def set_up(api: Api, inverters: Sequence[Added]) -> None:
    """Make this the opening page."""
    optimized, planned, _, new, *_ = inverters
    views = [
        _plan_view("Optimizer", "optimizer", optimized),
        _plan_view("Charging plan", "plan", planned),
        _plan_view("First steps", "first-steps", new),
        _view("Inverters", "inverters", list(map(_inverter_section, inverters))),
    ]
    # The map's tiles would come from the internet.
    await api.command("lovelace/dashboards/delete", dashboard_id="map")
    await api.command(
        "lovelace/dashboards/create",
        url_path=_PATH,
        title="Inverters",
        icon="mdi:solar-power-variant",
    )
    await api.command("lovelace/config/save", url_path=_PATH, config={"views": views})
    await api.command(
        "frontend/set_system_data", key="core", value={"default_panel": _PATH}
    )
