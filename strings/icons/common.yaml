names:
  pv_power: mdi:solar-power
  pv_energy: mdi:solar-power
  pv_energy_today: mdi:solar-power
  pvn_power: mdi:solar-panel
  load_power: mdi:home-lightning-bolt
  load_energy: mdi:home-lightning-bolt
  load_energy_today: mdi:home-lightning-bolt
  ac_power: mdi:current-ac
  grid_power: mdi:transmission-tower
  grid_import_energy: mdi:transmission-tower-export
  grid_import_energy_today: mdi:transmission-tower-export
  grid_export_energy: mdi:transmission-tower-import
  grid_export_energy_today: mdi:transmission-tower-import
  battery_power: mdi:home-battery
  battery_charge_energy: mdi:battery-arrow-up
  battery_charge_energy_today: mdi:battery-arrow-up
  battery_discharge_energy: mdi:battery-arrow-down
  battery_discharge_energy_today: mdi:battery-arrow-down
  battery_soh: mdi:battery-heart-variant
  status: mdi:information-outline
  active_faults: mdi:alert-circle-outline
  running: mdi:power
  power_limit: mdi:speedometer
  export_limit: mdi:transmission-tower-import
  export_limit_enabled: mdi:transmission-tower-import
  min_soc: mdi:battery-low
  max_soc: mdi:battery-high
  grid_charging: mdi:battery-charging
  clock_drift: mdi:clock-alert-outline
  sync_clock: mdi:clock-check-outline
entity:
  sensor:
    flash_writes:
      default: mdi:memory
services:
  read_registers: {service: "mdi:database-search"}
  write_registers: {service: "mdi:database-edit"}
  get_schedule: {service: "mdi:calendar-search"}
  set_schedule: {service: "mdi:calendar-edit"}
  read_fault_log: {service: "mdi:text-box-search"}
  send_command: {service: "mdi:console"}
  set_bus_address: {service: "mdi:lan"}
