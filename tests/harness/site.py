"""One installed inverter, used the way a person or an automation would."""

import asyncio
from contextlib import asynccontextmanager
from copy import deepcopy

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import SupportsResponse
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)

from .options import configure

DOMAIN = "modbus_inverter"
_SET_BY_FORM = ("access", "share_connection")


class Site:
    """`device` is the simulated inverter, and `entry` Home Assistant's view of it."""

    def __init__(self, hass, storage, entry, device, bus):
        self.hass = hass
        self.storage = storage
        self.entry = entry
        self.device = device
        self.bus = bus

    @property
    def house(self):
        return self.device.house

    @property
    def device_id(self):
        registry = dr.async_get(self.hass)
        return dr.async_entries_for_config_entry(registry, self.entry.entry_id)[0].id

    @property
    def entities(self):
        """The registry entries, by key."""
        prefix = f"{self.entry.unique_id or self.entry.entry_id}_"
        registry = er.async_get(self.hass)
        entries = er.async_entries_for_config_entry(registry, self.entry.entry_id)
        return {entry.unique_id.removeprefix(prefix): entry for entry in entries}

    @property
    def repairs(self):
        """The translation keys of the open repairs."""
        issues = ir.async_get(self.hass).issues.values()
        return {i.translation_key for i in issues if i.domain == DOMAIN and i.active}

    def entity_id(self, key):
        return self.entities[key].entity_id

    def state(self, key):
        return self.hass.states.get(self.entity_id(key))

    def value(self, key):
        """Return an entity's state, as a number if it is one."""
        state = self.state(key).state
        try:
            return float(state)
        except ValueError:
            return state

    def values(self, keys):
        return {key: self.value(key) for key in keys}

    async def set(self, key, value=None, **options):
        """Set a number, switch, select or time, or press a button."""
        entity = self.entities[key]
        service, data = {
            "number": ("set_value", {"value": value}),
            "switch": ("turn_on" if value else "turn_off", {}),
            "select": ("select_option", {"option": value}),
            "time": ("set_value", {"time": value}),
            "button": ("press", {}),
        }[entity.domain]
        data["entity_id"] = entity.entity_id
        await self.hass.services.async_call(
            entity.domain, service, data, blocking=True, **options
        )

    async def call(self, action, context=None, **fields):
        """Call one of the integration's actions, and return its response."""
        services = self.hass.services
        responds = services.supports_response(DOMAIN, action) != SupportsResponse.NONE
        return await services.async_call(
            DOMAIN,
            action,
            {"device_id": self.device_id, **fields},
            blocking=True,
            context=context,
            return_response=responds,
        )

    async def enable(self, *keys):
        """Enable these entities, or all of them."""
        for key, entity in self.entities.items():
            if entity.disabled and (key in keys or not keys):
                er.async_get(self.hass).async_update_entity(
                    entity.entity_id, disabled_by=None
                )
        # Home Assistant reloads the entry half a minute later.
        await asyncio.sleep(31)
        await self.hass.async_block_till_done()

    async def set_options(self, **options):
        """Store options, and reload. None removes one. `configure` uses the forms."""
        # The forms of these two do more than to store them.
        by_form = {k: options.pop(k) for k in _SET_BY_FORM if k in options}
        merged = {**self.entry.options, **options}
        merged = {key: value for key, value in merged.items() if value is not None}
        if self.hass.config_entries.async_update_entry(self.entry, options=merged):
            await self.reload()
        if by_form:
            assert (await configure(self, **by_form))["type"] == "create_entry"

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.hass.async_block_till_done()

    @asynccontextmanager
    async def crashed(self):
        """Be gone for the block, as after a power cut: only the disk is left."""
        on_disk = deepcopy(self.storage)
        repairs = ir.async_get(self.hass).issues
        saved = {key for key, issue in repairs.items() if issue.is_persistent}
        was_silent = self.device.silent
        self.device.silent = True
        await self.hass.config_entries.async_unload(self.entry.entry_id)
        self.device.silent = was_silent
        self.storage.clear()
        self.storage.update(on_disk)
        for domain, issue_id in repairs.keys() - saved:
            if domain == DOMAIN:
                ir.async_delete_issue(self.hass, DOMAIN, issue_id)
        yield
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.hass.async_block_till_done()

    @asynccontextmanager
    async def stopped(self):
        """Be gone for the block, after an orderly shutdown."""
        for shutdown in list(self.hass._shutdown_jobs):
            if DOMAIN in shutdown.job.target.__module__:
                await self.hass.async_run_hass_job(shutdown.job, *shutdown.args)
        self.hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
        await self.hass.async_block_till_done()
        async with self.crashed():
            yield

    async def restart(self, after=0):
        async with self.stopped():
            await asyncio.sleep(after)

    async def crash(self, after=0):
        async with self.crashed():
            await asyncio.sleep(after)
