"""The Energy dashboard names a solar forecast by its config entry."""

from typing import Any

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult

from . import DOMAIN


class ProbeFlow(ConfigFlow, domain=DOMAIN):
    """Asks nothing."""

    async def async_step_user(self, user_input: Any = None) -> ConfigFlowResult:
        """Add the entry."""
        return self.async_create_entry(title=DOMAIN, data={})
