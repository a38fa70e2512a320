"""A battery command as an all-day timed slot: the last resort, as it is in flash."""

from datetime import datetime, timedelta

from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...errors import InverterError
from ...model.codecs import nearest
from ...model.values import Value
from .battery_driver import charge_within_import_limit, read_lowest_soc
from .identity import Model
from .owner_limits import OwnerLimits
from .settings import STORAGE_CONTROL, TIMED_SLOTS, highest_current
from .slots import V2_ENABLES, V2_FIRST_SLOT, V2_SLOT_SIZE, V2_SLOTS, v1_spans

SLOT_NOTE = "slot"
_ALL_DAY = [0, 0, 23, 59]
_UNUSED = [0, 0, 0, 0]
_V2_ALL_SLOTS = (1 << 2 * V2_SLOTS) - 1
# The slot is off from 23:59 to midnight, and the battery then needs time to ramp up.
_GAP_STARTS = timedelta(seconds=70)
_GAP_SECONDS = 130


def is_in_daily_gap(now: datetime, clock_drift: Value) -> bool:
    """Tell whether the inverter's clock is where an all-day slot does not apply."""
    drift = clock_drift if isinstance(clock_drift, int | float) else 0
    shifted = now + timedelta(seconds=drift) + _GAP_STARTS
    return shifted.hour == 0 and 60 * shifted.minute + shifted.second < _GAP_SECONDS


async def run_in_slot(
    journaled: JournaledSession, model: Model, command: Command
) -> None:
    """Put the command in slot 1, and set the other slots aside."""
    kind = _kind_of(command)
    asked = [str(command.mode), command.power]
    note = journaled.undo.notes.get(SLOT_NOTE)
    # Voltage and SOC change, so keep the first result: a repeat must write no flash.
    if not note or note["asked"] != asked:
        note = {
            "asked": asked,
            **await _measure(journaled.session, model, kind, command),
        }
        await journaled.save_note(SLOT_NOTE, note)
    if model.slots_v2:
        await _run_v2(journaled, model, command, note["current"], note["soc"])
    else:
        await _run_v1(journaled, model, kind, note["current"])


def _kind_of(command: Command) -> str:
    return "discharge" if command.mode is Mode.DISCHARGE else "charge"


async def _measure(
    session: Session, model: Model, kind: str, command: Command
) -> dict[str, int]:
    keys = ["battery_voltage", f"max_{kind}_current"]
    volts, limit = (await session.get_all(keys)).values()
    if not (volts and isinstance(volts, float)):
        raise InverterError("battery_not_readable")
    watts = command.power or 0
    if command.mode is Mode.CHARGE:
        watts = await charge_within_import_limit(session, model, watts)
    # If the current applies to each port, half of it gives the power that was asked.
    # The master's slot appears on every unit of a parallel system.
    amperes = watts / volts / (2 if model.second_battery else 1) / model.parallel_units
    # A current above the rating is dropped.
    highest = limit if isinstance(limit, int | float) else highest_current(model)
    soc = await read_lowest_soc(session, model) or 0
    return {"current": nearest(min(amperes, highest), 0.1), "soc": soc}


async def _run_v1(
    journaled: JournaledSession, model: Model, kind: str, current: int
) -> None:
    first, *others = v1_spans(model)
    for span in others:
        await journaled.override(span.start, [0] * len(span))
    charge, discharge = await journaled.session.read(first.start, 2)
    if kind == "charge":
        words = [current, discharge, *_ALL_DAY, *_UNUSED]
    else:
        words = [charge, current, *_UNUSED, *_ALL_DAY]
    await journaled.override(first.start, words)
    await journaled.override(STORAGE_CONTROL, [TIMED_SLOTS], mask=TIMED_SLOTS)


async def _run_v2(
    journaled: JournaledSession, model: Model, command: Command, current: int, soc: int
) -> None:
    kind = _kind_of(command)
    session = journaled.session
    first = V2_FIRST_SLOT[kind]
    limits = await OwnerLimits.read(session, model)
    lowest = limits.min_soc + 1
    cut_off, _, volts, *times = await session.read(first, V2_SLOT_SIZE)
    if command.mode is Mode.DISCHARGE:
        # Some units refuse any change of this cut-off, so it moves only if it must.
        cut_off = min(cut_off, max(int(command.target_soc or 0), lowest))
        cut_off = max(cut_off, limits.reserve_soc or 0)
    else:
        cut_off = limits.max_soc if command.mode is Mode.CHARGE else max(soc, lowest)
    our_bit = 1 << (V2_SLOTS if kind == "discharge" else 0)
    if times != _ALL_DAY:
        # A slot that overlaps an enabled one is refused.
        await journaled.override(V2_ENABLES, [0], mask=_V2_ALL_SLOTS)
    await journaled.override(first, [cut_off, current, volts, *_ALL_DAY])
    await journaled.override(V2_ENABLES, [our_bit], mask=_V2_ALL_SLOTS)
