# Dutch, model-translated from strings/en/ingeteam.yaml.
exceptions:
  unknown_command:
    message: "Het model “{model}” kent de opdracht “{command}” niet. Het kent wel: {known}."
  value_missing:
    message: De opdracht {command} heeft de waarde {field} nodig.
  command_not_taken:
    message: De omvormer heeft de opdracht bevestigd, maar register {address} toont er geen effect van. Misschien kent zijn firmware de opdracht niet, of staat die haar nu niet toe.
  is_storage_unit:
    message: De registers van deze omvormer zijn die van een batterijomvormer, waarbij een vermogenslimiet de batterij zou laden. Verwijder hem, en voeg hem opnieuw toe als model met batterij.
  not_lead_acid:
    message: Egaliseren is alleen voor loodzuurbatterijen, en deze omvormer is ingesteld op een ander type.
  confirm_lead_acid:
    message: "Egaliseren is alleen voor loodzuurbatterijen, en dit model geeft zijn batterijtype niet door. Is het loodzuur, voeg dan de waarde lead_acid: true toe."
  relay_not_free:
    message: De omvormer schakelt relais {relay} volgens een eigen regel. Stel die digitale uitgang eerst in op sturing via communicatie.
  stand_alone:
    message: Voor batterijopdrachten is een strategie nodig die het openbare net gebruikt. Die van deze omvormer is autonoom of onbekend.
  grid_charge_limit_is_zero:
    message: De limiet van de omvormer voor laden uit het net is 0, dus de batterij kan niet uit het net worden geladen. Verhoog die in de instellingen van de omvormer, en controleer “Netlaadlimiet” en “Opnamelimiet”.
  export_limit_is_zero:
    message: De terugleverlimiet of uitgangslimiet van de omvormer is 0. Bij geforceerd ontladen zou hij terugleveren als het verbruik daalt, dus dat kan niet.
  setpoint_keeps_lapsing:
    message: De omvormer laat het setpoint van de batterij steeds vallen, dus de opdracht is beëindigd. Controleer zijn instelling “Timeout for Grid Support”.
  current_limit_unreadable:
    message: De batterijstroom die in de omvormer is ingesteld, is nul of niet te lezen, dus de opdracht zou later niet terug te draaien zijn. Ze is niet verstuurd.
options:
  step:
    readings:
      data:
        grid_meter: Netmeter
      data_description:
        grid_meter: “Automatisch” gebruikt de externe meter zodra er een is gezien. Heb je die meter verwijderd, kies dan “Eigen meter van de omvormer”.
selector:
  grid_meter:
    options:
      auto: Automatisch
      external: Externe meter
      internal: Eigen meter van de omvormer
names:
  absorption_limit: Opnamelimiet
  ac_power_reference: AC-referentievermogen
  ac_voltage_reference: AC-referentiespanning
  backup_configured: Back-upfunctie
  backup_output_live: Back-upuitgang aan
  backup_reactive_power: Back-up blindvermogen
  battery_setpoint: Batterijsetpoint
  battery_standby: Batterij stand-by
  battery_status: Batterijstatus
  battery_type_code: Batterijtypecode
  battery_voltage_reference: Referentiespanning batterij
  bms_calibration_allowed: BMS-kalibratie toegestaan
  bms_error_bits: BMS-foutcode
  bms_fault_bits: BMS-storingscode
  bms_forces_charge: Laden geforceerd door BMS
  bms_protection_bits: BMS-beveiligingscode
  bms_stops_charge: Laden gestopt door BMS
  bms_stops_discharge: Ontladen gestopt door BMS
  bms_warning_bits: BMS-meldingscode
  charge_current_limit: Doel laadlimiet
  charge_limited_by: Laden begrensd door
  charge_priority: Laadprioriteit batterij
  charge_slot_n_days: Laadblok {n} dagen
  clear_reactive_targets: Wis setpoints blindvermogen
  configured_battery_export_limit: Ingestelde terugleverlimiet batterij
  configured_export_limit: Ingestelde terugleverlimiet
  configured_grid_charge_limit: Ingestelde netlaadlimiet
  connection_countdown: Tijd tot netkoppeling
  control_mode: Regelmodus
  discharge_current_limit: Doel ontlaadlimiet
  discharge_limited_by: Ontladen begrensd door
  discharge_slot_n_days: Ontlaadblok {n} dagen
  discharge_slot_n_export: Ontlaadblok {n} terugleveren
  drm_input: DRM0-ingang
  ev_charger_power: Laadpaalvermogen
  export_before_charging: Terugleveren vóór laden
  external_pv_power: PV-vermogen andere omvormers
  fan_test_done: Ventilatortest klaar
  fan_test_running: Ventilatortest bezig
  frequency_reference: Referentiefrequentie
  frequency_thresholds: Frequentiedrempels
  grid_charge_limit: Netlaadlimiet
  grid_charge_soc_setpoint: Doel netlaadniveau
  grid_port_current: Netpoort stroom
  grid_port_import: Netpoort afnamevermogen
  grid_port_power_factor: Netpoort arbeidsfactor
  grid_port_reactive_power: Netpoort blindvermogen
  heat_sink_temperature: Temperatuur koellichaam
  injection_limit: Uitgangslimiet
  inverter_state: Omvormerstatus
  low_level_forces_charge: Laden geforceerd door laag niveau
  max_soc_setpoint: Doel max. niveau
  min_soc_setpoint: Doel min. niveau
  night_injection: Blindvermogen ’s nachts
  operating_hours: Bedrijfstijd
  operating_mode: Bedrijfsmodus
  peak_shaving_configured: Piekafvlakfunctie
  phase_role: Fase
  power_reduction_code: Afregelcode
  power_reduction_reason: Afgeregeld door
  probe_temperature: Voelertemperatuur
  pv_curve_error: PV-curvetest fout
  pv_curve_progress: PV-curvetest voortgang
  pv_curve_state: PV-curvetest
  reactive_control_mode: Regelmodus blindvermogen
  reactive_control_code: Regelcode blindvermogen
  recovery_soc: Herstelniveau
  relay_n: Relais {n}
  restart_soc: Herstartniveau
  shutdown_soc: Afschakelniveau
  start_fan_test: Ventilatortest
  stop_code_n: Laatste stopcode {n}
  stop_reason: Stopreden
  strategy: Strategie
  strategy_code: Strategiecode
  tan_phi_setpoint: Setpoint tan φ
states:
  battery_status:
    standby: Stand-by
    discharging: Ontlaadt
    constant_current_charge: Laadt, constante stroom
    constant_voltage_charge: Laadt, constante spanning
    float_charge: Druppelladen
    equalizing: Egaliseert
    bms_link_error: Geen verbinding met BMS
    not_configured: Niet ingesteld
    calibration_charge: Kalibreert, laadt
    calibration_discharge: Kalibreert, ontlaadt
    manual_standby: Stand-by, handmatig
  charge_limited_by: &battery_limits
    none: Niets
    heat_sink: Temperatuur koellichaam
    temperature_probe: Voelertemperatuur
    energy_saving: Energiebesparing
    configured_current: Ingestelde stroom
    bms: BMS
    max_soc: Maximumniveau
    min_soc: Minimumniveau
    battery_power: Maximaal batterijvermogen
    ev_charger: Laadpaal
    digital_input_2: Digitale ingang 2
    digital_input_3: Digitale ingang 3
    charge_schedule: Schema voor laden met zon
    energy_manager: Energiemanager
    modbus_command: Modbus-opdracht
  discharge_limited_by: *battery_limits
  charge_slot_n_days: &days
    never: Nooit
    every_day: Elke dag
    weekdays: Werkdagen
    weekend: Weekend
  discharge_slot_n_days: *days
  control_mode:
    power_control: Stroombron, geregeld op vermogen
    battery_voltage_control: Stroombron, geregeld op batterijspanning
    voltage_source: Spanningsbron
    leaving_voltage_source: Gaat naar stroombron
    black_start: Geregeld op batterijspanning, met black start
  frequency_thresholds:
    permissive: Ruim
    restrictive: Streng
  inverter_state:
    stopped: Gestopt
    starting: Start op
    off_grid: Eilandbedrijf
    on_grid: Netbedrijf
    on_grid_battery_standby: Netbedrijf, batterij stand-by
    waiting_for_grid: Wacht op het net
    bypass: Bypass
    emergency_charge_from_pv: Noodladen met zon
    emergency_charge_from_grid: Noodladen uit het net
    locked: Vergrendeld tot reset
    error: Fout
    off_grid_on_grid_terminals: Eilandbedrijf, voedt de netklemmen
  operating_mode:
    stand_alone: Autonoom
    grid_support: Netondersteuning
    backup: Back-up
    self_consumption: Zelfverbruik
    ups: UPS
  strategy:
    stand_alone: Autonoom
    grid_support: Netondersteuning
    backup: Back-up
    self_consumption: Zelfverbruik
  phase_role:
    single_phase: Eenfasig
    phase_r: Fase R
    phase_s: Fase S
    phase_t: Fase T
  power_reduction_reason:
    none: Niets
    communication: Een opdracht
    board_temperature: Temperatuur printplaat
    heat_sink: Temperatuur koellichaam
    grid_frequency: Netfrequentie
    soft_start: Softstart
    configured_charge_power: Ingesteld laadvermogen
    configuration: Configuratie
    mean_grid_voltage: Gemiddelde netspanning
    surplus_to_loads: Zonne-overschot naar verbruikers
    grid_voltage: Netspanning
    battery_power: Limiet batterijvermogen
    grid_power: Limiet netvermogen
    self_consumption: Zelfverbruik
    bus_voltage: Hoge DC-busspanning
    ride_through: Ride-through bij netstoring
    ac_current: Nominale AC-stroom
    grid_consumption: Beveiliging netafname
    surplus_to_grid: Zonne-overschot naar het net
  pv_curve_state:
    ready: Gereed
    running: Bezig
    finished: Voltooid
    failed: Mislukt
    not_ready: Niet gereed
  pv_curve_error:
    stopped: Gestopt door een opdracht
    oscilloscope_running: Oscilloscoop in gebruik
    power_limited: Vermogen is begrensd
    disconnected: Omvormer losgekoppeld
    pv_voltage_low: Stringspanning te laag
  reactive_control_mode:
    configured_power_factor: Ingestelde arbeidsfactor
    commanded_reactive_power: Opgedragen blindvermogen
    commanded_power_factor: Opgedragen arbeidsfactor
    reactive_power_by_voltage: Blindvermogen volgens spanning
    power_factor_by_power: Arbeidsfactor volgens vermogen
  stop_reason:
    battery_low: Batterij bijna leeg
    battery_overvoltage: Batterijspanning te hoog
    bms_link: Geen verbinding met BMS
    digital_input: Digitale ingang
    grid_out_of_range: Netspanning of netfrequentie
    dc_overvoltage: DC-bus- of stringspanning te hoog
    inverter_stage: Storing omvormertrap
    dc_converter: Storing DC-converter
    battery_overcurrent: Batterijstroom te hoog
    manual: Handmatig gestopt
    battery_overdischarge: Batterij te diep ontladen
    backup_overload: Back-upuitgang overbelast
    backup_short_circuit: Kortsluiting back-upuitgang
    pv_power_low: Te weinig zon
    relay_test: Relaistest
    too_cold: Omvormer te koud
    too_hot: Omvormer te heet
    residual_current_step: Sprong in aardlekstroom
    residual_current: Aardlekstroom
    residual_current_peak: Piek in aardlekstroom
    insulation: Isolatiefout
    pv_overcurrent: Stringstroom te hoog
    converter_error: Converterfout
    measurement_error: Meetfout
    configuration_change: Configuratie gewijzigd
    ac_overcurrent: AC-stroom te hoog
    wrong_battery_type: Verkeerd batterijtype
    ac_current_saturation: Verzadiging AC-stroom
    watchdog: Watchdog
    bms_alarm: BMS-alarm
