config:
  error:
    invalid_serial_number: &invalid_serial_number “{serial}” is not the serial number of an ISMG, which has 11 digits. Correct it, or leave it empty and enter the unit ID.
    nothing_answers_ismg: "{endpoint} accepts a connection, but nothing answers (unit IDs tried: {unit_ids}). An ISMG leaves the factory with any unit ID up to 250, so enter the serial number from its label, or check the one that you entered. It answers only in daylight. Also check the gateway's line settings and the A and B wires."
    nothing_else_answers_ismg: "Already added at {endpoint}: {name}. No further inverter answers there (unit IDs tried: {unit_ids}). To add another, enter the serial number from its label, or check the one that you entered. It answers only in daylight."
exceptions:
  invalid_serial_number:
    message: *invalid_serial_number
  still_feeding_in:
    message: The inverter acknowledged the stop command, but still feeds in. Check its status in a moment.
  stop_unconfirmed:
    message: The inverter acknowledged the stop command, but does not report that it has stopped. It may feed in again. Check its status in a moment.
  address_change_unconfirmed:
    message: The inverter answers neither at unit ID {old} nor at {new}. If it does not come back in daylight, reconfigure it with unit ID {new}.
names:
  pv_dc_energy: Solar energy before conversion
  pvn_energy: String {n} energy
  output_time: Feed-in time
  output_time_today: Feed-in time today
  grid_impedance: Grid impedance
  relay_count: Grid relay closings
  last_trip_voltage: Grid voltage at last trip
  last_trip_frequency: Grid frequency at last trip
  display_brand: Brand on the display
  display_type: Type on the display
  display_language: Display language
  operating_stage: Operating stage
  grid_country: Country of the grid standard
  impedance_check: Grid impedance check
  stop: Stop
  overfrequency_trip_offset: Overfrequency trip above nominal
  overfrequency_trip_cycles: Overfrequency trip cycles
  underfrequency_trip_offset: Underfrequency trip below nominal
  underfrequency_trip_cycles: Underfrequency trip cycles
  overvoltage_trip: Overvoltage trip
  overvoltage_trip_cycles: Overvoltage trip cycles
  undervoltage_trip: Undervoltage trip
  undervoltage_trip_cycles: Undervoltage trip cycles
  impedance_jump_trip: Grid impedance jump trip
  impedance_trip: Grid impedance trip
  leakage_jump_trip: Leakage current jump trip
  leakage_trip: Leakage current trip
  insulation_trip: Insulation resistance trip
  clamp_voltage: Voltage rise limit
  clamp_voltage_time: Time allowed above the voltage rise limit
states:
  operating_stage:
    initializing: Initializing
    detecting_frequency: Detecting grid frequency
    restarting: Restarting
    waiting: Waiting
    checking_grid: Checking the grid
    feeding_in: Feeding in
    fault: Fault
    idle: Idle
    default: Default mode
    stopped: Stopped
    calibrating: Calibrating
  grid_country:
    germany: Germany
    italy: Italy
    taiwan: Taiwan
    special: Special
    usa: USA
    spain: Spain
  display_language:
    english: English
    italian: Italian
    spanish: Spanish
    french: French
    german: German
