"""What a make implements so that its export can be stopped for a while."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass

from ..model.controls import Access
from .journaled_session import JournaledSession


@dataclass(frozen=True)
class LeasedStop:
    """The stop is a part of the battery driver's expiring command.

    The driver must follow `Command.stops_export`, and take `Mode.STOP_EXPORT`.
    """

    switches_panels_off: bool = False
    """The house then gets no sun either."""


class StoredStop(ABC):
    """The export limit is set to zero in flash, and put back afterwards."""

    keys: Collection[str]
    """The settings that it overrides."""
    access = Access.STANDARD
    """What the user would need in order to set them."""
    blocked_by_command = False
    """The inverter ignores a write of them while a battery command runs."""

    @abstractmethod
    async def is_set(self, journaled: JournaledSession) -> bool:
        """Read whether the limit is zero and in force."""

    @abstractmethod
    async def apply(self, journaled: JournaledSession) -> None:
        """Set the limit to zero. A limit that it finds is the one to go back to."""

    @abstractmethod
    async def owners_limit(self, journaled: JournaledSession) -> float | None:
        """Read the limit in W that would be in force without the stop, if any."""

    @abstractmethod
    async def keep_setting(self, journaled: JournaledSession, key: str) -> None:
        """Make what the user has just set outlast the stop, even if it is zero."""

    async def release(self, journaled: JournaledSession) -> None:
        """Put the owner's latest limit back, and leave no override. It may repeat."""
        await journaled.restore()


type ExportStopMethod = LeasedStop | StoredStop
