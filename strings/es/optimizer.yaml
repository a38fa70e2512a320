# Spanish, model-translated from strings/en/optimizer.yaml.
services:
  get_plan:
    name: Obtener el plan del optimizador
    description: Devuelve qué hará la batería en cada periodo y por qué, con los precios y las previsiones utilizados.
    fields:
      device_id:
        name: Inversor
        description: El inversor sobre el que se actúa.
entity:
  select:
    optimizer:
      name: Optimizador
      state:
        'off': Apagado
        preview: Vista previa
        'on': Encendido
  sensor:
    optimizer_status:
      name: Estado del optimizador
      state:
        'off': Apagado
        preview: Vista previa
        normal: Autoconsumo
        hold: Manteniendo
        block_charging: Bloqueando la carga
        charge: Cargando
        discharge: Descargando
        overridden: Relevado
        paused: En pausa
        resting: En reposo tras un fallo
      state_attributes:
        reason:
          name: Motivo
        reason_key:
          name: Clave del motivo
        reason_time:
          name: Hora del motivo
        reason_price:
          name: Precio del motivo
        prices_known_until:
          name: Precios conocidos hasta
        price_problem:
          name: Problema con los precios
        price_entity:
          name: Entidad de precios con el problema
        price_warning:
          name: Aviso sobre los precios
    monthly_peak:
      name: Pico mensual
      state_attributes:
        peak_start:
          name: Inicio del pico
        billed_peak:
          name: Pico facturado
    optimizer_savings:
      name: Ahorro del optimizador
      state_attributes:
        preview_savings:
          name: Ahorro en vista previa
        savings_today:
          name: Ahorro de hoy
        savings_this_month:
          name: Ahorro de este mes
        preview_savings_today:
          name: Ahorro de hoy en vista previa
        preview_savings_this_month:
          name: Ahorro de este mes en vista previa
        round_trip_efficiency:
          name: Eficiencia de carga y descarga
        round_trip_source:
          name: Origen de la eficiencia de carga y descarga
          state:
            option: Indicada en las opciones
            measured: Medida
            conversion_assumed: Medida, suponiendo las pérdidas del inversor
            assumed: Supuesta
exceptions:
  optimizer_self_use:
    message: 'Autoconsumo: ninguna orden ahorraría lo suficiente'
  optimizer_hold_for_higher_price:
    message: 'Manteniendo: la luz es más cara desde las {time}'
  optimizer_hold_for_export:
    message: 'Manteniendo: la exportación paga {price} por kWh desde las {time}'
  optimizer_hold_for_goal:
    message: "Manteniendo: has pedido un nivel de batería (hora límite: {time})"
  optimizer_charge_for_goal:
    message: "Cargando: has pedido un nivel de batería (hora límite: {time})"
  optimizer_charge_lowered_for_peak:
    message: Cargando más despacio para evitar un nuevo pico mensual
  optimizer_peak_cap:
    message: La batería alimenta la casa por ahora para evitar un nuevo pico mensual
  optimizer_hold_for_peak:
    message: "Manteniendo: la energía se guarda para evitar un nuevo pico mensual"
  optimizer_charge_for_peak:
    message: "Cargando: la energía hace falta para evitar un nuevo pico mensual"
  optimizer_hold_grid_is_cheaper:
    message: 'Manteniendo: a {price} por kWh, la red es más barata que la batería'
  optimizer_export_sun_store_later:
    message: 'Exportando el sol a {price} por kWh: la batería se llena por menos desde las {time}'
  optimizer_export_sun:
    message: 'Exportando el sol: {price} por kWh es más de lo que ahorraría guardarlo'
  optimizer_room_for_sun:
    message: 'Dejando sitio en la batería: desde las {time}, el sol se perdería o exportarlo costaría dinero'
  optimizer_charge_negative_price:
    message: 'Cargando: el precio es negativo, {price} por kWh'
  optimizer_charge_for_higher_price:
    message: 'Cargando: la luz es más cara desde las {time}'
  optimizer_charge_for_export:
    message: 'Cargando: la exportación paga {price} por kWh desde las {time}'
  optimizer_charge_low_price:
    message: 'Cargando: la luz está barata, a {price} por kWh'
  optimizer_discharge_high_price:
    message: 'Descargando: la exportación paga {price} por kWh, más de lo que ahorraría guardar la energía'
  optimizer_discharge_for_cheaper_refill:
    message: 'Descargando: la exportación paga {price} por kWh y la batería se llena por menos desde las {time}'
  optimizer_off:
    message: El optimizador está apagado
  optimizer_starting:
    message: Preparando el primer plan
  optimizer_no_price_source:
    message: 'En pausa: no hay precio de importación. Elige uno en las opciones de la integración. {cause}'
  optimizer_no_price:
    message: 'En pausa: no hay precio para este momento. {cause}'
  optimizer_no_capacity:
    message: 'En pausa: {cause}'
  optimizer_not_allowed:
    message: 'En pausa: {cause}'
  optimizer_no_load:
    message: 'En pausa: se desconoce el consumo de la casa y no hay historial.'
  optimizer_soc_unknown:
    message: 'En pausa: se desconoce el nivel de la batería.'
  optimizer_no_connection:
    message: 'En pausa: el inversor no responde.'
  optimizer_power_cut:
    message: 'En pausa: hay un corte de luz y la casa necesita la batería.'
  optimizer_refused:
    message: 'En pausa: el inversor no aceptó la orden. {cause}'
  optimizer_error:
    message: 'En pausa: se produjo un error inesperado. Los detalles están en el registro.'
  optimizer_resting:
    message: En reposo hasta las {time} porque falló una orden. {cause}
  optimizer_other_command:
    message: 'Esperando: otra orden controla la batería'
  optimizer_charging_plan:
    message: 'Esperando: un plan de carga controla la batería'
  optimizer_charge_lowered:
    message: 'Cargando más despacio: la casa está cerca de su potencia máxima de importación'
  optimizer_import_limit:
    message: 'Autoconsumo: la casa necesita toda su potencia máxima de importación'
  optimizer_grid_power_unknown:
    message: 'Autoconsumo: se desconoce la potencia de red, así que no se puede respetar la potencia máxima de importación'
  optimizer_flash_budget:
    message: 'Autoconsumo hasta medianoche: se agotó la parte de hoy de escrituras en la memoria flash del inversor'
  optimizer_fault_wrong_direction:
    message: La batería fue en sentido contrario.
  optimizer_fault_export_limit:
    message: El inversor exportó más que su límite.
  optimizer_fault_taken_over:
    message: Otro controlador sustituyó la orden.
  optimizer_fault_soc_unknown:
    message: Se perdió el nivel de la batería.
  optimizer_fault_failed:
    message: El inversor dejó de aceptar la orden.
  would_not_expire:
    message: Las órdenes de este inversor no caducan, así que el optimizador no forzará su descarga.
issues:
  optimizer_paused:
    title: El optimizador de {name} está en pausa
    description: |-
      {reason}

      Mientras tanto, {name} sigue su propio programa. El optimizador continúa por sí solo cuando desaparece la causa.
  optimizer_resting:
    title: El optimizador de {name} reposa tras un fallo
    description: |-
      {reason}

      Mientras tanto, {name} sigue su propio programa. Pulsa «Autoprueba» para ver qué comandos funcionan. Para acabar antes el reposo, apaga el optimizador y vuelve a encenderlo.
  optimizer_second_battery:
    title: Hay dos optimizadores de batería encendidos
    description: |-
      El optimizador está encendido para {name} y para {other}. No se admiten dos baterías tras un mismo contador: cada una planificaría para toda la casa y una podría cargarse de la otra.

      Apaga un optimizador. Si cada batería tiene su propio contador, ignora este mensaje.
