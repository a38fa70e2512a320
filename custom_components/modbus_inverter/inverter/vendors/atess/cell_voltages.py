"""The battery's voltage settings, which are given for one cell.

The document allows up to 50 V, as a "cell" may be a whole block. A value is therefore
checked against the battery that is connected.
"""

from collections.abc import Iterator
from functools import partial

from ...control.session import Session
from ...errors import InvalidRequestError
from ...model.codecs import u16
from ...model.controls import Access, Ceiling, Floor, Range
from ...model.kinds import Kind
from ...model.points import Point
from .families import ALL, CENTRAL, TL, Family
from .rows import Quantity, Row, holding_points
from .site_limits import read_number

_STEP = 0.001
# From an empty lead-acid cell to a full lithium one.
_SINGLE_CELL = (1.5, 4.5)
_SMALLEST_BLOCK = 5
_SHARES_OF_BLOCK = (0.6, 1.4)
# The address, the families, the key and the document's highest value.
_SETTINGS = (
    (156, ALL, "cell_float_voltage", 50),
    (157, ALL, "cell_low_warning_voltage", 50),
    (158, ALL, "cell_low_fault_voltage", 50),
    (159, ALL, "cell_high_fault_voltage", 50),
    (160, ALL, "cell_start_voltage", 50),
    (161, ALL, "cell_pv_only_exit_voltage", 50),
    (162, ALL, "cell_discharge_cutoff_voltage", 50),
    (335, TL, "cell_charge_cutoff_voltage", 50),
    (336, TL, "cell_discharge_resume_voltage", 50),
    (341, CENTRAL, "cell_grid_charge_cutoff_voltage", 10),
)
_CEILINGS = [
    f"cell_{name}_voltage"
    for name in ("float", "high_fault", "charge_cutoff", "grid_charge_cutoff")
]
# Each lists settings from the lowest to the highest, between the two fault levels.
_ORDERS = [
    [f"cell_{name}_voltage" for name in ("low_fault", *names, "high_fault")]
    for names in (
        ("low_warning", "float"),
        ("start", "float"),
        ("pv_only_exit", "float"),
        ("discharge_cutoff", "discharge_resume", "float"),
        ("discharge_cutoff", "discharge_resume", "charge_cutoff"),
        ("discharge_cutoff", "grid_charge_cutoff"),
    )
]


async def _check_fits_battery(session: Session, key: str, volts: float) -> None:
    measured = await read_number(session, "average_cell_voltage") or 0
    # With no battery connected, the present setting tells a cell from a block.
    reference = measured if measured > 1 else await read_number(session, key) or 0
    lowest, highest = _SINGLE_CELL
    if reference >= _SMALLEST_BLOCK:
        lowest, highest = (round(share * reference, 1) for share in _SHARES_OF_BLOCK)
    Range(lowest, highest, _STEP).check(key, volts)


async def _check_order(
    session: Session, family: Family, key: str, volts: float
) -> None:
    present = {other for _, families, other, _ in _SETTINGS if family in families}
    sides = {
        other: 1 if order.index(other) < order.index(key) else -1
        for order in _ORDERS
        if key in order
        for other in order
        if other != key and other in present
    }
    for other, sign in sides.items():
        # A setting that the firmware lacks reads zero, and is no limit.
        limit = await read_number(session, other)
        if limit and sign * (volts - limit) <= 0:
            raise InvalidRequestError(
                "below_related" if sign > 0 else "above_related",
                setting=key,
                related=other,
                limit=f"{limit + sign * _STEP:.10g}",
            )


async def _write(family: Family, key: str, session: Session, volts: float) -> None:
    await _check_fits_battery(session, key, volts)
    await _check_order(session, family, key, volts)
    await session.write_value_if_changed(key, volts)


async def _write_stage(key: str, session: Session, volts: float) -> None:
    # Zero clears a stage.
    if volts:
        await _check_fits_battery(session, key, volts)
    await session.write_value_if_changed(key, volts)


def stage_voltage(key: str) -> Quantity:
    """Describe the cell voltage of one stage of the HPS-TL's time schedule."""
    control = Range(0, 50, _STEP, write=partial(_write_stage, key))
    return Quantity(Kind.VOLTAGE, u16(_STEP), control)


def cell_voltage_points(family: Family) -> Iterator[Point]:
    """Declare the settings. They need installer access."""
    rows: list[Row] = []
    for address, families, key, highest in _SETTINGS:
        limit = Ceiling if key in _CEILINGS else Floor
        control = limit(0, highest, _STEP, write=partial(_write, family, key))
        quantity = Quantity(Kind.VOLTAGE, u16(_STEP), control)
        rows.append((address, families, key, quantity))
    return holding_points(family, rows, access=Access.INSTALLER)
