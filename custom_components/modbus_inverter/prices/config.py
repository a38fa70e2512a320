"""What the user has said about where prices come from and how to read them."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Final, Literal, Self

from homeassistant.util import dt as dt_util

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import is_blank, parse_number
from .slots import DECIMALS, Slot, added, clip, joined, patched
from .tariff import Tariff
from .tariff_input import check_no_gap, parse_tariff

type Side = Literal["import", "export"]

CONF_IMPORT_FEE_TARIFF: Final = "import_fee_tariff"
CONF_HOLIDAY_CALENDAR: Final = "holiday_calendar"
CONF_EXPORT_SPOT_ENTITY: Final = "export_spot_entity"
FORMAT_FIELDS = ("price_attribute", "price_key", "price_unit")
LEAST_TAX_FACTOR = 0.1
# This refuses a tax rate, such as 21, that was typed for the factor 1.21.
MOST_TAX_FACTOR = 3


@dataclass(frozen=True)
class PriceFormat:
    """The user's choices for a price list that can be read in more than one way."""

    price_attribute: str | None = None
    """One name, or several with commas between them."""
    price_key: str | None = None
    price_unit: str | None = None

    @classmethod
    def from_fields(cls, fields: Mapping[str, Any], prefix: str = "") -> Self:
        """Read an action's fields, or the options whose names have this prefix."""

        def text(value: object) -> str | None:
            if isinstance(value, list | tuple):
                value = ",".join(map(str, value))
            return None if is_blank(value) else str(value).strip()

        return cls(*(text(fields.get(prefix + name)) for name in FORMAT_FIELDS))


@dataclass(frozen=True)
class PriceEntities:
    """Entities that are read together."""

    entity_ids: Sequence[str]
    price_format: PriceFormat = field(default_factory=PriceFormat)
    needs_list: bool = False
    """A state with no list of prices is an error, and not the present price."""


@dataclass(frozen=True, kw_only=True)
class PriceConfig:
    """The price of import or of export. It has entities, a tariff, or neither."""

    entities: PriceEntities | None = None
    tariff: Tariff | None = None
    tax_factor: float = 1
    fee: float = 0
    fee_tariff: Tariff | None = None
    spot: PriceEntities | None = None
    """While its price is below zero, this side's price is zero."""
    holiday_calendar: str | None = None

    @classmethod
    def from_options(cls, options: Mapping[str, Any], side: Side) -> Self | None:
        """Check and read one side's options. Return None if it has no source.

        It reads tariffs, so call it outside the event loop.
        """
        given = {name: value for name, value in options.items() if not is_blank(value)}

        def number(name: str, default: float) -> float:
            return parse_number(f"{side}_{name}", given.get(f"{side}_{name}", default))

        names = [f"{side}_{name}" for name in ("price_entity", "tariff", "price")]
        _, written, fixed = names
        if not (sources := [name for name in names if name in given]):
            return None
        if len(sources) > 1:
            raise InvalidRequestError("two_price_sources", fields=", ".join(sources))
        if tariff := _tariff(given, written):
            check_no_gap(written, tariff)
        fees = _tariff(given, CONF_IMPORT_FEE_TARIFF) if side == "import" else None
        if (
            not LEAST_TAX_FACTOR
            <= (factor := number("tax_factor", 1))
            <= MOST_TAX_FACTOR
        ):
            raise InvalidRequestError(
                "out_of_range",
                setting=f"{side}_tax_factor",
                value=f"{factor:g}",
                minimum=LEAST_TAX_FACTOR,
                maximum=MOST_TAX_FACTOR,
            )
        return cls(
            entities=_entities(given, side),
            tariff=Tariff.flat(number("price", 0)) if fixed in given else tariff,
            tax_factor=factor,
            fee=number("fee", 0),
            fee_tariff=fees,
            spot=_spot(given) if side == "export" else None,
            holiday_calendar=given.get(CONF_HOLIDAY_CALENDAR)
            if tariff or fees
            else None,
        )

    def taxed(self, slots: Sequence[Slot]) -> list[Slot]:
        """Multiply each price by the tax factor, and then add the fixed fee."""
        if self.tax_factor == 1 and not self.fee:
            return list(slots)
        return [
            Slot(start, end, round(price * self.tax_factor + self.fee, DECIMALS))
            for start, end, price in slots
        ]


@dataclass(frozen=True)
class UsualPrices:
    """One side's prices at one moment, from its options and what was read for them."""

    config: PriceConfig
    listed: Sequence[Slot] = ()
    spot: Sequence[Slot] = ()
    holidays: Container[date] = ()

    def between(self, start: int, end: int) -> list[Slot]:
        """Return the prices between two Unix times, with tax and all fees."""
        return added(self.before_fee_tariff(start, end), self.fees(start, end))

    def before_fee_tariff(self, start: int, end: int) -> list[Slot]:
        """Return the prices with tax and the fixed fee."""
        slots = self._of(self.config.tariff, start, end) or clip(
            self.listed, start, end
        )
        unpaid = [
            slot._replace(price=0)
            for slot in clip(self.spot, start, end)
            if slot.price < 0
        ]
        return patched(self.config.taxed(slots), joined(unpaid))

    def fees(self, start: int, end: int) -> list[Slot]:
        """Return the fees that depend on the time."""
        return self._of(self.config.fee_tariff, start, end)

    def _of(self, tariff: Tariff | None, start: int, end: int) -> list[Slot]:
        zone = dt_util.get_default_time_zone()
        return tariff.between(start, end, zone, self.holidays) if tariff else []


def _tariff(given: Mapping[str, Any], name: str) -> Tariff | None:
    if name not in given:
        return None
    tariff = parse_tariff(name, given[name])
    if tariff.names_holidays and CONF_HOLIDAY_CALENDAR not in given:
        raise InvalidRequestError("tariff_needs_holidays", source=name)
    return tariff


def _entities(given: Mapping[str, Any], side: Side) -> PriceEntities | None:
    if (entity_id := given.get(f"{side}_price_entity")) is None:
        return None
    return PriceEntities([entity_id], PriceFormat.from_fields(given, f"{side}_"))


def _spot(given: Mapping[str, Any]) -> PriceEntities | None:
    """Return the spot entity. It has a format only where it is the import price too."""
    if (entity_id := given.get(CONF_EXPORT_SPOT_ENTITY)) is None:
        return None
    is_import = entity_id == given.get("import_price_entity")
    return _entities(given, "import") if is_import else PriceEntities([entity_id])
