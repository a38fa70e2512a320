"""Find the other entities of an integration that spreads its prices over several."""

from collections.abc import Iterable, Iterator

from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import entity_registry as er

# The part of an entity's ID that differs, its partner's domain, and the partner's part.
_PARTNERS = (
    # Octopus Energy
    ("current_day_rates", "event", "next_day_rates"),
    ("next_day_rates", "event", "current_day_rates"),
    ("current_rate", "event", "current_day_rates"),
    ("current_rate", "event", "next_day_rates"),
    # Amber Electric
    ("-current-", "sensor", "-forecasts-"),
    ("-forecasts-", "sensor", "-current-"),
    # Strømligning
    ("current_price_", "binary_sensor", "tomorrow_available_"),
    ("tomorrow_available_", "sensor", "current_price_"),
    ("spotprice_", "binary_sensor", "tomorrow_spotprice_"),
    ("tomorrow_spotprice_", "sensor", "spotprice_"),
    # RCE
    ("rce_pse_today_price", "sensor", "rce_pse_tomorrow_price"),
    ("rce_pse_tomorrow_price", "sensor", "rce_pse_today_price"),
    # ENTSO-e, by its entity IDs
    ("current_electricity_market_price", "sensor", "average_electricity_price"),
    ("current_electricity_market_price", "sensor", "average_electricity_price_today"),
    ("average_electricity_price", "sensor", "current_electricity_market_price"),
)
# The parts of these unique IDs are too common to be looked for in other integrations.
_PLATFORM_PARTNERS = {
    "entsoe": (
        ("current_price", "sensor", "avg_price"),
        ("avg_price", "sensor", "current_price"),
    )
}


@callback
def async_with_partners(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Add the entities that may hold more of these prices. Some may not exist."""
    chosen = list(entity_ids)
    partners = (found for each in chosen for found in _partners(hass, each))
    return list(dict.fromkeys([*chosen, *partners]))


def _partners(hass: HomeAssistant, entity_id: str) -> Iterator[str]:
    registry = er.async_get(hass)
    known = registry.async_get(entity_id)
    own_domain, name = split_entity_id(entity_id)
    own = _PLATFORM_PARTNERS.get(known.platform, ()) if known else ()
    for ours, usual_domain, theirs in (*_PARTNERS, *own):
        for domain in dict.fromkeys((usual_domain, own_domain)):
            partner = None
            # The unique id comes first, because a user may have renamed the entities.
            if known and ours in known.unique_id:
                unique_id = known.unique_id.replace(ours, theirs)
                partner = registry.async_get_entity_id(
                    domain, known.platform, unique_id
                )
            if partner:
                yield partner
            elif ours in name:
                yield f"{domain}.{name.replace(ours, theirs)}"
