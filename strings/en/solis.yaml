exceptions:
  reserve_excludes_peak_shaving:
    message: The battery reserve cannot be on in peak shaving mode. Choose another “Inverter program” first.
  reserve_is_off:
    message: The inverter did not keep the reserve level. Some keep it only while the battery reserve is on, so turn that on first.
  trip_steps_unknown:
    message: The grid protection settings are not written, because their present values do not fit the steps that this firmware was expected to use.
  storage_mode_is_off_grid:
    message: The inverter is in off-grid mode. That mode cannot be chosen from Home Assistant, so there would be no way back. Change the mode on the inverter itself.
  trip_delay_step_unknown:
    message: The frequency trip delay is not written. Some US grid standards count it in steps that are twice as long, and this inverter's standard is not known. Set it on the inverter itself.
names:
  battery_n_soc: Battery {n} level
  battery_n_power: Battery {n} power
  battery_n_current: Battery {n} current
  battery_n_voltage: Battery {n} voltage
  external_pv_steps: External solar power in register steps
  grid_port_power: Grid port power
  grid_side_load_power: House power without backup
  dc_bus_half_voltage: DC bus half voltage
  llc_bus_voltage: Battery converter voltage
  battery_probe_temperature: Battery probe temperature
  meter_position: Meter position
  meter_throughput_energy: Meter import plus export
  inverter_grid_import_energy: Grid import by the inverter's counter
  inverter_grid_export_energy: Grid export by the inverter's counter
  grid_response_mode: Grid response mode
  grid_standard_code: Grid standard code
  applied_power_setpoint: Applied power setpoint
  applied_reactive_setpoint: Applied reactive power setpoint
  applied_power_factor: Applied power factor
  applied_reactive_limit: Applied reactive power in percent
  rated_ac_current: Rated AC current
  rated_battery_current: Rated battery current
  dsp_minor_version: DSP minor version
  display_minor_version: Display minor version
  active_mode_bits: Active mode code
  storage_control_bits: Storage control code
  energy_cleared: Energy counters cleared
  state_subcode: State sub-code
  working_bits: Working status code
  limited_by: Output limited by
  power_limit_enabled: Limit power
  export_limit_steps: Export limit in register steps
  backup_output: Backup output
  storage_mode: Inverter program
  battery_reserve: Battery reserve
  battery_wake_up: Battery wake-up
  reserve_soc: Reserve level
  emergency_charge_soc: Emergency charge level
  peak_shaving_soc: Peak shaving level
  peak_shaving_power: Peak shaving import limit
  fixed_power_factor: Fixed power factor
  calibrate_pv_total: Calibrate solar energy
  calibrate_pv_this_month: Calibrate solar energy this month
  calibrate_pv_last_month: Calibrate solar energy last month
  calibrate_pv_today: Calibrate solar energy today
  calibrate_pv_yesterday: Calibrate solar energy yesterday
  calibrate_pv_this_year: Calibrate solar energy this year
  calibrate_pv_last_year: Calibrate solar energy last year
  backup_voltage_setpoint: Backup voltage setpoint
  backup_frequency_setpoint: Backup frequency setpoint
  backup_overload_sag: Lower backup voltage on overload
  overvoltage_trip_n: Overvoltage trip {n}
  overvoltage_trip_n_delay: Overvoltage trip {n} delay
  undervoltage_trip_n: Undervoltage trip {n}
  undervoltage_trip_n_delay: Undervoltage trip {n} delay
  overfrequency_trip_n: Overfrequency trip {n}
  overfrequency_trip_n_delay: Overfrequency trip {n} delay
  underfrequency_trip_n: Underfrequency trip {n}
  underfrequency_trip_n_delay: Underfrequency trip {n} delay
  timed_slots: Use time slots
  slot_charge_current: Charge slot current
  slot_discharge_current: Discharge slot current
  charge_slot_n_current: Charge slot {n} current
  discharge_slot_n_current: Discharge slot {n} current
states:
  storage_mode:
    self_use: Self-use
    feed_in_priority: Feed-in first
    peak_shaving: Peak shaving
    off_grid: Off-grid
  meter_position:
    house: House side
    grid: Grid side
  grid_response_mode:
    volt_watt: Volt-watt
    volt_var: Volt-var
    fixed_power_factor: Fixed power factor
    fixed_reactive_power: Fixed reactive power
    power_factor_by_power: Power factor by power
    rule_21_volt_watt: Rule 21 volt-watt
  limited_by:
    none: Nothing
    temperature: Temperature
    overfrequency: High grid frequency
    overvoltage: High grid voltage
    reactive_power: Reactive power
    underfrequency: Low grid frequency
    ramp: Ramp
    overload: Overload
    terminal_heat: Hot AC terminals
    drm: Grid operator (DRM)
    export_limit: Export limit
