# German, model-translated from strings/en/alpha_ess.yaml.
options:
  step:
    readings:
      data:
        temperature_scale: Skalierung der Wechselrichtertemperatur
        inverter_power_scale: Skalierung der Wechselrichter- und Notstromleistung
        meter_current_scale: Skalierung der Zählerströme
        soc_setting_scale: Skalierung der Ladezustandseinstellungen
        battery_fault_table: Namen der Batteriestörungen
      data_description:
        temperature_scale: Wähle 0,01, wenn die Temperatur zehnmal zu hoch angezeigt wird.
        inverter_power_scale: Wähle 0,1, wenn die Wechselrichterleistung zehnmal zu hoch angezeigt wird.
        meter_current_scale: Wähle eine Skalierung, wenn die Ströme nicht zur Leistung geteilt durch die Spannung passen.
        soc_setting_scale: Wähle 0,1, wenn der minimale Ladezustand zehnmal so hoch angezeigt wird wie in der App.
        battery_fault_table: Die Störungsbits bedeuten in jeder EMS-Generation etwas anderes, und kein Register nennt die Generation.
exceptions:
  soc_scale_unclear:
    message: Dieser Wechselrichter zählt seine Ladezustände in Schritten von 1 % oder von 0,1 %, und seine jetzigen Einstellungen passen zu beidem. Daher wurde nichts geschrieben. Vergleiche den minimalen Ladezustand mit der Alpha-ESS-App und stelle dann in den Optionen der Integration „Skalierung der Ladezustandseinstellungen“ (soc_setting_scale) ein.
selector:
  temperature_scale:
    options:
      auto: &auto Aus den Messwerten ermitteln
      tenths: 0,1 °C
      hundredths: 0,01 °C
  inverter_power_scale:
    options:
      auto: *auto
      whole: 1 W
      tenths: 0,1 W
  meter_current_scale:
    options:
      auto: *auto
      whole: 1 A
      tenths: 0,1 A
      hundredths: 0,01 A
      thousandths: 0,001 A
  soc_setting_scale:
    options:
      auto: *auto
      whole: 1 %
      tenths: 0,1 %
  battery_fault_table:
    options:
      both: Beide Bedeutungen anzeigen
      ems_2: EMS 2.5
      ems_3: EMS 3.5 oder 3.6
names:
  ac_power_ln: Wechselrichterleistung L{n}
  backup_voltage_ln: Notstromspannung L{n}
  backup_current_ln: Notstrom-Stromstärke L{n}
  backup_power_ln: Notstromleistung L{n}
  work_mode_code: Arbeitsmodus-Code
  master_firmware: Master-Firmware
  slave_firmware: Slave-Firmware
  arm_firmware: ARM-Firmware
  grid_import_energy_ln: Netzbezug L{n}
  grid_export_energy_ln: Einspeisung L{n}
  meter_power_factor_ln: Zähler-Leistungsfaktor L{n}
  meter_ct_enabled: Zähler-Stromwandler
  pv_meter_power: PV-Zähler-Leistung
  pv_meter_energy: PV-Zähler-Energie
  pv_meter_reactive_power: PV-Zähler-Blindleistung
  pv_meter_apparent_power: PV-Zähler-Scheinleistung
  pv_meter_power_factor: PV-Zähler-Leistungsfaktor
  pv_meter_frequency: PV-Zähler-Frequenz
  pv_meter_voltage_ln: PV-Zähler-Spannung L{n}
  pv_meter_current_ln: PV-Zähler-Strom L{n}
  pv_meter_power_ln: PV-Zähler-Leistung L{n}
  pv_meter_reactive_power_ln: PV-Zähler-Blindleistung L{n}
  pv_meter_apparent_power_ln: PV-Zähler-Scheinleistung L{n}
  pv_meter_power_factor_ln: PV-Zähler-Leistungsfaktor L{n}
  pv_meter_ct_enabled: PV-Zähler-Stromwandler
  pv_meter_ct_ratio: PV-Zähler-Wandlerverhältnis
  string_energy: PV-Ertrag der Strings
  system_pv_energy: PV-Ertrag laut Systemzähler
  external_pv_energy: Externer PV-Ertrag laut Systemzähler
  battery_grid_charge_energy: Batterieladung aus dem Netz
  battery_modules: Batteriemodule
  battery_module_type: Batteriemodultyp
  battery_relays: Batterierelais
  battery_time_remaining: Batterie-Restzeit
  battery_switch_closed: Batterieschalter geschlossen
  battery_cutoff_code: Batterie-Abschaltcode
  battery_ready: Battery-Ready-Modus
  min_cell_temperature_cell: Kälteste Zelle
  max_cell_temperature_cell: Wärmste Zelle
  bms_charge_permission: BMS-Ladefreigabe
  bms_discharge_permission: BMS-Entladefreigabe
  bms_charge_power_limit: BMS-Ladeleistungsgrenze
  bms_discharge_power_limit: BMS-Entladeleistungsgrenze
  bmu_firmware: BMU-Firmware
  lmu_firmware: LMU-Firmware
  iso_firmware: Firmware der ISO-Platine
  usable_charge_soc: Nutzbarer Ladezustand zum Laden
  usable_discharge_soc: Nutzbarer Ladezustand zum Entladen
  remaining_charge_soc: Verbleibender Ladezustand zum Laden
  remaining_discharge_soc: Verbleibender Ladezustand zum Entladen
  inverter_battery_current: Batteriestrom am Wechselrichter
  inverter_battery_power: Batterieleistung am Wechselrichter
  export_limit_percent: Einspeiselimit (%)
  digital_output_n: Digitalausgang {n}
  string_pv_size: Installierte PV-Leistung an den Strings
  external_pv_size: Installierte PV-Leistung am externen Wechselrichter
  pv_coupling: PV-Kopplung
  power_sensing: Leistungsmessung über
  unbalanced_output: Unsymmetrische Leistungsabgabe
  charge_slots_enabled: Ladefenster verwenden
  discharge_slots_enabled: Entladefenster verwenden
  dispatch_active: Dispatch aktiv
  dispatch_power: Dispatch-Leistung
  dispatch_reactive_power: Dispatch-Blindleistung
  dispatch_mode: Dispatch-Modus
  dispatch_target_soc: Dispatch-Zielladezustand
  dispatch_duration: Dispatch-Dauer
states:
  bms_charge_permission:
    blocked: Gesperrt
    allowed: Erlaubt
    requested: Angefordert
  bms_discharge_permission:
    blocked: Gesperrt
    allowed: Erlaubt
  battery_relays:
    open: Beide offen
    discharge_only: Entladerelais geschlossen
    charge_only: Laderelais geschlossen
    closed: Beide geschlossen
  battery_module_type:
    m4860: M4860
    m48100: M48100
    48112_p: 48112-P
    smile5_bat: SMILE5-BAT
    m4856_p: M4856-P
    bat_10_3p: BAT-10.3P
    bat_10_1p: BAT-10.1P
    bat_5_8p: BAT-5.8P
    bat5_jp: BAT5-JP
    bat_13_7p: BAT-13.7P
    bat_8_2pha: BAT-8.2PHA
  pv_coupling:
    ac: AC
    dc: DC
    hybrid: AC und DC
  power_sensing:
    clamps: Stromwandler für Netz und PV
    grid_clamp: Stromwandler für Netz, Zähler für PV
    pv_clamp: Zähler für Netz, Stromwandler für PV
    meters: Zähler für Netz und PV
  dispatch_mode:
    pv_charging_only: Nur aus PV laden
    battery_power: Feste Batterieleistung
    load_following: Dem Verbrauch folgen
    maximum_output: Maximale Abgabe
    self_use: Eigenverbrauch
    maximum_charging: Maximales Laden
    maximum_grid_charging: Maximales Netzladen
    eco: Eco
    frequency_response: Frequenzregelung
    pv_power: Feste PV-Leistung
    no_charging: Kein Laden
