# Names that any make may use. In a key, n, m and k stand for its numbers.
names:
  pv_power: Solar power
  load_power: House power
  ac_power: Inverter output
  grid_power: Grid power
  battery_power: Battery power
  battery_current: Battery current
  battery_soc: Battery level
  battery_voltage: Battery voltage
  grid_voltage: Grid voltage
  grid_frequency: Grid frequency
  inverter_temperature: Inverter temperature
  pv_energy: Solar energy
  load_energy: House energy
  grid_import_energy: Grid import
  grid_export_energy: Grid export
  battery_charge_energy: Battery charged
  battery_discharge_energy: Battery discharged
  pv_energy_today: Solar energy today
  load_energy_today: House energy today
  grid_import_energy_today: Grid import today
  grid_export_energy_today: Grid export today
  battery_charge_energy_today: Battery charged today
  battery_discharge_energy_today: Battery discharged today
  pv_energy_yesterday: Solar energy yesterday
  load_energy_yesterday: House energy yesterday
  grid_import_energy_yesterday: Grid import yesterday
  grid_export_energy_yesterday: Grid export yesterday
  battery_charge_energy_yesterday: Battery charged yesterday
  battery_discharge_energy_yesterday: Battery discharged yesterday
  pv_energy_this_month: Solar energy this month
  pv_energy_last_month: Solar energy last month
  pv_energy_this_year: Solar energy this year
  pv_energy_last_year: Solar energy last year
  status: Status
  active_faults: Active faults
  problem: Problem
  running: Running
  power_limit: Power limit
  export_limit: Export limit
  export_limit_enabled: Limit export
  clock: Clock
  clock_drift: Clock drift
  sync_clock: Set clock
  pvn_voltage: String {n} voltage
  pvn_current: String {n} current
  pvn_power: String {n} power
  reactive_power: Reactive power
  apparent_power: Apparent power
  ac_current: Inverter current
  ac_current_ln: Inverter current L{n}
  grid_voltage_ln: Grid voltage L{n}
  dc_bus_voltage: DC bus voltage
  backup_power: Backup power
  backup_voltage: Backup voltage
  backup_current: Backup current
  meter_voltage: Meter voltage
  meter_current: Meter current
  meter_power: Meter power
  meter_reactive_power: Meter reactive power
  meter_apparent_power: Meter apparent power
  meter_power_factor: Meter power factor
  meter_frequency: Meter frequency
  meter_voltage_ln: Meter voltage L{n}
  meter_current_ln: Meter current L{n}
  meter_power_ln: Meter power L{n}
  meter_reactive_power_ln: Meter reactive power L{n}
  meter_apparent_power_ln: Meter apparent power L{n}
  battery_soh: Battery health
  battery_temperature: Battery temperature
  bms_voltage: BMS voltage
  bms_current: BMS current
  bms_charge_current_limit: BMS charge limit
  bms_discharge_current_limit: BMS discharge limit
  min_soc: Minimum level
  max_soc: Maximum level
  max_charge_current: Max charge
  max_discharge_current: Max discharge
  grid_charging: Allow grid charging
  battery_float_voltage: Battery float voltage
  battery_charge_voltage: Battery charge voltage
  battery_undervoltage_limit: Battery undervoltage limit
  battery_overvoltage_limit: Battery overvoltage limit
  power_factor_setpoint: Power factor setpoint
  reactive_power_percent: Reactive power in percent
  start_delay: Start delay
  reconnect_delay: Reconnection delay
  protocol_version: Protocol version
  charge_slot_n_start: Charge slot {n} start
  charge_slot_n_end: Charge slot {n} end
  discharge_slot_n_start: Discharge slot {n} start
  discharge_slot_n_end: Discharge slot {n} end
  ac_voltage_ln: Inverter voltage L{n}
  ac_frequency: Inverter frequency
  power_factor: Power factor
  backup_frequency: Backup frequency
  meter_ct_ratio: Meter clamp ratio
  battery_capacity: Battery capacity
  battery_calibrating: Battery calibrating
  min_cell_voltage: Lowest cell voltage
  min_cell_voltage_pack: Pack with the lowest cell voltage
  min_cell_voltage_cell: Cell with the lowest voltage
  max_cell_voltage: Highest cell voltage
  max_cell_voltage_pack: Pack with the highest cell voltage
  max_cell_voltage_cell: Cell with the highest voltage
  min_cell_temperature: Lowest cell temperature
  min_cell_temperature_pack: Pack with the coldest cell
  max_cell_temperature: Highest cell temperature
  max_cell_temperature_pack: Pack with the warmest cell
  digital_input_n: Digital input {n}
  grid_charge_soc: Grid charge level
  battery_converter_temperature: Battery converter temperature
  positive_insulation: Positive pole insulation
  negative_insulation: Negative pole insulation
  generator_stop_soc: Generator stop level
  pv_start_voltage: Solar start voltage
  battery_terminal_voltage: Battery voltage at the inverter
  bms_charge_voltage_limit: BMS charge voltage limit
  bms_discharge_voltage_limit: BMS discharge voltage limit
  residual_current: Residual current
  insulation_resistance: Insulation resistance
  applied_power_limit: Applied power limit
  state_code: State code
  charge_slot_n_enabled: Charge slot {n}
  charge_slot_n_target_soc: Charge slot {n} target
  discharge_slot_n_enabled: Discharge slot {n}
  discharge_slot_n_target_soc: Discharge slot {n} target
states:
  any:
    none: None
  status:
    running: Running
    starting: Starting
    standby: Standby
    off_grid: Off-grid
    bypass: Bypass
    stopped: Stopped
    fault: Fault
    maintenance: Maintenance
    asleep: Asleep
entity:
  sensor:
    flash_writes:
      name: Flash memory writes
    active_faults:
      state_attributes:
        faults:
          name: Faults
        warnings:
          name: Warnings
