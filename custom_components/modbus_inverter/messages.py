"""Turn the device layer's errors and texts into what a user is shown."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
import re

from homeassistant.core import Context, HomeAssistant, async_get_hass_or_none
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .inverter.errors import InvalidRequestError, InverterError
from .labels import with_labels

_MARKUP = re.compile(r"[\\`*_\[\]<>&#|~!]|:(?=//)|(?<=www)\.")


def user_error(error: InverterError, action: str | None = None) -> HomeAssistantError:
    """Return the translated form of an error. `action` is the one that was called."""
    invalid = isinstance(error, InvalidRequestError)
    placeholders = error.placeholders
    if hass := async_get_hass_or_none():
        placeholders = with_labels(hass, error.key, placeholders, action)
    return (ServiceValidationError if invalid else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=error.key,
        translation_placeholders=placeholders,
    )


def translated_message(hass: HomeAssistant, key: str, values: Mapping[str, str]) -> str:
    """Return a text of `exceptions` in Home Assistant's language."""
    path = f"component.{DOMAIN}.exceptions.{key}.message"
    values = with_labels(hass, key, values)
    for language in (hass.config.language, "en"):
        texts = async_get_cached_translations(hass, language, "exceptions", DOMAIN)
        if path in texts:
            return texts[path].format_map(defaultdict(str, values))
    return key


@contextmanager
def translated_errors(action: str | None = None) -> Iterator[None]:
    """Raise the device layer's errors in their translated form."""
    try:
        yield
    except InverterError as error:
        raise user_error(error, action) from error


def as_plain_text(placeholders: Mapping[str, object]) -> dict[str, str]:
    """Escape placeholders for forms and repairs, which render Markdown."""
    return {
        name: _MARKUP.sub(r"\\\g<0>", " ".join(str(value).split()))
        for name, value in placeholders.items()
    }


async def async_require_admin(hass: HomeAssistant, context: Context | None) -> None:
    """Refuse a user who is no administrator. Automations have no user, and pass."""
    if context and context.user_id:
        user = await hass.auth.async_get_user(context.user_id)
        if user is None or not user.is_admin:
            raise Unauthorized(context=context)
