"""Find the port, the framing and the unit ID at one host, by reading alone.

A request in the wrong framing can reach the RS485 line as it is. So until a valid reply
has shown the framing, only a make's `search_read` is sent, each on a new connection.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from dataclasses import dataclass, replace
import time
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant

from ..connection.buses import async_join_bus
from ..const import CONF_CONNECTION, CONF_UNIT_ID, CONF_VENDOR, LOGGER
from ..entry_data import with_options
from ..inverter.errors import (
    BusyError,
    InverterError,
    LinkError,
    ModelUnclearError,
    RefusedError,
    WrongDeviceError,
)
from ..inverter.identity import Identity
from ..inverter.link import Connection, Unit
from ..inverter.vendor import HasBusSettings
from ..inverter.vendors import VENDORS
from .probe import already_added, async_probe
from .search_order import OTHER_UNIT_IDS, Attempt, attempts, other_vendors
from .search_port import Response, SearchedPort, async_ports_to_search
from .sharing import async_will_share

# The form promises an answer within 90 s.
_TIME_LIMIT = 88.0
# Of several failures the user is shown the first of these, or else the earliest.
_MOST_TELLING = ("already_configured", "wrong_device", "other_make")


@dataclass(frozen=True)
class Found:
    """Where an inverter of the chosen make answers."""

    connection: Connection
    address: Mapping[str, Any]
    identity: Identity | None
    """None if the user must choose the model."""


class Search:
    """One search, for the fields of the `auto` form."""

    def __init__(
        self,
        hass: HomeAssistant,
        typed: Mapping[str, Any],
        entry: ConfigEntry | None,
        on_progress: Callable[[float], None],
    ) -> None:
        """Prepare. `entry` is being reconfigured."""
        self._hass = hass
        self._typed = typed
        self._entry = entry
        self._on_progress = on_progress
        self._vendor = VENDORS[typed[CONF_VENDOR]]
        self._ports: list[SearchedPort] = []
        self._failures: list[InverterError] = []
        self._rejected: set[tuple[int, int]] = set()
        """The ports and unit IDs at which some other device answers."""

    async def async_run(self) -> Found | InverterError:
        """Return the inverter, or an error that says what was learned."""
        started = time.monotonic()
        unit_id = self._typed.get(CONF_UNIT_ID)
        with suppress(TimeoutError):
            async with asyncio.timeout(_TIME_LIMIT):
                ports = self._ports = await async_ports_to_search(
                    self._hass, self._typed, self._entry
                )
                if unit_id in ports[0].taken:
                    return already_added(ports[0].taken[unit_id])
                for attempt in attempts(self._vendor, ports, unit_id):
                    self._on_progress((time.monotonic() - started) / _TIME_LIMIT)
                    if found := await self._async_try(attempt):
                        return found
        return self._failure()

    async def _async_try(self, attempt: Attempt) -> Found | None:
        if (attempt.port.number, attempt.unit_id) in self._rejected:
            return None
        if attempt.vendor is not self._vendor:
            if not self._rejected:
                await self._async_name_make([attempt])
            return None
        if not await self._async_answers(attempt):
            return None
        address = self._address(attempt)
        data = {**self._typed, **address, CONF_CONNECTION: attempt.connection}
        # This stands if the time runs out during detection.
        slow = LinkError("too_slow", endpoint=attempt.port.endpoint(attempt.connection))
        self._failures.append(slow)
        try:
            identity = await async_probe(self._hass, data, self._entry)
        except ModelUnclearError:
            identity = None
        except InverterError as error:
            self._failures.remove(slow)
            await self._async_note_failure(attempt, error)
            return None
        return Found(attempt.connection, address, identity)

    def _address(self, attempt: Attempt) -> dict[str, Any]:
        port = attempt.port
        # Entries on one bus must spell its host alike. One alone may get a new name.
        alone = port.entries == [self._entry]
        return {
            CONF_HOST: self._typed[CONF_HOST] if alone else port.host,
            CONF_PORT: port.number,
            CONF_UNIT_ID: attempt.unit_id,
        }

    async def _async_answers(self, attempt: Attempt) -> bool:
        """Send the make's read, and tell whether a device answered or refused it."""
        port = attempt.port
        connection = attempt.connection
        table, span = attempt.vendor.search_read
        try:
            async with self._async_unit(attempt) as unit:
                with suppress(RefusedError):
                    await unit.read(table, span.start, len(span), timeless=True)
        except InverterError as error:
            where = port.endpoint(connection), connection, attempt.unit_id
            LOGGER.debug("Searched %s by %s, unit ID %s: %s", *where, error.key)
            if isinstance(error, BusyError):
                port.note_frame(connection)
                if not error.is_from_gateway:
                    self._failures.append(error)
            elif isinstance(error, LinkError):
                port.note_failure(connection, error)
            else:
                self._failures.append(error)
            return False
        port.note_frame(connection)
        return True

    @asynccontextmanager
    async def _async_unit(self, attempt: Attempt) -> AsyncIterator[Unit]:
        """Reach a unit through the bus that has its port open, or through a new one."""
        hass = self._hass
        port = attempt.port
        connection = attempt.connection
        profile = attempt.vendor.link_profile(connection, None)
        profile = with_options(profile, self._entry.options if self._entry else {})
        profile = replace(
            profile,
            timeout=attempt.timeout or profile.timeout,
            request_gap=self._gap(profile.request_gap),
        )
        data = {
            CONF_VENDOR: attempt.vendor.key,
            CONF_CONNECTION: connection,
            CONF_HOST: port.host,
            CONF_PORT: port.number,
        }
        endpoint = port.endpoint(connection)
        shared = await async_will_share(hass, data, None)
        async with AsyncExitStack() as stack:
            bus = await async_join_bus(
                hass, stack, endpoint, attempt.unit_id, profile, shared=shared
            )
            yield Unit(bus, attempt.unit_id, profile).low_priority()

    def _gap(self, own: float) -> float:
        """Return the pause before a request whose own make asks for `own`."""
        ports = self._ports
        tried = {port.response for port in ports} - {Response.UNTRIED}
        if tried == {Response.CLOSED} and not any(port.entries for port in ports):
            # The pause was kept before the refused connection, which sent nothing.
            return 0.0
        # Whatever is sent may reach the chosen make, over any of its connections.
        chosen = (self._vendor.link_profile(c, None) for c in self._vendor.connections)
        return max(own, *(profile.request_gap for profile in chosen))

    async def _async_note_failure(self, attempt: Attempt, error: InverterError) -> None:
        self._failures.append(error)
        if isinstance(error, LinkError):
            return
        is_first = not self._rejected
        self._rejected.add((attempt.port.number, attempt.unit_id))
        # A device may answer at every unit ID, and there is time to name it once.
        if error.key == "wrong_make" and is_first:
            await self._async_name_make(
                [
                    replace(attempt, vendor=other)
                    for other in other_vendors(self._vendor)
                    if attempt.connection in other.connections
                ]
            )

    async def _async_name_make(self, candidates: list[Attempt]) -> None:
        """Note which of these makes answers, if any does."""
        for attempt in candidates:
            if not await self._async_answers(attempt):
                continue
            try:
                async with self._async_unit(replace(attempt, timeout=None)) as unit:
                    with suppress(ModelUnclearError):
                        await attempt.vendor.identify(unit, None, None)
            except InverterError:
                continue
            self._rejected.add((attempt.port.number, attempt.unit_id))
            found = attempt.vendor.name
            self._failures.append(
                WrongDeviceError("other_make", found=found, unit_id=attempt.unit_id)
            )
            return

    def _failure(self) -> InverterError:
        by_key = {error.key: error for error in reversed(self._failures)}
        told = [by_key[key] for key in _MOST_TELLING if key in by_key] + self._failures
        if told:
            return told[0]
        port = max(self._ports, key=lambda port: port.response, default=None)
        if used := next((port for port in self._ports if port.entries), None):
            return self._nothing_at(used, self._with_serial("nothing_else_answers"))
        if port is None or port.response <= Response.CLOSED:
            return LinkError(
                self._with_sticks("nothing_listens"),
                host=self._typed[CONF_HOST],
                ports=", ".join(str(port.number) for port in self._ports),
            )
        key = {
            Response.HANGS_UP: "connection_lost",
            Response.SILENT: self._with_serial(self._with_sticks("nothing_answers")),
            Response.GARBLED: "only_noise",
            Response.FRAMED: "only_gateway_answers",
        }[port.response]
        return self._nothing_at(port, key)

    def _with_sticks(self, key: str) -> str:
        vendor = self._vendor
        return f"{key}_{vendor.key}" if vendor.has_cloud_only_sticks else key

    def _with_serial(self, key: str) -> str:
        """Ask for the serial number, where the unit ID follows from it."""
        vendor = self._vendor
        return f"{key}_{vendor.key}" if isinstance(vendor, HasBusSettings) else key

    def _nothing_at(self, port: SearchedPort, key: str) -> LinkError:
        default = self._vendor.default_unit_id
        tried = _as_ranges(set(OTHER_UNIT_IDS) - port.taken.keys())
        if default not in OTHER_UNIT_IDS and default not in port.taken:
            tried = f"{default}, {tried}"
        return LinkError(
            key,
            endpoint=port.endpoint(port.connections[0]),
            unit_ids=self._typed.get(CONF_UNIT_ID, tried),
            name=", ".join(entry.title for entry in port.entries),
        )


def _as_ranges(numbers: set[int]) -> str:
    """Return text such as "1, 3–10"."""
    firsts = sorted(number for number in numbers if number - 1 not in numbers)
    lasts = sorted(number for number in numbers if number + 1 not in numbers)
    return ", ".join(
        str(first) if first == last else f"{first}–{last}"
        for first, last in zip(firsts, lasts, strict=True)
    )
