# German, model-translated from strings/en/atess.yaml.
exceptions:
  ems_in_control:
    message: Die EMS-Steuerung des Wechselrichters ist eingeschaltet, daher gibt eine andere Steuerung seine Leistung vor. Erzwungenes Laden oder Entladen würde gegen sie arbeiten.
  power_factor_unset:
    message: Damit würde ein Leistungsfaktor unter 0,8 wirksam, was eine hohe Blindleistung verursachen kann. Erhöhe zuerst den Leistungsfaktor, senke den Blindleistungssollwert oder wähle einen anderen Modus.
  not_on_grid:
    message: Der Wechselrichter läuft nicht am Netz, daher kann dieser Batteriebefehl nicht starten. Prüfe seinen Status.
  discharge_would_export:
    message: Die Einspeisung ist an diesem Wechselrichter gesperrt ({setting} ist an), daher wird erzwungenes Entladen abgelehnt. Die Leistung ist eine gespeicherte Einstellung und würde eingespeist, sobald der Verbrauch sinkt.
  discharge_below_min_soc:
    message: Die Batterie wurde unter ihren minimalen Ladezustand weiter entladen, daher wurde der Befehl beendet.
  mode_cannot_be_restored:
    message: Der aktuelle Wert von {setting} lässt sich hier nicht wählen, du könntest also nicht zu ihm zurückkehren. Ändere ihn am Display des Wechselrichters.
  no_fault_log:
    message: Das Störungsprotokoll dieses Wechselrichters hat keines der beiden bekannten Formate. Lies es an seinem Display ab.
  fault_log_needs_installer:
    message: Das lesbare Störungsprotokoll enthält keinen Eintrag. Neuere Firmware liefert die Einträge erst nach einem Schreibvorgang, der sie auswählt. Dafür muss „Zugriff“ auf „Installateur“ stehen.
  not_a_day:
    message: Der Wert von {setting} muss ein Monat und ein Tag wie 06-30 sein, nicht „{value}“.
  season_crosses_new_year:
    message: Die Saison „{season}“ endet vor ihrem Beginn. Teile sie am Jahreswechsel in zwei.
  seasons_overlap:
    message: Die Saisons „{first}“ und „{second}“ überschneiden sich.
options:
  step:
    readings:
      data:
        pbd_on_dc_port: PBD-Solarladeregler auf der DC-Seite
      data_description:
        pbd_on_dc_port: Wähle „Vorhanden“, wenn die Batterieleistung die PV-Leistung enthält, und „Nicht vorhanden“, wenn sie bei null bleibt.
selector:
  pbd_on_dc_port:
    options:
      auto: Automatisch erkennen
      present: Vorhanden
      absent: Nicht vorhanden
names:
  # State
  active_mode: Aktives Programm
  converter_state: Umrichterzustand
  converter_state_bits: Umrichter-Zustandscode
  stopped_by_hand: Manuell gestoppt
  self_test_time: Selbsttestzeit
  start_requested: Start angefordert
  parallel_group_code: Verwendete Parallelgruppe
  efficiency: Wirkungsgrad
  # AC side
  ac_voltage_ln_lm: Wechselrichterspannung L{n}–L{m}
  ac_source: AC-Quelle
  ac_source_power: Leistung der AC-Quelle
  power_factor_sign_code: Vorzeichencode des Leistungsfaktors
  inductor_current_ln: Drosselstrom L{n}
  grid_voltage_ln_lm: Netzspannung L{n}–L{m}
  grid_current_ln: Netzstrom L{n}
  grid_apparent_power: Netz-Scheinleistung
  grid_reactive_power: Netz-Blindleistung
  load_current_ln: Haus-Stromstärke L{n}
  load_apparent_power: Haus-Scheinleistung
  load_reactive_power: Haus-Blindleistung
  load_power_factor: Haus-Leistungsfaktor
  bypass_power: Leistung am Netzanschluss des Geräts
  critical_load_power: Leistung kritischer Verbraucher
  non_critical_load_power: Leistung unkritischer Verbraucher
  bypass_frequency: Bypass-Frequenz
  bypass_type_code: Typcode des Bypass-Schranks
  bypass_cabinet_present: Bypass-Schrank vorhanden
  external_meter_power: Leistung am externen Zähler
  cp_current_ln: CP-Strom L{n}
  cp_power: CP-Leistung
  cp_power_limit: CP-Leistungsgrenze
  ev_charger_power_available: Verfügbare Leistung für die Wallbox
  rectifier_power: Gleichrichterleistung
  rectifier_power_demand: Angeforderte Gleichrichterleistung
  generator_power: Generatorleistung
  generator_apparent_power: Generator-Scheinleistung
  generator_reactive_power: Generator-Blindleistung
  generator_power_demand: Angeforderte Generatorleistung
  generator_current_ln: Generatorstrom L{n}
  generator_voltage: Generatorspannung
  generator_in_sync: Generator synchronisiert
  # DC side
  pvn_inductor_current: String {n} Drosselstrom
  dc_bus_current: Zwischenkreisstrom
  dc_bus_positive_voltage: Positive Zwischenkreisspannung
  dc_bus_negative_voltage: Negative Zwischenkreisspannung
  balancer_current: Balancer-Strom
  dc_output_power: DC-Ausgangsleistung
  dc_output_voltage: DC-Ausgangsspannung
  dc_output_current: DC-Ausgangsstrom
  dc_output_inductor_current_n: Strom der DC-Ausgangsdrossel {n}
  dc_port_power: Leistung am DC-Anschluss
  dc_port_current: Strom am DC-Anschluss
  pbd_power: PBD-Ausgangsleistung
  pcs_charge_power: PCS-Ladeleistung
  pcs_output_power: PCS-Ausgangsleistung
  # Battery
  battery_cycles: Batteriezyklen
  battery_inductor_current: Strom der Batteriedrossel
  battery_inductor_current_n: Strom der Batteriedrossel {n}
  charge_power_available: Verfügbare Ladeleistung
  discharge_power_available: Verfügbare Entladeleistung
  bms_state: BMS-Zustand
  bms_ready: BMS bereit
  bms_full: BMS-Ladung abgeschlossen
  bms_empty: BMS-Entladung abgeschlossen
  bms_relay_code: BMS-Relaiscode
  average_cell_voltage: Mittlere Zellspannung
  min_cell_voltage_group: Gruppe mit der niedrigsten Zellspannung
  max_cell_voltage_group: Gruppe mit der höchsten Zellspannung
  min_cell_temperature_group: Gruppe mit der kältesten Zelle
  max_cell_temperature_group: Gruppe mit der wärmsten Zelle
  # Temperatures and insulation
  ambient_temperature: Umgebungstemperatur
  balancer_temperature: Balancer-Temperatur
  buck_temperature: Temperatur des Abwärtswandlers
  buck_inductor_temperature: Temperatur der Abwärtswandlerdrossel
  dc_heat_sink_temperature: DC-Kühlkörpertemperatur
  dc_output_temperature: Temperatur des DC-Ausgangsmoduls
  dc_output_inductor_temperature: Temperatur der DC-Ausgangsdrossel
  inductor_temperature: Drosseltemperatur
  pv_inductor_temperature: Temperatur der PV-Drossel
  thyristor_temperature: Thyristortemperatur
  transformer_temperature: Transformatortemperatur
  ground_fault_current_n: Erdschlussstrom {n}
  pvn_positive_insulation: String {n} Isolation Pluspol
  pvn_negative_insulation: String {n} Isolation Minuspol
  battery_positive_insulation: Batterie-Isolation Pluspol
  battery_negative_insulation: Batterie-Isolation Minuspol
  dc_bus_positive_insulation: Zwischenkreis-Isolation Pluspol
  dc_bus_negative_insulation: Zwischenkreis-Isolation Minuspol
  # Counters
  dc_output_energy: DC-Ausgangsenergie
  dc_output_energy_today: DC-Ausgangsenergie heute
  dc_port_input_energy: Energieaufnahme am DC-Anschluss
  dc_port_input_energy_today: Energieaufnahme am DC-Anschluss heute
  dc_port_output_energy: Energieabgabe am DC-Anschluss
  dc_port_output_energy_today: Energieabgabe am DC-Anschluss heute
  external_meter_import_energy: Netzbezug am externen Zähler
  external_meter_import_energy_today: Netzbezug am externen Zähler heute
  external_meter_export_energy: Einspeisung am externen Zähler
  external_meter_export_energy_today: Einspeisung am externen Zähler heute
  generator_energy: Generatorenergie
  generator_energy_today: Generatorenergie heute
  grid_tied_inverter_energy: Energie des netzgekoppelten Wechselrichters
  grid_tied_inverter_energy_today: Energie des netzgekoppelten Wechselrichters heute
  pv_time: PV-Erzeugungsdauer
  pv_time_today: PV-Erzeugungsdauer heute
  load_time: Hausversorgungsdauer
  load_time_today: Hausversorgungsdauer heute
  grid_import_time: Netzbezugsdauer
  grid_import_time_today: Netzbezugsdauer heute
  grid_export_time: Einspeisedauer
  grid_export_time_today: Einspeisedauer heute
  battery_charge_time: Batterieladedauer
  battery_charge_time_today: Batterieladedauer heute
  battery_discharge_time: Batterieentladedauer
  battery_discharge_time_today: Batterieentladedauer heute
  dc_port_input_time: Aufnahmedauer am DC-Anschluss
  dc_port_input_time_today: Aufnahmedauer am DC-Anschluss heute
  dc_port_output_time: Abgabedauer am DC-Anschluss
  dc_port_output_time_today: Abgabedauer am DC-Anschluss heute
  generator_time: Generatorlaufzeit
  generator_time_today: Generatorlaufzeit heute
  # The owner's settings
  work_mode: Wechselrichter-Programm
  anti_backflow: Nulleinspeisung (Anti-Backflow)
  full_anti_backflow: Vollständige Nulleinspeisung (Anti-Backflow)
  grid_power_limit: Netzgrenze
  grid_draw_limit: Netzbezugsgrenze
  grid_power_compensation: Netzleistungskompensation
  peak_period_limit: Leistung im Hochtarif begrenzen
  active_power_control: Wirkleistungsregelung
  output_power_setpoint: Sollwert der Ausgangsleistung
  pv_power_setpoint: Sollwert der PV-Leistung
  charge_from_grid_and_pv: Gleichzeitig aus Netz und PV laden
  charge_current_setpoint: Sollwert des Ladestroms
  discharge_current_setpoint: Sollwert des Entladestroms
  grid_charge_power: Netzladeleistung
  charge_cutoff_power: Ladeschlussleistung
  battery_export_power: Einspeiseleistung der Batterie
  battery_feeds_non_critical: Batterie versorgt unkritische Verbraucher
  ev_charger_enabled: Wallbox
  soc_upper_threshold: Obere Batterieschwelle
  soc_lower_threshold: Untere Batterieschwelle
  discharge_resume_soc: Ladezustand für erneutes Entladen
  on_grid_soc: Ladezustand im Netzbetrieb
  off_grid_soc: Ladezustand im Inselbetrieb
  on_grid_cell_voltage: Zellspannung im Netzbetrieb
  off_grid_cell_voltage: Zellspannung im Inselbetrieb
  generator_enabled: Generator verwenden
  generator_charging: Aus dem Generator laden
  generator_power_limit: Generator-Leistungsgrenze
  generator_charge_power: Generator-Ladeleistungsgrenze
  generator_start_soc: Ladezustand für Generatorstart
  reactive_control: Blindleistungsregelung
  reactive_mode: Blindleistungsmodus
  reactive_target: Sollwert der Blindleistung
  reactive_direction: Richtung der Blindleistung
  power_factor_direction: Richtung des Leistungsfaktors
  logger_anti_backflow: Nulleinspeisung über ShineMaster
  logger_power_limit: Leistungsgrenze vom ShineMaster
  logger_lost: ShineMaster-Verbindung unterbrochen
  logger_timeout: ShineMaster-Zeitlimit
  logger_fallback_power: Leistungsgrenze ohne ShineMaster
  weekday_code: Wochentagscode
  # The installer's settings
  islanding_protection_level: Stufe des Inselnetzschutzes
  grid_management: Netzmanagement
  ground_fault_detection: Erdschlusserkennung
  residual_current_detection: Fehlerstromerkennung
  insulation_test: Isolationsprüfung
  insulation_lower_limit: Untergrenze der Isolation
  dc_grounded: DC-Seite geerdet
  fuse_protection: Sicherungsschutz
  dc_contactor_check: DC-Schützprüfung
  dc_soft_start: DC-Sanftanlauf
  dc_source_mode: DC-Quellenmodus
  dc_voltage_reference: DC-Referenzspannung
  grid_voltage_upper_limit: Obergrenze der Netzspannung
  grid_voltage_lower_limit: Untergrenze der Netzspannung
  grid_frequency_upper_limit: Obergrenze der Netzfrequenz
  grid_frequency_lower_limit: Untergrenze der Netzfrequenz
  ac_current_upper_limit: Obergrenze des AC-Stroms
  dc_output_voltage_upper_limit: Obergrenze der DC-Ausgangsspannung
  dc_output_voltage_lower_limit: Untergrenze der DC-Ausgangsspannung
  dc_output_current_upper_limit: Obergrenze des DC-Ausgangsstroms
  dc_output_inductor_upper_limit: Obergrenze der DC-Ausgangsdrossel
  pv_voltage_upper_limit: Obergrenze der PV-Spannung
  pv_current_upper_limit: Obergrenze des PV-Stroms
  pv_inductor_upper_limit: Obergrenze der PV-Drossel
  pv_start_power: PV-Startleistung
  mppt_voltage_upper_limit: Obergrenze der MPPT-Spannung
  mppt_voltage_lower_limit: Untergrenze der MPPT-Spannung
  shadow_voltage_step: Spannungsschritt bei Verschattung
  start_voltage_difference: Startspannungsdifferenz
  nominal_ac_voltage: AC-Nennspannung
  nominal_ac_frequency: AC-Nennfrequenz
  self_test_duration: Selbsttestdauer
  ride_through: Durchfahren von Unterspannung (LVRT)
  ride_through_n_level: LVRT-Punkt {n} Spannung
  ride_through_n_time: LVRT-Punkt {n} Zeit
  european_grid_code: Funktionen nach EN 50549
  reduction_factor: Reduktionsfaktor
  reactive_lock: Blindleistungssperre
  frequency_shift_code: Frequenzverschiebungsmodus
  overfrequency_response_code: Verhalten bei Überfrequenz
  underfrequency_response_code: Verhalten bei Unterfrequenz
  frequency_derating_start: Beginn der Frequenzabregelung
  frequency_derating_recovery: Aufhebung der Frequenzabregelung
  overvoltage_derating: Überspannungsabregelung
  overvoltage_derating_start: Beginn der Überspannungsabregelung
  overvoltage_derating_end: Ende der Überspannungsabregelung
  grid_response_time: Netzreaktionszeit
  power_rise_rate: Leistungsanstiegsrate
  power_fall_rate: Leistungsabfallrate
  manual_adjustment: Manuelle Anpassung
  ems_control: EMS-Steuerung
  forced_off_grid: Inselbetrieb erzwingen
  bypass_cabinet_enabled: Bypass-Schrank oder Umschalter verwenden
  external_meter_enabled: Externen Zähler verwenden
  parallel_operation: Parallelbetrieb
  parallel_redundancy: Parallelredundanz
  parallel_group: Parallelgruppe
  parallel_count: Parallele Geräte
  pbd_count: Parallele PBD-Geräte
  bms_communication: BMS-Kommunikation
  judge_battery_by_voltage: Batterie nach Spannung beurteilen
  charge_saturation: Ladesättigung
  battery_group_count: Batteriegruppen
  battery_cell_count: Batteriezellen
  battery_amp_hours: Batteriekapazität in Ah
  cell_float_voltage: Erhaltungsspannung der Zelle
  cell_low_warning_voltage: Zellspannung für Unterspannungswarnung
  cell_low_fault_voltage: Zellspannung für Unterspannungsstörung
  cell_high_fault_voltage: Zellspannung für Überspannungsstörung
  cell_start_voltage: Startspannung der Zelle
  cell_pv_only_exit_voltage: Zellspannung zum Verlassen des Modus „Nur PV“
  cell_charge_cutoff_voltage: Ladeschlussspannung der Zelle
  cell_grid_charge_cutoff_voltage: Netzladeschlussspannung der Zelle
  cell_discharge_cutoff_voltage: Entladeschlussspannung der Zelle
  cell_discharge_resume_voltage: Zellspannung für erneutes Entladen
states:
  any:
    load_first: Verbraucher zuerst
    battery_first: Batterie zuerst
    time_schedule: Zeitplan
    manual_dispatch: Manueller Dispatch
    battery_protection: Batterieschutz
    constant_discharge: Konstantes Entladen
    forced_charge: Erzwungenes Laden
    smart_meter: Smart Meter
    battery_smart_meter: Batterie mit Smart Meter
    grid_access_control: Netzzugangssteuerung
    lagging: Nacheilend (Aufnahme)
    leading: Voreilend (Abgabe)
  work_mode:
    economic: Sparbetrieb
    peak_shaving: Spitzenkappung
    backup: Notstrom
  active_mode:
    peak: Hochtarif
    flat: Normaltarif
    valley: Niedertarif
    generator: Generator
    peak_shaving: Spitzenkappung
    ems: EMS
    dc_source: DC-Quelle
    backup: Notstrom
    pcs_dispatch: PCS-Dispatch
    normal: Normal
  converter_state:
    waiting: Wartet
    checking: Selbsttest
    on_grid: Netzbetrieb
    off_grid: Inselbetrieb
    converting: Wandelt
    pv_only: Nur PV
    going_off_grid: Wechselt in den Inselbetrieb
    going_on_grid: Wechselt in den Netzbetrieb
    fault: Störung oder gestoppt
    permanent_fault: Dauerhafte Störung
  bms_state:
    idle: Leerlauf
    charging: Lädt
    discharging: Entlädt
    blocked: Laden und Entladen gesperrt
    charging_blocked: Laden gesperrt
    discharging_blocked: Entladen gesperrt
  ac_source:
    grid: Netz
    generator: Generator
  reactive_mode:
    fixed_power_factor: Fester Leistungsfaktor
    curve: Leistungsfaktor-Kennlinie
    fixed_reactive_power: Feste Blindleistung
