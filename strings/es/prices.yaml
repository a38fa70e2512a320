# Spanish, model-translated from strings/en/prices.yaml.
services:
  set_price:
    name: Establecer un precio puntual
    description: Sustituye tu precio habitual durante un tiempo, como una hora gratis o una sesión de ahorro, para que el plan se prepare. Sin ninguno de los dos precios, borra los de ese periodo. Puede haber hasta 100 precios de importación y 100 de exportación.
    fields:
      device_id:
        name: Inversor
        description: El inversor sobre el que se actúa.
      start:
        name: Inicio
        description: Si se omite, ahora. En YAML también puede ser una hora del día.
      end:
        name: Fin
        description: Cuándo vuelve a aplicarse tu precio habitual.
      import_price:
        name: Precio de importación
        description: Lo que cuesta al final un kWh de la red, con impuestos y recargos. En la unidad principal de la moneda y no en céntimos.
      export_price:
        name: Precio de exportación
        description: Lo que cobras al final por un kWh vertido a la red. En la unidad principal de la moneda y no en céntimos.
exceptions:
  bad_date_or_time:
    message: El valor de {field} debe ser una fecha con hora como "2027-01-13 14:00", o una hora como "14:00" entre comillas, no «{value}».
  bad_price_period:
    message: El fin debe ser posterior al inicio y estar en el futuro, y «{end}» no lo cumple.
  price_period_too_far:
    message: Un precio puntual debe terminar dentro de los próximos {days} días.
  too_many_one_off_prices:
    message: Puede haber como máximo {maximum} precios puntuales de importación, y otros tantos de exportación. Borra alguno ejecutando esta acción sin precio.
  price_not_believed:
    message: "{source} indica «{value}», un valor demasiado alejado de sus precios habituales para ser creíble."
  price_problem_unavailable:
    message: "{source} no está disponible o no se puede leer."
  price_problem_no_future_prices:
    message: "{source} no tiene precios futuros, así que se estiman a partir de los últimos días."
  price_problem_several_grid_prices:
    message: El panel de energía tiene varios precios de red y no indica cuándo se aplica cada uno. Introduce tu tarifa con sus horarios.
  prices_known_until:
    message: Se conocen los precios hasta {time}.
  holiday_calendar_missing:
    message: El calendario de festivos «{source}» no existe o no está disponible.
  tariff_needs_holidays:
    message: "{source} tiene un precio para los festivos. Elige un calendario de festivos en las opciones de precios para saber cuáles son."
  tariff_name_unclear:
    message: "En el elemento {number} de {source}, «{found}» tiene más de un significado: {meanings}. Escribe completo el nombre al que te refieres."
  price_entity_missing:
    message: La entidad de precios «{source}» no existe o no está disponible.
  prices_empty:
    message: La lista de precios de {source} está vacía. Necesita elementos con un inicio y un precio.
  prices_not_a_list:
    message: El valor de prices debe ser una lista de elementos con start, end y price, no «{found}».
  prices_out_of_period:
    message: Los precios van de {first} a {last}, y ninguno está entre ahora y {ready_by}.
  too_many_prices:
    message: Hay {count} precios, y se admiten como máximo {maximum}.
  bad_price_item:
    message: "El elemento {number} de {source} es «{found}». Debe tener una de estas claves: {keys}."
  bad_price_time:
    message: En el elemento {number} de {source}, {key} es «{found}». Debe ser una fecha con hora, como 2027-01-13T02:00:00+01:00.
  bad_price_number:
    message: En el elemento {number} de {source}, {key} es «{found}». Debe ser un número, como 0.25.
  price_ends_early:
    message: El elemento {number} de {source} es «{found}». Su fin debe ser posterior a su inicio.
  price_end_unknown:
    message: El precio de {time} en {source} no tiene fin, y los demás elementos no permiten saber cuánto dura. Indica un fin en cada elemento.
  prices_disagree:
    message: "{source} tiene dos precios para {time}: {first} y {second} por kWh. Cada momento solo puede tener un precio."
  price_action_failed:
    message: "La acción {action} no ha devuelto precios: {cause}"
  price_place_unknown:
    message: "No está claro qué precios corresponden a {source}. La respuesta contiene: {found}. Elige el sensor de precios de tu zona o tu vivienda."
  no_prices_found:
    message: "{source} no tiene lista de precios. Sus atributos son: {found}. Elige el sensor de precios de la integración de tu tarifa, o una entidad con una lista cuyos elementos tengan un inicio y un precio."
  no_present_price:
    message: '{source} no tiene lista de precios, y su estado no es un número.'
  number_unclear:
    message: El valor de {field} es «{value}», que se puede leer de dos formas. Escribe {whole} o {decimal}.
  price_attribute_unclear:
    message: Los atributos «{first}» y «{second}» de {source} tienen precios distintos para {time}. Indica el correcto como atributo de precios (price_attribute).
  price_attribute_missing:
    message: '{source} no tiene ninguna lista en «{attribute}». Sus atributos son: {found}.'
  price_key_unclear:
    message: 'Los elementos de {source} tienen varios números: {keys}. Indica el que es el precio como clave del precio (price_key).'
  price_unit_unknown:
    message: La unidad de «{key}» en {source} no se puede deducir de su unidad de medida, «{unit}». Indica la unidad del precio (price_unit), como EUR/kWh, ct/kWh o EUR/MWh.
  price_unit_unclear:
    message: El estado de {source} da un precio actual de {state} por kWh, pero su lista da {listed}. Indica la unidad de la lista como unidad del precio (price_unit), como EUR/kWh, ct/kWh o EUR/MWh.
  bad_price_unit:
    message: «{unit}» no es una unidad de precio. Debe ser una moneda o sus céntimos, por kWh o MWh, como EUR/kWh, ct/kWh o EUR/MWh.
  price_comma_unquoted:
    message: El elemento {number} de {source} es «{found}». Una coma decimal ha partido su precio en dos. Escribe 0.25, o "0,25" entre comillas.
  bad_tariff_item:
    message: "El elemento {number} de {source} es «{found}». Debe tener un precio, y puede tener inicio, fin y días de la semana (price, start, end, weekdays). Como línea de texto: lun-vie 00:30-05:30 0.09"
  bad_tariff_time:
    message: En el elemento {number} de {source}, {key} es «{found}». En una tarifa diaria debe ser una hora como "05:30". En YAML, ponla entre comillas.
  bad_tariff_weekdays:
    message: En el elemento {number} de {source}, «{found}» no es un día ni un mes. Usa nombres como lun, sáb o festivo, o un intervalo como lun-vie o nov-mar.
  tariff_has_gap:
    message: '{source} no tiene precio para {time}. Añade esa hora, o un precio sin horas, que se aplica cuando no se aplica ningún otro.'
  tariff_out_of_period:
    message: La tarifa no tiene ningún precio entre ahora y {ready_by}.
  two_price_sources:
    message: 'Indica solo uno de estos: {fields}.'
