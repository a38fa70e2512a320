# Dutch, model-translated from strings/en/solis.yaml.
exceptions:
  reserve_excludes_peak_shaving:
    message: De batterijreserve kan niet aanstaan in de modus “Piekafvlakking”. Kies eerst een ander “Omvormerprogramma”.
  reserve_is_off:
    message: De omvormer heeft het reserveniveau niet bewaard. Sommige doen dat alleen als de batterijreserve aanstaat, dus zet die eerst aan.
  trip_steps_unknown:
    message: De instellingen van de netbeveiliging worden niet geschreven, omdat hun huidige waarden niet passen bij de stappen die van deze firmware werden verwacht.
  storage_mode_is_off_grid:
    message: De omvormer staat in eilandbedrijf. Die modus is niet vanuit Home Assistant te kiezen, dus je zou niet terug kunnen. Wijzig de modus op de omvormer zelf.
  trip_delay_step_unknown:
    message: De vertraging van de frequentiebeveiliging wordt niet geschreven. Sommige Amerikaanse netnormen tellen die in stappen die twee keer zo lang zijn, en de norm van deze omvormer is niet bekend. Stel de vertraging op de omvormer zelf in.
names:
  battery_n_soc: Batterij {n} niveau
  battery_n_power: Batterij {n} vermogen
  battery_n_current: Batterij {n} stroom
  battery_n_voltage: Batterij {n} spanning
  external_pv_steps: Extern PV-vermogen in registerstappen
  grid_port_power: Netpoort vermogen
  grid_side_load_power: Huisvermogen zonder back-up
  dc_bus_half_voltage: Halve DC-busspanning
  llc_bus_voltage: Spanning batterijconverter
  battery_probe_temperature: Temperatuur batterijvoeler
  meter_position: Meterpositie
  meter_throughput_energy: Meter afname plus levering
  inverter_grid_import_energy: Netafname volgens omvormer
  inverter_grid_export_energy: Teruglevering volgens omvormer
  grid_response_mode: Netreactiemodus
  grid_standard_code: Netnormcode
  applied_power_setpoint: Geldend vermogenssetpoint
  applied_reactive_setpoint: Geldend setpoint blindvermogen
  applied_power_factor: Geldende arbeidsfactor
  applied_reactive_limit: Geldend blindvermogen in procent
  rated_ac_current: Nominale AC-stroom
  rated_battery_current: Nominale batterijstroom
  dsp_minor_version: DSP-subversie
  display_minor_version: Subversie display
  active_mode_bits: Code actieve modus
  storage_control_bits: Code opslagregeling
  energy_cleared: Energietellers gewist
  state_subcode: Toestandssubcode
  working_bits: Bedrijfsstatuscode
  limited_by: Begrensd door
  power_limit_enabled: Beperk vermogen
  export_limit_steps: Terugleverlimiet in stappen
  backup_output: Back-upuitgang
  storage_mode: Omvormerprogramma
  battery_reserve: Batterijreserve
  battery_wake_up: Batterij wekken
  reserve_soc: Reserveniveau
  emergency_charge_soc: Noodlaadniveau
  peak_shaving_soc: Piekafvlakniveau
  peak_shaving_power: Piekafvlakking afnamelimiet
  fixed_power_factor: Vaste arbeidsfactor
  calibrate_pv_total: Kalibreer PV-energie
  calibrate_pv_this_month: Kalibreer PV-energie deze maand
  calibrate_pv_last_month: Kalibreer PV-energie vorige maand
  calibrate_pv_today: Kalibreer PV-energie vandaag
  calibrate_pv_yesterday: Kalibreer PV-energie gisteren
  calibrate_pv_this_year: Kalibreer PV-energie dit jaar
  calibrate_pv_last_year: Kalibreer PV-energie vorig jaar
  backup_voltage_setpoint: Setpoint back-upspanning
  backup_frequency_setpoint: Setpoint back-upfrequentie
  backup_overload_sag: Back-up inzakken bij overbelasting
  overvoltage_trip_n: Overspanningsgrens {n}
  overvoltage_trip_n_delay: Overspanning {n} vertraging
  undervoltage_trip_n: Onderspanningsgrens {n}
  undervoltage_trip_n_delay: Onderspanning {n} vertraging
  overfrequency_trip_n: Overfrequentiegrens {n}
  overfrequency_trip_n_delay: Overfrequentie {n} vertraging
  underfrequency_trip_n: Onderfrequentiegrens {n}
  underfrequency_trip_n_delay: Onderfrequentie {n} vertraging
  timed_slots: Tijdblokken aan
  slot_charge_current: Laadblokstroom
  slot_discharge_current: Ontlaadblokstroom
  charge_slot_n_current: Laadblok {n} stroom
  discharge_slot_n_current: Ontlaadblok {n} stroom
states:
  storage_mode:
    self_use: Zelfverbruik
    feed_in_priority: Eerst terugleveren
    peak_shaving: Piekafvlakking
    off_grid: Eilandbedrijf
  meter_position:
    house: Huiszijde
    grid: Netzijde
  grid_response_mode:
    volt_watt: Volt-watt
    volt_var: Volt-var
    fixed_power_factor: Vaste arbeidsfactor
    fixed_reactive_power: Vast blindvermogen
    power_factor_by_power: Arbeidsfactor volgens vermogen
    rule_21_volt_watt: Volt-watt volgens Rule 21
  limited_by:
    none: Niets
    temperature: Temperatuur
    overfrequency: Hoge netfrequentie
    overvoltage: Hoge netspanning
    reactive_power: Blindvermogen
    underfrequency: Lage netfrequentie
    ramp: Geleidelijke opbouw
    overload: Overbelasting
    terminal_heat: Hete AC-klemmen
    drm: Netbeheerder (DRM)
    export_limit: Terugleverlimiet
