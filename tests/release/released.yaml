# The public names of releases 1.0 and 2.0. See test_released_surface.py.
# An entity without `access` exists at every access level.
scripts:
  backtest: [--time-zone, --prices-at, --capacity, --power, --efficiency, --reserve, --wear, --no-export, --trace]
  bench: [--duration, pace, write, fleet, models, plan, backtest]
  demo: [--port]
  package: [--output, --tag]
  simulate: [--baudrate, --connection, --fault, --fault-rate, --host, --one-client, --path, --port, --seed, --turnaround, alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots, tcp, rtu_over_tcp, serial, solarman, all, lost, late, mixed-up, duplicated, cut-short, too-few, split, noise, bad-crc, other-unit, other-function, other-transaction, echo, busy, no-path, no-target, dropped, half-open, heartbeat, double-crc, stick-traffic, inverter-silent, zeros, false-soc, false-counters]
actions:
  force_charge: {fields: [device_id, duration, power, request, target_soc, then_hold], required: [device_id], response: none}
  force_discharge: {fields: [device_id, duration, power, request, target_soc], required: [device_id], response: none}
  hold_battery: {fields: [device_id, duration, request], required: [device_id], response: none}
  block_charging: {fields: [device_id, duration, request], required: [device_id], response: none}
  set_battery_power: {fields: [device_id, duration, power, request], required: [device_id, power], response: none}
  resume_normal: {fields: [device_id, request], required: [device_id], response: none}
  charge_cheapest: {fields: [device_id, hold, max_price, power, preview, price_attribute, price_entity, price_key, price_unit, prices, ready_by, target_soc], required: [device_id, ready_by, target_soc], response: optional}
  get_plan: {fields: [device_id], required: [device_id], response: only}
  read_registers: {fields: [address, count, device_id, register_type], required: [address, device_id, register_type], response: only}
  write_registers: {fields: [address, device_id, values], required: [address, device_id, values], response: none}
  get_schedule: {fields: [device_id], required: [device_id], response: only}
  set_schedule: {fields: [device_id, seasons, settings, slots], required: [device_id], response: none}
  read_fault_log: {fields: [device_id, limit], required: [device_id], response: only}
  send_command: {fields: [command, device_id, values], required: [command, device_id], response: none}
  set_bus_address: {fields: [baudrate, device_id, unit_id], required: [device_id], response: none}
responses:
  charge_cheapest: {slots: [start, end, price], energy_kwh: [], cost: [], reaches_target: []}
  get_plan: {soc: [], has_history: [], periods: [start, end, mode, power, reason, reason_key, reason_time, reason_price, soc, import_price, export_price, estimated, load_power, pv_power, grid_power]}
attributes:
  battery_command: {mode: [], power: [], requested_power: [], target_soc: [], until: [], origin: [], request: [], capped: [], requests: [request, origin, mode, power, target_soc, until, then_hold, active]}
  next_charge_start: {target_soc: [], slots: [start, end, price], energy_kwh: [], cost: [], reaches_target: []}
  optimizer_status: {reason: [], reason_key: [], reason_time: [], reason_price: []}
  optimizer_savings: {preview_savings: []}
events:
  modbus_inverter_command_ended:
    fields: [device_id, reason, mode, power, requested_power, target_soc, until, origin, request]
    reasons: [target_reached, limit_reached, duration_elapsed, replaced, cancelled, taken_over, wrong_direction, soc_unknown, export_limit, wait_expired, failed, unloaded]
  modbus_inverter_plan_missed:
    fields: [device_id, cause, soc, target_soc, ready_by]
optimizer_options:
  # It cannot be told to discharge, so these never had an effect on it.
  not_asked: {ingeteam-1play-tl-m: [allow_battery_export, allow_buying_to_sell]}
  models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
  options: [import_price_entity, import_tariff, import_tax_factor, import_fee, export_price_entity, export_tariff, export_price, export_tax_factor, export_fee, allow_battery_export, allow_buying_to_sell, wear_cost, max_import_power, excluded_energy_entity, import_price_attribute, import_price_key, import_price_unit, export_price_attribute, export_price_key, export_price_unit]
option_choices:
  access: [read_only, standard, installer]
  temperature_scale: [auto, tenths, hundredths]
  inverter_power_scale: [auto, whole, tenths]
  meter_current_scale: [auto, whole, tenths, hundredths, thousandths]
  soc_setting_scale: [auto, whole, tenths]
  battery_fault_table: [both, ems_2, ems_3]
  pbd_on_dc_port: [auto, present, absent]
  grid_meter: [auto, external, internal]
models:
  alpha-smile-g3: {unique_id: AL7001303000085, options: [scan_interval, access, timeout, request_gap, share_connection, rated_power, temperature_scale, inverter_power_scale, meter_current_scale, soc_setting_scale, battery_fault_table]}
  alpha-smile-b3: {unique_id: AL7001231000085, options: [scan_interval, access, timeout, request_gap, share_connection, rated_power, temperature_scale, inverter_power_scale, meter_current_scale, soc_setting_scale, battery_fault_table]}
  alpha-storion-t10: {unique_id: AL7001173000085, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, rated_power, invert_grid_power, temperature_scale, inverter_power_scale, soc_setting_scale]}
  alpha-storion-2019: {unique_id: AL7001063000085, options: [scan_interval, access, timeout, request_gap, share_connection, rated_power, invert_grid_power, temperature_scale, inverter_power_scale]}
  atess-hps: {unique_id: 22003A0001, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, battery_capacity, invert_grid_power, invert_battery_power]}
  atess-hps-tl: {unique_id: 22008A0001, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, battery_capacity, invert_grid_power, invert_battery_power]}
  atess-pcs: {unique_id: 21034A0001, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, battery_capacity, invert_grid_power, invert_battery_power, pbd_on_dc_port]}
  atess-pbd: {unique_id: 23003A0001, options: [scan_interval, access, timeout, request_gap, share_connection, battery_capacity, invert_battery_power]}
  ingeteam-1play-tl-m: {unique_id: null, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, invert_grid_power, grid_meter]}
  ingeteam-1play: {unique_id: null, options: [scan_interval, access, timeout, request_gap, share_connection, allow_unconfirmed_control, rated_power, battery_capacity, invert_grid_power]}
  ingeteam-3play: {unique_id: null, options: [scan_interval, access, timeout, request_gap, share_connection, rated_power]}
  ismg: {unique_id: '46006100001', options: [scan_interval, access, timeout, request_gap]}
  solis-rhi: {unique_id: '6031050229000001', options: [scan_interval, access, timeout, request_gap, share_connection, rated_power, battery_capacity]}
  solis-s5: {unique_id: '6031040229000001', options: [scan_interval, access, timeout, request_gap, share_connection, battery_capacity]}
  solis-s6: {unique_id: '6033060229000001', options: [scan_interval, access, timeout, request_gap, share_connection, battery_capacity]}
  solis-s5-v2-slots: {unique_id: '6031040229000001', options: [scan_interval, access, timeout, request_gap, share_connection, rated_power, battery_capacity]}
entities:
  - models: [alpha-smile-b3, alpha-storion-t10, ingeteam-1play, solis-rhi, solis-s5, solis-s5-v2-slots]
    entities:
      select.battery_mode: {states: [charge, discharge, hold, normal]}
  - models: [alpha-smile-g3]
    entities:
      binary_sensor.unbalanced_output: {access: [standard, read_only]}
      sensor.arm_firmware: {}
      sensor.grid_export_energy_l1: {unit: kWh}
      sensor.grid_export_energy_l2: {unit: kWh}
      sensor.grid_export_energy_l3: {unit: kWh}
      sensor.grid_import_energy_l1: {unit: kWh}
      sensor.grid_import_energy_l2: {unit: kWh}
      sensor.grid_import_energy_l3: {unit: kWh}
      sensor.inverter_battery_current: {unit: A}
      sensor.inverter_battery_power: {unit: W}
      sensor.master_firmware: {}
      sensor.pv6_current: {unit: A}
      sensor.pv6_power: {unit: W}
      sensor.pv6_voltage: {unit: V}
      sensor.slave_firmware: {}
      switch.unbalanced_output: {access: [installer]}
  - models: [alpha-smile-g3, alpha-smile-b3]
    entities:
      binary_sensor.battery_ready: {}
      binary_sensor.meter_ct_enabled: {access: [standard, read_only]}
      binary_sensor.pv_meter_ct_enabled: {access: [standard, read_only]}
      number.external_pv_size: {access: [installer], unit: W}
      number.pv_meter_ct_ratio: {access: [installer]}
      number.string_pv_size: {access: [installer], unit: W}
      select.power_sensing: {access: [installer], states: [clamps, grid_clamp, meters, pv_clamp]}
      select.pv_coupling: {access: [installer], states: [ac, dc, hybrid]}
      sensor.dispatch_duration: {unit: s}
      sensor.external_pv_energy: {unit: kWh}
      sensor.external_pv_size: {access: [standard, read_only], unit: W}
      sensor.meter_power_factor_l1: {}
      sensor.meter_power_factor_l2: {}
      sensor.meter_power_factor_l3: {}
      sensor.power_sensing: {access: [standard, read_only], states: [clamps, grid_clamp, meters, pv_clamp]}
      sensor.pv_coupling: {access: [standard, read_only], states: [ac, dc, hybrid]}
      sensor.pv_meter_apparent_power: {unit: VA}
      sensor.pv_meter_apparent_power_l1: {unit: VA}
      sensor.pv_meter_apparent_power_l2: {unit: VA}
      sensor.pv_meter_apparent_power_l3: {unit: VA}
      sensor.pv_meter_ct_ratio: {access: [standard, read_only]}
      sensor.pv_meter_current_l1: {unit: A}
      sensor.pv_meter_current_l2: {unit: A}
      sensor.pv_meter_current_l3: {unit: A}
      sensor.pv_meter_energy: {unit: kWh}
      sensor.pv_meter_frequency: {unit: Hz}
      sensor.pv_meter_power: {unit: W}
      sensor.pv_meter_power_factor: {}
      sensor.pv_meter_power_factor_l1: {}
      sensor.pv_meter_power_factor_l2: {}
      sensor.pv_meter_power_factor_l3: {}
      sensor.pv_meter_power_l1: {unit: W}
      sensor.pv_meter_power_l2: {unit: W}
      sensor.pv_meter_power_l3: {unit: W}
      sensor.pv_meter_reactive_power: {unit: var}
      sensor.pv_meter_reactive_power_l1: {unit: var}
      sensor.pv_meter_reactive_power_l2: {unit: var}
      sensor.pv_meter_reactive_power_l3: {unit: var}
      sensor.pv_meter_voltage_l1: {unit: V}
      sensor.pv_meter_voltage_l2: {unit: V}
      sensor.pv_meter_voltage_l3: {unit: V}
      sensor.string_pv_size: {access: [standard, read_only], unit: W}
      sensor.system_pv_energy: {unit: kWh}
      switch.charge_slots_enabled: {}
      switch.discharge_slots_enabled: {}
      switch.meter_ct_enabled: {access: [installer]}
      switch.pv_meter_ct_enabled: {access: [installer]}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10]
    entities:
      binary_sensor.battery_switch_closed: {}
      binary_sensor.dispatch_active: {}
      number.export_limit_percent: {unit: '%'}
      sensor.battery_cutoff_code: {}
      sensor.battery_time_remaining: {unit: min}
      sensor.bms_charge_power_limit: {unit: W}
      sensor.bms_discharge_power_limit: {unit: W}
      sensor.dispatch_mode: {states: [battery_power, eco, frequency_response, load_following, maximum_charging, maximum_grid_charging, maximum_output, no_charging, none, pv_charging_only, pv_power, self_use]}
      sensor.dispatch_power: {unit: W}
      sensor.dispatch_reactive_power: {unit: var}
      sensor.dispatch_target_soc: {unit: '%'}
      sensor.remaining_charge_soc: {unit: '%'}
      sensor.remaining_discharge_soc: {unit: '%'}
      sensor.usable_charge_soc: {unit: '%'}
      sensor.usable_discharge_soc: {unit: '%'}
      sensor.work_mode_code: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019]
    entities:
      binary_sensor.digital_input_0: {}
      sensor.backup_current_l1: {unit: A}
      sensor.backup_voltage_l1: {unit: V}
      sensor.battery_grid_charge_energy: {unit: kWh}
      sensor.battery_module_type: {states: [48112_p, bat5_jp, bat_10_1p, bat_10_3p, bat_13_7p, bat_5_8p, bat_8_2pha, m48100, m4856_p, m4860, smile5_bat]}
      sensor.battery_modules: {}
      sensor.battery_relays: {states: [charge_only, closed, discharge_only, open]}
      sensor.bms_charge_permission: {states: [allowed, blocked, requested]}
      sensor.bms_discharge_permission: {states: [allowed, blocked]}
      sensor.bmu_firmware: {}
      sensor.iso_firmware: {}
      sensor.lmu_firmware: {}
      sensor.max_cell_temperature_cell: {}
      sensor.min_cell_temperature_cell: {}
      switch.digital_output_0: {access: [installer]}
      switch.digital_output_1: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv_energy: {unit: kWh}
      sensor.pv_power: {unit: W}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs]
    entities:
      sensor.ac_voltage_l1: {unit: V}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd]
    entities:
      sensor.max_cell_temperature: {unit: °C}
      sensor.max_cell_temperature_pack: {}
      sensor.max_cell_voltage: {unit: V}
      sensor.max_cell_voltage_cell: {}
      sensor.max_cell_voltage_pack: {}
      sensor.min_cell_temperature: {unit: °C}
      sensor.min_cell_temperature_pack: {}
      sensor.min_cell_voltage: {unit: V}
      sensor.min_cell_voltage_cell: {}
      sensor.min_cell_voltage_pack: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.flash_writes: {}
      sensor.status: {states: [asleep, bypass, fault, maintenance, off_grid, running, standby, starting, stopped]}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      binary_sensor.problem: {}
      sensor.active_faults: {}
      sensor.inverter_temperature: {unit: °C}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.battery_charge_energy: {unit: kWh}
      sensor.battery_current: {unit: A}
      sensor.battery_discharge_energy: {unit: kWh}
      sensor.battery_power: {unit: W}
      sensor.battery_soc: {unit: '%'}
      sensor.battery_voltage: {unit: V}
      sensor.bms_charge_current_limit: {unit: A}
      sensor.bms_discharge_current_limit: {unit: A}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.clock: {}
      sensor.clock_drift: {unit: s}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.ac_power: {unit: W}
      sensor.grid_frequency: {unit: Hz}
      sensor.grid_voltage: {unit: V}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.grid_export_energy: {unit: kWh}
      sensor.grid_import_energy: {unit: kWh}
      sensor.grid_power: {unit: W}
      sensor.load_energy: {unit: kWh}
      sensor.load_power: {unit: W}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-pcs, ingeteam-3play, solis-s6]
    entities:
      sensor.ac_current_l1: {unit: A}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, ingeteam-1play]
    entities:
      binary_sensor.digital_input_1: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, ingeteam-1play-tl-m]
    entities:
      sensor.battery_capacity: {unit: kWh}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      sensor.bms_charge_voltage_limit: {unit: V}
      sensor.bms_discharge_voltage_limit: {unit: V}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, ingeteam-1play-tl-m, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.backup_power: {unit: W}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.meter_power_l1: {unit: W}
      sensor.meter_power_l2: {unit: W}
      sensor.meter_power_l3: {unit: W}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.charge_power: {unit: W}
      number.discharge_power: {unit: W}
      number.discharge_target_soc: {unit: '%'}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      calendar.charge_plan: {}
      number.charge_target_soc: {unit: '%'}
      sensor.battery_command: {states: [following, limited, none, not_following, starting, undoing]}
      sensor.next_charge_start: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-hps-tl, atess-pcs, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.min_soc: {unit: '%'}
      time.charge_slot_1_end: {}
      time.charge_slot_1_start: {}
      time.charge_slot_2_end: {}
      time.charge_slot_2_start: {}
      time.discharge_slot_1_end: {}
      time.discharge_slot_1_start: {}
      time.discharge_slot_2_end: {}
      time.discharge_slot_2_start: {}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-pcs]
    entities:
      number.grid_charge_soc: {unit: '%'}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, ingeteam-1play-tl-m]
    entities:
      binary_sensor.battery_calibrating: {}
  - models: [alpha-smile-g3, alpha-smile-b3, atess-hps]
    entities:
      number.meter_ct_ratio: {access: [installer]}
      sensor.meter_ct_ratio: {access: [standard, read_only]}
  - models: [alpha-smile-g3, alpha-smile-b3, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      button.sync_clock: {}
  - models: [alpha-smile-g3, alpha-smile-b3, ingeteam-1play-tl-m, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.meter_frequency: {unit: Hz}
      sensor.meter_reactive_power: {unit: var}
  - models: [alpha-smile-g3, alpha-smile-b3, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.meter_apparent_power: {unit: VA}
      sensor.meter_apparent_power_l1: {unit: VA}
      sensor.meter_apparent_power_l2: {unit: VA}
      sensor.meter_apparent_power_l3: {unit: VA}
      sensor.meter_current_l1: {unit: A}
      sensor.meter_current_l2: {unit: A}
      sensor.meter_current_l3: {unit: A}
      sensor.meter_power_factor: {}
      sensor.meter_reactive_power_l1: {unit: var}
      sensor.meter_reactive_power_l2: {unit: var}
      sensor.meter_reactive_power_l3: {unit: var}
      sensor.meter_voltage_l1: {unit: V}
      sensor.meter_voltage_l2: {unit: V}
      sensor.meter_voltage_l3: {unit: V}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019]
    entities:
      sensor.ac_power_l1: {unit: W}
      sensor.ac_power_l2: {unit: W}
      sensor.ac_power_l3: {unit: W}
      sensor.backup_current_l2: {unit: A}
      sensor.backup_current_l3: {unit: A}
      sensor.backup_power_l1: {unit: W}
      sensor.backup_power_l2: {unit: W}
      sensor.backup_power_l3: {unit: W}
      sensor.backup_voltage_l2: {unit: V}
      sensor.backup_voltage_l3: {unit: V}
      sensor.string_energy: {unit: kWh}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv1_voltage: {unit: V}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv1_current: {unit: A}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs]
    entities:
      sensor.ac_voltage_l2: {unit: V}
      sensor.ac_voltage_l3: {unit: V}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.battery_soh: {unit: '%'}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps-tl, atess-pbd, ingeteam-1play-tl-m, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv1_power: {unit: W}
      sensor.pv2_power: {unit: W}
      sensor.pv2_voltage: {unit: V}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-hps-tl, atess-pbd, ingeteam-1play-tl-m, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv2_current: {unit: A}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-pbd, ismg, solis-rhi, solis-s5-v2-slots]
    entities:
      sensor.pv3_power: {unit: W}
      sensor.pv3_voltage: {unit: V}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-pbd, solis-rhi, solis-s5-v2-slots]
    entities:
      sensor.pv3_current: {unit: A}
  - models: [alpha-smile-g3, alpha-storion-t10, alpha-storion-2019, atess-pcs, ingeteam-3play, solis-s6]
    entities:
      sensor.ac_current_l2: {unit: A}
      sensor.ac_current_l3: {unit: A}
  - models: [alpha-smile-g3, atess-hps, atess-hps-tl, atess-pcs]
    entities:
      sensor.ac_frequency: {unit: Hz}
  - models: [alpha-smile-g3, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-3play]
    entities:
      sensor.power_factor: {}
  - models: [alpha-smile-g3, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.reactive_power: {unit: var}
  - models: [alpha-smile-g3, atess-hps, atess-hps-tl, atess-pcs, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.apparent_power: {unit: VA}
  - models: [alpha-smile-g3, atess-hps, atess-hps-tl, atess-pcs, solis-s6]
    entities:
      select.battery_mode: {states: [block_charging, charge, discharge, hold, normal]}
  - models: [alpha-smile-g3, atess-pbd]
    entities:
      sensor.pv5_current: {unit: A}
      sensor.pv5_power: {unit: W}
      sensor.pv5_voltage: {unit: V}
  - models: [alpha-smile-g3, atess-pbd, solis-rhi, solis-s5-v2-slots]
    entities:
      sensor.pv4_current: {unit: A}
      sensor.pv4_power: {unit: W}
      sensor.pv4_voltage: {unit: V}
  - models: [alpha-smile-g3, ingeteam-1play-tl-m]
    entities:
      sensor.battery_terminal_voltage: {unit: V}
  - models: [alpha-smile-g3, ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      sensor.backup_frequency: {unit: Hz}
  - models: [alpha-storion-2019]
    entities:
      sensor.export_limit_percent: {unit: '%'}
  - models: [atess-hps]
    entities:
      binary_sensor.dc_contactor_check: {access: [standard, read_only]}
      binary_sensor.european_grid_code: {access: [standard, read_only]}
      binary_sensor.external_meter_enabled: {access: [standard, read_only]}
      binary_sensor.overvoltage_derating: {access: [standard, read_only]}
      binary_sensor.reactive_lock: {access: [standard, read_only]}
      binary_sensor.reduction_factor: {access: [standard, read_only]}
      binary_sensor.start_requested: {}
      number.discharge_current_setpoint: {unit: A}
      number.grid_response_time: {access: [installer], unit: s}
      number.overfrequency_response_code: {access: [installer]}
      number.overvoltage_derating_end: {access: [installer], unit: V}
      number.overvoltage_derating_start: {access: [installer], unit: V}
      number.power_fall_rate: {access: [installer], unit: '%/min'}
      number.power_rise_rate: {access: [installer], unit: '%/min'}
      number.underfrequency_response_code: {access: [installer]}
      sensor.external_meter_export_energy: {unit: kWh}
      sensor.external_meter_export_energy_today: {unit: kWh}
      sensor.external_meter_import_energy: {unit: kWh}
      sensor.external_meter_import_energy_today: {unit: kWh}
      sensor.external_meter_power: {unit: W}
      sensor.generator_power_demand: {unit: W}
      sensor.grid_response_time: {access: [standard, read_only], unit: s}
      sensor.non_critical_load_power: {unit: W}
      sensor.overfrequency_response_code: {access: [standard, read_only]}
      sensor.overvoltage_derating_end: {access: [standard, read_only], unit: V}
      sensor.overvoltage_derating_start: {access: [standard, read_only], unit: V}
      sensor.power_fall_rate: {access: [standard, read_only], unit: '%/min'}
      sensor.power_rise_rate: {access: [standard, read_only], unit: '%/min'}
      sensor.thyristor_temperature: {unit: °C}
      sensor.underfrequency_response_code: {access: [standard, read_only]}
      switch.battery_feeds_non_critical: {}
      switch.dc_contactor_check: {access: [installer]}
      switch.european_grid_code: {access: [installer]}
      switch.external_meter_enabled: {access: [installer]}
      switch.overvoltage_derating: {access: [installer]}
      switch.reactive_lock: {access: [installer]}
      switch.reduction_factor: {access: [installer]}
  - models: [atess-hps, atess-hps-tl, atess-pbd]
    entities:
      number.mppt_voltage_lower_limit: {access: [installer], unit: V}
      number.mppt_voltage_upper_limit: {access: [installer], unit: V}
      number.pv_start_power: {access: [installer], unit: W}
      number.pv_voltage_upper_limit: {access: [installer], unit: V}
      number.shadow_voltage_step: {access: [installer], unit: V}
      sensor.battery_charge_time: {unit: h}
      sensor.battery_charge_time_today: {unit: min}
      sensor.battery_discharge_time: {unit: h}
      sensor.battery_discharge_time_today: {unit: min}
      sensor.mppt_voltage_lower_limit: {access: [standard, read_only], unit: V}
      sensor.mppt_voltage_upper_limit: {access: [standard, read_only], unit: V}
      sensor.pv1_inductor_current: {unit: A}
      sensor.pv1_negative_insulation: {unit: kΩ}
      sensor.pv1_positive_insulation: {unit: kΩ}
      sensor.pv_start_power: {access: [standard, read_only], unit: W}
      sensor.pv_time: {unit: h}
      sensor.pv_time_today: {unit: min}
      sensor.pv_voltage_upper_limit: {access: [standard, read_only], unit: V}
      sensor.shadow_voltage_step: {access: [standard, read_only], unit: V}
  - models: [atess-hps, atess-hps-tl, atess-pbd, ingeteam-3play, ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.pv_energy_today: {unit: kWh}
  - models: [atess-hps, atess-hps-tl, atess-pbd, ismg]
    entities:
      number.pv_start_voltage: {access: [installer], unit: V}
      sensor.pv_start_voltage: {access: [standard, read_only], unit: V}
  - models: [atess-hps, atess-hps-tl, atess-pbd, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.battery_charge_energy_today: {unit: kWh}
      sensor.battery_discharge_energy_today: {unit: kWh}
  - models: [atess-hps, atess-hps-tl, atess-pcs]
    entities:
      binary_sensor.bypass_cabinet_enabled: {access: [standard, read_only]}
      binary_sensor.dc_grounded: {access: [standard, read_only]}
      binary_sensor.fuse_protection: {access: [standard, read_only]}
      binary_sensor.grid_management: {access: [standard, read_only]}
      binary_sensor.ground_fault_detection: {access: [standard, read_only]}
      binary_sensor.manual_adjustment: {access: [standard, read_only]}
      binary_sensor.residual_current_detection: {access: [standard, read_only]}
      binary_sensor.ride_through: {access: [standard, read_only]}
      number.ac_current_upper_limit: {access: [installer], unit: A}
      number.charge_slot_1_power: {unit: W}
      number.charge_slot_2_power: {unit: W}
      number.charge_slot_3_power: {unit: W}
      number.charge_slot_4_power: {unit: W}
      number.charge_slot_5_power: {unit: W}
      number.discharge_slot_1_power: {unit: W}
      number.discharge_slot_2_power: {unit: W}
      number.discharge_slot_3_power: {unit: W}
      number.discharge_slot_4_power: {unit: W}
      number.discharge_slot_5_power: {unit: W}
      number.flat_slot_1_power: {unit: W}
      number.flat_slot_2_power: {unit: W}
      number.flat_slot_3_power: {unit: W}
      number.flat_slot_4_power: {unit: W}
      number.flat_slot_5_power: {unit: W}
      number.frequency_derating_recovery: {access: [installer], unit: Hz}
      number.frequency_derating_start: {access: [installer], unit: Hz}
      number.generator_power_limit: {unit: W}
      number.grid_draw_limit: {unit: W}
      number.grid_frequency_lower_limit: {access: [installer], unit: Hz}
      number.grid_frequency_upper_limit: {access: [installer], unit: Hz}
      number.grid_power_limit: {unit: W}
      number.grid_voltage_lower_limit: {access: [installer], unit: V}
      number.grid_voltage_upper_limit: {access: [installer], unit: V}
      number.islanding_protection_level: {access: [installer]}
      number.nominal_ac_frequency: {access: [installer], unit: Hz}
      number.nominal_ac_voltage: {access: [installer], unit: V}
      number.reactive_target: {unit: var}
      number.ride_through_1_level: {access: [installer], unit: '%'}
      number.ride_through_1_time: {access: [installer], unit: ms}
      number.ride_through_2_level: {access: [installer], unit: '%'}
      number.ride_through_2_time: {access: [installer], unit: ms}
      number.ride_through_3_level: {access: [installer], unit: '%'}
      number.ride_through_3_time: {access: [installer], unit: ms}
      number.ride_through_4_level: {access: [installer], unit: '%'}
      number.ride_through_4_time: {access: [installer], unit: ms}
      select.power_factor_direction: {states: [lagging, leading]}
      select.reactive_direction: {states: [lagging, leading]}
      select.reactive_mode: {states: [fixed_power_factor, fixed_reactive_power]}
      sensor.ac_current_upper_limit: {access: [standard, read_only], unit: A}
      sensor.ac_voltage_l1_l2: {unit: V}
      sensor.ac_voltage_l2_l3: {unit: V}
      sensor.ac_voltage_l3_l1: {unit: V}
      sensor.frequency_derating_recovery: {access: [standard, read_only], unit: Hz}
      sensor.frequency_derating_start: {access: [standard, read_only], unit: Hz}
      sensor.grid_apparent_power: {unit: VA}
      sensor.grid_current_l1: {unit: A}
      sensor.grid_current_l2: {unit: A}
      sensor.grid_current_l3: {unit: A}
      sensor.grid_export_time: {unit: h}
      sensor.grid_export_time_today: {unit: min}
      sensor.grid_frequency_lower_limit: {access: [standard, read_only], unit: Hz}
      sensor.grid_frequency_upper_limit: {access: [standard, read_only], unit: Hz}
      sensor.grid_import_time: {unit: h}
      sensor.grid_import_time_today: {unit: min}
      sensor.grid_reactive_power: {unit: var}
      sensor.grid_voltage_l2_l3: {unit: V}
      sensor.grid_voltage_l3_l1: {unit: V}
      sensor.grid_voltage_lower_limit: {access: [standard, read_only], unit: V}
      sensor.grid_voltage_upper_limit: {access: [standard, read_only], unit: V}
      sensor.inductor_current_l1: {unit: A}
      sensor.inductor_current_l2: {unit: A}
      sensor.inductor_current_l3: {unit: A}
      sensor.islanding_protection_level: {access: [standard, read_only]}
      sensor.load_apparent_power: {unit: VA}
      sensor.load_current_l1: {unit: A}
      sensor.load_current_l2: {unit: A}
      sensor.load_current_l3: {unit: A}
      sensor.load_power_factor: {}
      sensor.load_reactive_power: {unit: var}
      sensor.load_time: {unit: h}
      sensor.load_time_today: {unit: min}
      sensor.nominal_ac_frequency: {access: [standard, read_only], unit: Hz}
      sensor.nominal_ac_voltage: {access: [standard, read_only], unit: V}
      sensor.power_factor_sign_code: {}
      sensor.ride_through_1_level: {access: [standard, read_only], unit: '%'}
      sensor.ride_through_1_time: {access: [standard, read_only], unit: ms}
      sensor.ride_through_2_level: {access: [standard, read_only], unit: '%'}
      sensor.ride_through_2_time: {access: [standard, read_only], unit: ms}
      sensor.ride_through_3_level: {access: [standard, read_only], unit: '%'}
      sensor.ride_through_3_time: {access: [standard, read_only], unit: ms}
      sensor.ride_through_4_level: {access: [standard, read_only], unit: '%'}
      sensor.ride_through_4_time: {access: [standard, read_only], unit: ms}
      switch.active_power_control: {}
      switch.anti_backflow: {}
      switch.bypass_cabinet_enabled: {access: [installer]}
      switch.charge_from_grid_and_pv: {}
      switch.dc_grounded: {access: [installer]}
      switch.fuse_protection: {access: [installer]}
      switch.generator_enabled: {}
      switch.grid_management: {access: [installer]}
      switch.ground_fault_detection: {access: [installer]}
      switch.manual_adjustment: {access: [installer]}
      switch.reactive_control: {}
      switch.residual_current_detection: {access: [installer]}
      switch.ride_through: {access: [installer]}
      time.flat_slot_1_end: {}
      time.flat_slot_1_start: {}
      time.flat_slot_2_end: {}
      time.flat_slot_2_start: {}
      time.flat_slot_3_end: {}
      time.flat_slot_3_start: {}
      time.flat_slot_4_end: {}
      time.flat_slot_4_start: {}
      time.flat_slot_5_end: {}
      time.flat_slot_5_start: {}
  - models: [atess-hps, atess-hps-tl, atess-pcs, atess-pbd]
    entities:
      binary_sensor.bms_communication: {access: [standard, read_only]}
      binary_sensor.bms_empty: {}
      binary_sensor.bms_full: {}
      binary_sensor.bms_ready: {}
      binary_sensor.ems_control: {access: [standard, read_only]}
      binary_sensor.insulation_test: {access: [standard, read_only]}
      binary_sensor.parallel_operation: {access: [standard, read_only]}
      binary_sensor.stopped_by_hand: {}
      number.battery_amp_hours: {access: [installer], unit: Ah}
      number.battery_cell_count: {access: [installer]}
      number.battery_group_count: {access: [installer]}
      number.cell_discharge_cutoff_voltage: {access: [installer], unit: V}
      number.cell_float_voltage: {access: [installer], unit: V}
      number.cell_high_fault_voltage: {access: [installer], unit: V}
      number.cell_low_fault_voltage: {access: [installer], unit: V}
      number.cell_low_warning_voltage: {access: [installer], unit: V}
      number.cell_pv_only_exit_voltage: {access: [installer], unit: V}
      number.cell_start_voltage: {access: [installer], unit: V}
      number.charge_current_setpoint: {unit: A}
      number.charge_saturation: {access: [installer]}
      number.insulation_lower_limit: {access: [installer], unit: kΩ}
      number.output_power_setpoint: {unit: W}
      number.parallel_group: {access: [installer]}
      number.self_test_duration: {access: [installer], unit: s}
      number.soc_lower_threshold: {unit: '%'}
      number.soc_upper_threshold: {unit: '%'}
      sensor.ambient_temperature: {unit: °C}
      sensor.average_cell_voltage: {unit: V}
      sensor.battery_amp_hours: {access: [standard, read_only], unit: Ah}
      sensor.battery_cell_count: {access: [standard, read_only]}
      sensor.battery_group_count: {access: [standard, read_only]}
      sensor.bms_relay_code: {}
      sensor.bms_state: {states: [blocked, charging, charging_blocked, discharging, discharging_blocked, idle]}
      sensor.cell_discharge_cutoff_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_float_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_high_fault_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_low_fault_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_low_warning_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_pv_only_exit_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_start_voltage: {access: [standard, read_only], unit: V}
      sensor.charge_saturation: {access: [standard, read_only]}
      sensor.converter_state_bits: {}
      sensor.insulation_lower_limit: {access: [standard, read_only], unit: kΩ}
      sensor.max_cell_temperature_group: {}
      sensor.max_cell_voltage_group: {}
      sensor.min_cell_temperature_group: {}
      sensor.min_cell_voltage_group: {}
      sensor.parallel_group: {access: [standard, read_only]}
      sensor.parallel_group_code: {}
      sensor.self_test_duration: {access: [standard, read_only], unit: s}
      sensor.self_test_time: {unit: s}
      switch.bms_communication: {access: [installer]}
      switch.ems_control: {access: [installer]}
      switch.insulation_test: {access: [installer]}
      switch.parallel_operation: {access: [installer]}
  - models: [atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      switch.running: {}
  - models: [atess-hps, atess-hps-tl, atess-pcs, atess-pbd, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.power_limit: {unit: '%'}
  - models: [atess-hps, atess-hps-tl, atess-pcs, atess-pbd, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.max_charge_current: {unit: A}
      number.max_discharge_current: {unit: A}
      sensor.bms_current: {unit: A}
      sensor.bms_voltage: {unit: V}
  - models: [atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play]
    entities:
      number.power_factor_setpoint: {}
  - models: [atess-hps, atess-hps-tl, atess-pcs, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.max_soc: {unit: '%'}
      sensor.grid_export_energy_today: {unit: kWh}
      sensor.grid_import_energy_today: {unit: kWh}
      sensor.load_energy_today: {unit: kWh}
      time.charge_slot_3_end: {}
      time.charge_slot_3_start: {}
      time.discharge_slot_3_end: {}
      time.discharge_slot_3_start: {}
  - models: [atess-hps, atess-hps-tl, atess-pcs, solis-s6, solis-s5-v2-slots]
    entities:
      time.charge_slot_4_end: {}
      time.charge_slot_4_start: {}
      time.charge_slot_5_end: {}
      time.charge_slot_5_start: {}
      time.discharge_slot_4_end: {}
      time.discharge_slot_4_start: {}
      time.discharge_slot_5_end: {}
      time.discharge_slot_5_start: {}
  - models: [atess-hps, atess-pcs]
    entities:
      binary_sensor.bypass_cabinet_present: {}
      binary_sensor.forced_off_grid: {access: [standard, read_only]}
      binary_sensor.judge_battery_by_voltage: {access: [standard, read_only]}
      binary_sensor.parallel_redundancy: {access: [standard, read_only]}
      number.battery_export_power: {unit: W}
      number.cell_grid_charge_cutoff_voltage: {access: [installer], unit: V}
      number.charge_cutoff_power: {unit: W}
      number.discharge_resume_soc: {unit: '%'}
      number.generator_charge_power: {unit: W}
      number.grid_charge_power: {unit: W}
      number.grid_power_compensation: {unit: W}
      number.parallel_count: {access: [installer]}
      number.weekday_code: {}
      select.work_mode: {states: [backup, battery_first, battery_protection, battery_smart_meter, economic, load_first, manual_dispatch, peak_shaving, smart_meter, time_schedule]}
      sensor.ac_source: {states: [generator, grid, none]}
      sensor.ac_source_power: {unit: W}
      sensor.active_mode: {states: [backup, battery_first, battery_protection, battery_smart_meter, dc_source, ems, flat, forced_charge, generator, grid_access_control, load_first, manual_dispatch, pcs_dispatch, peak, peak_shaving, smart_meter, time_schedule, valley]}
      sensor.buck_inductor_temperature: {unit: °C}
      sensor.buck_temperature: {unit: °C}
      sensor.bypass_frequency: {unit: Hz}
      sensor.bypass_type_code: {}
      sensor.cell_grid_charge_cutoff_voltage: {access: [standard, read_only], unit: V}
      sensor.converter_state: {states: [checking, fault, going_off_grid, going_on_grid, off_grid, on_grid, permanent_fault, pv_only, waiting]}
      sensor.generator_apparent_power: {unit: VA}
      sensor.generator_current_l1: {unit: A}
      sensor.generator_current_l2: {unit: A}
      sensor.generator_current_l3: {unit: A}
      sensor.generator_energy: {unit: kWh}
      sensor.generator_energy_today: {unit: kWh}
      sensor.generator_power: {unit: W}
      sensor.generator_reactive_power: {unit: var}
      sensor.generator_time: {unit: h}
      sensor.generator_time_today: {unit: min}
      sensor.ground_fault_current_1: {unit: A}
      sensor.ground_fault_current_2: {unit: A}
      sensor.inductor_temperature: {unit: °C}
      sensor.parallel_count: {access: [standard, read_only]}
      sensor.transformer_temperature: {unit: °C}
      switch.ev_charger_enabled: {}
      switch.forced_off_grid: {access: [installer]}
      switch.full_anti_backflow: {}
      switch.generator_charging: {}
      switch.judge_battery_by_voltage: {access: [installer]}
      switch.parallel_redundancy: {access: [installer]}
      time.high_season_saturday_charge_slot_1_end: {}
      time.high_season_saturday_charge_slot_1_start: {}
      time.high_season_saturday_charge_slot_2_end: {}
      time.high_season_saturday_charge_slot_2_start: {}
      time.high_season_saturday_charge_slot_3_end: {}
      time.high_season_saturday_charge_slot_3_start: {}
      time.high_season_saturday_charge_slot_4_end: {}
      time.high_season_saturday_charge_slot_4_start: {}
      time.high_season_saturday_charge_slot_5_end: {}
      time.high_season_saturday_charge_slot_5_start: {}
      time.high_season_saturday_discharge_slot_1_end: {}
      time.high_season_saturday_discharge_slot_1_start: {}
      time.high_season_saturday_discharge_slot_2_end: {}
      time.high_season_saturday_discharge_slot_2_start: {}
      time.high_season_saturday_discharge_slot_3_end: {}
      time.high_season_saturday_discharge_slot_3_start: {}
      time.high_season_saturday_discharge_slot_4_end: {}
      time.high_season_saturday_discharge_slot_4_start: {}
      time.high_season_saturday_discharge_slot_5_end: {}
      time.high_season_saturday_discharge_slot_5_start: {}
      time.high_season_saturday_flat_slot_1_end: {}
      time.high_season_saturday_flat_slot_1_start: {}
      time.high_season_saturday_flat_slot_2_end: {}
      time.high_season_saturday_flat_slot_2_start: {}
      time.high_season_saturday_flat_slot_3_end: {}
      time.high_season_saturday_flat_slot_3_start: {}
      time.high_season_saturday_flat_slot_4_end: {}
      time.high_season_saturday_flat_slot_4_start: {}
      time.high_season_saturday_flat_slot_5_end: {}
      time.high_season_saturday_flat_slot_5_start: {}
      time.high_season_sunday_charge_slot_1_end: {}
      time.high_season_sunday_charge_slot_1_start: {}
      time.high_season_sunday_charge_slot_2_end: {}
      time.high_season_sunday_charge_slot_2_start: {}
      time.high_season_sunday_charge_slot_3_end: {}
      time.high_season_sunday_charge_slot_3_start: {}
      time.high_season_sunday_charge_slot_4_end: {}
      time.high_season_sunday_charge_slot_4_start: {}
      time.high_season_sunday_charge_slot_5_end: {}
      time.high_season_sunday_charge_slot_5_start: {}
      time.high_season_sunday_discharge_slot_1_end: {}
      time.high_season_sunday_discharge_slot_1_start: {}
      time.high_season_sunday_discharge_slot_2_end: {}
      time.high_season_sunday_discharge_slot_2_start: {}
      time.high_season_sunday_discharge_slot_3_end: {}
      time.high_season_sunday_discharge_slot_3_start: {}
      time.high_season_sunday_discharge_slot_4_end: {}
      time.high_season_sunday_discharge_slot_4_start: {}
      time.high_season_sunday_discharge_slot_5_end: {}
      time.high_season_sunday_discharge_slot_5_start: {}
      time.high_season_sunday_flat_slot_1_end: {}
      time.high_season_sunday_flat_slot_1_start: {}
      time.high_season_sunday_flat_slot_2_end: {}
      time.high_season_sunday_flat_slot_2_start: {}
      time.high_season_sunday_flat_slot_3_end: {}
      time.high_season_sunday_flat_slot_3_start: {}
      time.high_season_sunday_flat_slot_4_end: {}
      time.high_season_sunday_flat_slot_4_start: {}
      time.high_season_sunday_flat_slot_5_end: {}
      time.high_season_sunday_flat_slot_5_start: {}
      time.high_season_weekdays_charge_slot_1_end: {}
      time.high_season_weekdays_charge_slot_1_start: {}
      time.high_season_weekdays_charge_slot_2_end: {}
      time.high_season_weekdays_charge_slot_2_start: {}
      time.high_season_weekdays_charge_slot_3_end: {}
      time.high_season_weekdays_charge_slot_3_start: {}
      time.high_season_weekdays_charge_slot_4_end: {}
      time.high_season_weekdays_charge_slot_4_start: {}
      time.high_season_weekdays_charge_slot_5_end: {}
      time.high_season_weekdays_charge_slot_5_start: {}
      time.high_season_weekdays_discharge_slot_1_end: {}
      time.high_season_weekdays_discharge_slot_1_start: {}
      time.high_season_weekdays_discharge_slot_2_end: {}
      time.high_season_weekdays_discharge_slot_2_start: {}
      time.high_season_weekdays_discharge_slot_3_end: {}
      time.high_season_weekdays_discharge_slot_3_start: {}
      time.high_season_weekdays_discharge_slot_4_end: {}
      time.high_season_weekdays_discharge_slot_4_start: {}
      time.high_season_weekdays_discharge_slot_5_end: {}
      time.high_season_weekdays_discharge_slot_5_start: {}
      time.high_season_weekdays_flat_slot_1_end: {}
      time.high_season_weekdays_flat_slot_1_start: {}
      time.high_season_weekdays_flat_slot_2_end: {}
      time.high_season_weekdays_flat_slot_2_start: {}
      time.high_season_weekdays_flat_slot_3_end: {}
      time.high_season_weekdays_flat_slot_3_start: {}
      time.high_season_weekdays_flat_slot_4_end: {}
      time.high_season_weekdays_flat_slot_4_start: {}
      time.high_season_weekdays_flat_slot_5_end: {}
      time.high_season_weekdays_flat_slot_5_start: {}
      time.low_season_saturday_charge_slot_1_end: {}
      time.low_season_saturday_charge_slot_1_start: {}
      time.low_season_saturday_charge_slot_2_end: {}
      time.low_season_saturday_charge_slot_2_start: {}
      time.low_season_saturday_charge_slot_3_end: {}
      time.low_season_saturday_charge_slot_3_start: {}
      time.low_season_saturday_charge_slot_4_end: {}
      time.low_season_saturday_charge_slot_4_start: {}
      time.low_season_saturday_charge_slot_5_end: {}
      time.low_season_saturday_charge_slot_5_start: {}
      time.low_season_saturday_discharge_slot_1_end: {}
      time.low_season_saturday_discharge_slot_1_start: {}
      time.low_season_saturday_discharge_slot_2_end: {}
      time.low_season_saturday_discharge_slot_2_start: {}
      time.low_season_saturday_discharge_slot_3_end: {}
      time.low_season_saturday_discharge_slot_3_start: {}
      time.low_season_saturday_discharge_slot_4_end: {}
      time.low_season_saturday_discharge_slot_4_start: {}
      time.low_season_saturday_discharge_slot_5_end: {}
      time.low_season_saturday_discharge_slot_5_start: {}
      time.low_season_saturday_flat_slot_1_end: {}
      time.low_season_saturday_flat_slot_1_start: {}
      time.low_season_saturday_flat_slot_2_end: {}
      time.low_season_saturday_flat_slot_2_start: {}
      time.low_season_saturday_flat_slot_3_end: {}
      time.low_season_saturday_flat_slot_3_start: {}
      time.low_season_saturday_flat_slot_4_end: {}
      time.low_season_saturday_flat_slot_4_start: {}
      time.low_season_saturday_flat_slot_5_end: {}
      time.low_season_saturday_flat_slot_5_start: {}
      time.low_season_sunday_charge_slot_1_end: {}
      time.low_season_sunday_charge_slot_1_start: {}
      time.low_season_sunday_charge_slot_2_end: {}
      time.low_season_sunday_charge_slot_2_start: {}
      time.low_season_sunday_charge_slot_3_end: {}
      time.low_season_sunday_charge_slot_3_start: {}
      time.low_season_sunday_charge_slot_4_end: {}
      time.low_season_sunday_charge_slot_4_start: {}
      time.low_season_sunday_charge_slot_5_end: {}
      time.low_season_sunday_charge_slot_5_start: {}
      time.low_season_sunday_discharge_slot_1_end: {}
      time.low_season_sunday_discharge_slot_1_start: {}
      time.low_season_sunday_discharge_slot_2_end: {}
      time.low_season_sunday_discharge_slot_2_start: {}
      time.low_season_sunday_discharge_slot_3_end: {}
      time.low_season_sunday_discharge_slot_3_start: {}
      time.low_season_sunday_discharge_slot_4_end: {}
      time.low_season_sunday_discharge_slot_4_start: {}
      time.low_season_sunday_discharge_slot_5_end: {}
      time.low_season_sunday_discharge_slot_5_start: {}
      time.low_season_sunday_flat_slot_1_end: {}
      time.low_season_sunday_flat_slot_1_start: {}
      time.low_season_sunday_flat_slot_2_end: {}
      time.low_season_sunday_flat_slot_2_start: {}
      time.low_season_sunday_flat_slot_3_end: {}
      time.low_season_sunday_flat_slot_3_start: {}
      time.low_season_sunday_flat_slot_4_end: {}
      time.low_season_sunday_flat_slot_4_start: {}
      time.low_season_sunday_flat_slot_5_end: {}
      time.low_season_sunday_flat_slot_5_start: {}
      time.low_season_weekdays_charge_slot_1_end: {}
      time.low_season_weekdays_charge_slot_1_start: {}
      time.low_season_weekdays_charge_slot_2_end: {}
      time.low_season_weekdays_charge_slot_2_start: {}
      time.low_season_weekdays_charge_slot_3_end: {}
      time.low_season_weekdays_charge_slot_3_start: {}
      time.low_season_weekdays_charge_slot_4_end: {}
      time.low_season_weekdays_charge_slot_4_start: {}
      time.low_season_weekdays_charge_slot_5_end: {}
      time.low_season_weekdays_charge_slot_5_start: {}
      time.low_season_weekdays_discharge_slot_1_end: {}
      time.low_season_weekdays_discharge_slot_1_start: {}
      time.low_season_weekdays_discharge_slot_2_end: {}
      time.low_season_weekdays_discharge_slot_2_start: {}
      time.low_season_weekdays_discharge_slot_3_end: {}
      time.low_season_weekdays_discharge_slot_3_start: {}
      time.low_season_weekdays_discharge_slot_4_end: {}
      time.low_season_weekdays_discharge_slot_4_start: {}
      time.low_season_weekdays_discharge_slot_5_end: {}
      time.low_season_weekdays_discharge_slot_5_start: {}
      time.low_season_weekdays_flat_slot_1_end: {}
      time.low_season_weekdays_flat_slot_1_start: {}
      time.low_season_weekdays_flat_slot_2_end: {}
      time.low_season_weekdays_flat_slot_2_start: {}
      time.low_season_weekdays_flat_slot_3_end: {}
      time.low_season_weekdays_flat_slot_3_start: {}
      time.low_season_weekdays_flat_slot_4_end: {}
      time.low_season_weekdays_flat_slot_4_start: {}
      time.low_season_weekdays_flat_slot_5_end: {}
      time.low_season_weekdays_flat_slot_5_start: {}
  - models: [atess-hps, atess-pcs, atess-pbd]
    entities:
      sensor.battery_negative_insulation: {unit: kΩ}
      sensor.battery_positive_insulation: {unit: kΩ}
  - models: [atess-hps-tl]
    entities:
      binary_sensor.logger_lost: {}
      number.cell_charge_cutoff_voltage: {access: [installer], unit: V}
      number.cell_discharge_resume_voltage: {access: [installer], unit: V}
      number.generator_start_soc: {unit: '%'}
      number.logger_fallback_power: {unit: '%'}
      number.logger_timeout: {unit: s}
      number.stage_1_cell_voltage: {unit: V}
      number.stage_1_discharge_power: {unit: W}
      number.stage_1_target_soc: {unit: '%'}
      number.stage_2_cell_voltage: {unit: V}
      number.stage_2_discharge_power: {unit: W}
      number.stage_2_target_soc: {unit: '%'}
      number.stage_3_cell_voltage: {unit: V}
      number.stage_3_discharge_power: {unit: W}
      number.stage_3_target_soc: {unit: '%'}
      number.stage_4_cell_voltage: {unit: V}
      number.stage_4_discharge_power: {unit: W}
      number.stage_4_target_soc: {unit: '%'}
      number.stage_5_cell_voltage: {unit: V}
      number.stage_5_discharge_power: {unit: W}
      number.stage_5_target_soc: {unit: '%'}
      select.work_mode: {states: [backup, battery_first, battery_protection, economic, load_first, manual_dispatch, peak_shaving, time_schedule]}
      sensor.active_mode: {states: [backup, battery_first, battery_protection, constant_discharge, dc_source, ems, flat, forced_charge, generator, load_first, manual_dispatch, peak, peak_shaving, time_schedule, valley]}
      sensor.balancer_current: {unit: A}
      sensor.battery_cycles: {}
      sensor.battery_inductor_current: {unit: A}
      sensor.cell_charge_cutoff_voltage: {access: [standard, read_only], unit: V}
      sensor.cell_discharge_resume_voltage: {access: [standard, read_only], unit: V}
      sensor.converter_state: {states: [checking, fault, off_grid, on_grid, permanent_fault, pv_only, waiting]}
      sensor.dc_heat_sink_temperature: {unit: °C}
      sensor.efficiency: {unit: '%'}
      sensor.generator_voltage: {unit: V}
      sensor.logger_power_limit: {unit: '%'}
      sensor.pv2_negative_insulation: {unit: kΩ}
      sensor.pv2_positive_insulation: {unit: kΩ}
      switch.logger_anti_backflow: {}
  - models: [atess-hps-tl, atess-pbd]
    entities:
      number.pv_power_setpoint: {unit: W}
      sensor.pv2_inductor_current: {unit: A}
  - models: [atess-hps-tl, atess-pcs]
    entities:
      number.dc_voltage_reference: {access: [installer], unit: V}
      sensor.charge_power_available: {unit: W}
      sensor.dc_bus_negative_voltage: {unit: V}
      sensor.dc_bus_positive_voltage: {unit: V}
      sensor.dc_voltage_reference: {access: [standard, read_only], unit: V}
  - models: [atess-hps-tl, atess-pcs, atess-pbd, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.dc_bus_voltage: {unit: V}
  - models: [atess-hps-tl, ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      number.generator_stop_soc: {unit: '%'}
  - models: [atess-pbd]
    entities:
      number.dc_output_current_upper_limit: {access: [installer], unit: A}
      number.dc_output_inductor_upper_limit: {access: [installer], unit: A}
      number.dc_output_voltage_lower_limit: {access: [installer], unit: V}
      number.dc_output_voltage_upper_limit: {access: [installer], unit: V}
      number.pv_current_upper_limit: {access: [installer], unit: A}
      number.pv_inductor_upper_limit: {access: [installer], unit: A}
      number.start_voltage_difference: {access: [installer], unit: V}
      sensor.active_mode: {states: [ems, normal]}
      sensor.converter_state: {states: [checking, converting, fault, permanent_fault, pv_only, waiting]}
      sensor.dc_bus_negative_insulation: {unit: kΩ}
      sensor.dc_bus_positive_insulation: {unit: kΩ}
      sensor.dc_output_current: {unit: A}
      sensor.dc_output_current_upper_limit: {access: [standard, read_only], unit: A}
      sensor.dc_output_energy: {unit: kWh}
      sensor.dc_output_energy_today: {unit: kWh}
      sensor.dc_output_inductor_current_1: {unit: A}
      sensor.dc_output_inductor_current_2: {unit: A}
      sensor.dc_output_inductor_temperature: {unit: °C}
      sensor.dc_output_inductor_upper_limit: {access: [standard, read_only], unit: A}
      sensor.dc_output_power: {unit: W}
      sensor.dc_output_temperature: {unit: °C}
      sensor.dc_output_voltage: {unit: V}
      sensor.dc_output_voltage_lower_limit: {access: [standard, read_only], unit: V}
      sensor.dc_output_voltage_upper_limit: {access: [standard, read_only], unit: V}
      sensor.pcs_charge_power: {unit: W}
      sensor.pcs_output_power: {unit: W}
      sensor.pv3_inductor_current: {unit: A}
      sensor.pv4_inductor_current: {unit: A}
      sensor.pv5_inductor_current: {unit: A}
      sensor.pv_current_upper_limit: {access: [standard, read_only], unit: A}
      sensor.pv_inductor_temperature: {unit: °C}
      sensor.pv_inductor_upper_limit: {access: [standard, read_only], unit: A}
      sensor.start_voltage_difference: {access: [standard, read_only], unit: V}
  - models: [atess-pcs]
    entities:
      binary_sensor.dc_soft_start: {access: [standard, read_only]}
      binary_sensor.dc_source_mode: {access: [standard, read_only]}
      binary_sensor.generator_in_sync: {}
      number.frequency_shift_code: {access: [installer]}
      number.pbd_count: {access: [installer]}
      sensor.cp_current_l1: {unit: A}
      sensor.cp_current_l2: {unit: A}
      sensor.cp_current_l3: {unit: A}
      sensor.cp_power: {unit: W}
      sensor.cp_power_limit: {unit: W}
      sensor.dc_port_current: {unit: A}
      sensor.dc_port_input_energy: {unit: kWh}
      sensor.dc_port_input_energy_today: {unit: kWh}
      sensor.dc_port_input_time: {unit: h}
      sensor.dc_port_input_time_today: {unit: min}
      sensor.dc_port_output_energy: {unit: kWh}
      sensor.dc_port_output_energy_today: {unit: kWh}
      sensor.dc_port_output_time: {unit: h}
      sensor.dc_port_output_time_today: {unit: min}
      sensor.dc_port_power: {unit: W}
      sensor.discharge_power_available: {unit: W}
      sensor.ev_charger_power_available: {unit: W}
      sensor.frequency_shift_code: {access: [standard, read_only]}
      sensor.grid_tied_inverter_energy: {unit: kWh}
      sensor.grid_tied_inverter_energy_today: {unit: kWh}
      sensor.off_grid_cell_voltage: {unit: V}
      sensor.off_grid_soc: {unit: '%'}
      sensor.on_grid_cell_voltage: {unit: V}
      sensor.on_grid_soc: {unit: '%'}
      sensor.pbd_count: {access: [standard, read_only]}
      sensor.pbd_power: {unit: W}
      sensor.rectifier_power: {unit: W}
      sensor.rectifier_power_demand: {unit: W}
      switch.dc_soft_start: {access: [installer]}
      switch.dc_source_mode: {access: [installer]}
      switch.peak_period_limit: {}
  - models: [ingeteam-1play]
    entities:
      binary_sensor.charge_priority: {}
      select.strategy: {access: [installer], states: [backup, grid_support, self_consumption, stand_alone]}
      sensor.inverter_state: {states: [bypass, emergency_charge_from_grid, emergency_charge_from_pv, off_grid, on_grid, on_grid_battery_standby, stopped, waiting_for_grid]}
      sensor.operating_mode: {states: [backup, grid_support, self_consumption, stand_alone]}
      sensor.phase_role: {states: [phase_r, phase_s, phase_t, single_phase]}
      sensor.probe_temperature: {unit: °C}
      sensor.stop_code_1: {}
      sensor.stop_code_2: {}
      sensor.strategy: {access: [standard, read_only], states: [backup, grid_support, self_consumption, stand_alone]}
  - models: [ingeteam-1play, ingeteam-3play]
    entities:
      sensor.power_reduction_code: {}
      sensor.reactive_control_code: {}
  - models: [ingeteam-1play-tl-m]
    entities:
      binary_sensor.backup_output_live: {}
      binary_sensor.bms_calibration_allowed: {}
      binary_sensor.bms_forces_charge: {}
      binary_sensor.bms_stops_charge: {}
      binary_sensor.bms_stops_discharge: {}
      binary_sensor.charge_slot_1_enabled: {}
      binary_sensor.charge_slot_2_enabled: {}
      binary_sensor.digital_input_3: {}
      binary_sensor.discharge_slot_1_enabled: {}
      binary_sensor.discharge_slot_1_export: {}
      binary_sensor.discharge_slot_2_enabled: {}
      binary_sensor.discharge_slot_2_export: {}
      binary_sensor.drm_input: {}
      binary_sensor.export_before_charging: {}
      binary_sensor.fan_test_done: {}
      binary_sensor.fan_test_running: {}
      binary_sensor.low_level_forces_charge: {}
      binary_sensor.peak_shaving_configured: {}
      select.battery_mode: {states: [block_charging, charge, hold, normal]}
      sensor.battery_converter_temperature: {unit: °C}
      sensor.battery_type_code: {}
      sensor.bms_error_bits: {}
      sensor.bms_fault_bits: {}
      sensor.bms_protection_bits: {}
      sensor.bms_warning_bits: {}
      sensor.charge_limited_by: {states: [battery_power, bms, charge_schedule, configured_current, digital_input_2, digital_input_3, energy_manager, energy_saving, ev_charger, heat_sink, max_soc, min_soc, modbus_command, none, temperature_probe]}
      sensor.charge_slot_1_days: {states: [every_day, never, weekdays, weekend]}
      sensor.charge_slot_1_end: {}
      sensor.charge_slot_1_start: {}
      sensor.charge_slot_1_target_soc: {unit: '%'}
      sensor.charge_slot_2_days: {states: [every_day, never, weekdays, weekend]}
      sensor.charge_slot_2_end: {}
      sensor.charge_slot_2_start: {}
      sensor.charge_slot_2_target_soc: {unit: '%'}
      sensor.configured_battery_export_limit: {unit: W}
      sensor.connection_countdown: {unit: s}
      sensor.discharge_limited_by: {states: [battery_power, bms, charge_schedule, configured_current, digital_input_2, digital_input_3, energy_manager, energy_saving, ev_charger, heat_sink, max_soc, min_soc, modbus_command, none, temperature_probe]}
      sensor.discharge_slot_1_days: {states: [every_day, never, weekdays, weekend]}
      sensor.discharge_slot_1_end: {}
      sensor.discharge_slot_1_start: {}
      sensor.discharge_slot_1_target_soc: {unit: '%'}
      sensor.discharge_slot_2_days: {states: [every_day, never, weekdays, weekend]}
      sensor.discharge_slot_2_end: {}
      sensor.discharge_slot_2_start: {}
      sensor.discharge_slot_2_target_soc: {unit: '%'}
      sensor.ev_charger_power: {unit: W}
      sensor.external_pv_power: {unit: W}
      sensor.grid_port_import: {unit: W}
      sensor.inverter_state: {states: [bypass, emergency_charge_from_grid, emergency_charge_from_pv, error, locked, off_grid, off_grid_on_grid_terminals, on_grid, on_grid_battery_standby, starting, stopped, waiting_for_grid]}
      sensor.max_discharge_current: {unit: A}
      sensor.operating_mode: {states: [self_consumption, stand_alone, ups]}
      sensor.power_reduction_reason: {states: [ac_current, battery_power, board_temperature, bus_voltage, communication, configured_charge_power, grid_consumption, grid_frequency, grid_power, grid_voltage, heat_sink, none, ride_through, self_consumption, soft_start, surplus_to_grid, surplus_to_loads]}
      sensor.pv_curve_error: {states: [disconnected, none, oscilloscope_running, power_limited, pv_voltage_low, stopped]}
      sensor.pv_curve_progress: {}
      sensor.pv_curve_state: {states: [failed, finished, not_ready, ready, running]}
      sensor.reactive_control_mode: {states: [commanded_power_factor, commanded_reactive_power, configured_power_factor, power_factor_by_power, reactive_power_by_voltage]}
      sensor.recovery_soc: {unit: '%'}
      sensor.stop_reason: {states: [ac_current_saturation, ac_overcurrent, backup_overload, backup_short_circuit, battery_low, battery_overcurrent, battery_overdischarge, battery_overvoltage, bms_alarm, bms_link, configuration_change, converter_error, dc_converter, dc_overvoltage, digital_input, grid_out_of_range, insulation, inverter_stage, manual, measurement_error, none, pv_overcurrent, pv_power_low, relay_test, residual_current, residual_current_peak, residual_current_step, too_cold, too_hot, watchdog, wrong_battery_type]}
      switch.battery_standby: {}
  - models: [ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      binary_sensor.backup_configured: {}
      binary_sensor.digital_input_2: {}
      button.start_fan_test: {}
      number.absorption_limit: {unit: '%'}
      number.charge_current_limit: {unit: A}
      number.discharge_current_limit: {unit: A}
      number.grid_charge_limit: {unit: W}
      number.grid_charge_soc_setpoint: {unit: '%'}
      number.injection_limit: {unit: '%'}
      number.max_soc_setpoint: {unit: '%'}
      number.min_soc_setpoint: {unit: '%'}
      select.frequency_thresholds: {access: [installer], states: [permissive, restrictive]}
      sensor.backup_reactive_power: {unit: var}
      sensor.battery_setpoint: {unit: '%'}
      sensor.battery_status: {states: [bms_link_error, calibration_charge, calibration_discharge, constant_current_charge, constant_voltage_charge, discharging, equalizing, float_charge, manual_standby, not_configured, standby]}
      sensor.battery_voltage_reference: {unit: V}
      sensor.configured_export_limit: {unit: W}
      sensor.configured_grid_charge_limit: {unit: W}
      sensor.frequency_thresholds: {access: [standard, read_only], states: [permissive, restrictive]}
      sensor.grid_charge_soc: {unit: '%'}
      sensor.grid_port_current: {unit: A}
      sensor.grid_port_power_factor: {}
      sensor.grid_port_reactive_power: {unit: var}
      sensor.heat_sink_temperature: {unit: °C}
      sensor.max_charge_current: {unit: A}
      sensor.max_soc: {unit: '%'}
      sensor.min_soc: {unit: '%'}
      sensor.negative_insulation: {unit: kΩ}
      sensor.operating_hours: {unit: h}
      sensor.positive_insulation: {unit: kΩ}
      sensor.restart_soc: {unit: '%'}
      sensor.shutdown_soc: {unit: '%'}
      switch.relay_1: {}
      switch.relay_2: {}
  - models: [ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play]
    entities:
      button.clear_reactive_targets: {}
      number.reactive_power_percent: {unit: '%'}
      number.tan_phi_setpoint: {}
      sensor.ac_power_reference: {unit: W}
      sensor.ac_voltage_reference: {unit: V}
      sensor.control_mode: {states: [battery_voltage_control, black_start, leaving_voltage_source, power_control, voltage_source]}
      sensor.frequency_reference: {unit: Hz}
  - models: [ingeteam-1play-tl-m, ingeteam-1play, ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.applied_power_limit: {unit: '%'}
  - models: [ingeteam-1play-tl-m, ingeteam-1play, ismg]
    entities:
      sensor.residual_current: {unit: mA}
  - models: [ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.export_limit: {unit: W}
      sensor.backup_current: {unit: A}
      sensor.backup_voltage: {unit: V}
      sensor.battery_temperature: {unit: °C}
  - models: [ingeteam-1play-tl-m, ingeteam-3play]
    entities:
      sensor.strategy_code: {}
  - models: [ingeteam-1play-tl-m, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.meter_power: {unit: W}
      sensor.meter_voltage: {unit: V}
  - models: [ingeteam-3play]
    entities:
      sensor.insulation_resistance: {unit: kΩ}
      switch.night_injection: {}
  - models: [ingeteam-3play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      sensor.state_code: {}
  - models: [ingeteam-3play, solis-s6]
    entities:
      sensor.grid_voltage_l1: {unit: V}
      sensor.grid_voltage_l2: {unit: V}
      sensor.grid_voltage_l3: {unit: V}
  - models: [ismg]
    entities:
      binary_sensor.impedance_check: {}
      button.stop: {}
      number.clamp_voltage: {access: [installer], unit: V}
      number.clamp_voltage_time: {access: [installer], unit: s}
      number.impedance_jump_trip: {access: [installer], unit: Ω}
      number.impedance_trip: {access: [installer], unit: Ω}
      number.insulation_trip: {access: [installer], unit: MΩ}
      number.leakage_jump_trip: {access: [installer], unit: mA}
      number.leakage_trip: {access: [installer], unit: mA}
      number.overfrequency_trip_cycles: {access: [installer]}
      number.overfrequency_trip_offset: {access: [installer], unit: Hz}
      number.overvoltage_trip: {access: [installer], unit: V}
      number.overvoltage_trip_cycles: {access: [installer]}
      number.underfrequency_trip_cycles: {access: [installer]}
      number.underfrequency_trip_offset: {access: [installer], unit: Hz}
      number.undervoltage_trip: {access: [installer], unit: V}
      number.undervoltage_trip_cycles: {access: [installer]}
      select.display_language: {states: [english, french, german, italian, spanish]}
      sensor.clamp_voltage: {access: [standard, read_only], unit: V}
      sensor.clamp_voltage_time: {access: [standard, read_only], unit: s}
      sensor.display_brand: {}
      sensor.display_type: {}
      sensor.grid_country: {states: [germany, italy, spain, special, taiwan, usa]}
      sensor.grid_impedance: {unit: Ω}
      sensor.impedance_jump_trip: {access: [standard, read_only], unit: Ω}
      sensor.impedance_trip: {access: [standard, read_only], unit: Ω}
      sensor.insulation_resistance: {unit: MΩ}
      sensor.insulation_trip: {access: [standard, read_only], unit: MΩ}
      sensor.last_trip_frequency: {unit: Hz}
      sensor.last_trip_voltage: {unit: V}
      sensor.leakage_jump_trip: {access: [standard, read_only], unit: mA}
      sensor.leakage_trip: {access: [standard, read_only], unit: mA}
      sensor.operating_stage: {states: [calibrating, checking_grid, default, detecting_frequency, fault, feeding_in, idle, initializing, restarting, stopped, waiting]}
      sensor.output_time: {unit: h}
      sensor.output_time_today: {unit: h}
      sensor.overfrequency_trip_cycles: {access: [standard, read_only]}
      sensor.overfrequency_trip_offset: {access: [standard, read_only], unit: Hz}
      sensor.overvoltage_trip: {access: [standard, read_only], unit: V}
      sensor.overvoltage_trip_cycles: {access: [standard, read_only]}
      sensor.pv1_energy: {unit: kWh}
      sensor.pv2_energy: {unit: kWh}
      sensor.pv3_energy: {unit: kWh}
      sensor.pv_dc_energy: {unit: kWh}
      sensor.relay_count: {}
      sensor.underfrequency_trip_cycles: {access: [standard, read_only]}
      sensor.underfrequency_trip_offset: {access: [standard, read_only], unit: Hz}
      sensor.undervoltage_trip: {access: [standard, read_only], unit: V}
      sensor.undervoltage_trip_cycles: {access: [standard, read_only]}
  - models: [ismg, solis-rhi, solis-s5, solis-s5-v2-slots]
    entities:
      sensor.ac_current: {unit: A}
  - models: [ismg, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      number.start_delay: {access: [installer], unit: s}
      sensor.start_delay: {access: [standard, read_only], unit: s}
  - models: [solis-rhi, solis-s5]
    entities:
      number.slot_charge_current: {unit: A}
      number.slot_discharge_current: {unit: A}
      select.storage_mode: {states: [feed_in_priority, self_use]}
      switch.timed_slots: {}
  - models: [solis-rhi, solis-s5, solis-s5-v2-slots]
    entities:
      number.battery_charge_voltage: {access: [installer], unit: V}
      number.battery_float_voltage: {access: [installer], unit: V}
      number.battery_overvoltage_limit: {access: [installer], unit: V}
      number.battery_undervoltage_limit: {access: [installer], unit: V}
      sensor.battery_charge_voltage: {access: [standard, read_only], unit: V}
      sensor.battery_float_voltage: {access: [standard, read_only], unit: V}
      sensor.battery_overvoltage_limit: {access: [standard, read_only], unit: V}
      sensor.battery_undervoltage_limit: {access: [standard, read_only], unit: V}
  - models: [solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      binary_sensor.backup_overload_sag: {access: [standard, read_only]}
      binary_sensor.energy_cleared: {}
      number.backup_frequency_setpoint: {access: [installer], unit: Hz}
      number.backup_voltage_setpoint: {access: [installer], unit: V}
      number.calibrate_pv_last_month: {access: [installer], unit: kWh}
      number.calibrate_pv_last_year: {access: [installer], unit: kWh}
      number.calibrate_pv_this_month: {access: [installer], unit: kWh}
      number.calibrate_pv_this_year: {access: [installer], unit: kWh}
      number.calibrate_pv_today: {access: [installer], unit: kWh}
      number.calibrate_pv_total: {access: [installer], unit: kWh}
      number.calibrate_pv_yesterday: {access: [installer], unit: kWh}
      number.emergency_charge_soc: {unit: '%'}
      number.fixed_power_factor: {access: [installer]}
      number.power_factor_setpoint: {access: [installer]}
      number.reactive_power_percent: {access: [installer], unit: '%'}
      number.reconnect_delay: {access: [installer], unit: s}
      number.reserve_soc: {unit: '%'}
      sensor.active_mode_bits: {}
      sensor.applied_power_factor: {}
      sensor.applied_power_setpoint: {unit: W}
      sensor.applied_reactive_limit: {unit: '%'}
      sensor.applied_reactive_setpoint: {unit: var}
      sensor.backup_frequency_setpoint: {access: [standard, read_only], unit: Hz}
      sensor.backup_voltage_setpoint: {access: [standard, read_only], unit: V}
      sensor.battery_charge_energy_yesterday: {unit: kWh}
      sensor.battery_discharge_energy_yesterday: {unit: kWh}
      sensor.battery_probe_temperature: {unit: °C}
      sensor.calibrate_pv_last_month: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_last_year: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_this_month: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_this_year: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_today: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_total: {access: [standard, read_only], unit: kWh}
      sensor.calibrate_pv_yesterday: {access: [standard, read_only], unit: kWh}
      sensor.dc_bus_half_voltage: {unit: V}
      sensor.display_minor_version: {}
      sensor.dsp_minor_version: {}
      sensor.fixed_power_factor: {access: [standard, read_only]}
      sensor.grid_export_energy_yesterday: {unit: kWh}
      sensor.grid_import_energy_yesterday: {unit: kWh}
      sensor.grid_port_power: {unit: W}
      sensor.grid_response_mode: {states: [fixed_power_factor, fixed_reactive_power, none, power_factor_by_power, rule_21_volt_watt, volt_var, volt_watt]}
      sensor.grid_side_load_power: {unit: W}
      sensor.grid_standard_code: {}
      sensor.inverter_grid_export_energy: {unit: kWh}
      sensor.inverter_grid_import_energy: {unit: kWh}
      sensor.limited_by: {states: [drm, export_limit, none, overfrequency, overload, overvoltage, ramp, reactive_power, temperature, terminal_heat, underfrequency]}
      sensor.llc_bus_voltage: {unit: V}
      sensor.load_energy_yesterday: {unit: kWh}
      sensor.meter_current: {unit: A}
      sensor.meter_position: {states: [grid, house, none]}
      sensor.meter_throughput_energy: {unit: kWh}
      sensor.power_factor_setpoint: {access: [standard, read_only]}
      sensor.protocol_version: {}
      sensor.pv_energy_last_month: {unit: kWh}
      sensor.pv_energy_last_year: {unit: kWh}
      sensor.pv_energy_this_month: {unit: kWh}
      sensor.pv_energy_this_year: {unit: kWh}
      sensor.pv_energy_yesterday: {unit: kWh}
      sensor.rated_ac_current: {unit: A}
      sensor.rated_battery_current: {unit: A}
      sensor.reactive_power_percent: {access: [standard, read_only], unit: '%'}
      sensor.reconnect_delay: {access: [standard, read_only], unit: s}
      sensor.state_subcode: {}
      sensor.storage_control_bits: {}
      sensor.working_bits: {}
      switch.backup_output: {}
      switch.backup_overload_sag: {access: [installer]}
      switch.battery_reserve: {}
      switch.battery_wake_up: {}
      switch.export_limit_enabled: {}
      switch.grid_charging: {}
      switch.power_limit_enabled: {}
  - models: [solis-s6, solis-s5-v2-slots]
    entities:
      number.charge_slot_1_current: {unit: A}
      number.charge_slot_1_target_soc: {unit: '%'}
      number.charge_slot_2_current: {unit: A}
      number.charge_slot_2_target_soc: {unit: '%'}
      number.charge_slot_3_current: {unit: A}
      number.charge_slot_3_target_soc: {unit: '%'}
      number.charge_slot_4_current: {unit: A}
      number.charge_slot_4_target_soc: {unit: '%'}
      number.charge_slot_5_current: {unit: A}
      number.charge_slot_5_target_soc: {unit: '%'}
      number.charge_slot_6_current: {unit: A}
      number.charge_slot_6_target_soc: {unit: '%'}
      number.discharge_slot_1_current: {unit: A}
      number.discharge_slot_1_target_soc: {unit: '%'}
      number.discharge_slot_2_current: {unit: A}
      number.discharge_slot_2_target_soc: {unit: '%'}
      number.discharge_slot_3_current: {unit: A}
      number.discharge_slot_3_target_soc: {unit: '%'}
      number.discharge_slot_4_current: {unit: A}
      number.discharge_slot_4_target_soc: {unit: '%'}
      number.discharge_slot_5_current: {unit: A}
      number.discharge_slot_5_target_soc: {unit: '%'}
      number.discharge_slot_6_current: {unit: A}
      number.discharge_slot_6_target_soc: {unit: '%'}
      number.overfrequency_trip_1: {access: [installer], unit: Hz}
      number.overfrequency_trip_1_delay: {access: [installer], unit: s}
      number.overfrequency_trip_2: {access: [installer], unit: Hz}
      number.overfrequency_trip_2_delay: {access: [installer], unit: s}
      number.overvoltage_trip_1: {access: [installer], unit: V}
      number.overvoltage_trip_1_delay: {access: [installer], unit: s}
      number.overvoltage_trip_2: {access: [installer], unit: V}
      number.overvoltage_trip_2_delay: {access: [installer], unit: s}
      number.peak_shaving_power: {unit: W}
      number.peak_shaving_soc: {unit: '%'}
      number.underfrequency_trip_1: {access: [installer], unit: Hz}
      number.underfrequency_trip_1_delay: {access: [installer], unit: s}
      number.underfrequency_trip_2: {access: [installer], unit: Hz}
      number.underfrequency_trip_2_delay: {access: [installer], unit: s}
      number.undervoltage_trip_1: {access: [installer], unit: V}
      number.undervoltage_trip_1_delay: {access: [installer], unit: s}
      number.undervoltage_trip_2: {access: [installer], unit: V}
      number.undervoltage_trip_2_delay: {access: [installer], unit: s}
      select.storage_mode: {states: [feed_in_priority, peak_shaving, self_use]}
      sensor.overfrequency_trip_1: {access: [standard, read_only], unit: Hz}
      sensor.overfrequency_trip_1_delay: {access: [standard, read_only], unit: s}
      sensor.overfrequency_trip_2: {access: [standard, read_only], unit: Hz}
      sensor.overfrequency_trip_2_delay: {access: [standard, read_only], unit: s}
      sensor.overvoltage_trip_1: {access: [standard, read_only], unit: V}
      sensor.overvoltage_trip_1_delay: {access: [standard, read_only], unit: s}
      sensor.overvoltage_trip_2: {access: [standard, read_only], unit: V}
      sensor.overvoltage_trip_2_delay: {access: [standard, read_only], unit: s}
      sensor.underfrequency_trip_1: {access: [standard, read_only], unit: Hz}
      sensor.underfrequency_trip_1_delay: {access: [standard, read_only], unit: s}
      sensor.underfrequency_trip_2: {access: [standard, read_only], unit: Hz}
      sensor.underfrequency_trip_2_delay: {access: [standard, read_only], unit: s}
      sensor.undervoltage_trip_1: {access: [standard, read_only], unit: V}
      sensor.undervoltage_trip_1_delay: {access: [standard, read_only], unit: s}
      sensor.undervoltage_trip_2: {access: [standard, read_only], unit: V}
      sensor.undervoltage_trip_2_delay: {access: [standard, read_only], unit: s}
      switch.charge_slot_1_enabled: {}
      switch.charge_slot_2_enabled: {}
      switch.charge_slot_3_enabled: {}
      switch.charge_slot_4_enabled: {}
      switch.charge_slot_5_enabled: {}
      switch.charge_slot_6_enabled: {}
      switch.discharge_slot_1_enabled: {}
      switch.discharge_slot_2_enabled: {}
      switch.discharge_slot_3_enabled: {}
      switch.discharge_slot_4_enabled: {}
      switch.discharge_slot_5_enabled: {}
      switch.discharge_slot_6_enabled: {}
      time.charge_slot_6_end: {}
      time.charge_slot_6_start: {}
      time.discharge_slot_6_end: {}
      time.discharge_slot_6_start: {}
  # Added in 2.0.
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      sensor.grid_export_energy_today: {unit: kWh}
      sensor.grid_import_energy_today: {unit: kWh}
      sensor.load_energy_today: {unit: kWh}
      sensor.pv_energy_today: {unit: kWh}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, alpha-storion-2019, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play]
    entities:
      sensor.battery_charge_energy_today: {unit: kWh}
      sensor.battery_discharge_energy_today: {unit: kWh}
  - models: [alpha-smile-g3, alpha-smile-b3, alpha-storion-t10, atess-hps, atess-hps-tl, atess-pcs, ingeteam-1play-tl-m, ingeteam-1play, solis-rhi, solis-s5, solis-s6, solis-s5-v2-slots]
    entities:
      select.optimizer: {states: ['off', 'on', preview]}
      sensor.battery_command: {states: [following, limited, none, not_following, starting, undoing, waiting]}
      sensor.optimizer_savings: {unit: EUR}
      sensor.optimizer_status: {states: [block_charging, charge, discharge, hold, normal, 'off', overridden, paused, preview, resting]}
  - models: [ingeteam-1play]
    entities:
      sensor.power_reduction_reason: {states: [ac_current, battery_power, board_temperature, bus_voltage, communication, configuration, grid_consumption, grid_frequency, grid_power, grid_voltage, heat_sink, mean_grid_voltage, none, ride_through, self_consumption, soft_start, surplus_to_grid]}
      sensor.reactive_control_mode: {states: [commanded_power_factor, commanded_reactive_power, configured_power_factor, power_factor_by_power, reactive_power_by_voltage]}
  - models: [solis-s6]
    entities:
      sensor.backup_current_l1: {unit: A}
      sensor.backup_current_l2: {unit: A}
      sensor.backup_current_l3: {unit: A}
      sensor.backup_voltage_l1: {unit: V}
      sensor.backup_voltage_l2: {unit: V}
      sensor.backup_voltage_l3: {unit: V}
      sensor.external_pv_power: {unit: W}
