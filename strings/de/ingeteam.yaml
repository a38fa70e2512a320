# German, model-translated from strings/en/ingeteam.yaml.
exceptions:
  unknown_command:
    message: "Das Modell „{model}“ hat keinen Befehl „{command}“. Es hat: {known}."
  value_missing:
    message: Der Befehl {command} braucht den Wert {field}.
  command_not_taken:
    message: Der Wechselrichter hat den Befehl bestätigt, aber Register {address} zeigt keine Wirkung. Möglicherweise kennt seine Firmware den Befehl nicht oder erlaubt ihn gerade nicht.
  is_storage_unit:
    message: Dieser Wechselrichter hat die Register eines Batteriewechselrichters, bei dem eine Leistungsgrenze die Batterie laden würde. Entferne ihn und füge ihn als Batteriemodell erneut hinzu.
  not_lead_acid:
    message: Die Ausgleichsladung ist nur für Bleibatterien gedacht, und dieser Wechselrichter ist für einen anderen Typ konfiguriert.
  confirm_lead_acid:
    message: "Die Ausgleichsladung ist nur für Bleibatterien gedacht, und dieses Modell meldet seinen Batterietyp nicht. Wenn es eine Bleibatterie ist, ergänze den Wert lead_acid: true."
  relay_not_free:
    message: Der Wechselrichter schaltet Relais {relay} nach einer eigenen Regel. Stelle diesen Digitalausgang zuerst auf Steuerung per Kommunikation um.
  stand_alone:
    message: Batteriebefehle brauchen eine Strategie, die das öffentliche Netz nutzt. Die dieses Wechselrichters ist „Inselanlage“ oder unbekannt.
  grid_charge_limit_is_zero:
    message: Die Grenze des Wechselrichters für das Laden aus dem Netz ist 0, daher kann die Batterie nicht aus dem Netz geladen werden. Erhöhe sie in seinen Einstellungen und prüfe „Netzladegrenze“ und „Aufnahmegrenze“.
  export_limit_is_zero:
    message: Die Einspeise- oder Ausgangsgrenze des Wechselrichters ist 0. Erzwungenes Entladen würde bei sinkendem Verbrauch einspeisen und ist daher nicht möglich.
  setpoint_keeps_lapsing:
    message: Der Wechselrichter verwirft den Batteriesollwert immer wieder, daher wurde der Befehl beendet. Prüfe seine Einstellung „Timeout for Grid Support“.
  current_limit_unreadable:
    message: Der im Wechselrichter konfigurierte Batteriestrom ist null oder nicht lesbar, daher ließe sich der Befehl später nicht zurücknehmen. Er wurde nicht gesendet.
options:
  step:
    readings:
      data:
        grid_meter: Netzzähler
      data_description:
        grid_meter: „Automatisch“ verwendet den externen Zähler, sobald einmal einer erkannt wurde. Wenn du diesen Zähler entfernt hast, wähle „Interner Zähler des Wechselrichters“.
selector:
  grid_meter:
    options:
      auto: Automatisch
      external: Externer Zähler
      internal: Interner Zähler des Wechselrichters
names:
  absorption_limit: Aufnahmegrenze
  ac_power_reference: AC-Referenzleistung
  ac_voltage_reference: AC-Referenzspannung
  backup_configured: Notstromfunktion
  backup_output_live: Notstromausgang eingeschaltet
  backup_reactive_power: Notstrom-Blindleistung
  battery_setpoint: Batteriesollwert
  battery_standby: Batterie-Standby
  battery_status: Batteriestatus
  battery_type_code: Batterietyp-Code
  battery_voltage_reference: Batterie-Referenzspannung
  bms_calibration_allowed: BMS-Kalibrierung erlaubt
  bms_error_bits: BMS-Fehlercode
  bms_fault_bits: BMS-Störungscode
  bms_forces_charge: Laden vom BMS erzwungen
  bms_protection_bits: BMS-Schutzcode
  bms_stops_charge: Laden vom BMS gestoppt
  bms_stops_discharge: Entladen vom BMS gestoppt
  bms_warning_bits: BMS-Warncode
  charge_current_limit: Soll-Ladegrenze
  charge_limited_by: Laden begrenzt durch
  charge_priority: Ladepriorität der Batterie
  charge_slot_n_days: Ladefenster {n} Tage
  clear_reactive_targets: Blindleistungssollwerte löschen
  configured_battery_export_limit: Konfigurierte Einspeisegrenze der Batterie
  configured_export_limit: Konfigurierte Einspeisegrenze
  configured_grid_charge_limit: Konfigurierte Netzladegrenze
  connection_countdown: Zeit bis zur Netzzuschaltung
  control_mode: Regelungsart
  discharge_current_limit: Soll-Entladegrenze
  discharge_limited_by: Entladen begrenzt durch
  discharge_slot_n_days: Entladefenster {n} Tage
  discharge_slot_n_export: Entladefenster {n} Einspeisung
  drm_input: DRM0-Eingang
  ev_charger_power: Wallbox-Leistung
  export_before_charging: Einspeisen vor Laden
  external_pv_power: PV-Leistung anderer Wechselrichter
  fan_test_done: Lüftertest abgeschlossen
  fan_test_running: Lüftertest läuft
  frequency_reference: Referenzfrequenz
  frequency_thresholds: Frequenzschwellen
  grid_charge_limit: Netzladegrenze
  grid_charge_soc_setpoint: Netzladeziel (Vorgabe)
  grid_port_current: Strom am Netzanschluss
  grid_port_import: Bezugsleistung am Netzanschluss
  grid_port_power_factor: Leistungsfaktor am Netzanschluss
  grid_port_reactive_power: Blindleistung am Netzanschluss
  heat_sink_temperature: Kühlkörpertemperatur
  injection_limit: Abgabegrenze
  inverter_state: Wechselrichterzustand
  low_level_forces_charge: Laden wegen niedrigen Ladezustands erzwungen
  max_soc_setpoint: Soll-Höchststand
  min_soc_setpoint: Soll-Mindeststand
  night_injection: Blindleistung bei Nacht
  operating_hours: Betriebszeit
  operating_mode: Betriebsmodus
  peak_shaving_configured: Spitzenkappungsfunktion
  phase_role: Phase
  power_reduction_code: Abregelungscode
  power_reduction_reason: Abgeregelt durch
  probe_temperature: Fühlertemperatur
  pv_curve_error: Fehler im PV-Kennlinientest
  pv_curve_progress: Fortschritt des PV-Kennlinientests
  pv_curve_state: PV-Kennlinientest
  reactive_control_mode: Art der Blindleistungsregelung
  reactive_control_code: Code der Blindleistungsregelung
  recovery_soc: Ladezustand für Erholung
  relay_n: Relais {n}
  restart_soc: Ladezustand für Neustart
  shutdown_soc: Ladezustand für Abschaltung
  start_fan_test: Lüfter testen
  stop_code_n: Letzter Stoppcode {n}
  stop_reason: Stoppgrund
  strategy: Strategie
  strategy_code: Strategiecode
  tan_phi_setpoint: Sollwert tan φ
states:
  battery_status:
    standby: Standby
    discharging: Entlädt
    constant_current_charge: Lädt mit Konstantstrom
    constant_voltage_charge: Lädt mit Konstantspannung
    float_charge: Erhaltungsladung
    equalizing: Ausgleichsladung
    bms_link_error: BMS-Verbindung unterbrochen
    not_configured: Nicht konfiguriert
    calibration_charge: Kalibrierung, lädt
    calibration_discharge: Kalibrierung, entlädt
    manual_standby: Standby, manuell gesetzt
  charge_limited_by: &battery_limits
    none: Nichts
    heat_sink: Kühlkörpertemperatur
    temperature_probe: Fühlertemperatur
    energy_saving: Energiesparen
    configured_current: Konfigurierter Strom
    bms: BMS
    max_soc: Max. Ladezustand
    min_soc: Min. Ladezustand
    battery_power: Max. Batterieleistung
    ev_charger: Wallbox
    digital_input_2: Digitaleingang 2
    digital_input_3: Digitaleingang 3
    charge_schedule: PV-Ladezeitplan
    energy_manager: Energiemanager
    modbus_command: Modbus-Befehl
  discharge_limited_by: *battery_limits
  charge_slot_n_days: &days
    never: Nie
    every_day: Täglich
    weekdays: Montag bis Freitag
    weekend: Wochenende
  discharge_slot_n_days: *days
  control_mode:
    power_control: Stromquelle, Leistungsregelung
    battery_voltage_control: Stromquelle, Batteriespannungsregelung
    voltage_source: Spannungsquelle
    leaving_voltage_source: Wechselt zur Stromquelle
    black_start: Batteriespannungsregelung mit Schwarzstart
  frequency_thresholds:
    permissive: Weit
    restrictive: Eng
  inverter_state:
    stopped: Gestoppt
    starting: Startet
    off_grid: Inselbetrieb
    on_grid: Netzbetrieb
    on_grid_battery_standby: Netzbetrieb, Batterie im Standby
    waiting_for_grid: Wartet auf das Netz
    bypass: Bypass
    emergency_charge_from_pv: Notladung aus PV
    emergency_charge_from_grid: Notladung aus dem Netz
    locked: Bis zum Zurücksetzen gesperrt
    error: Fehler
    off_grid_on_grid_terminals: Inselbetrieb, versorgt die Netzklemmen
  operating_mode:
    stand_alone: Inselanlage
    grid_support: Netzunterstützung
    backup: Notstrom
    self_consumption: Eigenverbrauch
    ups: USV
  strategy:
    stand_alone: Inselanlage
    grid_support: Netzunterstützung
    backup: Notstrom
    self_consumption: Eigenverbrauch
  phase_role:
    single_phase: Einphasig
    phase_r: Phase R
    phase_s: Phase S
    phase_t: Phase T
  power_reduction_reason:
    none: Nichts
    communication: Befehl
    board_temperature: Platinentemperatur
    heat_sink: Kühlkörpertemperatur
    grid_frequency: Netzfrequenz
    soft_start: Sanftanlauf
    configured_charge_power: Konfigurierte Ladeleistung
    configuration: Konfiguration
    mean_grid_voltage: Mittlere Netzspannung
    surplus_to_loads: PV-Überschuss an die Verbraucher
    grid_voltage: Netzspannung
    battery_power: Batterieleistungsgrenze
    grid_power: Netzleistungsgrenze
    self_consumption: Eigenverbrauch
    bus_voltage: Hohe Zwischenkreisspannung
    ride_through: Durchfahren eines Netzfehlers
    ac_current: AC-Nennstrom
    grid_consumption: Netzbezugsschutz
    surplus_to_grid: PV-Überschuss ins Netz
  pv_curve_state:
    ready: Bereit
    running: Läuft
    finished: Abgeschlossen
    failed: Fehlgeschlagen
    not_ready: Nicht bereit
  pv_curve_error:
    stopped: Durch Befehl gestoppt
    oscilloscope_running: Oszilloskop in Verwendung
    power_limited: Leistung ist begrenzt
    disconnected: Wechselrichter getrennt
    pv_voltage_low: Stringspannung zu niedrig
  reactive_control_mode:
    configured_power_factor: Konfigurierter Leistungsfaktor
    commanded_reactive_power: Vorgegebene Blindleistung
    commanded_power_factor: Vorgegebener Leistungsfaktor
    reactive_power_by_voltage: Blindleistung nach Spannung
    power_factor_by_power: Leistungsfaktor nach Leistung
  stop_reason:
    battery_low: Batterie schwach
    battery_overvoltage: Batteriespannung zu hoch
    bms_link: BMS-Verbindung unterbrochen
    digital_input: Digitaleingang
    grid_out_of_range: Netzspannung oder Netzfrequenz
    dc_overvoltage: Zwischenkreis- oder Stringspannung zu hoch
    inverter_stage: Störung der Wechselrichterstufe
    dc_converter: Störung des DC-Wandlers
    battery_overcurrent: Batteriestrom zu hoch
    manual: Manuell gestoppt
    battery_overdischarge: Batterie tiefentladen
    backup_overload: Überlast am Notstromausgang
    backup_short_circuit: Kurzschluss am Notstromausgang
    pv_power_low: Zu wenig Sonne
    relay_test: Relaistest
    too_cold: Wechselrichter zu kalt
    too_hot: Wechselrichter zu heiß
    residual_current_step: Fehlerstromsprung
    residual_current: Fehlerstrom
    residual_current_peak: Fehlerstromspitze
    insulation: Isolationsfehler
    pv_overcurrent: Stringstrom zu hoch
    converter_error: Umrichterfehler
    measurement_error: Messfehler
    configuration_change: Konfiguration geändert
    ac_overcurrent: AC-Strom zu hoch
    wrong_battery_type: Falscher Batterietyp
    ac_current_saturation: AC-Stromsättigung
    watchdog: Watchdog
    bms_alarm: BMS-Alarm
