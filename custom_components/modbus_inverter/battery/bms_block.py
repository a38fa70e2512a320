"""Notice a BMS that allows no current for a long time, as a cold battery's does."""

import time

from ..coordinator import InverterCoordinator
from ..inverter.control.command import Mode
from .monitor import noise_of

BMS_BLOCK = "bms_block"
"""Listeners of this key hear when a block begins or ends."""
# A BMS also says 0 A for a moment, such as while it balances.
_LASTING_SECONDS = 600


class BmsBlock:
    """Times the readings of 0 A. It keeps nothing polled."""

    def __init__(self, coordinator: InverterCoordinator) -> None:
        self.modes: frozenset[Mode] = frozenset()
        """The directions in which the battery has long been allowed nothing."""
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._zero_since: dict[Mode, float] = {}

    def update(self) -> None:
        """Look at the latest readings."""
        now = time.monotonic()
        power = self._inverter.number("battery_power") or 0
        for mode in (Mode.CHARGE, Mode.DISCHARGE):
            amperes = self._inverter.number(f"bms_{mode}_current_limit")
            if amperes or mode.direction * power > noise_of(self._inverter):
                self._zero_since.pop(mode, None)
            elif amperes == 0:
                self._zero_since.setdefault(mode, now)
        lasting = frozenset(
            mode
            for mode, since in self._zero_since.items()
            if now - since >= _LASTING_SECONDS
        )
        if lasting != self.modes:
            self.modes = lasting
            self._coordinator.async_notify([BMS_BLOCK])
