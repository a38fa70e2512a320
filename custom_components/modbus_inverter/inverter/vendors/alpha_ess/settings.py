"""The clock, the feed-in limit, the digital contacts and the installer's settings."""

from collections.abc import Iterator
from functools import partial

from ...common_points import clock_points
from ...control.session import Session
from ...identity import Setup
from ...model.codecs import Clock, Named, OnOff, u16, u32
from ...model.controls import Access, Ceiling, Choice, Range, Toggle
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, holding_at, setting
from .maps import Feature, Model

_COUPLINGS = {1: "ac", 2: "dc", 3: "hybrid"}
_SENSING = {0: "clamps", 1: "grid_clamp", 2: "pv_clamp", 3: "meters"}
_LARGEST_ARRAY = 1_000_000
_installer_toggle = Toggle(access=Access.INSTALLER)


def setting_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the settings, other than the schedule."""
    clock = holding_at(model.map.clock, Clock(3))
    yield from clock_points(setup.now, clock, None if model.legacy else clock)
    # V1.6 has the limit as read-only. The blocks that V1.17 added show later firmware.
    later = not model.legacy or model.has(Feature.SCHEDULE, Feature.DISPATCH)
    yield setting(
        "export_limit_percent",
        Kind.PERCENT,
        holding_at(model.map.feed_in, u16()),
        Ceiling(0, 100) if later else None,
        Show.DETAIL,
    )
    watts = partial(export_limit_watts, setup.rated_power or 0)
    limit = Derived(["export_limit_percent"], watts, pv_size_keys(model))
    yield Point("export_limit_in_force", Kind.POWER, limit, Show.NEVER)
    yield from _contacts(model)
    if not model.legacy:
        yield from _installation(model)


def pv_size_keys(model: Model) -> list[str]:
    """List the points that give the size of the panels."""
    return [] if model.legacy else ["string_pv_size", "external_pv_size"]


def export_limit_watts(
    rating: int, percent: float, *pv_sizes: float | None
) -> float | None:
    """Return the limit in W, or None if it is off or there is no size to go by.

    No source settles whether 100 % is the rating or the PV size. The larger is taken,
    so that a unit which keeps its limit is never thought to exceed it.
    """
    full = max(rating, sum(filter(None, pv_sizes)))
    if percent >= 100 or (percent and not full):
        return None
    return round(full * percent / 100)


async def _switch_output(address: int, session: Session, on: bool) -> None:
    await session.write_unverified(address, [int(on)])


def _contacts(model: Model) -> Iterator[Point]:
    # Output 0 works the bypass, and 1 signals a system fault. Neither can be read back.
    for index, access in enumerate((Access.INSTALLER, Access.STANDARD)):
        write = partial(_switch_output, model.map.outputs + index)
        toggle = Toggle(access=access, write=write)
        yield Point(f"digital_output_{index}", Kind.FLAG, None, control=toggle)
        contact = holding_at(model.map.inputs + index, OnOff())
        yield Point(f"digital_input_{index}", Kind.FLAG, contact)


def _installation(model: Model) -> Iterator[Point]:
    size = Range(0, _LARGEST_ARRAY, access=Access.INSTALLER)
    yield setting("string_pv_size", Kind.POWER, holding_at(0x0801, u32()), size)
    yield setting("external_pv_size", Kind.POWER, holding_at(0x0803, u32()), size)
    for key, address, codes in (
        ("pv_coupling", 0x0805, _COUPLINGS),
        ("power_sensing", 0x0806, _SENSING),
    ):
        choice = Choice(list(codes.values()), access=Access.INSTALLER)
        yield setting(key, Kind.ENUM, holding_at(address, Named(codes)), choice)
    yield setting("battery_ready", Kind.FLAG, holding_at(0x0807, OnOff()), None)
    yield from _clamp("meter", 0x0000)
    if model.has(Feature.PV_METER):
        yield from _clamp("pv_meter", 0x0080)
    if model.has(Feature.UNBALANCE) and model.has(Feature.THREE_PHASES):
        unbalance = holding_at(0x0811, OnOff())
        yield setting("unbalanced_output", Kind.FLAG, unbalance, _installer_toggle)


def _clamp(meter: str, address: int) -> Iterator[Point]:
    enabled = holding_at(address, OnOff())
    yield setting(f"{meter}_ct_enabled", Kind.FLAG, enabled, _installer_toggle)
    ratio = Range(0, 0xFFFF, access=Access.INSTALLER)
    yield setting(
        f"{meter}_ct_ratio", Kind.PLAIN, holding_at(address + 1, u16()), ratio
    )
