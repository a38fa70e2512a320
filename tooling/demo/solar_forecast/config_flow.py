"""Take the forecast from the demo."""

from typing import Any, override

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult


class ForecastFlow(ConfigFlow, domain="demo_solar_forecast"):
    """Its one answer is the Wh of each hour, by the hour's start."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Keep the forecast."""
        if user_input is None:
            return self.async_show_form(step_id="user")
        return self.async_create_entry(title="Demo solar forecast", data=user_input)
