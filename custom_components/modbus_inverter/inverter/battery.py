"""Battery commands, and the record that lets each one be undone."""

from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Awaitable, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import asdict, dataclass, field
from datetime import datetime
from enum import StrEnum
from functools import reduce
from operator import and_
from typing import Any, Self

from .codecs import Words
from .errors import InverterError, LinkError, WriteDroppedError, WrongDeviceError
from .points import ALL_BITS, Register
from .session import Session, merged

LEASE_SECONDS = 300


class Mode(StrEnum):
    """What the battery is told to do."""

    CHARGE = "charge"
    DISCHARGE = "discharge"
    HOLD = "hold"
    """No discharging. Surplus PV should still charge it, where the device can."""
    BLOCK_CHARGING = "block_charging"
    IDLE = "idle"
    """Neither: a setpoint of 0 W."""

    @property
    def direction(self) -> int:
        """The sign of the battery power that it asks for, or 0 if it only forbids."""
        return {Mode.CHARGE: -1, Mode.DISCHARGE: 1}.get(self, 0)

    def forbids(self, power: float) -> bool:
        """Tell whether a battery power goes against the mode."""
        if self is Mode.IDLE:
            return power != 0
        return power > 0 if self in (Mode.CHARGE, Mode.HOLD) else power < 0


@dataclass(frozen=True)
class Command:
    """One instruction to the battery."""

    mode: Mode
    power: int | None = None
    """In W and never negative. Set for charging and discharging at a chosen power."""
    target_soc: float | None = None
    until: datetime | None = None


@dataclass
class Override:
    """Registers that a command changed."""

    address: int
    mask: int
    persistent: bool
    original: list[int]
    ours: list[list[int]]
    """What they hold if nobody else has touched them. A write may not have landed."""

    def undone(self, current: Words) -> list[int]:
        """Return `current` with our changes put back. Someone else's stay."""
        words = []
        for index, word in enumerate(current):
            own = self._own_bits(index, word)
            words.append(word & ~own | self.original[index] & own)
        return words

    def _own_bits(self, index: int, word: int) -> int:
        # A word is one setting. Under a mask, each bit is a setting of its own.
        if self.mask == ALL_BITS:
            return ALL_BITS * any(word == ours[index] for ours in self.ours)
        differing = reduce(and_, (word ^ ours[index] for ours in self.ours), ALL_BITS)
        return self.mask & ~differing


@dataclass
class Undo:
    """All that is needed to end a command. Its stored form is `as_dict`."""

    overrides: list[Override] = field(default_factory=list)
    notes: dict[str, Any] = field(default_factory=dict)

    def __bool__(self) -> bool:
        """Tell whether there is anything to undo."""
        return bool(self.overrides or self.notes)

    def record_at(self, address: int, mask: int = ALL_BITS) -> Override | None:
        """Return the override of these very bits, if there is one."""
        found = (o for o in self.overrides if (o.address, o.mask) == (address, mask))
        return next(found, None)

    def touches(self, addresses: Collection[int]) -> bool:
        """Tell whether the command has changed any of these registers."""
        return any(
            record.address + offset in addresses
            for record in self.overrides
            for offset in range(len(record.original))
        )

    def adopt(self, register: Register, words: Words) -> None:
        """Make a setting's new value the one to go back to."""
        for record in self.overrides:
            for address, word in zip(register.span, words, strict=True):
                if 0 <= (index := address - record.address) < len(record.original):
                    kept = record.original[index] & ~register.mask
                    record.original[index] = kept | word & register.mask

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        return cls([Override(**item) for item in stored["overrides"]], stored["notes"])


@dataclass(frozen=True)
class Takeover:
    """A session whose changes reach the journal before they reach the device."""

    session: Session
    undo: Undo
    save: Callable[[], Awaitable[object]]

    async def note(self, name: str, value: Any) -> None:
        """Put plain JSON on disk for `release`. Do it before the write it describes."""
        if name not in self.undo.notes or self.undo.notes[name] != value:
            self.undo.notes[name] = value
            await self.save()

    async def drop_note(self, name: str) -> None:
        """Forget a note, once what it describes has been undone."""
        if name in self.undo.notes:
            del self.undo.notes[name]
            await self.save()

    async def override(
        self,
        address: int,
        words: Words,
        *,
        mask: int = ALL_BITS,
        persistent: bool = True,
    ) -> None:
        """Change a setting, having saved what it held. No change, no write."""
        current = await self.session.read(address, len(words))
        if (target := merged(current, words, mask)) == current:
            return
        change = Override(address, mask, persistent, current, [target])
        async with self.journaled(change):
            await self.session.send_and_verify(
                address, target, mask=mask, persistent=persistent
            )

    @asynccontextmanager
    async def journaled(self, change: Override) -> AsyncIterator[None]:
        """Put a change on disk, for the block to write and read back.

        Its `original` is what the registers hold now.
        """
        current, ours = change.original, list(change.ours)
        if record := self.undo.record_at(change.address, change.mask):
            record.original, record.ours = record.undone(current), [current, *ours]
        else:
            record = change
            self.undo.overrides.append(record)
        await self.save()
        try:
            yield
        except WriteDroppedError:
            # A value that the firmware clamped, or took in part, is ours to undo too.
            found = await self.session.read(change.address, len(current))
            if found != current:
                record.ours.append(found)
                await self.save()
            raise
        record.ours = ours

    async def restore(self, addresses: Collection[int] | None = None) -> None:
        """Put back all overrides, or those at `addresses`, the last one first."""
        failure: InverterError | None = None
        for record in self.undo.overrides[::-1]:
            if addresses is not None and record.address not in addresses:
                continue
            try:
                await self._put_back(record)
            except LinkError, WrongDeviceError:
                raise
            except InverterError as error:
                # One stubborn register must not keep the others from being restored.
                failure = failure or error
        if failure:
            raise failure

    async def _put_back(self, record: Override) -> None:
        current = await self.session.read(record.address, len(record.original))
        if (target := record.undone(current)) != current:
            await self.session.send_and_verify(
                record.address, target, mask=record.mask, persistent=record.persistent
            )
        self.undo.overrides.remove(record)
        await self.save()


class BatteryDriver(ABC):
    """How one model is made to follow a command.

    A driver keeps no state: what it must remember goes in the takeover, so that
    `release` works after a crash at any point.
    """

    modes: Collection[Mode]
    confirmed = True
    """Owners have reported that it works. If not, the user must opt in."""
    sets_power = True
    """False where the inverter charges at a power of its own."""
    hold_takes_surplus = True
    """False where holding the battery also keeps surplus PV out of it."""
    renew_every: float | None = None
    """Seconds between calls to `renew`."""
    first_renewal: float | None = None
    """Seconds until the first call, where a device may lose a command early on."""

    @abstractmethod
    async def apply(self, takeover: Takeover, command: Command) -> None:
        """Start `command`, or change over to it with no gap. Raise if not taken.

        With the same command again, as after a restart, it must write no flash.
        """

    async def renew(self, takeover: Takeover, command: Command) -> None:
        """Keep `command` alive, or take it again. Someone else's command stays."""
        await self.apply(takeover, command)

    async def release(self, takeover: Takeover) -> None:
        """Undo whatever the takeover records, and nothing else. May be repeated."""
        await takeover.restore()

    def expires(self, undo: Undo) -> bool:
        """Tell whether the device will drop this command by itself, leaving nothing."""
        return False

    def costs_flash(self, undo: Undo) -> bool:
        """Tell whether changing the command writes to flash."""
        return not self.expires(undo)
