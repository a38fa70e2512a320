exceptions:
  cannot_connect:
    message: Cannot connect to {endpoint}.
  port_busy:
    message: Another program is using {endpoint}.
  connection_lost:
    message: The connection to {endpoint} was lost.
  no_reply:
    message: The inverter at unit ID {unit_id} does not answer.
  bad_reply:
    message: The inverter's reply was garbled.
  busy:
    message: The inverter or its gateway cannot serve the request now (Modbus exception {code}).
  refused:
    message: The inverter refused the request (Modbus exception {code}). It lacks this register, or does not accept this value.
  line_settings_clash:
    message: Another inverter uses this bus with other settings ({settings}). Reconfigure one of them.
  model_unclear:
    message: The inverter's registers do not tell its model.
  wrong_device:
    message: A different inverter answers at this address, so nothing is read from it or written to it.
  wrong_make:
    message: The device at this address is of another make.
  identity_changed:
    message: The inverter's firmware or equipment has changed. Try again when it has reloaded.
  does_not_fit:
    message: The value {value} does not fit in the register.
  out_of_range:
    message: The value of {setting} must be from {minimum} to {maximum}, not {value}.
  below_step:
    message: This inverter sets {setting} in steps of {step}, so {value} would become 0. Choose 0, or at least {step}.
  outside_both_ranges:
    message: The value of {setting} must be within {first} or {second}, not {value}.
  too_small:
    message: The value of {field} must be at least {minimum}, not {value}.
  not_a_number:
    message: The value of {field} must be a number, not “{value}”.
  not_whole:
    message: The value of {field} must be a whole number, not {value}.
  not_an_option:
    message: "“{value}” is not a choice for {setting}. The choices are: {options}."
  not_a_time:
    message: The value of {setting} must be a time such as 07:30, not “{value}”.
  whole_hours_only:
    message: This inverter keeps whole hours only, so {setting} cannot be {value}.
  below_related:
    message: The value of {setting} must be at least {limit}, because of {related}.
  above_related:
    message: The value of {setting} must be at most {limit}, because of {related}.
  write_dropped:
    message: The inverter acknowledged the write to register {address}, but did not keep the value. Its firmware may lack the setting, or not allow this value.
  not_writable:
    message: The setting {setting} cannot be changed on this model.
  model_not_writable:
    message: Nothing is written to this inverter, because its register map could not be confirmed.
  read_only:
    message: This inverter's “Access” is “Read only”. To change that, choose Configure, and then “What Home Assistant may change”.
  needs_installer:
    message: This needs “Access” set to “Installer”. Choose Configure, and then “What Home Assistant may change”.
  not_supported:
    message: The {model} does not support this action.
  one_device:
    message: Choose exactly one inverter, not {count}.
  bad_count:
    message: One request can have 1 to {maximum} registers on this inverter, not {count}.
  bad_address:
    message: The registers from {address} on are not all within 0 to 65535.
  schedule_not_writable:
    message: This inverter's schedule can be read, but not changed.
  bad_schedule_shape:
    message: The field {section} must have the form that get_schedule returns.
  no_such_slot:
    message: "No free slot matches “{item}”. This inverter has: {available}."
  slot_incomplete:
    message: The slot “{item}” has no {field}.
  no_public_grid:
    message: The inverter is off the public grid, so the battery must stay free to follow the loads.
  slot_crosses_midnight:
    message: The slot “{slot}” runs past midnight, which this inverter does not allow. Split it into one that ends at 23:59 and one that starts at 00:00.
  slots_overlap:
    message: The slots “{first}” and “{second}” overlap.
  unknown_field:
    message: "There is no field “{field}” here. The fields are: {known}."
  one_bus_setting:
    message: Give either “Unit ID” (unit_id) or “Baud rate” (baudrate).
  address_in_use:
    message: Another device on this bus has unit ID {unit_id}.
  baudrate_behind_gateway:
    message: The gateway would keep its old baud rate and lose the inverter. Change the baud rate over a serial port.
  baudrate_on_shared_bus:
    message: Other inverters share this bus, and they would keep the old baud rate.
  battery_not_readable:
    message: The battery's voltage or state of charge is unknown, so the command cannot be worked out.
