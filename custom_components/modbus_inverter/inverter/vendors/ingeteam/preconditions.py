"""What must hold in the inverter before a command is sent."""

from contextlib import suppress

from ...control.session import Session
from ...errors import InvalidRequestError, RefusedError
from ...model.values import Value
from .families import Family, Model
from .identity import looks_like_storage
from .site_limits import read_setting
from .tl_m import LEAD_ACID
from .unit_command import Values

_BATTERY_TYPE = 89
_RELAY_FUNCTIONS = {"1": 47, "2": 48}
_BY_COMMUNICATION = 5
# The document also wants grid >= min >= restart, which real units do not keep to.
_SOC_ORDER = (
    ("min_soc", "max_soc"),
    ("grid_charge_soc", "max_soc"),
    ("shutdown_soc", "min_soc"),
    ("shutdown_soc", "restart_soc"),
)


async def has_no_battery(session: Session, model: Model, _values: Values) -> None:
    """Refuse a power limit on a storage unit that was set up as a solar one.

    There it would be a battery setpoint, and 100 % a charge at full power.
    """
    if not model.measured and await looks_like_storage(session.unit):
        raise InvalidRequestError("is_storage_unit")


async def is_lead_acid(session: Session, model: Model, values: Values) -> None:
    """Refuse equalization, a deliberate overcharge, unless the battery is lead-acid."""
    if not model.reads_as(Family.TL_M):
        if not values["lead_acid"]:
            raise InvalidRequestError("confirm_lead_acid")
    elif await session.read(_BATTERY_TYPE) != [LEAD_ACID]:
        raise InvalidRequestError("not_lead_acid")


async def relay_is_free(session: Session, model: Model, values: Values) -> None:
    """Refuse a relay that the TL M switches by a rule of its own."""
    if model.reads_as(Family.TL_M):
        with suppress(RefusedError):
            relay = values["relay"]
            if await session.read(_RELAY_FUNCTIONS[relay]) != [_BY_COMMUNICATION]:
                raise InvalidRequestError("relay_not_free", relay=relay)


async def is_power_factor(_session: Session, _model: Model, values: Values) -> None:
    """Refuse a power factor between -0.8 and 0.8."""
    if abs(value := values["cos_phi"]) < 0.8:
        raise InvalidRequestError(
            "outside_both_ranges",
            setting="cos_phi",
            first="-1 to -0.8",
            second="0.8 to 1",
            value=value,
        )


async def _level(session: Session, model: Model, key: str) -> Value:
    """Return a battery level as last commanded, or else as configured."""
    level = session.remembered(f"{key}_setpoint")
    if level is None and model.has_battery:
        with suppress(RefusedError):
            return await session.get(key)
    return level


async def keeps_soc_order(
    key: str, session: Session, model: Model, values: Values
) -> None:
    """Refuse a battery level on the wrong side of another."""
    for lower, upper in (pair for pair in _SOC_ORDER if key in pair):
        other, sign, error = (
            (upper, -1, "above_related")
            if key == lower
            else (lower, 1, "below_related")
        )
        limit = await _level(session, model, other)
        if isinstance(limit, int | float) and sign * (values["soc"] - limit) < 0:
            raise InvalidRequestError(error, setting=key, related=other, limit=limit)


async def within_lead_acid_current(
    direction: str, session: Session, model: Model, values: Values
) -> None:
    """Refuse more than the configured current for a battery that has no BMS."""
    if not model.reads_as(Family.TL_M):
        return
    if await read_setting(session, "battery_type_code") == LEAD_ACID:
        limit = await session.get(f"lead_acid_{direction}_setting")
        if isinstance(limit, int) and 0 < limit < values["current"]:
            raise InvalidRequestError(
                "above_related",
                setting=f"{direction}_current_limit",
                related=f"max_{direction}_current",
                limit=limit,
            )


async def keeps_voltage_order(
    direction: str, session: Session, model: Model, values: Values
) -> None:
    """Keep the charge voltage above the discharge voltage."""
    other, sign, error = (
        ("discharge", 1, "below_related")
        if direction == "charge"
        else ("charge", -1, "above_related")
    )
    volts: Value = session.remembered(f"{other}_voltage")
    if volts is None and model.has_battery:
        volts = await session.get(f"bms_{other}_voltage_limit")
    if (
        isinstance(volts, int | float)
        and volts
        and sign * (values["voltage"] - volts) < 1
    ):
        raise InvalidRequestError(
            error,
            setting=f"{direction}_voltage",
            related=f"{other}_voltage",
            limit=f"{volts + sign:g}",
        )
