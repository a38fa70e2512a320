"""The commands that can be sent by name, each for the families that have it.

A storage unit's command 3 and the emergency charge are left out: they may not end.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...model.controls import Access, Ceiling, Choice, Floor, Range, Toggle
from . import preconditions
from .families import ALL, ONE_PLAY, SOLAR_ONLY, STORAGE, Family, Model
from .protocol import PERCENT, POWER_REFERENCE, RATIO, STRATEGIES, STRATEGY
from .storage import OLD_HIGHEST_POWER
from .tl_m import HIGHEST_EXPORT, HIGHEST_GRID_CHARGE
from .unit_command import UnitCommand

BATTERY_COMMANDS = 24
BATTERY_VALUES = 26
CURRENT_LIMITS = {"charge": 0, "discharge": 1}
# The document stops at 50 A, but a TL M can be configured higher.
TL_M_HIGHEST_CURRENT = 66
THRESHOLDS = ["permissive", "restrictive"]

_SHARE = Ceiling(0, 100, 0.001)
_SIGNED_SHARE = Range(-100, 100, 0.001)
_SOC_VALUES = {
    "max_soc": 4,
    "grid_charge_soc": 5,
    "min_soc": 6,
    "restart_soc": 7,
    "shutdown_soc": 8,
}
_SOC_CEILINGS = ("max_soc", "grid_charge_soc")
_GRID_SUPPORT_MODES = ["on_grid", "off_grid_both_outputs", "off_grid_loads_only"]
_SOURCES = {
    "absorption": (28, ["solar_and_grid", "grid_only"]),
    "injection": (29, ["battery_and_solar", "solar_only"]),
}

_setting = partial(UnitCommand, stored=True)


def commands_of(model: Model) -> dict[str, UnitCommand]:
    """Return the commands that this model has, by name."""
    commands = [*_running(), *_active(), *_reactive(), *_modes(), *_tests()]
    if model.has_battery or not model.measured:
        commands += [*_battery_limits(model), *_battery_care(model)]
    else:
        commands = [c for c in commands if c.name != "toggle_standby"]
    return {c.name: c for c in commands if model.family in c.families}


def _running() -> Iterator[UnitCommand]:
    yield UnitCommand("stop", 5, ALL, assumes=lambda: {"running": False})
    yield UnitCommand("start", 6, ALL, assumes=lambda: {"running": True})
    yield UnitCommand("toggle_standby", 7, STORAGE)
    yield UnitCommand("restart", 34, [Family.TL_M], access=Access.INSTALLER)
    for name, code, enabled in (("enable", 13, True), ("disable", 14, False)):
        yield _setting(
            f"{name}_night_injection",
            code,
            [Family.THREE_PLAY],
            assumes=partial(dict, night_injection=enabled),
        )


def _percent(percent: float) -> list[int]:
    return PERCENT.encode(percent)


def _ratio(**values: float) -> list[int]:
    return RATIO.encode(*values.values())


def _active() -> Iterator[UnitCommand]:
    yield _setting(
        "set_power_limit",
        3,
        SOLAR_ONLY,
        {"percent": _SHARE},
        _percent,
        read_back=POWER_REFERENCE,
        before=preconditions.has_no_battery,
    )
    yield _setting(
        "set_active_power",
        8,
        SOLAR_ONLY,
        {"percent": _SIGNED_SHARE},
        _percent,
        before=preconditions.has_no_battery,
    )
    yield _setting(
        "set_power_limit_and_reactive_power",
        17,
        [Family.THREE_PLAY],
        {"power_percent": _SHARE, "reactive_percent": _SIGNED_SHARE},
        lambda power_percent, reactive_percent: (
            _percent(power_percent) + _percent(reactive_percent)
        ),
        before=preconditions.has_no_battery,
    )
    yield _setting(
        "set_ramp",
        23,
        ALL,
        {"watts_per_second": Ceiling(0, 32767)},
        lambda watts_per_second: [round(watts_per_second)],
    )
    yield from map(_flow_limit, _SOURCES)


def _flow_limit(flow: str) -> UnitCommand:
    code, sources = _SOURCES[flow]
    return _setting(
        f"set_{flow}_limit",
        code,
        STORAGE,
        {"percent": _SHARE, "source": Choice(sources)},
        lambda percent, source: [*_percent(percent), sources.index(source)],
        defaults={"source": sources[0]},
        assumes=lambda percent, source: {f"{flow}_limit": percent},
    )


def _reactive() -> Iterator[UnitCommand]:
    target = partial(_setting, selects_mode=True)
    yield target(
        "set_tan_phi",
        1,
        ALL,
        {"tan_phi": Range(-0.75, 0.75, 0.001)},
        _ratio,
        read_back=1006,
    )
    yield target(
        "set_reactive_power",
        9,
        ALL,
        {"percent": _SIGNED_SHARE},
        _percent,
        read_back=1007,
    )
    yield target(
        "set_cos_phi",
        10,
        ALL,
        {"cos_phi": Range(-1, 1, 0.001)},
        _ratio,
        read_back=1008,
        before=preconditions.is_power_factor,
    )
    yield _setting("clear_reactive_targets", 11, ALL)


def _one_of(
    name: str, code: int, field: str, options: list[str], **more: Any
) -> UnitCommand:
    return _setting(
        name,
        code,
        more.pop("families", ONE_PLAY),
        {field: Choice(options)},
        lambda **values: [options.index(values[field])],
        access=Access.INSTALLER,
        **more,
    )


def _modes() -> Iterator[UnitCommand]:
    yield _one_of(
        "set_frequency_thresholds",
        12,
        "thresholds",
        THRESHOLDS,
        families=ALL - {Family.THREE_PLAY},
        read_back=1009,
    )
    yield _one_of("set_grid_support_mode", 15, "mode", _GRID_SUPPORT_MODES)
    strategies = list(STRATEGIES.values())
    yield _one_of("set_strategy", 25, "strategy", strategies, read_back=STRATEGY)
    yield UnitCommand(
        "set_relay",
        16,
        ONE_PLAY,
        {"relay": Choice(["1", "2"]), "closed": Toggle()},
        lambda relay, closed: [2 * (int(relay) - 1) + closed],
        assumes=lambda relay, closed: {f"relay_{relay}": closed},
        before=preconditions.relay_is_free,
    )


def _tests() -> Iterator[UnitCommand]:
    yield UnitCommand("start_autotest", 30, ONE_PLAY)
    yield UnitCommand("stop_autotest", 31, ONE_PLAY)
    yield UnitCommand("start_fan_test", 32, ONE_PLAY)
    for step, verb in enumerate(("start", "stop", "reset"), 1):
        yield UnitCommand(
            f"{verb}_pv_curve_test",
            36,
            [Family.TL_M],
            {"string": Choice(["1", "2"])},
            partial(lambda step, string: [step, int(string)], step),
            reported_in=range(1017, 1020),
        )


def _battery_value(
    key: str, selector: int, fields: Mapping[str, Range], shown_as: str = ""
) -> UnitCommand:
    """Declare one value of command 26."""
    (field,) = fields
    return _setting(
        f"set_{key}",
        BATTERY_VALUES,
        ONE_PLAY,
        fields,
        lambda **values: [selector, round(values[field])],
        assumes=lambda **values: {shown_as or key: values[field]},
    )


def _battery_limits(model: Model) -> Iterator[UnitCommand]:
    highest_current, highest_export, highest_charge = (
        (TL_M_HIGHEST_CURRENT, HIGHEST_EXPORT, HIGHEST_GRID_CHARGE)
        if model.family is Family.TL_M
        else (50, OLD_HIGHEST_POWER, OLD_HIGHEST_POWER)
    )
    amperes = Ceiling(0, highest_current)
    for direction, selector in CURRENT_LIMITS.items():
        limit = _battery_value(
            f"{direction}_current_limit", selector, {"current": amperes}
        )
        check = partial(preconditions.within_lead_acid_current, direction)
        # A BMS must send these every two seconds, so they cannot go to flash.
        yield replace(limit, stored=False, before=check)
    for key, selector in _SOC_VALUES.items():
        level = {"soc": (Ceiling if key in _SOC_CEILINGS else Floor)(0, 100)}
        command = _battery_value(key, selector, level, f"{key}_setpoint")
        yield replace(command, before=partial(preconditions.keeps_soc_order, key))
    yield _battery_value("export_limit", 10, {"power": Ceiling(-6000, highest_export)})
    for address, command in (
        (
            1020,
            _battery_value(
                "grid_charge_limit", 9, {"power": Ceiling(0, highest_charge)}
            ),
        ),
        (1021, _battery_value("generator_stop_soc", 16, {"soc": Range(0, 100)})),
    ):
        yield replace(command, read_back=address, assumes=None)


def _battery_care(model: Model) -> Iterator[UnitCommand]:
    for direction, selector, limit in (
        ("charge", 2, Ceiling(45, 450)),
        ("discharge", 11, Floor(40, 450)),
    ):
        volts = {"voltage": limit}
        command = _battery_value(f"{direction}_voltage", selector, volts)
        check = partial(preconditions.keeps_voltage_order, direction)
        yield replace(command, access=Access.INSTALLER, before=check)
    # The document has no command 24 for the TL M, but its own web page sends it.
    care = partial(
        UnitCommand, code=BATTERY_COMMANDS, families=ONE_PLAY, access=Access.INSTALLER
    )
    yield care("stop_equalization", data=lambda: [3])
    yield care(
        "start_equalization",
        fields={"lead_acid": Toggle()},
        data=lambda lead_acid: [4],
        defaults={"lead_acid": False},
        before=preconditions.is_lead_acid,
    )
