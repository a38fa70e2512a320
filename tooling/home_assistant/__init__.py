"""A real Home Assistant process, for the demo, the benchmark and the system tests.

prepare(folder, "recorder:")
async with HomeAssistant(folder) as home:
    entry_id = await home.api.add_inverter("solis", "tcp", host=host, port=port)
    await home.api.set_options(entry_id, scan_interval=1)
    entities = await home.api.entity_ids(entry_id)
    print(home.pid, await home.api.state(entities["pv_power"]))
"""

from .api import PASSWORD, USERNAME, Api, ApiError, Json
from .folder import prepare
from .process import HomeAssistant, StartError, free_port

__all__ = [
    "PASSWORD",
    "USERNAME",
    "Api",
    "ApiError",
    "HomeAssistant",
    "Json",
    "StartError",
    "free_port",
    "prepare",
]
