names:
  limited_by: mdi:speedometer-slow
  backup_output: mdi:power-plug-battery
  storage_mode: mdi:home-battery-outline
  battery_reserve: mdi:battery-lock
  reserve_soc: mdi:battery-lock
  emergency_charge_soc: mdi:battery-alert
