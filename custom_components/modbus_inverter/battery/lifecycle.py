"""Open the journal at set-up, and close it when an entry loses its battery."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..issues import async_clear_issue
from . import repairs
from .active_command import ActiveCommand
from .controller import BatteryController
from .events import EndReason, async_fire_ended
from .journal import Journal
from .priority import Requests


async def async_load_controller(
    coordinator: InverterCoordinator, driver: BatteryDriver
) -> BatteryController:
    """Return the controller, with what an earlier run left in the journal."""
    hass = coordinator.hass
    entry = coordinator.config_entry
    memory = coordinator.store
    journal = Journal(hass, entry)
    found = await journal.async_load()
    if journal.is_damaged or (memory.has_stored_command and not found):
        repairs.async_raise_journal_damaged(hass, entry)

    async def mark_stored_command() -> None:
        # The mark is in another file, so that it reveals a journal that is lost.
        stored = bool(journal.undo) and not driver.expires(journal.undo)
        stored |= bool(journal.export_undo.overrides)
        await memory.async_mark_stored_command(stored=stored)

    journal.after_save = mark_stored_command
    await mark_stored_command()
    return BatteryController(coordinator, driver, journal)


async def async_abandon_journal(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """End the requests of an entry that no longer commands a battery."""
    await _async_end_requests(hass, entry, removed=False)


async def async_remove_journal(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete the journal, unless adding the inverter again could still undo it."""
    async_clear_issue(hass, entry, repairs.EXPORT_OVER_LIMIT)
    async_clear_issue(hass, entry, repairs.EXPORT_NOT_STOPPED)
    journal = await _async_end_requests(hass, entry, removed=True)
    if journal.is_all_undone:
        await journal.async_remove()
        repairs.async_clear_not_undone(hass, entry)


async def _async_end_requests(
    hass: HomeAssistant, entry: ConfigEntry, *, removed: bool
) -> Journal:
    journal = Journal(hass, entry)
    await journal.async_load()
    if journal.is_damaged:
        repairs.async_raise_journal_damaged(hass, entry)
    if journal.requests or journal.active:
        active = journal.active
        for request in (r.effective for r in journal.requests if not r.is_export_stop):
            ran = active if active and active.request == request else None
            ended = ran or ActiveCommand(request, request.command)
            async_fire_ended(hass, entry, ended, EndReason.UNLOADED)
        journal.requests = Requests()
        journal.active = None
        journal.begin_undo()
        await journal.async_try_save()
    if journal.has_undo:
        repairs.async_raise_not_undone(hass, entry, journal.undo, removed=removed)
    if journal.export_undo.overrides:
        repairs.async_raise_limit_not_restored(hass, entry, journal.export_undo)
    return journal
