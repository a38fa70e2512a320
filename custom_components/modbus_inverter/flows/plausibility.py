"""Question sums of money that are far off for Home Assistant's currency."""

from collections.abc import Iterator

from ..prices.config import CONF_IMPORT_FEE_TARIFF, PriceConfig, Side
from ..prices.tariff import Tariff
from ..site.options import CONF_WEAR_COST
from .forms import FieldError

# These three are in euros for each kWh.
_DEAREST_PRICE = 1.5
_HIGHEST_WEAR_COST = 0.4
_LOWEST_WEAR_COST = 0.0005
# Roughly how many units buy a euro. Cents are a hundred times off, so this is enough.
_CURRENCIES = {
    1: "BHD CHF EUR GBP JOD KWD OMR USD",
    2: "AUD AZN BAM BGN BZD CAD NZD SGD",
    4: "AED GEL ILS MYR PEN PLN QAR RON SAR TND",
    7: "BRL CNY DKK HKD",
    11: "MAD NOK SEK",
    22: "BWP CZK MDL MXN NAD ZAR",
    45: "EGP MUR THB TRY TWD UAH UYU",
    80: "ALL DOP INR MKD PHP RUB",
    150: "BDT DZD ISK JPY KES RSD",
    400: "AMD CRC HUF KZT LKR PKR",
    1500: "ARS CLP KRW NGN",
    5000: "COP",
    25_000: "IDR VND",
}
_PER_EURO = {
    code: rate for rate, codes in _CURRENCIES.items() for code in codes.split()
}


def price_doubts(
    side: Side, config: PriceConfig, highest: float | None, currency: str
) -> Iterator[FieldError]:
    """Yield a question for each field that may be in cents.

    `highest` is the highest final price of the next day.
    """
    if currency not in _PER_EURO:
        return
    limit = _DEAREST_PRICE * _PER_EURO[currency]
    typed = {
        # A fixed price is kept as a tariff.
        f"{side}_price": _largest(config.tariff),
        f"{side}_tariff": _largest(config.tariff),
        f"{side}_fee": config.fee,
        CONF_IMPORT_FEE_TARIFF: _largest(config.fee_tariff),
    }
    doubted = {key: price for key, price in typed.items() if abs(price) > limit}
    for key, price in doubted.items():
        yield _question(key, "looks_like_cents", price, currency)
    if config.entities and not doubted and highest and highest > limit:
        key = f"{side}_price_entity"
        yield _question(key, "entity_looks_like_cents", highest, currency)


def wear_doubts(cost: float, before: float, currency: str) -> Iterator[FieldError]:
    """Yield a question for a cost that no battery has."""
    if currency not in _PER_EURO:
        return
    rate = _PER_EURO[currency]
    # The default is the same in every currency, so a low cost counts only when typed.
    is_low = cost != before and 0 < cost < _LOWEST_WEAR_COST * rate
    if is_low or cost > _HIGHEST_WEAR_COST * rate:
        yield FieldError(
            CONF_WEAR_COST,
            "unusual_wear_cost",
            price=as_price(cost),
            currency=currency,
            usual=f"{as_price(0.01 * rate)}–{as_price(0.1 * rate)}",
        )


def as_price(price: float | None) -> str:
    """Return a price as a form shows it."""
    return "–" if price is None else f"{round(price, 4):.10g}"


def _question(field: str, key: str, price: float, currency: str) -> FieldError:
    return FieldError(
        field,
        key,
        price=as_price(price),
        currency=currency,
        meant=as_price(price / 100),
    )


def _largest(tariff: Tariff | None) -> float:
    """Return the price that is furthest from zero, on any day of the year."""
    months = tariff.months if tariff else ()
    prices = (slot.price for days in months for day in days for slot in day)
    return max(prices, key=abs, default=0)
