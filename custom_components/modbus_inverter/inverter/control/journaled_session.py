"""Writes for a battery command, each recorded on disk before it is sent."""

from collections.abc import AsyncIterator, Awaitable, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Any

from ..errors import InverterError, LinkError, WriteDroppedError, WrongDeviceError
from ..model.codecs import Words
from ..model.points import ALL_BITS
from .session import Session, merged
from .undo import Override, Undo


@dataclass(frozen=True)
class JournaledSession:
    """A session whose changes reach the journal before they reach the device."""

    session: Session
    undo: Undo
    save: Callable[[], Awaitable[object]]

    async def save_note(self, name: str, value: Any) -> None:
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
        """Change a setting, having saved what it held. Skip it if it has the value."""
        current = await self.session.read(address, len(words))
        if (target := merged(current, words, mask)) == current:
            return
        change = Override(address, mask, persistent, current, [target])
        async with self.recording(change):
            await self.session.write_verified(
                address, target, mask=mask, persistent=persistent
            )

    @asynccontextmanager
    async def recording(self, change: Override) -> AsyncIterator[None]:
        """Put a change on disk, for the block to write and read back.

        Its `original` is what the registers hold now.
        """
        current = change.original
        ours = list(change.ours)
        if record := self.undo.record_at(change.address, change.mask):
            record.original = record.undone(current)
            record.ours = [current, *ours]
        else:
            record = change
            self.undo.overrides.append(record)
        await self.save()
        try:
            yield
        except WriteDroppedError:
            # The firmware may have stored another value. Record it, so it is undone.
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
                # One failed register must not keep the others from being restored.
                failure = failure or error
        if failure:
            raise failure

    async def forget(self, address: int) -> None:
        """Drop the overrides of an address, so that what it holds now stays."""
        kept = [record for record in self.undo.overrides if record.address != address]
        if kept != self.undo.overrides:
            self.undo.overrides = kept
            await self.save()

    async def _put_back(self, record: Override) -> None:
        current = await self.session.read(record.address, len(record.original))
        if (target := record.undone(current)) != current:
            await self.session.write_verified(
                record.address, target, mask=record.mask, persistent=record.persistent
            )
        self.undo.overrides.remove(record)
        await self.save()
