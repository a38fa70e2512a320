# Spanish, model-translated from strings/en/charge_plan.yaml.
services:
  charge_cheapest:
    name: Cargar en las horas más baratas
    description: Lleva la batería a un nivel antes de una hora límite, cargando desde la red cuando menos cuesta. Sustituye a cualquier plan o comando de batería en curso.
    fields:
      device_id:
        name: Inversor
        description: El inversor sobre el que se actúa.
      target_soc:
        name: Nivel objetivo
        description: El nivel que debe tener la batería a la hora límite.
      ready_by:
        name: Hora límite
        description: Cuándo debe estar lista la batería. Una hora del día se refiere a la próxima vez que llegue. En YAML también puede ser una fecha con hora.
      price_entity:
        name: Entidad de precios
        description: La entidad de tu integración de precios de la electricidad. Sin ella ni una lista de precios, se usa el precio de importación de las opciones de la integración, con impuestos y recargos.
      prices:
        name: Lista de precios
        description: Elementos con inicio (start), fin (end) y precio por kWh (price). Las horas sin fecha forman una tarifa diaria, cuyos elementos también pueden tener días de la semana (weekdays) y meses (months). Omítela si indicas una entidad de precios.
      power:
        name: Potencia
        description: Si se omite, se usa el valor de la entidad «Carga predet.». Si el inversor elige la potencia por sí mismo, solo es la primera estimación.
      max_price:
        name: Precio máximo
        description: No se usa ninguna franja por encima de este precio, aunque no se alcance el objetivo. Por kWh, en la unidad principal de la moneda y no en céntimos.
      hold:
        name: Mantener entre franjas
        description: Impide que la batería alimente la casa, salvo que salga más barato recomprar esa energía antes de la hora límite.
      preview:
        name: Vista previa
        description: Devuelve el plan y no cambia nada.
      price_attribute:
        name: Atributo de precios
        description: Solo si un error lo pide. El atributo que contiene los precios, o varios separados por comas.
      price_key:
        name: Clave del precio
        description: Solo si un error lo pide. La clave que contiene el precio en cada elemento.
      price_unit:
        name: Unidad del precio
        description: Solo si un error lo pide. La unidad de los precios de la lista, como ct/kWh o EUR/MWh.
    sections:
      price_format:
        name: Cómo leer los precios
entity:
  button:
    cancel_charge_plan:
      name: Cancelar plan de carga
  calendar:
    charge_plan:
      name: Plan de carga
  sensor:
    next_charge_start:
      name: Próximo inicio de carga
      state_attributes:
        target_soc:
          name: Nivel objetivo
        ready_by:
          name: Hora límite
        slots:
          name: Franjas
        energy_kwh:
          name: Energía que comprar
        cost:
          name: Coste
        reaches_target:
          name: Alcanza el objetivo
        prices_complete:
          name: Hay precios hasta la hora límite
        price_source:
          name: Origen de los precios
          state:
            own: Los propios del plan
            site: Tu precio de importación
            none: Sin precio
        expected_energy_kwh:
          name: Energía prevista
        expected_cost:
          name: Coste previsto
        last_planned:
          name: Última planificación
exceptions:
  capacity_unknown:
    message: El {model} no comunica la capacidad de su batería. Indica «Capacidad de la batería» (battery_capacity) en las opciones de la integración.
  soc_unknown:
    message: Se desconoce el nivel de la batería, así que no se puede hacer un plan.
  bad_ready_by:
    message: «Hora límite» (ready_by) debe ser una hora como "07:00", entre comillas, o una fecha con hora como "2027-01-13 07:00", no «{value}».
  ready_by_passed:
    message: «Hora límite» (ready_by) debe estar en el futuro, y {value} ya ha pasado.
  ready_by_too_far:
    message: «Hora límite» (ready_by) debe estar dentro de los próximos {days} días, y {value} es posterior.
  one_price_source:
    message: Indica una entidad de precios o una lista de precios, pero no ambas.
  plan_wrong_way:
    message: La batería ha respondido al comando en sentido contrario.
  plan_command_lost:
    message: El inversor ha dejado de aceptar el comando.
  plan_missed_link:
    message: El inversor no respondió.
  plan_missed_flash_budget:
    message: Se agotaron las escrituras del día en la memoria flash del inversor.
  plan_missed_import_limit:
    message: La casa dejó muy poco margen bajo el límite de importación.
  plan_missed_grid:
    message: Hubo un corte de luz.
  plan_missed_soc_unknown:
    message: Se desconocía el nivel de la batería.
  plan_missed_not_running:
    message: Home Assistant no estaba en marcha.
  plan_missed_other_request:
    message: Otra solicitud tenía la batería.
  plan_missed_not_following:
    message: La batería no siguió la orden de carga.
  plan_missed_max_soc:
    message: El inversor está configurado para dejar de cargar por debajo del objetivo.
  plan_missed_max_price:
    message: Hubo muy pocos precios iguales o inferiores al precio máximo (max_price).
  plan_missed_no_prices:
    message: Faltaron precios para el tiempo anterior a la hora límite.
  plan_missed_too_slow:
    message: No hubo tiempo suficiente con esta potencia. Aumenta la potencia o planifica antes.
issues:
  charge_plan_given_up:
    title: Se ha abandonado el plan de carga de {name}
    description: |-
      No se ha conseguido que {name} cargue, así que sigue su propio programa y puede que no alcance el objetivo.

      {cause}

      Prueba la acción «Forzar carga» y observa la batería. Este mensaje desaparece cuando inicias un plan nuevo.
  charge_plan_missed:
    title: El plan de carga de {name} no alcanzó su objetivo
    description: |-
      La batería debía tener un {target_soc} % el {ready_by}, y tenía un {soc} %.

      {cause}

      Este mensaje desaparece cuando un plan posterior alcanza su objetivo.
  charge_plan_damaged:
    title: Se ha perdido el plan de carga de {name}
    description: |-
      No se pudo leer el plan de carga guardado, así que no hay ningún plan en marcha. El archivo dañado se conserva en la carpeta .storage.

      Este mensaje desaparece cuando inicias un plan nuevo.
