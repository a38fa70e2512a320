# Spanish, model-translated from strings/en/ingeteam.yaml.
exceptions:
  unknown_command:
    message: "El modelo «{model}» no tiene el comando «{command}». Tiene: {known}."
  value_missing:
    message: El comando {command} necesita el valor {field}.
  command_not_taken:
    message: El inversor ha confirmado el comando, pero el registro {address} no muestra su efecto. Puede que su firmware no tenga el comando o no lo permita ahora.
  is_storage_unit:
    message: Los registros de este inversor son los de un inversor con batería, en el que un límite de potencia cargaría la batería. Elimínalo y vuelve a añadirlo como modelo con batería.
  not_lead_acid:
    message: La ecualización es solo para baterías de plomo-ácido, y este inversor está configurado para otro tipo.
  confirm_lead_acid:
    message: "La ecualización es solo para baterías de plomo-ácido, y este modelo no indica su tipo de batería. Si es de plomo-ácido, añade el valor lead_acid: true."
  relay_not_free:
    message: El inversor conmuta el relé {relay} según una regla propia. Configura primero esa salida digital para que se controle por comunicaciones.
  stand_alone:
    message: Los comandos de batería necesitan una estrategia que use la red pública. La de este inversor es «Instalación aislada» o se desconoce.
  grid_charge_limit_is_zero:
    message: El límite del inversor para cargar desde la red es 0, así que la batería no se puede cargar desde la red. Auméntalo en los ajustes del inversor y comprueba «Carga red máx.» y «Absorción máx.».
  export_limit_is_zero:
    message: El límite de vertido o de salida del inversor es 0. Una descarga forzada vertería a la red al bajar el consumo, así que no es posible.
  setpoint_keeps_lapsing:
    message: El inversor descarta una y otra vez la consigna de la batería, así que el comando ha terminado. Comprueba su ajuste «Timeout for Grid Support».
  current_limit_unreadable:
    message: La corriente de batería configurada en el inversor es cero o no se puede leer, así que el comando no se podría deshacer después. No se ha enviado.
options:
  step:
    readings:
      data:
        grid_meter: Contador de red
      data_description:
        grid_meter: «Automático» usa el contador externo en cuanto se ha detectado uno. Si has retirado ese contador, elige «Contador interno del inversor».
selector:
  grid_meter:
    options:
      auto: Automático
      external: Contador externo
      internal: Contador interno del inversor
names:
  absorption_limit: Absorción máx.
  ac_power_reference: Referencia de potencia de CA
  ac_voltage_reference: Referencia de tensión de CA
  backup_configured: Función de respaldo
  backup_output_live: Salida de respaldo activa
  backup_reactive_power: Potencia reactiva de respaldo
  battery_setpoint: Consigna de batería
  battery_standby: Batería en espera
  battery_status: Estado de la batería
  battery_type_code: Código de tipo de batería
  battery_voltage_reference: Referencia de tensión de batería
  bms_calibration_allowed: Calibración del BMS permitida
  bms_error_bits: Código de error del BMS
  bms_fault_bits: Código de fallo del BMS
  bms_forces_charge: Carga forzada por el BMS
  bms_protection_bits: Código de protección del BMS
  bms_stops_charge: Carga detenida por el BMS
  bms_stops_discharge: Descarga detenida por el BMS
  bms_warning_bits: Código de aviso del BMS
  charge_current_limit: Fijar carga máx.
  charge_limited_by: Carga limitada por
  charge_priority: Prioridad de carga de la batería
  charge_slot_n_days: "Franja de carga {n}: días"
  clear_reactive_targets: Borrar consignas de potencia reactiva
  configured_battery_export_limit: Límite configurado de vertido de la batería
  configured_export_limit: Límite configurado de vertido
  configured_grid_charge_limit: Límite configurado de carga desde la red
  connection_countdown: Tiempo hasta la conexión a red
  control_mode: Modo de control
  discharge_current_limit: Fijar descarga máx.
  discharge_limited_by: Descarga limitada por
  discharge_slot_n_days: "Franja de descarga {n}: días"
  discharge_slot_n_export: "Franja de descarga {n}: vertido a red"
  drm_input: Entrada DRM0
  ev_charger_power: Potencia del cargador del coche
  export_before_charging: Verter antes de cargar
  external_pv_power: Potencia solar de otros inversores
  fan_test_done: Prueba de ventiladores terminada
  fan_test_running: Prueba de ventiladores en curso
  frequency_reference: Referencia de frecuencia
  frequency_thresholds: Umbrales de frecuencia
  grid_charge_limit: Carga red máx.
  grid_charge_soc_setpoint: Nivel de carga desde la red (consigna)
  grid_port_current: Corriente del puerto de red
  grid_port_import: Potencia absorbida en el puerto de red
  grid_port_power_factor: Factor de potencia del puerto de red
  grid_port_reactive_power: Potencia reactiva del puerto de red
  heat_sink_temperature: Temperatura del disipador
  injection_limit: Límite de salida
  inverter_state: Estado del inversor
  low_level_forces_charge: Carga forzada por batería baja
  max_soc_setpoint: Fijar nivel máx.
  min_soc_setpoint: Fijar nivel mín.
  night_injection: Potencia reactiva nocturna
  operating_hours: Tiempo de funcionamiento
  operating_mode: Modo de funcionamiento
  peak_shaving_configured: Función de reducción de picos
  phase_role: Fase
  power_reduction_code: Código de reducción de potencia
  power_reduction_reason: Potencia reducida por
  probe_temperature: Temperatura de la sonda
  pv_curve_error: Error de la prueba de curva FV
  pv_curve_progress: Progreso de la prueba de curva FV
  pv_curve_state: Prueba de curva FV
  reactive_control_mode: Modo de control de potencia reactiva
  reactive_control_code: Código de control de potencia reactiva
  recovery_soc: Nivel de recuperación
  relay_n: Relé {n}
  restart_soc: Nivel de rearranque
  shutdown_soc: Nivel de apagado
  start_fan_test: Probar los ventiladores
  stop_code_n: Último código de parada {n}
  stop_reason: Motivo de parada
  strategy: Estrategia
  strategy_code: Código de estrategia
  tan_phi_setpoint: Consigna de tan φ
states:
  battery_status:
    standby: En espera
    discharging: Descargando
    constant_current_charge: Cargando a corriente constante
    constant_voltage_charge: Cargando a tensión constante
    float_charge: Carga de flotación
    equalizing: Ecualizando
    bms_link_error: Conexión con el BMS perdida
    not_configured: Sin configurar
    calibration_charge: Calibrando, en carga
    calibration_discharge: Calibrando, en descarga
    manual_standby: En espera manual
  charge_limited_by: &battery_limits
    none: Nada
    heat_sink: Temperatura del disipador
    temperature_probe: Temperatura de la sonda
    energy_saving: Ahorro de energía
    configured_current: Corriente configurada
    bms: BMS
    max_soc: Nivel máximo
    min_soc: Nivel mínimo
    battery_power: Potencia máxima de batería
    ev_charger: Cargador del coche
    digital_input_2: Entrada digital 2
    digital_input_3: Entrada digital 3
    charge_schedule: Programación de carga solar
    energy_manager: Gestor energético
    modbus_command: Comando Modbus
  discharge_limited_by: *battery_limits
  charge_slot_n_days: &days
    never: Nunca
    every_day: Todos los días
    weekdays: Días laborables
    weekend: Fin de semana
  discharge_slot_n_days: *days
  control_mode:
    power_control: Fuente de corriente, control de potencia
    battery_voltage_control: Fuente de corriente, control de tensión de batería
    voltage_source: Fuente de tensión
    leaving_voltage_source: Pasando a fuente de corriente
    black_start: Control de tensión de batería con arranque autónomo
  frequency_thresholds:
    permissive: Permisivos
    restrictive: Restrictivos
  inverter_state:
    stopped: Parado
    starting: Iniciando
    off_grid: Modo aislado
    on_grid: Conectado a la red
    on_grid_battery_standby: Conectado a la red, batería en espera
    waiting_for_grid: Esperando a la red
    bypass: Bypass
    emergency_charge_from_pv: Carga solar de emergencia
    emergency_charge_from_grid: Carga de emergencia desde la red
    locked: Bloqueado hasta el rearme
    error: Error
    off_grid_on_grid_terminals: Modo aislado, alimentando los bornes de red
  operating_mode:
    stand_alone: Instalación aislada
    grid_support: Soporte de red
    backup: Respaldo
    self_consumption: Autoconsumo
    ups: SAI
  strategy:
    stand_alone: Instalación aislada
    grid_support: Soporte de red
    backup: Respaldo
    self_consumption: Autoconsumo
  phase_role:
    single_phase: Monofásico
    phase_r: Fase R
    phase_s: Fase S
    phase_t: Fase T
  power_reduction_reason:
    none: Nada
    communication: Un comando
    board_temperature: Temperatura de la placa
    heat_sink: Temperatura del disipador
    grid_frequency: Frecuencia de red
    soft_start: Arranque suave
    configured_charge_power: Potencia de carga configurada
    configuration: Configuración
    mean_grid_voltage: Tensión media de red
    surplus_to_loads: Excedente solar a los consumos
    grid_voltage: Tensión de red
    battery_power: Límite de potencia de batería
    grid_power: Límite de potencia de red
    self_consumption: Autoconsumo
    bus_voltage: Tensión alta del bus de CC
    ride_through: Soporte de fallo de red
    ac_current: Corriente nominal de CA
    grid_consumption: Protección de consumo de red
    surplus_to_grid: Excedente solar a la red
  pv_curve_state:
    ready: Lista
    running: En curso
    finished: Terminada
    failed: Fallida
    not_ready: No está lista
  pv_curve_error:
    stopped: Detenida por un comando
    oscilloscope_running: Osciloscopio en uso
    power_limited: La potencia está limitada
    disconnected: Inversor desconectado
    pv_voltage_low: Tensión de string demasiado baja
  reactive_control_mode:
    configured_power_factor: Factor de potencia configurado
    commanded_reactive_power: Potencia reactiva por consigna
    commanded_power_factor: Factor de potencia por consigna
    reactive_power_by_voltage: Potencia reactiva según la tensión
    power_factor_by_power: Factor de potencia según la potencia
  stop_reason:
    battery_low: Batería baja
    battery_overvoltage: Tensión de batería demasiado alta
    bms_link: Conexión con el BMS perdida
    digital_input: Entrada digital
    grid_out_of_range: Tensión o frecuencia de red
    dc_overvoltage: Tensión del bus de CC o de string demasiado alta
    inverter_stage: Fallo de la etapa inversora
    dc_converter: Fallo del convertidor de CC
    battery_overcurrent: Corriente de batería demasiado alta
    manual: Parada manual
    battery_overdischarge: Descarga profunda de la batería
    backup_overload: Sobrecarga en la salida de respaldo
    backup_short_circuit: Cortocircuito en la salida de respaldo
    pv_power_low: Sol insuficiente
    relay_test: Prueba de relés
    too_cold: Inversor demasiado frío
    too_hot: Inversor demasiado caliente
    residual_current_step: Salto de corriente diferencial
    residual_current: Corriente diferencial
    residual_current_peak: Pico de corriente diferencial
    insulation: Fallo de aislamiento
    pv_overcurrent: Corriente de string demasiado alta
    converter_error: Error del convertidor
    measurement_error: Error de medida
    configuration_change: Cambio de configuración
    ac_overcurrent: Corriente de CA demasiado alta
    wrong_battery_type: Tipo de batería incorrecto
    ac_current_saturation: Saturación de corriente de CA
    watchdog: Watchdog
    bms_alarm: Alarma del BMS
