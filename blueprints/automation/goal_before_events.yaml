blueprint:
  name: Fill the battery before each event of a calendar
  description: >-
    Sets a battery goal for each event, such as a planned outage. It follows events
    that are added, moved or deleted within 15 minutes. The optimizer must be on.
  domain: automation
  input:
    inverter:
      name: Inverter
      selector:
        device:
          filter:
            integration: modbus_inverter
    calendar:
      name: Calendar
      selector:
        entity:
          filter:
            domain: calendar
    target_soc:
      name: Target level
      default: 100
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    keep:
      name: Keep the level until the event ends
      description: >-
        For an outage that may begin late. The battery still supplies the house in a
        power cut.
      default: false
      selector:
        boolean:

mode: queued
variables:
  calendar: !input calendar
  keep: !input keep
  # A name has at most 64 characters, and the event's start takes the last 17.
  prefix: >-
    {% set name = this.entity_id %}
    {{ name if name | length <= 47 else name[:38] ~ '_' ~ md5(name)[:8] }}
triggers:
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - trigger: state
    entity_id: !input calendar
  - trigger: time_pattern
    minutes: /15
conditions:
  # A calendar that drops out for a moment still has its events.
  - "{{ has_value(calendar) }}"
actions:
  - action: calendar.get_events
    target:
      entity_id: !input calendar
    data:
      duration:
        days: 6
        hours: 23
    response_variable: agenda
  - action: modbus_inverter.get_plan
    data:
      device_id: !input inverter
    response_variable: plan
  - variables:
      # The next eight events, by the name of their goal.
      events: >-
        {% set found = namespace(events=[]) %}
        {% for event in agenda[calendar].events | sort(attribute='start') %}
          {% set start = event.start | as_datetime | as_local %}
          {% set end = [event.end | as_datetime | as_local, start + timedelta(days=6)] | min %}
          {% set found.events = found.events + [{
            'name': prefix ~ start.strftime(' %Y-%m-%d %H:%M'),
            'start': start.isoformat(),
            'end': end.isoformat(),
          }] %}
        {% endfor %}
        {{ found.events[:8] }}
  - repeat:
      for_each: >-
        {{ plan.goals | map(attribute='request') | select
           | select('match', prefix ~ ' ')
           | reject('in', events | map(attribute='name') | list) | list }}
      sequence:
        - action: modbus_inverter.clear_battery_goal
          data:
            device_id: !input inverter
            request: "{{ repeat.item }}"
  - repeat:
      for_each: "{{ events }}"
      sequence:
        - if: "{{ repeat.item.start | as_datetime > now() + timedelta(minutes=1) }}"
          then:
            - action: modbus_inverter.set_battery_goal
              data:
                device_id: !input inverter
                request: "{{ repeat.item.name }}"
                target_soc: !input target_soc
                ready_by: "{{ repeat.item.start }}"
                until: "{{ repeat.item.end if keep else '' }}"
