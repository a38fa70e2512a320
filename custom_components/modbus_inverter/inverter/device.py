"""One inverter: its points, their values, and the way to change them."""

from collections.abc import (
    AsyncIterator,
    Awaitable,
    Callable,
    Iterable,
    Mapping,
    Sequence,
)
from contextlib import asynccontextmanager
from typing import Any

from . import diagnostics
from .control.schedule import Schedule, ScheduleEdit, describe
from .control.session import Session
from .errors import InvalidRequestError, InverterError
from .identity import Setup
from .identity_check import IdentityCheck
from .link import LinkStatistics, Table, Unit
from .memory import Memory
from .model.codecs import Words
from .model.controls import Access
from .model.kinds import Kind
from .model.points import Point, Tier
from .model.values import Value
from .polling.poller import Poller
from .polling.read_plan import Block, register_of
from .polling.readings import Readings
from .vendor import Vendor

_LAST_ADDRESS = 0xFFFF
_PEAK_TO_RATING = 10
_SMALLEST_PEAK = 100_000
# Some firmware passes the read-back, and returns to the old value seconds later.
_REREAD_WRITTEN_AFTER = (5.0, 12.0)
_REREAD_ALL_SETTINGS_AFTER = 10.0


class Inverter:
    """All that code outside `inverter/` uses of one inverter."""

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
        self._unit = unit
        self._memory = memory
        self.access = access
        self.points: Mapping[str, Point] = vendor.all_points(setup)
        self.assumed: dict[str, Value] = {}
        """What was sent to each point that cannot be read, since the start."""
        self.user_writes = 0
        """How often a setting, the schedule or a raw register has been written."""
        self.on_change: Callable[[set[str]], None] = lambda _keys: None
        self.after_set: list[Callable[[Session, Point], Awaitable[None]]] = []
        """Called, with the bus still held, once `set` has written a setting."""
        # The grid meter sees the whole site, which can far exceed the inverter.
        rating = setup.rated_power
        peak_power = (
            max(_PEAK_TO_RATING * rating, _SMALLEST_PEAK)
            if rating
            else vendor.peak_power
        )
        self._identity_check = IdentityCheck(vendor, setup.identity, model)
        self._readings = Readings(
            self.points, setup, memory, peak_power, longest_pause=2 * interval + 30
        )
        self._poller = Poller(
            unit, self._identity_check, self._readings, self.points, memory, interval
        )

    @property
    def values(self) -> dict[str, Value]:
        """The values by key. A missing key is unavailable, and None is unknown."""
        return self._readings.values

    def number(self, key: str) -> float | None:
        """Return a value if it is a known number.

        On the master of a parallel system, a power is that of the whole system.
        """
        return self._readings.number(self.system_key(key))

    def system_key(self, key: str) -> str:
        """Return the key of a parallel system's total, or else `key` itself."""
        total = f"system_{key}"
        return total if total in self.points else key

    @property
    def unit_id(self) -> int:
        """The address on the bus."""
        return self._unit.unit_id

    @property
    def link_statistics(self) -> LinkStatistics:
        """The counts of requests and failures."""
        return self._unit.statistics

    @property
    def blocks(self) -> Sequence[Block]:
        """The reads that polling makes."""
        return self._poller.blocks

    @property
    def next_poll_at(self) -> float:
        """The monotonic time at which there is something to read."""
        return self._poller.next_due

    @property
    def live_read_at(self) -> float:
        """The monotonic time at which the live values were last read."""
        return self._poller.live_read_at

    @property
    def flash_writes_total(self) -> int:
        """The writes to flash since the inverter was added."""
        return self._memory.flash_writes.total

    @property
    def flash_writes_today(self) -> int:
        """The writes to flash since local midnight."""
        return self._memory.flash_writes.today(self.setup.now().date())

    def diagnostics(self, redacted: str) -> dict[str, Any]:
        """Describe the link, reads and values, with `redacted` for private ones."""
        private = {
            (table, address)
            for table, span in self.vendor.private_registers(self.setup.identity)
            for address in span
        }
        return {
            "link": diagnostics.link(self._unit),
            "blocks": diagnostics.blocks(self.blocks),
            "memory": self._memory.as_dict(),
            "values": diagnostics.values(self.points, self.values, private, redacted),
            "registers": diagnostics.registers(self._unit, private),
        }

    def poll_only(self, keys: Iterable[str]) -> None:
        """Read only these points and their inputs from now on."""
        self._poller.poll_only(keys)

    def make_all_due(self) -> None:
        """Read everything in the next poll."""
        self._poller.make_all_due()

    def make_live_due(self) -> None:
        """Read the live values in the next poll."""
        self._poller.make_live_due()

    def forget_refusals(self) -> None:
        """Try the registers again that the device has refused."""
        self._memory.holes.clear()
        self._memory.cuts.clear()

    async def poll(self) -> None:
        """Read what is due. If it raises, no value is left that could be stale."""
        try:
            await self._poller.poll(self.on_change)
        except InverterError as error:
            self._identity_check.invalidate()
            self._poller.make_all_due()
            self._readings.clear(asleep=self.is_asleep(error))
            self.on_change(self._readings.recompute())
            raise

    def is_asleep(self, error: InverterError) -> bool:
        """Tell whether a poll failed because the inverter is off for the night."""
        return self.vendor.is_asleep(error, self.setup)

    def remembered(self, key: str) -> float | None:
        """Return the owner's last number for a setting that cannot be read."""
        return self._memory.sent.get(key)

    def assume(self, key: str, value: Value, *, remember: bool = True) -> None:
        """Show what has just been sent to a point that cannot be read.

        A switch is not remembered over a restart: the inverter may change it itself.
        """
        self.assumed[key] = value
        if remember and isinstance(value, int | float) and not isinstance(value, bool):
            self._memory.sent[key] = value
        self.on_change({key})

    def pin(self, key: str, value: Value) -> None:
        """Give a derived point this value, whatever its registers hold."""
        self._readings.pin(key, value)
        self.on_change(self._readings.recompute())

    def unpin(self, key: str) -> None:
        """Derive a point from its registers again."""
        self._readings.unpin(key)
        self.on_change(self._readings.recompute())

    async def confirm_identity(self, session: Session) -> None:
        """Raise unless the inverter that was set up is the one that answers."""
        await self._identity_check.confirm(session.unit)

    async def read_in_session(self, unit: Unit, table: Table, span: range) -> list[int]:
        """Read registers for a session, and update the points that they feed."""
        words = await self._identity_check.read(unit, table, span)
        self._update_points(table, span, words)
        return words

    async def prepare_write(self, unit: Unit, *, persistent: bool) -> None:
        """Confirm the identity before a session's write, and count one to flash."""
        await self._identity_check.confirm(unit)
        if persistent:
            # Counted first: a write whose reply is lost still wears the flash.
            self._memory.flash_writes.count(self.setup.now().date())
            self._poller.make_settings_due()

    def _update_points(self, table: Table, span: range, words: Words) -> None:
        """Update the polled points that a read outside the plan has covered."""
        for block in self._poller.blocks:
            if block.table is not table:
                continue
            covered = [
                point
                for point in block.points
                # Live values come only from polls, which reject false zeros.
                if point.tier is not Tier.LIVE
                and register_of(point).span.start in span
                and register_of(point).span.stop <= span.stop
            ]
            if covered:
                block.words = []
                self._readings.decode(covered, span.start, words)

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
        flash_writes = self.flash_writes_total
        try:
            async with self._unit.exclusive() as unit:
                yield Session(self, unit)
        finally:
            if self.flash_writes_total != flash_writes:
                settings = (k for k, p in self.points.items() if p.tier is Tier.SETTING)
                self._poller.reread(settings, _REREAD_ALL_SETTINGS_AFTER)
            self.on_change(self._readings.recompute())

    async def set(self, key: str, value: object) -> Value:
        """Check and write one setting. Return the value as it was written."""
        point = self.points[key]
        if (control := point.control) is None:
            raise InvalidRequestError("not_writable", setting=key)
        self.require(control.access)
        checked = control.check(key, value)
        self.user_writes += 1
        async with self.session(control.access) as session:
            await session.apply_control(point, checked)
            for delay in _REREAD_WRITTEN_AFTER:
                self._poller.reread([key], delay)
            for listener in self.after_set:
                await listener(session, point)
            if point.source is None:
                session.assume(key, checked)
            elif point.inputs:
                # Its state may follow from live values, which only a poll updates.
                self._poller.make_live_due()
        return checked

    async def read_registers(self, table: Table, address: int, count: int) -> list[int]:
        """Read raw registers, in one request."""
        self._check_span(address, count)
        seen = self._unit.seen[table]
        async with self.session(Access.READ_ONLY) as session:
            unplanned = set(range(address, address + count)).difference(seen)
            try:
                return await session.read(address, count, table)
            finally:
                # These may be private, so keep them out of the diagnostics.
                for unlisted in unplanned:
                    seen.pop(unlisted, None)

    async def write_registers(self, address: int, values: Words) -> None:
        """Write raw registers once. They may be commands, so nothing is read back."""
        self.require(Access.INSTALLER)
        self._check_span(address, len(values))
        for value in values:
            if not -0x8000 <= value <= 0xFFFF:
                raise InvalidRequestError("does_not_fit", value=value)
        self.user_writes += 1
        async with self.session(Access.INSTALLER) as session:
            await session.write_unverified(
                address, [value & 0xFFFF for value in values]
            )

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
            self.user_writes += 1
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
        return point.key in self._memory.holes or any(
            self.is_refused(self.points[key]) for key in needed
        )

    def _schedule(self) -> Schedule:
        if (schedule := self.vendor.schedule(self.setup)) is None:
            raise InvalidRequestError("not_supported", model=self.setup.identity.model)
        return schedule

    def _check_span(self, address: int, count: int) -> None:
        largest = self._unit.profile.max_block
        if not 1 <= count <= largest:
            raise InvalidRequestError("bad_count", count=count, maximum=largest)
        if not 0 <= address <= _LAST_ADDRESS - count + 1:
            raise InvalidRequestError("bad_address", address=address)
