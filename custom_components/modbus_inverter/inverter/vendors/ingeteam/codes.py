"""The storage models' states and faults, as the units' own register lists name them."""

from ...model.codecs import FaultBits
from ...model.values import Status


def _numbered(*names: str) -> dict[int, str]:
    return dict(enumerate(names))


STATUS_OF = {
    "stopped": Status.STOPPED,
    "starting": Status.STARTING,
    "off_grid": Status.OFF_GRID,
    "on_grid": Status.RUNNING,
    "on_grid_battery_standby": Status.RUNNING,
    "waiting_for_grid": Status.STANDBY,
    "bypass": Status.BYPASS,
    "emergency_charge_from_pv": Status.RUNNING,
    "emergency_charge_from_grid": Status.RUNNING,
    "locked": Status.FAULT,
    "error": Status.FAULT,
    "off_grid_on_grid_terminals": Status.OFF_GRID,
}
TL_M_STATES = _numbered(*STATUS_OF)
OLD_STATES = {
    0: "stopped",
    2: "off_grid",
    11: "on_grid",
    15: "on_grid_battery_standby",
    18: "waiting_for_grid",
    32: "emergency_charge_from_pv",
    43: "emergency_charge_from_grid",
    64: "bypass",
}
BATTERY_STATES = _numbered(
    "standby",
    "discharging",
    "constant_current_charge",
    "constant_voltage_charge",
    "float_charge",
    "equalizing",
    "bms_link_error",
    "not_configured",
    "calibration_charge",
    "calibration_discharge",
    "manual_standby",
)
# The vendor's PDF has other meanings for 3 and 9; these are the firmware's own.
BATTERY_LIMITS = _numbered(
    "none",
    "heat_sink",
    "temperature_probe",
    "energy_saving",
    "configured_current",
    "bms",
    "max_soc",
    "min_soc",
    "battery_power",
    "ev_charger",
    "digital_input_2",
    "digital_input_3",
    "charge_schedule",
    "energy_manager",
    "modbus_command",
)
REDUCTION_REASONS = _numbered(
    "none",
    "communication",
    "board_temperature",
    "heat_sink",
    "grid_frequency",
    "soft_start",
    "configured_charge_power",
    "surplus_to_loads",
    "grid_voltage",
    "battery_power",
    "grid_power",
    "self_consumption",
    "bus_voltage",
    "ride_through",
    "ac_current",
    "grid_consumption",
    "surplus_to_grid",
)
OLD_REDUCTION_REASONS = REDUCTION_REASONS | {
    6: "configuration",
    7: "self_consumption",
    11: "mean_grid_voltage",
}
REACTIVE_MODES = _numbered(
    "configured_power_factor",
    "commanded_reactive_power",
    "commanded_power_factor",
    "reactive_power_by_voltage",
    "power_factor_by_power",
)
STOP_REASONS = _numbered(
    "none",
    "battery_low",
    "battery_overvoltage",
    "bms_link",
    "digital_input",
    "grid_out_of_range",
    "dc_overvoltage",
    "inverter_stage",
    "dc_converter",
    "battery_overcurrent",
    "manual",
    "battery_overdischarge",
    "backup_overload",
    "backup_short_circuit",
    "pv_power_low",
    "relay_test",
    "too_cold",
    "too_hot",
    "residual_current_step",
    "residual_current",
    "residual_current_peak",
    "insulation",
    "pv_overcurrent",
    "converter_error",
    "measurement_error",
    "configuration_change",
    "ac_overcurrent",
    "wrong_battery_type",
    "ac_current_saturation",
    "watchdog",
    "bms_alarm",
)

BMS_ALARMS = FaultBits(
    "BMS alarms",
    _numbered(
        "BMS: charge current too high",
        "BMS: voltage too high",
        "BMS: voltage too low",
        "BMS: too hot",
        "BMS: too cold",
        "BMS: internal fault",
        "BMS: cells out of balance",
        "BMS: discharge current too high",
        "BMS: system error",
    ),
)

_ALARMS = {
    0: "Battery voltage out of range",
    1: "Grid frequency out of range",
    2: "Grid voltage out of range",
    3: "Inverter stage overcurrent or fault",
    4: "Battery converter overcurrent or fault",
    5: "Insulation fault",
    7: "Inverter temperature out of range",
    8: "DC bus overvoltage",
    11: "Hardware fault",
    12: "Converter error",
    14: "Battery temperature out of range",
    16: "Backup output overload",
    17: "Backup output short circuit",
    18: "Temperature probe fault",
    19: "BMS link lost",
    20: "Invalid serial number",
    21: "Grid voltage transient",
    22: "Wrong battery type",
    23: "BMS alarm",
}
_RECONFIGURED = {9: "Configuration changed"}
# The "stopped" bit is no fault: the owner may have stopped the unit.
_STOPPED = (10,)
TL_M_ALARMS = FaultBits(
    "alarms",
    _ALARMS
    | {
        6: "Wiring error",
        13: "Grid frequency transient",
        15: "Battery overload",
        24: "String 1 overcurrent",
        25: "String 2 overcurrent",
        27: "AC current saturation",
    },
    _RECONFIGURED | {26: "Battery empty"},
    _STOPPED,
    size=2,
)
OLD_ALARMS = FaultBits(
    "alarms",
    _ALARMS
    | {
        6: "Three-phase synchronisation lost",
        13: "Grid overload",
        15: "Grid frequency transient",
        24: "String overcurrent",
    },
    _RECONFIGURED | {25: "Battery empty"},
    _STOPPED,
    size=2,
)

METER_LOST_BIT = 15
_CODE_1_FAULTS = {
    1: "Grid current sensor out of range",
    2: "Insulation fault",
    5: "Battery current sensor out of range",
    6: "DC offset compensation failed",
    7: "Grid voltage sensor out of range",
    8: "Mean residual current out of range",
    9: "Peak residual current out of range",
    10: "Residual current too high",
    11: "Residual current step",
    12: "Residual current peak",
}
_FANS = {3: "Internal fan fault", 4: "External fan fault"}
# A stop from the display or by a command is no fault.
_STOPPED_BY_USER = (13,)
_CODE_2_FAULTS = {
    3: "Grid frequency out of range",
    5: "Relay test failed",
    6: "Grid voltage out of range",
    7: "Battery voltage too low",
    8: "Battery voltage too high",
    9: "BMS link lost",
    14: "Residual current self-test failed",
}
_CODE_2_WARNINGS = {
    0: "High temperature",
    4: "DC offset",
    15: "Stopped by a digital input",
}
OLD_CODE_1 = FaultBits(
    "code 1",
    _CODE_1_FAULTS | {5: "Boost current sensor out of range"},
    _FANS,
    _STOPPED_BY_USER,
)
OLD_CODE_2 = FaultBits(
    "code 2",
    _CODE_2_FAULTS | {1: "Three-phase synchronisation lost", 13: "BMS alarm"},
    _CODE_2_WARNINGS
    | {11: "Wrong phase sequence", 12: "External grid contactor fault"},
)
OLD_CODE_3 = FaultBits(
    "code 3",
    {0: "Temperature probe fault", 1: "Battery too hot"},
    {
        2: "Battery converter cannot run",
        3: "Grid synchronisation failed",
        4: "Grid transient",
        5: "CAN bus error",
        6: "Battery empty",
        13: "Grid voltage transient",
        14: "Grid frequency transient",
    },
)
TL_M_CODE_1 = FaultBits(
    "code 1",
    _CODE_1_FAULTS,
    _FANS
    | {
        0: "PV meter link lost",
        14: "EV charger link lost",
        METER_LOST_BIT: "Grid meter link lost",
    },
    _STOPPED_BY_USER,
)
TL_M_CODE_2 = FaultBits(
    "code 2",
    _CODE_2_FAULTS
    | {
        1: "Foreign voltage on the backup output",
        10: "Backup output overload, off-grid",
        11: "Backup output undervoltage, off-grid",
        12: "Backup output overload, on-grid",
    },
    _CODE_2_WARNINGS | {13: "Communication settings reset"},
    # Too little sun to start, as on every night.
    ignored=(2,),
)
GENERATOR_WARNINGS = 0b111 << 10
TL_M_CODE_3 = FaultBits(
    "code 3",
    warnings={
        # Bits 0, 1 and 9 are set only by older firmware.
        0: "Temperature probe fault",
        1: "Battery hot",
        2: "Battery converter cannot run",
        3: "Grid synchronisation failed",
        4: "Grid transient",
        5: "String 1 converter cannot run",
        6: "AC current saturation",
        7: "String 2 converter cannot run",
        8: "Clock not synchronised",
        9: "Clock battery flat",
        10: "Power fed into the generator",
        11: "Generator voltage out of range",
        12: "Generator frequency out of range",
        13: "Grid voltage transient",
        14: "Grid frequency transient",
    },
)
