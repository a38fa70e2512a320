# Italian, model-translated from strings/en/link.yaml.
config:
  error:
    stick_speaks_modbus_tcp: Questo data logger usa Modbus TCP, non il protocollo Solarman. Ricomincia e scegli Modbus TCP, con la stessa porta.
exceptions:
  stick_speaks_modbus_tcp:
    message: Il data logger usa Modbus TCP, non il protocollo Solarman. Riconfigura l’inverter e scegli Modbus TCP.
  empty_reply:
    message: L’inverter ha risposto senza registri. Non ha questo indirizzo.
