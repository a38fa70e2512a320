# Dutch, model-translated from strings/en/link.yaml.
config:
  error:
    stick_speaks_modbus_tcp: Deze stick spreekt Modbus TCP, niet het Solarman-protocol. Begin opnieuw en kies Modbus TCP, met dezelfde poort.
exceptions:
  stick_speaks_modbus_tcp:
    message: De stick spreekt Modbus TCP, niet het Solarman-protocol. Herconfigureer de omvormer en kies Modbus TCP.
  empty_reply:
    message: De omvormer antwoordde zonder registers. Hij heeft dit adres niet.
