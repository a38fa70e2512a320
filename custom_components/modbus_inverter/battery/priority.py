"""The requests that stand, and which of them has the battery."""

from collections.abc import Collection, Iterable, Iterator

from ..inverter.control.command import Mode
from .request import Request, RequestKey, Source

MOST_NAMED_REQUESTS = 32


class Requests:
    """The standing requests, the oldest first."""

    def __init__(self, requests: Iterable[Request] = ()) -> None:
        self._by_key = {request.key: request for request in requests}

    def __iter__(self) -> Iterator[Request]:
        """Iterate over a copy, so that the caller may remove requests."""
        return iter(list(self._by_key.values()))

    def __bool__(self) -> bool:
        return bool(self._by_key)

    @property
    def named(self) -> list[Request]:
        """The requests that have a name."""
        return [request for request in self if request.name]

    def get(self, key: RequestKey) -> Request | None:
        """Return the request with this key."""
        return self._by_key.get(key)

    def put(self, request: Request) -> None:
        """Add a request. One that replaces another keeps its place."""
        previous = self.get(request.key)
        if previous and previous.is_restriction != request.is_restriction:
            # A hold that becomes a charge is the charge that was made last.
            self.remove(request.key)
        self._by_key[request.key] = request

    def remove(self, key: RequestKey) -> None:
        """Remove a request, if it stands."""
        self._by_key.pop(key, None)

    def decide(self, modes: Collection[Mode], *, has_plan: bool) -> Request | None:
        """Return what the battery is to do. None is the inverter's own program.

        `has_plan` keeps the optimizer out between the slots of a charging plan.
        """
        if forced := self.get(Source.MANUAL) or self._latest_forced():
            return forced.current
        automatic = self.get(Source.PLAN)
        if automatic is None and not has_plan:
            automatic = self.get(Source.OPTIMIZER)
        return self._restricted(automatic, modes)

    def behind(self, running: Request) -> list[Request]:
        """Return the requests that a running command serves."""
        owner, mode = self.get(running.key), running.command.mode
        if owner is None or not owner.current.is_restriction or owner.is_manual:
            return [owner] if owner else []
        return [
            request
            for request in self
            if request.current.is_restriction
            and not request.is_manual
            and mode in (Mode.IDLE, request.current.command.mode)
        ]

    def _latest_forced(self) -> Request | None:
        """Return the named charge, discharge or setpoint that was made last."""
        keeps_charge = False
        for request in reversed(self.named):
            if request.held_at is not None:
                keeps_charge = True
            elif not request.is_restriction and not (
                keeps_charge and request.command.mode is Mode.DISCHARGE
            ):
                return request
        return None

    def _restricted(
        self, automatic: Request | None, modes: Collection[Mode]
    ) -> Request | None:
        """Apply the named holds and blocks to a plan, the optimizer or no command."""
        latest = {r.current.command.mode: r.current for r in self.named}
        hold, block = latest.get(Mode.HOLD), latest.get(Mode.BLOCK_CHARGING)
        mode = automatic.command.mode if automatic else None
        if automatic and mode is Mode.HOLD:
            hold = hold or automatic
        elif automatic and mode is Mode.BLOCK_CHARGING:
            block = block or automatic
        if hold and block:
            return hold.with_mode(Mode.IDLE) if Mode.IDLE in modes else hold
        if hold and mode is not Mode.CHARGE:
            return hold
        if block and mode is not Mode.DISCHARGE:
            return block
        return automatic
