names:
  active_mode: mdi:home-battery-outline
  work_mode: mdi:home-battery-outline
  bms_state: mdi:battery-sync
  anti_backflow: mdi:transmission-tower-off
  full_anti_backflow: mdi:transmission-tower-off
  grid_power_limit: mdi:transmission-tower
  dc_output_power: mdi:current-dc
  generator_enabled: mdi:engine
  generator_power: mdi:engine
  generator_energy: mdi:engine
  generator_energy_today: mdi:engine
  ev_charger_enabled: mdi:ev-station
  reactive_control: mdi:sine-wave
  reactive_mode: mdi:sine-wave
  stopped_by_hand: mdi:hand-back-right
