# Spanish, model-translated from strings/en/sharing.yaml.
config:
  error:
    shared_settings_clash: Otra integración usa {endpoint} con otros ajustes de línea. Todos los dispositivos de un bus necesitan los mismos.
    needs_own_connection: Los inversores de este bus comparten su conexión con otras integraciones, y un {make} no puede hacerlo. Desactiva primero esa opción.
options:
  step:
    connection:
      data:
        share_connection: Compartir la conexión
      data_description:
        share_connection: Usa la conexión de la integración Modbus de Home Assistant, para que otra integración pueda leer un contador en el mismo bus. Se aplica a todos los inversores de este bus. Un concentrador Modbus configurado en YAML no puede compartirla.
exceptions:
  shared_settings_clash:
    message: Otra integración usa {endpoint} con otros ajustes de línea. Pon los mismos en ambas.
  needs_own_connection:
    message: Esto no se puede enviar por una conexión compartida. Desactiva «Compartir la conexión» en las opciones del inversor.
