entity:
  select:
    battery_mode:
      default: mdi:home-battery
      state:
        charge: mdi:battery-arrow-up
        discharge: mdi:battery-arrow-down
        hold: mdi:battery-lock
        block_charging: mdi:battery-off
  number:
    charge_power: {default: "mdi:battery-arrow-up"}
    discharge_power: {default: "mdi:battery-arrow-down"}
    charge_target_soc: {default: "mdi:battery-high"}
    discharge_target_soc: {default: "mdi:battery-low"}
  sensor:
    battery_command:
      default: mdi:battery-sync
      state:
        not_following: mdi:battery-alert
services:
  force_charge: {service: "mdi:battery-arrow-up"}
  force_discharge: {service: "mdi:battery-arrow-down"}
  hold_battery: {service: "mdi:battery-lock"}
  block_charging: {service: "mdi:battery-off"}
  set_battery_power: {service: "mdi:battery-sync"}
  resume_normal: {service: "mdi:home-battery"}
