"""Checked writes, made while holding the bus."""

import asyncio
from collections.abc import AsyncIterator, Mapping
from typing import TYPE_CHECKING

from .codecs import Words
from .controls import Access, Range
from .errors import (
    BadReplyError,
    InvalidRequestError,
    InverterError,
    NoReplyError,
    WriteDroppedError,
)
from .link import Table, Unit
from .planning import Block, plan_blocks, register_of
from .points import ALL_BITS, Derived, Point
from .values import Value

if TYPE_CHECKING:
    from .device import Inverter

# Some firmware shows a new value only a moment after acknowledging it.
_READ_BACK_DELAYS = (0.0, 1.0)


def merged(current: Words, words: Words, mask: int) -> list[int]:
    """Return `current` with the bits of `mask` taken from `words`."""
    return [old & ~mask | new & mask for old, new in zip(current, words, strict=True)]


class Session:
    """Fresh reads and checked writes on one inverter, with no poll in between."""

    def __init__(self, inverter: Inverter, unit: Unit) -> None:
        """Take a unit that holds the bus."""
        self.unit = unit
        self.writes = 0
        self.flash_refusal: InverterError | None = None
        """Raised in place of any write to flash."""
        self._inverter = inverter

    def require(self, access: Access) -> None:
        """Raise unless the entry has this access."""
        self._inverter.require(access)

    def assumed(self, key: str) -> Value:
        """Return what was last sent to a point that cannot be read, if anything."""
        return self._inverter.assumed.get(key)

    def assume(self, key: str, value: Value) -> None:
        """Show what has just been sent to a point that cannot be read."""
        self._inverter.assumed[key] = value
        self._inverter.on_change({key})

    async def read(
        self, address: int, count: int = 1, table: Table = Table.HOLDING
    ) -> list[int]:
        """Read registers. The entities that they feed follow."""
        span = range(address, address + count)
        words = await self._inverter.presence.read(self.unit, table, span)
        self._inverter.absorb(table, span, words)
        return words

    async def get(self, key: str) -> Value:
        """Read one point afresh."""
        return (await self.get_all([key]))[key]

    async def get_all(self, keys: list[str]) -> dict[str, Value]:
        """Read points afresh, in as few requests as possible."""
        points = [self._inverter.points[key] for key in keys]
        values: dict[str, Value] = {}
        if inputs := [key for point in points for key in point.inputs]:
            values = await self.get_all(inputs)
        for block in plan_blocks(points, self.unit.manners):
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

    async def set(self, point: Point, value: Value) -> None:
        """Write a value that has passed its control's own check."""
        if point.control is None:
            raise InvalidRequestError("not_writable", setting=point.key)
        if isinstance(point.control, Range) and isinstance(value, int | float):
            await self.check_related(point, value, {})
        if point.control.write:
            await point.control.write(self, value)
        else:
            await self.store(point.key, value)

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

    async def store(self, key: str, value: Value) -> None:
        """Put a value in a point's own register, as `write` does."""
        await self.store_together({key: value})

    async def store_together(self, values: Mapping[str, Value]) -> None:
        """Store the values of points that have the same `write_span`, in one write."""
        points = [self._inverter.points[key] for key in values]
        span, mask = points[0].write_span, 0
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
            await self.send_and_verify(
                span.start, target, mask=mask, persistent=persistent
            )

    async def write(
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
            await self.send_and_verify(
                address, target, mask=mask, persistent=persistent
            )

    async def send_and_verify(
        self,
        address: int,
        words: Words,
        *,
        mask: int = ALL_BITS,
        persistent: bool = True,
    ) -> None:
        """Write even if nothing changes, and raise unless the value took."""
        failure: Exception = WriteDroppedError("write_dropped", address=address)
        try:
            await self.send(address, words, persistent=persistent)
        except (NoReplyError, BadReplyError) as error:
            # Perhaps only the acknowledgement was lost.
            failure = error
        async for _ in self.read_back_attempts():
            current = await self.read(address, len(words))
            if merged(current, words, mask) == current:
                return
        raise failure

    async def send(
        self, address: int, words: Words, *, persistent: bool = True
    ) -> None:
        """Write once, with no read-back: for commands, and anything that toggles."""
        await self._before_write(persistent=persistent)
        await self.unit.write(address, words)

    async def send_echoed(self, pdu: bytes) -> None:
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
        inverter = self._inverter
        await inverter.presence.confirm(self.unit)
        self.writes += 1
        if persistent:
            # Counted first: a write whose reply is lost still wears the flash.
            inverter.memory.flash_writes.count(inverter.setup.now().date())
            inverter.poller.hurry_settings()
