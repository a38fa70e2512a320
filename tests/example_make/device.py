"""The simulated Acme. Real makes keep theirs in simulator/makes."""

from typing import override

from simulator.device import Device
from simulator.house import Demand, House

_ADDRESSES = {"input": {*range(100, 108), *range(200, 206)}, "holding": {300, 301, 302}}


class Acme(Device):
    """An Acme Home 5."""

    vendor = "acme"
    max_block = 50
    battery_modes = ("charge", "setpoint")

    def __init__(
        self, unit_id: int = 1, house: House | None = None, serial: str | None = None
    ) -> None:
        super().__init__(unit_id, house or House())
        self.input.put_text(100, "ACME", 2)
        self.input.put_text(102, serial or f"AC2027{unit_id:06}", 6)
        self.holding.put(300, 10)

    @override
    def has(self, table: str, address: int) -> bool:
        return address in _ADDRESSES[table]

    @override
    def demand(self) -> Demand:
        min_soc, power, mode = self.holding.words(range(300, 303))
        forced = None if self.ignores_commands else {1: -power, 2: power}.get(mode)
        return Demand(forced=forced, min_soc=min_soc)

    @override
    def refresh(self, house: House) -> None:
        self.input.put(200, house.pv, -house.battery, 10 * house.soc, 512)
        self.input.put32(204, 10 * house.totals["pv"])


MODELS = {"acme-home": Acme}
