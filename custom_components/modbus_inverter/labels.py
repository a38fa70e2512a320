"""Replace the keys in an error by the labels that the user sees."""

from collections.abc import Iterator, Mapping

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .presentation import name_of

# The placeholders that hold the key of an entity, an option or an action's field.
_HOLD_KEYS = ("setting", "related", "field", "fields", "section", "source")
# This error repeats a key that the user has typed.
_QUOTES_THE_USER = "unknown_field"


def with_labels(
    hass: HomeAssistant,
    error_key: str,
    placeholders: Mapping[str, str],
    action: str | None = None,
) -> dict[str, str]:
    """Return the placeholders with labels, in Home Assistant's language."""
    labelled = dict(placeholders)
    if error_key == _QUOTES_THE_USER:
        return labelled
    for name in placeholders.keys() & _HOLD_KEYS:
        keys = placeholders[name].split(", ")
        labels = (next(_labels(hass, key, action), key) for key in keys)
        labelled[name] = ", ".join(labels)
    if mode := placeholders.get("mode"):
        ending = f".battery_mode.state.{mode}"
        labelled["mode"] = next(_texts(hass, "entity", ending), mode)
    return labelled


def _labels(hass: HomeAssistant, key: str, action: str | None) -> Iterator[str]:
    """Yield the labels of a key, the most fitting first."""
    if not key.isidentifier():
        return
    for label in _texts(hass, "services", f".{action}.fields.{key}.name"):
        # An automation that is written in YAML shows only the key.
        yield f"“{label}”" if label.lower() == key else f"“{label}” ({key})"
    name, numbers = name_of(key)
    for label in _texts(hass, "entity", f".{name}.name"):
        yield f"“{label.format_map(numbers)}”"
    for label in _texts(hass, "options", f".data.{key}"):
        yield f"“{label}”"


def _texts(hass: HomeAssistant, category: str, ending: str) -> Iterator[str]:
    for language in (hass.config.language, "en"):
        texts = async_get_cached_translations(hass, language, category, DOMAIN)
        yield from (text for path, text in texts.items() if path.endswith(ending))
