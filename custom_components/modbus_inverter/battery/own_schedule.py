"""Notice when one of the inverter's own time slots is moving the battery."""

from collections.abc import Callable
from contextlib import suppress
import math
import time

from homeassistant.core import CALLBACK_TYPE, callback

from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Mode
from ..inverter.errors import InverterError
from ..inverter.model.controls import Access
from .monitor import noise_of

# Longer than a battery takes to follow the end of a command.
_LASTING_SECONDS = 75
_READ_AGAIN_SECONDS = 900


class OwnScheduleMonitor:
    """In self-use a battery never charges from the grid, and never feeds it.

    Only when it does so with no command are the slots read, as they are not polled.
    """

    def __init__(
        self,
        coordinator: InverterCoordinator,
        driver: BatteryDriver,
        is_commanded: Callable[[], bool],
        on_change: CALLBACK_TYPE,
    ) -> None:
        self.running: Mode | None = None
        """What a slot is making the battery do."""
        self.has_run = False
        """A slot has been seen to run since the entry was loaded."""
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._driver = driver
        self._is_commanded = is_commanded
        self._on_change = on_change
        self._measured: Mode | None = None
        self._measured_since = time.monotonic()
        self._slot_kinds: set[str] = set()
        self._read_at = -math.inf

    @callback
    def async_update(self) -> None:
        """Look at the latest readings."""
        now = time.monotonic()
        is_commanded = self._is_commanded()
        if (measured := None if is_commanded else self._trade()) is not self._measured:
            self._measured = measured
            self._measured_since = now
        if not is_commanded and now - self._measured_since < _LASTING_SECONDS:
            return
        if measured and now - self._read_at >= _READ_AGAIN_SECONDS:
            self._read_at = now
            self._coordinator.config_entry.async_create_background_task(
                self._coordinator.hass, self._async_read_slots(), "time slots"
            )
        running = measured if measured in self._slot_kinds else None
        if running is not self.running:
            self.running = running
            self.has_run |= running is not None
            self._on_change()

    def _trade(self) -> Mode | None:
        battery = self._inverter.number("battery_power") or 0
        grid = self._inverter.number("grid_power") or 0
        if battery * grid >= 0 or min(abs(battery), abs(grid)) <= noise_of(
            self._inverter
        ):
            return None
        return Mode.CHARGE if battery < 0 else Mode.DISCHARGE

    async def _async_read_slots(self) -> None:
        inverter = self._inverter
        if (schedule := inverter.vendor.schedule(inverter.setup)) is None:
            return
        with suppress(InverterError):
            async with inverter.session(Access.READ_ONLY) as session:
                program = await self._driver.read_own_program(session, schedule)
            slots = () if program.has_command else program.slots
            self._slot_kinds = {slot.kind for slot in slots}
