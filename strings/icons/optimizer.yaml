entity:
  select:
    optimizer: {default: "mdi:auto-fix"}
  sensor:
    optimizer_status: {default: "mdi:chart-timeline-variant"}
    monthly_peak: {default: "mdi:chart-bell-curve"}
    optimizer_savings: {default: "mdi:piggy-bank-outline"}
services:
  set_battery_goal: {service: "mdi:flag-checkered"}
  clear_battery_goal: {service: "mdi:flag-remove-outline"}
  get_plan: {service: "mdi:chart-timeline-variant"}
  estimate_savings: {service: "mdi:calculator-variant-outline"}
