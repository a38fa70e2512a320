# Italian, model-translated from strings/en/alpha_ess.yaml.
options:
  step:
    readings:
      data:
        temperature_scale: Scala della temperatura dell’inverter
        inverter_power_scale: Scala della potenza dell’inverter e di backup
        meter_current_scale: Scala delle correnti del contatore
        soc_setting_scale: Scala delle impostazioni del livello batteria
        battery_fault_table: Nomi dei guasti della batteria
      data_description:
        temperature_scale: Scegli 0,01 se la temperatura risulta dieci volte troppo alta.
        inverter_power_scale: Scegli 0,1 se la potenza dell’inverter risulta dieci volte troppo alta.
        meter_current_scale: Scegli una scala se le correnti non corrispondono alla potenza divisa per la tensione.
        soc_setting_scale: Scegli 0,1 se il livello minimo della batteria risulta dieci volte quello mostrato dall’app.
        battery_fault_table: I bit di guasto hanno significati diversi in ogni generazione di EMS, e nessun registro indica di quale si tratta.
exceptions:
  soc_scale_unclear:
    message: Questo inverter può contare i livelli della batteria a passi dell’1 % o dello 0,1 %, e le sue impostazioni attuali sono compatibili con entrambi, quindi non è stato scritto nulla. Confronta il livello minimo della batteria con l’app Alpha-ESS, poi imposta «Scala delle impostazioni del livello batteria» (soc_setting_scale) nelle opzioni dell’integrazione.
selector:
  temperature_scale:
    options:
      auto: &auto Ricavala dalle letture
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
      both: Mostra entrambi i significati
      ems_2: EMS 2.5
      ems_3: EMS 3.5 o 3.6
names:
  ac_power_ln: Potenza inverter L{n}
  backup_voltage_ln: Tensione di backup L{n}
  backup_current_ln: Corrente di backup L{n}
  backup_power_ln: Potenza di backup L{n}
  work_mode_code: Codice modalità di lavoro
  master_firmware: Firmware master
  slave_firmware: Firmware slave
  arm_firmware: Firmware ARM
  grid_import_energy_ln: Prelievo dalla rete L{n}
  grid_export_energy_ln: Immissione in rete L{n}
  meter_power_factor_ln: Fattore di potenza contatore L{n}
  meter_ct_enabled: TA del contatore
  pv_meter_power: Potenza contatore FV
  pv_meter_energy: Energia contatore FV
  pv_meter_reactive_power: Potenza reattiva contatore FV
  pv_meter_apparent_power: Potenza apparente contatore FV
  pv_meter_power_factor: Fattore di potenza contatore FV
  pv_meter_frequency: Frequenza contatore FV
  pv_meter_voltage_ln: Tensione contatore FV L{n}
  pv_meter_current_ln: Corrente contatore FV L{n}
  pv_meter_power_ln: Potenza contatore FV L{n}
  pv_meter_reactive_power_ln: Potenza reattiva contatore FV L{n}
  pv_meter_apparent_power_ln: Potenza apparente contatore FV L{n}
  pv_meter_power_factor_ln: Fattore di potenza contatore FV L{n}
  pv_meter_ct_enabled: TA del contatore FV
  pv_meter_ct_ratio: Rapporto TA del contatore FV
  string_energy: Energia FV dalle stringhe
  system_pv_energy: Energia FV secondo il sistema
  external_pv_energy: Energia FV esterna secondo il sistema
  battery_grid_charge_energy: Carica batteria dalla rete
  battery_modules: Moduli batteria
  battery_module_type: Tipo di modulo batteria
  battery_relays: Relè batteria
  battery_time_remaining: Tempo residuo batteria
  battery_switch_closed: Interruttore batteria chiuso
  battery_cutoff_code: Codice di distacco batteria
  battery_ready: Modalità Battery Ready
  min_cell_temperature_cell: Cella più fredda
  max_cell_temperature_cell: Cella più calda
  bms_charge_permission: Consenso alla carica BMS
  bms_discharge_permission: Consenso alla scarica BMS
  bms_charge_power_limit: Limite potenza di carica BMS
  bms_discharge_power_limit: Limite potenza di scarica BMS
  bmu_firmware: Firmware BMU
  lmu_firmware: Firmware LMU
  iso_firmware: Firmware scheda ISO
  usable_charge_soc: Livello utilizzabile in carica
  usable_discharge_soc: Livello utilizzabile in scarica
  remaining_charge_soc: Livello residuo in carica
  remaining_discharge_soc: Livello residuo in scarica
  inverter_battery_current: Corrente batteria all’inverter
  inverter_battery_power: Potenza batteria all’inverter
  export_limit_percent: Immissione max
  digital_output_n: Uscita digitale {n}
  string_pv_size: Potenza FV installata sulle stringhe
  external_pv_size: Potenza FV installata sull’inverter esterno
  pv_coupling: Accoppiamento FV
  power_sensing: Potenza misurata con
  unbalanced_output: Uscita sbilanciata
  charge_slots_enabled: Usa fasce di carica
  discharge_slots_enabled: Usa fasce di scarica
  dispatch_active: Dispacciamento attivo
  dispatch_power: Potenza di dispacciamento
  dispatch_reactive_power: Potenza reattiva di dispacciamento
  dispatch_mode: Modalità di dispacciamento
  dispatch_target_soc: Livello obiettivo di dispacciamento
  dispatch_duration: Durata del dispacciamento
states:
  bms_charge_permission:
    blocked: Negato
    allowed: Concesso
    requested: Carica richiesta
  bms_discharge_permission:
    blocked: Negato
    allowed: Concesso
  battery_relays:
    open: Entrambi aperti
    discharge_only: Relè di scarica chiuso
    charge_only: Relè di carica chiuso
    closed: Entrambi chiusi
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
    ac: CA
    dc: CC
    hybrid: CA e CC
  power_sensing:
    clamps: TA per rete e FV
    grid_clamp: TA per la rete, contatore per il FV
    pv_clamp: Contatore per la rete, TA per il FV
    meters: Contatori per rete e FV
  dispatch_mode:
    pv_charging_only: Carica solo da FV
    battery_power: Potenza batteria fissa
    load_following: Segui i carichi
    maximum_output: Erogazione massima
    self_use: Autoconsumo
    maximum_charging: Carica massima
    maximum_grid_charging: Carica massima dalla rete
    eco: Eco
    frequency_response: Risposta in frequenza
    pv_power: Potenza FV fissa
    no_charging: Nessuna carica
