"""The reactive power settings, which must never put a low power factor in force.

With power factors of zero, a real HPS put out a large reactive power within seconds.
"""

from ...control.session import Session
from ...errors import InvalidRequestError
from ...model.controls import Choice, Toggle
from ...model.kinds import Kind
from ...model.values import Value
from .families import INVERTERS
from .rows import FLAG, Row, one_of, ranged, within_rating

_LOWEST_POWER_FACTOR = 0.8
# At the rated apparent power, this much reactive power gives a power factor of 0.8.
_REACTIVE_SHARE = 0.6
_FIXED_FACTOR = range(252, 253)
_CURVE_FACTORS = range(258, 263)
_MODES = {1: "fixed_power_factor", 2: "curve", 3: "fixed_reactive_power"}
_DIRECTION = one_of({0: "lagging", 1: "leading"})


async def _has_safe_factors(session: Session, span: range) -> bool:
    words = await session.read(span.start, len(span))
    return all(_LOWEST_POWER_FACTOR <= word / 1000 <= 1 for word in words)


def reactive_rows(rating: int | None) -> list[Row]:
    """Describe the settings for a unit of this rating, in W."""
    most = within_rating(300_000, rating, _REACTIVE_SHARE)

    async def check(session: Session, mode: Value) -> None:
        if mode == "fixed_reactive_power":
            target = await session.get("reactive_target")
            safe = isinstance(target, int | float) and target <= most
        else:
            # A mode that the document does not list may use the fixed factor.
            span = _CURVE_FACTORS if mode == "curve" else _FIXED_FACTOR
            safe = await _has_safe_factors(session, span)
        if not safe:
            raise InvalidRequestError("power_factor_unset")

    async def set_control(session: Session, on: bool) -> None:
        if on:
            await check(session, await session.get("reactive_mode"))
        await session.write_value_if_changed("reactive_control", on)

    async def set_mode(session: Session, mode: str) -> None:
        # The select does not offer the curve, so it could not go back to a working one.
        if await session.get("reactive_mode") == "curve" and await _has_safe_factors(
            session, _CURVE_FACTORS
        ):
            raise InvalidRequestError(
                "mode_cannot_be_restored", setting="reactive_mode"
            )
        if await session.get("reactive_control"):
            await check(session, mode)
        await session.write_value_if_changed("reactive_mode", mode)

    modes = Choice(["fixed_power_factor", "fixed_reactive_power"], write=set_mode)
    factor = ranged(Kind.POWER_FACTOR, 0.001, _LOWEST_POWER_FACTOR, 1)
    switch = FLAG._replace(control=Toggle(write=set_control))
    return [
        (11, INVERTERS, "reactive_control", switch),
        (250, INVERTERS, "reactive_mode", one_of(_MODES)._replace(control=modes)),
        (251, INVERTERS, "power_factor_direction", _DIRECTION),
        (252, INVERTERS, "power_factor_setpoint", factor),
        (263, INVERTERS, "reactive_direction", _DIRECTION),
        (264, INVERTERS, "reactive_target", ranged(Kind.REACTIVE_POWER, 1000, 0, most)),
    ]
