# Spanish, model-translated from strings/en/solis.yaml.
exceptions:
  reserve_excludes_peak_shaving:
    message: La reserva de batería no puede estar activada en el modo «Reducción de picos». Elige primero otro «Programa del inversor».
  reserve_is_off:
    message: El inversor no ha conservado el nivel de reserva. Algunos solo lo conservan con la reserva de batería activada, así que actívala primero.
  trip_steps_unknown:
    message: Los ajustes de protección de red no se escriben porque sus valores actuales no encajan con la escala que se esperaba de este firmware.
  storage_mode_is_off_grid:
    message: El inversor está en modo aislado. Ese modo no se puede elegir desde Home Assistant, así que no habría vuelta atrás. Cambia el modo en el propio inversor.
  trip_delay_step_unknown:
    message: El retardo de disparo por frecuencia no se escribe. Algunas normas de red de EE. UU. lo cuentan en pasos el doble de largos, y no se conoce la norma de este inversor. Ajústalo en el propio inversor.
names:
  battery_n_soc: Nivel de batería {n}
  battery_n_power: Potencia de batería {n}
  battery_n_current: Corriente de batería {n}
  battery_n_voltage: Tensión de batería {n}
  external_pv_steps: Potencia solar externa en pasos de registro
  grid_port_power: Potencia del puerto de red
  grid_side_load_power: Potencia de la casa sin respaldo
  dc_bus_half_voltage: Tensión de medio bus de CC
  llc_bus_voltage: Tensión del convertidor de batería
  battery_probe_temperature: Temperatura de la sonda de batería
  meter_position: Posición del contador
  meter_throughput_energy: Consumo más vertido del contador
  inverter_grid_import_energy: Consumo de red según el inversor
  inverter_grid_export_energy: Vertido a red según el inversor
  grid_response_mode: Modo de respuesta a la red
  grid_standard_code: Código de la norma de red
  applied_power_setpoint: Consigna de potencia aplicada
  applied_reactive_setpoint: Consigna de potencia reactiva aplicada
  applied_power_factor: Factor de potencia aplicado
  applied_reactive_limit: Potencia reactiva aplicada en porcentaje
  rated_ac_current: Corriente nominal de CA
  rated_battery_current: Corriente nominal de batería
  dsp_minor_version: Versión secundaria del DSP
  display_minor_version: Versión secundaria de la pantalla
  active_mode_bits: Código del modo activo
  storage_control_bits: Código de control del almacenamiento
  energy_cleared: Contadores de energía borrados
  state_subcode: Subcódigo de estado
  working_bits: Código del estado de trabajo
  limited_by: Salida limitada por
  power_limit_enabled: Limitar la potencia
  export_limit_steps: Límite de vertido en pasos de registro
  backup_output: Salida de respaldo
  storage_mode: Programa del inversor
  battery_reserve: Reserva de batería
  battery_wake_up: Reactivación de la batería
  reserve_soc: Nivel de reserva
  emergency_charge_soc: Nivel de carga de emergencia
  peak_shaving_soc: Nivel de reducción de picos
  peak_shaving_power: Límite de consumo de red en reducción de picos
  fixed_power_factor: Factor de potencia fijo
  calibrate_pv_total: Calibrar energía solar
  calibrate_pv_this_month: Calibrar energía solar este mes
  calibrate_pv_last_month: Calibrar energía solar el mes pasado
  calibrate_pv_today: Calibrar energía solar hoy
  calibrate_pv_yesterday: Calibrar energía solar ayer
  calibrate_pv_this_year: Calibrar energía solar este año
  calibrate_pv_last_year: Calibrar energía solar el año pasado
  backup_voltage_setpoint: Consigna de tensión de respaldo
  backup_frequency_setpoint: Consigna de frecuencia de respaldo
  backup_overload_sag: Bajar la tensión de respaldo en sobrecarga
  overvoltage_trip_n: Disparo por sobretensión {n}
  overvoltage_trip_n_delay: Retardo del disparo por sobretensión {n}
  undervoltage_trip_n: Disparo por subtensión {n}
  undervoltage_trip_n_delay: Retardo del disparo por subtensión {n}
  overfrequency_trip_n: Disparo por sobrefrecuencia {n}
  overfrequency_trip_n_delay: Retardo del disparo por sobrefrecuencia {n}
  underfrequency_trip_n: Disparo por subfrecuencia {n}
  underfrequency_trip_n_delay: Retardo del disparo por subfrecuencia {n}
  timed_slots: Usar franjas horarias
  slot_charge_current: Corriente de las franjas de carga
  slot_discharge_current: Corriente de las franjas de descarga
  charge_slot_n_current: "Franja de carga {n}: corriente"
  discharge_slot_n_current: "Franja de descarga {n}: corriente"
states:
  storage_mode:
    self_use: Autoconsumo
    feed_in_priority: Prioridad al vertido
    peak_shaving: Reducción de picos
    off_grid: Modo aislado
  meter_position:
    house: Lado de la casa
    grid: Lado de la red
  grid_response_mode:
    volt_watt: Volt-watt
    volt_var: Volt-var
    fixed_power_factor: Factor de potencia fijo
    fixed_reactive_power: Potencia reactiva fija
    power_factor_by_power: Factor de potencia según la potencia
    rule_21_volt_watt: Volt-watt según Rule 21
  limited_by:
    none: Nada
    temperature: Temperatura
    overfrequency: Frecuencia de red alta
    overvoltage: Tensión de red alta
    reactive_power: Potencia reactiva
    underfrequency: Frecuencia de red baja
    ramp: Rampa
    overload: Sobrecarga
    terminal_heat: Bornes de CA calientes
    drm: Operador de red (DRM)
    export_limit: Límite de vertido
