# Spanish, model-translated from strings/en/prices.yaml.
exceptions:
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
    message: '{source} no tiene lista de precios. Sus atributos son: {found}. Elige un sensor de Nord Pool o Tibber, o una entidad con una lista cuyos elementos tengan un inicio y un precio.'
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
    message: 'El elemento {number} de {source} es «{found}». Debe tener un precio, y puede tener inicio, fin y días de la semana (price, start, end, weekdays). Como línea de texto: mon-fri 00:30-05:30 0.09'
  bad_tariff_time:
    message: En el elemento {number} de {source}, {key} es «{found}». En una tarifa diaria debe ser una hora como "05:30". En YAML, ponla entre comillas.
  bad_tariff_weekdays:
    message: En el elemento {number} de {source}, los días de la semana son «{found}». Usa mon, tue, wed, thu, fri, sat y sun, o un intervalo como mon-fri.
  tariff_has_gap:
    message: '{source} no tiene precio para {time}. Añade esa hora, o un precio sin horas, que se aplica cuando no se aplica ningún otro.'
  tariff_out_of_period:
    message: La tarifa no tiene ningún precio entre ahora y {ready_by}.
  two_price_sources:
    message: 'Indica solo uno de estos: {fields}.'
