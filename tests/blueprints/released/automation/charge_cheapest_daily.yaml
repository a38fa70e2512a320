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
      description: The power is the inverter's “Charge power” number.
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

mode: restart
triggers:
  - trigger: time
    at: !input plan_at
actions:
  # A plan needs prices and an inverter that answers. Either may be away for a moment.
  - repeat:
      sequence:
        - if: "{{ repeat.index > 1 }}"
          then:
            - delay: {minutes: 5}
        - action: modbus_inverter.charge_cheapest
          data:
            device_id: !input inverter
            price_entity: !input price_entity
            target_soc: !input target_soc
            ready_by: !input ready_by
            hold: !input hold
          response_variable: plan
          continue_on_error: true
      until: "{{ plan is defined or repeat.index >= 12 }}"
  - if: "{{ plan is not defined }}"
    then:
      - stop: No charging plan could be made. The log says why.
        error: true
