"""The requests and claims that stand, and which of them has the battery."""

from collections.abc import Collection, Iterable, Iterator
from datetime import datetime

from ..inverter.control.command import Mode
from .request import UNNAMED, Rank, Request, RequestKey

MOST_NAMED_REQUESTS = 32


class Requests:
    """The standing requests, the oldest first."""

    def __init__(
        self, requests: Iterable[Request] = (), claims: Iterable[RequestKey] = ()
    ) -> None:
        self.claims = set(claims)
        """The strategies that keep lower ranks out, with a command or without."""
        self._by_key = {request.key: request for request in requests}

    def __iter__(self) -> Iterator[Request]:
        """Iterate over a copy, so that the caller may remove requests."""
        return iter(list(self._by_key.values()))

    def __bool__(self) -> bool:
        return bool(self._by_key)

    @property
    def named(self) -> list[Request]:
        """The requests for the battery that have a name."""
        return [r for r in self if r.name and not r.is_export_stop]

    @property
    def export_stops(self) -> list[Request]:
        """The stops of export that count, the highest rank first."""
        # An exclusive claim has the inverter to itself.
        is_claimed = any(key.rank is Rank.EXCLUSIVE for key in self.claims)
        stops = (
            request
            for request in self
            if request.is_export_stop
            and not self.lacks_claim(request.key)
            and not (is_claimed and request.rank is Rank.BACKGROUND)
        )
        return sorted(stops, key=lambda request: request.rank)

    @property
    def keys(self) -> set[RequestKey]:
        """Whoever has a request or a claim."""
        return self.claims | self._by_key.keys()

    @property
    def ends(self) -> set[datetime]:
        """The times at which durations elapse."""
        return {request.command.until for request in self if request.command.until}

    def copy(self) -> Requests:
        """Return the same requests and claims, to go back to."""
        return Requests(self, self.claims)

    def lacks_claim(self, key: RequestKey) -> bool:
        """Tell whether a strategy needs a claim, and has none."""
        return key.needs_claim and key.owner not in self.claims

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

    def decide(self, modes: Collection[Mode]) -> Request | None:
        """Return what the battery is to do. None is the inverter's own program."""
        if direct := self.get(UNNAMED) or self._latest_forced():
            return direct.effective
        strategies = [
            key
            for key in self.keys
            if key.rank is not Rank.DIRECT
            and not (key.is_export_stop or self.lacks_claim(key))
        ]
        first = min(strategies, key=lambda key: (key.rank, key.name), default=None)
        return self._restricted(self.get(first) if first else None, modes)

    def restrictions(self, modes: Collection[Mode]) -> list[Request]:
        """Return what the named holds and blocks ask by themselves, the most first."""
        both = self._restricted(None, modes)
        block = self._latest_restrictions().get(Mode.BLOCK_CHARGING)
        return [request for request in (both, block) if request]

    def served_by(self, running: Request) -> list[Request]:
        """Return the requests that a running command serves."""
        if running.is_export_stop:
            return self.export_stops
        owner = self.get(running.key)
        mode = running.command.mode
        if owner is None or not owner.effective.is_restriction or owner.is_unnamed:
            return [owner] if owner else []
        return [
            request
            for request in self
            if request.effective.is_restriction
            and not request.is_unnamed
            and mode in (Mode.IDLE, request.effective.command.mode)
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

    def _latest_restrictions(self) -> dict[Mode, Request]:
        return {r.effective.command.mode: r.effective for r in self.named}

    def _restricted(
        self, automatic: Request | None, modes: Collection[Mode]
    ) -> Request | None:
        """Apply the named holds and blocks to a strategy's command, or to none."""
        latest = self._latest_restrictions()
        hold = latest.get(Mode.HOLD)
        block = latest.get(Mode.BLOCK_CHARGING)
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
