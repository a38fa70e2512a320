"""The Solis's live values, for Home Assistant's YAML `modbus` integration."""

import json

from simulator.bus import Bus

from .wire import Read

REQUEST_GAP_MS = 310
LIVE_VALUES = {
    "PV power": (33057, "uint32"),
    "AC power": (33079, "int32"),
    "Grid power": (33130, "int32"),
    "Battery voltage": (33133, "uint16"),
    "Battery current": (33134, "int16"),
    "Battery direction": (33135, "uint16"),
    "Battery charge": (33139, "uint16"),
    "House load": (33147, "uint16"),
    "Backup load": (33148, "uint16"),
    "Battery power": (33149, "int32"),
}
READS = [
    Read(1, "input", address, 2 if kind.endswith("32") else 1)
    for address, kind in LIVE_VALUES.values()
]


def configuration(bus: Bus) -> str:
    """Ask for each value every second."""
    sensors = [
        {
            "name": name,
            "address": address,
            "data_type": kind,
            "input_type": "input",
            "device_address": 1,
            "scan_interval": 1,
        }
        for name, (address, kind) in LIVE_VALUES.items()
    ]
    hub = bus.address | {
        "name": "solis",
        "type": "rtuovertcp",
        "message_wait_milliseconds": REQUEST_GAP_MS,
        "sensors": sensors,
    }
    return f"modbus: {json.dumps([hub])}\n"
