"""Checked writes, made while holding the bus."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from typing import Protocol

from ..errors import (
    BadReplyError,
    InvalidRequestError,
    InverterError,
    NoReplyError,
    WriteDroppedError,
)
from ..link import Table, Unit
from ..model.codecs import Words
from ..model.controls import Access, Range
from ..model.points import ALL_BITS, Derived, Point
from ..model.values import Value
from ..polling.read_plan import Block, plan_blocks, register_of

# Some firmware shows a new value only a moment after acknowledging it.
_READ_BACK_DELAYS = (0.0, 1.0)


def merged(current: Words, words: Words, mask: int) -> list[int]:
    """Return `current` with the bits of `mask` taken from `words`."""
    return [old & ~mask | new & mask for old, new in zip(current, words, strict=True)]


class SessionOwner(Protocol):
    """What a session needs from its inverter."""

    points: Mapping[str, Point]
    assumed: dict[str, Value]

    def require(self, access: Access) -> None:
        """Raise unless writes at this level may be sent."""

    def remembered(self, key: str) -> float | None:
        """Return the owner's last number for a setting that cannot be read."""

    def assume(self, key: str, value: Value, *, remember: bool = True) -> None:
        """Show a value for a point that cannot be read."""

    async def read_in_session(self, unit: Unit, table: Table, span: range) -> list[int]:
        """Read registers of the right inverter, and update the points they feed."""

    async def prepare_write(self, unit: Unit, *, persistent: bool) -> None:
        """Confirm the inverter's identity, and count a write to flash."""


class Session:
    """Fresh reads and checked writes on one inverter, with no poll in between."""

    def __init__(self, inverter: SessionOwner, unit: Unit) -> None:
        """Take a unit that holds the bus."""
        self.unit = unit
        self.writes = 0
        self.flash_refusal: InverterError | None = None
        """Raised in place of any write to flash."""
        self.flash_is_scarce = False
        """Set while a driver should adjust a command only where safety needs it."""
        self._inverter = inverter

    def require(self, access: Access) -> None:
        """Raise unless the entry has this access."""
        self._inverter.require(access)

    def assumed(self, key: str) -> Value:
        """Return what was sent to a point that cannot be read, since the start."""
        return self._inverter.assumed.get(key)

    def remembered(self, key: str) -> float | None:
        """Return the owner's last number for a setting that cannot be read."""
        return self._inverter.remembered(key)

    def assume(self, key: str, value: Value, *, remember: bool = True) -> None:
        """Show what has just been sent. Only the owner's own value is to `remember`."""
        self._inverter.assume(key, value, remember=remember)

    async def read(
        self, address: int, count: int = 1, table: Table = Table.HOLDING
    ) -> list[int]:
        """Read registers. The entities that they feed follow."""
        span = range(address, address + count)
        return await self._inverter.read_in_session(self.unit, table, span)

    async def get(self, key: str) -> Value:
        """Read one point afresh."""
        return (await self.get_all([key]))[key]

    async def get_all(self, keys: list[str]) -> dict[str, Value]:
        """Read points afresh, in as few requests as possible."""
        points = [self._inverter.points[key] for key in keys]
        values: dict[str, Value] = {}
        if inputs := [key for point in points for key in point.inputs]:
            values = await self.get_all(inputs)
        for block in plan_blocks(points, self.unit.profile):
            values |= await self._decode(block)
        for point in points:
            if isinstance(source := point.source, Derived):
                unknown = any(values[key] is None for key in source.inputs)
                arguments = (values[key] for key in point.inputs)
                values[point.key] = None if unknown else source.compute(*arguments)
        return {key: values[key] for key in keys}

    async def _decode(self, block: Block) -> dict[str, Value]:
        words = await self.read(block.span.start, len(block.span), block.table)
        values = {}
        for point in block.points:
            register = register_of(point)
            offset = register.address - block.span.start
            values[point.key] = register.decode(words[offset:][: len(register.span)])
        return values

    async def apply_control(self, point: Point, value: Value) -> None:
        """Check related limits, then write in the way that the point's control says."""
        if point.control is None:
            raise InvalidRequestError("not_writable", setting=point.key)
        if isinstance(point.control, Range) and isinstance(value, int | float):
            await self.check_related(point, value, {})
        if point.control.write:
            await point.control.write(self, value)
        else:
            await self.write_value_if_changed(point.key, value)

    async def check_related(
        self, point: Point, value: float, planned: Mapping[str, Value]
    ) -> None:
        """Check `value` against the limits that other points set, or will set."""
        if not isinstance(control := point.control, Range):
            return
        keys = [key for key, _ in (*control.above, *control.below)]
        limits = await self.get_all([key for key in keys if key not in planned])
        limits |= planned
        for error, sign, related in (
            ("below_related", 1, control.above),
            ("above_related", -1, control.below),
        ):
            for key, margin in related:
                limit = limits[key]
                if isinstance(limit, int | float) and sign * (value - limit) < margin:
                    raise InvalidRequestError(
                        error,
                        setting=point.key,
                        related=key,
                        limit=f"{limit + sign * margin:.10g}",
                    )

    async def write_value_if_changed(self, key: str, value: Value) -> None:
        """Write a point's own register unless it has the value, and read it back."""
        await self.write_values_if_changed({key: value})

    async def write_values_if_changed(self, values: Mapping[str, Value]) -> None:
        """Do the same for points that have one `write_span`, in one request."""
        points = [self._inverter.points[key] for key in values]
        span = points[0].write_span
        mask = 0
        current = await self.read(span.start, len(span))
        target = list(current)
        for point in points:
            register = register_of(point)
            offset = register.address - span.start
            own = slice(offset, offset + len(register.span))
            words = register.encode(values[point.key])
            target[own] = merged(target[own], words, register.mask)
            mask |= register.mask
        if target != current:
            persistent = any(not p.control or p.control.persistent for p in points)
            await self.write_verified(
                span.start, target, mask=mask, persistent=persistent
            )

    async def write_if_changed(
        self,
        address: int,
        words: Words,
        *,
        mask: int = ALL_BITS,
        persistent: bool = True,
    ) -> None:
        """Change the bits of `mask`, unless they already match, and read them back."""
        current = await self.read(address, len(words))
        if (target := merged(current, words, mask)) != current:
            await self.write_verified(address, target, mask=mask, persistent=persistent)

    async def write_verified(
        self,
        address: int,
        words: Words,
        *,
        mask: int = ALL_BITS,
        persistent: bool = True,
    ) -> None:
        """Write even if nothing changes, and raise unless the value took."""

        async def has_value() -> bool:
            current = await self.read(address, len(words))
            return merged(current, words, mask) == current

        await self.write_and_confirm(address, words, has_value, persistent=persistent)

    async def write_and_confirm(
        self,
        address: int,
        words: Words,
        took_effect: Callable[[], Awaitable[bool]],
        *,
        persistent: bool = True,
        dropped: WriteDroppedError | None = None,
        wait: bool = True,
    ) -> None:
        """Write once, and raise `dropped` unless `took_effect` reads the result.

        Without `wait`, slow firmware gets no second read-back.
        """
        failure: InverterError = dropped or WriteDroppedError(
            "write_dropped", address=address
        )
        try:
            await self.write_unverified(address, words, persistent=persistent)
        except (NoReplyError, BadReplyError) as error:
            # Perhaps only the acknowledgement was lost.
            failure = error
        async for _ in self.read_back_attempts():
            if await took_effect():
                return
            if not wait:
                break
        raise failure

    async def write_unverified(
        self, address: int, words: Words, *, persistent: bool = True
    ) -> None:
        """Write once, with no read-back: for commands, and anything that toggles."""
        await self._before_write(persistent=persistent)
        await self.unit.write(address, words)

    async def write_pdu_unverified(self, pdu: bytes) -> None:
        """Send a make's own write function, which changes something stored."""
        await self._before_write(persistent=True)
        await self.unit.send_echoed(pdu)

    async def read_back_attempts(self) -> AsyncIterator[None]:
        """Yield at each moment when a read-back is worth trying."""
        for delay in _READ_BACK_DELAYS:
            await asyncio.sleep(delay)
            yield

    async def _before_write(self, *, persistent: bool) -> None:
        self.require(Access.STANDARD)
        if persistent and self.flash_refusal:
            raise self.flash_refusal
        await self._inverter.prepare_write(self.unit, persistent=persistent)
        self.writes += 1
