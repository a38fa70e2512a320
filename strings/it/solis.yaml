# Italian, model-translated from strings/en/solis.yaml.
exceptions:
  reserve_excludes_peak_shaving:
    message: La riserva batteria non può essere attiva nella modalità «Taglio dei picchi». Scegli prima un altro «Programma inverter».
  reserve_is_off:
    message: L’inverter non ha conservato il livello di riserva. Alcuni lo conservano solo con la riserva batteria attiva, quindi attivala prima.
  trip_steps_unknown:
    message: Le impostazioni della protezione di rete non vengono scritte perché i loro valori attuali non corrispondono alla scala prevista per questo firmware.
  storage_mode_is_off_grid:
    message: L’inverter è in modalità in isola. Questa modalità non si può scegliere da Home Assistant, quindi non si potrebbe tornare indietro. Cambia la modalità sull’inverter stesso.
  trip_delay_step_unknown:
    message: Il ritardo di intervento per frequenza non viene scritto. Alcune norme di rete statunitensi lo contano in passi lunghi il doppio, e la norma di questo inverter non è nota. Impostalo sull’inverter stesso.
names:
  battery_n_soc: Livello batteria {n}
  battery_n_power: Potenza batteria {n}
  battery_n_current: Corrente batteria {n}
  battery_n_voltage: Tensione batteria {n}
  external_pv_steps: Potenza FV esterna in passi di registro
  grid_port_power: Potenza porta di rete
  grid_side_load_power: Potenza casa senza backup
  dc_bus_half_voltage: Tensione di metà bus CC
  llc_bus_voltage: Tensione convertitore batteria
  battery_probe_temperature: Temperatura sonda batteria
  meter_position: Posizione del contatore
  meter_throughput_energy: Prelievo più immissione del contatore
  inverter_grid_import_energy: Prelievo dalla rete secondo l’inverter
  inverter_grid_export_energy: Immissione in rete secondo l’inverter
  grid_response_mode: Modalità di risposta alla rete
  grid_standard_code: Codice norma di rete
  applied_power_setpoint: Setpoint di potenza applicato
  applied_reactive_setpoint: Setpoint di potenza reattiva applicato
  applied_power_factor: Fattore di potenza applicato
  applied_reactive_limit: Potenza reattiva applicata in percentuale
  rated_ac_current: Corrente nominale CA
  rated_battery_current: Corrente nominale batteria
  dsp_minor_version: Versione secondaria DSP
  display_minor_version: Versione secondaria display
  active_mode_bits: Codice modalità attiva
  storage_control_bits: Codice controllo accumulo
  energy_cleared: Contatori di energia azzerati
  state_subcode: Sottocodice di stato
  working_bits: Codice stato di lavoro
  limited_by: Erogazione limitata da
  power_limit_enabled: Limita la potenza
  export_limit_steps: Limite di immissione in passi di registro
  backup_output: Uscita di backup
  storage_mode: Programma inverter
  battery_reserve: Riserva batteria
  battery_wake_up: Risveglio batteria
  reserve_soc: Livello di riserva
  emergency_charge_soc: Livello di carica di emergenza
  peak_shaving_soc: Livello per taglio dei picchi
  peak_shaving_power: Limite di prelievo per taglio dei picchi
  fixed_power_factor: Fattore di potenza fisso
  calibrate_pv_total: Calibra energia FV
  calibrate_pv_this_month: Calibra energia FV questo mese
  calibrate_pv_last_month: Calibra energia FV mese scorso
  calibrate_pv_today: Calibra energia FV oggi
  calibrate_pv_yesterday: Calibra energia FV ieri
  calibrate_pv_this_year: Calibra energia FV quest’anno
  calibrate_pv_last_year: Calibra energia FV anno scorso
  backup_voltage_setpoint: Setpoint tensione di backup
  backup_frequency_setpoint: Setpoint frequenza di backup
  backup_overload_sag: Abbassa la tensione di backup in sovraccarico
  overvoltage_trip_n: Distacco per sovratensione {n}
  overvoltage_trip_n_delay: Ritardo distacco per sovratensione {n}
  undervoltage_trip_n: Distacco per sottotensione {n}
  undervoltage_trip_n_delay: Ritardo distacco per sottotensione {n}
  overfrequency_trip_n: Distacco per sovrafrequenza {n}
  overfrequency_trip_n_delay: Ritardo distacco per sovrafrequenza {n}
  underfrequency_trip_n: Distacco per sottofrequenza {n}
  underfrequency_trip_n_delay: Ritardo distacco per sottofrequenza {n}
  timed_slots: Usa fasce orarie
  slot_charge_current: Corrente delle fasce di carica
  slot_discharge_current: Corrente delle fasce di scarica
  charge_slot_n_current: "Fascia di carica {n}: corrente"
  discharge_slot_n_current: "Fascia di scarica {n}: corrente"
states:
  storage_mode:
    self_use: Autoconsumo
    feed_in_priority: Priorità all’immissione
    peak_shaving: Taglio dei picchi
    off_grid: In isola
  meter_position:
    house: Lato casa
    grid: Lato rete
  grid_response_mode:
    volt_watt: Volt-watt
    volt_var: Volt-var
    fixed_power_factor: Fattore di potenza fisso
    fixed_reactive_power: Potenza reattiva fissa
    power_factor_by_power: Fattore di potenza in funzione della potenza
    rule_21_volt_watt: Volt-watt secondo Rule 21
  limited_by:
    none: Niente
    temperature: Temperatura
    overfrequency: Frequenza di rete alta
    overvoltage: Tensione di rete alta
    reactive_power: Potenza reattiva
    underfrequency: Frequenza di rete bassa
    ramp: Rampa
    overload: Sovraccarico
    terminal_heat: Morsetti CA caldi
    drm: Gestore di rete (DRM)
    export_limit: Limite di immissione
