"""Add an inverter, or give it a new address."""

import asyncio
from collections.abc import Mapping
from dataclasses import asdict
from itertools import chain, count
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
from homeassistant.util import dt as dt_util
import probatio

from .connection.dhcp import async_forget_mac, async_on_address
from .const import CONF_CONNECTION, CONF_IDENTITY, CONF_UNIT_ID, CONF_VENDOR, DOMAIN
from .flows import forms
from .flows.address import serial_path, split_host
from .flows.options import InverterOptionsFlow
from .flows.probe import async_check_room, async_probe, async_with_known_host
from .flows.ratings import async_ratings_form
from .flows.search import Found, Search
from .flows.sharing import async_data_and_options
from .inverter.errors import InverterError, ModelUnclearError
from .inverter.identity import Identity, Setup
from .inverter.link import CONNECTION_TYPES, Connection
from .inverter.vendor import HasBusSettings, Vendor
from .inverter.vendors import VENDORS

_SERIAL_DIGITS = 4


class InverterConfigFlow(ConfigFlow, domain=DOMAIN):
    """Make, connection, address, a probe that only reads, and missing figures."""

    VERSION = 1
    MINOR_VERSION = 1

    def __init__(self) -> None:
        self._chosen: dict[str, Any] = {}
        self._typed: dict[str, Any] = {}
        """What the form for the address shows."""
        self._address: dict[str, Any] = {}
        """What that was understood as, or what the search found."""
        self._identity: Identity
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
        if not user_input:
            return self.async_show_form(
                step_id="user",
                data_schema=forms.vendor_form(),
                errors=None if user_input is None else {CONF_VENDOR: "choose_one"},
                last_step=False,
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
        self._typed = dict(data)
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
                    forms.connection_form(self._vendor), self._typed
                ),
                description_placeholders={"make": self._vendor.name},
                last_step=False,
            )
        self._chosen |= user_input
        if user_input[CONF_CONNECTION] == forms.AUTO:
            # An entry's old port would narrow the search for its new address.
            self._typed.pop(CONF_PORT, None)
            return await self.async_step_auto()
        return self._show_address_form()

    async def async_step_auto(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take a host, and start to search it."""
        if user_input is None:
            return self._show_search_form()
        self._typed = dict(user_input)
        try:
            forms.check_numbers(forms.search_form(self._vendor), user_input)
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
            return self._show_search_form(found)
        self._chosen[CONF_CONNECTION] = found.connection.value
        self._address = dict(found.address)
        self._typed |= found.address
        if found.identity is None:
            return await self.async_step_model()
        return await self._async_finish(found.identity)

    async def async_step_network(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take an address."""
        if user_input is None:
            return self._show_address_form()
        self._typed = dict(user_input)
        try:
            forms.check_numbers(self._address_form(), user_input)
            self._address = await self._async_tidy(user_input)
        except InverterError as error:
            return self._show_address_form(error)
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
        if not user_input:
            return self.async_show_form(
                step_id="model",
                data_schema=forms.model_form(self._vendor),
                errors=None if user_input is None else {CONF_MODEL: "choose_one"},
                description_placeholders={"make": self._vendor.name},
            )
        self._chosen |= user_input
        return await self._async_try_address()

    async def async_step_ratings(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the figures that a plan needs and the model does not report."""
        setup = Setup(self._identity, dt_util.now, {}, {})
        vendor = self._vendor.for_identity(self._identity)
        if not (form := await async_ratings_form(self.hass, vendor, setup)):
            return await self._async_create({})
        if user_input is None:
            return self._show_form("ratings", form, {}, None)
        try:
            forms.check_numbers(form, user_input)
        except InverterError as error:
            return self._show_form("ratings", form, user_input, error)
        return await self._async_create(user_input)

    def _show_progress(self) -> ConfigFlowResult:
        return self.async_show_progress(
            step_id="search",
            progress_action="search",
            description_placeholders={"make": self._vendor.name},
            progress_task=self._search,
        )

    def _show_search_form(self, error: InverterError | None = None) -> ConfigFlowResult:
        form = forms.search_form(self._vendor)
        return self._show_form(forms.AUTO, form, self._typed, error)

    def _address_form(self) -> probatio.Schema:
        connection = Connection(self._chosen[CONF_CONNECTION])
        return forms.address_form(self._vendor, connection)

    def _show_address_form(
        self, error: InverterError | None = None
    ) -> ConfigFlowResult:
        step_id = CONNECTION_TYPES[Connection(self._chosen[CONF_CONNECTION])].form.value
        return self._show_form(step_id, self._address_form(), self._typed, error)

    def _show_form(
        self,
        step_id: str,
        form: probatio.Schema,
        shown: Mapping[str, Any],
        error: InverterError | None,
    ) -> ConfigFlowResult:
        placeholders = {"make": self._vendor.name}
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(form, shown),
            errors=forms.as_errors(error),
            # Errors are shown as plain text, so their placeholders need no escaping.
            description_placeholders=placeholders
            | (error.placeholders if error else {}),
        )

    async def _async_try_address(self) -> ConfigFlowResult:
        data = await async_with_known_host(
            self.hass, self._chosen | self._address, self._entry
        )
        self._address = {key: data[key] for key in self._address}
        try:
            identity = await async_probe(self.hass, data, self._entry)
        except ModelUnclearError:
            return await self.async_step_model()
        except InverterError as error:
            return self._show_address_form(error)
        return await self._async_finish(identity)

    async def _async_tidy(self, typed: dict[str, Any]) -> dict[str, Any]:
        address = dict(typed)
        vendor = self._vendor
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
        self._identity = identity
        if (entry := self._entry) is None:
            return await self.async_step_ratings()
        data, options = await self._async_data_and_options()
        if data.get(CONF_HOST) != entry.data.get(CONF_HOST):
            async_forget_mac(self.hass, entry)
        return self.async_update_reload_and_abort(
            entry, data=data, options=options, reason="reconfigure_successful"
        )

    async def _async_data_and_options(self) -> tuple[dict[str, Any], dict[str, Any]]:
        data = self._chosen | self._address | {CONF_IDENTITY: asdict(self._identity)}
        return await async_data_and_options(self.hass, data, self._entry)

    async def _async_create(self, ratings: dict[str, Any]) -> ConfigFlowResult:
        data, options = await self._async_data_and_options()
        # Another window may have added it while the last form was open.
        try:
            await async_check_room(self.hass, data, None)
        except InverterError as error:
            return self._show_address_form(error)
        if self._identity.serial:
            await self.async_set_unique_id(self._identity.serial)
            self._abort_if_unique_id_configured()
        return self.async_create_entry(
            title=self._free_title(), data=data, options=options | ratings
        )

    def _free_title(self) -> str:
        """Name it by its model, and tell a second one by its serial number's end."""
        make = self._vendor.name
        model = f"{make} {self._identity.model.removeprefix(make).strip()}"
        serial = self._identity.serial
        by_label = [f"{model} ({serial[-_SERIAL_DIGITS:]})"] if serial else []
        titles = chain([model], by_label, (f"{model} ({n})" for n in count(2)))
        taken = {entry.title for entry in self._async_current_entries()}
        return next(title for title in titles if title not in taken)
