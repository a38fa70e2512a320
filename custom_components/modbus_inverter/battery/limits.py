"""What a battery can do: the one description for commands and strategies."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
import math

from ..const import CONF_ALLOW_UNCONFIRMED, CONF_BATTERY_CAPACITY
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Mode
from ..inverter.control.export_stop import StoredStop
from ..inverter.control.session import Session
from ..inverter.device import Inverter
from ..inverter.errors import InvalidRequestError, RefusedError
from ..inverter.model.controls import Access
from .bms_block import BMS_BLOCK, BmsBlock
from .request import Request

_GRID_CHARGE_LIMITS = ("grid_charge_limit", "configured_grid_charge_limit")
# An Ingeteam is sent these limits beside the configured ones, and cannot show them.
_SENT_SETTINGS = {
    "min_soc": "min_soc_setpoint",
    "max_soc": "max_soc_setpoint",
    "max_charge_current": "charge_current_limit",
    "max_discharge_current": "discharge_current_limit",
}
SETTING_KEYS = (
    "battery_capacity",
    "min_soc",
    "max_soc",
    "soc_floor",
    "max_charge_current",
    "max_discharge_current",
    "power_limit",
    "power_limit_enabled",
    *_GRID_CHARGE_LIMITS,
    *_SENT_SETTINGS.values(),
    BMS_BLOCK,
)
"""The settings behind a description. A change of one calls for a new plan."""
READING_KEYS = (
    "battery_soc",
    "battery_voltage",
    "battery_count",
    "bms_charge_current_limit",
    "bms_discharge_current_limit",
)
"""The readings behind a description."""
_USUAL_RESERVE = 10
# Within so many points of full or empty, a BMS lowers its limit for the moment only.
_TAPER = 10

type _NumberOf = Callable[[str], float | None]


@dataclass(frozen=True, kw_only=True)
class BatteryDescription:
    """The battery at one moment. Powers are in W, and infinite if nothing is known."""

    soc: float | None
    capacity: float | None
    """In kWh."""
    reserve: float
    max_soc: float
    """The level at which the inverter stops charging."""
    max_charge: float
    max_grid_charge: float
    max_discharge: float
    ac_limit: float


class BatteryLimits:
    """The modes and powers that the model, its settings and its BMS allow."""

    def __init__(
        self, inverter: Inverter, driver: BatteryDriver, bms_block: BmsBlock
    ) -> None:
        self.failed_modes: frozenset[Mode] = frozenset()
        """The modes that this inverter was seen not to follow."""
        self.lease_failed = False
        """A lease that was no longer renewed was seen not to lapse."""
        self.falls_back_to_flash = False
        """Its commands should expire, but it took one only as a stored setting."""
        self.export_stop = inverter.vendor.export_stop(inverter.setup)
        """How its export can be stopped, if it can."""
        self._inverter = inverter
        self._driver = driver
        self._bms_block = bms_block
        self._bms_amperes: dict[Mode, float] = {}

    @property
    def usable_modes(self) -> frozenset[Mode]:
        """The modes that a strategy may count on. An action may ask for any."""
        return frozenset(self._driver.modes) - self.failed_modes

    @property
    def may_hold_unasked(self) -> bool:
        """Whether a strategy may hold the battery without being told to."""
        return self._driver.holds_by_default and Mode.HOLD in self.usable_modes

    @property
    def may_stop_export(self) -> bool:
        """Whether a strategy may count on a stop of export."""
        try:
            self.check_allowed(Mode.STOP_EXPORT)
        except InvalidRequestError:
            return False
        return Mode.STOP_EXPORT not in self.failed_modes

    @property
    def commands_expire(self) -> bool:
        """Whether a command would lapse if Home Assistant stopped."""
        doubted = self.falls_back_to_flash or self.lease_failed
        return self._driver.has_lease and not doubted

    @property
    def writes_flash(self) -> bool:
        """Whether each change of the command writes to flash."""
        return self._driver.always_costs_flash or self.falls_back_to_flash

    def check_allowed(self, mode: Mode | None = None) -> None:
        """Raise, with the reason, unless commands are allowed, and this mode too."""
        self._inverter.require(Access.STANDARD)
        setup = self._inverter.setup
        model = setup.identity.model
        if mode is Mode.STOP_EXPORT:
            self._check_export_stop()
        elif mode and mode not in self._driver.modes:
            raise InvalidRequestError("mode_not_supported", model=model, mode=mode)
        if not self._driver.confirmed and not setup.options.get(CONF_ALLOW_UNCONFIRMED):
            raise InvalidRequestError("unconfirmed_control", model=model)

    def as_sendable(self, request: Request) -> Request:
        """Return the request with a power that this model can take, or raise."""
        model = self._inverter.setup.identity.model
        if request.command.power == 0:
            if not self._driver.sets_power:
                raise InvalidRequestError("no_setpoint", model=model)
            # To some firmware a power of zero means no limit.
            request = request.with_mode(Mode.IDLE)
        elif not self._driver.sets_power:
            request = replace(request, command=replace(request.command, power=None))
        self.check_allowed(request.command.mode)
        if request.then_hold and Mode.HOLD not in self._driver.modes:
            raise InvalidRequestError("no_hold", model=model)
        return request

    async def async_highest_command(self, session: Session, mode: Mode) -> float:
        """Return the most that is ever sent: the rating, or else the BMS limit."""
        inverter = self._inverter
        if rating := inverter.setup.commanded_rating:
            return rating
        amperes = await async_number(inverter, session, f"bms_{mode}_current_limit")
        volts = await async_number(inverter, session, "battery_voltage")
        # A BMS reports 0 A for a moment, or when full. That is no lasting limit.
        return amperes * volts if amperes and volts else inverter.vendor.peak_power

    async def async_describe(self, *, as_usual: bool = False) -> BatteryDescription:
        """Describe the battery, reading what is not polled. Raise if that fails.

        `as_usual` leaves out a BMS that allows nothing at present.
        """
        inverter = self._inverter
        keys = (*SETTING_KEYS, *READING_KEYS)
        numbers = {key: inverter.number(key) for key in keys}
        if unpolled := [
            key
            for key in keys
            if key in inverter.points
            and inverter.points[key].source
            and key not in inverter.values
            and not inverter.is_refused(inverter.points[key])
        ]:
            async with inverter.session(Access.READ_ONLY) as session:
                for key in unpolled:
                    numbers[key] = await async_number(inverter, session, key)
        return self._describe(numbers.get, () if as_usual else self._bms_block.modes)

    def describe(self) -> BatteryDescription:
        """Describe the battery. The caller keeps the keys above polled."""
        return self._describe(self._inverter.number, self._bms_block.modes)

    def _check_export_stop(self) -> None:
        method = self.export_stop
        if method is None:
            model = self._inverter.setup.identity.model
            raise InvalidRequestError("no_export_stop", model=model)
        if isinstance(method, StoredStop):
            self._inverter.require(method.access)
        elif method.switches_panels_off and self.lease_failed:
            raise InvalidRequestError("panels_would_stay_off")

    def _strictest(self, reading: _NumberOf, key: str) -> float | None:
        """Return a reading, or the limit that was sent for it if that is stricter."""
        sent = self._inverter.remembered(_SENT_SETTINGS.get(key, ""))
        known = [value for value in (reading(key), sent) if value is not None]
        return (max if key == "min_soc" else min)(known, default=None)

    def _describe(
        self, reading: _NumberOf, blocked: Collection[Mode]
    ) -> BatteryDescription:
        number = partial(self._strictest, reading)
        soc = number("battery_soc")
        floors = [v for v in map(number, ("min_soc", "soc_floor")) if v is not None]
        reserve = max(floors, default=_USUAL_RESERVE)
        is_nearly_full = soc is None or soc >= 100 - _TAPER
        is_nearly_empty = soc is None or soc <= reserve + _TAPER
        max_charge = self._highest_power(number, Mode.CHARGE, tapers=is_nearly_full)
        max_discharge = self._highest_power(
            number, Mode.DISCHARGE, tapers=is_nearly_empty
        )
        if Mode.CHARGE in blocked and not is_nearly_full:
            max_charge = 0
        if Mode.DISCHARGE in blocked and not is_nearly_empty:
            max_discharge = 0
        from_grid = [v for v in map(number, _GRID_CHARGE_LIMITS) if v is not None]
        stated_capacity = self._inverter.setup.options.get(CONF_BATTERY_CAPACITY)
        return BatteryDescription(
            soc=soc,
            capacity=stated_capacity or number("battery_capacity") or None,
            reserve=reserve,
            max_soc=max(number("max_soc") or 100, reserve),
            max_charge=max_charge,
            max_grid_charge=max(min([max_charge, *from_grid]), 0),
            max_discharge=max_discharge,
            ac_limit=self._ac_limit(number),
        )

    def _ac_limit(self, number: _NumberOf) -> float:
        inverter = self._inverter
        if not (rating := inverter.setup.system_rating):
            return math.inf
        percent = number("power_limit")
        if percent is None or inverter.values.get("power_limit_enabled") is False:
            percent = 100
        return rating * min(percent, 100) / 100

    def _highest_power(self, number: _NumberOf, mode: Mode, *, tapers: bool) -> float:
        """Return what the rating, the owner's current limit and the BMS allow."""
        bms = number(f"bms_{mode}_current_limit")
        if bms and not tapers:
            self._bms_amperes[mode] = bms
        # A BMS says 0 A for a moment, or when full. That is no lasting limit.
        lasting = max(bms or 0, self._bms_amperes.get(mode, 0)) or None
        setup = self._inverter.setup
        limits = [setup.commanded_rating or math.inf]
        # The current limits apply to each battery port of each unit.
        ports = (number("battery_count") or 1) * setup.identity.parallel_units
        if volts := (number("battery_voltage") or 0) * ports:
            currents = (lasting, number(f"max_{mode}_current"))
            limits += [volts * amperes for amperes in currents if amperes is not None]
        return min(limits)


async def async_number(inverter: Inverter, session: Session, key: str) -> float | None:
    """Return a reading. One that no entity keeps polled is read now."""
    if key in inverter.points and key not in inverter.values:
        with suppress(RefusedError):
            value = await session.get(key)
            return value if isinstance(value, int | float) else None
    return inverter.number(key)
