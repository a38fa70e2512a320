# Dutch, model-translated from strings/en/atess_slots.yaml.
names:
  charge_slot_n_power: Laadblok {n} vermogen
  discharge_slot_n_power: Ontlaadblok {n} vermogen
  flat_slot_n_start: Normaalblok {n} begin
  flat_slot_n_end: Normaalblok {n} einde
  flat_slot_n_power: Normaalblok {n} vermogen
  stage_n_discharge_power: Trap {n} ontlaadvermogen
  stage_n_cell_voltage: Trap {n} celspanning
  stage_n_target_soc: Trap {n} doel
  low_season_weekdays_charge_slot_n_start: Laagseizoen ma-vr laadblok {n} begin
  low_season_weekdays_charge_slot_n_end: Laagseizoen ma-vr laadblok {n} einde
  low_season_weekdays_discharge_slot_n_start: Laagseizoen ma-vr ontlaadblok {n} begin
  low_season_weekdays_discharge_slot_n_end: Laagseizoen ma-vr ontlaadblok {n} einde
  low_season_weekdays_flat_slot_n_start: Laagseizoen ma-vr normaalblok {n} begin
  low_season_weekdays_flat_slot_n_end: Laagseizoen ma-vr normaalblok {n} einde
  low_season_saturday_charge_slot_n_start: Laagseizoen za laadblok {n} begin
  low_season_saturday_charge_slot_n_end: Laagseizoen za laadblok {n} einde
  low_season_saturday_discharge_slot_n_start: Laagseizoen za ontlaadblok {n} begin
  low_season_saturday_discharge_slot_n_end: Laagseizoen za ontlaadblok {n} einde
  low_season_saturday_flat_slot_n_start: Laagseizoen za normaalblok {n} begin
  low_season_saturday_flat_slot_n_end: Laagseizoen za normaalblok {n} einde
  low_season_sunday_charge_slot_n_start: Laagseizoen zo laadblok {n} begin
  low_season_sunday_charge_slot_n_end: Laagseizoen zo laadblok {n} einde
  low_season_sunday_discharge_slot_n_start: Laagseizoen zo ontlaadblok {n} begin
  low_season_sunday_discharge_slot_n_end: Laagseizoen zo ontlaadblok {n} einde
  low_season_sunday_flat_slot_n_start: Laagseizoen zo normaalblok {n} begin
  low_season_sunday_flat_slot_n_end: Laagseizoen zo normaalblok {n} einde
  high_season_weekdays_charge_slot_n_start: Hoogseizoen ma-vr laadblok {n} begin
  high_season_weekdays_charge_slot_n_end: Hoogseizoen ma-vr laadblok {n} einde
  high_season_weekdays_discharge_slot_n_start: Hoogseizoen ma-vr ontlaadblok {n} begin
  high_season_weekdays_discharge_slot_n_end: Hoogseizoen ma-vr ontlaadblok {n} einde
  high_season_weekdays_flat_slot_n_start: Hoogseizoen ma-vr normaalblok {n} begin
  high_season_weekdays_flat_slot_n_end: Hoogseizoen ma-vr normaalblok {n} einde
  high_season_saturday_charge_slot_n_start: Hoogseizoen za laadblok {n} begin
  high_season_saturday_charge_slot_n_end: Hoogseizoen za laadblok {n} einde
  high_season_saturday_discharge_slot_n_start: Hoogseizoen za ontlaadblok {n} begin
  high_season_saturday_discharge_slot_n_end: Hoogseizoen za ontlaadblok {n} einde
  high_season_saturday_flat_slot_n_start: Hoogseizoen za normaalblok {n} begin
  high_season_saturday_flat_slot_n_end: Hoogseizoen za normaalblok {n} einde
  high_season_sunday_charge_slot_n_start: Hoogseizoen zo laadblok {n} begin
  high_season_sunday_charge_slot_n_end: Hoogseizoen zo laadblok {n} einde
  high_season_sunday_discharge_slot_n_start: Hoogseizoen zo ontlaadblok {n} begin
  high_season_sunday_discharge_slot_n_end: Hoogseizoen zo ontlaadblok {n} einde
  high_season_sunday_flat_slot_n_start: Hoogseizoen zo normaalblok {n} begin
  high_season_sunday_flat_slot_n_end: Hoogseizoen zo normaalblok {n} einde
