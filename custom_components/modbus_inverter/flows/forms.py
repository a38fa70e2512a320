"""The fields of the set-up forms."""

from collections.abc import Iterable, Mapping
import math
from typing import Any, override

from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
)
import probatio

from ..const import (
    CONF_BAUDRATE,
    CONF_CONNECTION,
    CONF_PARITY,
    CONF_STOPBITS,
    CONF_UNIT_ID,
    CONF_VENDOR,
)
from ..inverter.link import CONNECTION_TYPES, Connection, Form
from ..inverter.vendor import HasBusSettings, Vendor
from ..inverter.vendors import VENDORS

CONF_SERIAL_NUMBER = "serial_number"
AUTO = "auto"
"""The choice that starts a search. It is stored as the connection that was found."""


class _Number(NumberSelector):
    """Refuses what Home Assistant's own lets through: "nan", and 1.5 for a count."""

    @override
    def __call__(self, data: Any) -> float:
        value = super().__call__(data)
        if math.isnan(value):
            raise probatio.Invalid("Expected a number")
        if self.config["step"] != 1:
            return value
        if not value.is_integer():
            raise probatio.Invalid("Expected a whole number")
        return int(value)


def number(
    minimum: float, maximum: float, step: float, unit: str | None = None
) -> NumberSelector:
    """Return a field for a number."""
    config = NumberSelectorConfig(
        min=minimum, max=maximum, step=step, mode=NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return _Number(config)


def any_number(minimum: float, maximum: float) -> NumberSelector:
    """Return a field for a number with any count of decimals."""
    return _Number(
        NumberSelectorConfig(
            min=minimum, max=maximum, step="any", mode=NumberSelectorMode.BOX
        )
    )


def whole_number(minimum: int, maximum: int, unit: str | None = None) -> NumberSelector:
    """Return a field for an integer."""
    return number(minimum, maximum, 1, unit)


def translated_choice(key: str, options: Iterable[str]) -> SelectSelector:
    """Return a list of choices whose names are under `selector.<key>`."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[str(option) for option in options],
            translation_key=key,
            mode=SelectSelectorMode.LIST,
        )
    )


def _named_choice(names: Mapping[str, str]) -> SelectSelector:
    options = [SelectOptionDict(value=key, label=name) for key, name in names.items()]
    return SelectSelector(
        SelectSelectorConfig(options=options, mode=SelectSelectorMode.LIST)
    )


def vendor_form() -> probatio.Schema:
    """Ask for the make."""
    names = {key: vendor.name for key, vendor in VENDORS.items()}
    return probatio.Schema({probatio.Required(CONF_VENDOR): _named_choice(names)})


def connection_form(vendor: Vendor) -> probatio.Schema:
    """Ask how the inverter is connected."""
    field = probatio.Required(CONF_CONNECTION, default=AUTO)
    return probatio.Schema(
        {field: translated_choice(CONF_CONNECTION, [AUTO, *vendor.connections])}
    )


def search_form(vendor: Vendor) -> probatio.Schema:
    """Ask for the host, and for whatever narrows the search."""
    return probatio.Schema(
        {
            probatio.Required(CONF_HOST): TextSelector(),
            probatio.Optional(CONF_PORT): whole_number(1, 65_535),
            probatio.Optional(CONF_UNIT_ID): whole_number(1, vendor.highest_unit_id),
            **_serial_number_field(vendor),
        }
    )


def _serial_number_field(vendor: Vendor) -> dict[probatio.Marker, Any]:
    if isinstance(vendor, HasBusSettings):
        return {probatio.Optional(CONF_SERIAL_NUMBER): TextSelector()}
    return {}


def address_form(vendor: Vendor, connection: Connection) -> probatio.Schema:
    """Ask where the inverter is."""
    fields: dict[probatio.Marker, Any]
    kind = CONNECTION_TYPES[connection]
    if kind.form is Form.SERIAL:
        line = vendor.default_line
        fields = {
            probatio.Required(CONF_DEVICE): SerialPortSelector(),
            probatio.Required(CONF_BAUDRATE, default=line.baudrate): whole_number(
                300, 921_600
            ),
            probatio.Required(CONF_PARITY, default=line.parity): probatio.In(
                ["N", "E", "O"]
            ),
            probatio.Required(CONF_STOPBITS, default=line.stopbits): whole_number(1, 2),
        }
    else:
        fields = {
            probatio.Required(CONF_HOST): TextSelector(),
            probatio.Required(CONF_PORT, default=kind.default_tcp_port): whole_number(
                1, 65_535
            ),
        }
    unit_id = probatio.Required(CONF_UNIT_ID, default=vendor.default_unit_id)
    fields[unit_id] = whole_number(1, vendor.highest_unit_id)
    return probatio.Schema(fields | _serial_number_field(vendor))


def model_form(vendor: Vendor) -> probatio.Schema:
    """Ask for the model that detection could not tell."""
    return probatio.Schema(
        {probatio.Required(CONF_MODEL): _named_choice(vendor.models)}
    )
