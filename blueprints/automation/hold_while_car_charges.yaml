blueprint:
  name: Hold the battery while a car charges
  description: >-
    Keeps the house battery from emptying into the car. A charge or discharge that
    you or another automation asked for goes on, and so does a planned charge.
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
      description: The entity's state as Settings → Tools → States shows it, such as on or charging.
      default: "on"
      selector:
        text:
    hold_on_atess:
      name: Hold an ATESS
      description: >-
        Without this, the automation does nothing on an ATESS. A held ATESS may not
        supply the house in a power cut while Home Assistant is down.
      default: false
      selector:
        boolean:

mode: queued
variables:
  inverter: !input inverter
  charger: !input charger
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
  # A request's name has at most 64 characters.
  request: >-
    {% set name = this.entity_id %}
    {{ name if name | length <= 64 else name[:55] ~ '_' ~ md5(name)[:8] }}
triggers:
  - trigger: state
    entity_id: !input charger
    to:
    id: changed
  - trigger: homeassistant
    event: start
    id: changed
  - trigger: time_pattern
    minutes: /5
actions:
  - choose:
      - conditions:
          - condition: state
            entity_id: !input charger
            state: !input charging_state
          - "{{ may_hold }}"
        sequence:
          # Renewed every five minutes, so it ends even if this automation is turned off.
          - action: modbus_inverter.hold_battery
            data:
              device_id: !input inverter
              request: "{{ request }}"
              duration: "00:15:00"
      - conditions:
          - condition: trigger
            id: changed
          # A charger that drops out for a moment may still be charging.
          - "{{ has_value(charger) }}"
        sequence:
          - action: modbus_inverter.resume_normal
            data:
              device_id: !input inverter
              request: "{{ request }}"
