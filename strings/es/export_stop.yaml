# Spanish, model-translated from strings/en/export_stop.yaml.
services:
  stop_export:
    name: Detener el vertido
    description: Impide que el inversor vierta a la red, mientras la batería sigue como antes. En un Alpha-ESS reciente, esto apaga los paneles solares, así que la casa tampoco recibe energía solar.
    fields:
      device_id:
        name: Inversor
        description: El inversor sobre el que se actúa.
      duration:
        name: Duración
        description: La parada termina pasado este tiempo. Si se omite, dura hasta que se reanude el funcionamiento normal.
      request:
        name: Nombre de la solicitud
        description: Un nombre a tu elección, como «precio negativo», con el que se puede terminar solo esta parada. Usar de nuevo el nombre la sustituye.
entity:
  binary_sensor:
    export_stopped:
      name: Vertido detenido
exceptions:
  no_export_stop:
    message: No se conoce ninguna forma de detener temporalmente el vertido en el {model}.
  panels_would_stay_off:
    message: Este inversor detiene el vertido apagando sus paneles, y la autoprueba ha detectado que sus comandos no caducan. Si Home Assistant fallara, los paneles quedarían apagados.
  optimizer_export_stopped:
    message: El vertido está detenido. La batería alimenta la casa, y el sol que no se puede usar queda sin aprovechar.
  optimizer_export_not_stopped:
    message: Se ha pedido al inversor que detenga el vertido, pero el contador indica que sigue vertiendo.
issues:
  export_not_stopped:
    title: "{name} no detiene su vertido"
    description: |-
      {name} aceptó detener el vertido, pero el contador de red indica que lleva cinco minutos vertiendo.

      Algunos firmwares ignoran su límite de vertido durante un comando de batería, así que prueba sin ninguno. Comprueba también que el contador de red del inversor esté configurado. Si nada ayuda, desactiva «Detener el vertido con precios negativos» en las opciones, para que el optimizador no cuente con ello.

      Este mensaje desaparece cuando se consigue detener el vertido.
  export_limit_not_restored:
    title: Puede que {name} siga con el vertido detenido
    description: |-
      Home Assistant puso a cero el límite de vertido de {name} para detener el vertido, y no ha podido restablecer el tuyo. Seguirá intentándolo mientras el inversor esté configurado aquí.

      Si has eliminado el inversor, o este mensaje no desaparece, ajusta el límite de vertido en su pantalla o en su aplicación. Registros cambiados, con sus valores anteriores: {registers}
