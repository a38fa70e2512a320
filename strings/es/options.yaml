# Spanish, model-translated from strings/en/options.yaml.
options:
  step:
    init:
      title: ¿Qué quieres configurar?
      menu_options:
        prices: Precios
        optimizer: Qué puede hacer el optimizador
        battery: Batería
        house: Límite de importación y coche
        access: Qué puede cambiar Home Assistant
        readings: Corregir una lectura
        connection: Conexión
    prices:
      title: Precios
      description: El optimizador solo necesita saber lo que pagas. Hasta que lo indiques, usa los precios del panel de energía.
      menu_options:
        import_prices: Lo que pagas por la luz
        export_prices: Lo que cobras por los excedentes
        import_fee_tariff: Peaje de red por horas
        peak: Tarifa por pico de potencia
      menu_option_descriptions:
        import_prices: Empieza aquí.
        export_prices: Déjalo si no te pagan los excedentes.
        import_fee_tariff: Solo si ese peaje se suma a tu precio.
        peak: Solo si tu factura cobra por la potencia más alta del mes.
    import_prices:
      title: ¿Cuánto pagas por la luz?
      description: &replaces Una nueva elección sustituye a la actual.
      menu_options:
        import_price: &fixed Un precio fijo
        import_tariff: &by_time Precios según la hora
        import_price_entity: &from_entity Precios de una entidad
      menu_option_descriptions:
        import_price: &fixed_help El mismo a todas horas.
        import_tariff: Como una tarifa nocturna, u horas punta y valle.
        import_price_entity: &from_entity_help Precios variables, de una integración como Nord Pool, Tibber u Octopus.
    export_prices:
      title: ¿Cuánto cobras por los excedentes?
      description: *replaces
      menu_options:
        export_price: *fixed
        export_tariff: *by_time
        export_price_entity: *from_entity
      menu_option_descriptions:
        export_price: *fixed_help
        export_tariff: Como un precio más alto al anochecer.
        export_price_entity: *from_entity_help
    import_price:
      title: Lo que pagas por la luz
      data: &import_fields
        import_price: Precio de importación
        import_tariff: Tarifa de importación
        import_price_entity: Entidad de precios de importación
        import_tax_factor: Factor de impuestos
        import_fee: Recargo
        holiday_calendar: &holiday_calendar Calendario de festivos
      data_description: &import_help
        import_price: Con impuestos, y no en céntimos. Para 32 céntimos, escribe 0,32.
        import_tariff: Un precio por kWh en cada línea, como «23:30-05:30 0.09» o «lun-vie 16:00-19:00 0.45». Una línea con solo un precio, como «0.32», cubre las demás horas.
        import_price_entity: &entity_help El sensor de tu integración de precios que muestra el precio actual.
        import_tax_factor: &tax_help Si los precios no incluyen impuestos. Para un impuesto del 21 %, introduce 1,21.
        import_fee: &fee_help Se suma a cada kWh después de los impuestos. Escribe una deducción con signo menos.
        holiday_calendar: &holiday_help Opcional. Un día con un evento cuenta como domingo, salvo que una línea indique «festivo».
    import_tariff:
      title: Lo que pagas por la luz
      data: *import_fields
      data_description: *import_help
    import_price_entity:
      title: Lo que pagas por la luz
      data: *import_fields
      data_description: *import_help
      sections:
        advanced:
          name: &format Cómo leer la entidad
          description: &format_help Solo si un error lo pide.
          data:
            import_price_attribute: &attribute Atributo de precios
            import_price_key: &key Clave del precio
            import_price_unit: &unit Unidad del precio
          data_description:
            import_price_attribute: &attribute_help El atributo que contiene los precios, o varios separados por comas.
            import_price_key: &key_help La clave que contiene el precio en cada elemento.
            import_price_unit: &unit_help La unidad de los precios de la lista, como ct/kWh o EUR/MWh.
    import_fee_tariff:
      title: Peaje de red por horas
      data:
        import_fee_tariff: Peaje de red
        holiday_calendar: *holiday_calendar
      data_description:
        import_fee_tariff: Se suma a lo que pagas, después de los impuestos. Un peaje por kWh en cada línea, como «17:00-21:00 0.12». Las horas sin línea no tienen peaje.
        holiday_calendar: *holiday_help
    export_price:
      title: Lo que cobras por los excedentes
      data: &export_fields
        export_price: Precio de exportación
        export_tariff: Tarifa de exportación
        export_price_entity: Entidad de precios de exportación
        export_tax_factor: Factor de impuestos
        export_fee: Recargo
        export_spot_entity: No se cobra mientras este precio sea negativo
        holiday_calendar: *holiday_calendar
      data_description: &export_help
        export_price: No en céntimos. Para 8 céntimos, escribe 0,08.
        export_tariff: Un precio por kWh en cada línea, como «16:00-19:00 0.25». Una línea con solo un precio, como «0.08», cubre las demás horas.
        export_price_entity: *entity_help
        export_tax_factor: *tax_help
        export_fee: *fee_help
        export_spot_entity: Opcional. Si tu contrato no paga nada cuando el precio de mercado es negativo, como los más recientes en Alemania, elige el sensor de ese precio.
        holiday_calendar: *holiday_help
    export_tariff:
      title: Lo que cobras por los excedentes
      data: *export_fields
      data_description: *export_help
    export_price_entity:
      title: Lo que cobras por los excedentes
      data: *export_fields
      data_description: *export_help
      sections:
        advanced:
          name: *format
          description: *format_help
          data:
            export_price_attribute: *attribute
            export_price_key: *key
            export_price_unit: *unit
          data_description:
            export_price_attribute: *attribute_help
            export_price_key: *key_help
            export_price_unit: *unit_help
    preview:
      title: &preview_title ¿Es correcto?
      description: |-
        Con impuestos y recargos, un kWh vale ahora **{now} {currency}**.

        En las próximas 24 horas, el precio más bajo es **{lowest}** y el más alto, **{highest}**. Estos precios se conocen para todos los días futuros.
      data: &confirm
        prices_are_right: Sí, guardar
      data_description: &confirm_help
        prices_are_right: Para volver atrás, desactívalo y envía.
    preview_entity:
      title: *preview_title
      description: |-
        Con impuestos y recargos, un kWh vale ahora **{now} {currency}**.

        En las próximas 24 horas, el precio más bajo conocido es **{lowest}** y el más alto, **{highest}**. Se conocen los precios hasta **{until}**.
      data: *confirm
      data_description: *confirm_help
    preview_unknown:
      title: Ahora no se pueden comprobar los precios
      description: |-
        {cause}

        Puedes guardar de todos modos. Los precios se usarán en cuanto se puedan leer.
      data: *confirm
      data_description: *confirm_help
    preview_none:
      title: ¿Guardar sin precio?
      description: Sin un precio para lo que pagas, el optimizador no puede planificar. Sin uno para los excedentes, se considera que no se cobran.
      data: *confirm
      data_description: *confirm_help
    peak:
      title: Tarifa por pico de potencia
      description: Así el optimizador solo marca un nuevo pico mensual cuando compensa.
      data:
        peak_price: Precio del pico
        peak_floor: Pico mínimo facturado
        peak_minutes: Intervalo del pico
      data_description:
        peak_price: Por cada kW de la mayor importación del mes, al mes. Déjalo vacío si no pagas por el pico de potencia.
        peak_floor: Un pico que pagas de todos modos, como 2,5 kW en Flandes.
        peak_minutes: Tu contador toma la potencia media de este intervalo.
    optimizer:
      title: Qué puede hacer el optimizador
      data:
        allow_battery_export: Permitir exportar desde la batería
        allow_buying_to_sell: Permitir comprar para vender
        stop_export_at_negative_prices: Detener el vertido con precios negativos
        wear_cost: Coste de desgaste
      data_description:
        allow_battery_export: Vende energía de la batería cuando compensa, en los modelos cuyos comandos caducan. Comprueba que tu contrato lo permite.
        allow_buying_to_sell: Solo cuenta si se exporta desde la batería. Desactívalo para reservar a la casa la energía de la red.
        stop_export_at_negative_prices: Mientras verter te cueste dinero, el sol que sobra no se aprovecha. Algunos modelos de Alpha-ESS apagan para ello sus paneles.
        wear_cost: Lo que cuesta en desgaste cada kWh de la batería, no en céntimos. Un coste mayor supone menos ciclos.
    battery:
      title: Batería
      data:
        battery_capacity: Capacidad de la batería
        rated_power: &rated_power Potencia nominal
        round_trip_efficiency: Eficiencia de carga y descarga
        full_charge_days: Días entre cargas completas
      data_description:
        battery_capacity: Figura en la etiqueta o la aplicación de la batería. El optimizador y los planes de carga la necesitan.
        rated_power: Figura en la etiqueta del inversor. Los comandos de batería se limitan a esta potencia.
        round_trip_efficiency: La parte de una carga que recuperas. Si lo dejas vacío, se aprende.
        full_charge_days: Opcional. El optimizador llena la batería al menos con esta frecuencia, en el momento más barato, para que sus celdas se equilibren.
    house:
      title: Límite de importación y coche
      data:
        max_import_power: Potencia máxima de importación
        limit_all_commands: Aplicar el límite a todos los comandos
        excluded_energy_entity: Energía que se excluye del consumo
      data_description:
        max_import_power: Opcional. La carga se reduce o se detiene para que la potencia de red medida quede por debajo. No es por fase, y no sustituye a ningún fusible.
        limit_all_commands: También a tus propios comandos, automatizaciones y planes de carga. Si no, solo lo respeta el optimizador.
        excluded_energy_entity: Opcional. Un sensor de energía, como el de un cargador de coche. La batería no se planifica para lo que este cuenta.
    access:
      title: Qué puede cambiar Home Assistant
      data:
        access: Acceso
        allow_unconfirmed_control: Permitir control de batería no confirmado
      data_description:
        access: Lo que Home Assistant puede cambiar en el inversor.
        allow_unconfirmed_control: Los comandos de batería de este modelo siguen el documento del fabricante, y ningún propietario los ha confirmado. Vigila el inversor la primera vez que pruebes uno.
    readings:
      title: Corregir una lectura
      description: Cambia esto solo si un valor difiere del de la pantalla o la aplicación del inversor.
      data:
        rated_power: *rated_power
        invert_grid_power: Invertir la potencia de red
        invert_battery_power: Invertir la potencia de batería
      data_description:
        rated_power: Figura en la etiqueta del inversor. Este modelo no la comunica.
        invert_grid_power: Actívalo si la potencia de red es negativa mientras consumes de la red.
        invert_battery_power: Actívalo si la potencia de batería es positiva mientras la batería se carga.
    connection:
      title: Conexión
      description: Para cambiar la dirección, elige «Reconfigurar» en el menú de la entrada.
      data:
        scan_interval: Intervalo de actualización
        timeout: Tiempo de espera de respuesta
        request_gap: Pausa entre solicitudes
      data_description:
        scan_interval: Cada cuánto se leen las potencias y el nivel de batería. Los demás valores se leen con menos frecuencia.
        timeout: Cuánto se espera una respuesta. Auméntalo si el registrador Wi-Fi es lento.
        request_gap: Se propone el valor de la marca. Auméntalo si la conexión es inestable.
  error:
    bad_prices: No se pueden usar los precios. {cause}
    looks_like_cents: "{price} {currency} por un kWh parece un precio en céntimos. Si es así, escribe {meant}. Si es correcto, envíalo de nuevo."
    entity_looks_like_cents: Estos precios llegan a {price} {currency} por un kWh, así que parecen céntimos. Si es así, introduce abajo ct/kWh como «Unidad del precio». Si es correcto, envíalo de nuevo.
    unusual_wear_cost: "{price} {currency} por kWh está muy lejos del coste de desgaste de una batería, que ronda {usual}. Corrígelo, o envíalo de nuevo si es correcto."
    number_range: Introduce un número entre {minimum} y {maximum}.
    whole_number_range: Introduce un número entero entre {minimum} y {maximum}.
selector:
  peak_minutes:
    options:
      "15": 15 minutos
      "30": 30 minutos
      "60": 60 minutos
