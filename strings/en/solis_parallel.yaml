names:
  system_pv_power: System solar power
  system_battery_power: System battery power
  system_load_power: System house power
  system_grid_power: System grid power
  system_ac_power: System output
  system_generator_power: System generator power
  system_backup_power: System backup power
  system_smart_load_power: System smart load
  system_ac_coupled_power: System AC-coupled power
  system_grid_side_load_power: System grid-side load
exceptions:
  optimizer_parallel_slave:
    message: "Paused: this inverter is a slave in a parallel system, and ignores commands. Use the optimizer of the master."
issues:
  parallel_slave:
    title: "{name} is a slave: command the master"
    description: |-
      {name} reports that it runs in parallel with other inverters, as a slave. A slave stores battery commands and time slots, but follows only the master. Its readings are its own, and you can keep using them.

      Add the master as another inverter, and use its actions, its card and its optimizer. The inverter's display shows which unit is the master. Behind one logger or gateway, the master has another **Unit ID**.

      If you only want this unit's readings, choose **Ignore**.
