blueprint:
  name: Hold the battery while a car charges
  description: >-
    Keeps the house battery from emptying into the car. A running charge or discharge
    command is left alone.
  domain: automation
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    charger:
      name: Charger
      description: An entity that tells whether the car is charging.
      selector:
        entity:
    charging_state:
      name: State while charging
      description: The entity's state as Developer tools show it, such as on or charging.
      default: "on"
      selector:
        text:

mode: queued
variables:
  inverter: !input inverter
  charger: !input charger
triggers:
  - trigger: state
    entity_id: !input charger
    to:
  - trigger: state
    entity_id: !input charger
    from: !input charging_state
    id: stopped
  - trigger: time_pattern
    minutes: /5
actions:
  - variables:
      running: >-
        {{ device_entities(inverter) | select('match', 'sensor\\.')
           | map('state_attr', 'mode') | select | first | default('normal') }}
  - choose:
      - conditions:
          - condition: state
            entity_id: !input charger
            state: !input charging_state
          - "{{ running in ('normal', 'hold') }}"
        sequence:
          # Renewed every five minutes, so it ends even if this automation is turned off.
          - action: modbus_inverter.hold_battery
            data:
              device_id: !input inverter
              duration: "00:15:00"
      - conditions:
          - condition: trigger
            id: stopped
          # A charger that drops out for a moment may still be charging.
          - "{{ running == 'hold' and has_value(charger) }}"
        sequence:
          - action: modbus_inverter.resume_normal
            data:
              device_id: !input inverter
