"""Solar and battery inverters over Modbus."""

from contextlib import AsyncExitStack

from homeassistant.const import (
    CONF_MODEL,
    CONF_SCAN_INTERVAL,
    EVENT_HOMEASSISTANT_STOP,
    Platform,
)
from homeassistant.core import Event, HomeAssistant
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .battery.lifecycle import (
    async_abandon_journal,
    async_remove_journal,
)
from .connection.buses import async_join_bus
from .connection.dhcp import async_track_address
from .const import CONF_UNIT_ID, DEFAULT_SCAN_INTERVAL, DOMAIN
from .coordinator import InverterCoordinator
from .entity import async_enabled_keys
from .entry_data import (
    access_of,
    endpoint_of,
    is_shared,
    setup_of,
    vendor_of,
    vendor_profile,
    with_options,
)
from .frontend import async_setup_card
from .health_checks import async_clear_health_issues, async_start_health_checks
from .inverter.device import Inverter
from .inverter.errors import InvalidRequestError
from .inverter.identity_check import IdentityChangedError
from .inverter.link import Bus, Unit
from .issues import async_clear_issue
from .memory_store import MemoryStore
from .runtime import InverterEntry, Runtime
from .services import async_setup_services
from .services.battery import SETPOINT_ISSUE
from .site.store import SiteStore
from .strategies.charge_plan.runner import async_remove_plan
from .strategies.optimizer.goals import GOAL_MISSED
from .strategies.self_test.report import report_store

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TIME,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions and the card."""
    async_setup_services(hass)
    async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: InverterEntry) -> bool:
    """Start one inverter, whether or not it answers."""
    bus = await _async_join_bus(hass, entry)
    store = MemoryStore(hass, entry)
    await store.async_load()
    coordinator = await _async_first_poll(hass, entry, bus, store)
    if isinstance(coordinator.failure, IdentityChangedError):
        # The entry now holds new capabilities, and so other points.
        coordinator = await _async_first_poll(hass, entry, bus, store)
    runtime = entry.runtime_data = Runtime(coordinator)
    inverter = coordinator.inverter
    if driver := inverter.vendor.battery(inverter.setup):
        await runtime.async_load_battery(driver)
    else:
        await async_abandon_journal(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    coordinator.async_start()
    async_start_health_checks(coordinator)
    async_track_address(hass, entry)
    runtime.async_start()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: InverterEntry) -> bool:
    """Stop one inverter."""
    await entry.runtime_data.async_unload()
    async_clear_issue(hass, entry, SETPOINT_ISSUE)
    if entry.disabled_by:
        async_clear_health_issues(hass, entry)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: InverterEntry) -> None:
    """Delete what was kept about one inverter."""
    async_clear_health_issues(hass, entry)
    await MemoryStore(hass, entry).async_remove()
    await async_remove_journal(hass, entry)
    await async_remove_plan(hass, entry)
    await SiteStore(hass, entry).async_remove()
    async_clear_issue(hass, entry, GOAL_MISSED)
    await report_store(hass, entry).async_remove()


async def _async_join_bus(hass: HomeAssistant, entry: InverterEntry) -> Bus:
    stack = AsyncExitStack()
    entry.async_on_unload(stack.aclose)
    try:
        bus = await async_join_bus(
            hass,
            stack,
            endpoint_of(entry.data),
            entry.data[CONF_UNIT_ID],
            with_options(vendor_profile(entry), entry.options),
            shared=is_shared(entry),
            entry=entry,
        )
    except InvalidRequestError as error:
        raise ConfigEntryError(
            translation_domain=DOMAIN,
            translation_key=error.key,
            translation_placeholders=error.placeholders,
        ) from error

    async def close(_event: Event) -> None:
        bus.close()
        await stack.aclose()

    # Entries are not unloaded when Home Assistant stops.
    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, close))
    return bus


async def _async_first_poll(
    hass: HomeAssistant, entry: InverterEntry, bus: Bus, store: MemoryStore
) -> InverterCoordinator:
    profile = with_options(vendor_profile(entry), entry.options)
    inverter = Inverter(
        vendor_of(entry),
        setup_of(entry, store.memory.learned),
        Unit(bus, entry.data[CONF_UNIT_ID], profile),
        store.memory,
        access=access_of(entry),
        interval=entry.options.get(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL),
        model=entry.data.get(CONF_MODEL),
    )
    coordinator = InverterCoordinator(hass, entry, inverter, store)
    await coordinator.async_first_poll(async_enabled_keys(hass, entry, inverter))
    return coordinator
