"""An expiring command, in registers that other controllers write too."""

from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import asynccontextmanager
from dataclasses import dataclass

from ..errors import TakenOverError, WriteDroppedError
from .journaled_session import JournaledSession

type Signature = list[int]
"""The words by which a command is recognised, such as its mode and its power."""


@dataclass(frozen=True)
class Lease:
    """Keeps the signatures of our own commands in the journal, as the note `name`."""

    journaled: JournaledSession
    name: str
    read_signature: Callable[[], Awaitable[Signature]]

    @property
    def ours(self) -> list[Signature]:
        """The signatures that we may have left in the device, the latest first."""
        return list(self.journaled.undo.notes.get(self.name, []))

    @asynccontextmanager
    async def writing(
        self,
        wanted: Signature,
        present: Signature,
        *,
        foreign: bool,
        renewing: bool,
        intermediate: Iterable[Signature] = (),
        keep_previous: bool = False,
    ) -> AsyncIterator[None]:
        """Record `wanted`, for the block to write and read back.

        `foreign` says that `present` is another controller's running command. Only a
        new command may replace that; a renewal or a repeat raises `TakenOverError`.
        `intermediate` lists what the device holds between the block's writes.
        `keep_previous` leaves `present` on record until the next renewal, which saves
        a disk write for each new command.
        """
        if foreign and (renewing or self.ours[:1] == [wanted]):
            raise TakenOverError
        # After a crash in mid-write, any of these may be running and must be ended.
        earlier = [*intermediate, *([] if foreign else [present])]
        possible = [wanted, *(words for words in earlier if words != wanted)]
        await self.journaled.save_note(self.name, possible)
        try:
            yield
        except WriteDroppedError:
            # A command that the firmware altered must not pass for someone else's.
            if (found := await self.read_signature()) != present:
                await self.journaled.save_note(self.name, [*possible, found])
            raise
        if not keep_previous:
            await self.journaled.save_note(self.name, [wanted])

    async def forget(self) -> None:
        """Drop the record, once our command is no longer in the device."""
        await self.journaled.drop_note(self.name)
