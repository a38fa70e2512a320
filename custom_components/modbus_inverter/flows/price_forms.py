"""The forms for one side's price, one for each kind of source."""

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
    CONF_IMPORT_FEE_TARIFF,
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


class SourceKind(StrEnum):
    """Where a price comes from. With the side before it, it is the option's key."""

    FIXED = "price"
    TARIFF = "tariff"
    ENTITY = "price_entity"


# What may change a source's prices, and the kinds of source that often need it.
_ADJUSTMENTS = {
    "import": ("tax_factor", "fee", "fee_tariff"),
    "export": ("tax_factor", "fee", "spot_entity"),
}
_USUAL = {
    SourceKind.FIXED: ("spot_entity",),
    SourceKind.TARIFF: ("spot_entity",),
    SourceKind.ENTITY: ("tax_factor", "fee", "fee_tariff"),
}


@dataclass(frozen=True)
class PriceChoice:
    """What the user has chosen in the menus."""

    side: Side
    kind: SourceKind

    @property
    def key(self) -> str:
        """The option that holds the source. It is also the id of the form's step."""
        return f"{self.side}_{self.kind}"

    def form(self, options: Mapping[str, Any], currency: str) -> OptionForm:
        """Ask for the source, for what usually goes with it, and for what is set."""
        price = any_number(-HIGHEST_PRICE, HIGHEST_PRICE, f"{currency}/kWh")
        selectors: dict[str, Selector[Any]] = {
            SourceKind.FIXED: price,
            SourceKind.TARIFF: _LINES,
            SourceKind.ENTITY: EntitySelector(),
            "tax_factor": any_number(LEAST_TAX_FACTOR, MOST_TAX_FACTOR),
            "fee": price,
            "fee_tariff": _LINES,
            "spot_entity": EntitySelector(),
        }
        form = OptionForm({self.key: selectors[self.kind]})
        for name in _ADJUSTMENTS[self.side]:
            key = f"{self.side}_{name}"
            if name in _USUAL[self.kind] or (key in options and self.key in options):
                form.add(key, selectors[name])
        if self.kind is SourceKind.TARIFF or CONF_IMPORT_FEE_TARIFF in form.fields:
            form.add(CONF_HOLIDAY_CALENDAR, _CALENDAR)
        if self.kind is SourceKind.ENTITY:
            form.folded = dict.fromkeys(self._keys(FORMAT_FIELDS), TextSelector())
        return form

    def replacing(self, typed: Changes, options: Mapping[str, Any]) -> Changes:
        """Also remove another kind of source, with its tax and fees."""
        others = self._keys(kind for kind in SourceKind if kind is not self.kind)
        if typed[self.key] is None or not any(key in options for key in others):
            return typed
        rest = self._keys([*_ADJUSTMENTS[self.side], *FORMAT_FIELDS])
        return dict.fromkeys(others + rest) | typed

    def _keys(self, names: Iterable[str]) -> list[str]:
        return [f"{self.side}_{name}" for name in names]
