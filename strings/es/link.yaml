# Spanish, model-translated from strings/en/link.yaml.
config:
  error:
    stick_speaks_modbus_tcp: Este registrador usa Modbus TCP, no el protocolo Solarman. Empieza de nuevo y elige Modbus TCP, con el mismo puerto.
exceptions:
  stick_speaks_modbus_tcp:
    message: El registrador usa Modbus TCP, no el protocolo Solarman. Reconfigura el inversor y elige Modbus TCP.
  empty_reply:
    message: El inversor respondió sin registros. No tiene esta dirección.
