# Spanish, model-translated from strings/en/self_test.yaml.
entity:
  button:
    self_test:
      name: Autoprueba
  sensor:
    self_test_result:
      name: Resultado de autoprueba
      state:
        not_run: Sin realizar
        running: En curso
        passed: Superada
        incomplete: Incompleta
        failed: Fallida
common:
  self_test_step_readings: Lecturas
  self_test_step_settings: Ajustes del inversor
  self_test_step_charge: Carga
  self_test_step_discharge: Descarga
  self_test_step_hold: Mantener la carga
  self_test_step_block_charging: Bloqueo de la carga
  self_test_step_stop_export: Parada del vertido
  self_test_step_expiry: Los comandos caducan
  self_test_step_restore: Ajustes restaurados
exceptions:
  # Why it does not start
  self_test_already_running:
    message: La autoprueba ya está en curso.
  self_test_battery_in_use:
    message: La autoprueba necesita la batería para ella sola, pero hay un comando o un plan de carga vigente. Espera a que termine, o elige «Normal» en «Modo de batería».
  self_test_no_connection:
    message: La autoprueba no puede empezar porque el inversor no responde.
  self_test_on_slave:
    message: Este inversor sigue a su maestro. Haz la autoprueba en el maestro.
  # Why it was cut short
  self_test_ended_by_command:
    message: Se detuvo la prueba, u otro comando tomó el control de la batería. Repítela cuando la batería esté libre.
  self_test_ended_by_restart:
    message: Un reinicio o una recarga de la integración interrumpió la prueba. Repítela.
  self_test_ended_by_link:
    message: El inversor dejó de responder durante la prueba. Repítela cuando la conexión sea estable.
  self_test_ended_by_power_cut:
    message: Un corte de luz terminó la prueba. Repítela cuando vuelva la red.
  self_test_ended_by_controller:
    message: Otro controlador tomó el control de la batería durante la prueba. Desactívalo y repite la prueba.
  self_test_ended_by_error:
    message: Un error inesperado terminó la prueba. Los detalles están en el registro.
  self_test_not_reached:
    message: La prueba no ha llegado a este paso.
  self_test_no_time:
    message: No quedó tiempo para este paso. Repite la prueba; los demás resultados se conservan.
  # Readings
  self_test_readings_agree:
    message: Se conoce el nivel de la batería, las potencias cuadran y el contador de red varía con la batería.
  self_test_level_unknown:
    message: El inversor no da el nivel de la batería. Comprueba la conexión entre la batería y el inversor.
  self_test_no_powers:
    message: El inversor no da la potencia de red o la de batería, así que no se puede medir nada. Comprueba que su contador esté conectado.
  self_test_grid_sign:
    message: La potencia de red tiene el signo al revés. Cambia «Invertir la potencia de red» en las opciones del inversor y repite la prueba.
  self_test_battery_sign:
    message: La potencia de batería tiene el signo al revés. Cambia «Invertir la potencia de batería» en las opciones del inversor y repite la prueba.
  self_test_both_signs:
    message: La potencia de red y la de batería tienen el signo al revés. Cambia «Invertir la potencia de red» e «Invertir la potencia de batería» en las opciones del inversor y repite la prueba.
  self_test_meter_reversed:
    message: La potencia de red tiene el signo al revés. Pregunta a tu instalador si la pinza del contador está puesta al revés, o si el inversor está ajustado para invertirla.
  self_test_sum:
    message: El sol, la batería y la red aportan {watts} W más de lo que el inversor indica para la casa. Pide a tu instalador que revise la ubicación y los ajustes del contador.
  self_test_scale:
    message: La potencia de red varía {factor} veces lo que varía la de batería. Pide a tu instalador que revise la relación del contador, y si hay más inversores que siguen a este.
  self_test_other_source:
    message: La casa consume {watts} W más de lo que aportan este inversor y la red, así que puede haber otro inversor u otra batería en marcha. Inténtalo de nuevo de noche, o con ese equipo apagado.
  self_test_other_battery:
    message: El contador de red varió menos que la batería. Puede que esté reaccionando otra batería o un derivador de excedentes. Apaga ese equipo e inténtalo de nuevo.
  self_test_restless:
    message: El consumo de la casa cambió demasiado para comparar el contador con la batería. Inténtalo de nuevo en un momento tranquilo.
  self_test_battery_did_not_move:
    message: Ningún comando cambió la potencia de la batería lo suficiente para comprobar con ella el contador. Inténtalo de nuevo cuando la batería no esté llena ni vacía.
  self_test_needs_readings:
    message: Esto no se puede evaluar hasta que las lecturas sean correctas. Consulta ese paso.
  # Settings
  self_test_settings_clear:
    message: El inversor está en autoconsumo, sin franjas horarias propias ni comandos externos.
  self_test_settings_command:
    message: Otro controlador, como la aplicación del fabricante o tu comercializadora, está dando órdenes a la batería. Puede imponerse a un plan. Desactívalo si quieres que decida el optimizador.
  self_test_settings_mode:
    message: El inversor está en el modo «{mode}», pero los planes cuentan con el autoconsumo. Cámbialo si quieres que decida el optimizador.
  self_test_settings_slots:
    message: El inversor tiene su propia programación, con las franjas horarias {slots}. Los planes no cuentan con ellas. Desactívalas si quieres que decida el optimizador.
  self_test_settings_mode_and_slots:
    message: El inversor está en el modo «{mode}», con las franjas horarias {slots}. Los planes cuentan con autoconsumo sin programación. Cambia ambas cosas si quieres que decida el optimizador.
  self_test_other_controller:
    message: Otro controlador está dando órdenes a la batería, y la prueba no toca su comando. Inténtalo de nuevo cuando haya terminado.
  # The modes
  self_test_followed:
    message: La batería pasó a {power} W en {delay} s, y después volvió a como estaba.
  self_test_stopped:
    message: La batería se detuvo en {delay} s, y después volvió a funcionar.
  self_test_ignored:
    message: El inversor aceptó el comando, pero la batería no lo siguió. El optimizador y los planes no usarán este modo.
  self_test_wrong_way:
    message: La batería funcionó en sentido contrario, a {power} W. El optimizador y los planes no usarán este modo.
  self_test_too_much:
    message: La batería funcionó a {power} W cuando se le pidieron {asked} W. El optimizador y los planes no usarán este modo.
  self_test_refused:
    message: El inversor no aceptó el comando. El optimizador y los planes no usarán este modo.
  self_test_did_not_end:
    message: La batería siguió el comando, pero después no volvió a como estaba. Revisa el inversor. El optimizador y los planes no usarán este modo.
  self_test_battery_full:
    message: La batería está llena; inténtalo esta noche.
  self_test_battery_empty:
    message: La batería está vacía; inténtalo cuando el sol la haya cargado.
  self_test_battery_resting:
    message: La batería no estaba alimentando la casa, así que mantenerla no demostraría nada. Inténtalo esta noche.
  self_test_no_spare_sun:
    message: No sobraba sol que cargara la batería, así que no había nada que bloquear. Inténtalo una mañana soleada.
  self_test_sun_is_charging:
    message: El sol ya cargaba la batería más deprisa de lo que pide la prueba. Inténtalo esta noche.
  self_test_house_takes_too_little:
    message: La casa consume demasiado poco para descargar sin verter a la red. Inténtalo esta noche, con un electrodoméstico potente encendido.
  self_test_might_export:
    message: El inversor cargó con mucha más potencia de la pedida, así que una descarga podría verter a la red. Se ha omitido.
  self_test_import_limit:
    message: Con el comando, la casa superaría su límite de importación. Inténtalo cuando la casa consuma menos.
  self_test_flash_budget:
    message: Se han agotado las escrituras de hoy en la memoria del inversor. Inténtalo mañana.
  self_test_not_sent:
    message: El comando no llegó al inversor. Inténtalo de nuevo cuando la conexión sea estable.
  self_test_held_back:
    message: La batería está casi llena o casi vacía, demasiado fría, o frenada por un límite del inversor. Inténtalo más tarde.
  self_test_own_program:
    message: Puede que la programación o el modo propios del inversor estuvieran usando la batería. Inténtalo fuera de sus franjas horarias.
  self_test_unclear:
    message: El sol o el consumo de la casa cambiaron demasiado para saberlo. Inténtalo de nuevo en un momento tranquilo.
  self_test_still_commanded:
    message: La batería no había vuelto a como estaba tras un paso anterior. Revisa el inversor e inténtalo de nuevo.
  # Stopping export
  self_test_export_stopped:
    message: El vertido se detuvo en {delay} s, y después se reanudó.
  self_test_still_exports:
    message: El inversor aceptó el comando, pero siguió vertiendo {power} W. El optimizador no detendrá el vertido.
  self_test_no_export:
    message: No se estaba vertiendo nada, así que no había nada que detener. Inténtalo con sol, cuando la batería esté llena.
  # Expiry
  self_test_lapsed:
    message: Un comando que dejó de renovarse terminó por sí solo a los {delay} s. Si Home Assistant falla, el inversor vuelve a su propio programa.
  self_test_did_not_lapse:
    message: Un comando seguía en marcha {delay} s después de su última renovación. Si Home Assistant falla, un comando puede seguir activo. El optimizador y los planes lo tienen en cuenta.
  self_test_needs_command:
    message: Para esto, la batería debe seguir durante seis minutos un comando de cargar, mantener o descargar. Inténtalo esta noche, con la batería entre el 20 y el 80 %.
  # Restore
  self_test_restored:
    message: Todos los ajustes están como antes, y el inversor sigue su propio programa.
  self_test_not_restored:
    message: "Estos ajustes no están como antes de la prueba: {settings}. Restablécelos, salvo que los hayas cambiado tú."
  self_test_not_undone:
    message: El inversor no ha vuelto a su propio programa. Revísalo y consulta «Reparaciones».
  self_test_settings_changed:
    message: Se cambió un ajuste desde Home Assistant durante la prueba, así que no había con qué comparar. Repítela.
  self_test_nothing_to_restore:
    message: No se dio ningún comando, así que no había nada que restaurar. Consulta los demás pasos.
  # What the optimizer and plans say
  optimizer_self_test:
    message: La autoprueba controla la batería
  optimizer_own_schedule:
    message: Está en marcha la programación propia del inversor. El ahorro se compara con el autoconsumo simple, así que incluye lo que ya ahorra esa programación
  optimizer_not_following:
    message: El inversor aceptó el comando, pero la batería no lo sigue
  optimizer_fault_not_following:
    message: La batería no obedeció. Pulsa «Autoprueba» para saber qué comandos funcionan.
  optimizer_fault_excess_power:
    message: La batería tomó mucha más potencia de la pedida y superó el límite de importación. Pulsa «Autoprueba» para saber qué comandos funcionan.
  optimizer_failed_charge:
    message: No se usa la carga porque no superó la autoprueba.
  optimizer_failed_discharge:
    message: No se usa la descarga porque no superó la autoprueba.
  optimizer_failed_hold:
    message: No se usa el modo «Mantener» porque no superó la autoprueba.
  optimizer_failed_block_charging:
    message: No se usa el bloqueo de la carga porque no superó la autoprueba.
  optimizer_failed_stop_export:
    message: No se usa la parada del vertido porque no superó la autoprueba.
  optimizer_failed_expiry:
    message: Los comandos no caducaron en la autoprueba, así que se tratan como permanentes y la batería no se descarga a la red.
  plan_charge_failed_self_test:
    message: La carga no superó la autoprueba en este inversor, así que los planes no la usan. Consulta «Resultado de autoprueba». Para volver a planificar, repite la autoprueba hasta que la carga la supere.
  plan_excess_power:
    message: La batería tomó mucha más potencia de la pedida y superó el límite de importación.
