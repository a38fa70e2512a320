names:
  pv_meter_power: mdi:solar-panel
  export_limit_percent: mdi:transmission-tower-import
  grid_charge_soc: mdi:battery-charging-high
  charge_slots_enabled: mdi:battery-clock
  discharge_slots_enabled: mdi:battery-clock-outline
  dispatch_active: mdi:remote
  digital_input_n: mdi:import
  digital_output_n: mdi:export
