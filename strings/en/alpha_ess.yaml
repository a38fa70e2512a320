options:
  step:
    readings:
      data:
        temperature_scale: Scale of the inverter temperature
        inverter_power_scale: Scale of the inverter and backup power
        meter_current_scale: Scale of the meter currents
        soc_setting_scale: Scale of the battery level settings
        battery_fault_table: Battery fault names
      data_description:
        temperature_scale: Choose 0.01 if the temperature shows ten times too high.
        inverter_power_scale: Choose 0.1 if the inverter output shows ten times too high.
        meter_current_scale: Choose a scale if the currents do not match power divided by voltage.
        soc_setting_scale: Choose 0.1 if the minimum battery level shows ten times what the app shows.
        battery_fault_table: The fault bits mean different things on each EMS generation, and no register tells which this is.
exceptions:
  soc_scale_unclear:
    message: This inverter may count its battery levels in steps of 1 % or of 0.1 %, and its present settings fit both, so nothing was written. Compare the minimum battery level with the Alpha-ESS app, then set “Scale of the battery level settings” (soc_setting_scale) in the integration's options.
selector:
  temperature_scale:
    options:
      auto: &auto Work it out from the readings
      tenths: 0.1 °C
      hundredths: 0.01 °C
  inverter_power_scale:
    options:
      auto: *auto
      whole: 1 W
      tenths: 0.1 W
  meter_current_scale:
    options:
      auto: *auto
      whole: 1 A
      tenths: 0.1 A
      hundredths: 0.01 A
      thousandths: 0.001 A
  soc_setting_scale:
    options:
      auto: *auto
      whole: 1 %
      tenths: 0.1 %
  battery_fault_table:
    options:
      both: Show both meanings
      ems_2: EMS 2.5
      ems_3: EMS 3.5 or 3.6
names:
  ac_power_ln: Inverter output L{n}
  backup_voltage_ln: Backup voltage L{n}
  backup_current_ln: Backup current L{n}
  backup_power_ln: Backup power L{n}
  work_mode_code: Work mode code
  master_firmware: Master firmware
  slave_firmware: Slave firmware
  arm_firmware: ARM firmware
  grid_import_energy_ln: Grid import L{n}
  grid_export_energy_ln: Grid export L{n}
  meter_power_factor_ln: Meter power factor L{n}
  meter_ct_enabled: Meter current clamp
  pv_meter_power: Solar meter power
  pv_meter_energy: Solar meter energy
  pv_meter_reactive_power: Solar meter reactive power
  pv_meter_apparent_power: Solar meter apparent power
  pv_meter_power_factor: Solar meter power factor
  pv_meter_frequency: Solar meter frequency
  pv_meter_voltage_ln: Solar meter voltage L{n}
  pv_meter_current_ln: Solar meter current L{n}
  pv_meter_power_ln: Solar meter power L{n}
  pv_meter_reactive_power_ln: Solar meter reactive power L{n}
  pv_meter_apparent_power_ln: Solar meter apparent power L{n}
  pv_meter_power_factor_ln: Solar meter power factor L{n}
  pv_meter_ct_enabled: Solar meter current clamp
  pv_meter_ct_ratio: Solar meter clamp ratio
  string_energy: Solar energy from the strings
  system_pv_energy: Solar energy by the system's counter
  external_pv_energy: External solar energy by the system's counter
  battery_grid_charge_energy: Battery charged from the grid
  battery_modules: Battery modules
  battery_module_type: Battery module type
  battery_relays: Battery relays
  battery_time_remaining: Battery time remaining
  battery_switch_closed: Battery switch closed
  battery_cutoff_code: Battery cut-off code
  battery_ready: Battery-ready mode
  min_cell_temperature_cell: Coldest cell
  max_cell_temperature_cell: Warmest cell
  bms_charge_permission: BMS charge permission
  bms_discharge_permission: BMS discharge permission
  bms_charge_power_limit: BMS charge power limit
  bms_discharge_power_limit: BMS discharge power limit
  bmu_firmware: BMU firmware
  lmu_firmware: LMU firmware
  iso_firmware: ISO board firmware
  usable_charge_soc: Usable charge level
  usable_discharge_soc: Usable discharge level
  remaining_charge_soc: Remaining charge level
  remaining_discharge_soc: Remaining discharge level
  inverter_battery_current: Battery current at the inverter
  inverter_battery_power: Battery power at the inverter
  export_limit_percent: Export limit (%)
  digital_output_n: Digital output {n}
  string_pv_size: Installed solar power on the strings
  external_pv_size: Installed solar power on the external inverter
  pv_coupling: Solar coupling
  power_sensing: Power measured by
  unbalanced_output: Unbalanced output
  charge_slots_enabled: Use charge slots
  discharge_slots_enabled: Use discharge slots
  dispatch_active: Dispatch active
  dispatch_power: Dispatch power
  dispatch_reactive_power: Dispatch reactive power
  dispatch_mode: Dispatch mode
  dispatch_target_soc: Dispatch target level
  dispatch_duration: Dispatch duration
states:
  bms_charge_permission:
    blocked: Blocked
    allowed: Allowed
    requested: Requested
  bms_discharge_permission:
    blocked: Blocked
    allowed: Allowed
  battery_relays:
    open: Both open
    discharge_only: Discharge relay closed
    charge_only: Charge relay closed
    closed: Both closed
  battery_module_type:
    m4860: M4860
    m48100: M48100
    48112_p: 48112-P
    smile5_bat: SMILE5-BAT
    m4856_p: M4856-P
    bat_10_3p: BAT-10.3P
    bat_10_1p: BAT-10.1P
    bat_5_8p: BAT-5.8P
    bat5_jp: BAT5-JP
    bat_13_7p: BAT-13.7P
    bat_8_2pha: BAT-8.2PHA
  pv_coupling:
    ac: AC
    dc: DC
    hybrid: AC and DC
  power_sensing:
    clamps: Clamps for grid and solar
    grid_clamp: Grid clamp, solar meter
    pv_clamp: Grid meter, solar clamp
    meters: Meters for grid and solar
  dispatch_mode:
    pv_charging_only: Charge from solar only
    battery_power: Fixed battery power
    load_following: Follow the load
    maximum_output: Maximum output
    self_use: Self-use
    maximum_charging: Maximum charging
    maximum_grid_charging: Maximum grid charging
    eco: Eco
    frequency_response: Frequency response
    pv_power: Fixed solar power
    no_charging: No charging
