"""The options flow."""

from typing import Any

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_SCAN_INTERVAL, CONF_TIMEOUT
from homeassistant.helpers.selector import BooleanSelector
import probatio

from ..battery.events import EndReason
from ..const import (
    CONF_ACCESS,
    CONF_ALLOW_UNCONFIRMED,
    CONF_BATTERY_CAPACITY,
    CONF_RATED_POWER,
    CONF_REQUEST_GAP,
    CONF_SHARE_CONNECTION,
    DEFAULT_SCAN_INTERVAL,
)
from ..entry_data import access_of, is_shared, setup_of, vendor_of, vendor_profile
from ..inverter.errors import InvalidRequestError
from ..inverter.model.controls import Access
from ..messages import as_plain_text, translated_message
from ..runtime import InverterEntry
from ..site.dashboard import async_get_dashboard
from ..site.options import with_default_prices
from . import optimizer_options, sharing
from .forms import number, translated_choice, whole_number


class InverterOptionsFlow(OptionsFlowWithReload):
    """Offers the options that apply to this model."""

    config_entry: InverterEntry

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show and store the options."""
        stored = self.config_entry.options
        dashboard = await async_get_dashboard(self.hass)
        shown = with_default_prices(stored, dashboard.price_options)
        if user_input is None:
            return await self._async_form(shown)
        options = optimizer_options.flattened(user_input, stored)
        try:
            await optimizer_options.async_check_prices(self.hass, options, shown)
        except InvalidRequestError as error:
            cause = translated_message(self.hass, error.key, error.placeholders)
            return await self._async_form(options, "bad_prices", cause=cause)
        if not await self._async_may_take(options):
            return await self._async_form(options, "command_not_undone")
        # The make's own timing is not stored, so that it follows the connection.
        usual = self._usual_timing()
        options = {k: v for k, v in options.items() if usual.get(k) != v}
        shared = options.get(CONF_SHARE_CONNECTION, False)
        if shared != is_shared(self.config_entry):
            await sharing.async_switch_bus(self.hass, self.config_entry, shared=shared)
        return self.async_create_entry(
            data=sharing.with_sharing(options, shared=shared)
        )

    async def _async_form(
        self, shown: dict[str, Any], error: str | None = None, **placeholders: str
    ) -> ConfigFlowResult:
        entry, fields = self.config_entry, self._link_fields()
        if await sharing.async_is_offered(self.hass, entry):
            fields[self._field(CONF_SHARE_CONNECTION, False)] = BooleanSelector()
        schema = self.add_suggested_values_to_schema(
            probatio.Schema(fields | self._model_fields()), shown
        )
        if vendor_of(entry).battery(setup_of(entry, {})):
            schema = optimizer_options.with_sections(schema, shown, entry.options)
        return self.async_show_form(
            step_id="init",
            data_schema=schema,
            errors={"base": error} if error else {},
            description_placeholders=as_plain_text(placeholders),
        )

    async def _async_may_take(self, options: dict[str, Any]) -> bool:
        """Undo a battery command before giving up the right to undo it."""
        entry = self.config_entry
        if (
            options[CONF_ACCESS] != Access.READ_ONLY
            or access_of(entry) is Access.READ_ONLY
        ):
            return True
        if entry.state is ConfigEntryState.LOADED and entry.runtime_data.battery:
            return await entry.runtime_data.battery.async_stop(EndReason.CANCELLED)
        return True

    def _usual_timing(self) -> dict[str, int]:
        profile = vendor_profile(self.config_entry)
        return {
            CONF_TIMEOUT: round(profile.timeout),
            CONF_REQUEST_GAP: round(profile.request_gap * 1000),
        }

    def _field(self, key: str, default: object) -> probatio.Required:
        return probatio.Required(
            key, default=self.config_entry.options.get(key, default)
        )

    def _link_fields(self) -> dict[probatio.Marker, Any]:
        usual = self._usual_timing()
        return {
            self._field(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL): whole_number(
                1, 300, "s"
            ),
            self._field(CONF_ACCESS, str(Access.STANDARD)): translated_choice(
                CONF_ACCESS, Access
            ),
            self._field(CONF_TIMEOUT, usual[CONF_TIMEOUT]): whole_number(1, 30, "s"),
            self._field(CONF_REQUEST_GAP, usual[CONF_REQUEST_GAP]): whole_number(
                0, 5000, "ms"
            ),
        }

    def _model_fields(self) -> dict[probatio.Marker, Any]:
        vendor, setup = vendor_of(self.config_entry), setup_of(self.config_entry, {})
        identity = setup.identity
        fields: dict[probatio.Marker, Any] = {}
        if (driver := vendor.battery(setup)) and not driver.confirmed:
            fields[self._field(CONF_ALLOW_UNCONFIRMED, False)] = BooleanSelector()
        if vendor.needs_rating and not identity.rated_power:
            fields[probatio.Optional(CONF_RATED_POWER)] = whole_number(
                100, 10_000_000, "W"
            )
        if identity.has_battery and not self._device_tells_capacity():
            fields[probatio.Optional(CONF_BATTERY_CAPACITY)] = number(
                0.1, 100_000, 0.01, "kWh"
            )
        for key in vendor.uncertain_signs(identity):
            fields[self._field(f"invert_{key}", False)] = BooleanSelector()
        for key, choices in vendor.choices(identity).items():
            fields[self._field(key, choices[0])] = translated_choice(key, choices)
        return fields

    def _device_tells_capacity(self) -> bool:
        entry = self.config_entry
        return (
            CONF_BATTERY_CAPACITY not in entry.options
            and entry.state is ConfigEntryState.LOADED
            and bool(entry.runtime_data.inverter.number("battery_capacity"))
        )
