exceptions:
  unknown_command:
    message: "The model “{model}” has no command “{command}”. It has: {known}."
  value_missing:
    message: The command {command} needs the value {field}.
  command_not_taken:
    message: The inverter acknowledged the command, but register {address} does not show its effect. Its firmware may lack the command, or not allow it now.
  is_storage_unit:
    message: This inverter's registers are those of a battery inverter, where a power limit would charge the battery. Remove it, and add it again as a battery model.
  not_lead_acid:
    message: Equalization is only for lead-acid batteries, and this inverter is configured for another type.
  confirm_lead_acid:
    message: "Equalization is only for lead-acid batteries, and this model does not tell its battery type. If it is lead-acid, add the value lead_acid: true."
  relay_not_free:
    message: The inverter switches relay {relay} by a rule of its own. Set that digital output to be controlled by communication first.
  stand_alone:
    message: Battery commands need a strategy that uses the public grid. This inverter's is stand-alone or unknown.
  grid_charge_limit_is_zero:
    message: The inverter's limit for charging from the grid is 0, so the battery cannot be charged from the grid. Raise it in the inverter's settings, and check “Grid charge cap” and “Absorption limit”.
  export_limit_is_zero:
    message: The inverter's export or output limit is 0. A forced discharge would export when the load falls, so it is not possible.
  setpoint_keeps_lapsing:
    message: The inverter keeps dropping the battery setpoint, so the command was ended. Check its setting “Timeout for Grid Support”.
  current_limit_unreadable:
    message: The inverter's configured battery current is zero or cannot be read, so the command could not be undone later. It was not sent.
options:
  step:
    readings:
      data:
        grid_meter: Grid meter
      data_description:
        grid_meter: “Automatic” uses the external meter once one has been seen. If you have removed that meter, choose “The inverter's own meter”.
selector:
  grid_meter:
    options:
      auto: Automatic
      external: External meter
      internal: The inverter's own meter
names:
  absorption_limit: Absorption limit
  ac_power_reference: AC power reference
  ac_voltage_reference: AC voltage reference
  backup_configured: Backup function
  backup_output_live: Backup output on
  backup_reactive_power: Backup reactive power
  battery_setpoint: Battery setpoint
  battery_standby: Battery standby
  battery_status: Battery status
  battery_type_code: Battery type code
  battery_voltage_reference: Battery voltage reference
  bms_calibration_allowed: BMS calibration allowed
  bms_error_bits: BMS error code
  bms_fault_bits: BMS fault code
  bms_forces_charge: Charge forced by the BMS
  bms_protection_bits: BMS protection code
  bms_stops_charge: Charge stopped by the BMS
  bms_stops_discharge: Discharge stopped by the BMS
  bms_warning_bits: BMS warning code
  charge_current_limit: Set charge limit
  charge_limited_by: Charge limited by
  charge_priority: Battery charging priority
  charge_slot_n_days: Charge slot {n} days
  clear_reactive_targets: Clear reactive power setpoints
  configured_battery_export_limit: Configured battery export limit
  configured_export_limit: Configured export limit
  configured_grid_charge_limit: Configured grid charge limit
  connection_countdown: Time until grid connection
  control_mode: Control mode
  discharge_current_limit: Set discharge limit
  discharge_limited_by: Discharge limited by
  discharge_slot_n_days: Discharge slot {n} days
  discharge_slot_n_export: Discharge slot {n} export to the grid
  drm_input: DRM0 input
  ev_charger_power: Car charger power
  export_before_charging: Export before charging
  external_pv_power: Solar power of other inverters
  fan_test_done: Fan test done
  fan_test_running: Fan test running
  frequency_reference: Frequency reference
  frequency_thresholds: Frequency thresholds
  grid_charge_limit: Grid charge cap
  grid_charge_soc_setpoint: Grid charge level (commanded)
  grid_port_current: Grid port current
  grid_port_import: Grid port import power
  grid_port_power_factor: Grid port power factor
  grid_port_reactive_power: Grid port reactive power
  heat_sink_temperature: Heat sink temperature
  injection_limit: Output limit
  inverter_state: Inverter state
  low_level_forces_charge: Charge forced by a low battery
  max_soc_setpoint: Set max level
  min_soc_setpoint: Set min level
  night_injection: Reactive power at night
  operating_hours: Operating time
  operating_mode: Operating mode
  peak_shaving_configured: Peak shaving function
  phase_role: Phase
  power_reduction_code: Power reduction code
  power_reduction_reason: Power reduced by
  probe_temperature: Probe temperature
  pv_curve_error: PV curve test error
  pv_curve_progress: PV curve test progress
  pv_curve_state: PV curve test
  reactive_control_mode: Reactive power control mode
  reactive_control_code: Reactive power control code
  recovery_soc: Recovery level
  relay_n: Relay {n}
  restart_soc: Restart level
  shutdown_soc: Shutdown level
  start_fan_test: Test the fans
  stop_code_n: Last stop code {n}
  stop_reason: Stop reason
  strategy: Strategy
  strategy_code: Strategy code
  tan_phi_setpoint: Tan φ setpoint
states:
  battery_status:
    standby: Standby
    discharging: Discharging
    constant_current_charge: Charging, constant current
    constant_voltage_charge: Charging, constant voltage
    float_charge: Float charging
    equalizing: Equalizing
    bms_link_error: BMS link lost
    not_configured: Not configured
    calibration_charge: Calibrating, charging
    calibration_discharge: Calibrating, discharging
    manual_standby: Standby, set by hand
  charge_limited_by: &battery_limits
    none: Nothing
    heat_sink: Heat sink temperature
    temperature_probe: Probe temperature
    energy_saving: Energy saving
    configured_current: Configured current
    bms: BMS
    max_soc: Maximum level
    min_soc: Minimum level
    battery_power: Maximum battery power
    ev_charger: Car charger
    digital_input_2: Digital input 2
    digital_input_3: Digital input 3
    charge_schedule: Solar charge schedule
    energy_manager: Energy manager
    modbus_command: Modbus command
  discharge_limited_by: *battery_limits
  charge_slot_n_days: &days
    never: Never
    every_day: Every day
    weekdays: Weekdays
    weekend: Weekend
  discharge_slot_n_days: *days
  control_mode:
    power_control: Current source, power control
    battery_voltage_control: Current source, battery voltage control
    voltage_source: Voltage source
    leaving_voltage_source: Changing to current source
    black_start: Battery voltage control with black start
  frequency_thresholds:
    permissive: Permissive
    restrictive: Restrictive
  inverter_state:
    stopped: Stopped
    starting: Starting
    off_grid: Off-grid
    on_grid: On-grid
    on_grid_battery_standby: On-grid, battery in standby
    waiting_for_grid: Waiting for the grid
    bypass: Bypass
    emergency_charge_from_pv: Emergency charge from solar
    emergency_charge_from_grid: Emergency charge from the grid
    locked: Locked until reset
    error: Error
    off_grid_on_grid_terminals: Off-grid, feeding the grid terminals
  operating_mode:
    stand_alone: Stand-alone
    grid_support: Grid support
    backup: Backup
    self_consumption: Self-consumption
    ups: UPS
  strategy:
    stand_alone: Stand-alone
    grid_support: Grid support
    backup: Backup
    self_consumption: Self-consumption
  phase_role:
    single_phase: Single-phase
    phase_r: Phase R
    phase_s: Phase S
    phase_t: Phase T
  power_reduction_reason:
    none: Nothing
    communication: A command
    board_temperature: Board temperature
    heat_sink: Heat sink temperature
    grid_frequency: Grid frequency
    soft_start: Soft start
    configured_charge_power: Configured charge power
    configuration: Configuration
    mean_grid_voltage: Average grid voltage
    surplus_to_loads: Solar surplus to the loads
    grid_voltage: Grid voltage
    battery_power: Battery power limit
    grid_power: Grid power limit
    self_consumption: Self-consumption
    bus_voltage: High DC bus voltage
    ride_through: Fault ride-through
    ac_current: Rated AC current
    grid_consumption: Grid consumption protection
    surplus_to_grid: Solar surplus to the grid
  pv_curve_state:
    ready: Ready
    running: Running
    finished: Finished
    failed: Failed
    not_ready: Not ready
  pv_curve_error:
    stopped: Stopped by a command
    oscilloscope_running: Oscilloscope in use
    power_limited: Power is limited
    disconnected: Inverter disconnected
    pv_voltage_low: String voltage too low
  reactive_control_mode:
    configured_power_factor: Configured power factor
    commanded_reactive_power: Commanded reactive power
    commanded_power_factor: Commanded power factor
    reactive_power_by_voltage: Reactive power by voltage
    power_factor_by_power: Power factor by power
  stop_reason:
    battery_low: Battery low
    battery_overvoltage: Battery voltage too high
    bms_link: BMS link lost
    digital_input: Digital input
    grid_out_of_range: Grid voltage or frequency
    dc_overvoltage: DC bus or string voltage too high
    inverter_stage: Inverter stage fault
    dc_converter: DC converter fault
    battery_overcurrent: Battery current too high
    manual: Stopped by hand
    battery_overdischarge: Battery over-discharged
    backup_overload: Backup output overload
    backup_short_circuit: Backup output short circuit
    pv_power_low: Too little sun
    relay_test: Relay test
    too_cold: Inverter too cold
    too_hot: Inverter too hot
    residual_current_step: Residual current step
    residual_current: Residual current
    residual_current_peak: Residual current peak
    insulation: Insulation fault
    pv_overcurrent: String current too high
    converter_error: Converter error
    measurement_error: Measurement error
    configuration_change: Configuration changed
    ac_overcurrent: AC current too high
    wrong_battery_type: Wrong battery type
    ac_current_saturation: AC current saturation
    watchdog: Watchdog
    bms_alarm: BMS alarm
