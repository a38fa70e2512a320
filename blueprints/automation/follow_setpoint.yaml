blueprint:
  name: Follow a battery power setpoint
  description: >-
    Runs the battery at the power in a sensor, such as the one that EMHASS publishes.
    If the sensor stops reporting, the inverter returns to its own program.
    It does not work on an Ingeteam 1Play TL M, whose battery power cannot be set.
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
    planned_grid_power:
      name: Planned grid power
      description: >-
        Choose this for a planner such as EMHASS, whose sensor is sensor.p_grid_forecast.
        In W or kW, and positive for import. The plan then runs as modes: the setpoint
        is used only to buy or to sell, and otherwise the battery follows the real house.
      default: ""
      selector:
        entity:
          filter:
            domain: [sensor, input_number]
    hold_on_atess:
      name: Hold an ATESS
      description: >-
        Without this, an ATESS runs its own program where it would be held or rested.
        A held ATESS may not supply the house in a power cut
        while Home Assistant is down.
      default: false
      selector:
        boolean:

mode: queued
variables:
  inverter: !input inverter
  setpoint: !input setpoint
  expiry: !input expiry
  grid: !input planned_grid_power
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
  # A request's name has at most 64 characters.
  request: >-
    {% set name = this.entity_id %}
    {{ name if name | length <= 64 else name[:55] ~ '_' ~ md5(name)[:8] }}
triggers:
  - trigger: state
    entity_id: !input setpoint
    to:
    id: changed
  # Reporting the same value again changes no state.
  - trigger: time_pattern
    minutes: /1
conditions:
  # After a restart an old value comes back with a new time. That is not a report.
  - >-
    {% set state = states[setpoint] %}
    {% if state is none or not state.state | is_number %}
      false
    {% elif trigger.id != 'changed' %}
      {{ state.last_changed < state.last_reported > now() - timedelta(seconds=65) }}
    {% elif trigger.from_state is none %}
      {{ state.domain != 'input_number' }}
    {% else %}
      {{ not trigger.from_state.attributes.get('restored') }}
    {% endif %}
actions:
  # A planner publishes its sensors one after the other.
  - delay: {seconds: "{{ 5 if grid else 0 }}"}
  - condition: template
    value_template: "{{ states(setpoint) | is_number }}"
  - variables:
      power: >-
        {{ (states(setpoint) | float
            * (1000 if is_state_attr(setpoint, 'unit_of_measurement', 'kW') else 1)) | round }}
      bought: >-
        {{ 0 if not grid else states(grid) | float(0)
           * (1000 if is_state_attr(grid, 'unit_of_measurement', 'kW') else 1) }}
      duration: >-
        {{ expiry * 60 - (now() - states[setpoint].last_reported).total_seconds() }}
      can_block: >-
        {{ 'block_charging' in device_entities(inverter) | select('match', 'select\\.')
           | map('state_attr', 'options') | select | flatten }}
      # A planned power under 100 W counts as none.
      step: >-
        {% if not grid %}
          {{ 'set_battery_power' if power or may_hold else 'resume_normal' }}
        {% elif (power <= -100 and bought >= 100) or (power >= 100 and bought <= -100) %}
          set_battery_power
        {% elif power | abs < 100 and bought >= 100 and may_hold %}
          hold_battery
        {% elif power | abs < 100 and bought <= -100 and can_block %}
          block_charging
        {% else %}
          resume_normal
        {% endif %}
  - action: "modbus_inverter.{{ step }}"
    data: >-
      {{ dict({'device_id': inverter, 'request': request},
              **{'set_battery_power': {'power': power, 'duration': duration},
                 'resume_normal': {}}.get(step, {'duration': duration})) }}
