# Spanish, model-translated from strings/en/setup.yaml.
options:
  step:
    import_price:
      data:
        import_tax_factor: Factor de impuestos
        import_fee: Recargo
    import_tariff:
      data:
        import_tax_factor: Factor de impuestos
        import_fee: Recargo
    import_price_entity:
      data:
        import_tax_factor: Factor de impuestos
        import_fee: Recargo
    export_price:
      data:
        export_tax_factor: Factor de impuestos
        export_fee: Recargo
    export_tariff:
      data:
        export_tax_factor: Factor de impuestos
        export_fee: Recargo
    export_price_entity:
      data:
        export_tax_factor: Factor de impuestos
        export_fee: Recargo
    optimizer:
      data:
        allow_battery_export: Permitir exportar desde la batería
        allow_buying_to_sell: Permitir comprar para vender
        wear_cost: Coste de desgaste
      data_description:
        allow_buying_to_sell: Solo cuenta si se exporta desde la batería. Desactívalo para reservar a la casa la energía de la red.
    battery:
      data:
        battery_capacity: Capacidad de la batería
        rated_power: Potencia nominal
    house:
      data:
        max_import_power: Potencia máxima de importación
        excluded_energy_entity: Energía que se excluye del consumo
    access:
      data:
        access: Acceso
        allow_unconfirmed_control: Permitir control de batería no confirmado
      data_description:
        access: Lo que Home Assistant puede cambiar en el inversor.
        allow_unconfirmed_control: Los comandos de batería de este modelo siguen el documento del fabricante, y ningún propietario los ha confirmado. Vigila el inversor la primera vez que pruebes uno.
    readings:
      data:
        rated_power: Potencia nominal
        invert_grid_power: Invertir la potencia de red
        invert_battery_power: Invertir la potencia de batería
      data_description:
        invert_grid_power: Actívalo si la potencia de red es negativa mientras consumes de la red.
        invert_battery_power: Actívalo si la potencia de batería es positiva mientras la batería se carga.
    connection:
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
