# Dutch, model-translated from strings/en/atess.yaml.
exceptions:
  ems_in_control:
    message: De EMS-sturing van de omvormer staat aan, dus een andere sturing bepaalt zijn vermogen. Geforceerd laden of ontladen zou daartegenin gaan.
  power_factor_unset:
    message: Hierdoor zou een arbeidsfactor onder 0,8 gaan gelden, wat veel blindvermogen kan geven. Verhoog eerst de arbeidsfactor, verlaag het doel voor het blindvermogen of kies een andere modus.
  not_on_grid:
    message: De omvormer werkt niet op het net, dus deze batterijopdracht kan niet starten. Controleer zijn status.
  discharge_would_export:
    message: Terugleveren is op deze omvormer verboden ({setting} staat aan), dus geforceerd ontladen wordt geweigerd. Het vermogen is een opgeslagen instelling, en hij zou terugleveren als het verbruik daalt.
  discharge_below_min_soc:
    message: De batterij bleef onder haar minimumniveau ontladen, dus de opdracht is beëindigd.
  mode_cannot_be_restored:
    message: De huidige waarde van {setting} is hier niet te kiezen, dus je zou er niet naar terug kunnen. Wijzig de waarde op het display van de omvormer.
  no_fault_log:
    message: Het storingslogboek van deze omvormer heeft geen van beide bekende indelingen. Lees het logboek op zijn display.
  fault_log_needs_installer:
    message: Het leesbare storingslogboek is leeg. Nieuwere firmware geeft de meldingen pas na een schrijfactie die ze selecteert, en daarvoor moet “Toegang” op “Installateur” staan.
  not_a_day:
    message: De waarde van {setting} moet eerst een maand en dan een dag zijn, zoals 06-30, niet “{value}”.
  season_crosses_new_year:
    message: Het seizoen “{season}” eindigt voordat het begint. Splits het bij de jaarwisseling in tweeën.
  seasons_overlap:
    message: De seizoenen “{first}” en “{second}” overlappen.
options:
  step:
    readings:
      data:
        pbd_on_dc_port: PBD-zonnelader aan de DC-zijde
      data_description:
        pbd_on_dc_port: Kies “Aanwezig” als het zonnevermogen in het batterijvermogen is meegeteld, en “Afwezig” als het op nul blijft staan.
selector:
  pbd_on_dc_port:
    options:
      auto: Zelf herkennen
      present: Aanwezig
      absent: Afwezig
names:
  active_mode: Actief programma
  converter_state: Convertertoestand
  converter_state_bits: Code convertertoestand
  stopped_by_hand: Handmatig gestopt
  self_test_time: Zelftesttijd
  start_requested: Start gevraagd
  parallel_group_code: Actieve parallelgroep
  efficiency: Rendement
  ac_voltage_ln_lm: Omvormerspanning L{n}–L{m}
  ac_source: AC-bron
  ac_source_power: AC-bron vermogen
  power_factor_sign_code: Tekencode arbeidsfactor
  inductor_current_ln: Spoelstroom L{n}
  grid_voltage_ln_lm: Netspanning L{n}–L{m}
  grid_current_ln: Netstroom L{n}
  grid_apparent_power: Net schijnvermogen
  grid_reactive_power: Net blindvermogen
  load_current_ln: Huis stroom L{n}
  load_apparent_power: Huis schijnvermogen
  load_reactive_power: Huis blindvermogen
  load_power_factor: Huis arbeidsfactor
  bypass_power: Vermogen op de netpoort
  critical_load_power: Kritieke last
  non_critical_load_power: Niet-kritieke last
  bypass_frequency: Bypassfrequentie
  bypass_type_code: Typecode bypasskast
  bypass_cabinet_present: Bypasskast aanwezig
  external_meter_power: Externe meter vermogen
  cp_current_ln: CP-stroom L{n}
  cp_power: CP-vermogen
  cp_power_limit: CP-vermogenslimiet
  ev_charger_power_available: Beschikbaar vermogen laadpaal
  rectifier_power: Gelijkrichtvermogen
  rectifier_power_demand: Vraag gelijkrichter
  generator_power: Generatorvermogen
  generator_apparent_power: Generator schijnvermogen
  generator_reactive_power: Generator blindvermogen
  generator_power_demand: Generator vermogensvraag
  generator_current_ln: Generatorstroom L{n}
  generator_voltage: Generatorspanning
  generator_in_sync: Generator synchroon
  pvn_inductor_current: String {n} spoelstroom
  dc_bus_current: DC-busstroom
  dc_bus_positive_voltage: DC-busspanning plus
  dc_bus_negative_voltage: DC-busspanning min
  balancer_current: Balancerstroom
  dc_output_power: DC-uitgang
  dc_output_voltage: DC-uitgang spanning
  dc_output_current: DC-uitgang stroom
  dc_output_inductor_current_n: DC-uitgang spoelstroom {n}
  dc_port_power: DC-poort vermogen
  dc_port_current: DC-poort stroom
  pbd_power: PBD-uitgang
  pcs_charge_power: PCS-laadvermogen
  pcs_output_power: PCS-uitgang
  battery_cycles: Batterijcycli
  battery_inductor_current: Batterij spoelstroom
  battery_inductor_current_n: Batterij spoelstroom {n}
  charge_power_available: Beschikbaar laadvermogen
  discharge_power_available: Beschikbaar ontlaadvermogen
  bms_state: BMS-status
  bms_ready: BMS gereed
  bms_full: BMS laden voltooid
  bms_empty: BMS ontladen voltooid
  bms_relay_code: BMS-relaiscode
  average_cell_voltage: Gemiddelde celspanning
  min_cell_voltage_group: Groep met laagste celspanning
  max_cell_voltage_group: Groep met hoogste celspanning
  min_cell_temperature_group: Groep met koudste cel
  max_cell_temperature_group: Groep met warmste cel
  ambient_temperature: Omgevingstemperatuur
  balancer_temperature: Balancertemperatuur
  buck_temperature: Temperatuur buckconverter
  buck_inductor_temperature: Temperatuur buckspoel
  dc_heat_sink_temperature: Temperatuur DC-koellichaam
  dc_output_temperature: Temperatuur DC-uitgangsmodule
  dc_output_inductor_temperature: Temperatuur DC-uitgangsspoel
  inductor_temperature: Spoeltemperatuur
  pv_inductor_temperature: Temperatuur PV-spoel
  thyristor_temperature: Thyristortemperatuur
  transformer_temperature: Trafotemperatuur
  ground_fault_current_n: Aardfoutstroom {n}
  pvn_positive_insulation: String {n} isolatie plus
  pvn_negative_insulation: String {n} isolatie min
  battery_positive_insulation: Batterij isolatie plus
  battery_negative_insulation: Batterij isolatie min
  dc_bus_positive_insulation: DC-bus isolatie plus
  dc_bus_negative_insulation: DC-bus isolatie min
  dc_output_energy: DC-uitgang energie
  dc_output_energy_today: DC-uitgang energie vandaag
  dc_port_input_energy: DC-poort energie in
  dc_port_input_energy_today: DC-poort energie in vandaag
  dc_port_output_energy: DC-poort energie uit
  dc_port_output_energy_today: DC-poort energie uit vandaag
  external_meter_import_energy: Externe meter afname
  external_meter_import_energy_today: Externe meter afname vandaag
  external_meter_export_energy: Externe meter levering
  external_meter_export_energy_today: Externe meter levering vandaag
  generator_energy: Generatorenergie
  generator_energy_today: Generatorenergie vandaag
  grid_tied_inverter_energy: Energie netomvormer
  grid_tied_inverter_energy_today: Energie netomvormer vandaag
  pv_time: PV-productietijd
  pv_time_today: PV-productietijd vandaag
  load_time: Leveringstijd huis
  load_time_today: Leveringstijd huis vandaag
  grid_import_time: Netafnametijd
  grid_import_time_today: Netafnametijd vandaag
  grid_export_time: Teruglevertijd
  grid_export_time_today: Teruglevertijd vandaag
  battery_charge_time: Laadtijd batterij
  battery_charge_time_today: Laadtijd batterij vandaag
  battery_discharge_time: Ontlaadtijd batterij
  battery_discharge_time_today: Ontlaadtijd batterij vandaag
  dc_port_input_time: DC-poort invoertijd
  dc_port_input_time_today: DC-poort invoertijd vandaag
  dc_port_output_time: DC-poort uitvoertijd
  dc_port_output_time_today: DC-poort uitvoertijd vandaag
  generator_time: Generatortijd
  generator_time_today: Generatortijd vandaag
  work_mode: Omvormerprogramma
  anti_backflow: Niet terugleveren (anti-backflow)
  full_anti_backflow: Nooit terugleveren (full anti-backflow)
  grid_power_limit: Netlimiet
  grid_draw_limit: Vermogenslimiet netafname
  grid_power_compensation: Compensatie netvermogen
  peak_period_limit: Beperk vermogen in piekuren
  active_power_control: Vermogensregeling
  output_power_setpoint: Setpoint uitgang
  pv_power_setpoint: Setpoint PV-vermogen
  charge_from_grid_and_pv: Tegelijk laden uit net en zon
  charge_current_setpoint: Setpoint laadstroom
  discharge_current_setpoint: Setpoint ontlaadstroom
  grid_charge_power: Netlaadvermogen
  charge_cutoff_power: Laadstopvermogen
  battery_export_power: Batterij naar net
  battery_feeds_non_critical: Batterij voedt niet-kritieke last
  ev_charger_enabled: Laadpaal
  soc_upper_threshold: Bovendrempel batterij
  soc_lower_threshold: Onderdrempel batterij
  discharge_resume_soc: Hervatniveau ontladen
  on_grid_soc: Niveau netbedrijf
  off_grid_soc: Niveau eilandbedrijf
  on_grid_cell_voltage: Celspanning netbedrijf
  off_grid_cell_voltage: Celspanning eilandbedrijf
  generator_enabled: Gebruik generator
  generator_charging: Laden met generator
  generator_power_limit: Max. generatorvermogen
  generator_charge_power: Max. laadvermogen generator
  generator_start_soc: Startniveau generator
  reactive_control: Blindvermogensregeling
  reactive_mode: Modus blindvermogen
  reactive_target: Doel blindvermogen
  reactive_direction: Richting blindvermogen
  power_factor_direction: Richting arbeidsfactor
  logger_anti_backflow: Terugleverstop via ShineMaster
  logger_power_limit: Limiet van ShineMaster
  logger_lost: ShineMaster verbroken
  logger_timeout: ShineMaster-time-out
  logger_fallback_power: Limiet zonder ShineMaster
  weekday_code: Weekdagcode
  islanding_protection_level: Niveau eilandbeveiliging
  grid_management: Netbeheer
  ground_fault_detection: Aardfoutdetectie
  residual_current_detection: Aardlekdetectie
  insulation_test: Isolatietest
  insulation_lower_limit: Ondergrens isolatie
  dc_grounded: DC-zijde geaard
  fuse_protection: Zekeringbewaking
  dc_contactor_check: Controle DC-relais
  dc_soft_start: DC-softstart
  dc_source_mode: DC-bronmodus
  dc_voltage_reference: DC-referentiespanning
  grid_voltage_upper_limit: Bovengrens netspanning
  grid_voltage_lower_limit: Ondergrens netspanning
  grid_frequency_upper_limit: Bovengrens netfrequentie
  grid_frequency_lower_limit: Ondergrens netfrequentie
  ac_current_upper_limit: Bovengrens AC-stroom
  dc_output_voltage_upper_limit: Bovengrens DC-uitgangsspanning
  dc_output_voltage_lower_limit: Ondergrens DC-uitgangsspanning
  dc_output_current_upper_limit: Bovengrens DC-uitgangsstroom
  dc_output_inductor_upper_limit: Bovengrens DC-uitgangsspoel
  pv_voltage_upper_limit: Bovengrens PV-spanning
  pv_current_upper_limit: Bovengrens PV-stroom
  pv_inductor_upper_limit: Bovengrens PV-spoel
  pv_start_power: PV-startvermogen
  mppt_voltage_upper_limit: Bovengrens MPPT-spanning
  mppt_voltage_lower_limit: Ondergrens MPPT-spanning
  shadow_voltage_step: Spanningsstap schaduw
  start_voltage_difference: Startspanningsverschil
  nominal_ac_voltage: Nominale AC-spanning
  nominal_ac_frequency: Nominale AC-frequentie
  self_test_duration: Duur zelftest
  ride_through: Ride-through bij netdip
  ride_through_n_level: Ride-throughpunt {n} spanning
  ride_through_n_time: Ride-throughpunt {n} tijd
  european_grid_code: Functies EN 50549
  reduction_factor: Reductiefactor
  reactive_lock: Slot blindvermogen
  frequency_shift_code: Frequentieverschuiving
  overfrequency_response_code: Reactie op overfrequentie
  underfrequency_response_code: Reactie op onderfrequentie
  frequency_derating_start: Begin frequentie-afregeling
  frequency_derating_recovery: Herstel frequentie-afregeling
  overvoltage_derating: Spanningsafregeling
  overvoltage_derating_start: Begin spanningsafregeling
  overvoltage_derating_end: Einde spanningsafregeling
  grid_response_time: Netreactietijd
  power_rise_rate: Opregelsnelheid
  power_fall_rate: Afregelsnelheid
  manual_adjustment: Handmatig regelen
  ems_control: EMS-sturing
  forced_off_grid: Geforceerd eilandbedrijf
  bypass_cabinet_enabled: Gebruik bypasskast of omschakelaar
  external_meter_enabled: Gebruik externe meter
  parallel_operation: Parallelbedrijf
  parallel_redundancy: Parallelle redundantie
  parallel_group: Parallelgroep
  parallel_count: Aantal parallel
  pbd_count: Aantal PBD’s parallel
  bms_communication: BMS-communicatie
  judge_battery_by_voltage: Batterijniveau uit spanning
  charge_saturation: Laadverzadiging
  battery_group_count: Batterijgroepen
  battery_cell_count: Batterijcellen
  battery_amp_hours: Batterijcapaciteit in Ah
  cell_float_voltage: Cel druppelspanning
  cell_low_warning_voltage: Cel onderspanning melding
  cell_low_fault_voltage: Cel onderspanning storing
  cell_high_fault_voltage: Cel overspanning storing
  cell_start_voltage: Cel startspanning
  cell_pv_only_exit_voltage: Celspanning einde ‘alleen zon’
  cell_charge_cutoff_voltage: Celspanning einde laden
  cell_grid_charge_cutoff_voltage: Celspanning einde netladen
  cell_discharge_cutoff_voltage: Celspanning einde ontladen
  cell_discharge_resume_voltage: Celspanning ontladen hervatten
states:
  any:
    load_first: Verbruik eerst
    battery_first: Batterij eerst
    time_schedule: Tijdschema
    manual_dispatch: Handmatige sturing
    battery_protection: Batterijbescherming
    constant_discharge: Constant ontladen
    forced_charge: Geforceerd laden
    smart_meter: Slimme meter
    battery_smart_meter: Batterij met slimme meter
    grid_access_control: Nettoegangsregeling
    lagging: Naijlend (opnemen)
    leading: Voorijlend (leveren)
  work_mode:
    economic: Economisch
    peak_shaving: Piekafvlakking
    backup: Back-up
  active_mode:
    peak: Piekuren
    flat: Normale uren
    valley: Daluren
    generator: Generator
    peak_shaving: Piekafvlakking
    ems: EMS
    dc_source: DC-bron
    backup: Back-up
    pcs_dispatch: PCS-sturing
    normal: Normaal
  converter_state:
    waiting: Wacht
    checking: Zelftest
    on_grid: Netbedrijf
    off_grid: Eilandbedrijf
    converting: Zet om
    pv_only: Alleen zon
    going_off_grid: Gaat naar eilandbedrijf
    going_on_grid: Gaat naar netbedrijf
    fault: Storing of gestopt
    permanent_fault: Blijvende storing
  bms_state:
    idle: In rust
    charging: Laadt
    discharging: Ontlaadt
    blocked: Laden en ontladen geblokkeerd
    charging_blocked: Laden geblokkeerd
    discharging_blocked: Ontladen geblokkeerd
  ac_source:
    grid: Net
    generator: Generator
  reactive_mode:
    fixed_power_factor: Vaste arbeidsfactor
    curve: Arbeidsfactorcurve
    fixed_reactive_power: Vast blindvermogen
