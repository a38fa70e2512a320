entity:
  select:
    optimizer: {default: "mdi:auto-fix"}
  sensor:
    optimizer_status: {default: "mdi:chart-timeline-variant"}
    monthly_peak: {default: "mdi:chart-bell-curve"}
    optimizer_savings: {default: "mdi:piggy-bank-outline"}
services:
  get_plan: {service: "mdi:chart-timeline-variant"}
  estimate_savings: {service: "mdi:calculator-variant-outline"}
