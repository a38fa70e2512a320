services:
  read_registers:
    name: Read registers
    description: Reads raw registers from the inverter.
    fields:
      device_id: &device
        name: Inverter
        description: The inverter to act on.
      register_type:
        name: Register type
        description: Input registers use function 4, and holding registers function 3.
      address: &address
        name: Address
        description: The first register, as it is sent on the wire.
      count:
        name: Count
        description: How many registers to read.
  write_registers:
    name: Write registers
    description: Writes raw holding registers, with no check of their meaning. Needs installer access.
    fields:
      device_id: *device
      address: *address
      values:
        name: Values
        description: A list with one 16-bit value for each register.
  get_schedule:
    name: Get schedule
    description: Returns the inverter's own charge and discharge time slots.
    fields:
      device_id: *device
  set_schedule:
    name: Set schedule
    description: Changes the inverter's own time slots. Takes what “Get schedule” returns, and writes only what differs.
    fields:
      device_id: *device
      slots:
        name: Slots
        description: Every slot that should exist, each with its kind, start and end. The others are cleared.
      seasons:
        name: Seasons
        description: The seasons with their dates, where the inverter has them.
      settings:
        name: Settings
        description: The settings that all slots share. Those left out stay as they are.
  read_fault_log:
    name: Read fault log
    description: Returns the faults that the inverter has stored, newest first.
    fields:
      device_id: *device
      limit:
        name: Limit
        description: The most records to return.
  send_command:
    name: Send command
    description: Sends one of the make's own commands, by name.
    fields:
      device_id: *device
      command:
        name: Command
        description: The command's name, as listed on the make's page of the manual.
      values:
        name: Values
        description: The command's values by name, in real units.
  set_bus_address:
    name: Set bus address
    description: Changes the inverter's unit ID or its baud rate, and follows the change. Needs installer access.
    fields:
      device_id: *device
      unit_id:
        name: Unit ID
        description: The new address. It must be free on the bus.
      baudrate:
        name: Baud rate
        description: The new speed. Only for an inverter that is alone on a serial port.
selector:
  register_type:
    options:
      input: Input
      holding: Holding
