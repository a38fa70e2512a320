"""Hybrids in parallel: a unit's role, and the system's totals on the master.

All of it is from Ver3.4. No capture of a parallel system is known.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...common_points import total
from ...errors import NoReplyError
from ...identity import PARALLEL_ROLE, PARALLEL_UNITS, Identity, Role
from ...link import Table, Unit
from ...model.codecs import s16, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Register, Show, input_at, live, setting

_IN_PARALLEL = (Table.HOLDING, 43391)
_MANUAL_ROLE = (Table.HOLDING, 43382)
_ROLE_BITS = (Table.INPUT, 33097)
_TOTALS_FLAG = (Table.INPUT, 34427)
# The document gives the first address in a note, and the second in its table.
_ONLINE_UNITS = ((Table.INPUT, 33338), (Table.INPUT, 33388))
_ROLE_WORDS = (_IN_PARALLEL, _MANUAL_ROLE, _ROLE_BITS, _TOTALS_FLAG)
_MASTER_BITS = 0b110
_VALID = 0xAA55
# The scale turns the sign where charging or export is positive.
_TOTALS = {
    "pv": (34428, 100, Show.MAIN),
    "generator": (34429, 100, Show.EXTRA),
    "battery": (34430, -100, Show.MAIN),
    "backup": (34431, 100, Show.EXTRA),
    "ac": (34432, 100, Show.DETAIL),
    "smart_load": (34433, 100, Show.EXTRA),
    "ac_coupled": (34434, 100, Show.EXTRA),
    "grid_side_load": (34490, 100, Show.EXTRA),
    "grid": (34491, -100, Show.MAIN),
}


def _role(
    in_parallel: int | None, manual: int | None, bits: int | None, flag: int | None
) -> Role | None:
    """Return the role, if the words agree on one. None stands for a refused word."""
    if in_parallel != 1:
        return None
    if manual == 1 or (bits or 0) & _MASTER_BITS == _MASTER_BITS:
        return Role.MASTER
    # The manual role is also 0 on a master that the units chose by themselves.
    is_slave = manual == 0 and bits is not None and flag != _VALID
    return Role.SLAVE if is_slave else None


async def _word(unit: Unit, table: Table, address: int) -> int | None:
    words = await unit.read_optional(table, address)
    return words[0] if words else None


async def _read_traits(unit: Unit, known_units: int) -> dict[str, Any]:
    if (in_parallel := await _word(unit, *_IN_PARALLEL)) != 1:
        return {}
    manual, bits, flag = [await _word(unit, *word) for word in _ROLE_WORDS[1:]]
    if (role := _role(in_parallel, manual, bits, flag)) is None:
        return {}
    # Totals that were valid once keep their sensors.
    if role is Role.SLAVE or not (flag == _VALID or known_units):
        return {PARALLEL_ROLE: str(role)}
    online = await _word(unit, *_ONLINE_UNITS[0]) or await _word(
        unit, *_ONLINE_UNITS[1]
    )
    units = online.bit_count() if online else known_units or 1
    return {PARALLEL_ROLE: str(role), PARALLEL_UNITS: units}


async def parallel_traits(unit: Unit, known: dict[str, Any]) -> dict[str, Any]:
    """Detect the role. A master with valid totals also gets the number of units."""
    before = {
        name: known[name] for name in (PARALLEL_ROLE, PARALLEL_UNITS) if name in known
    }
    read = partial(_read_traits, unit, before.get(PARALLEL_UNITS, 0))
    try:
        found = await read()
        # One reply of zeros must neither make a slave nor end a parallel system.
        return found if found == before or found == await read() else before
    except NoReplyError:
        # Some firmware meets a register that it lacks with silence.
        return before


def parallel_points(identity: Identity) -> Iterator[Point]:
    """Declare the system's totals, and the flag that has a new role detected."""
    if identity.parallel_role is None:
        return
    words = [f"parallel_word_{address}" for _, address in _ROLE_WORDS]
    for key, (table, address) in zip(words, _ROLE_WORDS, strict=True):
        register = Register(table, address, u16())
        yield setting(key, Kind.PLAIN, register, None, Show.NEVER)
    online = input_at(_ONLINE_UNITS[0][1], u16())
    yield setting("online_units", Kind.PLAIN, online, None, Show.NEVER)
    compare = partial(_has_changed, identity)
    changed = Derived(words[:1], compare, [*words[1:], "online_units"])
    yield Point("equipment_changed", Kind.FLAG, changed, Show.NEVER)
    if PARALLEL_UNITS in identity.traits:
        yield from _totals()


def _has_changed(
    identity: Identity,
    in_parallel: int,
    manual: int | None,
    bits: int | None,
    flag: int | None,
    online: int | None,
) -> bool | None:
    role = _role(in_parallel, manual, bits, flag)
    if role is None and in_parallel == 1:
        return None
    if role is not identity.parallel_role:
        return True
    # A unit that drops out is no change, or a loose cable would cause many reloads.
    units: int = identity.traits.get(PARALLEL_UNITS, 0)
    return flag == _VALID and max((online or 0).bit_count(), 1) > units


def _while_valid(watts: float, flag: int) -> float | None:
    return watts if flag == _VALID else None


def _totals() -> Iterator[Point]:
    flag = input_at(_TOTALS_FLAG[1], u16())
    yield live("system_totals_flag", Kind.PLAIN, flag, Show.NEVER)
    for name, (address, scale, show) in _TOTALS.items():
        key = f"system_{name}_power"
        yield live(f"{key}_raw", Kind.PLAIN, input_at(address, s16(scale)), Show.NEVER)
        valid = Derived([f"{key}_raw", "system_totals_flag"], _while_valid)
        yield Point(key, Kind.POWER, valid, show)
    house = Derived(["system_grid_side_load_power", "system_backup_power"], total)
    yield Point("system_load_power", Kind.POWER, house, Show.MAIN)
