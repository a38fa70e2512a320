# Spanish, model-translated from strings/en/card.yaml.
common:
  card_inverter: Inversor
  card_hide_next_steps: Ocultar los próximos pasos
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
  card_link_up: Conectado
  card_link_down: El inversor no responde
  card_link_asleep: El inversor está dormido
  card_offline: Sin conexión con Home Assistant
  card_verdict_starting: Comprobando que la batería obedece
  card_verdict_following: La batería obedece
  card_verdict_limited: La batería está en un límite
  card_own_schedule: Está en marcha la programación propia del inversor.
  card_price_now: por kWh ahora
  card_grid: Red
  card_from_grid: De la red
  card_to_grid: A la red
  card_battery: Batería
  card_from_battery: De la batería
  card_to_battery: A la batería
  # The optimizer's reasons, where a homeowner would put them differently
  card_reason_normal: El inversor gestiona la batería por sí solo.
  card_reason_self_use: El inversor gestiona la batería por sí solo. Intervenir no compensaría.
  card_reason_export_stopped: Verter ahora costaría dinero.
  card_reason_import_limit: "Sin carga desde la red: la casa necesita todo lo que permite tu límite de importación."
  card_reason_grid_power_unknown: "Sin carga desde la red: el contador no da lectura, así que no se podría respetar tu límite de importación."
  card_reason_flash_budget: El optimizador no cambia nada más hasta medianoche, para cuidar la memoria del inversor.
  card_reason_no_price_source: El optimizador necesita tu precio de la luz. {cause}
  # Who asked for it
  card_by_optimizer: Lo decide el optimizador
  card_by_plan: Lo decide el plan de carga
  card_by_self_test: Parte de la autoprueba
  card_by_card: Iniciado en esta tarjeta
  card_by_automation: Iniciado por «{name}»
  card_by_name: Con el nombre «{name}»
  card_by_action: Iniciado por una acción
  card_by_setpoint: Lo fija un planificador de energía
  card_by_select: Elegido en «Modo de batería»
  card_until: "fin: {time}"
  card_no_end: sin hora de fin
  # Notices
  card_not_following: La batería no hace lo que se le ha pedido. La autoprueba puede indicar qué funciona en este inversor.
  card_command_unknown: No se sabe qué hace la batería. Puede que aún siga su último comando.
  card_undoing: El último comando ha terminado, pero aún no se ha podido avisar al inversor.
  card_still_exporting: Se ha pedido al inversor que detenga el vertido, pero el contador indica que sigue vertiendo.
  card_export_is_stopped: El vertido está detenido. El sol que no absorben la casa y la batería queda sin aprovechar.
  card_waiting_for_link: No se puede cambiar nada hasta que el inversor vuelva a responder.
  card_waiting_for_flash_budget: El próximo cambio espera hasta medianoche, para cuidar la memoria del inversor.
  card_waiting_for_grid: La casa necesita la batería, así que todo lo demás espera a que vuelva la red.
  card_waiting_for_export_stop: Una descarga espera mientras el vertido esté detenido.
  card_waiting_for_import_limit: La batería alimenta la casa o deja de cargar, para no superar tu límite de importación.
  card_not_started_battery_full: "No se ha iniciado nada: la batería está llena."
  card_not_started_battery_empty: "No se ha iniciado nada: la batería está vacía."
  card_not_started_target_reached: "No se ha iniciado nada: con un {level}, la batería ya ha alcanzado el objetivo del {target}."
  card_misses_target: La batería no alcanzará el objetivo antes de la hora límite.
  card_goal_needs_on: No se cargará para ningún objetivo hasta que el optimizador esté encendido.
  card_prices_incomplete: Faltan por publicar precios anteriores a la hora límite, así que el plan puede cambiar.
  card_own_price: Este plan de carga tiene sus propios precios, sin los impuestos y recargos de los ajustes del inversor.
  card_no_price: Este plan de carga no tiene precio, así que solo se ocupa de cargar a tiempo.
  card_preview: Este plan es una vista previa. La batería no lo sigue.
  card_overridden: El plan de abajo espera mientras tú o una automatización controléis la batería.
  card_restricted: El plan de abajo continúa, salvo donde iría en contra de lo pedido.
  card_no_control: La batería de este inversor no se puede controlar.
  card_open_settings: Abrir los ajustes
  card_not_loaded: El inversor no está cargado. Si sigue así, revísalo en «Dispositivos y servicios».
  card_not_found: Edita esta tarjeta y elige un inversor.
  card_unauthorized: No tienes permiso para ver este inversor.
  # The next steps
  card_next_steps: Próximos pasos
  card_steps_done: "{done} de {all} hechos"
  card_step_price: Tu precio de la luz
  card_step_price_note: En la página que se abre, elige la rueda dentada junto a este inversor y después «Precios».
  card_step_price_button: Indicar
  card_step_self_test: Prueba la batería
  card_step_self_test_note: La carga y descarga suavemente durante un máximo de 15 minutos, para ver si obedece.
  card_step_self_test_button: Probar
  card_step_preview: Mira el plan
  card_step_preview_note: Mira qué haría el optimizador. No cambia nada.
  card_step_preview_button: Mostrar
  card_step_on: Empieza a ahorrar
  card_step_on_note: El optimizador gestionará la batería según este plan.
  card_step_on_button: Encender
  # The self-test
  card_self_test: Autoprueba
  card_test_passed: Correcto
  card_test_failed: Fallido
  card_test_not_tested: Sin probar
  card_test_running: En curso
  card_test_advice: Consejo
  card_test_ends_by: "Fin, como muy tarde: {time}."
  card_test_stop: Terminar la prueba
  card_test_again: Repetir la prueba
  # Stepping in
  card_charge_now: Cargar ya
  card_charge_now_hint: Carga durante una hora, desde la red si hace falta
  card_hold: Mantener
  card_hold_hint: Impide que la batería se descargue durante una hora
  card_charge_to: Cargar al…
  card_stop: Parar
  card_stop_hint: Termina lo iniciado por ti o por una automatización. El optimizador queda como está
  card_form_level: Cargar al
  card_form_by: Hora límite
  card_form_start: Iniciar
  card_form_note: Carga en los momentos más baratos hasta entonces.
  card_extend: +1 h
  card_extend_hint: Una hora más
  card_cancel: Cancelar
  card_cancel_item: "Cancelar: {item}"
  card_waiting: en espera
  card_goal: Objetivo
  card_goal_missed: no se alcanzará a tiempo
  card_charging_plan: Plan de carga
  card_level_by: "{level}, hora límite: {time}"
  card_to_buy: "Falta cargar: {energy} kWh por unos {cost}."
  card_to_charge: "Falta cargar: {energy} kWh."
  # Savings
  card_saved: Ahorrado
  card_would_save: Habría ahorrado
  card_worth_it: ¿Cuánto ahorraría?
  card_today: Hoy
  card_this_month: Este mes
  card_in_all: En total
  card_plan_saves: Este plan debería ahorrar unos {amount}.
  card_savings_note: El ahorro se compara con una batería que solo guarda el sol que sobra y alimenta la casa.
  card_savings_own_schedule: Por eso incluye lo que ya ahorra la programación propia del inversor.
  card_round_trip: La batería devuelve el {share} de lo que recibe.
  card_round_trip_assumed: Se supone que la batería devuelve el {share} de lo que recibe.
  card_history: Historial
  card_estimate: Estimar con mi historial
  card_estimating: Simulando tus últimas semanas. Puede tardar medio minuto.
  card_estimate_result: "En {days} días, el optimizador habría ahorrado {saving}: una factura de {with} en lugar de {without}."
  card_estimate_too_few: "Hay muy pocos días con lecturas y precios: {days}. Inténtalo de nuevo dentro de unos días."
  card_estimate_battery_export: "Ahorro adicional si se permite exportar desde la batería: {amount}."
  card_estimate_full_power: "Ahorro adicional cargando a plena potencia: {amount}."
  card_nothing: ninguno
  card_estimate_guessed_sun: Donde no había previsión solar registrada, el sol se calculó a partir de los días anteriores.
  # The chart
  card_chart: El último día de la batería y su plan. Las teclas de flecha eligen un periodo.
  card_hint: Toca o señala el gráfico para ver detalles.
  card_now: Ahora
  card_level: Nivel de batería
  card_level_after: Nivel al final
  card_to_level: hasta el {level}
  card_at_level: al {level}
  card_prices: Precio ({currency}/kWh)
  card_import_price: Compra
  card_export_price: Venta
  card_estimated: Estimado
  card_export_stopped: Sin vertido
  card_powers: Potencia (kW)
  card_pv_power: Sol
  card_load_power: Casa
  card_import_cap: Tope de pico
  card_mode_normal: Normal
  card_mode_charge: Cargar
  card_mode_discharge: Descargar
  card_mode_hold: Mantener
  card_mode_idle: Reposo
  card_mode_block_charging: Bloquear carga
  card_mode_open: Aún sin planificar
  card_mode_unknown: Medido
  card_nothing_planned: La batería sigue en funcionamiento normal durante todo el plan.
  card_later: Más adelante en el plan
  card_past: Las últimas 24 horas
  card_recorded: Lo que se pidió a la batería y lo que se midió.
  # The reasons of a charging plan
  card_plan_charge: Es uno de los momentos más baratos antes de la hora límite.
  card_plan_hold: La carga se guarda para el objetivo. Volver a comprarla no ahorraría nada.
  card_plan_normal: No hay ninguna carga planificada.
