"""Set a TL M's charge or discharge current to 0 A, and restore it afterwards."""

from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...errors import InverterError
from . import protocol
from .command_table import BATTERY_VALUES, CURRENT_LIMITS, TL_M_HIGHEST_CURRENT
from .tl_m import BMS_CURRENTS, LEAD_ACID, LEAD_ACID_CURRENTS


def set_by_user(session: Session, direction: str) -> bool:
    """Tell whether the limit last sent is the user's, and not our 0 A."""
    return bool(session.assumed(f"{direction}_current_limit"))


async def send(session: Session, direction: str, amperes: int) -> None:
    """Send a limit. It has no read-back register."""
    words = [BATTERY_VALUES, CURRENT_LIMITS[direction], amperes]
    await protocol.send(session, words, stored=False)


async def block(journaled: JournaledSession, direction: str) -> None:
    """Note the limit to go back to, and send 0 A."""
    session = journaled.session
    key = f"{direction}_current_limit"
    if direction not in journaled.undo.notes or set_by_user(session, direction):
        if (configured := await _configured(session, direction)) is None:
            raise InverterError("current_limit_unreadable")
        note = {"configured": configured, "commanded": session.remembered(key)}
        await journaled.save_note(direction, note)
    # Before the write: if only its reply is lost, the limit must still be restored.
    session.assume(key, 0, remember=False)
    await send(session, direction, 0)


async def unblock(journaled: JournaledSession, direction: str) -> None:
    """Restore the noted limit, unless the user has sent another since."""
    session = journaled.session
    key = f"{direction}_current_limit"
    note = journaled.undo.notes[direction]
    if not set_by_user(session, direction):
        # The owner may have changed the setting. If it reads 0 A, that may be ours.
        amperes = await _configured(session, direction) or note["configured"]
        if (commanded := session.remembered(key)) is None:
            commanded = note["commanded"]
        if commanded is not None:
            amperes = commanded = min(round(commanded), amperes)
        await send(session, direction, amperes)
        session.assume(key, commanded, remember=False)
    await journaled.drop_note(direction)


async def _configured(session: Session, direction: str) -> int | None:
    is_lead_acid = await session.get("battery_type_code") == LEAD_ACID
    addresses = LEAD_ACID_CURRENTS if is_lead_acid else BMS_CURRENTS
    (amperes,) = await session.read(addresses[direction])
    # Firmware that lacks the register may answer zero, which would restore nothing.
    return amperes if 0 < amperes <= TL_M_HIGHEST_CURRENT else None
