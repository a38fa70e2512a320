"""Work out what unit prices are in."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.generated.currencies import ACTIVE_CURRENCIES, HISTORIC_CURRENCIES

from ..inverter.errors import InvalidRequestError
from .errors import quoted

MAIN_PER_KWH = "¤/kWh"
"""The main unit of any currency, per kWh."""
_KWH_IN = {"wh": 0.001, "kwh": 1, "mwh": 1000}
_MAIN_UNITS = {
    *(code.lower() for code in ACTIVE_CURRENCIES | HISTORIC_CURRENCIES),
    *(
        "¤",
        "€",
        "$",
        "£",
        "¥",
        "a$",
        "au$",
        "nz$",
        "euro",
        "kr",
        "zł",
        "zl",
        "kč",
        "ft",
        "lei",
    ),
}
_HUNDREDTHS = {
    *("c", "ct", "cts", "cent", "cents", "¢", "c€", "€c", "€ct", "eurct", "eurocent"),
    *("p", "pence", "öre", "øre", "ore", "snt", "gr", "rp"),
}
_CENT_FLAGS = ("price_in_cents", "use_cent")
# The integrations that use these keys have one unit: EPEX Spot, Amber, Octopus, RCE.
_DIVISORS_WITHOUT_UNIT = {
    "price_per_kwh": 1,
    "per_kwh": 1,
    "value_inc_vat": 1,
    "rce_pln": 1000,
}
# Where a list has a value above the limit, it cannot be in the sensor's unit, and so
# it is in the only other unit that its integration uses: (currencies, limit, divisor).
_OTHER_UNITS = {
    # Some versions of Zonneplan count in 1e-7 EUR.
    "electricity_price": ({"€", "eur"}, 10_000, 10_000_000),
    # RCE is published per MWh.
    "rce_pln": ({"pln", "zł"}, 50, 1000),
}


def unit_of(attributes: Mapping[str, Any]) -> str | None:
    """Return the unit that an entity states, such as `ct/kWh`."""
    unit = attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if not unit and "currency" in attributes and "unit" in attributes:
        unit = f"{attributes['currency']}/{attributes['unit']}"
    if not unit:
        return None
    money, _, energy = str(unit).partition("/")
    flagged = any(attributes.get(flag) is True for flag in _CENT_FLAGS)
    if flagged and _split(money)[0] in _MAIN_UNITS:
        return f"c/{energy}"
    return str(unit)


def divisor_of(unit: str | None) -> float | None:
    """Return what turns a price in this unit into the main unit per kWh."""
    money, energy = _split(unit)
    if energy not in _KWH_IN or money not in _MAIN_UNITS | _HUNDREDTHS:
        return None
    return _KWH_IN[energy] * (100 if money in _HUNDREDTHS else 1)


def chosen_divisor(unit: str) -> float:
    """Return the divisor for a unit that the user typed."""
    if (divisor := divisor_of(unit)) is None:
        raise InvalidRequestError("bad_price_unit", unit=quoted(unit))
    return divisor


def fixed_divisor(unit: str) -> Callable[[str, float], float]:
    """Return a `PriceList.divisor` that follows the user's unit, whatever the key."""
    divisor = chosen_divisor(unit)
    return lambda _key, _largest: divisor


def list_divisor(source: str, unit: str | None, key: str, largest: float) -> float:
    """Return the divisor for the values under a key, in an entity with this unit."""
    money, energy = _split(unit)
    if key in _OTHER_UNITS:
        currencies, limit, other = _OTHER_UNITS[key]
        if money in currencies and largest > limit:
            return other
    words = key.split("_")
    # A single letter in a key is too short to be taken for a currency.
    in_cents = any(word in _HUNDREDTHS and len(word) > 1 for word in words)
    key_energy = next((word for word in words if word in _KWH_IN), None)
    if key_energy and (in_cents or any(word in _MAIN_UNITS for word in words)):
        # The key states the whole unit, as `price_eur_per_mwh` does.
        return _KWH_IN[key_energy] * (100 if in_cents else 1)
    if not unit and key in _DIVISORS_WITHOUT_UNIT:
        return _DIVISORS_WITHOUT_UNIT[key]
    divisor = divisor_of(unit)
    if (
        divisor is None
        or key_energy not in (None, energy)
        or (key == "value_inc_vat" and energy != "kwh")
        or (in_cents and money not in _HUNDREDTHS)
    ):
        raise InvalidRequestError(
            "price_unit_unknown", source=source, unit=quoted(unit or ""), key=key
        )
    return divisor


def _split(unit: str | None) -> tuple[str, str]:
    """Return the money and the energy of a unit, in lower case."""
    written = "".join((unit or "").replace(" per ", "/").split()).replace(".", "")
    money, _, energy = written.replace("GBp", "p").lower().partition("/")
    return money, energy
