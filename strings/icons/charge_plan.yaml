entity:
  button:
    cancel_charge_plan: {default: "mdi:calendar-remove"}
  calendar:
    charge_plan: {default: "mdi:calendar-clock"}
  sensor:
    next_charge_start: {default: "mdi:battery-clock"}
services:
  charge_cheapest: {service: "mdi:cash-clock"}
  set_price: {service: "mdi:cash-edit"}
