blueprint:
  name: Follow a battery power setpoint
  description: >-
    Runs the battery at the power in a sensor, such as the one that EMHASS publishes.
    If the sensor stops reporting, the inverter returns to its own program.
  domain: automation
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    setpoint:
      name: Setpoint sensor
      description: In W or kW. Positive discharges, and negative charges.
      selector:
        entity:
          filter:
            domain: [sensor, input_number]
    expiry:
      name: Expiry
      description: How long a setpoint holds after the sensor last reported it.
      default: 40
      selector:
        number: {min: 10, max: 240, unit_of_measurement: min}

mode: queued
variables:
  setpoint: !input setpoint
  expiry: !input expiry
triggers:
  - trigger: state
    entity_id: !input setpoint
    to:
  # Reporting the same value again changes no state.
  - trigger: time_pattern
    minutes: /1
actions:
  - condition: template
    value_template: "{{ states(setpoint) | is_number }}"
  - variables:
      age: "{{ (now() - states[setpoint].last_reported).total_seconds() }}"
  - condition: template
    value_template: "{{ age <= 65 }}"
  - action: modbus_inverter.set_battery_power
    data:
      device_id: !input inverter
      power: >-
        {{ states(setpoint) | float
           * (1000 if is_state_attr(setpoint, 'unit_of_measurement', 'kW') else 1) }}
      duration: "{{ expiry * 60 - age }}"
