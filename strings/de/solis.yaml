# German, model-translated from strings/en/solis.yaml.
exceptions:
  reserve_excludes_peak_shaving:
    message: Die Batteriereserve lässt sich im Modus „Spitzenkappung“ nicht einschalten. Wähle zuerst ein anderes „Wechselrichter-Programm“.
  reserve_is_off:
    message: Der Wechselrichter hat den Reserveladezustand nicht übernommen. Manche übernehmen ihn nur bei eingeschalteter Batteriereserve, schalte diese also zuerst ein.
  trip_steps_unknown:
    message: Die Netzschutzeinstellungen werden nicht geschrieben, weil ihre aktuellen Werte nicht zu der Skalierung passen, die bei dieser Firmware erwartet wurde.
  storage_mode_is_off_grid:
    message: Der Wechselrichter ist im Inselbetrieb. Dieser Modus lässt sich in Home Assistant nicht wählen, es gäbe also keinen Weg zurück. Ändere den Modus am Wechselrichter selbst.
  trip_delay_step_unknown:
    message: Die Verzögerung der Frequenzabschaltung wird nicht geschrieben. Einige US-Netznormen zählen sie in doppelt so langen Schritten, und die Norm dieses Wechselrichters ist nicht bekannt. Stelle sie am Wechselrichter selbst ein.
names:
  battery_n_soc: Ladezustand Batterie {n}
  battery_n_power: Leistung Batterie {n}
  battery_n_current: Strom Batterie {n}
  battery_n_voltage: Spannung Batterie {n}
  external_pv_steps: Externe PV-Leistung in Registerschritten
  grid_port_power: Leistung am Netzanschluss
  grid_side_load_power: Hausleistung ohne Notstrom
  dc_bus_half_voltage: Halbe Zwischenkreisspannung
  llc_bus_voltage: Spannung des Batteriewandlers
  battery_probe_temperature: Temperatur des Batteriefühlers
  meter_position: Zählerposition
  meter_throughput_energy: Zählersumme aus Netzbezug und Einspeisung
  inverter_grid_import_energy: Netzbezug laut Wechselrichter
  inverter_grid_export_energy: Einspeisung laut Wechselrichter
  grid_response_mode: Netzreaktionsmodus
  grid_standard_code: Netznorm-Code
  applied_power_setpoint: Wirksamer Leistungssollwert
  applied_reactive_setpoint: Wirksamer Blindleistungssollwert
  applied_power_factor: Wirksamer Leistungsfaktor
  applied_reactive_limit: Wirksame Blindleistung in Prozent
  rated_ac_current: AC-Nennstrom
  rated_battery_current: Batterie-Nennstrom
  dsp_minor_version: DSP-Unterversion
  display_minor_version: Display-Unterversion
  active_mode_bits: Code des aktiven Modus
  storage_control_bits: Code der Speichersteuerung
  energy_cleared: Energiezähler gelöscht
  state_subcode: Zustands-Untercode
  working_bits: Betriebsstatus-Code
  limited_by: Abgabe begrenzt durch
  power_limit_enabled: Leistung begrenzen
  export_limit_steps: Einspeisegrenze in Registerschritten
  backup_output: Notstromausgang
  storage_mode: Wechselrichter-Programm
  battery_reserve: Batteriereserve
  battery_wake_up: Batterie aufwecken
  reserve_soc: Reserveladezustand
  emergency_charge_soc: Notladeschwelle
  peak_shaving_soc: Ladezustand für Spitzenkappung
  peak_shaving_power: Netzbezugsgrenze für Spitzenkappung
  fixed_power_factor: Fester Leistungsfaktor
  calibrate_pv_total: Kalibrierung PV-Ertrag
  calibrate_pv_this_month: Kalibrierung PV-Ertrag dieser Monat
  calibrate_pv_last_month: Kalibrierung PV-Ertrag letzter Monat
  calibrate_pv_today: Kalibrierung PV-Ertrag heute
  calibrate_pv_yesterday: Kalibrierung PV-Ertrag gestern
  calibrate_pv_this_year: Kalibrierung PV-Ertrag dieses Jahr
  calibrate_pv_last_year: Kalibrierung PV-Ertrag letztes Jahr
  backup_voltage_setpoint: Sollwert der Notstromspannung
  backup_frequency_setpoint: Sollwert der Notstromfrequenz
  backup_overload_sag: Notstromspannung bei Überlast senken
  overvoltage_trip_n: Überspannungsabschaltung {n}
  overvoltage_trip_n_delay: Überspannungsabschaltung {n} Verzögerung
  undervoltage_trip_n: Unterspannungsabschaltung {n}
  undervoltage_trip_n_delay: Unterspannungsabschaltung {n} Verzögerung
  overfrequency_trip_n: Überfrequenzabschaltung {n}
  overfrequency_trip_n_delay: Überfrequenzabschaltung {n} Verzögerung
  underfrequency_trip_n: Unterfrequenzabschaltung {n}
  underfrequency_trip_n_delay: Unterfrequenzabschaltung {n} Verzögerung
  timed_slots: Zeitfenster verwenden
  slot_charge_current: Strom im Ladefenster
  slot_discharge_current: Strom im Entladefenster
  charge_slot_n_current: Ladefenster {n} Strom
  discharge_slot_n_current: Entladefenster {n} Strom
states:
  storage_mode:
    self_use: Eigenverbrauch
    feed_in_priority: Einspeisung zuerst
    peak_shaving: Spitzenkappung
    off_grid: Inselbetrieb
  meter_position:
    house: Hausseite
    grid: Netzseite
  grid_response_mode:
    volt_watt: Volt-Watt
    volt_var: Volt-Var
    fixed_power_factor: Fester Leistungsfaktor
    fixed_reactive_power: Feste Blindleistung
    power_factor_by_power: Leistungsfaktor nach Leistung
    rule_21_volt_watt: Volt-Watt nach Rule 21
  limited_by:
    none: Nichts
    temperature: Temperatur
    overfrequency: Hohe Netzfrequenz
    overvoltage: Hohe Netzspannung
    reactive_power: Blindleistung
    underfrequency: Niedrige Netzfrequenz
    ramp: Rampe
    overload: Überlast
    terminal_heat: Heiße AC-Klemmen
    drm: Netzbetreiber (DRM)
    export_limit: Einspeisegrenze
