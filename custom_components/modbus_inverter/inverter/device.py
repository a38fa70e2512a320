"""One inverter: its points, their values, and the way to change them."""

from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Mapping
from contextlib import asynccontextmanager
from typing import Any

from .codecs import Words
from .controls import Access
from .errors import InvalidRequestError, InverterError, NoReplyError
from .identity import Setup
from .kinds import Kind
from .link import Table, Unit
from .memory import Memory
from .planning import register_of
from .points import Point, Tier
from .poller import Poller
from .presence import Presence
from .readings import Readings
from .schedule import Schedule, ScheduleEdit, describe
from .session import Session
from .values import Value
from .vendor import Vendor

_LAST_ADDRESS = 0xFFFF
_PEAK_TO_RATING = 10
_SMALLEST_PEAK = 100_000


class Inverter:
    """The device layer's front door."""

    def __init__(
        self,
        vendor: Vendor,
        setup: Setup,
        unit: Unit,
        memory: Memory,
        *,
        access: Access,
        interval: float,
        model: str | None = None,
    ) -> None:
        """Prepare to poll every `interval` seconds. Nothing is sent yet."""
        self.vendor = vendor
        self.setup = setup
        self.unit = unit
        self.memory = memory
        self.access = access
        self.points = {point.key: point for point in vendor.points(setup)}
        self.assumed: dict[str, Value] = {}
        """What was last sent to each point that cannot be read."""
        self.on_change: Callable[[set[str]], None] = lambda _keys: None
        self.after_set: Callable[[Session, Point], Awaitable[None]] | None = None
        """Called, with the bus still held, once `set` has written a setting."""
        # The grid meter sees the whole site, which can far exceed the inverter.
        rating = setup.rated_power
        peak_power = (
            max(_PEAK_TO_RATING * rating, _SMALLEST_PEAK)
            if rating
            else vendor.peak_power
        )
        self.presence = Presence(vendor, setup.identity, model)
        self.readings = Readings(
            self.points, setup, memory, peak_power, longest_pause=2 * interval + 30
        )
        self.poller = Poller(
            unit, self.presence, self.readings, self.points, memory, interval
        )

    async def poll(self) -> None:
        """Read what is due. If it raises, no value is left that could be stale."""
        try:
            await self.poller.poll(self.on_change)
        except InverterError as error:
            self.presence.doubt()
            self.poller.start_over()
            self.readings.go_dark(asleep=self.is_asleep(error))
            self.on_change(self.readings.settle())
            raise

    def is_asleep(self, error: InverterError) -> bool:
        """Tell whether a failed poll is only the night."""
        return self.vendor.sleeps and isinstance(error, NoReplyError)

    def absorb(self, table: Table, span: range, words: Words) -> None:
        """Update the polled points that a read outside the plan has covered."""
        for block in self.poller.blocks:
            if block.table is not table:
                continue
            covered = [
                point
                for point in block.points
                # Live values come only from polls, which screen out blocks of zeros.
                if point.tier is not Tier.LIVE
                and register_of(point).span.start in span
                and register_of(point).span.stop <= span.stop
            ]
            if covered:
                block.words = []
                self.readings.absorb(covered, span.start, words)

    def allows(self, access: Access) -> bool:
        """Tell whether writes at this level may be sent."""
        return self.setup.identity.writable and self.access.allows(access)

    def require(self, access: Access) -> None:
        """Raise, with the reason, unless writes at this level may be sent."""
        if access is Access.READ_ONLY or self.allows(access):
            return
        if not self.setup.identity.writable:
            raise InvalidRequestError("model_not_writable")
        read_only = self.access is Access.READ_ONLY
        raise InvalidRequestError("read_only" if read_only else "needs_installer")

    @asynccontextmanager
    async def session(self, access: Access) -> AsyncIterator[Session]:
        """Hold the bus for fresh reads and checked writes."""
        self.require(access)
        try:
            async with self.unit.exclusive() as unit:
                yield Session(self, unit)
        finally:
            self.on_change(self.readings.settle())

    async def set(self, key: str, value: object) -> Value:
        """Check and write one setting. Return the value as it was written."""
        point = self.points[key]
        if (control := point.control) is None:
            raise InvalidRequestError("not_writable", setting=key)
        self.require(control.access)
        checked = control.check(key, value)
        async with self.session(control.access) as session:
            await session.set(point, checked)
            if self.after_set:
                await self.after_set(session, point)
            if point.source is None:
                session.assume(key, checked)
            elif point.inputs:
                # Its state may follow from live values, which only a poll updates.
                self.poller.hurry_live()
        return checked

    async def read_registers(self, table: Table, address: int, count: int) -> list[int]:
        """Read raw registers, in one request."""
        self._check_span(address, count)
        seen = self.unit.seen[table]
        async with self.session(Access.READ_ONLY) as session:
            unplanned = set(range(address, address + count)).difference(seen)
            try:
                return await session.read(address, count, table)
            finally:
                # No list of private registers covers these, so diagnostics lack them.
                for unlisted in unplanned:
                    seen.pop(unlisted, None)

    async def write_registers(self, address: int, values: Words) -> None:
        """Write raw registers once. They may be commands, so nothing is read back."""
        self.require(Access.INSTALLER)
        self._check_span(address, len(values))
        for value in values:
            if not -0x8000 <= value <= 0xFFFF:
                raise InvalidRequestError("does_not_fit", value=value)
        async with self.session(Access.INSTALLER) as session:
            await session.send(address, [value & 0xFFFF for value in values])

    async def get_schedule(self) -> dict[str, Any]:
        """Read the inverter's own time slots."""
        schedule = self._schedule()
        async with self.session(Access.READ_ONLY) as session:
            return describe(schedule, await session.get_all(schedule.keys))

    async def set_schedule(self, wanted: Mapping[str, Any]) -> None:
        """Check a whole schedule, then write what differs."""
        schedule = self._schedule()
        if not schedule.writable:
            raise InvalidRequestError("schedule_not_writable")
        async with self.session(Access.STANDARD) as session:
            current = await session.get_all(schedule.keys)
            edit = ScheduleEdit(schedule, self.points, current)
            edit.take(wanted)
            await edit.write(session)

    def schedule_addresses(self) -> frozenset[int]:
        """Return the registers that hold the times of the slots."""
        points = (self.points[key] for key in self._schedule().keys)
        return frozenset(
            address for p in points if p.kind is Kind.TIME for address in p.write_span
        )

    def is_refused(self, point: Point) -> bool:
        """Tell whether a point can have no value, as the device lacks its registers."""
        needed: Iterable[str] = getattr(point.source, "inputs", point.inputs)
        return point.key in self.memory.holes or any(
            self.is_refused(self.points[key]) for key in needed
        )

    def _schedule(self) -> Schedule:
        if (schedule := self.vendor.schedule(self.setup)) is None:
            raise InvalidRequestError("not_supported", model=self.setup.identity.model)
        return schedule

    def _check_span(self, address: int, count: int) -> None:
        largest = self.unit.manners.max_block
        if not 1 <= count <= largest:
            raise InvalidRequestError("bad_count", count=count, maximum=largest)
        if not 0 <= address <= _LAST_ADDRESS - count + 1:
            raise InvalidRequestError("bad_address", address=address)
