# German, model-translated from strings/en/link.yaml.
config:
  error:
    stick_speaks_modbus_tcp: Dieser Stick spricht Modbus TCP, nicht das Solarman-Protokoll. Beginne neu und wähle Modbus TCP mit demselben Port.
exceptions:
  stick_speaks_modbus_tcp:
    message: Der Stick spricht Modbus TCP, nicht das Solarman-Protokoll. Konfiguriere den Wechselrichter neu und wähle Modbus TCP.
  empty_reply:
    message: Der Wechselrichter hat ohne Register geantwortet. Er hat diese Adresse nicht.
