services:
  force_charge:
    name: Force charge
    description: Charges the battery, from the grid if need be, until the target or the duration is reached.
    fields:
      device_id: &device
        name: Inverter
        description: The inverter to act on.
      power:
        name: Power
        description: If left out, the value of the “Default charge” entity is used.
      target_soc:
        name: Target level
        description: Charging ends here. If left out, the value of the “Charge target” entity is used.
      duration: &duration
        name: Duration
        description: The command ends after this time at the latest. If left out, it has no time limit.
      request: &request
        name: Request name
        description: A name of your choice, such as “car”. A named command stands beside the others instead of replacing them, and waits if it cannot run now. Using the name again replaces it.
      then_hold:
        name: Then hold
        description: Once the target is reached, keeps the battery from discharging until the duration ends or the request is ended.
  force_discharge:
    name: Force discharge
    description: Discharges the battery, into the grid if need be, until the target or the duration is reached.
    fields:
      device_id: *device
      power:
        name: Power
        description: If left out, the value of the “Default discharge” entity is used.
      target_soc:
        name: Target level
        description: Discharging ends here. If left out, the value of the “Discharge target” entity is used.
      duration: *duration
      request: *request
  hold_battery:
    name: Hold battery
    description: Keeps the battery from discharging.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  block_charging:
    name: Block charging
    description: Keeps the battery from charging. It may still supply the house.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  set_battery_power:
    name: Set battery power
    description: Charges or discharges the battery at the given power, such as a setpoint from an energy planner.
    fields:
      device_id: *device
      power:
        name: Power
        description: Positive discharges, negative charges, and 0 leaves the battery idle.
      duration: *duration
      request: *request
  resume_normal:
    name: Resume normal operation
    description: Ends this integration's battery command or plan, and hands the battery back to the inverter's own program.
    fields:
      device_id: *device
      request:
        name: Request name
        description: Ends only the request with this name. If left out, all commands, requests, stops of export and the charging plan end. Goals stay.
entity:
  select:
    battery_mode:
      name: Battery mode
      state:
        normal: Normal
        charge: Charge
        discharge: Discharge
        hold: Hold
        block_charging: Block charging
  number:
    charge_power:
      name: Default charge
    discharge_power:
      name: Default discharge
    charge_target_soc:
      name: Charge target
    discharge_target_soc:
      name: Discharge target
  sensor:
    battery_command:
      name: Battery command
      state:
        none: None
        starting: Starting
        following: Following
        limited: Limited
        not_following: Not following
        undoing: Being undone
        waiting: Waiting
      state_attributes:
        mode:
          name: Mode
          state:
            charge: Charge
            discharge: Discharge
            hold: Hold
            block_charging: Block charging
            idle: Idle
        power:
          name: Power
        requested_power:
          name: Requested power
        capped:
          name: Capped
        target_soc:
          name: Target level
        until:
          name: Until
        origin:
          name: Given by
          state:
            action: Action
            setpoint: Setpoint
            select: Battery mode
            plan: Charging plan
            optimizer: Optimizer
        request:
          name: Request
        requests:
          name: Standing requests
        waiting_for:
          name: Waiting for
          state:
            link: Connection
            flash_budget: Tomorrow's flash budget
            import_limit: Room under the import limit
            grid: Grid
exceptions:
  no_hold:
    message: The {model} cannot hold its battery, so “Then hold” (then_hold) cannot be used.
  bad_request_name:
    message: The request name must be text of at most {maximum} characters.
  too_many_requests:
    message: At most {maximum} named requests can stand at once. End one with “Resume normal operation”, or use a name again.
  export_over_limit:
    message: The inverter exported more than its export limit allows while it followed the command.
  no_battery:
    message: This {model} has no battery.
  no_battery_control:
    message: The battery of this {model} cannot be commanded over Modbus.
  mode_not_supported:
    message: The {model} does not support the battery mode {mode}.
  no_setpoint:
    message: The {model} does not support a battery power setpoint. It chooses the power itself.
  unconfirmed_control:
    message: No owner has confirmed the battery commands of the {model}. To use them, turn on “Allow unconfirmed battery control” (allow_unconfirmed_control) in the integration's options.
  flash_budget_spent:
    message: This inverter stores each command in flash memory, and today's budget of {budget} writes is spent. The running command is unchanged, and you can still end it. Send fewer setpoints.
  bad_duration:
    message: The duration must be a length of time above zero, such as 01:30:00, not “{value}”.
  journal_not_saved:
    message: The battery command was not sent, because the record needed to undo it could not be saved. Check the free disk space.
  not_undone_yet:
    message: The battery command could not be undone yet. Home Assistant keeps trying. {cause}
  taken_over:
    message: Someone else, such as the vendor's cloud or an energy supplier, has replaced this battery command or changed its settings. Their change stays.
  setpoints_paused:
    message: A setpoint moved the battery the wrong way or far too fast, so setpoints are refused for {minutes} minutes. To try again sooner, run “Resume normal operation”.
  stopping:
    message: The integration is stopping, so no battery command is started.
  command_uses_schedule:
    message: The running battery command uses the inverter's time slots. End it first.
options:
  error:
    command_not_undone: A battery command could not be undone, and read-only access would leave it running. Restore the connection first.
issues:
  command_not_undone:
    title: A battery command on {name} could not be undone
    description: |-
      The command has ended, but {name} may still be following it. The inverter did not answer, or did not take the old settings back.

      Check its power and its connection, and that its access option is not read-only. Home Assistant keeps trying, also after a restart, and this message goes away when it succeeds. If you cannot wait, set the battery mode back on the inverter's display.

      Stored registers, with their earlier values: {registers}
  removed_with_command:
    title: "{name} was removed with a battery command in force"
    description: |-
      The command could not be undone before {name} was removed, so the inverter may still be following it.

      Set the battery mode back on the inverter's display, and then ignore this message. If the inverter reports a serial number, you can add it again instead, and the command is undone at once.

      Stored registers, with their earlier values: {registers}
  export_over_limit:
    title: "{name} exported more than its limit under a battery command"
    description: |-
      While it followed a battery command, {name} exported {export} W, although its export limit is {limit} W. Some firmware ignores the limit under a command, so the command was ended.

      Ask your installer for a firmware update. Until then, avoid battery commands while the sun could exceed the limit.
  excess_power:
    title: "{name} ran its battery far faster than it was asked to"
    description: |-
      {name} was asked for {asked} W, and ran the battery at {measured} W. Some firmware ignores the power of a command. If that breaks an import limit, the command is ended.

      Press “Self-test” to find out which commands are affected; the optimizer and plans then leave those out. You can also lower the battery's current limit in the inverter, or ask your installer for a firmware update.
  journal_damaged:
    title: "The record of battery commands for {name} is damaged or lost"
    description: |-
      Home Assistant could not read the whole file in which it records what a battery command changes. All requests have ended, and what could be read is being undone. A damaged file is kept in the .storage folder, with “damaged” or “corrupt” in its name.

      {name} may still be set to charge, discharge or hold. On its display, check the work mode, the time slots, charging from the grid, and the charge and discharge current limits. The action “Get schedule” also shows the time slots. Then ignore this message.
  memory_damaged:
    title: "The stored readings of {name} were damaged"
    description: |-
      A part of the file with the counters and learned scales of {name} could not be read. The rest was loaded, and the file is kept in the .storage folder, with “damaged” in its name.

      Nothing in the inverter has changed. Energy totals that Home Assistant calculates may start again from zero, and today's count of flash writes may be too low. Compare the Energy dashboard with the inverter's display, and then ignore this message.
