"""The everyday commands as entities, and the document's read-back registers."""

from collections.abc import Iterator
from dataclasses import replace

from ...control.session import Session
from ...model.codecs import Codec, Named, OnOff, u16, u32
from ...model.controls import Control, Press, Range, Toggle
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, input_at, setting
from . import protocol
from .command_table import THRESHOLDS, commands_of
from .families import ONE_PLAY, STORAGE, Family, Model
from .protocol import PERCENT, POWER_REFERENCE, RATIO, STRATEGIES, STRATEGY

_DETAIL = Show.DETAIL
_EXTRA = Show.EXTRA
_FIRST_RELAY = {Family.TL_M: 62, Family.OLD_1PLAY: 45}
_TL_M_BATTERY_STATUS = 26
# Key, kind, command, the codec of its read-back register, and how it is shown.
_NUMBERS: tuple[tuple[str, Kind, str, Codec | None, Show], ...] = (
    ("power_limit", Kind.PERCENT, "set_power_limit", PERCENT, _DETAIL),
    ("reactive_power_percent", Kind.PERCENT, "set_reactive_power", PERCENT, _EXTRA),
    ("tan_phi_setpoint", Kind.PLAIN, "set_tan_phi", RATIO, _EXTRA),
    ("power_factor_setpoint", Kind.POWER_FACTOR, "set_cos_phi", RATIO, _EXTRA),
    ("absorption_limit", Kind.PERCENT, "set_absorption_limit", None, _DETAIL),
    ("injection_limit", Kind.PERCENT, "set_injection_limit", None, _DETAIL),
    ("export_limit", Kind.POWER, "set_export_limit", None, _DETAIL),
    ("grid_charge_limit", Kind.POWER, "set_grid_charge_limit", u16(), _DETAIL),
    ("generator_stop_soc", Kind.PERCENT, "set_generator_stop_soc", u16(), _EXTRA),
    ("charge_current_limit", Kind.CURRENT, "set_charge_current_limit", None, _DETAIL),
    (
        "discharge_current_limit",
        Kind.CURRENT,
        "set_discharge_current_limit",
        None,
        _DETAIL,
    ),
    ("min_soc_setpoint", Kind.PERCENT, "set_min_soc", None, _DETAIL),
    ("max_soc_setpoint", Kind.PERCENT, "set_max_soc", None, _DETAIL),
    ("grid_charge_soc_setpoint", Kind.PERCENT, "set_grid_charge_soc", None, _EXTRA),
)
_BUTTONS = ("clear_reactive_targets", "start_fan_test")
_CONTROL_MODES = (
    "power_control",
    "battery_voltage_control",
    "voltage_source",
    "leaving_voltage_source",
    "black_start",
)
_CURVE_STATES = ("ready", "running", "finished", "failed", "not_ready")
# The last is not in the document, but in the TL M's own register list.
_CURVE_ERRORS = (
    "none",
    "stopped",
    "oscilloscope_running",
    "power_limited",
    "disconnected",
    "pv_voltage_low",
)


def control_points(model: Model) -> Iterator[Point]:
    """Declare the controls and the read-backs."""
    controls = _Controls(model)
    yield from controls.switches()
    yield from controls.modes()
    for point in (*controls.numbers(), *_read_backs(model)):
        if not model.measured and point.register and point.register.address <= 1008:
            # Such a unit has no other readings, so these also monitor the link.
            show = _DETAIL if point.show is _EXTRA else point.show
            yield replace(point, show=show, tier=Tier.LIVE)
        else:
            yield point


class _Controls:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._commands = commands_of(model)

    async def _send(self, session: Session, name: str, **values: object) -> None:
        command = self._commands[name]
        await command.send(session, self._model, command.check(values))

    def _with_value(self, name: str) -> Control:
        """Return a control that sends its value as the command's first."""
        command = self._commands[name]
        field, control = next(iter(command.fields.items()))
        return replace(
            control,
            access=command.access,
            write=lambda session, value: self._send(session, name, **{field: value}),
        )

    def _either(self, on: str, off: str) -> Toggle:
        return Toggle(
            write=lambda session, value: self._send(session, on if value else off)
        )

    def _button(self, name: str) -> Press:
        return Press(write=lambda session, _: self._send(session, name))

    def numbers(self) -> Iterator[Point]:
        for key, kind, name, codec, show in _NUMBERS:
            if name not in self._commands:
                continue
            control = self._with_value(name)
            address = self._commands[name].read_back
            if kind is Kind.PERCENT and isinstance(control, Range):
                control = replace(control, step=max(control.step, 0.1))
            elif kind is Kind.POWER and isinstance(control, Range):
                # The document allows a negative export limit, and does not explain it.
                control = replace(control, minimum=0)
            source = holding_at(address, codec) if address and codec else None
            yield setting(key, kind, source, control, show)

    def switches(self) -> Iterator[Point]:
        model = self._model
        running = None
        if model.reads_as(*ONE_PLAY):
            running = Derived(["inverter_state"], lambda state: state != "stopped")
        yield setting(
            "running", Kind.FLAG, running, self._either("start", "stop"), _DETAIL
        )
        if "enable_night_injection" in self._commands:
            night = self._either("enable_night_injection", "disable_night_injection")
            yield setting("night_injection", Kind.FLAG, None, night)
        if "set_relay" in self._commands:
            yield from map(self._relay, (1, 2))
        if model.reads_as(Family.TL_M) and model.has_battery:
            resting = Derived(["battery_status"], lambda s: s == "manual_standby")
            control = Toggle(write=self._set_standby)
            yield setting("battery_standby", Kind.FLAG, resting, control)
        for name in _BUTTONS:
            if name in self._commands:
                yield Point(name, Kind.PLAIN, None, control=self._button(name))

    def modes(self) -> Iterator[Point]:
        if "set_frequency_thresholds" in self._commands:
            thresholds = holding_at(1009, Named(dict(enumerate(THRESHOLDS))))
            control = self._with_value("set_frequency_thresholds")
            yield setting("frequency_thresholds", Kind.ENUM, thresholds, control)
        # The TL M numbers its own modes differently, so its strategy is only a code.
        if self._model.family is Family.OLD_1PLAY:
            control = self._with_value("set_strategy")
            strategy = holding_at(STRATEGY, Named(STRATEGIES))
            yield setting("strategy", Kind.ENUM, strategy, control, _DETAIL)
        else:
            yield setting(
                "strategy_code", Kind.PLAIN, holding_at(STRATEGY, u16()), None
            )

    def _relay(self, relay: int) -> Point:
        key = f"relay_{relay}"
        state = None
        if self._model.measured:
            state = input_at(_FIRST_RELAY[self._model.family] + relay - 1, OnOff())

        async def write(session: Session, closed: bool) -> None:
            await self._send(session, "set_relay", relay=relay, closed=closed)
            if state:
                await protocol.expect(
                    session, state.address, lambda: _reads(session, key, closed)
                )

        return Point(key, Kind.FLAG, state, control=Toggle(write=write))

    async def _set_standby(self, session: Session, wanted: bool) -> None:
        """Send the toggle only if a fresh read asks for it, and never twice."""

        async def has_state() -> bool:
            return await _reads(session, "battery_standby", wanted)

        if not await has_state():
            words = self._commands["toggle_standby"].words({})
            await protocol.send_and_check(
                session, words, _TL_M_BATTERY_STATUS, has_state, stored=False
            )


async def _reads(session: Session, key: str, value: bool) -> bool:
    return await session.get(key) == value


def _read_backs(model: Model) -> Iterator[Point]:
    rows: list[tuple[str, Kind, int, Codec]] = [
        ("control_mode", Kind.ENUM, 1011, Named(dict(enumerate(_CONTROL_MODES)))),
        ("ac_power_reference", Kind.POWER, 1012, u32()),
        ("frequency_reference", Kind.FREQUENCY, 1015, u16(0.01)),
        ("ac_voltage_reference", Kind.VOLTAGE, 1016, u16()),
    ]
    if model.family in STORAGE:
        # Positive discharges, as everywhere else here; the register has it reversed.
        setpoint = replace(PERCENT, whole=-100)
        rows += [
            ("battery_setpoint", Kind.PERCENT, POWER_REFERENCE, setpoint),
            ("battery_voltage_reference", Kind.VOLTAGE, 1014, u16()),
        ]
    if model.family is Family.TL_M:
        rows += [
            ("pv_curve_state", Kind.ENUM, 1017, Named(dict(enumerate(_CURVE_STATES)))),
            ("pv_curve_error", Kind.ENUM, 1018, Named(dict(enumerate(_CURVE_ERRORS)))),
            ("pv_curve_progress", Kind.PLAIN, 1019, u16()),
        ]
    for key, kind, address, codec in rows:
        tier = Tier.SLOW if key.startswith("pv_curve") else Tier.SETTING
        decimals = PERCENT.decimals if kind is Kind.PERCENT else None
        yield Point(key, kind, holding_at(address, codec), tier=tier, decimals=decimals)
