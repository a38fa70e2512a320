"""Judge from the measurements whether the battery does what it was told."""

from enum import StrEnum
import math
import time

from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Command, Mode
from ..inverter.device import Inverter
from ..inverter.model.points import Integrated

_RAMP_SECONDS = 60
_DOUBT_SECONDS = 20
_WRONG_WAY_SECONDS = 45
_SMALLEST_NOISE = 150
_NOISE_SHARE = 0.02
_CLOSE_ENOUGH = 0.8
FAR_TOO_MUCH = 1.5
_TAPER_MARGIN = 10
_EMPTY_MARGIN = 2
_USUAL_MIN_SOC = 10
# A BMS may stop a few points short of a target, and never get there.
_NEAR_TARGET = 5
_REST_SECONDS = 600
_COUNTERS = {"battery_charge_energy": -1, "battery_discharge_energy": 1}
_WAYS = {-1: "charge", 1: "discharge"}
MONITORED_KEYS = (
    "battery_soc",
    "battery_power",
    "battery_voltage",
    "battery_direction",
    "grid_power",
    "pv_power",
    "status",
    "power_cut",
    "soc_floor",
    "min_soc",
    "max_soc",
    *_COUNTERS,
    *(f"bms_{way}_current_limit" for way in _WAYS.values()),
    *(f"max_{way}_current" for way in _WAYS.values()),
)


class Following(StrEnum):
    """How the battery responds."""

    STARTING = "starting"
    FOLLOWING = "following"
    LIMITED = "limited"
    """It does what it can: it is full or empty, or a limit holds it back."""
    NOT_FOLLOWING = "not_following"


def noise_of(inverter: Inverter) -> float:
    """Return the power, in W, under which a measurement counts as zero."""
    return max(_SMALLEST_NOISE, _NOISE_SHARE * (inverter.setup.rated_power or 0))


def is_held_back(inverter: Inverter, direction: int, achieved: float) -> bool:
    """Tell whether the level or a current limit keeps the battery at `achieved` W."""
    number = inverter.number
    if (soc := number("battery_soc")) is not None:
        if direction < 0:
            at_end = soc >= min(number("max_soc") or 100, 100 - _TAPER_MARGIN) - 1
        else:
            at_end = soc <= (_floor(inverter) or _USUAL_MIN_SOC) + _EMPTY_MARGIN
        if at_end:
            return True
    way = _WAYS[direction]
    volts = number("battery_voltage")
    limits = map(number, (f"bms_{way}_current_limit", f"max_{way}_current"))
    units = inverter.setup.identity.parallel_units
    return volts is not None and any(
        max(achieved, 0) >= _CLOSE_ENOUGH * amperes * volts * units - noise_of(inverter)
        for amperes in limits
        if amperes is not None
    )


def _floor(inverter: Inverter) -> float | None:
    """Return the level at which the inverter stops a discharge."""
    return inverter.number("soc_floor") or inverter.number("min_soc")


def _seconds_since(moment: float | None) -> float:
    return 0 if moment is None else time.monotonic() - moment


def _sign(number: float) -> int:
    return (number > 0) - (number < 0)


class CommandMonitor:
    """Judges the battery under one command, or one stream of setpoints."""

    def __init__(self, inverter: Inverter, driver: BatteryDriver) -> None:
        self._driver = driver
        self.state: Following | None = Following.STARTING
        self._inverter = inverter
        self._number = inverter.number
        self._noise = noise_of(inverter)
        doubted = inverter.vendor.uncertain_signs(inverter.setup.identity)
        self._sign_in_doubt = "battery_power" in doubted
        self._grid_sign_in_doubt = "grid_power" in doubted
        self._started = self._last_good = self._turned_at = time.monotonic()
        self._doing_well = False
        self._wrong_since: float | None = None
        self._resting_since: float | None = None
        self._excess_since: float | None = None
        self._recent_powers = {self._number("battery_power") or 0: self._started}
        """The signed powers that were lately in force, each with its last time."""
        self._flow = 0
        self._flow_since = self._started
        self._anchors: dict[str, float] = {}

    @property
    def goes_wrong_way(self) -> bool:
        """Whether the command has been driving the battery against its meaning."""
        return _seconds_since(self._wrong_since) >= _WRONG_WAY_SECONDS

    @property
    def seconds_of_excess(self) -> float | None:
        """For how long it has traded far more with the grid than asked, if it does."""
        since = self._excess_since
        return None if since is None else _seconds_since(since)

    def rests_short_of_target(self, command: Command) -> bool:
        """Tell whether the BMS or the inverter's SOC limit has stopped the battery.

        Left running, such a discharge would keep tomorrow's sun out of the battery.
        """
        if _seconds_since(self._resting_since) >= _REST_SECONDS:
            return True
        direction = command.mode.direction
        target = command.target_soc
        limit = _floor(self._inverter) if direction > 0 else self._number("max_soc")
        soc = self._number("battery_soc")
        power = self._number("battery_power")
        if target is None or not limit or soc is None or power is None:
            return False
        return (
            self.state is Following.LIMITED
            and direction * (limit - target) >= 0
            and direction * (soc - limit) <= 1
            and abs(power) <= self._noise
        )

    def allow_ramp(self, *, turning: bool) -> None:
        """Give a battery that was following time to reach a new power.

        One that was not following gets none. Otherwise a stream of setpoints would
        keep it from ever being judged.
        """
        now = time.monotonic()
        if turning:
            self._turned_at = now
        if self._doing_well:
            self._started = now
            self._doing_well = False
            if turning:
                self.state = Following.STARTING

    def update(self, command: Command) -> None:
        """Look at the latest readings."""
        now = time.monotonic()
        ramping = now - self._started < _RAMP_SECONDS
        self._watch_rest(command, now)
        power = self._battery_power(now)
        if power is None:
            self.state = Following.STARTING if ramping else None
            self._wrong_since = self._excess_since = None
            return
        if self._inverter.live_read_at < self._turned_at:
            # These readings are of the command before.
            return
        excused = self._driver.is_limited(command, self._inverter.values)
        if ramping or excused or not self._is_driven_wrong(command, power):
            self._wrong_since = None
        elif self._wrong_since is None:
            self._wrong_since = now
        verdict = self._verdict(command, power)
        self._watch_excess(command, power, now)
        if self._excess_since is not None:
            verdict = Following.NOT_FOLLOWING
        elif excused and verdict is Following.NOT_FOLLOWING:
            verdict = Following.LIMITED
        self._doing_well = verdict is Following.FOLLOWING or (
            verdict is Following.LIMITED and not ramping
        )
        if self._doing_well:
            self.state = verdict
            self._last_good = now
        elif not ramping and now - self._last_good >= _DOUBT_SECONDS:
            self.state = verdict

    def _watch_rest(self, command: Command, now: float) -> None:
        soc = self._number("battery_soc")
        power = self._number("battery_power")
        # A small power that was asked for is no rest.
        still = min(self._noise, (command.power or math.inf) / 2)
        if (
            soc is None
            or power is None
            or command.target_soc is None
            or abs(soc - command.target_soc) > _NEAR_TARGET
            or abs(power) > still
        ):
            self._resting_since = None
        elif self._resting_since is None:
            self._resting_since = now

    def _battery_power(self, now: float) -> float | None:
        power = self._number("battery_power")
        flow = _sign(power) if power and abs(power) > self._noise else 0
        if flow != self._flow:
            # The counters' changes so far belong to the earlier flow.
            self._flow = flow
            self._flow_since = now
            self._anchors = {}
        if power is None or not self._sign_in_doubt or not flow:
            return power
        direction = self._direction(ramping=now - self._flow_since < _RAMP_SECONDS)
        return abs(power) * direction if direction else None

    def _direction(self, *, ramping: bool) -> int:
        """Return the direction by the BMS state, counters or SOC. Zero is unknown."""
        told = self._inverter.values.get("battery_direction")
        if told in ("charging", "discharging"):
            return 1 if told == "discharging" else -1
        if ramping:
            return 0
        points = self._inverter.points
        counted = sum(
            sign * self._change(key)
            for key, sign in _COUNTERS.items()
            # An integrated counter only repeats the doubtful sign.
            if key in points and not isinstance(points[key].source, Integrated)
        )
        return _sign(counted or -self._change("battery_soc"))

    def _change(self, key: str) -> float:
        value = self._number(key)
        return 0 if value is None else value - self._anchors.setdefault(key, value)

    def _is_driven_wrong(self, command: Command, power: float) -> bool:
        """Tell a reversed command from an ignored one, where self-use goes on."""
        if abs(power) <= self._noise or not command.mode.forbids(power):
            return False
        if command.power and abs(abs(power) / command.power - 1) < 1 - _CLOSE_ENOUGH:
            return True
        if (grid := self._number("grid_power")) is None or abs(grid) <= self._noise:
            return False
        # In self-use, a battery never feeds the grid and never charges from it.
        return grid * power < 0 or (
            self._grid_sign_in_doubt and bool(command.mode.direction)
        )

    def _verdict(self, command: Command, power: float) -> Following:
        direction = command.mode.direction
        if not direction:
            defied = abs(power) > self._noise and command.mode.forbids(power)
            return Following.NOT_FOLLOWING if defied else Following.FOLLOWING
        achieved = direction * power
        if self._overshoots(command, achieved):
            return Following.NOT_FOLLOWING
        wanted = 2 * self._noise if command.power is None else command.power
        if achieved >= min(_CLOSE_ENOUGH * wanted, wanted - self._noise):
            return Following.FOLLOWING
        if achieved >= wanted / 2 or is_held_back(self._inverter, direction, achieved):
            return Following.LIMITED
        return Following.NOT_FOLLOWING

    def _overshoots(self, command: Command, achieved: float) -> bool:
        if command.power is None:
            return False
        excess = achieved - FAR_TOO_MUCH * command.power
        if command.mode.direction < 0:
            # Surplus sun may come on top of a charge.
            excess = min(excess, self._number("grid_power") or 0)
        return excess > self._noise

    def _watch_excess(self, command: Command, power: float, now: float) -> None:
        """Notice a battery that trades far more with the grid than it was told to."""
        # A battery that was lately running faster needs time to slow down.
        recent = self._recent_powers
        recent[command.mode.direction * (command.power or 0)] = now
        self._recent_powers = {
            w: at for w, at in recent.items() if now - at < _RAMP_SECONDS
        }
        asked = max(0, *(_sign(power) * watts for watts in self._recent_powers))
        if not self._is_excessive(command, power, asked):
            self._excess_since = None
        elif self._excess_since is None:
            self._excess_since = now

    def _is_excessive(self, command: Command, power: float, asked: float) -> bool:
        # Such a hold is a charge at 0 W, which some firmware takes for no limit.
        rests = command.mode is Mode.IDLE or (
            command.mode is Mode.HOLD and not self._driver.hold_takes_surplus
        )
        direction = command.mode.direction or -1
        if not (rests or command.power) or _sign(power) != direction:
            return False
        soc = self._number("battery_soc")
        if power < 0 and soc is not None and soc < (self._number("min_soc") or 0):
            # The inverter charges a battery that is this low, whatever it is told.
            return False
        # An unconfirmed command may set the AC side, so that the sun adds to it.
        sun = 0 if self._driver.confirmed else self._number("pv_power") or 0
        excess = abs(power) - FAR_TOO_MUCH * asked - sun
        traded = -_sign(power) * (self._number("grid_power") or 0)
        return min(excess, traded) > self._noise
