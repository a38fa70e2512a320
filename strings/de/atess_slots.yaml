# German, model-translated from strings/en/atess_slots.yaml.
names:
  charge_slot_n_power: Ladefenster {n} Leistung
  discharge_slot_n_power: Entladefenster {n} Leistung
  flat_slot_n_start: Normaltariffenster {n} Beginn
  flat_slot_n_end: Normaltariffenster {n} Ende
  flat_slot_n_power: Normaltariffenster {n} Leistung
  stage_n_discharge_power: Stufe {n} Entladeleistung
  stage_n_cell_voltage: Stufe {n} Zellspannung
  stage_n_target_soc: Stufe {n} Ziel
  low_season_weekdays_charge_slot_n_start: Ladefenster {n} Beginn (Nebensaison, Mo–Fr)
  low_season_weekdays_charge_slot_n_end: Ladefenster {n} Ende (Nebensaison, Mo–Fr)
  low_season_weekdays_discharge_slot_n_start: Entladefenster {n} Beginn (Nebensaison, Mo–Fr)
  low_season_weekdays_discharge_slot_n_end: Entladefenster {n} Ende (Nebensaison, Mo–Fr)
  low_season_weekdays_flat_slot_n_start: Normaltariffenster {n} Beginn (Nebensaison, Mo–Fr)
  low_season_weekdays_flat_slot_n_end: Normaltariffenster {n} Ende (Nebensaison, Mo–Fr)
  low_season_saturday_charge_slot_n_start: Ladefenster {n} Beginn (Nebensaison, Samstag)
  low_season_saturday_charge_slot_n_end: Ladefenster {n} Ende (Nebensaison, Samstag)
  low_season_saturday_discharge_slot_n_start: Entladefenster {n} Beginn (Nebensaison, Samstag)
  low_season_saturday_discharge_slot_n_end: Entladefenster {n} Ende (Nebensaison, Samstag)
  low_season_saturday_flat_slot_n_start: Normaltariffenster {n} Beginn (Nebensaison, Samstag)
  low_season_saturday_flat_slot_n_end: Normaltariffenster {n} Ende (Nebensaison, Samstag)
  low_season_sunday_charge_slot_n_start: Ladefenster {n} Beginn (Nebensaison, Sonntag)
  low_season_sunday_charge_slot_n_end: Ladefenster {n} Ende (Nebensaison, Sonntag)
  low_season_sunday_discharge_slot_n_start: Entladefenster {n} Beginn (Nebensaison, Sonntag)
  low_season_sunday_discharge_slot_n_end: Entladefenster {n} Ende (Nebensaison, Sonntag)
  low_season_sunday_flat_slot_n_start: Normaltariffenster {n} Beginn (Nebensaison, Sonntag)
  low_season_sunday_flat_slot_n_end: Normaltariffenster {n} Ende (Nebensaison, Sonntag)
  high_season_weekdays_charge_slot_n_start: Ladefenster {n} Beginn (Hauptsaison, Mo–Fr)
  high_season_weekdays_charge_slot_n_end: Ladefenster {n} Ende (Hauptsaison, Mo–Fr)
  high_season_weekdays_discharge_slot_n_start: Entladefenster {n} Beginn (Hauptsaison, Mo–Fr)
  high_season_weekdays_discharge_slot_n_end: Entladefenster {n} Ende (Hauptsaison, Mo–Fr)
  high_season_weekdays_flat_slot_n_start: Normaltariffenster {n} Beginn (Hauptsaison, Mo–Fr)
  high_season_weekdays_flat_slot_n_end: Normaltariffenster {n} Ende (Hauptsaison, Mo–Fr)
  high_season_saturday_charge_slot_n_start: Ladefenster {n} Beginn (Hauptsaison, Samstag)
  high_season_saturday_charge_slot_n_end: Ladefenster {n} Ende (Hauptsaison, Samstag)
  high_season_saturday_discharge_slot_n_start: Entladefenster {n} Beginn (Hauptsaison, Samstag)
  high_season_saturday_discharge_slot_n_end: Entladefenster {n} Ende (Hauptsaison, Samstag)
  high_season_saturday_flat_slot_n_start: Normaltariffenster {n} Beginn (Hauptsaison, Samstag)
  high_season_saturday_flat_slot_n_end: Normaltariffenster {n} Ende (Hauptsaison, Samstag)
  high_season_sunday_charge_slot_n_start: Ladefenster {n} Beginn (Hauptsaison, Sonntag)
  high_season_sunday_charge_slot_n_end: Ladefenster {n} Ende (Hauptsaison, Sonntag)
  high_season_sunday_discharge_slot_n_start: Entladefenster {n} Beginn (Hauptsaison, Sonntag)
  high_season_sunday_discharge_slot_n_end: Entladefenster {n} Ende (Hauptsaison, Sonntag)
  high_season_sunday_flat_slot_n_start: Normaltariffenster {n} Beginn (Hauptsaison, Sonntag)
  high_season_sunday_flat_slot_n_end: Normaltariffenster {n} Ende (Hauptsaison, Sonntag)
