"""Keep the measured import under a limit, by lowering or suspending a command."""

from collections import deque
from dataclasses import dataclass
import math
import time
from typing import NamedTuple

from ..coordinator import InverterCoordinator
from ..inverter.control.command import Mode
from .active_command import ActiveCommand
from .flash import is_flash_scarce
from .limits import BatteryLimits
from .monitor import noise_of
from .request import Request, RequestKey

IMPORT_KEYS = ("import_limit_in_force", "grid_power", "battery_power")
# A lowered charge aims this share under a set limit, so that noise stays under it.
_MARGIN = 0.02
# Inverters do not follow less than about this share of their power.
_LEAST_POWER = 0.04
# A rise of less than this share is not worth a new command.
_DEADBAND = 0.05
RAMP_SECONDS = 15
# A driver lowers a charge to the inverter's limit at a renewal, once a minute.
_DRIVER_SECONDS = 110
_CALM_SECONDS = 120
_CALM_SECONDS_IF_COSTLY = 900
# A reading stands for this long after the inverter has stopped giving one.
_STANDS_SECONDS = 30


@dataclass(frozen=True)
class CappedRequest:
    """A request, and the power to which an import limit lowers it."""

    request: Request
    power_cap: int | None = None
    stops_export: bool = False
    """Its command also carries a leased stop of export."""


class _Poll(NamedTuple):
    at: float
    grid: float
    net_load: float
    """What the meter would show with the battery at rest."""


class ImportLimit:
    """Lowers a command at the first reading over the limit, and raises it slowly."""

    def __init__(self, coordinator: InverterCoordinator, limits: BatteryLimits) -> None:
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._limits = limits
        self._watts: dict[RequestKey | None, float] = {}
        self._polls: deque[_Poll] = deque()
        self._missing_since: float | None = None
        self._lowered_at: dict[tuple[RequestKey, Mode], float] = {}

    @property
    def knows_grid_power(self) -> bool:
        """Whether there is a reading to judge by."""
        return bool(self._polls)

    @property
    def is_exceeded(self) -> bool:
        """Whether the meter is over any of the limits, whomever that binds."""
        lowest = min([self._inverter_limit, *self._watts.values()])
        return bool(self._polls) and self._polls[-1].grid > lowest

    def set_limit(self, key: RequestKey | None, watts: float) -> None:
        """Set the limit of one strategy, or with no key the limit of every request."""
        self._watts[key] = watts

    def limit_for(self, key: RequestKey) -> float:
        """Return the lowest limit that binds a request, in W."""
        return min(self._set_limit(key), self._inverter_limit)

    def forget(self, key: RequestKey) -> None:
        """Judge the next request with this key afresh."""
        for mode in Mode:
            self._lowered_at.pop((key, mode), None)

    def update(self) -> None:
        """Look at the latest readings."""
        now = time.monotonic()
        grid = self._inverter.number("grid_power")
        battery = self._inverter.number("battery_power")
        if grid is None or battery is None:
            self._missing_since = self._missing_since or now
            if now - self._missing_since >= _STANDS_SECONDS:
                self._polls.clear()
            return
        self._missing_since = None
        self._polls.append(_Poll(now, grid, grid + battery))
        while self._polls[0].at < now - _CALM_SECONDS_IF_COSTLY:
            self._polls.popleft()

    def fit(
        self, request: Request, running: ActiveCommand | None, changed_at: float
    ) -> CappedRequest | None:
        """Return as much of a request as fits, or None if it must give way.

        `running` is what the inverter has been doing since `changed_at`.
        """
        key = request.key
        mode = request.command.mode
        if running and (running.request.key, running.command.mode) != (key, mode):
            running = None
        if math.isinf(self.limit_for(key)) or self._cannot_raise_import(request):
            return CappedRequest(request)
        if self._is_left_to_inverter(request, changed_at if running else None):
            return CappedRequest(request)
        if self._coordinator.failure:
            return CappedRequest(request, running.power_cap if running else None)
        if not self._polls:
            # With no meter, only the inverter can keep its own limit.
            goes_on = math.isinf(self._set_limit(key)) or mode is Mode.DISCHARGE
            return CappedRequest(request) if goes_on else None
        asked = self._draw(request)
        if running:
            allowed = self._allowed_to_go_on(request, running, changed_at)
        else:
            allowed = self._allowed_to_start(request)
        if allowed >= asked:
            if running and not self._was_just_lowered(request):
                self._lowered_at.pop((key, mode), None)
            return CappedRequest(request)
        self._lowered_at.setdefault((key, mode), -math.inf)
        can_be_lowered = mode is Mode.CHARGE and request.command.power is not None
        if can_be_lowered and allowed > self._least_charge(asked):
            return CappedRequest(request, int(allowed))
        return None

    @property
    def _inverter_limit(self) -> float:
        watts = self._inverter.number("import_limit_in_force")
        return math.inf if watts is None else max(watts, 0)

    @property
    def _tolerated_by_inverter(self) -> float:
        # An inverter that keeps its own limit hovers around it.
        return self._inverter_limit + noise_of(self._inverter)

    def _set_limit(self, key: RequestKey) -> float:
        return min(self._watts.get(None, math.inf), self._watts.get(key, math.inf))

    def _cannot_raise_import(self, request: Request) -> bool:
        """Tell whether self-use would give the house no more than the request does."""
        command = request.command
        if command.mode is Mode.DISCHARGE:
            highest = self._limits.describe().max_discharge
            return command.power is None or command.power >= highest
        return command.mode is Mode.BLOCK_CHARGING

    def _draw(self, request: Request) -> float:
        """Return what a request adds to the net load."""
        command = request.command
        if command.mode is Mode.CHARGE and command.power is None:
            highest = self._limits.describe().max_grid_charge
            return min(highest, self._inverter.vendor.peak_power)
        return -command.mode.direction * (command.power or 0)

    def _least_charge(self, asked: float) -> float:
        return _LEAST_POWER * min(asked, self._limits.describe().max_grid_charge)

    def _allowed_to_start(self, request: Request) -> float:
        return -math.inf if self._was_just_lowered(request) else self._room(request)

    def _allowed_to_go_on(
        self, request: Request, running: ActiveCommand, changed_at: float
    ) -> float:
        poll = self._polls[-1]
        room = self._room(request)
        granted = running.power_cap or self._draw(running.request)
        is_charge = request.command.mode is Mode.CHARGE
        imported = poll.grid if is_charge else poll.net_load + self._draw(request)
        if imported <= min(self._set_limit(request.key), self._tolerated_by_inverter):
            if not is_charge:
                return math.inf
            return room if self._may_rise(request, granted, room) else granted
        is_ramping = poll.at - changed_at < RAMP_SECONDS
        if room < granted or not is_ramping:
            self._lowered_at[_key_and_mode(request)] = time.monotonic()
        if is_ramping or not is_charge:
            return min(room, granted)
        # The inverter may take more than it is told to.
        taken = poll.grid - poll.net_load
        return min(room, granted) - max(taken - (running.command.power or granted), 0)

    def _may_rise(self, request: Request, granted: float, room: float) -> bool:
        spares_flash = self._limits.writes_flash and is_flash_scarce(self._inverter)
        if spares_flash and self._is_lowered(request):
            return False
        worth = min((1 + _DEADBAND) * granted, self._draw(request))
        return room >= worth and not self._was_just_lowered(request)

    def _is_left_to_inverter(self, request: Request, started_at: float | None) -> bool:
        """Tell whether a direct charge is bound only by a limit that the inverter has.

        The inverter or its driver keeps that limit, unless the meter says otherwise.
        """
        if (
            request.is_automatic
            or request.command.mode is not Mode.CHARGE
            or math.isfinite(self._set_limit(request.key))
            or self._is_lowered(request)
        ):
            return False
        since = time.monotonic() - _DRIVER_SECONDS
        if started_at is None or started_at > since:
            return True
        tolerated = self._tolerated_by_inverter
        return any(poll.grid <= tolerated for poll in self._polls if poll.at >= since)

    def _room(self, request: Request) -> float:
        """Return what the net load leaves of the limit."""
        # A person's new command is judged by the present, and not by the last minutes.
        is_new = not (request.is_automatic or self._is_lowered(request))
        since = self._polls[-1].at - (0 if is_new else self._calm_seconds(request))
        highest = max(poll.net_load for poll in self._polls if poll.at >= since)
        aim = min(self._set_limit(request.key) * (1 - _MARGIN), self._inverter_limit)
        return aim - highest

    def _is_lowered(self, request: Request) -> bool:
        return _key_and_mode(request) in self._lowered_at

    def _was_just_lowered(self, request: Request) -> bool:
        lowered_at = self._lowered_at.get(_key_and_mode(request), -math.inf)
        return time.monotonic() - lowered_at < self._calm_seconds(request)

    def _calm_seconds(self, request: Request) -> float:
        command = request.command
        is_all_or_nothing = command.mode is Mode.CHARGE and command.power is None
        is_costly = self._limits.writes_flash or is_all_or_nothing
        return _CALM_SECONDS_IF_COSTLY if is_costly else _CALM_SECONDS


def _key_and_mode(request: Request) -> tuple[RequestKey, Mode]:
    return request.key, request.command.mode
