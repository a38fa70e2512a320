# Spanish, model-translated from strings/en/setup.yaml.
config:
  step:
    user:
      title: Añadir un inversor
      description: Al añadir un inversor solo se leen sus datos. No se cambia ningún ajuste.
      data:
        vendor: Marca
      data_description:
        vendor: El nombre que figura en el inversor. El modelo se detecta.
    connection:
      title: Conectar con el {make}
      data:
        connection: Conexión
      data_description:
        connection: Elige «Automática», salvo que el inversor esté en un puerto serie de este equipo.
    network:
      title: Dirección del {make}
      data:
        host: Host
        port: Puerto
        unit_id: &unit_id ID de unidad
        serial_number: &serial_number Número de serie
      data_description:
        host: La dirección IP o el nombre del inversor, de su registrador de datos o de la pasarela.
        port: Normalmente 502. Algunos registradores y pasarelas usan 8899.
        unit_id: &unit_id_help La dirección Modbus del inversor, tal como está ajustada en su menú.
        serial_number: &serial_number_help Si no conoces el ID de unidad, introduce el número de serie de la etiqueta y se usará la dirección de fábrica.
    serial:
      title: Puerto serie del {make}
      data:
        device: Puerto serie
        baudrate: Velocidad en baudios
        parity: Paridad
        stopbits: Bits de parada
        unit_id: *unit_id
        serial_number: *serial_number
      data_description:
        device: El adaptador RS485. Elígelo de la lista o introduce su ruta.
        baudrate: La velocidad ajustada en el inversor. Se propone el valor predeterminado de la marca.
        parity: N es ninguna, E es par y O es impar.
        stopbits: 1 o 2. Todos los dispositivos de un bus necesitan el mismo número.
        unit_id: *unit_id_help
        serial_number: *serial_number_help
    auto:
      title: Buscar el {make}
      description: Solo hace falta el host. La búsqueda tarda hasta 90 segundos y no cambia nada en el inversor.
      data:
        host: Host
        port: Puerto (opcional)
        unit_id: ID de unidad (opcional)
        serial_number: *serial_number
      data_description:
        host: La dirección IP o el nombre del inversor, de su registrador de datos o de la pasarela. Aparece en tu router.
        port: Déjalo vacío para probar 502 y 8899.
        unit_id: La dirección Modbus del inversor. Déjalo vacío para probar el valor predeterminado de la marca y del 1 al 10.
        serial_number: *serial_number_help
    model:
      title: ¿Qué {make} es?
      description: Algo responde, pero sus registros no indican el modelo. Una elección errónea da valores erróneos, así que consulta la etiqueta.
      data:
        model: Modelo
      data_description:
        model: El modelo que figura en la etiqueta.
    ratings:
      title: Datos de tu {make}
      description: Se ha encontrado el inversor, pero no comunica estos datos. Puedes dejarlos vacíos e introducirlos más tarde en «Configurar».
      data:
        battery_capacity: Capacidad de la batería
        rated_power: Potencia nominal
      data_description:
        battery_capacity: Figura en la etiqueta o la aplicación de la batería. El optimizador y los planes de carga la necesitan.
        rated_power: Figura en la etiqueta del inversor. Los comandos de batería se limitan a esta potencia.
  progress:
    search: Buscando el {make}. Suele tardar menos de 15 segundos, y 90 como máximo. Cierra esta ventana para cancelar.
  error:
    cannot_connect: No se puede conectar con {endpoint}. Comprueba la dirección y el puerto, o el adaptador, y que el dispositivo esté encendido.
    port_busy: Otro programa u otra integración está usando {endpoint}. Detenlo e inténtalo de nuevo.
    connection_lost: La conexión con {endpoint} se ha cerrado de inmediato. Muchas pasarelas y registradores solo admiten un cliente, así que detén el otro.
    no_reply: Hay conexión, pero nada responde en el ID de unidad {unit_id}. Comprueba el ID de unidad, el tipo de conexión, los ajustes de línea y los cables A y B. Puede que un inversor sin batería solo responda con luz de día.
    bad_reply: Algo responde, pero las respuestas son ilegibles. Comprueba el tipo de conexión y los ajustes de línea, y que ningún registrador consulte los mismos cables.
    busy: El dispositivo indica que está ocupado o ha fallado (excepción Modbus {code}). Inténtalo de nuevo dentro de un minuto.
    wrong_make: Algo responde, pero no es un inversor {make} compatible. Comprueba la marca, la dirección y el ID de unidad.
    wrong_device: En esta dirección responde otro inversor. Para usarlo, añádelo como dispositivo nuevo.
    already_configured: Ya se ha añadido como «{name}». Para otro inversor, introduce su dirección o su ID de unidad. Si este ha cambiado de dirección, elige «Reconfigurar» en el menú de esa entrada. Si sustituye a aquel, deshabilita o elimina primero la entrada antigua.
    choose_one: Elige una opción para continuar.
    number_range: Introduce un número entre {minimum} y {maximum}.
    whole_number_range: Introduce un número entero entre {minimum} y {maximum}.
    line_settings_clash: Otro inversor usa este bus con otros ajustes ({settings}). Todos los dispositivos de un bus necesitan los mismos. Para cambiarlos en todo el bus, deshabilita primero las otras entradas.
    invalid_host: «{host}» no es un nombre de host ni una dirección IP.
    invalid_device: Introduce la ruta de un puerto serie, como /dev/ttyUSB0. Para una pasarela, elige una conexión de red.
    nothing_listens: "Nada acepta conexiones en {host} (puertos probados: {ports}). Comprueba la dirección en tu router, y que el dispositivo esté encendido y tenga Modbus activado. Si usa otro puerto, introdúcelo."
    nothing_listens_solis: "Nada acepta conexiones en {host} (puertos probados: {ports}). Comprueba la dirección en tu router, y que el dispositivo esté encendido y tenga Modbus activado. Si usa otro puerto, introdúcelo. El registrador S3-WIFI-ST no tiene acceso local, y algunos firmwares del S2-WL-ST y del S5-WiFi-ST tampoco. En ese caso, usa una pasarela o un adaptador RS485."
    nothing_answers: "{endpoint} acepta la conexión, pero nada responde (ID de unidad probados: {unit_ids}). Detén cualquier otro programa que lo consulte. Si el inversor tiene otro ID de unidad, introdúcelo. Con una pasarela RS485, comprueba sus ajustes de línea y los cables A y B. Puede que un inversor sin batería solo responda con luz de día."
    nothing_answers_solis: "{endpoint} acepta la conexión, pero nada responde (ID de unidad probados: {unit_ids}). Detén cualquier otro programa que lo consulte. Si el inversor tiene otro ID de unidad, introdúcelo. Con una pasarela RS485, comprueba sus ajustes de línea y los cables A y B. Puede que un inversor sin batería solo responda con luz de día. El registrador S3-WIFI-ST no tiene acceso local, y algunos firmwares del S2-WL-ST y del S5-WiFi-ST tampoco. En ese caso, usa una pasarela o un adaptador RS485."
    only_gateway_answers: "El registrador o la pasarela en {endpoint} responde, pero el inversor conectado no (ID de unidad probados: {unit_ids}). Si el inversor tiene otro ID de unidad, introdúcelo. Comprueba que el registrador esté enchufado, o los ajustes de línea y los cables de la pasarela. Puede que un inversor sin batería solo responda con luz de día."
    only_noise: "Algo responde en {endpoint}, pero no en Modbus. Comprueba el host y el puerto. Con una pasarela RS485, comprueba sus ajustes de línea y que ningún registrador consulte los mismos cables."
    nothing_else_answers: "Ya añadido en {endpoint}: {name}. Allí no responde ningún otro inversor (ID de unidad probados: {unit_ids}). Para añadir otro, introduce su ID de unidad. Para cambiar el tipo de conexión, reconfigura esa entrada y elige el nuevo tipo."
    too_slow: "Un inversor responde en {endpoint}, pero detectar su modelo ha tardado demasiado. Cierra esta ventana, empieza de nuevo y elige tú el tipo de conexión; así no hay límite de tiempo."
    other_make: "El inversor que responde en el ID de unidad {unit_id} es de {found}, no de {make}. Cierra esta ventana, empieza de nuevo y elige {found}."
  abort:
    already_configured: Este inversor se acaba de añadir en otra ventana.
    already_in_progress: Este inversor se está añadiendo en otra ventana.
    reconfigure_successful: Se ha guardado la nueva dirección. Se conservan todas las entidades y su historial.
selector:
  connection:
    options:
      auto: "Automática: solo hace falta la dirección IP"
      tcp: "Red: Modbus TCP (puerto LAN, registrador de datos o pasarela con conversión)"
      rtu_over_tcp: "Red: RTU sobre TCP (pasarela RS485 transparente)"
      serial: Puerto serie (adaptador RS485)
      solarman: "Red: registrador Solarman (DLS-W)"
  access:
    options:
      read_only: "Solo lectura: nunca se escribe nada"
      standard: "Estándar: ajustes habituales y control de la batería"
      installer: "Instalador: también protección de red, calibración y acceso directo a registros"
