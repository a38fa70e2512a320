# Spanish, model-translated from strings/en/entities.yaml.
# Names that any make may use. In a key, n, m and k stand for its numbers.
names:
  pv_power: Potencia solar
  load_power: Potencia de la casa
  ac_power: Potencia del inversor
  grid_power: Potencia de red
  battery_power: Potencia de batería
  battery_current: Corriente de batería
  battery_soc: Nivel de batería
  battery_voltage: Tensión de batería
  grid_voltage: Tensión de red
  grid_frequency: Frecuencia de red
  inverter_temperature: Temperatura del inversor
  pv_energy: Energía solar
  load_energy: Consumo de la casa
  grid_import_energy: Consumo de red
  grid_export_energy: Vertido a red
  battery_charge_energy: Carga de batería
  battery_discharge_energy: Descarga de batería
  pv_energy_today: Energía solar hoy
  load_energy_today: Consumo de la casa hoy
  grid_import_energy_today: Consumo de red hoy
  grid_export_energy_today: Vertido a red hoy
  battery_charge_energy_today: Carga de batería hoy
  battery_discharge_energy_today: Descarga de batería hoy
  pv_energy_yesterday: Energía solar ayer
  load_energy_yesterday: Consumo de la casa ayer
  grid_import_energy_yesterday: Consumo de red ayer
  grid_export_energy_yesterday: Vertido a red ayer
  battery_charge_energy_yesterday: Carga de batería ayer
  battery_discharge_energy_yesterday: Descarga de batería ayer
  pv_energy_this_month: Energía solar este mes
  pv_energy_last_month: Energía solar el mes pasado
  pv_energy_this_year: Energía solar este año
  pv_energy_last_year: Energía solar el año pasado
  status: Estado
  active_faults: Fallos activos
  problem: Problema
  running: En marcha
  power_limit: Límite de potencia
  export_limit: Límite de vertido
  export_limit_enabled: Limitar el vertido
  clock: Reloj
  clock_drift: Desfase del reloj
  sync_clock: Poner en hora
  pvn_voltage: Tensión del string {n}
  pvn_current: Corriente del string {n}
  pvn_power: Potencia del string {n}
  reactive_power: Potencia reactiva
  apparent_power: Potencia aparente
  ac_current: Corriente del inversor
  ac_current_ln: Corriente del inversor L{n}
  grid_voltage_ln: Tensión de red L{n}
  dc_bus_voltage: Tensión del bus de CC
  backup_power: Potencia de respaldo
  backup_voltage: Tensión de respaldo
  backup_current: Corriente de respaldo
  meter_voltage: Tensión del contador
  meter_current: Corriente del contador
  meter_power: Potencia del contador
  meter_reactive_power: Potencia reactiva del contador
  meter_apparent_power: Potencia aparente del contador
  meter_power_factor: Factor de potencia del contador
  meter_frequency: Frecuencia del contador
  meter_voltage_ln: Tensión del contador L{n}
  meter_current_ln: Corriente del contador L{n}
  meter_power_ln: Potencia del contador L{n}
  meter_reactive_power_ln: Potencia reactiva del contador L{n}
  meter_apparent_power_ln: Potencia aparente del contador L{n}
  battery_soh: Salud de la batería
  battery_temperature: Temperatura de la batería
  bms_voltage: Tensión del BMS
  bms_current: Corriente del BMS
  bms_charge_current_limit: Límite de carga del BMS
  bms_discharge_current_limit: Límite de descarga del BMS
  min_soc: Nivel mínimo
  max_soc: Nivel máximo
  max_charge_current: Carga máx.
  max_discharge_current: Descarga máx.
  grid_charging: Permitir carga desde la red
  battery_float_voltage: Tensión de flotación de la batería
  battery_charge_voltage: Tensión de carga de la batería
  battery_undervoltage_limit: Límite de subtensión de la batería
  battery_overvoltage_limit: Límite de sobretensión de la batería
  power_factor_setpoint: Consigna de factor de potencia
  reactive_power_percent: Potencia reactiva en porcentaje
  start_delay: Retardo de arranque
  reconnect_delay: Retardo de reconexión
  protocol_version: Versión del protocolo
  charge_slot_n_start: "Franja de carga {n}: inicio"
  charge_slot_n_end: "Franja de carga {n}: fin"
  discharge_slot_n_start: "Franja de descarga {n}: inicio"
  discharge_slot_n_end: "Franja de descarga {n}: fin"
  ac_voltage_ln: Tensión del inversor L{n}
  ac_frequency: Frecuencia del inversor
  power_factor: Factor de potencia
  backup_frequency: Frecuencia de respaldo
  meter_ct_ratio: Relación de la pinza del contador
  battery_capacity: Capacidad de la batería
  battery_calibrating: Batería en calibración
  min_cell_voltage: Tensión mínima de celda
  min_cell_voltage_pack: Pack con la menor tensión de celda
  min_cell_voltage_cell: Celda con la menor tensión
  max_cell_voltage: Tensión máxima de celda
  max_cell_voltage_pack: Pack con la mayor tensión de celda
  max_cell_voltage_cell: Celda con la mayor tensión
  min_cell_temperature: Temperatura mínima de celda
  min_cell_temperature_pack: Pack con la celda más fría
  max_cell_temperature: Temperatura máxima de celda
  max_cell_temperature_pack: Pack con la celda más caliente
  digital_input_n: Entrada digital {n}
  grid_charge_soc: Nivel de carga desde la red
  battery_converter_temperature: Temperatura del convertidor de batería
  positive_insulation: Aislamiento del polo positivo
  negative_insulation: Aislamiento del polo negativo
  generator_stop_soc: Nivel de parada del generador
  pv_start_voltage: Tensión solar de arranque
  battery_terminal_voltage: Tensión de batería en el inversor
  bms_charge_voltage_limit: Límite de tensión de carga del BMS
  bms_discharge_voltage_limit: Límite de tensión de descarga del BMS
  residual_current: Corriente diferencial
  insulation_resistance: Resistencia de aislamiento
  applied_power_limit: Límite de potencia aplicado
  state_code: Código de estado
  charge_slot_n_enabled: Franja de carga {n}
  charge_slot_n_target_soc: "Franja de carga {n}: objetivo"
  discharge_slot_n_enabled: Franja de descarga {n}
  discharge_slot_n_target_soc: "Franja de descarga {n}: objetivo"
states:
  any:
    none: Ninguno
  status:
    running: En marcha
    starting: Iniciando
    standby: En espera
    off_grid: Modo aislado
    bypass: Bypass
    stopped: Parado
    fault: Fallo
    maintenance: Mantenimiento
    asleep: Dormido
entity:
  sensor:
    flash_writes:
      name: Escrituras en memoria flash
    active_faults:
      state_attributes:
        faults:
          name: Fallos
        warnings:
          name: Avisos
