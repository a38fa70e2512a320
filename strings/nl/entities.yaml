# Dutch, model-translated from strings/en/entities.yaml.
names:
  pv_power: Zonnevermogen
  load_power: Huisvermogen
  ac_power: Uitgangsvermogen
  grid_power: Netvermogen
  battery_power: Batterijvermogen
  battery_current: Batterijstroom
  battery_soc: Batterijniveau
  battery_voltage: Batterijspanning
  grid_voltage: Netspanning
  grid_frequency: Netfrequentie
  inverter_temperature: Omvormertemperatuur
  pv_energy: Zonne-energie
  load_energy: Huisverbruik
  grid_import_energy: Netafname
  grid_export_energy: Teruglevering
  battery_charge_energy: Batterij geladen
  battery_discharge_energy: Batterij ontladen
  pv_energy_today: Zonne-energie vandaag
  load_energy_today: Huisverbruik vandaag
  grid_import_energy_today: Netafname vandaag
  grid_export_energy_today: Teruglevering vandaag
  battery_charge_energy_today: Batterij geladen vandaag
  battery_discharge_energy_today: Batterij ontladen vandaag
  pv_energy_yesterday: Zonne-energie gisteren
  load_energy_yesterday: Huisverbruik gisteren
  grid_import_energy_yesterday: Netafname gisteren
  grid_export_energy_yesterday: Teruglevering gisteren
  battery_charge_energy_yesterday: Batterij geladen gisteren
  battery_discharge_energy_yesterday: Batterij ontladen gisteren
  pv_energy_this_month: Zonne-energie deze maand
  pv_energy_last_month: Zonne-energie vorige maand
  pv_energy_this_year: Zonne-energie dit jaar
  pv_energy_last_year: Zonne-energie vorig jaar
  status: Status
  active_faults: Actieve storingen
  problem: Probleem
  running: In bedrijf
  power_limit: Vermogenslimiet
  export_limit: Terugleverlimiet
  export_limit_enabled: Beperk export
  clock: Klok
  clock_drift: Klokafwijking
  sync_clock: Klok instellen
  pvn_voltage: String {n} spanning
  pvn_current: String {n} stroom
  pvn_power: String {n} vermogen
  reactive_power: Blindvermogen
  apparent_power: Schijnvermogen
  ac_current: Omvormerstroom
  ac_current_ln: Omvormerstroom L{n}
  grid_voltage_ln: Netspanning L{n}
  dc_bus_voltage: DC-busspanning
  backup_power: Back-upvermogen
  backup_voltage: Back-upspanning
  backup_current: Back-upstroom
  meter_voltage: Meter spanning
  meter_current: Meter stroom
  meter_power: Meter vermogen
  meter_reactive_power: Meter blindvermogen
  meter_apparent_power: Meter schijnvermogen
  meter_power_factor: Meter arbeidsfactor
  meter_frequency: Meter frequentie
  meter_voltage_ln: Meter spanning L{n}
  meter_current_ln: Meter stroom L{n}
  meter_power_ln: Meter vermogen L{n}
  meter_reactive_power_ln: Meter blindvermogen L{n}
  meter_apparent_power_ln: Meter schijnvermogen L{n}
  battery_soh: Batterijconditie
  battery_temperature: Batterijtemperatuur
  bms_voltage: BMS-spanning
  bms_current: BMS-stroom
  bms_charge_current_limit: BMS-laadlimiet
  bms_discharge_current_limit: BMS-ontlaadlimiet
  min_soc: Minimumniveau
  max_soc: Maximumniveau
  max_charge_current: Max. laden
  max_discharge_current: Max. ontladen
  grid_charging: Netladen toestaan
  battery_float_voltage: Druppellaadspanning
  battery_charge_voltage: Laadspanning batterij
  battery_undervoltage_limit: Onderspanningsgrens batterij
  battery_overvoltage_limit: Overspanningsgrens batterij
  power_factor_setpoint: Setpoint arbeidsfactor
  reactive_power_percent: Blindvermogen in procent
  start_delay: Startvertraging
  reconnect_delay: Herstartvertraging
  protocol_version: Protocolversie
  charge_slot_n_start: Laadblok {n} begin
  charge_slot_n_end: Laadblok {n} einde
  discharge_slot_n_start: Ontlaadblok {n} begin
  discharge_slot_n_end: Ontlaadblok {n} einde
  ac_voltage_ln: Omvormerspanning L{n}
  ac_frequency: Omvormerfrequentie
  power_factor: Arbeidsfactor
  backup_frequency: Back-upfrequentie
  meter_ct_ratio: Meter klemverhouding
  battery_capacity: Batterijcapaciteit
  battery_calibrating: Batterij kalibreert
  min_cell_voltage: Laagste celspanning
  min_cell_voltage_pack: Pakket met laagste celspanning
  min_cell_voltage_cell: Cel met laagste spanning
  max_cell_voltage: Hoogste celspanning
  max_cell_voltage_pack: Pakket met hoogste celspanning
  max_cell_voltage_cell: Cel met hoogste spanning
  min_cell_temperature: Laagste celtemperatuur
  min_cell_temperature_pack: Pakket met koudste cel
  max_cell_temperature: Hoogste celtemperatuur
  max_cell_temperature_pack: Pakket met warmste cel
  digital_input_n: Digitale ingang {n}
  grid_charge_soc: Netlaadniveau
  battery_converter_temperature: Temperatuur batterijconverter
  positive_insulation: Isolatie pluspool
  negative_insulation: Isolatie minpool
  generator_stop_soc: Stopniveau generator
  pv_start_voltage: PV-startspanning
  battery_terminal_voltage: Batterijspanning bij omvormer
  bms_charge_voltage_limit: BMS-laadspanningslimiet
  bms_discharge_voltage_limit: BMS-ontlaadspanningslimiet
  residual_current: Aardlekstroom
  insulation_resistance: Isolatieweerstand
  applied_power_limit: Geldende limiet
  state_code: Toestandscode
  charge_slot_n_enabled: Laadblok {n}
  charge_slot_n_target_soc: Laadblok {n} doel
  discharge_slot_n_enabled: Ontlaadblok {n}
  discharge_slot_n_target_soc: Ontlaadblok {n} doel
states:
  any:
    none: Geen
  status:
    running: In bedrijf
    starting: Start op
    standby: Stand-by
    off_grid: Eilandbedrijf
    bypass: Bypass
    stopped: Gestopt
    fault: Storing
    maintenance: Onderhoud
    asleep: Slaapstand
entity:
  sensor:
    flash_writes:
      name: Flash-schrijfacties
    active_faults:
      state_attributes:
        faults:
          name: Storingen
        warnings:
          name: Waarschuwingen
