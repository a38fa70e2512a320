exceptions:
  ems_in_control:
    message: The inverter's EMS control is on, so another controller sets its power. A forced charge or discharge would fight with it.
  power_factor_unset:
    message: This would put a power factor under 0.8 in force, which can drive a large reactive output. Raise the power factor, lower the reactive power target or choose another mode first.
  not_on_grid:
    message: The inverter is not running on the grid, so this battery command cannot start. Check its status.
  discharge_would_export:
    message: Export is forbidden on this inverter ({setting} is on), so a forced discharge is refused. Its power is a stored setting, and it would export when the load falls.
  discharge_below_min_soc:
    message: The battery kept discharging below its minimum level, so the command was ended.
  mode_cannot_be_restored:
    message: The present value of {setting} cannot be chosen here, so you could not go back to it. Change it on the inverter's display.
  no_fault_log:
    message: This inverter's fault log is in neither of the known layouts. Read the log on its display.
  fault_log_needs_installer:
    message: The readable fault log has no record. Newer firmware gives its records only after a write that selects them, which needs “Access” set to “Installer”.
  not_a_day:
    message: The value of {setting} must be a month and a day such as 06-30, not “{value}”.
  season_crosses_new_year:
    message: The season “{season}” ends before it starts. Split it in two at the new year.
  seasons_overlap:
    message: The seasons “{first}” and “{second}” overlap.
options:
  step:
    readings:
      data:
        pbd_on_dc_port: PBD solar charger on the DC side
      data_description:
        pbd_on_dc_port: Choose “Present” if the battery power includes the solar power, and “Absent” if it stays at zero.
selector:
  pbd_on_dc_port:
    options:
      auto: Detect it
      present: Present
      absent: Absent
names:
  # State
  active_mode: Active program
  converter_state: Converter state
  converter_state_bits: Converter state code
  stopped_by_hand: Stopped by hand
  self_test_time: Self-test time
  start_requested: Start requested
  parallel_group_code: Parallel group in use
  efficiency: Efficiency
  # AC side
  ac_voltage_ln_lm: Inverter voltage L{n}–L{m}
  ac_source: AC source
  ac_source_power: AC source power
  power_factor_sign_code: Power factor sign code
  inductor_current_ln: Inductor current L{n}
  grid_voltage_ln_lm: Grid voltage L{n}–L{m}
  grid_current_ln: Grid current L{n}
  grid_apparent_power: Grid apparent power
  grid_reactive_power: Grid reactive power
  load_current_ln: House current L{n}
  load_apparent_power: House apparent power
  load_reactive_power: House reactive power
  load_power_factor: House power factor
  bypass_power: Power at the grid port
  critical_load_power: Critical load power
  non_critical_load_power: Non-critical load power
  bypass_frequency: Bypass frequency
  bypass_type_code: Bypass cabinet type code
  bypass_cabinet_present: Bypass cabinet present
  external_meter_power: External meter power
  cp_current_ln: CP current L{n}
  cp_power: CP power
  cp_power_limit: CP power limit
  ev_charger_power_available: Power available to the car charger
  rectifier_power: Rectifier power
  rectifier_power_demand: Rectifier power demand
  generator_power: Generator power
  generator_apparent_power: Generator apparent power
  generator_reactive_power: Generator reactive power
  generator_power_demand: Generator power demand
  generator_current_ln: Generator current L{n}
  generator_voltage: Generator voltage
  generator_in_sync: Generator in sync
  # DC side
  pvn_inductor_current: String {n} inductor current
  dc_bus_current: DC bus current
  dc_bus_positive_voltage: DC bus positive voltage
  dc_bus_negative_voltage: DC bus negative voltage
  balancer_current: Balancer current
  dc_output_power: DC output
  dc_output_voltage: DC output voltage
  dc_output_current: DC output current
  dc_output_inductor_current_n: DC output inductor {n} current
  dc_port_power: DC port power
  dc_port_current: DC port current
  pbd_power: PBD output
  pcs_charge_power: PCS charge power
  pcs_output_power: PCS output
  # Battery
  battery_cycles: Battery cycles
  battery_inductor_current: Battery inductor current
  battery_inductor_current_n: Battery inductor {n} current
  charge_power_available: Charge power available
  discharge_power_available: Discharge power available
  bms_state: BMS state
  bms_ready: BMS ready
  bms_full: BMS charge complete
  bms_empty: BMS discharge complete
  bms_relay_code: BMS relay code
  average_cell_voltage: Average cell voltage
  min_cell_voltage_group: Group with the lowest cell voltage
  max_cell_voltage_group: Group with the highest cell voltage
  min_cell_temperature_group: Group with the coldest cell
  max_cell_temperature_group: Group with the warmest cell
  # Temperatures and insulation
  ambient_temperature: Ambient temperature
  balancer_temperature: Balancer temperature
  buck_temperature: Buck converter temperature
  buck_inductor_temperature: Buck inductor temperature
  dc_heat_sink_temperature: DC heat sink temperature
  dc_output_temperature: DC output module temperature
  dc_output_inductor_temperature: DC output inductor temperature
  inductor_temperature: Inductor temperature
  pv_inductor_temperature: Solar inductor temperature
  thyristor_temperature: Thyristor temperature
  transformer_temperature: Transformer temperature
  ground_fault_current_n: Ground fault current {n}
  pvn_positive_insulation: String {n} positive insulation
  pvn_negative_insulation: String {n} negative insulation
  battery_positive_insulation: Battery positive insulation
  battery_negative_insulation: Battery negative insulation
  dc_bus_positive_insulation: DC bus positive insulation
  dc_bus_negative_insulation: DC bus negative insulation
  # Counters
  dc_output_energy: DC output energy
  dc_output_energy_today: DC output energy today
  dc_port_input_energy: Energy into the DC port
  dc_port_input_energy_today: Energy into the DC port today
  dc_port_output_energy: Energy out of the DC port
  dc_port_output_energy_today: Energy out of the DC port today
  external_meter_import_energy: External meter import
  external_meter_import_energy_today: External meter import today
  external_meter_export_energy: External meter export
  external_meter_export_energy_today: External meter export today
  generator_energy: Generator energy
  generator_energy_today: Generator energy today
  grid_tied_inverter_energy: Grid-tied inverter energy
  grid_tied_inverter_energy_today: Grid-tied inverter energy today
  pv_time: Solar production time
  pv_time_today: Solar production time today
  load_time: House supply time
  load_time_today: House supply time today
  grid_import_time: Grid import time
  grid_import_time_today: Grid import time today
  grid_export_time: Grid export time
  grid_export_time_today: Grid export time today
  battery_charge_time: Battery charging time
  battery_charge_time_today: Battery charging time today
  battery_discharge_time: Battery discharging time
  battery_discharge_time_today: Battery discharging time today
  dc_port_input_time: DC port input time
  dc_port_input_time_today: DC port input time today
  dc_port_output_time: DC port output time
  dc_port_output_time_today: DC port output time today
  generator_time: Generator time
  generator_time_today: Generator time today
  # The owner's settings
  work_mode: Inverter program
  anti_backflow: Prevent export (anti-backflow)
  full_anti_backflow: Prevent all export (full anti-backflow)
  grid_power_limit: Grid limit
  grid_draw_limit: Limit on power drawn from the grid
  grid_power_compensation: Grid power compensation
  peak_period_limit: Limit power in peak periods
  active_power_control: Active power control
  output_power_setpoint: Output power setpoint
  pv_power_setpoint: Solar power setpoint
  charge_from_grid_and_pv: Charge from grid and solar together
  charge_current_setpoint: Charge current setpoint
  discharge_current_setpoint: Discharge current setpoint
  grid_charge_power: Grid charge power
  charge_cutoff_power: Charge cut-off power
  battery_export_power: Battery export power
  battery_feeds_non_critical: Battery feeds non-critical loads
  ev_charger_enabled: Car charger
  soc_upper_threshold: Upper battery threshold
  soc_lower_threshold: Lower battery threshold
  discharge_resume_soc: Discharge resume level
  on_grid_soc: On-grid battery level
  off_grid_soc: Off-grid battery level
  on_grid_cell_voltage: On-grid cell voltage
  off_grid_cell_voltage: Off-grid cell voltage
  generator_enabled: Use generator
  generator_charging: Charge from generator
  generator_power_limit: Generator power limit
  generator_charge_power: Generator charge power limit
  generator_start_soc: Generator start level
  reactive_control: Reactive power control
  reactive_mode: Reactive power mode
  reactive_target: Reactive power target
  reactive_direction: Reactive power direction
  power_factor_direction: Power factor direction
  logger_anti_backflow: Prevent export through ShineMaster
  logger_power_limit: Power limit from ShineMaster
  logger_lost: ShineMaster link lost
  logger_timeout: ShineMaster timeout
  logger_fallback_power: Power limit without ShineMaster
  weekday_code: Weekday code
  # The installer's settings
  islanding_protection_level: Islanding protection level
  grid_management: Grid management
  ground_fault_detection: Ground fault detection
  residual_current_detection: Residual current detection
  insulation_test: Insulation test
  insulation_lower_limit: Insulation lower limit
  dc_grounded: DC side grounded
  fuse_protection: Fuse protection
  dc_contactor_check: DC contactor check
  dc_soft_start: DC soft start
  dc_source_mode: DC source mode
  dc_voltage_reference: DC voltage reference
  grid_voltage_upper_limit: Grid voltage upper limit
  grid_voltage_lower_limit: Grid voltage lower limit
  grid_frequency_upper_limit: Grid frequency upper limit
  grid_frequency_lower_limit: Grid frequency lower limit
  ac_current_upper_limit: AC current upper limit
  dc_output_voltage_upper_limit: DC output voltage upper limit
  dc_output_voltage_lower_limit: DC output voltage lower limit
  dc_output_current_upper_limit: DC output current upper limit
  dc_output_inductor_upper_limit: DC output inductor upper limit
  pv_voltage_upper_limit: Solar voltage upper limit
  pv_current_upper_limit: Solar current upper limit
  pv_inductor_upper_limit: Solar inductor upper limit
  pv_start_power: Solar start power
  mppt_voltage_upper_limit: MPPT voltage upper limit
  mppt_voltage_lower_limit: MPPT voltage lower limit
  shadow_voltage_step: Shadow voltage step
  start_voltage_difference: Start voltage difference
  nominal_ac_voltage: Nominal AC voltage
  nominal_ac_frequency: Nominal AC frequency
  self_test_duration: Self-test duration
  ride_through: Low-voltage ride-through
  ride_through_n_level: Ride-through point {n} voltage
  ride_through_n_time: Ride-through point {n} time
  european_grid_code: EN 50549 functions
  reduction_factor: Reduction factor
  reactive_lock: Reactive power lock
  frequency_shift_code: Frequency shift mode
  overfrequency_response_code: Overfrequency response mode
  underfrequency_response_code: Underfrequency response mode
  frequency_derating_start: Frequency derating start
  frequency_derating_recovery: Frequency derating recovery
  overvoltage_derating: Overvoltage derating
  overvoltage_derating_start: Overvoltage derating start
  overvoltage_derating_end: Overvoltage derating end
  grid_response_time: Grid response time
  power_rise_rate: Power rise rate
  power_fall_rate: Power fall rate
  manual_adjustment: Manual adjustment
  ems_control: EMS control
  forced_off_grid: Forced switch to off-grid
  bypass_cabinet_enabled: Use bypass cabinet or transfer switch
  external_meter_enabled: Use external meter
  parallel_operation: Parallel operation
  parallel_redundancy: Parallel redundancy
  parallel_group: Parallel group
  parallel_count: Units in parallel
  pbd_count: PBD units in parallel
  bms_communication: BMS communication
  judge_battery_by_voltage: Judge battery by voltage
  charge_saturation: Charge saturation
  battery_group_count: Battery groups
  battery_cell_count: Battery cells
  battery_amp_hours: Battery capacity in Ah
  cell_float_voltage: Cell float voltage
  cell_low_warning_voltage: Cell low warning voltage
  cell_low_fault_voltage: Cell low fault voltage
  cell_high_fault_voltage: Cell high fault voltage
  cell_start_voltage: Cell start voltage
  cell_pv_only_exit_voltage: Cell voltage to leave solar-only mode
  cell_charge_cutoff_voltage: Cell charge cut-off voltage
  cell_grid_charge_cutoff_voltage: Cell grid charge cut-off voltage
  cell_discharge_cutoff_voltage: Cell discharge cut-off voltage
  cell_discharge_resume_voltage: Cell discharge resume voltage
states:
  any:
    load_first: Load first
    battery_first: Battery first
    time_schedule: Time schedule
    manual_dispatch: Manual dispatch
    battery_protection: Battery protection
    constant_discharge: Constant discharge
    forced_charge: Forced charge
    smart_meter: Smart meter
    battery_smart_meter: Battery with smart meter
    grid_access_control: Grid access control
    lagging: Lagging (absorb)
    leading: Leading (supply)
  work_mode:
    economic: Economic
    peak_shaving: Peak shaving
    backup: Backup
  active_mode:
    peak: Peak period
    flat: Flat period
    valley: Off-peak period
    generator: Generator
    peak_shaving: Peak shaving
    ems: EMS
    dc_source: DC source
    backup: Backup
    pcs_dispatch: PCS dispatch
    normal: Normal
  converter_state:
    waiting: Waiting
    checking: Self-test
    on_grid: On-grid
    off_grid: Off-grid
    converting: Converting
    pv_only: Solar only
    going_off_grid: Changing to off-grid
    going_on_grid: Changing to on-grid
    fault: Fault or stopped
    permanent_fault: Permanent fault
  bms_state:
    idle: Idle
    charging: Charging
    discharging: Discharging
    blocked: Charging and discharging blocked
    charging_blocked: Charging blocked
    discharging_blocked: Discharging blocked
  ac_source:
    grid: Grid
    generator: Generator
  reactive_mode:
    fixed_power_factor: Fixed power factor
    curve: Power factor curve
    fixed_reactive_power: Fixed reactive power
