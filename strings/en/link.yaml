config:
  error:
    stick_speaks_modbus_tcp: This stick speaks Modbus TCP, not the Solarman protocol. Start again and choose Modbus TCP, with the same port.
exceptions:
  stick_speaks_modbus_tcp:
    message: The stick speaks Modbus TCP, not the Solarman protocol. Reconfigure the inverter and choose Modbus TCP.
  empty_reply:
    message: The inverter answered with no registers. It does not have this address.
