names:
  charge_slot_n_power: Charge slot {n} power
  discharge_slot_n_power: Discharge slot {n} power
  flat_slot_n_start: Flat slot {n} start
  flat_slot_n_end: Flat slot {n} end
  flat_slot_n_power: Flat slot {n} power
  stage_n_discharge_power: Stage {n} discharge power
  stage_n_cell_voltage: Stage {n} cell voltage
  stage_n_target_soc: Stage {n} target
  low_season_weekdays_charge_slot_n_start: Low season weekday charge slot {n} start
  low_season_weekdays_charge_slot_n_end: Low season weekday charge slot {n} end
  low_season_weekdays_discharge_slot_n_start: Low season weekday discharge slot {n} start
  low_season_weekdays_discharge_slot_n_end: Low season weekday discharge slot {n} end
  low_season_weekdays_flat_slot_n_start: Low season weekday flat slot {n} start
  low_season_weekdays_flat_slot_n_end: Low season weekday flat slot {n} end
  low_season_saturday_charge_slot_n_start: Low season Saturday charge slot {n} start
  low_season_saturday_charge_slot_n_end: Low season Saturday charge slot {n} end
  low_season_saturday_discharge_slot_n_start: Low season Saturday discharge slot {n} start
  low_season_saturday_discharge_slot_n_end: Low season Saturday discharge slot {n} end
  low_season_saturday_flat_slot_n_start: Low season Saturday flat slot {n} start
  low_season_saturday_flat_slot_n_end: Low season Saturday flat slot {n} end
  low_season_sunday_charge_slot_n_start: Low season Sunday charge slot {n} start
  low_season_sunday_charge_slot_n_end: Low season Sunday charge slot {n} end
  low_season_sunday_discharge_slot_n_start: Low season Sunday discharge slot {n} start
  low_season_sunday_discharge_slot_n_end: Low season Sunday discharge slot {n} end
  low_season_sunday_flat_slot_n_start: Low season Sunday flat slot {n} start
  low_season_sunday_flat_slot_n_end: Low season Sunday flat slot {n} end
  high_season_weekdays_charge_slot_n_start: High season weekday charge slot {n} start
  high_season_weekdays_charge_slot_n_end: High season weekday charge slot {n} end
  high_season_weekdays_discharge_slot_n_start: High season weekday discharge slot {n} start
  high_season_weekdays_discharge_slot_n_end: High season weekday discharge slot {n} end
  high_season_weekdays_flat_slot_n_start: High season weekday flat slot {n} start
  high_season_weekdays_flat_slot_n_end: High season weekday flat slot {n} end
  high_season_saturday_charge_slot_n_start: High season Saturday charge slot {n} start
  high_season_saturday_charge_slot_n_end: High season Saturday charge slot {n} end
  high_season_saturday_discharge_slot_n_start: High season Saturday discharge slot {n} start
  high_season_saturday_discharge_slot_n_end: High season Saturday discharge slot {n} end
  high_season_saturday_flat_slot_n_start: High season Saturday flat slot {n} start
  high_season_saturday_flat_slot_n_end: High season Saturday flat slot {n} end
  high_season_sunday_charge_slot_n_start: High season Sunday charge slot {n} start
  high_season_sunday_charge_slot_n_end: High season Sunday charge slot {n} end
  high_season_sunday_discharge_slot_n_start: High season Sunday discharge slot {n} start
  high_season_sunday_discharge_slot_n_end: High season Sunday discharge slot {n} end
  high_season_sunday_flat_slot_n_start: High season Sunday flat slot {n} start
  high_season_sunday_flat_slot_n_end: High season Sunday flat slot {n} end
