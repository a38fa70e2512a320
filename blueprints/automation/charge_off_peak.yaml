blueprint:
  name: Charge the battery in an off-peak window
  description: >-
    Charges from the start of a daily window to the target, and holds the battery
    there until the window ends. The window may run past midnight. Outside it, this
    automation does nothing.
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
      description: The power is the inverter's “Default charge” number.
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
variables:
  inverter: !input inverter
  start: !input start
  end: !input end
  hold: !input hold
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
  # A request's name has at most 64 characters.
  request: >-
    {% set name = this.entity_id %}
    {{ name if name | length <= 64 else name[:55] ~ '_' ~ md5(name)[:8] }}
  # These are Unix times, which keep the end right on the night when the clocks change.
  window_start: >-
    {% set moment = today_at(start) %}
    {{ as_timestamp(moment if moment <= now() else moment - timedelta(days=1)) }}
  window_end: >-
    {% set day = window_start | as_datetime | as_local %}
    {% set moment = as_local(as_datetime(day.date() ~ ' ' ~ end)) %}
    {% set moment = moment + timedelta(days=1 if today_at(end) <= today_at(start) else 0) %}
    {{ as_timestamp(moment.replace(fold=now().fold)) }}
triggers:
  - trigger: time
    at: !input start
  # It may have been off when the window began, or the clocks may have skipped the start.
  - trigger: time_pattern
    minutes: /1
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
    id: saved
conditions:
  - &in_the_window
    condition: time
    after: !input start
    before: !input end
  # It starts once in each window, so a charge that was stopped stays stopped.
  - >-
    {% set own = states[this.entity_id] %}
    {% set was_edited = trigger.id == 'saved' and now() - own.last_changed < timedelta(seconds=10) %}
    {{ was_edited or as_timestamp(own.attributes.last_triggered, 0) < window_start }}
actions:
  # "Run actions" skips the conditions.
  - *in_the_window
  - action: modbus_inverter.force_charge
    data:
      device_id: !input inverter
      request: "{{ request }}"
      target_soc: !input target_soc
      then_hold: "{{ hold and may_hold }}"
      duration: "{{ [window_end - as_timestamp(now()), 1] | max }}"
