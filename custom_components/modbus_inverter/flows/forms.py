"""The fields of the set-up forms."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, override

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
from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.link import CONNECTION_TYPES, Connection, Form
from ..inverter.vendor import HasBusSettings, Vendor
from ..inverter.vendors import VENDORS

CONF_SERIAL_NUMBER = "serial_number"
AUTO = "auto"
"""The choice that starts a search. It is stored as the connection that was found."""


class _Number(NumberSelector):
    """Leaves its range to `check_numbers`, whose errors are translated."""

    @override
    def __call__(self, data: Any) -> float:
        value: float = probatio.Coerce(float)(data)
        is_count = self.config["step"] == 1 and value.is_integer()
        return int(value) if is_count else value


class FieldError(InvalidRequestError):
    """What was typed in one field is refused."""

    def __init__(self, field: str, key: str, /, **placeholders: object) -> None:
        super().__init__(key, **placeholders)
        self.field = field


def check_numbers(form: probatio.Schema, typed: Mapping[str, Any]) -> None:
    """Raise `FieldError` for the first number that its field does not allow."""
    for marker, field in form.schema.items():
        if not isinstance(field, _Number) or (value := typed.get(str(marker))) is None:
            continue
        lowest = field.config["min"]
        highest = field.config["max"]
        is_count = field.config["step"] == 1
        if not lowest <= value <= highest or (is_count and not isinstance(value, int)):
            raise FieldError(
                str(marker),
                "whole_number_range" if is_count else "number_range",
                minimum=f"{lowest:.10g}",
                maximum=f"{highest:.10g}",
            )


def as_errors(error: InverterError | None) -> dict[str, str]:
    """Return where a form shows an error, and its key."""
    if error is None:
        return {}
    return {error.field if isinstance(error, FieldError) else "base": error.key}


def number(
    minimum: float,
    maximum: float,
    step: float | Literal["any"],
    unit: str | None = None,
) -> NumberSelector:
    """Return a field for a number."""
    config = NumberSelectorConfig(
        min=minimum, max=maximum, step=step, mode=NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return _Number(config)


def any_number(
    minimum: float, maximum: float, unit: str | None = None
) -> NumberSelector:
    """Return a field for a number with any count of decimals."""
    return number(minimum, maximum, "any", unit)


def whole_number(minimum: int, maximum: int, unit: str | None = None) -> NumberSelector:
    """Return a field for an integer."""
    return number(minimum, maximum, 1, unit)


def translated_choice(
    key: str,
    options: Iterable[object],
    mode: SelectSelectorMode = SelectSelectorMode.LIST,
) -> SelectSelector:
    """Return a list of choices whose names are under `selector.<key>`."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[str(option) for option in options],
            translation_key=key,
            mode=mode,
        )
    )


def _open_choice(field: str, names: Mapping[str, str]) -> probatio.Schema:
    options = [SelectOptionDict(value=key, label=name) for key, name in names.items()]
    config = SelectSelectorConfig(options=options, mode=SelectSelectorMode.LIST)
    # The frontend would preselect the first choice of a required field.
    return probatio.Schema({probatio.Optional(field): SelectSelector(config)})


def vendor_form() -> probatio.Schema:
    """Ask for the make."""
    names = {key: vendor.name for key, vendor in VENDORS.items()}
    return _open_choice(CONF_VENDOR, names)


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
    return _open_choice(CONF_MODEL, vendor.models)
