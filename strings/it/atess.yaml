# Italian, model-translated from strings/en/atess.yaml.
exceptions:
  ems_in_control:
    message: Il controllo EMS dell’inverter è attivo, quindi è un altro controllore a impostarne la potenza. Una carica o scarica forzata entrerebbe in conflitto con esso.
  power_factor_unset:
    message: Così entrerebbe in vigore un fattore di potenza inferiore a 0,8, che può generare molta potenza reattiva. Prima aumenta il fattore di potenza, riduci l’obiettivo di potenza reattiva o scegli un’altra modalità.
  not_on_grid:
    message: L’inverter non sta funzionando in rete, quindi questo comando della batteria non può iniziare. Controlla il suo stato.
  discharge_would_export:
    message: L’immissione è vietata su questo inverter ({setting} è attivo), quindi la scarica forzata viene rifiutata. La sua potenza è un’impostazione memorizzata e verrebbe immessa in rete al calare del carico.
  discharge_below_min_soc:
    message: La batteria ha continuato a scaricarsi sotto il livello minimo, quindi il comando è stato terminato.
  mode_cannot_be_restored:
    message: Il valore attuale di {setting} non si può scegliere qui, quindi non potresti ripristinarlo. Cambialo sul display dell’inverter.
  no_fault_log:
    message: Lo storico guasti di questo inverter non ha nessuno dei due formati noti. Consultalo sul display.
  fault_log_needs_installer:
    message: Lo storico guasti leggibile non contiene voci. I firmware più recenti forniscono le voci solo dopo una scrittura che le seleziona, e per questo «Accesso» deve essere «Installatore».
  not_a_day:
    message: Il valore di {setting} deve essere un mese e un giorno, come 06-30, non «{value}».
  season_crosses_new_year:
    message: La stagione «{season}» finisce prima di iniziare. Dividila in due al cambio d’anno.
  seasons_overlap:
    message: Le stagioni «{first}» e «{second}» si sovrappongono.
options:
  step:
    readings:
      data:
        pbd_on_dc_port: Regolatore di carica FV PBD sul lato CC
      data_description:
        pbd_on_dc_port: Scegli «Presente» se la potenza della batteria include la potenza FV, e «Assente» se resta a zero.
selector:
  pbd_on_dc_port:
    options:
      auto: Rileva automaticamente
      present: Presente
      absent: Assente
names:
  # State
  active_mode: Programma attivo
  converter_state: Stato convertitore
  converter_state_bits: Codice di stato convertitore
  stopped_by_hand: Arresto manuale
  self_test_time: Tempo di autotest
  start_requested: Avvio richiesto
  parallel_group_code: Gruppo in parallelo in uso
  efficiency: Rendimento
  # AC side
  ac_voltage_ln_lm: Tensione inverter L{n}–L{m}
  ac_source: Sorgente CA
  ac_source_power: Potenza sorgente CA
  power_factor_sign_code: Codice del segno del fattore di potenza
  inductor_current_ln: Corrente induttore L{n}
  grid_voltage_ln_lm: Tensione di rete L{n}–L{m}
  grid_current_ln: Corrente di rete L{n}
  grid_apparent_power: Potenza apparente di rete
  grid_reactive_power: Potenza reattiva di rete
  load_current_ln: Corrente casa L{n}
  load_apparent_power: Potenza apparente casa
  load_reactive_power: Potenza reattiva casa
  load_power_factor: Fattore di potenza casa
  bypass_power: Potenza alla porta di rete
  critical_load_power: Potenza carichi critici
  non_critical_load_power: Potenza carichi non critici
  bypass_frequency: Frequenza di bypass
  bypass_type_code: Codice tipo quadro di bypass
  bypass_cabinet_present: Quadro di bypass presente
  external_meter_power: Potenza contatore esterno
  cp_current_ln: Corrente CP L{n}
  cp_power: Potenza CP
  cp_power_limit: Limite di potenza CP
  ev_charger_power_available: Potenza disponibile per la wallbox
  rectifier_power: Potenza raddrizzatore
  rectifier_power_demand: Potenza richiesta al raddrizzatore
  generator_power: Potenza generatore
  generator_apparent_power: Potenza apparente generatore
  generator_reactive_power: Potenza reattiva generatore
  generator_power_demand: Potenza richiesta al generatore
  generator_current_ln: Corrente generatore L{n}
  generator_voltage: Tensione generatore
  generator_in_sync: Generatore sincronizzato
  # DC side
  pvn_inductor_current: Corrente induttore stringa {n}
  dc_bus_current: Corrente bus CC
  dc_bus_positive_voltage: Tensione positiva bus CC
  dc_bus_negative_voltage: Tensione negativa bus CC
  balancer_current: Corrente bilanciatore
  dc_output_power: Potenza uscita CC
  dc_output_voltage: Tensione uscita CC
  dc_output_current: Corrente uscita CC
  dc_output_inductor_current_n: Corrente induttore {n} uscita CC
  dc_port_power: Potenza porta CC
  dc_port_current: Corrente porta CC
  pbd_power: Potenza in uscita PBD
  pcs_charge_power: Potenza di carica PCS
  pcs_output_power: Potenza in uscita PCS
  # Battery
  battery_cycles: Cicli batteria
  battery_inductor_current: Corrente induttore batteria
  battery_inductor_current_n: Corrente induttore {n} batteria
  charge_power_available: Potenza di carica disponibile
  discharge_power_available: Potenza di scarica disponibile
  bms_state: Stato BMS
  bms_ready: BMS pronto
  bms_full: Carica completata secondo il BMS
  bms_empty: Scarica completata secondo il BMS
  bms_relay_code: Codice relè BMS
  average_cell_voltage: Tensione media di cella
  min_cell_voltage_group: Gruppo con la tensione di cella più bassa
  max_cell_voltage_group: Gruppo con la tensione di cella più alta
  min_cell_temperature_group: Gruppo con la cella più fredda
  max_cell_temperature_group: Gruppo con la cella più calda
  # Temperatures and insulation
  ambient_temperature: Temperatura ambiente
  balancer_temperature: Temperatura bilanciatore
  buck_temperature: Temperatura convertitore buck
  buck_inductor_temperature: Temperatura induttore buck
  dc_heat_sink_temperature: Temperatura dissipatore CC
  dc_output_temperature: Temperatura modulo uscita CC
  dc_output_inductor_temperature: Temperatura induttore uscita CC
  inductor_temperature: Temperatura induttore
  pv_inductor_temperature: Temperatura induttore FV
  thyristor_temperature: Temperatura tiristore
  transformer_temperature: Temperatura trasformatore
  ground_fault_current_n: Corrente di guasto a terra {n}
  pvn_positive_insulation: Isolamento positivo stringa {n}
  pvn_negative_insulation: Isolamento negativo stringa {n}
  battery_positive_insulation: Isolamento positivo batteria
  battery_negative_insulation: Isolamento negativo batteria
  dc_bus_positive_insulation: Isolamento positivo bus CC
  dc_bus_negative_insulation: Isolamento negativo bus CC
  # Counters
  dc_output_energy: Energia uscita CC
  dc_output_energy_today: Energia uscita CC oggi
  dc_port_input_energy: Energia in ingresso porta CC
  dc_port_input_energy_today: Energia in ingresso porta CC oggi
  dc_port_output_energy: Energia in uscita porta CC
  dc_port_output_energy_today: Energia in uscita porta CC oggi
  external_meter_import_energy: Prelievo contatore esterno
  external_meter_import_energy_today: Prelievo contatore esterno oggi
  external_meter_export_energy: Immissione contatore esterno
  external_meter_export_energy_today: Immissione contatore esterno oggi
  generator_energy: Energia generatore
  generator_energy_today: Energia generatore oggi
  grid_tied_inverter_energy: Energia inverter connesso alla rete
  grid_tied_inverter_energy_today: Energia inverter connesso alla rete oggi
  pv_time: Tempo di produzione FV
  pv_time_today: Tempo di produzione FV oggi
  load_time: Tempo di alimentazione casa
  load_time_today: Tempo di alimentazione casa oggi
  grid_import_time: Tempo di prelievo dalla rete
  grid_import_time_today: Tempo di prelievo dalla rete oggi
  grid_export_time: Tempo di immissione in rete
  grid_export_time_today: Tempo di immissione in rete oggi
  battery_charge_time: Tempo di carica batteria
  battery_charge_time_today: Tempo di carica batteria oggi
  battery_discharge_time: Tempo di scarica batteria
  battery_discharge_time_today: Tempo di scarica batteria oggi
  dc_port_input_time: Tempo in ingresso porta CC
  dc_port_input_time_today: Tempo in ingresso porta CC oggi
  dc_port_output_time: Tempo in uscita porta CC
  dc_port_output_time_today: Tempo in uscita porta CC oggi
  generator_time: Tempo di funzionamento generatore
  generator_time_today: Tempo di funzionamento generatore oggi
  # The owner's settings
  work_mode: Programma inverter
  anti_backflow: Immissione zero (anti-backflow)
  full_anti_backflow: Immissione zero totale (anti-backflow)
  grid_power_limit: Limite di rete
  grid_draw_limit: Limite di prelievo dalla rete
  grid_power_compensation: Compensazione potenza di rete
  peak_period_limit: Limita la potenza nelle ore di punta
  active_power_control: Controllo potenza attiva
  output_power_setpoint: Setpoint potenza in uscita
  pv_power_setpoint: Setpoint potenza FV
  charge_from_grid_and_pv: Carica da rete e FV insieme
  charge_current_setpoint: Setpoint corrente di carica
  discharge_current_setpoint: Setpoint corrente di scarica
  grid_charge_power: Potenza di carica dalla rete
  charge_cutoff_power: Potenza di fine carica
  battery_export_power: Potenza di immissione dalla batteria
  battery_feeds_non_critical: La batteria alimenta i carichi non critici
  ev_charger_enabled: Wallbox
  soc_upper_threshold: Soglia superiore batteria
  soc_lower_threshold: Soglia inferiore batteria
  discharge_resume_soc: Livello di ripresa della scarica
  on_grid_soc: Livello batteria in rete
  off_grid_soc: Livello batteria in isola
  on_grid_cell_voltage: Tensione di cella in rete
  off_grid_cell_voltage: Tensione di cella in isola
  generator_enabled: Usa generatore
  generator_charging: Carica dal generatore
  generator_power_limit: Limite di potenza generatore
  generator_charge_power: Limite potenza di carica dal generatore
  generator_start_soc: Livello di avvio generatore
  reactive_control: Controllo potenza reattiva
  reactive_mode: Modalità potenza reattiva
  reactive_target: Setpoint potenza reattiva
  reactive_direction: Verso della potenza reattiva
  power_factor_direction: Verso del fattore di potenza
  logger_anti_backflow: Immissione zero tramite ShineMaster
  logger_power_limit: Limite di potenza da ShineMaster
  logger_lost: Connessione a ShineMaster persa
  logger_timeout: Timeout ShineMaster
  logger_fallback_power: Limite di potenza senza ShineMaster
  weekday_code: Codice giorno della settimana
  # The installer's settings
  islanding_protection_level: Livello di protezione anti-isola
  grid_management: Gestione rete
  ground_fault_detection: Rilevamento guasto a terra
  residual_current_detection: Rilevamento corrente differenziale
  insulation_test: Test di isolamento
  insulation_lower_limit: Limite inferiore di isolamento
  dc_grounded: Lato CC messo a terra
  fuse_protection: Protezione con fusibile
  dc_contactor_check: Verifica contattore CC
  dc_soft_start: Avvio graduale CC
  dc_source_mode: Modalità sorgente CC
  dc_voltage_reference: Riferimento di tensione CC
  grid_voltage_upper_limit: Limite superiore tensione di rete
  grid_voltage_lower_limit: Limite inferiore tensione di rete
  grid_frequency_upper_limit: Limite superiore frequenza di rete
  grid_frequency_lower_limit: Limite inferiore frequenza di rete
  ac_current_upper_limit: Limite superiore corrente CA
  dc_output_voltage_upper_limit: Limite superiore tensione uscita CC
  dc_output_voltage_lower_limit: Limite inferiore tensione uscita CC
  dc_output_current_upper_limit: Limite superiore corrente uscita CC
  dc_output_inductor_upper_limit: Limite superiore induttore uscita CC
  pv_voltage_upper_limit: Limite superiore tensione FV
  pv_current_upper_limit: Limite superiore corrente FV
  pv_inductor_upper_limit: Limite superiore induttore FV
  pv_start_power: Potenza FV di avvio
  mppt_voltage_upper_limit: Limite superiore tensione MPPT
  mppt_voltage_lower_limit: Limite inferiore tensione MPPT
  shadow_voltage_step: Passo di tensione per ombreggiamento
  start_voltage_difference: Differenza di tensione di avvio
  nominal_ac_voltage: Tensione nominale CA
  nominal_ac_frequency: Frequenza nominale CA
  self_test_duration: Durata autotest
  ride_through: Insensibilità ai buchi di tensione (LVRT)
  ride_through_n_level: Tensione punto LVRT {n}
  ride_through_n_time: Tempo punto LVRT {n}
  european_grid_code: Funzioni EN 50549
  reduction_factor: Fattore di riduzione
  reactive_lock: Blocco potenza reattiva
  frequency_shift_code: Modalità di spostamento della frequenza
  overfrequency_response_code: Modalità di risposta alla sovrafrequenza
  underfrequency_response_code: Modalità di risposta alla sottofrequenza
  frequency_derating_start: Inizio riduzione per frequenza
  frequency_derating_recovery: Rientro dalla riduzione per frequenza
  overvoltage_derating: Riduzione per sovratensione
  overvoltage_derating_start: Inizio riduzione per sovratensione
  overvoltage_derating_end: Fine riduzione per sovratensione
  grid_response_time: Tempo di risposta alla rete
  power_rise_rate: Rampa di salita della potenza
  power_fall_rate: Rampa di discesa della potenza
  manual_adjustment: Regolazione manuale
  ems_control: Controllo EMS
  forced_off_grid: Passaggio forzato in isola
  bypass_cabinet_enabled: Usa quadro di bypass o commutatore
  external_meter_enabled: Usa contatore esterno
  parallel_operation: Funzionamento in parallelo
  parallel_redundancy: Ridondanza in parallelo
  parallel_group: Gruppo in parallelo
  parallel_count: Unità in parallelo
  pbd_count: Unità PBD in parallelo
  bms_communication: Comunicazione BMS
  judge_battery_by_voltage: Valuta la batteria dalla tensione
  charge_saturation: Saturazione di carica
  battery_group_count: Gruppi batteria
  battery_cell_count: Celle batteria
  battery_amp_hours: Capacità batteria in Ah
  cell_float_voltage: Tensione di mantenimento cella
  cell_low_warning_voltage: Tensione di avviso per cella bassa
  cell_low_fault_voltage: Tensione di guasto per cella bassa
  cell_high_fault_voltage: Tensione di guasto per cella alta
  cell_start_voltage: Tensione di avvio cella
  cell_pv_only_exit_voltage: Tensione di cella per uscire da «Solo FV»
  cell_charge_cutoff_voltage: Tensione di cella di fine carica
  cell_grid_charge_cutoff_voltage: Tensione di cella di fine carica dalla rete
  cell_discharge_cutoff_voltage: Tensione di cella di fine scarica
  cell_discharge_resume_voltage: Tensione di cella di ripresa della scarica
states:
  any:
    load_first: Priorità ai carichi
    battery_first: Priorità alla batteria
    time_schedule: Programmazione oraria
    manual_dispatch: Dispacciamento manuale
    battery_protection: Protezione batteria
    constant_discharge: Scarica costante
    forced_charge: Carica forzata
    smart_meter: Contatore intelligente
    battery_smart_meter: Batteria con contatore intelligente
    grid_access_control: Controllo di accesso alla rete
    lagging: In ritardo (assorbe)
    leading: In anticipo (eroga)
  work_mode:
    economic: Economica
    peak_shaving: Taglio dei picchi
    backup: Backup
  active_mode:
    peak: Ore di punta
    flat: Ore intermedie
    valley: Ore fuori punta
    generator: Generatore
    peak_shaving: Taglio dei picchi
    ems: EMS
    dc_source: Sorgente CC
    backup: Backup
    pcs_dispatch: Dispacciamento PCS
    normal: Normale
  converter_state:
    waiting: In attesa
    checking: Autotest
    on_grid: In rete
    off_grid: In isola
    converting: In conversione
    pv_only: Solo FV
    going_off_grid: Passaggio in isola
    going_on_grid: Passaggio in rete
    fault: Guasto o fermo
    permanent_fault: Guasto permanente
  bms_state:
    idle: A riposo
    charging: In carica
    discharging: In scarica
    blocked: Carica e scarica bloccate
    charging_blocked: Carica bloccata
    discharging_blocked: Scarica bloccata
  ac_source:
    grid: Rete
    generator: Generatore
  reactive_mode:
    fixed_power_factor: Fattore di potenza fisso
    curve: Curva del fattore di potenza
    fixed_reactive_power: Potenza reattiva fissa
