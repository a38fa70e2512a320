"""What a make implements so that its battery can be commanded."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping

from ..errors import TakenOverError
from ..model.values import Value
from .command import Command, Mode
from .journaled_session import JournaledSession
from .own_program import OwnProgram, read_slots
from .schedule import Schedule
from .session import Session
from .undo import Undo

LEASE_SECONDS = 300


class BatteryDriver(ABC):
    """How one model is made to follow a command.

    A driver keeps no state. What it must remember goes in the journal, so that
    `release` works after a crash at any point.
    """

    modes: Collection[Mode]
    confirmed = False
    """Owners have reported that it works. If not, the user must opt in."""
    sets_power = True
    """False where the inverter charges at a power of its own."""
    discharge_step = 1
    """In W, the steps in which it takes the power of a discharge."""
    hold_takes_surplus = True
    """False where holding the battery also keeps surplus PV out of it."""
    holds_by_default = True
    """False where a hold that outlives Home Assistant leaves a power cut unserved.

    Plans and the optimizer then hold only if the user asks for it.
    """
    may_fall_back_to_flash = False
    """True where only sending a command tells whether it is taken as a lease."""
    renew_every: float | None = None
    """Seconds between calls to `renew`."""
    first_renewal: float | None = None
    """Seconds until the first call, where a device may lose a command early on."""
    monitored_keys: Collection[str] = ()
    """The points that `is_limited` needs. They are polled while a command runs."""

    @abstractmethod
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        """Start `command`, or change over to it with no gap. Raise if not taken.

        With the same command again, as after a restart, it must write no flash.
        """

    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        """Keep `command` alive, or raise `TakenOverError`. It must write no flash.

        The default writes nothing, and checks that our overrides are still there.
        """
        for record in journaled.undo.overrides:
            found = await journaled.session.read(record.address, len(record.original))
            if not record.is_ours(found):
                raise TakenOverError

    async def adjust(self, journaled: JournaledSession, command: Command) -> None:
        """Correct a running command for what has changed at the site, such as the sun.

        It is called after each periodic `renew`, and may write to flash.
        """
        return

    async def release(self, journaled: JournaledSession) -> None:
        """End our command, and leave the journal empty. It may be repeated.

        It is called after every command that wrote something, even with no notes.
        """
        await journaled.restore()

    async def power_limit(
        self, journaled: JournaledSession, mode: Mode
    ) -> float | None:
        """Read the owner's own limit, in W, for a charge or a discharge."""
        return None

    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        """Read what the inverter is set to do beside self-use. It writes nothing."""
        return OwnProgram(await read_slots(session, schedule))

    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        """Tell whether the device is known to be unable to follow at this moment.

        The command then shows as `limited`, and is not undone as `wrong_direction`.
        """
        return False

    @property
    def has_lease(self) -> bool:
        """Whether its usual command expires. `expires` tells of a running one."""
        return self.expires(Undo())

    @property
    def always_costs_flash(self) -> bool:
        """Whether its usual command is written to flash."""
        return self.costs_flash(Undo())

    def expires(self, undo: Undo) -> bool:
        """Tell whether the device will drop this command by itself, leaving nothing."""
        return False

    def costs_flash(self, undo: Undo) -> bool:
        """Tell whether changing the command writes to flash."""
        return not self.expires(undo)
