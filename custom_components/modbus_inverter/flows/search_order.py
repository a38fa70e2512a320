"""The order in which the search asks, and how long it waits for each answer."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
import time

from ..inverter.link import CONNECTION_TYPES, Connection
from ..inverter.vendor import Vendor
from ..inverter.vendors import VENDORS
from .search_port import Response, SearchedPort

OTHER_UNIT_IDS = range(1, 11)
# With this, every framing on both ports is tried within 15 s.
_FIRST_TIMEOUT = 2.0
# Shared among the ports that listen, so that every unit ID is tried within the limit.
_SCAN_TIMEOUT = 1.5
# A first round that took longer leaves no time to repeat it before the scan.
_SHORT_ROUND = 8.0


@dataclass(frozen=True)
class Attempt:
    """One read, at one place where an inverter could be."""

    vendor: Vendor
    port: SearchedPort
    connection: Connection
    unit_id: int
    timeout: float | None = None
    """None stands for the make's own."""


def other_vendors(vendor: Vendor) -> list[Vendor]:
    """List the makes that were not chosen."""
    return [other for other in VENDORS.values() if other is not vendor]


def attempts(
    vendor: Vendor, ports: list[SearchedPort], typed_unit_id: int | None
) -> Iterator[Attempt]:
    """Yield the likeliest first. Each takes account of what the ports have shown."""
    started = time.monotonic()
    first = typed_unit_id or vendor.default_unit_id
    yield from _at(vendor, ports, first, _FIRST_TIMEOUT)
    if time.monotonic() - started < _SHORT_ROUND or not _open(ports):
        # A Wi-Fi stick may be slow to wake, or busy with an upload.
        if not _open(ports):
            for port in ports:
                port.response = Response.UNTRIED
        yield from _at(vendor, ports, first)
    if not (ports := _open(ports)):
        return
    quick = _SCAN_TIMEOUT / len(ports)
    for unit_id in () if typed_unit_id else OTHER_UNIT_IDS:
        if unit_id != first:
            yield from filter(
                _may_depend_on_unit_id, _at(vendor, ports, unit_id, quick)
            )
    if ports[0].taken and not typed_unit_id:
        # The link is known to work, and the user most likely meant the added inverter.
        return
    for other in other_vendors(vendor):
        yield from _at(other, ports, typed_unit_id or other.default_unit_id, quick)
    yield from _at(vendor, ports, first)


def _open(ports: list[SearchedPort]) -> list[SearchedPort]:
    return [p for p in ports if p.listens or p.entries]


def _at(
    vendor: Vendor,
    ports: Iterable[SearchedPort],
    unit_id: int,
    timeout: float | None = None,
) -> Iterator[Attempt]:
    if unit_id > vendor.highest_unit_id:
        return
    for port in ports:
        for connection in list(port.connections):
            if (
                connection in vendor.connections
                and connection in port.connections
                and unit_id not in port.taken
                and port.response is not Response.CLOSED
            ):
                yield Attempt(vendor, port, connection, unit_id, timeout)


def _may_depend_on_unit_id(attempt: Attempt) -> bool:
    """Rule out a stick that would have answered whatever the unit ID."""
    reports = CONNECTION_TYPES[attempt.connection].reports_silence
    return not reports or attempt.port.connections == [attempt.connection]
