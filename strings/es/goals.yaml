# Spanish, model-translated from strings/en/goals.yaml.
services:
  set_battery_goal:
    name: Establecer objetivo de batería
    description: Hace que el optimizador asegure un nivel de batería a una hora, para una tormenta o un corte programado. Cuenta con el sol y la casa, y compra el resto cuando la luz es más barata.
    fields:
      device_id:
        name: Inversor
        description: El inversor cuya batería debe estar lista.
      target_soc:
        name: Nivel objetivo
        description: La batería debe tener al menos este nivel.
      ready_by:
        name: Hora límite
        description: Hasta con siete días de antelación. En YAML también puede ser una hora del día, que se refiere a la próxima vez que llegue.
      until:
        name: Mantener hasta
        description: El nivel se mantiene hasta este momento. En un corte de luz, la batería sigue alimentando la casa.
      request:
        name: Nombre
        description: Los objetivos con nombres distintos conviven. Un objetivo nuevo sustituye al que tenga el mismo nombre.
  clear_battery_goal:
    name: Borrar objetivo de batería
    description: Borra un objetivo, o todos.
    fields:
      device_id:
        name: Inversor
        description: El inversor que tiene el objetivo.
      request:
        name: Nombre
        description: El objetivo que se borra. Déjalo vacío para borrarlos todos.
exceptions:
  goal_needs_optimizer:
    message: Un objetivo forma parte del plan del optimizador. Pon «Optimizador» en «Encendido», o en «Vista previa» para probarlo sin cargar.
  too_many_goals:
    message: Puede haber como máximo {maximum} objetivos a la vez. Borra uno primero.
  bad_goal_end:
    message: El valor de {field} debe estar dentro de los {days} días siguientes a la hora del objetivo, y «{value}» no lo está.
  goal_in_preview:
    message: En «Vista previa» no se cargará para el objetivo del {target_soc} % el {ready_by}.
  goal_in_off:
    message: Mientras el optimizador esté apagado, no se cargará para el objetivo del {target_soc} % el {ready_by}.
  goal_out_of_reach:
    message: No se puede alcanzar el objetivo del {target_soc} % el {ready_by}. La batería se acercará todo lo posible.
  optimizer_near_goal:
    message: Cerca de la hora de un objetivo, el inversor sigue su propio programa para que la batería pueda alimentar la casa en un corte de luz
issues:
  goal_missed:
    title: La batería de {name} no alcanzó un objetivo
    description: |-
      La batería debía tener un {target_soc} % el {ready_by}, y tenía un {soc} % el {read_at}.

      El historial de «Estado del optimizador» muestra qué hacía el optimizador. Las causas habituales son falta de tiempo, una potencia de carga baja, un nivel máximo o un límite de importación, otro comando o una conexión perdida. La autoprueba muestra si el inversor sigue los comandos.

      Este mensaje desaparece cuando se alcanza un objetivo.
