"""What sets one Alpha-ESS apart from another, and the addresses that it answers."""

from typing import NamedTuple

# The first and last address of each block, by the protocol version that brought it.
_LEGACY = {
    6: ((0x0000, 0x0015), (0x0100, 0x0125), (0x0400, 0x042F), (0x0700, 0x0711)),
    17: (
        (0x0016, 0x0019),
        (0x0126, 0x0130),
        (0x0430, 0x0431),
        (0x0712, 0x071B),
        (0x0722, 0x072B),
    ),
}
_CURRENT = {
    23: (
        (0x0000, 0x0001),
        (0x0010, 0x0036),
        (0x0100, 0x0148),
        (0x0400, 0x0440),
        (0x0640, 0x0653),
        (0x0740, 0x074E),
        (0x0800, 0x0810),
        (0x084F, 0x0859),
        (0x0880, 0x0888),
        (0x08B0, 0x08B1),
        (0x08C0, 0x08C1),
        (0x08D0, 0x08D5),
    ),
    30: (
        (0x0037, 0x0042),
        (0x0441, 0x0454),
        (0x0654, 0x0658),
        (0x074F, 0x0758),
        (0x0811, 0x0811),
        (0x085A, 0x0861),
        (0x0889, 0x088A),
    ),
}
_PV_METER = ((0x0080, 0x0081), (0x0090, 0x00B6))


class Firmware(NamedTuple):
    """One model with its firmware."""

    protocol: int = 23
    """6 is V1.6, 17 is V1.17, 23 is V1.23, and 30 stands for anything newer."""
    phases: int = 1
    battery_volts: float = 52
    metered_share: float = 0
    """How much of the PV is on another inverter."""
    b3: bool = False
    """It has the scales and the habits that owners report of the SMILE-B3."""

    @property
    def legacy(self) -> bool:
        """Whether it has the older map."""
        return self.protocol < 23

    def addresses(self) -> set[int]:
        """Return every address that answers."""
        versions = _LEGACY if self.legacy else _CURRENT
        blocks = [b for v, some in versions.items() if v <= self.protocol for b in some]
        if self.metered_share and not self.legacy:
            blocks += _PV_METER
        return {a for first, last in blocks for a in range(first, last + 1)}
