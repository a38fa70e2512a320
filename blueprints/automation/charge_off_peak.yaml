blueprint:
  name: Charge the battery in an off-peak window
  description: >-
    Charges from the start of a daily window to the target, and holds the battery
    there until the window ends. The window may run past midnight.
  domain: automation
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    start:
      name: Start
      default: "00:30:00"
      selector:
        time:
    end:
      name: End
      default: "05:30:00"
      selector:
        time:
    target_soc:
      name: Target level
      description: The power is the inverter's “Charge power” number.
      default: 100
      selector:
        number: {min: 0, max: 100, unit_of_measurement: "%"}
    hold:
      name: Hold at the target
      description: Keeps the house on the cheap grid power for the rest of the window.
      default: true
      selector:
        boolean:
    hold_on_atess:
      name: Hold an ATESS
      description: >-
        Without this, an ATESS is only charged. A held ATESS may not
        supply the house in a power cut while Home Assistant is down.
      default: false
      selector:
        boolean:

mode: queued
trigger_variables:
  start: !input start
  end: !input end
variables:
  inverter: !input inverter
  hold: !input hold
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
  # A request's name has at most 64 characters.
  request: >-
    {% set name = this.entity_id %}
    {{ name if name | length <= 64 else name[:55] ~ '_' ~ md5(name)[:8] }}
triggers:
  - trigger: time
    at: !input start
  # The start time does not come on the night when the clocks skip it.
  - trigger: template
    value_template: >-
      {% set time = now().strftime('%H:%M:%S') %}
      {{ start <= time < end if start < end else not end <= time < start }}
  # Home Assistant may have been off when the window began.
  - trigger: homeassistant
    event: start
conditions:
  - condition: time
    after: !input start
    before: !input end
actions:
  - action: modbus_inverter.force_charge
    data:
      device_id: !input inverter
      request: "{{ request }}"
      target_soc: !input target_soc
      then_hold: "{{ hold and may_hold }}"
      # Timestamps keep the end right on the night when the clocks change.
      duration: >-
        {% set stop = today_at(end).replace(fold=now().fold) %}
        {% set stop = stop if stop > now() else stop + timedelta(days=1) %}
        {{ as_timestamp(stop) - as_timestamp(now()) }}
