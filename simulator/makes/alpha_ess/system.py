"""An Alpha-ESS's settings and dispatch block, and how they steer the house."""

from collections.abc import Sequence
import math
from typing import override

from simulator.device import ILLEGAL_ADDRESS, Device, ModbusError
from simulator.house import Demand, House

from .firmware import Firmware
from .readings import metered_power, show_house

_WRITE_SINGLE = 6
_NO_POWER = 32_000
_PV_OFF = 2


class AlphaEss(Device):
    """It has only holding registers, and refuses those that its version lacks."""

    vendor = "alpha_ess"
    functions = (3, 16)
    max_block = 100

    def __init__(
        self,
        firmware: Firmware,
        unit_id: int = 85,
        house: House | None = None,
        serial: str | None = None,
    ) -> None:
        super().__init__(unit_id, house or House())
        self.firmware = firmware
        self.leased = not firmware.legacy
        if firmware.protocol >= 17:
            self.battery_modes = {"charge", "discharge", "hold", "setpoint"}
        if firmware.protocol > 23:
            self.battery_modes = {*self.battery_modes, "block_charging"}
        self.counts_per_percent = 10 if firmware.legacy else 1
        """Of the two SOC settings. An old T10 has 10 on the current map too."""
        self.drops_export_limit = False
        """It ignores the feed-in limit while a dispatch runs, as one owner found."""
        self.locks_export_limit = False
        """It drops a write of that limit during a dispatch, as another owner found."""
        self.counts_down = False
        """The duration register shows the time left."""
        self._addresses = firmware.addresses()
        self._lease_ends = 0.0
        self._clock, self._feed_in, self._schedule, self._dispatch = (
            (0x0703, 0x0700, 0x0712, 0x0722)
            if firmware.legacy
            else (0x0740, 0x0800, 0x0850, 0x0880)
        )
        self._writable = self._writable_addresses()
        # Nobody knows where legacy firmware keeps its dispatch, so take the worse case.
        self.volatile = {
            *range(self._clock, self._clock + 3),
            *(range(0x0880, 0x088B) if self.leased else ()),
        }
        number = f"{firmware.protocol:02}{firmware.phases}{unit_id:06}"
        self.holding.put_text(self._clock + 3, serial or f"AL7001{number}", 8)
        self._set_defaults()

    def _writable_addresses(self) -> set[int]:
        if not self.firmware.legacy:
            return {0, 1, 0x80, 0x81, 0x012E, *range(0x0740, 0x0743)} | set(
                range(0x0800, 0x08B2)
            )
        later = (0x0700, *range(0x0712, 0x0729)) if self.firmware.protocol > 6 else ()
        return {*range(0x0120, 0x0126), 0x042E, 0x042F, 0x070E, 0x070F, *later}

    def _set_defaults(self) -> None:
        firmware = self.firmware
        holding = self.holding
        put = self.holding.put
        put(self._feed_in, 100)
        counts = self.counts_per_percent
        put(self._schedule, 10 * counts, 0, 0, 0, 0, 90 * counts)
        put(self._dispatch, 0, 0, _NO_POWER, 0, _NO_POWER)
        put(0x0430 if firmware.legacy else 0x0440, 1)
        if firmware.legacy:
            put(0x0729, 1, 1, 95)
            return
        share = firmware.metered_share
        size = self._house.size
        holding.put32(0x0801, (1 - share) * size, share * size)
        coupling = 1 if share == 1 else 3 if share else 2
        put(0x0805, coupling, 0 if firmware.b3 else 3)
        put(0x0809, 0xC0A8, 0x0132, 0xFFFF, 0xFF00, 0xC0A8, 0x0101, self.unit_id, 0)
        if firmware.protocol > 23:
            put(0x074B, 3, 12, 4, 1)
            for address, text in ((0x0640, "1.08"), (0x0645, "1.02"), (0x0654, "2.3")):
                holding.put_text(address, text, 5)

    @property
    @override
    def output(self) -> float:
        house = self.house
        return house.ac - metered_power(self.firmware, house)

    @override
    def has(self, table: str, address: int) -> bool:
        return address in self._addresses

    @override
    def other_function(self, pdu: bytes) -> bytes | None:
        # Function 0x06 is documented, and gets no reply at all.
        return None if pdu[0] == _WRITE_SINGLE else super().other_function(pdu)

    @override
    def settings(self) -> dict[int, int]:
        # The measurements are holding registers too.
        stored = super().settings()
        return {
            address: word
            for address, word in stored.items()
            if address in self._writable and not 0x0100 <= address < 0x0700
        }

    @override
    def refresh(self, house: House) -> None:
        year, month, day, hour, minute, second = self.clock.timetuple()[:6]
        pairs = ((year - 2000, month), (day, hour), (minute, second))
        self.holding.put(self._clock, *(high << 8 | low for high, low in pairs))
        show_house(self.holding, self.firmware, house)
        if self.counts_down and self.holding[0x0880]:
            self.holding.put32(0x0887, math.ceil(self._lease_ends - self.now))

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        holding = self.holding
        span = range(address, address + len(words))
        if not self._writable.issuperset(span):
            raise ModbusError(ILLEGAL_ADDRESS)
        to_dispatch = self._dispatch <= address < self._dispatch + 11
        if to_dispatch and self.firmware.b3 and not holding[self._dispatch]:
            # While it is stopped, it takes nothing but the start flag.
            words = words[:1] if address == self._dispatch else []
        locked = self.locks_export_limit and holding[self._dispatch]
        if address == self._feed_in and locked:
            return
        holding.put(address, *words)
        if to_dispatch:
            self._lease_ends = self.now + (holding[0x0887] << 16 | holding[0x0888])
        if self._clock <= address < self._clock + 3:
            clock = holding.words(range(self._clock, self._clock + 3))
            year, *rest = (byte for word in clock for byte in divmod(word, 256))
            self.set_clock(2000 + year, *rest)

    @override
    def demand(self) -> Demand:
        holding = self.holding
        if self.leased and holding[0x0888] and self.has_lapsed(self._lease_ends):
            holding[self._dispatch] = 0
        demand = Demand(min_soc=holding[self._schedule] / self.counts_per_percent)
        dispatched = holding[self._dispatch] and not self.ignores_commands
        if dispatched:
            self._follow_dispatch(demand)
        else:
            self._follow_schedule(demand)
        if holding[self._feed_in] < 100 and not (
            dispatched and self.drops_export_limit
        ):
            self._limit_export(demand)
        if dispatched and holding[0x088A] == _PV_OFF:
            demand.sun_share = self.firmware.metered_share
        return demand

    def _limit_export(self, demand: Demand) -> None:
        """Curtail the strings and the battery. The other inverter cannot be."""
        house = self._house
        limit = self.holding[self._feed_in] / 100 * house.size
        surplus = self.firmware.metered_share * house.offered - house.remaining_load
        demand.export_limit = max(limit, surplus + min(house.battery, 0))
        demand.max_discharge = min(demand.max_discharge, max(limit - surplus, 0))

    def _follow_dispatch(self, demand: Demand) -> None:
        holding = self.holding
        first = self._dispatch
        watts = holding.signed(first + 1, 2) - _NO_POWER
        mode = holding[first + 5]
        target = holding[first + 6] * (0.392 if self.firmware.b3 else 0.4)
        if mode == 1:
            demand.max_discharge = 0
            demand.max_charge = max(-watts, 0)
        elif mode == 2:
            demand.forced = watts
            if watts < 0:
                demand.max_soc = min(target, 100)
            else:
                demand.min_soc = target
        elif mode in (3, 5):
            # Owners describe the power as a limit for charging, and 0 W as a freeze.
            demand.max_charge = max(-watts, 0)
            demand.max_discharge = math.inf if watts else 0
        elif mode == 19 and self.firmware.protocol > 23 and not watts:
            # The vendor defines this mode only with a power of 0 W.
            demand.max_charge = 0

    def _in_window(self, hours: int, minutes: int) -> bool:
        holding = self.holding
        first = self._schedule
        clock = self.clock
        times = [
            60 * holding[first + hours + index]
            + (0 if self.firmware.legacy else holding[first + minutes + index])
            for index in range(4)
        ]
        return any(
            (60 * clock.hour + clock.minute - start) % 1440 < (end - start) % 1440
            for start, end in (times[:2], times[2:])
        )

    def _follow_schedule(self, demand: Demand) -> None:
        holding = self.holding
        first = self._schedule
        enabled = holding[0x084F]
        if self.firmware.legacy:
            # It has no flag, so a window counts as soon as it is set.
            enabled = 1 | 2 * any(holding.words(range(first + 1, first + 5)))
        if enabled & 1 and self._in_window(6, 14):
            demand.max_discharge = 0
            if self._house.soc < holding[first + 5] / self.counts_per_percent:
                demand.forced = -self._house.battery_limit
        elif enabled & 2 and not self._in_window(1, 10):
            demand.max_discharge = 0
