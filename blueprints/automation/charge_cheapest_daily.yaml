blueprint:
  name: Charge the battery in the cheapest hours, every day
  description: >-
    Makes a plan once a day that brings the battery to a level by a deadline, at the
    lowest cost. The plan follows later changes of price and battery level by itself.
  domain: automation
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    price_entity:
      name: Price entity
      description: The entity of your electricity price integration.
      selector:
        entity:
          filter:
            domain: [sensor, event]
    target_soc:
      name: Target level
      description: The power is the inverter's “Default charge” number.
      default: 80
      selector:
        number: {min: 0, max: 100, unit_of_measurement: "%"}
    ready_by:
      name: Ready by
      default: "07:00:00"
      selector:
        time:
    plan_at:
      name: Plan at
      description: >-
        Choose a time at which tomorrow's prices are out and the sun has done most of
        its charging. The plan may charge or hold the battery from then on.
      default: "18:00:00"
      selector:
        time:
    hold:
      name: Hold between slots
      description: >-
        Keeps the battery from supplying the house, unless buying that energy back
        before the deadline is cheaper.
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

mode: restart
trigger_variables:
  plan_at: !input plan_at
  ready_by: !input ready_by
variables:
  inverter: !input inverter
  hold: !input hold
  hold_on_atess: !input hold_on_atess
  may_hold: "{{ hold_on_atess or not is_device_attr(inverter, 'manufacturer', 'ATESS') }}"
triggers:
  - trigger: time
    at: !input plan_at
    id: on_time
  # Home Assistant may have been off at that time, or the clocks may have skipped it.
  - trigger: homeassistant
    event: start
  - trigger: template
    value_template: >-
      {% set time = now().strftime('%H:%M:%S') %}
      {{ plan_at <= time < ready_by if plan_at < ready_by else not ready_by <= time < plan_at }}
    for: {minutes: 1}
conditions:
  # A late plan replaces neither a running plan nor the owner's own command, and brings
  # back no plan that was made for this deadline and then cancelled.
  - >-
    {% set sensors = device_entities(inverter) | select('match', 'sensor\\.') | list %}
    {% set has_plan = sensors | map('state_attr', 'ready_by') | select | list %}
    {% set by_owner = sensors | map('state_attr', 'requests') | select | sum(start=[])
       | rejectattr('request') | rejectattr('origin', 'in', ['plan', 'optimizer']) | list %}
    {% set due = today_at(plan_at) %}
    {% set due = due if due <= now() else due - timedelta(days=1) %}
    {% set was_planned = sensors | map('state_attr', 'last_planned') | select
       | map('as_datetime') | map('as_local') | select('ge', due) | list %}
    {{ trigger.id == 'on_time' or not (has_plan or by_owner or was_planned) }}
  - &before_the_deadline
    condition: time
    after: !input plan_at
    before: !input ready_by
actions:
  # A plan needs prices and an inverter that answers. Either may be away for a while.
  - repeat:
      sequence:
        - action: modbus_inverter.charge_cheapest
          data:
            device_id: !input inverter
            price_entity: !input price_entity
            target_soc: !input target_soc
            ready_by: !input ready_by
            hold: "{{ hold and may_hold }}"
          response_variable: plan
          continue_on_error: true
        - if: "{{ plan is not defined }}"
          then:
            - delay: {minutes: 5}
      until:
        - or:
            - "{{ plan is defined }}"
            - not: [*before_the_deadline]
  - if: "{{ plan is not defined }}"
    then:
      - stop: No charging plan could be made. The log says why.
        error: true
