# Spanish, model-translated from strings/en/alpha_ess.yaml.
options:
  step:
    readings:
      data:
        temperature_scale: Escala de la temperatura del inversor
        inverter_power_scale: Escala de la potencia del inversor y de respaldo
        meter_current_scale: Escala de las corrientes del contador
        soc_setting_scale: Escala de los ajustes de nivel de batería
        battery_fault_table: Nombres de los fallos de la batería
      data_description:
        temperature_scale: Elige 0,01 si la temperatura aparece diez veces más alta de lo que es.
        inverter_power_scale: Elige 0,1 si la potencia del inversor aparece diez veces más alta de lo que es.
        meter_current_scale: Elige una escala si las corrientes no coinciden con la potencia dividida entre la tensión.
        soc_setting_scale: Elige 0,1 si el nivel mínimo de batería aparece diez veces más alto que en la aplicación.
        battery_fault_table: Los bits de fallo significan cosas distintas en cada generación de EMS, y ningún registro indica de cuál se trata.
exceptions:
  soc_scale_unclear:
    message: Este inversor puede contar los niveles de batería en pasos de 1 % o de 0,1 %, y sus ajustes actuales encajan con ambos, así que no se ha escrito nada. Compara el nivel mínimo de batería con la aplicación de Alpha-ESS y después ajusta «Escala de los ajustes de nivel de batería» (soc_setting_scale) en las opciones de la integración.
selector:
  temperature_scale:
    options:
      auto: &auto Deducirla de las lecturas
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
      both: Mostrar ambos significados
      ems_2: EMS 2.5
      ems_3: EMS 3.5 o 3.6
names:
  ac_power_ln: Potencia del inversor L{n}
  backup_voltage_ln: Tensión de respaldo L{n}
  backup_current_ln: Corriente de respaldo L{n}
  backup_power_ln: Potencia de respaldo L{n}
  work_mode_code: Código del modo de trabajo
  master_firmware: Firmware maestro
  slave_firmware: Firmware esclavo
  arm_firmware: Firmware ARM
  grid_import_energy_ln: Consumo de red L{n}
  grid_export_energy_ln: Vertido a red L{n}
  meter_power_factor_ln: Factor de potencia del contador L{n}
  meter_ct_enabled: Pinza de corriente del contador
  pv_meter_power: Potencia del contador solar
  pv_meter_energy: Energía del contador solar
  pv_meter_reactive_power: Potencia reactiva del contador solar
  pv_meter_apparent_power: Potencia aparente del contador solar
  pv_meter_power_factor: Factor de potencia del contador solar
  pv_meter_frequency: Frecuencia del contador solar
  pv_meter_voltage_ln: Tensión del contador solar L{n}
  pv_meter_current_ln: Corriente del contador solar L{n}
  pv_meter_power_ln: Potencia del contador solar L{n}
  pv_meter_reactive_power_ln: Potencia reactiva del contador solar L{n}
  pv_meter_apparent_power_ln: Potencia aparente del contador solar L{n}
  pv_meter_power_factor_ln: Factor de potencia del contador solar L{n}
  pv_meter_ct_enabled: Pinza de corriente del contador solar
  pv_meter_ct_ratio: Relación de la pinza del contador solar
  string_energy: Energía solar de los strings
  system_pv_energy: Energía solar según el sistema
  external_pv_energy: Energía solar externa según el sistema
  battery_grid_charge_energy: Carga de batería desde la red
  battery_modules: Módulos de batería
  battery_module_type: Tipo de módulo de batería
  battery_relays: Relés de la batería
  battery_time_remaining: Tiempo restante de batería
  battery_switch_closed: Interruptor de la batería cerrado
  battery_cutoff_code: Código de corte de la batería
  battery_ready: Modo Battery Ready
  min_cell_temperature_cell: Celda más fría
  max_cell_temperature_cell: Celda más caliente
  bms_charge_permission: Permiso de carga del BMS
  bms_discharge_permission: Permiso de descarga del BMS
  bms_charge_power_limit: Límite de potencia de carga del BMS
  bms_discharge_power_limit: Límite de potencia de descarga del BMS
  bmu_firmware: Firmware BMU
  lmu_firmware: Firmware LMU
  iso_firmware: Firmware de la placa ISO
  usable_charge_soc: Nivel utilizable de carga
  usable_discharge_soc: Nivel utilizable de descarga
  remaining_charge_soc: Nivel restante de carga
  remaining_discharge_soc: Nivel restante de descarga
  inverter_battery_current: Corriente de batería en el inversor
  inverter_battery_power: Potencia de batería en el inversor
  export_limit_percent: Vertido máx. (%)
  digital_output_n: Salida digital {n}
  string_pv_size: Potencia solar instalada en los strings
  external_pv_size: Potencia solar instalada en el inversor externo
  pv_coupling: Acoplamiento solar
  power_sensing: Potencia medida con
  unbalanced_output: Salida desequilibrada
  charge_slots_enabled: Usar franjas de carga
  discharge_slots_enabled: Usar franjas de descarga
  dispatch_active: Despacho activo
  dispatch_power: Potencia de despacho
  dispatch_reactive_power: Potencia reactiva de despacho
  dispatch_mode: Modo de despacho
  dispatch_target_soc: Nivel objetivo de despacho
  dispatch_duration: Duración del despacho
states:
  bms_charge_permission:
    blocked: Bloqueada
    allowed: Permitida
    requested: Solicitada
  bms_discharge_permission:
    blocked: Bloqueada
    allowed: Permitida
  battery_relays:
    open: Ambos abiertos
    discharge_only: Relé de descarga cerrado
    charge_only: Relé de carga cerrado
    closed: Ambos cerrados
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
    hybrid: CA y CC
  power_sensing:
    clamps: Pinzas para red y solar
    grid_clamp: Pinza de red, contador solar
    pv_clamp: Contador de red, pinza solar
    meters: Contadores para red y solar
  dispatch_mode:
    pv_charging_only: Cargar solo con energía solar
    battery_power: Potencia de batería fija
    load_following: Seguir el consumo
    maximum_output: Salida máxima
    self_use: Autoconsumo
    maximum_charging: Carga máxima
    maximum_grid_charging: Carga máxima desde la red
    eco: Eco
    frequency_response: Respuesta en frecuencia
    pv_power: Potencia solar fija
    no_charging: Sin carga
