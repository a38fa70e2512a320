"""The forms for one side's price, one for each kind of source and one for fees."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from homeassistant.const import Platform
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    Selector,
    TextSelector,
    TextSelectorConfig,
)

from ..prices.config import (
    CONF_HOLIDAY_CALENDAR,
    FORMAT_FIELDS,
    LEAST_TAX_FACTOR,
    MOST_TAX_FACTOR,
    Side,
)
from ..prices.states import HIGHEST_PRICE
from .forms import any_number
from .option_form import Changes, OptionForm

_LINES = TextSelector(TextSelectorConfig(multiline=True))
_CALENDAR = EntitySelector(EntitySelectorConfig(domain=Platform.CALENDAR))


class PriceKind(StrEnum):
    """What a form sets. With the side before it, it is the option's key."""

    FIXED = "price"
    TARIFF = "tariff"
    ENTITY = "price_entity"
    FEES = "fee_tariff"


SOURCES = (PriceKind.FIXED, PriceKind.TARIFF, PriceKind.ENTITY)
# What may change a source's prices, and the kinds of source that often need it.
_ADJUSTMENTS = {
    "import": ("tax_factor", "fee"),
    "export": ("tax_factor", "fee", "spot_entity"),
}
_USUAL = {
    PriceKind.FIXED: ("spot_entity",),
    PriceKind.TARIFF: ("spot_entity",),
    PriceKind.ENTITY: ("tax_factor", "fee"),
}


@dataclass(frozen=True)
class PriceChoice:
    """What the user has chosen in the menus."""

    side: Side
    kind: PriceKind

    @property
    def key(self) -> str:
        """The form's main option. It is also the id of the form's step."""
        return f"{self.side}_{self.kind}"

    def form(self, options: Mapping[str, Any], currency: str) -> OptionForm:
        """Ask for the source, for what usually goes with it, and for what is set."""
        if self.kind is PriceKind.FEES:
            return OptionForm({self.key: _LINES, CONF_HOLIDAY_CALENDAR: _CALENDAR})
        price = any_number(-HIGHEST_PRICE, HIGHEST_PRICE, f"{currency}/kWh")
        selectors: dict[str, Selector[Any]] = {
            PriceKind.FIXED: price,
            PriceKind.TARIFF: _LINES,
            PriceKind.ENTITY: EntitySelector(),
            "tax_factor": any_number(LEAST_TAX_FACTOR, MOST_TAX_FACTOR),
            "fee": price,
            "spot_entity": EntitySelector(),
        }
        form = OptionForm({self.key: selectors[self.kind]})
        for name in _ADJUSTMENTS[self.side]:
            key = f"{self.side}_{name}"
            if name in _USUAL[self.kind] or (key in options and self.key in options):
                form.add(key, selectors[name])
        if self.kind is PriceKind.TARIFF:
            form.add(CONF_HOLIDAY_CALENDAR, _CALENDAR)
        if self.kind is PriceKind.ENTITY:
            form.folded = dict.fromkeys(self._keys(FORMAT_FIELDS), TextSelector())
        return form

    def sets_source(self, typed: Changes) -> bool:
        """Tell whether a submit gives this side a source."""
        return self.kind in SOURCES and typed[self.key] is not None

    def replacing(self, typed: Changes, options: Mapping[str, Any]) -> Changes:
        """Also remove another kind of source, with its tax and fees."""
        others = self._keys(kind for kind in SOURCES if kind is not self.kind)
        if not self.sets_source(typed) or not any(key in options for key in others):
            return typed
        rest = self._keys([*_ADJUSTMENTS[self.side], *FORMAT_FIELDS])
        return dict.fromkeys(others + rest) | typed

    def _keys(self, names: Iterable[str]) -> list[str]:
        return [f"{self.side}_{name}" for name in names]
