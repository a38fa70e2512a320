# Italian, model-translated from strings/en/ingeteam.yaml.
exceptions:
  unknown_command:
    message: "Il modello «{model}» non ha il comando «{command}». Ha: {known}."
  value_missing:
    message: Il comando {command} richiede il valore {field}.
  command_not_taken:
    message: L’inverter ha confermato il comando, ma il registro {address} non ne mostra l’effetto. Il suo firmware potrebbe non avere il comando o non consentirlo in questo momento.
  is_storage_unit:
    message: I registri di questo inverter sono quelli di un inverter con batteria, dove un limite di potenza caricherebbe la batteria. Rimuovilo e aggiungilo di nuovo come modello con batteria.
  not_lead_acid:
    message: L’equalizzazione è solo per le batterie al piombo, e questo inverter è configurato per un altro tipo.
  confirm_lead_acid:
    message: "L’equalizzazione è solo per le batterie al piombo, e questo modello non indica il tipo di batteria. Se è al piombo, aggiungi il valore lead_acid: true."
  relay_not_free:
    message: L’inverter commuta il relè {relay} secondo una propria regola. Imposta prima quell’uscita digitale sul controllo tramite comunicazione.
  stand_alone:
    message: I comandi batteria richiedono una strategia che usi la rete pubblica. Quella di questo inverter è «Impianto in isola» o sconosciuta.
  grid_charge_limit_is_zero:
    message: Il limite dell’inverter per la carica dalla rete è 0, quindi la batteria non si può caricare dalla rete. Aumentalo nelle impostazioni dell’inverter e controlla «Carica rete max» e «Assorb. max».
  export_limit_is_zero:
    message: Il limite di immissione o di uscita dell’inverter è 0. Una scarica forzata immetterebbe in rete al calare del consumo, quindi non è possibile.
  setpoint_keeps_lapsing:
    message: L’inverter continua a scartare il setpoint della batteria, quindi il comando è stato terminato. Controlla la sua impostazione «Timeout for Grid Support».
  current_limit_unreadable:
    message: La corrente della batteria configurata nell’inverter è zero o non è leggibile, quindi il comando non si potrebbe annullare in seguito. Non è stato inviato.
options:
  step:
    readings:
      data:
        grid_meter: Contatore di rete
      data_description:
        grid_meter: «Automatico» usa il contatore esterno da quando ne è stato rilevato uno. Se hai rimosso quel contatore, scegli «Contatore interno dell’inverter».
selector:
  grid_meter:
    options:
      auto: Automatico
      external: Contatore esterno
      internal: Contatore interno dell’inverter
names:
  absorption_limit: Assorb. max
  ac_power_reference: Riferimento di potenza CA
  ac_voltage_reference: Riferimento di tensione CA
  backup_configured: Funzione di backup
  backup_output_live: Uscita di backup attiva
  backup_reactive_power: Potenza reattiva di backup
  battery_setpoint: Setpoint batteria
  battery_standby: Batteria in standby
  battery_status: Stato batteria
  battery_type_code: Codice tipo di batteria
  battery_voltage_reference: Riferimento di tensione batteria
  bms_calibration_allowed: Calibrazione BMS consentita
  bms_error_bits: Codice di errore BMS
  bms_fault_bits: Codice di guasto BMS
  bms_forces_charge: Carica forzata dal BMS
  bms_protection_bits: Codice di protezione BMS
  bms_stops_charge: Carica fermata dal BMS
  bms_stops_discharge: Scarica fermata dal BMS
  bms_warning_bits: Codice di avviso BMS
  charge_current_limit: Set carica max
  charge_limited_by: Carica limitata da
  charge_priority: Priorità di carica della batteria
  charge_slot_n_days: "Fascia di carica {n}: giorni"
  clear_reactive_targets: Cancella i setpoint di potenza reattiva
  configured_battery_export_limit: Limite configurato di immissione dalla batteria
  configured_export_limit: Limite configurato di immissione
  configured_grid_charge_limit: Limite configurato di carica dalla rete
  connection_countdown: Tempo alla connessione in rete
  control_mode: Modalità di controllo
  discharge_current_limit: Set scarica max
  discharge_limited_by: Scarica limitata da
  discharge_slot_n_days: "Fascia di scarica {n}: giorni"
  discharge_slot_n_export: "Fascia di scarica {n}: immissione in rete"
  drm_input: Ingresso DRM0
  ev_charger_power: Potenza wallbox
  export_before_charging: Immetti prima di caricare
  external_pv_power: Potenza FV di altri inverter
  fan_test_done: Test ventole completato
  fan_test_running: Test ventole in corso
  frequency_reference: Riferimento di frequenza
  frequency_thresholds: Soglie di frequenza
  grid_charge_limit: Carica rete max
  grid_charge_soc_setpoint: Livello di carica dalla rete (setpoint)
  grid_port_current: Corrente porta di rete
  grid_port_import: Potenza prelevata porta di rete
  grid_port_power_factor: Fattore di potenza porta di rete
  grid_port_reactive_power: Potenza reattiva porta di rete
  heat_sink_temperature: Temperatura dissipatore
  injection_limit: Limite di erogazione
  inverter_state: Stato inverter
  low_level_forces_charge: Carica forzata per batteria scarica
  max_soc_setpoint: Set livello max
  min_soc_setpoint: Set livello min
  night_injection: Potenza reattiva notturna
  operating_hours: Tempo di funzionamento
  operating_mode: Modalità di funzionamento
  peak_shaving_configured: Funzione di taglio dei picchi
  phase_role: Fase
  power_reduction_code: Codice di riduzione della potenza
  power_reduction_reason: Potenza ridotta da
  probe_temperature: Temperatura sonda
  pv_curve_error: Errore test curva FV
  pv_curve_progress: Avanzamento test curva FV
  pv_curve_state: Test curva FV
  reactive_control_mode: Modalità di controllo della potenza reattiva
  reactive_control_code: Codice controllo potenza reattiva
  recovery_soc: Livello di recupero
  relay_n: Relè {n}
  restart_soc: Livello di riavvio
  shutdown_soc: Livello di spegnimento
  start_fan_test: Prova le ventole
  stop_code_n: Ultimo codice di arresto {n}
  stop_reason: Motivo dell’arresto
  strategy: Strategia
  strategy_code: Codice strategia
  tan_phi_setpoint: Setpoint tan φ
states:
  battery_status:
    standby: Standby
    discharging: In scarica
    constant_current_charge: In carica a corrente costante
    constant_voltage_charge: In carica a tensione costante
    float_charge: Carica di mantenimento
    equalizing: Equalizzazione
    bms_link_error: Connessione al BMS persa
    not_configured: Non configurata
    calibration_charge: Calibrazione, in carica
    calibration_discharge: Calibrazione, in scarica
    manual_standby: Standby manuale
  charge_limited_by: &battery_limits
    none: Niente
    heat_sink: Temperatura dissipatore
    temperature_probe: Temperatura sonda
    energy_saving: Risparmio energetico
    configured_current: Corrente configurata
    bms: BMS
    max_soc: Livello massimo
    min_soc: Livello minimo
    battery_power: Potenza massima batteria
    ev_charger: Wallbox
    digital_input_2: Ingresso digitale 2
    digital_input_3: Ingresso digitale 3
    charge_schedule: Programmazione della carica FV
    energy_manager: Gestore energetico
    modbus_command: Comando Modbus
  discharge_limited_by: *battery_limits
  charge_slot_n_days: &days
    never: Mai
    every_day: Ogni giorno
    weekdays: Giorni feriali
    weekend: Fine settimana
  discharge_slot_n_days: *days
  control_mode:
    power_control: Sorgente di corrente, controllo di potenza
    battery_voltage_control: Sorgente di corrente, controllo della tensione batteria
    voltage_source: Sorgente di tensione
    leaving_voltage_source: Passaggio a sorgente di corrente
    black_start: Controllo della tensione batteria con black start
  frequency_thresholds:
    permissive: Permissive
    restrictive: Restrittive
  inverter_state:
    stopped: Fermo
    starting: In avvio
    off_grid: In isola
    on_grid: In rete
    on_grid_battery_standby: In rete, batteria in standby
    waiting_for_grid: In attesa della rete
    bypass: Bypass
    emergency_charge_from_pv: Carica di emergenza da FV
    emergency_charge_from_grid: Carica di emergenza dalla rete
    locked: Bloccato fino al ripristino
    error: Errore
    off_grid_on_grid_terminals: In isola, alimenta i morsetti di rete
  operating_mode:
    stand_alone: Impianto in isola
    grid_support: Supporto di rete
    backup: Backup
    self_consumption: Autoconsumo
    ups: UPS
  strategy:
    stand_alone: Impianto in isola
    grid_support: Supporto di rete
    backup: Backup
    self_consumption: Autoconsumo
  phase_role:
    single_phase: Monofase
    phase_r: Fase R
    phase_s: Fase S
    phase_t: Fase T
  power_reduction_reason:
    none: Niente
    communication: Un comando
    board_temperature: Temperatura scheda
    heat_sink: Temperatura dissipatore
    grid_frequency: Frequenza di rete
    soft_start: Avvio graduale
    configured_charge_power: Potenza di carica configurata
    configuration: Configurazione
    mean_grid_voltage: Tensione media di rete
    surplus_to_loads: Eccedenza FV ai carichi
    grid_voltage: Tensione di rete
    battery_power: Limite di potenza batteria
    grid_power: Limite di potenza di rete
    self_consumption: Autoconsumo
    bus_voltage: Tensione bus CC alta
    ride_through: Superamento di un guasto di rete
    ac_current: Corrente nominale CA
    grid_consumption: Protezione sul prelievo dalla rete
    surplus_to_grid: Eccedenza FV in rete
  pv_curve_state:
    ready: Pronto
    running: In corso
    finished: Completato
    failed: Non riuscito
    not_ready: Non pronto
  pv_curve_error:
    stopped: Fermato da un comando
    oscilloscope_running: Oscilloscopio in uso
    power_limited: La potenza è limitata
    disconnected: Inverter disconnesso
    pv_voltage_low: Tensione di stringa troppo bassa
  reactive_control_mode:
    configured_power_factor: Fattore di potenza configurato
    commanded_reactive_power: Potenza reattiva da setpoint
    commanded_power_factor: Fattore di potenza da setpoint
    reactive_power_by_voltage: Potenza reattiva in funzione della tensione
    power_factor_by_power: Fattore di potenza in funzione della potenza
  stop_reason:
    battery_low: Batteria scarica
    battery_overvoltage: Tensione batteria troppo alta
    bms_link: Connessione al BMS persa
    digital_input: Ingresso digitale
    grid_out_of_range: Tensione o frequenza di rete
    dc_overvoltage: Tensione del bus CC o di stringa troppo alta
    inverter_stage: Guasto dello stadio inverter
    dc_converter: Guasto del convertitore CC
    battery_overcurrent: Corrente batteria troppo alta
    manual: Arresto manuale
    battery_overdischarge: Scarica profonda della batteria
    backup_overload: Sovraccarico dell’uscita di backup
    backup_short_circuit: Cortocircuito dell’uscita di backup
    pv_power_low: Sole insufficiente
    relay_test: Test dei relè
    too_cold: Inverter troppo freddo
    too_hot: Inverter troppo caldo
    residual_current_step: Salto di corrente differenziale
    residual_current: Corrente differenziale
    residual_current_peak: Picco di corrente differenziale
    insulation: Guasto di isolamento
    pv_overcurrent: Corrente di stringa troppo alta
    converter_error: Errore del convertitore
    measurement_error: Errore di misura
    configuration_change: Configurazione modificata
    ac_overcurrent: Corrente CA troppo alta
    wrong_battery_type: Tipo di batteria errato
    ac_current_saturation: Saturazione della corrente CA
    watchdog: Watchdog
    bms_alarm: Allarme BMS
