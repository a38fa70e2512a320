common:
  card_inverter: Inversor
  card_optimizer: Optimizador
  card_saved: Ahorrado
  card_would_save: Habría ahorrado
  # What the battery does now
  card_doing_normal: Funcionamiento normal
  card_doing_charge: Cargando
  card_doing_discharge: Descargando
  card_doing_hold: Manteniendo
  card_doing_idle: En reposo
  card_doing_block_charging: Carga bloqueada
  card_taking: entran {power}
  card_giving: salen {power}
  card_resting: sin flujo
  card_no_reading: sin lectura del inversor
  # Why, and who asked for it
  card_asked_charge: Se ha pedido cargar
  card_asked_discharge: Se ha pedido descargar
  card_asked_hold: Se ha pedido no descargar
  card_asked_idle: Se ha pedido no cargar ni descargar
  card_asked_block_charging: Se ha pedido no cargar
  card_target: hasta el {level}
  card_goal: "Objetivo: {level}. Hora límite: {time}."
  card_to_buy: "Falta cargar: {energy} kWh por unos {cost}."
  card_by_inverter: El inversor sigue su propio programa
  card_by_optimizer: Lo decide el optimizador
  card_by_plan: Lo decide el plan de carga
  card_by_request: Solicitud «{name}»
  card_by_action: Pedido por una acción
  card_by_setpoint: Pedido como consigna de potencia
  card_by_select: Elegido en «Modo de batería»
  card_until: "fin: {time}"
  card_no_end: sin hora de fin
  # Notices
  card_not_following: La batería no cumple este comando.
  card_undoing: El último comando ha terminado, pero aún no se ha podido avisar al inversor.
  card_waiting_for_link: Una solicitud espera a que el inversor vuelva a responder.
  card_waiting_for_flash_budget: Una solicitud espera hasta medianoche para no desgastar la memoria del inversor.
  card_waiting_for_grid: Una solicitud espera a que vuelva la red.
  card_misses_target: La batería no alcanzará el objetivo antes de la hora límite.
  card_prices_incomplete: Faltan por publicar precios anteriores a la hora límite, así que el plan puede cambiar.
  card_preview: Este plan es una vista previa. La batería no lo sigue.
  card_overridden: Mientras dure, esta solicitud tiene prioridad sobre el plan de abajo.
  card_optimizer_off: No hay ningún plan. Elige «Vista previa» para ver qué haría el optimizador, sin cambiar nada. Necesita tu precio de la electricidad, que se indica en las opciones del inversor.
  card_no_plan: No hay ningún plan. Lo crea el optimizador, o la acción «Cargar en las horas más baratas».
  card_no_control: Este inversor no tiene una batería que se pueda controlar, así que no hay plan.
  card_open_settings: Abrir los ajustes
  card_not_loaded: El inversor no está cargado. Si sigue así, revísalo en «Dispositivos y servicios».
  card_not_found: Edita esta tarjeta y elige un inversor.
  card_unauthorized: No tienes permiso para ver este inversor.
  # The chart
  card_chart: El plan de la batería. Las teclas de flecha eligen un periodo.
  card_hint: Toca o señala el gráfico para ver detalles.
  card_now: Ahora
  card_battery: Batería
  card_level: Nivel
  card_level_after: Nivel al final
  card_prices: Precio ({currency}/kWh)
  card_import_price: Compra
  card_export_price: Venta
  card_estimated: Estimado
  card_powers: Previsión (kW)
  card_pv_power: Sol
  card_load_power: Casa
  card_from_grid: De la red
  card_to_grid: A la red
  card_mode_normal: Normal
  card_mode_charge: Cargar
  card_mode_discharge: Descargar
  card_mode_hold: Mantener
  card_mode_block_charging: Bloquear carga
  card_mode_open: Aún sin planificar
  card_nothing_planned: La batería sigue en funcionamiento normal durante todo el plan.
  # The reasons of a charging plan
  card_plan_charge: Es uno de los momentos más baratos antes de la hora límite.
  card_plan_hold: La carga se guarda para el objetivo. Volver a comprarla no ahorraría nada.
  card_plan_normal: No hay carga prevista. El nivel mostrado no cuenta el sol ni la casa.
  card_plan_over: Es posterior a la hora límite del plan de carga.
