# Italian, model-translated from strings/en/entities.yaml.
# Names that any make may use. In a key, n, m and k stand for its numbers.
names:
  pv_power: Potenza FV
  load_power: Potenza casa
  ac_power: Potenza inverter
  grid_power: Potenza di rete
  battery_power: Potenza batteria
  battery_current: Corrente batteria
  battery_soc: Livello batteria
  battery_voltage: Tensione batteria
  grid_voltage: Tensione di rete
  grid_frequency: Frequenza di rete
  inverter_temperature: Temperatura inverter
  pv_energy: Energia FV
  load_energy: Consumo casa
  grid_import_energy: Prelievo dalla rete
  grid_export_energy: Immissione in rete
  battery_charge_energy: Carica batteria
  battery_discharge_energy: Scarica batteria
  pv_energy_today: Energia FV oggi
  load_energy_today: Consumo casa oggi
  grid_import_energy_today: Prelievo dalla rete oggi
  grid_export_energy_today: Immissione in rete oggi
  battery_charge_energy_today: Carica batteria oggi
  battery_discharge_energy_today: Scarica batteria oggi
  pv_energy_yesterday: Energia FV ieri
  load_energy_yesterday: Consumo casa ieri
  grid_import_energy_yesterday: Prelievo dalla rete ieri
  grid_export_energy_yesterday: Immissione in rete ieri
  battery_charge_energy_yesterday: Carica batteria ieri
  battery_discharge_energy_yesterday: Scarica batteria ieri
  pv_energy_this_month: Energia FV questo mese
  pv_energy_last_month: Energia FV mese scorso
  pv_energy_this_year: Energia FV quest’anno
  pv_energy_last_year: Energia FV anno scorso
  status: Stato
  active_faults: Guasti attivi
  problem: Problema
  running: In funzione
  power_limit: Limite di potenza
  export_limit: Limite di immissione
  export_limit_enabled: Limita l’immissione
  clock: Orologio
  clock_drift: Scarto orologio
  sync_clock: Regola orologio
  pvn_voltage: Tensione stringa {n}
  pvn_current: Corrente stringa {n}
  pvn_power: Potenza stringa {n}
  reactive_power: Potenza reattiva
  apparent_power: Potenza apparente
  ac_current: Corrente inverter
  ac_current_ln: Corrente inverter L{n}
  grid_voltage_ln: Tensione di rete L{n}
  dc_bus_voltage: Tensione bus CC
  backup_power: Potenza di backup
  backup_voltage: Tensione di backup
  backup_current: Corrente di backup
  meter_voltage: Tensione contatore
  meter_current: Corrente contatore
  meter_power: Potenza contatore
  meter_reactive_power: Potenza reattiva contatore
  meter_apparent_power: Potenza apparente contatore
  meter_power_factor: Fattore di potenza contatore
  meter_frequency: Frequenza contatore
  meter_voltage_ln: Tensione contatore L{n}
  meter_current_ln: Corrente contatore L{n}
  meter_power_ln: Potenza contatore L{n}
  meter_reactive_power_ln: Potenza reattiva contatore L{n}
  meter_apparent_power_ln: Potenza apparente contatore L{n}
  battery_soh: Salute batteria
  battery_temperature: Temperatura batteria
  bms_voltage: Tensione BMS
  bms_current: Corrente BMS
  bms_charge_current_limit: Limite di carica BMS
  bms_discharge_current_limit: Limite di scarica BMS
  min_soc: Livello minimo
  max_soc: Livello massimo
  max_charge_current: Carica max
  max_discharge_current: Scarica max
  grid_charging: Consenti carica dalla rete
  battery_float_voltage: Tensione di mantenimento batteria
  battery_charge_voltage: Tensione di carica batteria
  battery_undervoltage_limit: Limite di sottotensione batteria
  battery_overvoltage_limit: Limite di sovratensione batteria
  power_factor_setpoint: Setpoint fattore di potenza
  reactive_power_percent: Potenza reattiva in percentuale
  start_delay: Ritardo di avvio
  reconnect_delay: Ritardo di riconnessione
  protocol_version: Versione protocollo
  charge_slot_n_start: "Fascia di carica {n}: inizio"
  charge_slot_n_end: "Fascia di carica {n}: fine"
  discharge_slot_n_start: "Fascia di scarica {n}: inizio"
  discharge_slot_n_end: "Fascia di scarica {n}: fine"
  ac_voltage_ln: Tensione inverter L{n}
  ac_frequency: Frequenza inverter
  power_factor: Fattore di potenza
  backup_frequency: Frequenza di backup
  meter_ct_ratio: Rapporto TA del contatore
  battery_capacity: Capacità batteria
  battery_calibrating: Batteria in calibrazione
  min_cell_voltage: Tensione minima di cella
  min_cell_voltage_pack: Pacco con la tensione di cella più bassa
  min_cell_voltage_cell: Cella con la tensione più bassa
  max_cell_voltage: Tensione massima di cella
  max_cell_voltage_pack: Pacco con la tensione di cella più alta
  max_cell_voltage_cell: Cella con la tensione più alta
  min_cell_temperature: Temperatura minima di cella
  min_cell_temperature_pack: Pacco con la cella più fredda
  max_cell_temperature: Temperatura massima di cella
  max_cell_temperature_pack: Pacco con la cella più calda
  digital_input_n: Ingresso digitale {n}
  grid_charge_soc: Livello di carica dalla rete
  battery_converter_temperature: Temperatura convertitore batteria
  positive_insulation: Isolamento polo positivo
  negative_insulation: Isolamento polo negativo
  generator_stop_soc: Livello di arresto generatore
  pv_start_voltage: Tensione FV di avvio
  battery_terminal_voltage: Tensione batteria all’inverter
  bms_charge_voltage_limit: Limite tensione di carica BMS
  bms_discharge_voltage_limit: Limite tensione di scarica BMS
  residual_current: Corrente differenziale
  insulation_resistance: Resistenza di isolamento
  applied_power_limit: Limite di potenza applicato
  state_code: Codice di stato
  charge_slot_n_enabled: Fascia di carica {n}
  charge_slot_n_target_soc: "Fascia di carica {n}: obiettivo"
  discharge_slot_n_enabled: Fascia di scarica {n}
  discharge_slot_n_target_soc: "Fascia di scarica {n}: obiettivo"
states:
  any:
    none: Nessuno
  status:
    running: In funzione
    starting: In avvio
    standby: Standby
    off_grid: In isola
    bypass: Bypass
    stopped: Fermo
    fault: Guasto
    maintenance: Manutenzione
    asleep: In sospensione
entity:
  sensor:
    flash_writes:
      name: Scritture in memoria flash
    active_faults:
      state_attributes:
        faults:
          name: Guasti
        warnings:
          name: Avvisi
