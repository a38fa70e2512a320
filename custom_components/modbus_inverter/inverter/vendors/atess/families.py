"""The four families, and what the device type code says about a unit."""

from enum import Flag, auto
from typing import NamedTuple

from ...identity import Identity


class Family(Flag):
    """One family, or the several that share a register."""

    HPS = auto()
    HPS_TL = auto()
    PCS = auto()
    PBD = auto()

    @property
    def key(self) -> str:
        """How an identity names it."""
        return str(self.name).lower()


HPS, TL, PCS, PBD = Family
CENTRAL = HPS | PCS
INVERTERS = HPS | TL | PCS
SOLAR = HPS | TL | PBD
ALL = INVERTERS | PBD
NAMES = {HPS.key: "HPS", TL.key: "HPS-TL", PCS.key: "PCS", PBD.key: "PBD"}


class Product(NamedTuple):
    """One model. Its rating, in W, is the number in its name."""

    family: Family
    name: str
    rating: int | None = None


_HPS_SIZES = (30, 50, 100, 120, 150, 250)
_PCS_RANGE = [
    Product(PCS, f"PCS{size}{variant}", 1000 * size)
    for size in (50, 100, 250, 500)
    for variant in ("", "TL", "U")
]
PRODUCTS = {
    **dict(enumerate(_PCS_RANGE, 21016)),
    **dict(enumerate(_PCS_RANGE, 21028)),
    21040: Product(PCS, "PCS630", 630_000),
    **{
        code: Product(HPS, f"HPS{size}", 1000 * size)
        for code, size in enumerate(_HPS_SIZES, 22001)
    },
    22007: Product(TL, "HPS7500TL", 7500),
    22008: Product(TL, "HPS20KTL", 20_000),
    22009: Product(TL, "HPS10KTL", 10_000),
    22010: Product(TL, "HPS10KTLS", 10_000),
    22011: Product(TL, "HPS7500TLS", 7500),
    22012: Product(TL, "HPS5KTLS", 5000),
    22013: Product(TL, "HPS3500TLS", 3500),
    22014: Product(TL, "HPS20KTLS", 20_000),
    22015: Product(TL, "HPS15KTL", 15_000),
    22016: Product(TL, "HPS30KTL", 30_000),
    22017: Product(TL, "HPS40KTL", 40_000),
    # The register table gives these to the family; the model table does not name them.
    **dict.fromkeys(range(22018, 22022), Product(TL, "HPS-TL")),
    **dict.fromkeys((23001, 23002), Product(PBD, "PBD350", 350_000)),
    23003: Product(PBD, "PBD250", 250_000),
}


def family_of(identity: Identity) -> Family:
    """Return the family of a stored identity."""
    return Family[identity.family.upper()]
