"""The simulated inverters, and adding them to Home Assistant."""

from dataclasses import dataclass
from datetime import tzinfo

from simulator.bus import Bus
from simulator.device import Device
from simulator.makes import MODELS
from tooling.home_assistant import Api

from .household import move_in

# The first has the optimizer and the Energy dashboard, and the second a charging plan.
# The fourth is left as a new user finds it.
ADDED = {
    "solis-s5": "tcp",
    "alpha-smile-g3": "tcp",
    "atess-hps-tl": "rtu_over_tcp",
    "ingeteam-1play-tl-m": "tcp",
    "ismg": "rtu_over_tcp",
}
FIRST_SERIAL = "6031050229000042"
SPARE = "solis-s6"
# For the others the sun never sets, so that there is something to see at any hour.
_WITH_NIGHTS = list(ADDED)[:2]
_LEVELS = {"solis": 42, "alpha_ess": 35, "atess": 31, "ingeteam": 67}


@dataclass(frozen=True)
class Added:
    """An inverter as Home Assistant knows it."""

    title: str
    entry_id: str
    device_id: str
    entities: dict[str, str]


async def serve(model: str, connection: str, zone: tzinfo, port: int = 0) -> Bus:
    """Start an inverter on a bus of its own, in a house of its own."""
    # The file with the first one's savings is named after its serial number.
    known = {"serial": FIRST_SERIAL} if model == next(iter(ADDED)) else {}
    device = MODELS[model](**known)
    device.house.zone = zone
    device.house.always_day = True
    if model in _WITH_NIGHTS:
        move_in(device.house)
    device.house.soc = _LEVELS.get(device.vendor, device.house.soc)
    bus = Bus([device], connection, port=port)
    await bus.start()
    return bus


def describe(bus: Bus) -> str:
    """Say what the set-up form needs."""
    kind = "Modbus TCP" if bus.connection == "tcp" else "RTU over TCP"
    return f"{kind}, host {bus.host}, port {bus.port}, unit ID {bus.devices[0].unit_id}"


async def add(api: Api, bus: Bus) -> Added:
    """Add an inverter as its owner would, with every battery command allowed."""
    device = bus.devices[0]
    entry_id = await api.add_inverter(
        device.vendor,
        bus.connection,
        host=bus.host,
        port=bus.port,
        unit_id=device.unit_id,
    )
    offered = await api.offered_options(entry_id)
    await api.set_options(
        entry_id, **{k: v for k, v in _options(device).items() if k in offered}
    )
    entry = await api.command("config_entries/get_single", entry_id=entry_id)
    return Added(
        entry["config_entry"]["title"],
        entry_id,
        await api.device_id(entry_id),
        await api.entity_ids(entry_id),
    )


def _options(device: Device) -> dict[str, object]:
    return {
        "scan_interval": 2,
        "allow_unconfirmed_control": True,
        "battery_capacity": device.house.capacity,
    }
