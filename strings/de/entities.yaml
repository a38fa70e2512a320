# German, model-translated from strings/en/entities.yaml.
# Names that any make may use. In a key, n, m and k stand for its numbers.
names:
  pv_power: PV-Leistung
  load_power: Hausleistung
  ac_power: Wechselrichterleistung
  grid_power: Netzleistung
  battery_power: Batterieleistung
  battery_current: Batteriestrom
  battery_soc: Ladezustand
  battery_voltage: Batteriespannung
  grid_voltage: Netzspannung
  grid_frequency: Netzfrequenz
  inverter_temperature: Wechselrichtertemperatur
  pv_energy: PV-Ertrag
  load_energy: Hausverbrauch
  grid_import_energy: Netzbezug
  grid_export_energy: Einspeisung
  battery_charge_energy: Batterieladung
  battery_discharge_energy: Batterieentladung
  pv_energy_today: PV-Ertrag heute
  load_energy_today: Hausverbrauch heute
  grid_import_energy_today: Netzbezug heute
  grid_export_energy_today: Einspeisung heute
  battery_charge_energy_today: Batterieladung heute
  battery_discharge_energy_today: Batterieentladung heute
  pv_energy_yesterday: PV-Ertrag gestern
  load_energy_yesterday: Hausverbrauch gestern
  grid_import_energy_yesterday: Netzbezug gestern
  grid_export_energy_yesterday: Einspeisung gestern
  battery_charge_energy_yesterday: Batterieladung gestern
  battery_discharge_energy_yesterday: Batterieentladung gestern
  pv_energy_this_month: PV-Ertrag dieser Monat
  pv_energy_last_month: PV-Ertrag letzter Monat
  pv_energy_this_year: PV-Ertrag dieses Jahr
  pv_energy_last_year: PV-Ertrag letztes Jahr
  status: Status
  active_faults: Aktive Störungen
  problem: Problem
  running: In Betrieb
  power_limit: Leistungsgrenze
  export_limit: Einspeisegrenze
  export_limit_enabled: Einspeisung begrenzen
  clock: Uhr
  clock_drift: Uhrabweichung
  sync_clock: Uhr stellen
  pvn_voltage: String {n} Spannung
  pvn_current: String {n} Strom
  pvn_power: String {n} Leistung
  reactive_power: Blindleistung
  apparent_power: Scheinleistung
  ac_current: Wechselrichterstrom
  ac_current_ln: Wechselrichterstrom L{n}
  grid_voltage_ln: Netzspannung L{n}
  dc_bus_voltage: Zwischenkreisspannung
  backup_power: Notstromleistung
  backup_voltage: Notstromspannung
  backup_current: Notstrom-Stromstärke
  meter_voltage: Zähler-Spannung
  meter_current: Zähler-Strom
  meter_power: Zähler-Leistung
  meter_reactive_power: Zähler-Blindleistung
  meter_apparent_power: Zähler-Scheinleistung
  meter_power_factor: Zähler-Leistungsfaktor
  meter_frequency: Zähler-Frequenz
  meter_voltage_ln: Zähler-Spannung L{n}
  meter_current_ln: Zähler-Strom L{n}
  meter_power_ln: Zähler-Leistung L{n}
  meter_reactive_power_ln: Zähler-Blindleistung L{n}
  meter_apparent_power_ln: Zähler-Scheinleistung L{n}
  battery_soh: Batteriegesundheit
  battery_temperature: Batterietemperatur
  bms_voltage: BMS-Spannung
  bms_current: BMS-Strom
  bms_charge_current_limit: BMS-Ladegrenze
  bms_discharge_current_limit: BMS-Entladegrenze
  min_soc: Min. Ladezustand
  max_soc: Max. Ladezustand
  max_charge_current: Max. Laden
  max_discharge_current: Max. Entladen
  grid_charging: Netzladen erlauben
  battery_float_voltage: Erhaltungsspannung der Batterie
  battery_charge_voltage: Ladespannung der Batterie
  battery_undervoltage_limit: Unterspannungsgrenze der Batterie
  battery_overvoltage_limit: Überspannungsgrenze der Batterie
  power_factor_setpoint: Sollwert des Leistungsfaktors
  reactive_power_percent: Blindleistung in Prozent
  start_delay: Startverzögerung
  reconnect_delay: Wiederzuschaltverzögerung
  protocol_version: Protokollversion
  charge_slot_n_start: Ladefenster {n} Beginn
  charge_slot_n_end: Ladefenster {n} Ende
  discharge_slot_n_start: Entladefenster {n} Beginn
  discharge_slot_n_end: Entladefenster {n} Ende
  ac_voltage_ln: Wechselrichterspannung L{n}
  ac_frequency: Wechselrichterfrequenz
  power_factor: Leistungsfaktor
  backup_frequency: Notstromfrequenz
  meter_ct_ratio: Zähler-Wandlerverhältnis
  battery_capacity: Batteriekapazität
  battery_calibrating: Batteriekalibrierung läuft
  min_cell_voltage: Niedrigste Zellspannung
  min_cell_voltage_pack: Pack mit der niedrigsten Zellspannung
  min_cell_voltage_cell: Zelle mit der niedrigsten Spannung
  max_cell_voltage: Höchste Zellspannung
  max_cell_voltage_pack: Pack mit der höchsten Zellspannung
  max_cell_voltage_cell: Zelle mit der höchsten Spannung
  min_cell_temperature: Niedrigste Zelltemperatur
  min_cell_temperature_pack: Pack mit der kältesten Zelle
  max_cell_temperature: Höchste Zelltemperatur
  max_cell_temperature_pack: Pack mit der wärmsten Zelle
  digital_input_n: Digitaleingang {n}
  grid_charge_soc: Netzladeziel
  battery_converter_temperature: Temperatur des Batteriewandlers
  positive_insulation: Isolation Pluspol
  negative_insulation: Isolation Minuspol
  generator_stop_soc: Ladezustand für Generatorstopp
  pv_start_voltage: PV-Startspannung
  battery_terminal_voltage: Batteriespannung am Wechselrichter
  bms_charge_voltage_limit: BMS-Ladespannungsgrenze
  bms_discharge_voltage_limit: BMS-Entladespannungsgrenze
  residual_current: Fehlerstrom
  insulation_resistance: Isolationswiderstand
  applied_power_limit: Wirksame Leistungsgrenze
  state_code: Zustandscode
  charge_slot_n_enabled: Ladefenster {n}
  charge_slot_n_target_soc: Ladefenster {n} Ziel
  discharge_slot_n_enabled: Entladefenster {n}
  discharge_slot_n_target_soc: Entladefenster {n} Ziel
states:
  any:
    none: Keine
  status:
    running: In Betrieb
    starting: Startet
    standby: Standby
    off_grid: Inselbetrieb
    bypass: Bypass
    stopped: Gestoppt
    fault: Störung
    maintenance: Wartung
    asleep: Ruhezustand
entity:
  sensor:
    flash_writes:
      name: Flash-Schreibvorgänge
    active_faults:
      state_attributes:
        faults:
          name: Störungen
        warnings:
          name: Warnungen
