"""The forms of Configure but the prices. Each has what applies to this inverter."""

from collections.abc import Callable
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_SCAN_INTERVAL, CONF_TIMEOUT, PERCENTAGE, Platform
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import (
    CONF_ACCESS,
    CONF_ALLOW_UNCONFIRMED,
    CONF_BATTERY_CAPACITY,
    CONF_RATED_POWER,
    CONF_REQUEST_GAP,
    CONF_SHARE_CONNECTION,
    DEFAULT_SCAN_INTERVAL,
)
from ..entry_data import setup_of, vendor_of, vendor_profile
from ..inverter.control.command import Mode
from ..inverter.model.controls import Access
from ..prices.states import HIGHEST_PRICE
from ..site import options as site
from . import ratings
from .forms import any_number, translated_choice, whole_number
from .option_form import Changes, OptionForm

_PEAK_MINUTES = ["15", "30", "60"]


class _MinutesSelector(SelectSelector):
    """Offers texts, as the frontend needs, and returns a number."""

    @override
    def __call__(self, data: Any) -> int:
        return int(super().__call__(str(data)))


class SettingsForms:
    """The forms of one inverter."""

    def __init__(self, entry: ConfigEntry, currency: str, *, can_share: bool) -> None:
        self._entry = entry
        self._currency = currency
        self._can_share = can_share
        self._vendor = vendor_of(entry)
        self._setup = setup_of(entry, {})
        self._driver = self._vendor.battery(self._setup)

    def by_step(self) -> dict[str, OptionForm]:
        """Return the forms that have a field, in the order of the menu."""
        builders: dict[str, Callable[[OptionForm], None]] = {
            "peak": self._peak,
            "optimizer": self._optimizer,
            "battery": self._battery,
            "house": self._house,
            "access": self._access,
            "readings": self._readings,
            "connection": self._connection,
        }
        forms = {step: OptionForm() for step in builders}
        for step, build in builders.items():
            build(forms[step])
        return {step: form for step, form in forms.items() if form.fields}

    def to_store(self, changes: Changes) -> Changes:
        """Leave out the values that must go on following something else."""
        # The make's own timing follows the connection. Sharing is stored only as on.
        unstored: Changes = self._usual_timing() | {CONF_SHARE_CONNECTION: False}
        if changes.get(site.CONF_MAX_IMPORT_POWER) is None:
            # So that the next limit is offered with it on, and is not given it unseen.
            had_limit = site.CONF_MAX_IMPORT_POWER in self._entry.options
            key = site.CONF_LIMIT_ALL_COMMANDS
            unstored[key] = changes.get(key) if had_limit else True
        return {
            key: None if key in unstored and unstored[key] == value else value
            for key, value in changes.items()
        }

    def _peak(self, form: OptionForm) -> None:
        if not self._driver:
            return
        unit = f"{self._currency}/kW"
        minutes = SelectSelectorConfig(
            options=_PEAK_MINUTES,
            translation_key="peak_minutes",
            mode=SelectSelectorMode.DROPDOWN,
        )
        form.add("peak_price", any_number(0, HIGHEST_PRICE, unit))
        form.add("peak_floor", any_number(0, 10_000, "kW"))
        form.add("peak_minutes", _MinutesSelector(minutes), _PEAK_MINUTES[0])

    def _optimizer(self, form: OptionForm) -> None:
        if not self._driver:
            return
        if Mode.DISCHARGE in self._driver.modes:
            form.add(site.CONF_ALLOW_BATTERY_EXPORT, BooleanSelector(), False)
            form.add(site.CONF_ALLOW_BUYING_TO_SELL, BooleanSelector(), True)
        if self._vendor.export_stop(self._setup):
            form.add(site.CONF_STOP_EXPORT, BooleanSelector(), False)
        wear = any_number(0, HIGHEST_PRICE, f"{self._currency}/kWh")
        form.add(site.CONF_WEAR_COST, wear, site.DEFAULT_WEAR_COST)

    def _battery(self, form: OptionForm) -> None:
        if not self._setup.identity.has_battery:
            return
        if not self._device_tells_capacity():
            form.add(CONF_BATTERY_CAPACITY, ratings.CAPACITY)
        self._add_rated_power(form)
        if self._driver:
            form.add(site.CONF_ROUND_TRIP, any_number(50, 100, PERCENTAGE))
            form.add("full_charge_days", whole_number(1, 365))

    def _house(self, form: OptionForm) -> None:
        if not self._driver:
            return
        # A limit that was stored before this choice existed binds only the optimizer.
        is_new = site.CONF_MAX_IMPORT_POWER not in self._entry.options
        energy = EntitySelectorConfig(
            domain=Platform.SENSOR, device_class=SensorDeviceClass.ENERGY
        )
        form.add(site.CONF_MAX_IMPORT_POWER, whole_number(100, 10_000_000, "W"))
        form.add(site.CONF_LIMIT_ALL_COMMANDS, BooleanSelector(), is_new)
        form.add(site.CONF_EXCLUDED_ENERGY, EntitySelector(energy))

    def _access(self, form: OptionForm) -> None:
        form.add(CONF_ACCESS, translated_choice(CONF_ACCESS, Access), Access.STANDARD)
        is_parallel = self._setup.identity.parallel_units > 1
        if self._driver and (is_parallel or not self._driver.confirmed):
            form.add(CONF_ALLOW_UNCONFIRMED, BooleanSelector(), False)

    def _readings(self, form: OptionForm) -> None:
        identity = self._setup.identity
        if not identity.has_battery:
            self._add_rated_power(form)
        for key in self._vendor.uncertain_signs(identity):
            form.add(f"invert_{key}", BooleanSelector(), False)
        for key, choices in self._vendor.choices(identity).items():
            selector = translated_choice(key, choices, SelectSelectorMode.DROPDOWN)
            form.add(key, selector, choices[0])

    def _connection(self, form: OptionForm) -> None:
        usual = self._usual_timing()
        form.add(CONF_SCAN_INTERVAL, whole_number(1, 300, "s"), DEFAULT_SCAN_INTERVAL)
        form.add(CONF_TIMEOUT, whole_number(1, 30, "s"), usual[CONF_TIMEOUT])
        form.add(CONF_REQUEST_GAP, whole_number(0, 5000, "ms"), usual[CONF_REQUEST_GAP])
        if self._can_share:
            form.add(CONF_SHARE_CONNECTION, BooleanSelector(), False)

    def _add_rated_power(self, form: OptionForm) -> None:
        if ratings.lacks_rated_power(self._vendor, self._setup):
            form.add(CONF_RATED_POWER, ratings.RATED_POWER)

    def _usual_timing(self) -> Changes:
        profile = vendor_profile(self._entry)
        return {
            CONF_TIMEOUT: round(profile.timeout),
            CONF_REQUEST_GAP: round(profile.request_gap * 1000),
        }

    def _device_tells_capacity(self) -> bool:
        entry = self._entry
        return (
            CONF_BATTERY_CAPACITY not in entry.options
            and entry.state is ConfigEntryState.LOADED
            and bool(entry.runtime_data.inverter.number("battery_capacity"))
        )
