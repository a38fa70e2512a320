"""Find out which Solis answers, and what its firmware can do."""

from dataclasses import dataclass
from typing import Any, Self

from ...errors import WrongDeviceError
from ...identity import Identity
from ...link import Table, Unit
from ...model.codecs import Text
from .families import FAMILIES, UNKNOWN, Family
from .make import MODEL_CODE
from .parallel import parallel_traits

SERIAL = range(33004, 33020)
LOWEST_BATTERY_VOLTS = 30
# Ver3.4 gives string inverters the codes 0x10xx. Real ones answer decimal 1010, or 0.
_STRING_INVERTERS = (range(0x1000, 0x1100), range(1000, 1100))
_HYBRID = 0x2030
_AC_COUPLED = 0x2031
_RHI_3K = 0xF4
_RAI = 0x26
_LOWEST_STRING_VOLTS = 50
_ANNOUNCED = 0xAA55
_SHORTEST_SERIAL = 8
_ZONNEPLAN = "4300"
_HIGH_WORDS_ABOVE = 20_000


@dataclass(frozen=True, kw_only=True)
class Model:
    """An identity, in the terms that choose points and commands."""

    family: Family
    has_battery: bool
    battery_scales_known: bool
    phases: int
    strings: int
    """Zero where the firmware does not say."""
    meter_counters: bool
    slots_v2: bool
    dispatch: bool
    high_words: bool
    highest_current: float
    # These are stored only where they apply, so older entries keep their identity.
    dispatch_v1: bool = False
    second_battery: bool = False
    parallel_role: str | None = None
    parallel_units: int = 1

    @classmethod
    def of(cls, identity: Identity) -> Self:
        """Read a stored identity."""
        return cls(
            family=FAMILIES.get(int(identity.family, 16), UNKNOWN),
            has_battery=identity.has_battery,
            # One report has other scales for this product, and nothing confirms it.
            battery_scales_known=identity.hardware != _ZONNEPLAN,
            **identity.traits,
        )

    @property
    def later_map(self) -> bool:
        """Whether registers whose meaning changed are known to have the later one."""
        return self.family.s6 or self.slots_v2


async def read_serial(unit: Unit) -> str | None:
    """Read the serial number."""
    words = await unit.read(Table.INPUT, SERIAL.start, len(SERIAL), timeless=True)
    return Text(len(SERIAL)).decode(words)


async def _optional(unit: Unit, address: int, count: int = 1) -> list[int]:
    """Read what old firmware may refuse, or may answer with zeros."""
    return await unit.read_optional(Table.INPUT, address, count) or [0] * count


async def identify(unit: Unit, known: Identity | None) -> Identity | None:
    """Detect a hybrid. None means that it may be a string inverter."""
    (code,) = await _optional(unit, MODEL_CODE.start)
    if any(code in codes for codes in _STRING_INVERTERS):
        return None
    product, dsp, display, _, *words = await _optional(unit, 33000, 20)
    serial = Text(len(SERIAL)).decode(words) or ""
    if len(serial) < _SHORTEST_SERIAL or not serial.isalnum():
        if code:
            raise WrongDeviceError("wrong_make")
        return None
    if known and not code:
        code = int(known.family, 16)
    if code == _AC_COUPLED and await _is_hybrid(unit, product, known):
        code = _HYBRID
    family = FAMILIES.get(code, UNKNOWN)
    rating = 10 * (await _optional(unit, 33067))[0] or (known and known.rated_power)
    return Identity(
        family=f"{code:04X}",
        model=family.name,
        serial=serial,
        firmware=f"{display & 0xFF:02X}{dsp:04X}",
        hardware=f"{product:04X}",
        rated_power=rating or None,
        has_battery=bool(known and known.has_battery) or await _has_battery(unit),
        traits=await _traits(unit, family, rating or 0, known.traits if known else {}),
    )


async def _is_hybrid(unit: Unit, product: int, known: Identity | None) -> bool:
    """Tell an RHI hybrid that gives the AC-coupled code from a real AC-coupled unit."""
    if product in (_RHI_3K, _RAI):
        return product == _RHI_3K
    if known and int(known.family, 16) == _HYBRID:
        return True
    words = await _optional(unit, 33049, 4)
    inputs = zip(words[::2], words[1::2], strict=True)
    return any(volts / 10 > _LOWEST_STRING_VOLTS and amps for volts, amps in inputs)


async def _has_second_battery(unit: Unit) -> bool:
    soc, *_, volts = await _optional(unit, 34278, 12)
    return 0 < soc <= 100 or volts / 10 >= LOWEST_BATTERY_VOLTS


async def _has_battery(unit: Unit) -> bool:
    # A sleeping battery shows no SOC, but its energy counters are not zero.
    return any(await _optional(unit, 33139)) or any(await _optional(unit, 33161, 6))


async def _traits(
    unit: Unit, family: Family, rating: int, known: dict[str, Any]
) -> dict[str, Any]:
    ratings = await _optional(unit, 33041, 8)
    dispatch, version = await _optional(unit, 34502, 2)
    found = {
        "phases": family.phases or (3 if any(await _optional(unit, 33074, 2)) else 1),
        "strings": ratings[7] and ratings[7] + 1,
        "slots_v2": await _optional(unit, 33289) == [_ANNOUNCED],
        "dispatch": dispatch == _ANNOUNCED,
        "high_words": rating > _HIGH_WORDS_ABOVE
        and await unit.read_optional(Table.INPUT, 34343, 2) is not None,
        "highest_current": ratings[0] / 10,
    }
    # A reply of zeros must not remove a capability that was found before.
    traits = {name: max(value, known.get(name, value)) for name, value in found.items()}
    if version == 1 or (not version and known.get("dispatch_v1")):
        traits["dispatch_v1"] = True
    may_have_two_ports = family.s6 or traits["dispatch"]
    if known.get("second_battery") or (
        may_have_two_ports and await _has_second_battery(unit)
    ):
        traits["second_battery"] = True
    # Chosen once: a counter that changed its source would jump in the statistics.
    meter = known.get("meter_counters")
    if meter is None:
        meter = any(await _optional(unit, 33283, 4))
    return traits | {"meter_counters": meter} | await parallel_traits(unit, known)


def _sample(code: int, **traits: Any) -> Identity:
    plain = {
        "phases": FAMILIES.get(code, UNKNOWN).phases or 3,
        "strings": 0,
        "meter_counters": True,
        "slots_v2": False,
        "dispatch": False,
        "high_words": False,
        "highest_current": 0,
    }
    name = FAMILIES.get(code, UNKNOWN).name
    return Identity(
        family=f"{code:04X}",
        model="Parallel master" if "parallel_role" in traits else name,
        has_battery=True,
        traits=plain | traits,
    )


SAMPLES = (
    _sample(0x2030),
    _sample(0x2031),
    _sample(0x2060),
    _sample(0x2090),
    _sample(0x2090, parallel_role="master", parallel_units=2),
    _sample(0x2091),
    _sample(0x2070, slots_v2=True, dispatch=True),
    _sample(0x2073, slots_v2=True, high_words=True, strings=10, second_battery=True),
    _sample(0),
)
