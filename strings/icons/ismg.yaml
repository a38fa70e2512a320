names:
  grid_impedance: mdi:omega
  insulation_resistance: mdi:omega
  relay_count: mdi:counter
  operating_stage: mdi:state-machine
  display_language: mdi:translate
  grid_country: mdi:earth
  stop: mdi:stop-circle-outline
