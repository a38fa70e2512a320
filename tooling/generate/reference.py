"""Build the register reference from the points."""

from pathlib import Path

from custom_components.modbus_inverter.inverter.model.codecs import Number
from custom_components.modbus_inverter.inverter.model.controls import Choice, Range
from custom_components.modbus_inverter.inverter.model.points import (
    ALL_BITS,
    Derived,
    Integrated,
    Point,
    Register,
    Show,
    SinceMidnight,
)
from custom_components.modbus_inverter.inverter.vendor import Vendor
from custom_components.modbus_inverter.inverter.vendors import VENDORS

from .samples import sample_points

_HEAD = """# {name} registers

`scripts/generate` writes this page from the points. Addresses are decimal wire
addresses, and 32-bit values have the high word first. "Shown" tells whether the entity
is enabled for a new user; an input has no entity. See [{name}](../makes/{key}.md) for
models and wiring.

| Key | Source | Type | Unit | Read | Shown | Write | Models |
|---|---|---|---|---|---|---|---|
"""
_SHOWN = {Show.MAIN: "yes", Show.DETAIL: "yes", Show.EXTRA: "no", Show.NEVER: "input"}


def _source(point: Point) -> str:
    match source := point.source:
        case Register():
            bits = "" if source.mask == ALL_BITS else f" & 0x{source.mask:04X}"
            return f"{source.table} {source.address}{bits}"
        case Derived():
            return "from " + ", ".join(f"`{key}`" for key in point.inputs)
        case Integrated():
            return f"integral of `{source.power}`"
        case SinceMidnight():
            return f"rise of `{source.total}` since midnight"
    return "not readable"


def _type(point: Point) -> str:
    if point.register is None:
        return ""
    if not isinstance(codec := point.register.codec, Number):
        return point.kind.name.lower() + (
            f", {codec.size} words" if codec.size > 1 else ""
        )
    integer = f"{'s' if codec.signed else 'u'}{16 * codec.size}"
    offset = f" {codec.offset:+}" if codec.offset else ""
    return integer + offset + (f" × {codec.scale:g}" if codec.scale != 1 else "")


def _write(point: Point) -> str:
    match control := point.control:
        case None:
            return ""
        case Range():
            return f"{control.access}: {control.minimum:.10g} to {control.maximum:.10g}"
        case Choice():
            return f"{control.access}: {', '.join(control.options)}"
    return str(control.access)


def _page(vendor: Vendor) -> str:
    rows: dict[tuple[str, ...], list[str]] = {}
    for identity, point in sample_points(vendor):
        read = point.tier.name.lower() if point.register else ""
        cells = (_source(point), _type(point), point.shown_unit or "", read)
        row = (f"`{point.key}`", *cells, _SHOWN[point.show], _write(point))
        rows.setdefault(row, []).append(identity.model)
    everywhere = {identity.model for identity in vendor.samples}
    lines = [
        (*row, "all" if set(models) == everywhere else ", ".join(dict.fromkeys(models)))
        for row, models in sorted(rows.items())
    ]
    head = _HEAD.format(name=vendor.name, key=vendor.key)
    return head + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def reference_pages() -> dict[Path, str]:
    """Return one page for each make."""
    return {Path(f"docs/registers/{key}.md"): _page(v) for key, v in VENDORS.items()}
