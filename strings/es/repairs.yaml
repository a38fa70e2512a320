# Spanish, model-translated from strings/en/repairs.yaml.
issues:
  bad_link:
    title: La conexión con {name} es inestable
    description: |-
      Cerca del {percent} % de las últimas solicitudes a {name} no obtuvo una respuesta útil, así que sus valores llegan tarde o dejan de estar disponibles. Revisa estas causas, de más a menos probable:

      1. **Un segundo maestro.** Un registrador de datos, un adaptador Wi-Fi o un cargador de coche consulta los mismos cables RS485. Desconéctalo o usa otro puerto del inversor.
      2. **Una pasarela que solo admite un cliente.** Otro programa u otra integración también se conecta a ella. Detenlo, o activa «Compartir la conexión» en las opciones del inversor.
      3. **La línea.** Busca un cable suelto, una resistencia de terminación que falte o una señal Wi-Fi débil. Con una pasarela lenta, ayuda aumentar «Tiempo de espera de respuesta» y «Pausa entre solicitudes» en las opciones.

      Este mensaje desaparece cuando la conexión lleva media hora funcionando bien.
  wrong_device:
    title: Otro dispositivo responde en lugar de {name}
    description: |-
      El dispositivo con esta dirección y el ID de unidad {unit_id} no es el inversor que se configuró. No se muestra ninguno de sus valores ni se escribe nada en él.

      Si la dirección de {name} ha cambiado, elige «Reconfigurar» en su entrada e introduce la nueva. Asigna direcciones IP fijas a las pasarelas para que no se intercambien. Si se ha sustituido el inversor, añade el nuevo y elimina esta entrada.

      Este mensaje desaparece cuando responde el inversor correcto.
  unreachable:
    title: No se puede contactar con {name}
    description: |-
      Nada responde en {endpoint} con el ID de unidad {unit_id}. {name} no muestra valores, y su batería no recibe comandos.

      Comprueba que el inversor y su pasarela o registrador estén encendidos y conectados. Si la dirección ha cambiado, elige «Reconfigurar» en la entrada del inversor e introduce la nueva. Una dirección IP fija evita que vuelva a ocurrir.

      Este mensaje desaparece cuando el inversor responde.
  clock_drift:
    title: El reloj de {name} no está en hora
    description: |-
      El reloj de {name} difiere {minutes} minutos del de Home Assistant, o nunca se puso en hora. Sus franjas horarias y sus contadores diarios siguen ese reloj.

      Pulsa «Poner en hora» en la página del dispositivo. Si ese botón no aparece o el acceso es de solo lectura, ajusta la hora en la pantalla del inversor o en su aplicación. Home Assistant nunca ajusta el reloj por su cuenta. Si la diferencia es de horas enteras, comprueba primero la zona horaria de Home Assistant.

      Este mensaje desaparece cuando el reloj está en hora.
  many_flash_writes:
    title: Los ajustes de {name} se escriben muy a menudo
    description: |-
      Home Assistant ha cambiado ajustes guardados de {name} {count} veces en un día. La memoria que los contiene se desgasta con cada escritura.

      Busca la automatización que lo hace en la actividad de la página del inversor, y haz que escriba solo cuando haya un cambio real, o con menos frecuencia. Para controlar la batería, usa las acciones de batería en lugar de límites de corriente o franjas horarias.

      Este mensaje desaparece tras un día con pocas escrituras.
