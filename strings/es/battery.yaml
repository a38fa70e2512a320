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
        description: Si se omite, se usa el valor de la entidad «Potencia de carga».
      target_soc:
        name: Nivel objetivo
        description: La carga termina aquí. Si se omite, se usa el valor de la entidad «Objetivo de carga».
      duration: &duration
        name: Duración
        description: El comando termina como muy tarde pasado este tiempo. Si se omite, no tiene límite de tiempo.
  force_discharge:
    name: Forzar descarga
    description: Descarga la batería, vertiendo a la red si hace falta, hasta alcanzar el objetivo o agotar la duración.
    fields:
      device_id: *device
      power:
        name: Potencia
        description: Si se omite, se usa el valor de la entidad «Potencia de descarga».
      target_soc:
        name: Nivel objetivo
        description: La descarga termina aquí. Si se omite, se usa el valor de la entidad «Objetivo de descarga».
      duration: *duration
  hold_battery:
    name: Mantener batería
    description: Impide que la batería se descargue.
    fields:
      device_id: *device
      duration: *duration
  block_charging:
    name: Bloquear carga
    description: Impide que la batería se cargue. Puede seguir alimentando la casa.
    fields:
      device_id: *device
      duration: *duration
  set_battery_power:
    name: Establecer potencia de batería
    description: Carga o descarga la batería a la potencia indicada, por ejemplo la consigna de un planificador de energía.
    fields:
      device_id: *device
      power:
        name: Potencia
        description: Un valor positivo descarga, uno negativo carga y 0 deja la batería en reposo.
      duration: *duration
  resume_normal:
    name: Reanudar funcionamiento normal
    description: Termina el comando de batería o el plan de esta integración y devuelve la batería al programa propio del inversor.
    fields:
      device_id: *device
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
      name: Potencia de carga
    discharge_power:
      name: Potencia de descarga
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
exceptions:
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
    message: La batería ha respondido a una consigna en sentido contrario, así que las consignas se rechazan durante {minutes} minutos. Para volver a intentarlo antes, ejecuta «Reanudar funcionamiento normal».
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
