blueprint:
  name: Charge the battery in an off-peak window
  description: >-
    Charges from the start of a daily window until the target or the window's end.
    The window may run past midnight.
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

variables:
  end: !input end
triggers:
  - trigger: time
    at: !input start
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
      target_soc: !input target_soc
      # Timestamps keep the end right on the night when the clocks change.
      duration: >-
        {% set stop = today_at(end) %}
        {% set stop = stop if stop > now() else stop + timedelta(days=1) %}
        {{ as_timestamp(stop) - as_timestamp(now()) }}
