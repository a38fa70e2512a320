"""Take in requests and claims, and end those that they displace."""

from collections.abc import Iterable
import time

from homeassistant.core import callback

from ..coordinator import InverterCoordinator
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError, InverterError, PowerCutError
from ..inverter.model.controls import Access
from ..messages import user_error
from .endings import Endings
from .events import ClaimEnded, EndReason, RequestEnded
from .journal import Journal
from .limits import BatteryLimits, async_number
from .not_started import NotStartedNotice
from .priority import MOST_NAMED_REQUESTS
from .publisher import BatteryPublisher
from .reconciler import Reconciler
from .request import Origin, Rank, Request, RequestKey
from .waiting import Waiting

_PAUSE_MINUTES = 30
_PAUSE_SETPOINTS = (EndReason.WRONG_DIRECTION, EndReason.EXCESS_POWER)


class Admission:
    """Decides what may stand. The controller locks it."""

    def __init__(
        self,
        coordinator: InverterCoordinator,
        limits: BatteryLimits,
        *,
        journal: Journal,
        waiting: Waiting,
        endings: Endings,
        reconciler: Reconciler,
        publisher: BatteryPublisher,
    ) -> None:
        self.not_started = NotStartedNotice(coordinator.hass, publisher.async_announce)
        self._coordinator = coordinator
        self._limits = limits
        self._journal = journal
        self._waiting = waiting
        self._endings = endings
        self._reconciler = reconciler
        self._publisher = publisher
        self._setpoints_paused_until = 0.0

    async def async_admit(self, request: Request) -> None:
        """Make a request stand, or raise."""
        self._reconciler.require_running()
        old = self._journal.requests.get(request.key)
        named = [other for other in self._journal.requests if other.name]
        if request.name and not old and len(named) >= MOST_NAMED_REQUESTS:
            raise InvalidRequestError("too_many_requests", maximum=MOST_NAMED_REQUESTS)
        paused = time.monotonic() < self._setpoints_paused_until
        if paused and request.origin == Origin.SETPOINT:
            raise InvalidRequestError("setpoints_paused", minutes=_PAUSE_MINUTES)
        await self._coordinator.async_freshen()
        # In a power cut, a battery that may not follow the loads leaves the house dark.
        may_run = request.command.mode is Mode.BLOCK_CHARGING or not request.is_unnamed
        if self._waiting.is_power_cut and not may_run:
            raise PowerCutError
        displaced = [key for key in self._standing_keys if request.key.displaces(key)]
        soc = await self._async_soc(request)
        starting = request.starting_at(soc, old)
        if starting:
            await self._async_start(starting, displaced)
        else:
            # The target is already met, so it only ends what it replaces.
            if old:
                self._endings.end(old, EndReason.REPLACED)
            self._async_end(displaced, EndReason.REPLACED)
        if not request.is_automatic:
            self.not_started.async_clear()
            if not starting and soc is not None:
                self.not_started.async_show(
                    request.command, soc, self._limits.describe()
                )
        if request.is_unnamed:
            self._setpoints_paused_until = 0.0
        if request.is_unnamed and not starting:
            await self._async_reconcile_or_raise()
        else:
            await self._reconciler.async_reconcile()

    async def async_claim(self, key: RequestKey, *, restored: bool) -> bool:
        """Make a claim stand, unless it has to yield."""
        self._reconciler.require_running()
        requests = self._journal.requests
        others = [k for k in requests.keys - {key} if k.rank is not Rank.BACKGROUND]
        displaced = [other for other in others if key.displaces(other)]
        if (restored and displaced) or (others and key.rank is Rank.EXCLUSIVE):
            return False
        requests.claims.add(key)
        self._async_end(displaced, EndReason.CANCELLED)
        if displaced:
            await self._reconciler.async_reconcile()
        return True

    async def async_resume(self) -> None:
        """End all but the background requests. Raise unless that is undone."""
        self._setpoints_paused_until = 0.0
        self.not_started.async_clear()
        keys = [k for k in self._standing_keys if k.rank is not Rank.BACKGROUND]
        self._async_end(keys, EndReason.CANCELLED)
        await self._async_reconcile_or_raise()

    @callback
    def async_end_all(self, reason: EndReason) -> None:
        """End every claim and request."""
        self._async_end(self._standing_keys, reason)

    def learn_from(self, ended: RequestEnded) -> None:
        """Refuse setpoints after a fault, or the next would repeat it in seconds."""
        if ended.request.origin == Origin.SETPOINT and ended.reason in _PAUSE_SETPOINTS:
            self._setpoints_paused_until = time.monotonic() + 60 * _PAUSE_MINUTES

    @property
    def _standing_keys(self) -> list[RequestKey]:
        """The claims, and then the requests from the oldest on."""
        requests = (request.key for request in self._journal.requests)
        return list(dict.fromkeys([*self._journal.requests.claims, *requests]))

    async def _async_start(self, request: Request, displaced: list[RequestKey]) -> None:
        """Make a request stand. Raise, leaving the others as they were, if refused."""
        journal = self._journal
        before = journal.requests.copy()
        was_active = journal.active
        replaced = [
            (old, self._endings.public_command(old))
            for old in map(before.get, [request.key, *displaced])
            if old
        ]
        journal.requests.put(request)
        for key in displaced:
            journal.requests.remove(key)
            journal.requests.claims.discard(key)
        try:
            await self._reconciler.async_start(request)
        except InverterError as error:
            journal.requests = before
            await self._reconciler.async_recover(request, was_active, error)
            raise
        if request.name:
            journal.waiting_since.pop(request.name, None)
        for key in before.claims.intersection(displaced):
            self._publisher.async_tell(ClaimEnded(key, EndReason.REPLACED))
        for old, command in replaced:
            self._endings.record_replaced(old, command, request)

    @callback
    def _async_end(self, keys: Iterable[RequestKey], reason: EndReason) -> None:
        """End the claims and the requests with these keys."""
        claims = self._journal.requests.claims
        for key in keys:
            if key in claims:
                claims.remove(key)
                self._publisher.async_tell(ClaimEnded(key, reason))
            if request := self._journal.requests.get(key):
                self._endings.end(request, reason)

    async def _async_soc(self, request: Request) -> float | None:
        """Return the battery level. Only a command with no name needs an answer."""
        inverter = self._coordinator.inverter
        if request.is_unnamed or not self._coordinator.failure:
            try:
                async with inverter.session(Access.STANDARD) as session:
                    await inverter.confirm_identity(session)
                    return await async_number(inverter, session, "battery_soc")
            except InverterError:
                if request.is_unnamed:
                    raise
        return None

    async def _async_reconcile_or_raise(self) -> None:
        if failure := await self._reconciler.async_reconcile(undo_now=True):
            cause = user_error(failure)
            raise InverterError("not_undone_yet", cause=cause) from failure
