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
      description: >-
        Charging uses the inverter's “Default charge” and “Charge target” numbers, and
        holds the battery at the target.
      selector:
        select:
          options:
            - {value: normal, label: Normal (modeNormal)}
            - {value: hold, label: Hold (modeHold)}
            - {value: charge, label: Charge from the grid (modeCharge)}
    hold_on_atess:
      name: Hold an ATESS
      description: >-
        Without this, an ATESS runs its own program instead. A held ATESS may not
        supply the house in a power cut while Home Assistant is down.
      default: false
      selector:
        boolean:

mode: queued
variables:
  inverter: !input inverter
  battery_mode: !input battery_mode
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
sequence:
  # The three scripts share one name, so each replaces what the last one asked for.
  - choose:
      - conditions: "{{ battery_mode == 'charge' }}"
        sequence:
          - action: modbus_inverter.force_charge
            data:
              device_id: !input inverter
              request: evcc
              then_hold: "{{ may_hold }}"
      - conditions: "{{ battery_mode == 'hold' and may_hold }}"
        sequence:
          - action: modbus_inverter.hold_battery
            data:
              device_id: !input inverter
              request: evcc
    default:
      - action: modbus_inverter.resume_normal
        data:
          device_id: !input inverter
          request: evcc
