"""Put a past into the recorder, and into the optimizer's file."""

import asyncio
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
import sqlite3

from tooling.home_assistant import Api
from tooling.home_assistant.api import DOMAIN
from tooling.home_assistant.folder import store

from .past import COUNTERS, LONG_AGO, Past

_UNIT_CLASSES = {"kWh": "energy", "W": "power", "%": "unitless"}
# A past state takes the attributes of the entity's first real one.
_INSERT_STATE = """
    INSERT INTO states (state, last_updated_ts, metadata_id, attributes_id, origin_idx)
    SELECT ?, ?, metadata_id, attributes_id, 0 FROM states WHERE state_id = ?
"""
_FIRST_STATE = """
    SELECT min(state_id) FROM states JOIN states_meta USING (metadata_id)
    WHERE states_meta.entity_id = ? AND state NOT IN ('unknown', 'unavailable')
"""


def store_savings(folder: Path, serial: str, past: Past) -> None:
    """Write the optimizer's file, before Home Assistant starts."""
    level = {"surplus": 0}
    settled = {"stored_value": 0, "bought": 0, "self_use": level, "optimized": level}
    content = {
        "mode": "off",
        "rest": None,
        "stores_commands": False,
        "savings": past.savings | settled,
    }
    store(folder, f"{DOMAIN}.{serial}.optimizer", content)


async def import_statistics(api: Api, entities: Mapping[str, str], past: Past) -> None:
    """Import the hourly statistics, and wait until they can be read."""
    for key, rows in past.statistics.items():
        counter = key in COUNTERS
        unit = "kWh" if counter else "%" if key == "battery_soc" else "W"
        metadata = {
            "statistic_id": entities[key],
            "source": "recorder",
            "name": None,
            "has_sum": counter,
            "mean_type": int(not counter),
            "unit_class": _UNIT_CLASSES[unit],
            "unit_of_measurement": unit,
        }
        await api.command("recorder/import_statistics", metadata=metadata, stats=rows)
    # The recorder imports in the background, in order.
    last = [entities[list(past.statistics)[-1]]]
    while not await api.command(  # noqa: ASYNC110
        "recorder/statistics_during_period",
        statistic_ids=last,
        start_time=LONG_AGO,
        period="month",
    ):
        await asyncio.sleep(0.5)


async def import_states(folder: Path, entities: Mapping[str, str], past: Past) -> None:
    """Write the states into the database, as no API takes those of the past."""
    for key, states in past.states.items():
        while not await asyncio.to_thread(  # noqa: ASYNC110
            _insert, folder, entities[key], states
        ):
            await asyncio.sleep(0.5)


def _insert(folder: Path, entity_id: str, states: list[tuple[int, str]]) -> bool:
    """Insert the states, unless the recorder has yet to save one of this entity."""
    with closing(sqlite3.connect(folder / "home-assistant_v2.db")) as database:
        (first,) = database.execute(_FIRST_STATE, [entity_id]).fetchone()
        if first is None:
            return False
        with database:
            rows = [(state, moment, first) for moment, state in states]
            database.executemany(_INSERT_STATE, rows)
    return True
