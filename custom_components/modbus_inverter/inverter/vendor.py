"""The interface that each make implements."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any, Protocol, runtime_checkable

from .common_points import missing_daily_points
from .control.battery_driver import BatteryDriver
from .control.export_stop import ExportStopMethod
from .control.schedule import Schedule
from .control.session import Session
from .errors import BadReplyError, BusyError, InverterError, NoReplyError
from .identity import Identity, Setup
from .link import STANDARD_CONNECTIONS, Connection, Line, LinkProfile, Table, Unit
from .model.controls import Access
from .model.points import Point


class Vendor(ABC):
    """One make of inverter."""

    key: str
    name: str
    samples: Sequence[Identity]
    """Identities that between them have every point, for the reference and names."""
    connections: Sequence[Connection] = STANDARD_CONNECTIONS
    default_unit_id = 1
    highest_unit_id = 247
    default_line = Line()
    search_read: tuple[Table, range] = (Table.HOLDING, range(1))
    """A short read that every model answers or refuses. The search sends it in each
    framing, and `tests/setup/test_probes.py` proves that none takes it for a write."""
    has_cloud_only_sticks = False
    """If so, the search's failures have texts of their own, which name the sticks."""
    models: Mapping[str, str] = MappingProxyType({})
    """The names, by key, to offer where `identify` raises `ModelUnclearError`."""
    sleeps = False
    """It switches off in the dark, so silence is no fault."""
    needs_rating = True
    """The rated power is needed, so the options ask for it if the device gives none."""
    peak_power = 100_000
    """In W, more than any flow at a site of this make where no rating is known."""

    def for_identity(self, identity: Identity) -> Vendor:
        """Return the class for this model, where a make has a second register map.

        The listed class detects every model. The returned one does all the rest.
        """
        return self

    @abstractmethod
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        """Return the rules for the bus. The identity is None during detection."""

    @abstractmethod
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        """Find out what answers, by reading alone.

        It runs again at each start, with the stored identity as `known`. Keep
        equipment that it lists, such as a meter or a battery, even if it is silent now.
        `model` is the user's choice from `models`. Raise `WrongDeviceError` for
        another make, and `ModelUnclearError` to have the user asked.
        """

    @abstractmethod
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        """Read the serial number in one request, with `timeless=True`."""

    async def is_same(self, unit: Unit, identity: Identity) -> bool:
        """Check, after a break in the link, that the same inverter answers."""
        serial = await self.read_serial(unit, identity)
        if identity.serial and not serial:
            raise BadReplyError("bad_reply")
        return identity.serial in (None, serial)

    def is_asleep(self, error: InverterError, setup: Setup) -> bool:
        """Tell whether a poll failed because the inverter is off for the night."""
        behind_gateway = isinstance(error, BusyError) and error.is_from_gateway
        return self.sleeps and (behind_gateway or isinstance(error, NoReplyError))

    @abstractmethod
    def points(self, setup: Setup) -> Iterable[Point]:
        """Declare the values that this inverter has."""

    def all_points(self, setup: Setup) -> dict[str, Point]:
        """Return the make's points by key, with those that shared code adds."""
        declared = self.for_identity(setup.identity).points(setup)
        points = {point.key: point for point in declared}
        points |= {point.key: point for point in missing_daily_points(points)}
        for point in points.values():
            if missing := [key for key in point.inputs if key not in points]:
                raise ValueError(f"{point.key} needs the undeclared point {missing[0]}")
        return points

    @abstractmethod
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        """List the serial numbers and network settings, to keep out of diagnostics."""

    def battery(self, setup: Setup) -> BatteryDriver | None:
        """Return the battery driver, if the battery can be commanded."""
        return None

    def export_stop(self, setup: Setup) -> ExportStopMethod | None:
        """Return the way to stop export for a while, if one is documented."""
        return None

    def schedule(self, setup: Setup) -> Schedule | None:
        """Return the layout of the inverter's own time slots."""
        return None

    def uncertain_signs(self, identity: Identity) -> Sequence[str]:
        """List which of `grid_power` and `battery_power` the user may invert."""
        return ()

    def grid_source_changes(self, identity: Identity) -> int:
        """Count the times that `grid_power` has moved to a source of uncertain sign.

        Each time, a repair asks the user to check the sign.
        """
        return 0

    def choices(self, identity: Identity) -> Mapping[str, Sequence[str]]:
        """Return the make's own options, each with its choices, the default first."""
        return {}


@runtime_checkable
class HasFaultLog(Protocol):
    """A make that stores its past faults."""

    async def read_fault_log(
        self, session: Session, setup: Setup, limit: int
    ) -> list[dict[str, Any]]:
        """Return up to `limit` records, newest first.

        Call `session.require` before any write.
        """


@dataclass(frozen=True)
class NamedCommand:
    """A command whose values have been checked, ready to send."""

    access: Access
    send: Callable[[Session], Awaitable[object]]


@runtime_checkable
class HasCommands(Protocol):
    """A make with commands that are too rare for an entity each."""

    def command(
        self, setup: Setup, name: str, values: Mapping[str, Any]
    ) -> NamedCommand:
        """Check a command and its values, or raise `InvalidRequestError`."""


@runtime_checkable
class HasBusSettings(Protocol):
    """A make whose bus address and speed can be set over the bus."""

    baudrates: Sequence[int]

    def factory_unit_id(self, serial: str) -> int:
        """Work out the factory address, or raise `InvalidRequestError`."""

    async def set_unit_id(self, session: Session, setup: Setup, unit_id: int) -> None:
        """Move the inverter to another address."""

    async def set_baudrate(self, session: Session, baudrate: int) -> None:
        """Change the line speed."""
