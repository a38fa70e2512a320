"""What a battery command must respect: the grid's presence and the owner's limits."""

from ...control.command import Mode
from ...control.session import Session
from ...errors import InvalidRequestError, PowerCutError, RefusedError
from ...model.values import Value


async def require_grid(session: Session) -> None:
    """Raise in a power cut, or on a generator."""
    if await session.get("power_cut"):
        raise PowerCutError


async def read_setting(session: Session, key: str) -> Value:
    """Read a setting, or return None if the firmware lacks it."""
    try:
        return await session.get(key)
    except RefusedError:
        return None


async def min_soc(session: Session) -> float:
    """Return the higher of the configured minimum level and the one last sent."""
    levels = (
        await read_setting(session, "min_soc"),
        session.remembered("min_soc_setpoint"),
    )
    return max((soc for soc in levels if isinstance(soc, int | float)), default=0)


async def power_limit(session: Session, mode: Mode, rating: int) -> float:
    """Return the most AC power, in W, that a command may draw or give.

    No source says whether a command replaces a configured limit, so the lowest counts.
    A setpoint stays when the load falls, so all of the output may be exported.
    """
    if mode is Mode.CHARGE:
        percent = session.remembered("absorption_limit")
        limits = [
            await read_setting(session, "configured_grid_charge_limit"),
            await read_setting(session, "grid_charge_limit"),
        ]
    else:
        percent = session.remembered("injection_limit")
        limits = [
            await read_setting(session, "configured_export_limit"),
            session.remembered("export_limit"),
        ]
    limits.append(
        percent * rating / 100 if isinstance(percent, int | float) else rating
    )
    lowest = min(limit for limit in limits if isinstance(limit, int | float))
    if lowest <= 0 and mode is Mode.CHARGE:
        raise InvalidRequestError("grid_charge_limit_is_zero")
    if lowest <= 0 and mode is Mode.DISCHARGE:
        raise InvalidRequestError("export_limit_is_zero")
    return max(lowest, 0)
