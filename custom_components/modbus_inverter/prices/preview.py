"""What a form shows of prices before it saves them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant

from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.model.user_input import SECONDS_A_DAY
from . import times
from .config import PriceConfig, Side
from .source import PriceSource


@dataclass(frozen=True, kw_only=True)
class PricePreview:
    """Final prices. The lowest and the highest are those of the next 24 hours."""

    present: float | None
    lowest: float | None
    highest: float | None
    known_until: datetime | None
    """None for a tariff, which has no end."""
    error: InverterError | None
    """Why an entity gave nothing just now. It may come back."""


async def async_preview_prices(
    hass: HomeAssistant, options: Mapping[str, Any], side: Side
) -> PricePreview | None:
    """Return None if the side has no source. Raise for options that cannot work."""
    config = await hass.async_add_executor_job(PriceConfig.from_options, options, side)
    if config is None:
        return None
    source = PriceSource(hass, config)
    await source.async_refresh()
    if isinstance(error := source.error, InvalidRequestError):
        warning = source.warning
        state = hass.states.get(warning.entity_id or "") if warning else None
        if state and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            raise error
    now = times.now()
    prices = [slot.price for slot in source.between(now, now + SECONDS_A_DAY)]
    until = source.known_until
    return PricePreview(
        present=source.at(now),
        lowest=min(prices, default=None),
        highest=max(prices, default=None),
        known_until=times.as_local(until) if until else None,
        error=error,
    )
