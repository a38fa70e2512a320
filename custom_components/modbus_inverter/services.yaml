force_charge:
  fields:
    device_id: &device
      required: true
      selector:
        device:
          integration: modbus_inverter
    power: &power
      example: 3000
      selector:
        number: {min: 0, max: 10000000, unit_of_measurement: W, mode: box}
    target_soc:
      example: 80
      selector: &percent
        number: {min: 0, max: 100, unit_of_measurement: "%"}
    duration: &duration
      selector:
        duration:
    request: &request
      example: car
      selector:
        text:
    then_hold:
      selector:
        boolean:

force_discharge:
  fields:
    device_id: *device
    power: *power
    target_soc:
      example: 20
      selector: *percent
    duration: *duration
    request: *request

hold_battery: &timed
  fields:
    device_id: *device
    duration: *duration
    request: *request

block_charging: *timed

stop_export: *timed

set_battery_power:
  fields:
    device_id: *device
    power:
      required: true
      example: -2000
      selector:
        number: {min: -10000000, max: 10000000, unit_of_measurement: W, mode: box}
    duration: *duration
    request: *request

resume_normal:
  fields:
    device_id: *device
    request: *request

charge_cheapest:
  fields:
    device_id: *device
    target_soc:
      required: true
      example: 80
      selector: *percent
    ready_by:
      required: true
      example: "07:00"
      selector:
        time:
    price_entity:
      selector:
        entity:
          domain: [sensor, event, binary_sensor]
    prices:
      example: '[{"start": "00:30", "end": "05:30", "price": 0.09}, {"price": 0.29}]'
      selector:
        object:
    power: *power
    max_price:
      example: 0.25
      selector:
        number: {step: any, mode: box}
    hold:
      selector:
        boolean:
    preview:
      default: false
      selector:
        boolean:
    price_format:
      collapsed: true
      fields:
        price_attribute:
          example: import_prices
          selector:
            text:
        price_key:
          example: total
          selector:
            text:
        price_unit:
          example: ct/kWh
          selector:
            text:

set_battery_goal:
  fields:
    device_id: *device
    target_soc:
      required: true
      example: 100
      selector: *percent
    ready_by:
      required: true
      example: "2027-01-13 07:00"
      selector:
        datetime:
    until:
      example: "2027-01-13 12:00"
      selector:
        datetime:
    request: &goal
      example: storm
      selector:
        text:

clear_battery_goal:
  fields:
    device_id: *device
    request: *goal

set_price:
  fields:
    device_id: *device
    start:
      example: "2027-01-13 14:00"
      selector:
        datetime:
    end:
      required: true
      example: "2027-01-13 15:00"
      selector:
        datetime:
    import_price:
      example: 0
      selector:
        number: {step: any, mode: box}
    export_price:
      example: 2.5
      selector:
        number: {step: any, mode: box}

read_registers:
  fields:
    device_id: *device
    register_type:
      required: true
      default: input
      selector:
        select:
          translation_key: register_type
          options: [input, holding]
    address: &address
      required: true
      selector:
        number: {min: 0, max: 65535, mode: box}
    count:
      default: 1
      selector:
        number: {min: 1, max: 125, mode: box}

write_registers:
  fields:
    device_id: *device
    address: *address
    values:
      required: true
      example: "[5700]"
      selector:
        object:

get_plan:
  fields:
    device_id: *device

estimate_savings:
  fields:
    device_id: *device
    days:
      default: 28
      selector:
        number: {min: 1, max: 365, mode: box}

get_schedule:
  fields:
    device_id: *device

set_schedule:
  fields:
    device_id: *device
    slots:
      example: '[{"kind": "charge", "start": "02:00", "end": "05:00"}]'
      selector:
        object:
    seasons:
      selector:
        object:
    settings:
      selector:
        object:

read_fault_log:
  fields:
    device_id: *device
    limit:
      default: 20
      selector:
        number: {min: 1, max: 1000, mode: box}

send_command:
  fields:
    device_id: *device
    command:
      required: true
      selector:
        text:
    values:
      selector:
        object:

set_bus_address:
  fields:
    device_id: *device
    unit_id:
      selector:
        number: {min: 1, max: 255, mode: box}
    baudrate:
      selector:
        number: {min: 300, max: 921600, mode: box}
