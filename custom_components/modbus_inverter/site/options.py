"""The options of a site and its optimizer. Powers are in kW."""

from collections.abc import Mapping
from dataclasses import dataclass
import math
from typing import Any, Final, Self

from ..planning.peak_tariff import PeakTariff
from ..prices.config import CONF_EXPORT_SPOT_ENTITY, CONF_HOLIDAY_CALENDAR, Side as Side

SIDES: Final[tuple[Side, Side]] = ("import", "export")
CONF_ALLOW_BATTERY_EXPORT: Final = "allow_battery_export"
CONF_ALLOW_BUYING_TO_SELL: Final = "allow_buying_to_sell"
CONF_WEAR_COST: Final = "wear_cost"
CONF_MAX_IMPORT_POWER: Final = "max_import_power"
CONF_LIMIT_ALL_COMMANDS: Final = "limit_all_commands"
CONF_EXCLUDED_ENERGY: Final = "excluded_energy_entity"
CONF_STOP_EXPORT: Final = "stop_export_at_negative_prices"
CONF_ROUND_TRIP: Final = "round_trip_efficiency"
CONF_FULL_CHARGE_DAYS: Final = "full_charge_days"
CONF_PEAK_PRICE: Final = "peak_price"
CONF_PEAK_FLOOR: Final = "peak_floor"
CONF_PEAK_MINUTES: Final = "peak_minutes"
DEFAULT_PEAK_MINUTES: Final = 15
DEFAULT_WEAR_COST: Final = 0.02
ENTITY_OPTIONS: Final = frozenset(
    {
        CONF_EXCLUDED_ENERGY,
        CONF_EXPORT_SPOT_ENTITY,
        CONF_HOLIDAY_CALENDAR,
        *(f"{side}_price_entity" for side in SIDES),
    }
)


@dataclass(frozen=True, kw_only=True)
class SiteOptions:
    """All but the prices, which `PriceConfig` reads."""

    may_export: bool
    may_buy_to_sell: bool
    wear_cost: float
    max_import: float
    limits_all_commands: bool
    stops_export: bool
    full_charge_days: int | None
    excluded_entity: str | None
    peak_tariff: PeakTariff | None
    round_trip: float | None
    """The share of the AC energy that the battery gives back. None is to learn it."""

    @classmethod
    def from_options(cls, options: Mapping[str, Any]) -> Self:
        """Read an entry's options."""
        return cls(
            may_export=options.get(CONF_ALLOW_BATTERY_EXPORT, False),
            may_buy_to_sell=options.get(CONF_ALLOW_BUYING_TO_SELL, True),
            wear_cost=options.get(CONF_WEAR_COST, DEFAULT_WEAR_COST),
            max_import=options.get(CONF_MAX_IMPORT_POWER, math.inf) / 1000,
            limits_all_commands=options.get(CONF_LIMIT_ALL_COMMANDS, False),
            stops_export=options.get(CONF_STOP_EXPORT, False),
            full_charge_days=options.get(CONF_FULL_CHARGE_DAYS),
            excluded_entity=options.get(CONF_EXCLUDED_ENERGY),
            peak_tariff=_peak_tariff(options),
            round_trip=(options.get(CONF_ROUND_TRIP) or 0) / 100 or None,
        )


def _peak_tariff(options: Mapping[str, Any]) -> PeakTariff | None:
    if not options.get(CONF_PEAK_PRICE):
        return None
    return PeakTariff(
        price=float(options[CONF_PEAK_PRICE]),
        floor=float(options.get(CONF_PEAK_FLOOR) or 0),
        minutes=int(options.get(CONF_PEAK_MINUTES) or DEFAULT_PEAK_MINUTES),
    )


def has_price(options: Mapping[str, Any], side: Side) -> bool:
    """Tell whether the options name a source for one side's price."""
    return any(
        f"{side}_{name}" in options for name in ("price_entity", "tariff", "price")
    )


def with_default_prices(
    options: Mapping[str, Any], defaults: Mapping[str, Any]
) -> dict[str, Any]:
    """Add the Energy dashboard's prices, until the user has chosen an import price.

    After that, an export price that is left empty means that export is not paid.
    """
    if has_price(options, "import"):
        return dict(options)
    missing = tuple(side for side in SIDES if not has_price(options, side))
    return {k: v for k, v in defaults.items() if k.startswith(missing)} | dict(options)
