config:
  step:
    user:
      title: Add an inverter
      description: Adding an inverter only reads from it. No setting is changed.
      data:
        vendor: Make
      data_description:
        vendor: The name on the inverter. Its model is detected.
    connection:
      title: Connect to the {make}
      data:
        connection: Connection
      data_description:
        connection: Choose Automatic unless the inverter is on a serial port of this computer.
    network:
      title: Address of the {make}
      data:
        host: Host
        port: Port
        unit_id: &unit_id Unit ID
        serial_number: &serial_number Serial number
      data_description:
        host: The IP address or name of the inverter, its data logger or the gateway.
        port: Usually 502. Some loggers and gateways use 8899.
        unit_id: &unit_id_help The inverter's Modbus address, as set in its menu.
        serial_number: &serial_number_help If you do not know the unit ID, enter the serial number from the label, and the factory address is used.
    serial:
      title: Serial port of the {make}
      data:
        device: Serial port
        baudrate: Baud rate
        parity: Parity
        stopbits: Stop bits
        unit_id: *unit_id
        serial_number: *serial_number
      data_description:
        device: The RS485 adapter. Choose it from the list, or enter its path.
        baudrate: The speed that is set in the inverter. The make's default is filled in.
        parity: N is none, E is even and O is odd.
        stopbits: 1 or 2. All devices on one bus need the same number.
        unit_id: *unit_id_help
        serial_number: *serial_number_help
    auto:
      title: Find the {make}
      description: Only the host is needed. The search takes up to 90 seconds, and changes nothing in the inverter.
      data:
        host: Host
        port: Port (optional)
        unit_id: Unit ID (optional)
        serial_number: *serial_number
      data_description:
        host: The IP address or name of the inverter, its logger stick or the gateway. Your router lists it.
        port: Leave it empty to try 502 and 8899.
        unit_id: The inverter's Modbus address. Leave it empty to try the make's default and 1 to 10.
        serial_number: *serial_number_help
    model:
      title: Which {make} is it?
      description: Something answers, but its registers do not tell the model. A wrong choice gives wrong numbers, so check the label.
      data:
        model: Model
      data_description:
        model: The model on the label.
    ratings:
      title: About your {make}
      description: The inverter was found, but it does not report these figures. You can leave them empty, and enter them later under Configure.
      data:
        battery_capacity: Battery capacity
        rated_power: Rated power
      data_description:
        battery_capacity: From the battery's label or app. The optimizer and charging plans need it.
        rated_power: From the inverter's label. Battery commands are capped at this power.
  progress:
    search: Looking for the {make}. This usually takes under 15 seconds, and at most 90. Close this window to cancel.
  error:
    cannot_connect: Cannot connect to {endpoint}. Check the address and port, or the adapter, and that the device is on.
    port_busy: Another program or integration is using {endpoint}. Stop it, and try again.
    connection_lost: The connection to {endpoint} was closed at once. Many gateways and loggers allow only one client, so stop the other one.
    no_reply: Connected, but nothing answers at unit ID {unit_id}. Check the unit ID, the type of connection, the line settings and the A and B wires. An inverter without a battery may answer only in daylight.
    bad_reply: Something answers, but the replies are garbled. Check the type of connection and the line settings, and that no logger polls the same wires.
    busy: The device says that it is busy or has failed (Modbus exception {code}). Try again in a minute.
    wrong_make: Something answers, but it is not a supported {make} inverter. Check the make, the address and the unit ID.
    wrong_device: A different inverter answers at this address. To use that one, add it as a new device.
    already_configured: Already added, as “{name}”. For another inverter, enter its address or unit ID. If this one has moved, choose Reconfigure in that entry’s menu. If it replaces that one, disable or delete the old entry first.
    choose_one: Choose one to go on.
    number_range: Enter a number from {minimum} to {maximum}.
    whole_number_range: Enter a whole number from {minimum} to {maximum}.
    line_settings_clash: Another inverter uses this bus with other settings ({settings}). All devices on one bus need the same ones. To change them for the whole bus, disable the other entries first.
    invalid_host: “{host}” is not a host name or an IP address.
    invalid_device: Enter the path of a serial port, such as /dev/ttyUSB0. For a gateway, choose a network connection.
    nothing_listens: "Nothing listens at {host} (ports tried: {ports}). Check the address in your router, and that the device is on and has Modbus turned on. If it uses another port, enter that."
    nothing_listens_solis: "Nothing listens at {host} (ports tried: {ports}). Check the address in your router, and that the device is on and has Modbus turned on. If it uses another port, enter that. The S3-WIFI-ST stick has no local access, and some firmware of the S2-WL-ST and the S5-WiFi-ST has none. With those, use an RS485 gateway or adapter."
    nothing_answers: "{endpoint} accepts a connection, but nothing answers (unit IDs tried: {unit_ids}). Stop any other program that polls it. If the inverter has another unit ID, enter that. With an RS485 gateway, check its line settings and the A and B wires. An inverter without a battery may answer only in daylight."
    nothing_answers_solis: "{endpoint} accepts a connection, but nothing answers (unit IDs tried: {unit_ids}). Stop any other program that polls it. If the inverter has another unit ID, enter that. With an RS485 gateway, check its line settings and the A and B wires. An inverter without a battery may answer only in daylight. The S3-WIFI-ST stick has no local access, and some firmware of the S2-WL-ST and the S5-WiFi-ST has none. With those, use an RS485 gateway or adapter."
    only_gateway_answers: "The stick or gateway at {endpoint} answers, but the inverter behind it does not (unit IDs tried: {unit_ids}). If the inverter has another unit ID, enter that. Check that the stick is plugged in, or the gateway's line settings and wires. An inverter without a battery may answer only in daylight."
    only_noise: "Something answers at {endpoint}, but not in Modbus. Check the host and the port. With an RS485 gateway, check its line settings, and that no logger polls the same wires."
    nothing_else_answers: "Already added at {endpoint}: {name}. No further inverter answers there (unit IDs tried: {unit_ids}). To add another, enter its unit ID. To change the type of connection, reconfigure that entry and choose the new type."
    too_slow: "An inverter answers at {endpoint}, but detecting its model took too long. Close this window, start again and choose the type of connection yourself, which has no time limit."
    other_make: "The inverter that answers at unit ID {unit_id} is made by {found}, not {make}. Close this window, start again and choose {found}."
  abort:
    already_configured: This inverter has just been added in another window.
    already_in_progress: This inverter is being added in another window.
    reconfigure_successful: The new address is saved. All entities and their history are kept.
selector:
  connection:
    options:
      auto: "Automatic: only the IP address is needed"
      tcp: "Network: Modbus TCP (LAN port, data logger or converting gateway)"
      rtu_over_tcp: "Network: RTU over TCP (transparent RS485 gateway)"
      serial: Serial port (RS485 adapter)
      solarman: "Network: Solarman logger stick (DLS-W)"
  access:
    options:
      read_only: "Read only: nothing is ever written"
      standard: "Standard: everyday settings and battery control"
      installer: "Installer: also grid protection, calibration and raw registers"
