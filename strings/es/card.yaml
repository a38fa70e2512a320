common:
  card_inverter: Inversor
  card_optimizer: Optimizador
  # What the battery does now
  card_doing_normal: Funcionamiento normal
  card_doing_charge: Cargando
  card_doing_discharge: Descargando
  card_doing_hold: Manteniendo
  card_doing_idle: En reposo
  card_doing_block_charging: Carga bloqueada
  card_asked_charge: Se ha pedido cargar
  card_asked_discharge: Se ha pedido descargar
  card_asked_hold: Se ha pedido no descargar
  card_asked_idle: Se ha pedido no cargar ni descargar
  card_asked_block_charging: Se ha pedido no cargar
  card_from_grid: De la red
  card_to_grid: A la red
  card_battery: Batería
  # The optimizer's reasons, where a homeowner would put them differently
  # Who asked for it
  card_by_optimizer: Lo decide el optimizador
  card_by_plan: Lo decide el plan de carga
  card_by_select: Elegido en «Modo de batería»
  card_until: "fin: {time}"
  card_no_end: sin hora de fin
  # Notices
  card_undoing: El último comando ha terminado, pero aún no se ha podido avisar al inversor.
  card_misses_target: La batería no alcanzará el objetivo antes de la hora límite.
  card_prices_incomplete: Faltan por publicar precios anteriores a la hora límite, así que el plan puede cambiar.
  card_preview: Este plan es una vista previa. La batería no lo sigue.
  card_open_settings: Abrir los ajustes
  card_not_loaded: El inversor no está cargado. Si sigue así, revísalo en «Dispositivos y servicios».
  card_not_found: Edita esta tarjeta y elige un inversor.
  card_unauthorized: No tienes permiso para ver este inversor.
  # The next steps
  # The self-test
  # Stepping in
  card_to_buy: "Falta cargar: {energy} kWh por unos {cost}."
  # Savings
  card_saved: Ahorrado
  card_would_save: Habría ahorrado
  # The chart
  card_hint: Toca o señala el gráfico para ver detalles.
  card_now: Ahora
  card_level_after: Nivel al final
  card_prices: Precio ({currency}/kWh)
  card_import_price: Compra
  card_export_price: Venta
  card_estimated: Estimado
  card_pv_power: Sol
  card_load_power: Casa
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
