homeassistant:
  name: Home
  currency: EUR
  country: DE
  unit_system: metric
  time_zone: TIME_ZONE

energy:
history:
logbook:

# Automations and scripts that are made in the editor go into these files.
automation: !include automations.yaml
script: !include scripts.yaml

# A made-up hourly tariff, in the shape of the Nord Pool integration from HACS.
# Tomorrow's prices are published at 13:00.
template:
  - triggers:
      - trigger: homeassistant
        event: start
      - trigger: time_pattern
        minutes: 0
    variables:
      by_hour: PRICE_BY_HOUR
      hours: >-
        {% set found = namespace(hours=[]) %}
        {% for second in range(today_at().timestamp() | int,
                               (today_at() + timedelta(days=2)).timestamp() | int, 3600) %}
          {% set start = second | as_datetime | as_local %}
          {% set found.hours = found.hours + [{
               "start": start.isoformat(),
               "end": ((second + 3600) | as_datetime | as_local).isoformat(),
               "value": by_hour[start.hour]}] %}
        {% endfor %}
        {{ found.hours }}
      tomorrow: "{{ (today_at() + timedelta(days=1)).isoformat() }}"
    sensor:
      - name: Electricity price
        unique_id: electricity_price
        icon: mdi:cash
        unit_of_measurement: EUR/kWh
        state: "{{ by_hour[now().hour] }}"
        attributes:
          raw_today: "{{ hours | selectattr('start', 'lt', tomorrow) | list }}"
          raw_tomorrow: >-
            {{ hours | selectattr('start', 'ge', tomorrow) | list if now().hour >= 13 else [] }}
