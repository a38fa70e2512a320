"""What the user has said about where prices come from and how to read them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, Self

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import is_blank, parse_number
from .slots import DECIMALS, Slot
from .tariff import Tariff
from .tariff_input import parse_tariff, time_of_week

FORMAT_FIELDS = ("price_attribute", "price_key", "price_unit")
# The upper limit refuses a tax rate, such as 21, that was typed for the factor 1.21.
_LEAST_FACTOR, _MOST_FACTOR = 0.1, 3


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


@dataclass(frozen=True, kw_only=True)
class PriceConfig:
    """The price of import or of export. It has either an entity or a tariff."""

    entity_id: str | None = None
    price_format: PriceFormat = field(default_factory=PriceFormat)
    tariff: Tariff | None = None
    tax_factor: float = 1
    fee: float = 0

    @classmethod
    def from_options(
        cls, options: Mapping[str, Any], side: Literal["import", "export"]
    ) -> Self | None:
        """Check and read one side's options. Return None if it has no source."""
        given = {name: value for name, value in options.items() if not is_blank(value)}

        def number(name: str, default: float) -> float:
            return parse_number(f"{side}_{name}", given.get(f"{side}_{name}", default))

        names = [f"{side}_{name}" for name in ("price_entity", "tariff", "price")]
        entity, written, fixed = names
        if not (sources := [name for name in names if name in given]):
            return None
        if len(sources) > 1:
            raise InvalidRequestError("two_price_sources", fields=", ".join(sources))
        tariff = None
        if fixed in given:
            tariff = Tariff.flat(number("price", 0))
        elif written in given:
            tariff = parse_tariff(written, given[written])
            if (gap := tariff.first_gap()) is not None:
                raise InvalidRequestError(
                    "tariff_has_gap", source=written, time=time_of_week(gap)
                )
        if not _LEAST_FACTOR <= (factor := number("tax_factor", 1)) <= _MOST_FACTOR:
            raise InvalidRequestError(
                "out_of_range",
                setting=f"{side}_tax_factor",
                value=f"{factor:g}",
                minimum=_LEAST_FACTOR,
                maximum=_MOST_FACTOR,
            )
        return cls(
            entity_id=given.get(entity),
            price_format=PriceFormat.from_fields(given, f"{side}_"),
            tariff=tariff,
            tax_factor=factor,
            fee=number("fee", 0),
        )

    def with_tax_and_fee(self, slots: Iterable[Slot]) -> list[Slot]:
        """Multiply each price by the tax factor, and then add the fee."""
        return [
            Slot(start, end, round(price * self.tax_factor + self.fee, DECIMALS))
            for start, end, price in slots
        ]
