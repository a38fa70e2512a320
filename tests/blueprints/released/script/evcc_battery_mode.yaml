blueprint:
  name: Battery mode for evcc
  description: >-
    evcc calls one script for each of its battery modes. Create this script three times,
    for modeNormal, modeHold and modeCharge.
  domain: script
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    battery_mode:
      name: Mode
      description: Charging uses the inverter's “Charge power” and “Charge target” numbers.
      selector:
        select:
          options:
            - {value: normal, label: Normal (modeNormal)}
            - {value: hold, label: Hold (modeHold)}
            - {value: charge, label: Charge from the grid (modeCharge)}

mode: queued
variables:
  battery_mode: !input battery_mode
sequence:
  - action: >-
      modbus_inverter.{{ {'normal': 'resume_normal', 'hold': 'hold_battery',
                          'charge': 'force_charge'}[battery_mode] }}
    data:
      device_id: !input inverter
