# Spanish, model-translated from strings/en/atess.yaml.
exceptions:
  ems_in_control:
    message: El control EMS del inversor está activado, así que otro controlador fija su potencia. Una carga o descarga forzada entraría en conflicto con él.
  power_factor_unset:
    message: Así se aplicaría un factor de potencia inferior a 0,8, lo que puede generar mucha potencia reactiva. Sube primero el factor de potencia, baja el objetivo de potencia reactiva o elige otro modo.
  not_on_grid:
    message: El inversor no está funcionando conectado a la red, así que esta orden de batería no puede empezar. Comprueba su estado.
  discharge_would_export:
    message: El vertido está prohibido en este inversor ({setting} está activado), así que se rechaza la descarga forzada. Su potencia es un ajuste guardado y se vertería a la red al bajar el consumo.
  discharge_below_min_soc:
    message: La batería siguió descargándose por debajo de su nivel mínimo, así que se terminó el comando.
  mode_cannot_be_restored:
    message: El valor actual de {setting} no se puede elegir aquí, así que no podrías volver a él. Cámbialo en la pantalla del inversor.
  no_fault_log:
    message: El historial de fallos de este inversor no tiene ninguno de los dos formatos conocidos. Consúltalo en su pantalla.
  fault_log_needs_installer:
    message: El historial de fallos legible no tiene ninguna entrada. El firmware más reciente solo entrega sus entradas tras una escritura que las selecciona, y para ello «Acceso» debe ser «Instalador».
  not_a_day:
    message: El valor de {setting} debe ser un mes y un día, como 06-30, no «{value}».
  season_crosses_new_year:
    message: La temporada «{season}» termina antes de empezar. Divídela en dos en el cambio de año.
  seasons_overlap:
    message: Las temporadas «{first}» y «{second}» se solapan.
options:
  step:
    readings:
      data:
        pbd_on_dc_port: Cargador solar PBD en el lado de CC
      data_description:
        pbd_on_dc_port: Elige «Presente» si la potencia de batería incluye la potencia solar, y «Ausente» si se queda en cero.
selector:
  pbd_on_dc_port:
    options:
      auto: Detectarlo
      present: Presente
      absent: Ausente
names:
  # State
  active_mode: Programa activo
  converter_state: Estado del convertidor
  converter_state_bits: Código de estado del convertidor
  stopped_by_hand: Parada manual
  self_test_time: Tiempo de autocomprobación
  start_requested: Arranque solicitado
  parallel_group_code: Grupo en paralelo en uso
  efficiency: Rendimiento
  # AC side
  ac_voltage_ln_lm: Tensión del inversor L{n}–L{m}
  ac_source: Fuente de CA
  ac_source_power: Potencia de la fuente de CA
  power_factor_sign_code: Código de signo del factor de potencia
  inductor_current_ln: Corriente del inductor L{n}
  grid_voltage_ln_lm: Tensión de red L{n}–L{m}
  grid_current_ln: Corriente de red L{n}
  grid_apparent_power: Potencia aparente de red
  grid_reactive_power: Potencia reactiva de red
  load_current_ln: Corriente de la casa L{n}
  load_apparent_power: Potencia aparente de la casa
  load_reactive_power: Potencia reactiva de la casa
  load_power_factor: Factor de potencia de la casa
  bypass_power: Potencia en el puerto de red
  critical_load_power: Potencia de consumos críticos
  non_critical_load_power: Potencia de consumos no críticos
  bypass_frequency: Frecuencia de bypass
  bypass_type_code: Código de tipo del armario de bypass
  bypass_cabinet_present: Armario de bypass presente
  external_meter_power: Potencia del contador externo
  cp_current_ln: Corriente CP L{n}
  cp_power: Potencia CP
  cp_power_limit: Límite de potencia CP
  ev_charger_power_available: Potencia disponible para el cargador del coche
  rectifier_power: Potencia del rectificador
  rectifier_power_demand: Potencia solicitada al rectificador
  generator_power: Potencia del generador
  generator_apparent_power: Potencia aparente del generador
  generator_reactive_power: Potencia reactiva del generador
  generator_power_demand: Potencia solicitada al generador
  generator_current_ln: Corriente del generador L{n}
  generator_voltage: Tensión del generador
  generator_in_sync: Generador sincronizado
  # DC side
  pvn_inductor_current: Corriente del inductor del string {n}
  dc_bus_current: Corriente del bus de CC
  dc_bus_positive_voltage: Tensión positiva del bus de CC
  dc_bus_negative_voltage: Tensión negativa del bus de CC
  balancer_current: Corriente del equilibrador
  dc_output_power: Potencia de salida de CC
  dc_output_voltage: Tensión de salida de CC
  dc_output_current: Corriente de salida de CC
  dc_output_inductor_current_n: Corriente del inductor {n} de salida de CC
  dc_port_power: Potencia del puerto de CC
  dc_port_current: Corriente del puerto de CC
  pbd_power: Potencia de salida del PBD
  pcs_charge_power: Potencia de carga del PCS
  pcs_output_power: Potencia de salida del PCS
  # Battery
  battery_cycles: Ciclos de la batería
  battery_inductor_current: Corriente del inductor de batería
  battery_inductor_current_n: Corriente del inductor {n} de batería
  charge_power_available: Potencia de carga disponible
  discharge_power_available: Potencia de descarga disponible
  bms_state: Estado del BMS
  bms_ready: BMS listo
  bms_full: Carga completada según el BMS
  bms_empty: Descarga completada según el BMS
  bms_relay_code: Código de relés del BMS
  average_cell_voltage: Tensión media de celda
  min_cell_voltage_group: Grupo con la menor tensión de celda
  max_cell_voltage_group: Grupo con la mayor tensión de celda
  min_cell_temperature_group: Grupo con la celda más fría
  max_cell_temperature_group: Grupo con la celda más caliente
  # Temperatures and insulation
  ambient_temperature: Temperatura ambiente
  balancer_temperature: Temperatura del equilibrador
  buck_temperature: Temperatura del convertidor reductor
  buck_inductor_temperature: Temperatura del inductor del reductor
  dc_heat_sink_temperature: Temperatura del disipador de CC
  dc_output_temperature: Temperatura del módulo de salida de CC
  dc_output_inductor_temperature: Temperatura del inductor de salida de CC
  inductor_temperature: Temperatura del inductor
  pv_inductor_temperature: Temperatura del inductor solar
  thyristor_temperature: Temperatura del tiristor
  transformer_temperature: Temperatura del transformador
  ground_fault_current_n: Corriente de fallo a tierra {n}
  pvn_positive_insulation: Aislamiento positivo del string {n}
  pvn_negative_insulation: Aislamiento negativo del string {n}
  battery_positive_insulation: Aislamiento positivo de la batería
  battery_negative_insulation: Aislamiento negativo de la batería
  dc_bus_positive_insulation: Aislamiento positivo del bus de CC
  dc_bus_negative_insulation: Aislamiento negativo del bus de CC
  # Counters
  dc_output_energy: Energía de salida de CC
  dc_output_energy_today: Energía de salida de CC hoy
  dc_port_input_energy: Energía entrante del puerto de CC
  dc_port_input_energy_today: Energía entrante del puerto de CC hoy
  dc_port_output_energy: Energía saliente del puerto de CC
  dc_port_output_energy_today: Energía saliente del puerto de CC hoy
  external_meter_import_energy: Consumo de red del contador externo
  external_meter_import_energy_today: Consumo de red del contador externo hoy
  external_meter_export_energy: Vertido a red del contador externo
  external_meter_export_energy_today: Vertido a red del contador externo hoy
  generator_energy: Energía del generador
  generator_energy_today: Energía del generador hoy
  grid_tied_inverter_energy: Energía del inversor de conexión a red
  grid_tied_inverter_energy_today: Energía del inversor de conexión a red hoy
  pv_time: Tiempo de producción solar
  pv_time_today: Tiempo de producción solar hoy
  load_time: Tiempo de suministro a la casa
  load_time_today: Tiempo de suministro a la casa hoy
  grid_import_time: Tiempo de consumo de red
  grid_import_time_today: Tiempo de consumo de red hoy
  grid_export_time: Tiempo de vertido a red
  grid_export_time_today: Tiempo de vertido a red hoy
  battery_charge_time: Tiempo de carga de batería
  battery_charge_time_today: Tiempo de carga de batería hoy
  battery_discharge_time: Tiempo de descarga de batería
  battery_discharge_time_today: Tiempo de descarga de batería hoy
  dc_port_input_time: Tiempo de entrada del puerto de CC
  dc_port_input_time_today: Tiempo de entrada del puerto de CC hoy
  dc_port_output_time: Tiempo de salida del puerto de CC
  dc_port_output_time_today: Tiempo de salida del puerto de CC hoy
  generator_time: Tiempo de marcha del generador
  generator_time_today: Tiempo de marcha del generador hoy
  # The owner's settings
  work_mode: Programa del inversor
  anti_backflow: Antivertido
  full_anti_backflow: Antivertido total
  grid_power_limit: Límite de red
  grid_draw_limit: Límite de consumo de red
  grid_power_compensation: Compensación de potencia de red
  peak_period_limit: Limitar la potencia en periodos punta
  active_power_control: Control de potencia activa
  output_power_setpoint: Consigna de potencia de salida
  pv_power_setpoint: Consigna de potencia solar
  charge_from_grid_and_pv: Cargar con red y solar a la vez
  charge_current_setpoint: Consigna de corriente de carga
  discharge_current_setpoint: Consigna de corriente de descarga
  grid_charge_power: Potencia de carga desde la red
  charge_cutoff_power: Potencia de corte de carga
  battery_export_power: Potencia de vertido de la batería
  battery_feeds_non_critical: La batería alimenta consumos no críticos
  ev_charger_enabled: Cargador del coche
  soc_upper_threshold: Umbral superior de batería
  soc_lower_threshold: Umbral inferior de batería
  discharge_resume_soc: Nivel de reanudación de la descarga
  on_grid_soc: Nivel de batería con red
  off_grid_soc: Nivel de batería en modo aislado
  on_grid_cell_voltage: Tensión de celda con red
  off_grid_cell_voltage: Tensión de celda en modo aislado
  generator_enabled: Usar generador
  generator_charging: Cargar desde el generador
  generator_power_limit: Límite de potencia del generador
  generator_charge_power: Límite de potencia de carga del generador
  generator_start_soc: Nivel de arranque del generador
  reactive_control: Control de potencia reactiva
  reactive_mode: Modo de potencia reactiva
  reactive_target: Consigna de potencia reactiva
  reactive_direction: Sentido de la potencia reactiva
  power_factor_direction: Sentido del factor de potencia
  logger_anti_backflow: Antivertido mediante ShineMaster
  logger_power_limit: Límite de potencia del ShineMaster
  logger_lost: Conexión con el ShineMaster perdida
  logger_timeout: Tiempo de espera del ShineMaster
  logger_fallback_power: Límite de potencia sin ShineMaster
  weekday_code: Código del día de la semana
  # The installer's settings
  islanding_protection_level: Nivel de protección antiisla
  grid_management: Gestión de red
  ground_fault_detection: Detección de fallo a tierra
  residual_current_detection: Detección de corriente diferencial
  insulation_test: Prueba de aislamiento
  insulation_lower_limit: Límite inferior de aislamiento
  dc_grounded: Lado de CC puesto a tierra
  fuse_protection: Protección por fusible
  dc_contactor_check: Comprobación del contactor de CC
  dc_soft_start: Arranque suave de CC
  dc_source_mode: Modo de fuente de CC
  dc_voltage_reference: Referencia de tensión de CC
  grid_voltage_upper_limit: Límite superior de tensión de red
  grid_voltage_lower_limit: Límite inferior de tensión de red
  grid_frequency_upper_limit: Límite superior de frecuencia de red
  grid_frequency_lower_limit: Límite inferior de frecuencia de red
  ac_current_upper_limit: Límite superior de corriente de CA
  dc_output_voltage_upper_limit: Límite superior de tensión de salida de CC
  dc_output_voltage_lower_limit: Límite inferior de tensión de salida de CC
  dc_output_current_upper_limit: Límite superior de corriente de salida de CC
  dc_output_inductor_upper_limit: Límite superior del inductor de salida de CC
  pv_voltage_upper_limit: Límite superior de tensión solar
  pv_current_upper_limit: Límite superior de corriente solar
  pv_inductor_upper_limit: Límite superior del inductor solar
  pv_start_power: Potencia solar de arranque
  mppt_voltage_upper_limit: Límite superior de tensión MPPT
  mppt_voltage_lower_limit: Límite inferior de tensión MPPT
  shadow_voltage_step: Paso de tensión con sombras
  start_voltage_difference: Diferencia de tensión de arranque
  nominal_ac_voltage: Tensión nominal de CA
  nominal_ac_frequency: Frecuencia nominal de CA
  self_test_duration: Duración de la autocomprobación
  ride_through: Soporte de huecos de tensión
  ride_through_n_level: Tensión del punto {n} de hueco de tensión
  ride_through_n_time: Tiempo del punto {n} de hueco de tensión
  european_grid_code: Funciones EN 50549
  reduction_factor: Factor de reducción
  reactive_lock: Bloqueo de potencia reactiva
  frequency_shift_code: Modo de desplazamiento de frecuencia
  overfrequency_response_code: Modo de respuesta a sobrefrecuencia
  underfrequency_response_code: Modo de respuesta a subfrecuencia
  frequency_derating_start: Inicio de la reducción por frecuencia
  frequency_derating_recovery: Recuperación de la reducción por frecuencia
  overvoltage_derating: Reducción por sobretensión
  overvoltage_derating_start: Inicio de la reducción por sobretensión
  overvoltage_derating_end: Fin de la reducción por sobretensión
  grid_response_time: Tiempo de respuesta a la red
  power_rise_rate: Rampa de subida de potencia
  power_fall_rate: Rampa de bajada de potencia
  manual_adjustment: Ajuste manual
  ems_control: Control EMS
  forced_off_grid: Paso forzado a modo aislado
  bypass_cabinet_enabled: Usar armario de bypass o conmutador de transferencia
  external_meter_enabled: Usar contador externo
  parallel_operation: Funcionamiento en paralelo
  parallel_redundancy: Redundancia en paralelo
  parallel_group: Grupo en paralelo
  parallel_count: Equipos en paralelo
  pbd_count: Equipos PBD en paralelo
  bms_communication: Comunicación con el BMS
  judge_battery_by_voltage: Evaluar la batería por tensión
  charge_saturation: Saturación de carga
  battery_group_count: Grupos de baterías
  battery_cell_count: Celdas de la batería
  battery_amp_hours: Capacidad de la batería en Ah
  cell_float_voltage: Tensión de flotación de celda
  cell_low_warning_voltage: Tensión de aviso por celda baja
  cell_low_fault_voltage: Tensión de fallo por celda baja
  cell_high_fault_voltage: Tensión de fallo por celda alta
  cell_start_voltage: Tensión de arranque de celda
  cell_pv_only_exit_voltage: Tensión de celda para salir del modo «Solo solar»
  cell_charge_cutoff_voltage: Tensión de celda de corte de carga
  cell_grid_charge_cutoff_voltage: Tensión de celda de corte de carga desde la red
  cell_discharge_cutoff_voltage: Tensión de celda de corte de descarga
  cell_discharge_resume_voltage: Tensión de celda de reanudación de la descarga
states:
  any:
    load_first: Prioridad al consumo
    battery_first: Prioridad a la batería
    time_schedule: Programación horaria
    manual_dispatch: Despacho manual
    battery_protection: Protección de la batería
    constant_discharge: Descarga constante
    forced_charge: Carga forzada
    smart_meter: Contador inteligente
    battery_smart_meter: Batería con contador inteligente
    grid_access_control: Control de acceso a la red
    lagging: En retraso (absorbe)
    leading: En adelanto (entrega)
  work_mode:
    economic: Económico
    peak_shaving: Reducción de picos
    backup: Respaldo
  active_mode:
    peak: Periodo punta
    flat: Periodo llano
    valley: Periodo valle
    generator: Generador
    peak_shaving: Reducción de picos
    ems: EMS
    dc_source: Fuente de CC
    backup: Respaldo
    pcs_dispatch: Despacho del PCS
    normal: Normal
  converter_state:
    waiting: Esperando
    checking: Autocomprobación
    on_grid: Conectado a la red
    off_grid: Modo aislado
    converting: Convirtiendo
    pv_only: Solo solar
    going_off_grid: Pasando a modo aislado
    going_on_grid: Conectándose a la red
    fault: Fallo o parada
    permanent_fault: Fallo permanente
  bms_state:
    idle: En reposo
    charging: Cargando
    discharging: Descargando
    blocked: Carga y descarga bloqueadas
    charging_blocked: Carga bloqueada
    discharging_blocked: Descarga bloqueada
  ac_source:
    grid: Red
    generator: Generador
  reactive_mode:
    fixed_power_factor: Factor de potencia fijo
    curve: Curva de factor de potencia
    fixed_reactive_power: Potencia reactiva fija
