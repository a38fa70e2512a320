# Spanish, model-translated from strings/en/battery.yaml.
services:
  force_charge:
    name: Forzar carga
    description: Carga la batería, desde la red si hace falta, hasta alcanzar el objetivo o agotar la duración.
    fields:
      device_id: &device
        name: Inversor
        description: El inversor sobre el que se actúa.
      power:
        name: Potencia
        description: Si se omite, se usa el valor de la entidad «Carga predet.».
      target_soc:
        name: Nivel objetivo
        description: La carga termina aquí. Si se omite, se usa el valor de la entidad «Objetivo de carga».
      duration: &duration
        name: Duración
        description: El comando termina como muy tarde pasado este tiempo. Si se omite, no tiene límite de tiempo.
      request: &request
        name: Nombre de la solicitud
        description: Un nombre a tu elección, como «coche». Un comando con nombre convive con los demás en lugar de sustituirlos, y espera si no puede ejecutarse ahora. Usar de nuevo el nombre lo sustituye.
      then_hold:
        name: Después mantener
        description: Al alcanzar el objetivo, impide que la batería se descargue hasta que se agote la duración o se termine la solicitud.
  force_discharge:
    name: Forzar descarga
    description: Descarga la batería, vertiendo a la red si hace falta, hasta alcanzar el objetivo o agotar la duración.
    fields:
      device_id: *device
      power:
        name: Potencia
        description: Si se omite, se usa el valor de la entidad «Descarga predet.».
      target_soc:
        name: Nivel objetivo
        description: La descarga termina aquí. Si se omite, se usa el valor de la entidad «Objetivo de descarga».
      duration: *duration
      request: *request
  hold_battery:
    name: Mantener batería
    description: Impide que la batería se descargue.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  block_charging:
    name: Bloquear carga
    description: Impide que la batería se cargue. Puede seguir alimentando la casa.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  set_battery_power:
    name: Establecer potencia de batería
    description: Carga o descarga la batería a la potencia indicada, por ejemplo la consigna de un planificador de energía.
    fields:
      device_id: *device
      power:
        name: Potencia
        description: Un valor positivo descarga, uno negativo carga y 0 deja la batería en reposo.
      duration: *duration
      request: *request
  resume_normal:
    name: Reanudar funcionamiento normal
    description: Termina el comando de batería o el plan de esta integración y devuelve la batería al programa propio del inversor.
    fields:
      device_id: *device
      request:
        name: Nombre de la solicitud
        description: Termina solo la solicitud con este nombre. Si se omite, terminan todos los comandos, las solicitudes, las paradas del vertido y el plan de carga. Los objetivos se mantienen.
entity:
  select:
    battery_mode:
      name: Modo de batería
      state:
        normal: Normal
        charge: Cargar
        discharge: Descargar
        hold: Mantener
        block_charging: Bloquear carga
  number:
    charge_power:
      name: Carga predet.
    discharge_power:
      name: Descarga predet.
    charge_target_soc:
      name: Objetivo de carga
    discharge_target_soc:
      name: Objetivo de descarga
  sensor:
    battery_command:
      name: Comando de batería
      state:
        none: Ninguno
        starting: Iniciando
        following: Se cumple
        limited: Limitado
        not_following: No se cumple
        undoing: Deshaciéndose
        waiting: En espera
      state_attributes:
        mode:
          name: Modo
          state:
            charge: Cargar
            discharge: Descargar
            hold: Mantener
            block_charging: Bloquear carga
            idle: En reposo
        power:
          name: Potencia
        requested_power:
          name: Potencia solicitada
        capped:
          name: Recortada
        target_soc:
          name: Nivel objetivo
        until:
          name: Hasta
        origin:
          name: Origen
          state:
            action: Acción
            setpoint: Consigna
            select: Modo de batería
            plan: Plan de carga
            optimizer: Optimizador
        request:
          name: Solicitud
        requests:
          name: Solicitudes vigentes
        waiting_for:
          name: Esperando
          state:
            link: Conexión
            flash_budget: Cupo de flash de mañana
            import_limit: Margen bajo el límite de importación
            grid: Red
exceptions:
  no_hold:
    message: El {model} no puede mantener su batería, así que no se puede usar «Después mantener» (then_hold).
  bad_request_name:
    message: El nombre de la solicitud debe ser un texto de {maximum} caracteres como máximo.
  too_many_requests:
    message: Puede haber como máximo {maximum} solicitudes con nombre a la vez. Termina una con «Reanudar funcionamiento normal» o reutiliza un nombre.
  export_over_limit:
    message: El inversor ha exportado más de lo que permite su límite de exportación mientras seguía el comando.
  no_battery:
    message: Este {model} no tiene batería.
  no_battery_control:
    message: La batería de este {model} no se puede controlar por Modbus.
  mode_not_supported:
    message: El {model} no admite el modo de batería {mode}.
  no_setpoint:
    message: El {model} no admite una consigna de potencia de batería. Elige la potencia por sí mismo.
  unconfirmed_control:
    message: Ningún propietario ha confirmado los comandos de batería del {model}. Para usarlos, activa «Permitir control de batería no confirmado» (allow_unconfirmed_control) en las opciones de la integración.
  flash_budget_spent:
    message: Este inversor guarda cada comando en memoria flash, y el cupo de hoy de {budget} escrituras se ha agotado. El comando en curso no cambia, y aún puedes terminarlo. Envía menos consignas.
  bad_duration:
    message: La duración debe ser un tiempo mayor que cero, como 01:30:00, no «{value}».
  journal_not_saved:
    message: El comando de batería no se ha enviado porque no se han podido guardar los datos necesarios para deshacerlo. Comprueba el espacio libre en disco.
  not_undone_yet:
    message: Aún no se ha podido deshacer el comando de batería. Home Assistant sigue intentándolo. {cause}
  taken_over:
    message: Un tercero, como la nube del fabricante o una comercializadora, ha sustituido este comando de batería o ha cambiado sus ajustes. Su cambio se mantiene.
  setpoints_paused:
    message: La batería ha respondido a una consigna en sentido contrario o con demasiada potencia, así que las consignas se rechazan durante {minutes} minutos. Para volver a intentarlo antes, ejecuta «Reanudar funcionamiento normal».
  stopping:
    message: La integración se está deteniendo, así que no se inicia ningún comando de batería.
  command_uses_schedule:
    message: El comando de batería en curso usa las franjas horarias del inversor. Termínalo primero.
options:
  error:
    command_not_undone: No se ha podido deshacer un comando de batería, y el acceso de solo lectura lo dejaría en marcha. Restablece primero la conexión.
issues:
  command_not_undone:
    title: No se ha podido deshacer un comando de batería en {name}
    description: |-
      El comando ha terminado, pero puede que {name} siga cumpliéndolo. El inversor no ha respondido o no ha aceptado los ajustes anteriores.

      Comprueba su alimentación y su conexión, y que su opción «Acceso» no sea «Solo lectura». Home Assistant sigue intentándolo, también tras un reinicio, y este mensaje desaparece cuando lo consigue. Si no puedes esperar, restablece el modo de batería en la pantalla del inversor.

      Registros guardados, con sus valores anteriores: {registers}
  removed_with_command:
    title: "{name} se eliminó con un comando de batería en curso"
    description: |-
      No se pudo deshacer el comando antes de eliminar {name}, así que puede que el inversor siga cumpliéndolo.

      Restablece el modo de batería en la pantalla del inversor y después ignora este mensaje. Si el inversor comunica un número de serie, también puedes volver a añadirlo, y el comando se deshará al momento.

      Registros guardados, con sus valores anteriores: {registers}
  export_over_limit:
    title: "{name} ha superado su límite de exportación durante un comando de batería"
    description: |-
      Mientras seguía un comando de batería, {name} ha exportado {export} W, aunque su límite de exportación es de {limit} W. Algunos firmwares ignoran el límite durante un comando, así que se ha terminado el comando.

      Pide a tu instalador una actualización del firmware. Hasta entonces, evita los comandos de batería mientras el sol pueda superar el límite.
  excess_power:
    title: "{name} ha usado su batería con mucha más potencia de la pedida"
    description: |-
      Se pidieron {asked} W a {name}, y la batería funcionó a {measured} W. Algunos firmwares ignoran la potencia de un comando. Si así se supera un límite de importación, el comando se termina.

      Pulsa «Autoprueba» para saber a qué comandos afecta; el optimizador y los planes dejarán de usarlos. También puedes bajar el límite de corriente de la batería en el inversor, o pedir a tu instalador una actualización del firmware.
  journal_damaged:
    title: "El registro de comandos de batería de {name} está dañado o se ha perdido"
    description: |-
      Home Assistant no ha podido leer entero el archivo en el que anota lo que cambia un comando de batería. Todas las solicitudes han terminado, y se está deshaciendo lo que se ha podido leer. Un archivo dañado se conserva en la carpeta .storage, con «damaged» o «corrupt» en el nombre.

      {name} puede seguir ajustado para cargar, descargar o mantener. Comprueba en su pantalla el modo de trabajo, las franjas horarias, la carga desde la red y los límites de corriente de carga y descarga. La acción «Obtener programación» también muestra las franjas. Después ignora este mensaje.
  memory_damaged:
    title: "Las lecturas guardadas de {name} estaban dañadas"
    description: |-
      No se ha podido leer una parte del archivo con los contadores y las escalas aprendidas de {name}. Se ha cargado el resto, y el archivo se conserva en la carpeta .storage, con «damaged» en el nombre.

      No ha cambiado nada en el inversor. Los totales de energía que calcula Home Assistant pueden volver a empezar desde cero, y el recuento de escrituras en flash de hoy puede ser demasiado bajo. Compara el panel de energía con la pantalla del inversor y después ignora este mensaje.
