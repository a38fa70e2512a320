"""Turn a diagnostics file into an inverter that answers as the reported one did.

The registers in the file are laid over the most similar simulated model. That model
supplies all the others, among them a serial number in place of the removed one.
"""

from collections.abc import Mapping
from dataclasses import dataclass
import json
from pathlib import Path
from typing import Any, Self

from .device import Device
from .makes import MODELS

_FORMAT = 1
_TABLES = ("input", "holding")
_NOT_DIAGNOSTICS = "it is no diagnostics file of a running Modbus Inverter entry"


class ReplayError(Exception):
    """The file cannot be replayed. The text says why."""


@dataclass(frozen=True)
class Report:
    """What a diagnostics file says about the wire."""

    vendor: str
    unit_id: int
    words: dict[str, dict[int, int]]
    refused: list[tuple[str, range]]

    @classmethod
    def read(cls, path: Path) -> Self:
        """Read a file as Home Assistant offers it for download."""
        try:
            return cls._parse(json.loads(path.read_bytes()))
        except OSError as error:
            raise ReplayError(error.strerror) from error
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise ReplayError(_NOT_DIAGNOSTICS) from error

    @classmethod
    def _parse(cls, download: Mapping[str, Any]) -> Self:
        data = download.get("data", download)
        if data["format"] != _FORMAT:
            raise ReplayError(f"it has format {data['format']}, not {_FORMAT}")
        registers = data["registers"]
        words = {
            table: {int(a): int(word) & 0xFFFF for a, word in registers[table].items()}
            for table in _TABLES
        }
        if not any(words.values()):
            raise ReplayError("the inverter had not answered when it was saved")
        refused = [
            (read["table"], range(read["address"], read["address"] + read["count"]))
            for read in registers["refused"]
            if read["table"] in _TABLES
        ]
        entry = data["entry"]
        return cls(entry["vendor"], int(entry["unit_id"]), words, refused)

    def inverter(self, unit_id: int | None = None) -> Device:
        """Return the inverter, at its own unit id unless another is given."""
        models = (make(unit_id=unit_id or self.unit_id) for make in MODELS.values())
        candidates = [model for model in models if model.vendor == self.vendor]
        if not candidates:
            raise ReplayError(f"the make {self.vendor!r} is not simulated")
        device = max(candidates, key=self._likeness)
        device.lay_over(self.words)
        for table, span in self._shortest_refusals():
            if unread := set(span).difference(self.words[table]):
                device.lacks[table] |= unread
            elif len(span) > 1:
                device.max_block = min(device.max_block, len(span) - 1)
        return device

    def _shortest_refusals(self) -> list[tuple[str, range]]:
        """Leave out each refused read that a shorter one inside it explains."""
        return [
            (table, span)
            for table, span in self.refused
            if not any(
                other_table == table and set(other) < set(span)
                for other_table, other in self.refused
            )
        ]

    def _likeness(self, device: Device) -> int:
        """Count the words that a model has too, less the addresses that it lacks."""
        # In daylight, so that a model without a battery is awake whenever it is asked.
        device.house.always_day = True
        device.refresh(device.house)
        own = {"input": device.input, "holding": device.holding}
        return sum(
            own[table][address] == word if device.has(table, address) else -1
            for table, words in self.words.items()
            for address, word in words.items()
        )
