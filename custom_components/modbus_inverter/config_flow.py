"""Add an inverter, or give it a new address."""

import asyncio
from dataclasses import asdict
from typing import Any, override

from homeassistant.components import usb
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.core import callback
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo
import probatio

from .connection.dhcp import async_forget_mac, async_on_address
from .const import CONF_CONNECTION, CONF_IDENTITY, CONF_UNIT_ID, CONF_VENDOR, DOMAIN
from .flows import forms
from .flows.address import serial_path, split_host
from .flows.options import InverterOptionsFlow
from .flows.probe import async_probe
from .flows.search import Found, Search
from .flows.sharing import async_data_and_options
from .inverter.errors import InverterError, ModelUnclearError
from .inverter.identity import Identity
from .inverter.link import CONNECTION_TYPES, Connection
from .inverter.vendor import HasBusSettings, Vendor
from .inverter.vendors import VENDORS


class InverterConfigFlow(ConfigFlow, domain=DOMAIN):
    """Make, then connection, then address, then a probe that only reads."""

    VERSION = 1
    MINOR_VERSION = 1

    def __init__(self) -> None:
        self._chosen: dict[str, Any] = {}
        self._address: dict[str, Any] = {}
        self._search: asyncio.Task[Found | InverterError]

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> InverterOptionsFlow:
        """Return the options flow."""
        return InverterOptionsFlow()

    @property
    def _vendor(self) -> Vendor:
        return VENDORS[self._chosen[CONF_VENDOR]]

    @property
    def _entry(self) -> ConfigEntry | None:
        return (
            self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None
        )

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the make."""
        if user_input is None:
            return self.async_show_form(
                step_id="user", data_schema=forms.vendor_form(), last_step=False
            )
        self._chosen = dict(user_input)
        return await self.async_step_connection()

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Start from the entry's make and address."""
        data = self._get_reconfigure_entry().data
        self._chosen = {
            key: data[key] for key in (CONF_VENDOR, CONF_MODEL) if key in data
        }
        self._address = dict(data)
        return await self.async_step_connection()

    @override
    async def async_step_dhcp(
        self, discovery_info: DhcpServiceInfo
    ) -> ConfigFlowResult:
        """Follow a known device to its new address. No device is added this way."""
        for entry in self.hass.config_entries.async_loaded_entries(DOMAIN):
            await async_on_address(self.hass, entry, discovery_info)
        return self.async_abort(reason="already_configured")

    async def async_step_connection(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask how the inverter is connected."""
        if user_input is None:
            return self.async_show_form(
                step_id="connection",
                data_schema=self.add_suggested_values_to_schema(
                    forms.connection_form(self._vendor), self._address
                ),
                description_placeholders={"make": self._vendor.name},
                last_step=False,
            )
        self._chosen |= user_input
        if user_input[CONF_CONNECTION] == forms.AUTO:
            # An entry's old port would narrow the search for its new address.
            self._address.pop(CONF_PORT, None)
            return await self.async_step_auto()
        return self._show_address_form()

    async def async_step_auto(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take a host, and start to search it."""
        if user_input is None:
            return self._show_search_form()
        self._address = dict(user_input)
        try:
            typed = self._chosen | await self._async_tidy(user_input)
        except InverterError as error:
            return self._show_search_form(error)
        search = Search(self.hass, typed, self._entry, self.async_update_progress)
        self._search = self.hass.async_create_task(search.async_run())
        return self._show_progress()

    async def async_step_search(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Wait for the search. Home Assistant cancels it when the dialog is closed."""
        if not self._search.done():
            return self._show_progress()
        return self.async_show_progress_done(next_step_id="search_done")

    async def async_step_search_done(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Store what the search found, or say what it learned."""
        found = self._search.result()
        if isinstance(found, InverterError):
            return self._abort_if_added(found) or self._show_search_form(found)
        self._chosen[CONF_CONNECTION] = found.connection.value
        self._address = dict(found.address)
        if found.identity is None:
            return await self.async_step_model()
        return await self._async_finish(found.identity)

    async def async_step_network(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take an address."""
        if user_input is None:
            return self._show_address_form()
        self._address = dict(user_input)
        if not self._entry:
            # A model that was chosen for another address says nothing about this one.
            self._chosen.pop(CONF_MODEL, None)
        return await self._async_try_address()

    # The same step under another id, which has its own texts.
    async_step_serial = async_step_network

    async def async_step_model(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the model where the registers do not tell it."""
        if user_input is None:
            return self.async_show_form(
                step_id="model",
                data_schema=forms.model_form(self._vendor),
                description_placeholders={"make": self._vendor.name},
            )
        self._chosen |= user_input
        return await self._async_try_address()

    def _show_progress(self) -> ConfigFlowResult:
        return self.async_show_progress(
            step_id="search",
            progress_action="search",
            description_placeholders={"make": self._vendor.name},
            progress_task=self._search,
        )

    def _show_search_form(self, error: InverterError | None = None) -> ConfigFlowResult:
        return self._show_form(forms.AUTO, forms.search_form(self._vendor), error)

    def _show_address_form(
        self, error: InverterError | None = None
    ) -> ConfigFlowResult:
        connection = Connection(self._chosen[CONF_CONNECTION])
        form = forms.address_form(self._vendor, connection)
        return self._show_form(CONNECTION_TYPES[connection].form.value, form, error)

    def _show_form(
        self, step_id: str, form: probatio.Schema, error: InverterError | None
    ) -> ConfigFlowResult:
        placeholders = {"make": self._vendor.name}
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(form, self._address),
            errors={"base": error.key} if error else None,
            # Errors are shown as plain text, so their placeholders need no escaping.
            description_placeholders=placeholders
            | (error.placeholders if error else {}),
        )

    def _abort_if_added(self, error: InverterError) -> ConfigFlowResult | None:
        if error.key == "already_configured" and not self._entry:
            return self.async_abort(reason=error.key)
        return None

    async def _async_try_address(self) -> ConfigFlowResult:
        try:
            self._address = await self._async_tidy(self._address)
            data = self._chosen | self._address
            identity = await async_probe(self.hass, data, self._entry)
        except ModelUnclearError:
            return await self.async_step_model()
        except InverterError as error:
            return self._abort_if_added(error) or self._show_address_form(error)
        return await self._async_finish(identity)

    async def _async_tidy(self, typed: dict[str, Any]) -> dict[str, Any]:
        address, vendor = dict(typed), self._vendor
        if CONF_HOST in address:
            address[CONF_HOST], port = split_host(address[CONF_HOST])
            if port:
                address[CONF_PORT] = port
        else:
            address[CONF_DEVICE] = await self.hass.async_add_executor_job(
                usb.get_serial_by_id, serial_path(address[CONF_DEVICE])
            )
        serial = address.pop(forms.CONF_SERIAL_NUMBER, "").strip()
        if serial and isinstance(vendor, HasBusSettings):
            address[CONF_UNIT_ID] = vendor.factory_unit_id(serial)
        return address

    async def _async_finish(self, identity: Identity) -> ConfigFlowResult:
        data = self._chosen | self._address | {CONF_IDENTITY: asdict(identity)}
        data, options = await async_data_and_options(self.hass, data, self._entry)
        if entry := self._entry:
            if data.get(CONF_HOST) != entry.data.get(CONF_HOST):
                async_forget_mac(self.hass, entry)
            return self.async_update_reload_and_abort(
                entry, data=data, options=options, reason="reconfigure_successful"
            )
        if identity.serial:
            await self.async_set_unique_id(identity.serial)
            self._abort_if_unique_id_configured()
        make = self._vendor.name
        title = f"{make} {identity.model.removeprefix(make).strip()}"
        return self.async_create_entry(title=title, data=data, options=options)
