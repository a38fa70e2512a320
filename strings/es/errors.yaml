# Spanish, model-translated from strings/en/errors.yaml.
exceptions:
  cannot_connect:
    message: No se puede conectar con {endpoint}.
  port_busy:
    message: Otro programa está usando {endpoint}.
  connection_lost:
    message: Se ha perdido la conexión con {endpoint}.
  no_reply:
    message: El inversor con el ID de unidad {unit_id} no responde.
  bad_reply:
    message: La respuesta del inversor era ilegible.
  busy:
    message: El inversor o su pasarela no puede atender la solicitud ahora (excepción Modbus {code}).
  refused:
    message: El inversor ha rechazado la solicitud (excepción Modbus {code}). No tiene este registro o no acepta este valor.
  line_settings_clash:
    message: Otro inversor usa este bus con otros ajustes ({settings}). Reconfigura uno de los dos.
  model_unclear:
    message: Los registros del inversor no indican su modelo.
  wrong_device:
    message: En esta dirección responde otro inversor, así que no se lee ni se escribe nada en él.
  wrong_make:
    message: El dispositivo de esta dirección es de otra marca.
  identity_changed:
    message: El firmware o el equipamiento del inversor ha cambiado. Inténtalo de nuevo cuando se haya recargado la integración.
  does_not_fit:
    message: El valor {value} no cabe en el registro.
  out_of_range:
    message: El valor de {setting} debe estar entre {minimum} y {maximum}, y es {value}.
  below_step:
    message: Este inversor ajusta {setting} en pasos de {step}, así que {value} se quedaría en 0. Elige 0, o al menos {step}.
  outside_both_ranges:
    message: El valor de {setting} debe estar en el intervalo {first} o {second}, y es {value}.
  too_small:
    message: El valor de {field} debe ser como mínimo {minimum}, no {value}.
  not_a_number:
    message: El valor de {field} debe ser un número, no «{value}».
  not_whole:
    message: El valor de {field} debe ser un número entero, no {value}.
  not_an_option:
    message: "«{value}» no es una opción de {setting}. Las opciones son: {options}."
  not_a_time:
    message: El valor de {setting} debe ser una hora, como 07:30, no «{value}».
  whole_hours_only:
    message: Este inversor solo guarda horas en punto, así que {setting} no puede ser {value}.
  below_related:
    message: El valor de {setting} debe ser como mínimo {limit}, debido a {related}.
  above_related:
    message: El valor de {setting} debe ser como máximo {limit}, debido a {related}.
  write_dropped:
    message: El inversor ha confirmado la escritura en el registro {address}, pero no ha conservado el valor. Puede que su firmware no tenga este ajuste o no permita este valor.
  not_writable:
    message: El ajuste {setting} no se puede cambiar en este modelo.
  model_not_writable:
    message: No se escribe nada en este inversor porque no se ha podido confirmar su mapa de registros.
  read_only:
    message: El «Acceso» de este inversor es «Solo lectura». Para cambiarlo, elige «Configurar» y después «Qué puede cambiar Home Assistant».
  needs_installer:
    message: Para esto, «Acceso» debe ser «Instalador». Elige «Configurar» y después «Qué puede cambiar Home Assistant».
  not_supported:
    message: El {model} no admite esta acción.
  one_device:
    message: Elige exactamente un inversor, no {count}.
  bad_count:
    message: En este inversor, una solicitud puede tener de 1 a {maximum} registros, no {count}.
  bad_address:
    message: No todos los registros a partir de {address} están entre 0 y 65535.
  schedule_not_writable:
    message: La programación de este inversor se puede leer, pero no cambiar.
  bad_schedule_shape:
    message: El campo {section} debe tener la forma que devuelve get_schedule.
  no_such_slot:
    message: "Ninguna franja libre coincide con «{item}». Este inversor tiene: {available}."
  slot_incomplete:
    message: A la franja «{item}» le falta {field}.
  no_public_grid:
    message: El inversor está desconectado de la red pública, así que la batería debe quedar libre para seguir el consumo.
  slot_crosses_midnight:
    message: La franja «{slot}» pasa de la medianoche, y este inversor no lo permite. Divídela en una que termine a las 23:59 y otra que empiece a las 00:00.
  slots_overlap:
    message: Las franjas «{first}» y «{second}» se solapan.
  unknown_field:
    message: "Aquí no existe el campo «{field}». Los campos son: {known}."
  one_bus_setting:
    message: Indica «ID de unidad» (unit_id) o «Velocidad en baudios» (baudrate), solo uno de los dos.
  address_in_use:
    message: Otro dispositivo de este bus tiene el ID de unidad {unit_id}.
  baudrate_behind_gateway:
    message: La pasarela mantendría su velocidad anterior y perdería el inversor. Cambia la velocidad en baudios a través de un puerto serie.
  baudrate_on_shared_bus:
    message: Otros inversores comparten este bus y mantendrían la velocidad anterior.
  battery_not_readable:
    message: Se desconoce la tensión o el nivel de la batería, así que no se puede calcular el comando.
