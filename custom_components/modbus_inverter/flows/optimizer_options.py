"""The optimizer's sections of the options form. Their options are stored flat."""

from collections.abc import Iterable, Mapping
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
    TextSelector,
    TextSelectorConfig,
)
import probatio

from ..inverter.model.user_input import is_blank
from ..prices.config import FORMAT_FIELDS
from ..prices.preview import async_preview_prices
from ..site.options import (
    CONF_ALLOW_BATTERY_EXPORT,
    CONF_ALLOW_BUYING_TO_SELL,
    CONF_EXCLUDED_ENERGY,
    CONF_MAX_IMPORT_POWER,
    CONF_WEAR_COST,
    DEFAULT_WEAR_COST,
    SIDES,
    Side,
)
from .forms import any_number, whole_number

# Some currencies have prices in the thousands.
_HIGHEST_PRICE = 100_000
_DEFAULTS = {
    CONF_ALLOW_BATTERY_EXPORT: False,
    CONF_ALLOW_BUYING_TO_SELL: True,
    CONF_WEAR_COST: DEFAULT_WEAR_COST,
}


def _price_fields(side: Side) -> dict[str, Any]:
    price = any_number(-_HIGHEST_PRICE, _HIGHEST_PRICE)
    return {
        f"{side}_price_entity": EntitySelector(),
        f"{side}_tariff": TextSelector(TextSelectorConfig(multiline=True)),
        **({"export_price": price} if side == "export" else {}),
        f"{side}_tax_factor": price,
        f"{side}_fee": price,
    }


_SECTIONS: dict[str, dict[str, Any]] = {
    **{f"{side}_prices": _price_fields(side) for side in SIDES},
    "optimizer": {
        CONF_ALLOW_BATTERY_EXPORT: BooleanSelector(),
        CONF_ALLOW_BUYING_TO_SELL: BooleanSelector(),
        CONF_WEAR_COST: any_number(0, _HIGHEST_PRICE),
        CONF_MAX_IMPORT_POWER: whole_number(100, 10_000_000, "W"),
        CONF_EXCLUDED_ENERGY: EntitySelector(
            EntitySelectorConfig(
                domain=Platform.SENSOR, device_class=SensorDeviceClass.ENERGY
            )
        ),
    },
    "price_format": {
        f"{side}_{name}": TextSelector() for side in SIDES for name in FORMAT_FIELDS
    },
}
_NAMES = {name for fields in _SECTIONS.values() for name in fields}


class _SectionedSchema(probatio.Schema):
    """Also takes a section's fields outside it, so stored options can be sent back."""

    stored: Mapping[str, Any]

    @override
    def __call__(self, data: Any, **keywords: Any) -> Any:
        given = {name: value for name, value in data.items() if name not in _NAMES}
        for key, fields in _SECTIONS.items():
            if loose := _only(data, fields):
                merged = _only(self.stored, fields) | loose | given.get(key, {})
                given[key] = {k: v for k, v in merged.items() if v is not None}
        return super().__call__(given, **keywords)


def with_sections(
    schema: probatio.Schema, shown: Mapping[str, Any], stored: Mapping[str, Any]
) -> probatio.Schema:
    """Add the sections to a form, and fill them in from flat options."""

    def marker(name: str) -> probatio.Optional:
        if name in _DEFAULTS:
            return probatio.Optional(name, default=shown.get(name, _DEFAULTS[name]))
        suggested = {"suggested_value": shown[name]} if name in shown else None
        return probatio.Optional(name, description=suggested)

    sections = {
        probatio.Optional(key): section(
            probatio.Schema({marker(name): field for name, field in fields.items()}),
            {"collapsed": True},
        )
        for key, fields in _SECTIONS.items()
    }
    whole = _SectionedSchema(schema.schema | sections)
    whole.stored = stored
    return whole


def flattened(answers: Mapping[str, Any], stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the options of a submitted form. A section that is left out is kept."""
    options = {name: value for name, value in answers.items() if name not in _SECTIONS}
    for key, fields in _SECTIONS.items():
        given = answers.get(key, _only(stored, fields))
        options |= {name: value for name, value in given.items() if not is_blank(value)}
    return options


async def async_check_prices(
    hass: HomeAssistant, options: Mapping[str, Any], shown: Mapping[str, Any]
) -> None:
    """Raise `InvalidRequestError` for a bad tariff, or a new entity with no prices."""
    for side in SIDES:
        await async_preview_prices(hass, options, side)


def _only(options: Mapping[str, Any], names: Iterable[str]) -> dict[str, Any]:
    return {name: options[name] for name in names if name in options}
