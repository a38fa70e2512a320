"""Work out what unit an entity's prices are in."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.generated.currencies import ACTIVE_CURRENCIES, HISTORIC_CURRENCIES

from ..inverter.errors import InvalidRequestError
from .times import quoted

_KWH_IN = {"wh": 0.001, "kwh": 1, "mwh": 1000}
_MAIN_UNITS = {
    *(code.lower() for code in ACTIVE_CURRENCIES | HISTORIC_CURRENCIES),
    *("€", "$", "£", "¥", "a$", "au$", "nz$", "euro", "kr", "zł", "kč", "ft", "lei"),
}
_HUNDREDTHS = {
    *("c", "ct", "cts", "cent", "cents", "¢", "c€", "€c", "€ct", "eurct", "eurocent"),
    *("p", "pence", "öre", "øre", "ore", "snt", "gr", "rp"),
}
_CENT_FLAGS = ("price_in_cents", "use_cent")
# The integrations that use these keys give the main unit per kWh.
_KEYS_PER_KWH = {"price_per_kwh", "per_kwh", "value_inc_vat"}


def divisor(source: str, attributes: Mapping[str, Any], price_key: str) -> float:
    """Return what to divide a price by to get the currency's main unit per kWh."""
    unit = attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if not unit and "currency" in attributes and "unit" in attributes:
        unit = f"{attributes['currency']}/{attributes['unit']}"
    if not unit and price_key in _KEYS_PER_KWH:
        return 1
    written = "".join(str(unit).split()).replace(".", "")
    money, _, energy = written.lower().partition("/")
    if (
        energy not in _KWH_IN
        or money not in _MAIN_UNITS | _HUNDREDTHS
        or (price_key in _KEYS_PER_KWH and energy != "kwh")
    ):
        raise InvalidRequestError(
            "price_unit_unknown", source=source, unit=quoted(unit or ""), key=price_key
        )
    in_cents = (
        money in _HUNDREDTHS
        or written.startswith("GBp")
        or any(attributes.get(flag) is True for flag in _CENT_FLAGS)
    )
    return _KWH_IN[energy] * (100 if in_cents else 1)
