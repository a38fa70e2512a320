entity:
  button:
    self_test:
      name: Self-test
  sensor:
    self_test_result:
      name: Self-test result
      state:
        not_run: Not run
        running: Running
        passed: Passed
        incomplete: Incomplete
        failed: Failed
common:
  self_test_step_readings: Readings
  self_test_step_settings: The inverter's settings
  self_test_step_charge: Charging
  self_test_step_discharge: Discharging
  self_test_step_hold: Holding
  self_test_step_block_charging: Blocking charging
  self_test_step_stop_export: Stopping export
  self_test_step_expiry: Commands expire
  self_test_step_restore: Settings restored
exceptions:
  # Why it does not start
  self_test_already_running:
    message: The self-test is already running.
  self_test_battery_in_use:
    message: The self-test needs the battery to itself, but a command or a charging plan stands. Wait until that is over, or choose Normal in “Battery mode”.
  self_test_no_connection:
    message: The self-test cannot start, because the inverter does not answer.
  self_test_on_slave:
    message: This inverter follows its master. Run the self-test on the master.
  # Why it was cut short
  self_test_ended_by_command:
    message: The test was stopped, or another command took the battery. Run it again when the battery is free.
  self_test_ended_by_restart:
    message: The test was cut short by a restart or a reload. Run it again.
  self_test_ended_by_link:
    message: The inverter stopped answering during the test. Run it again once the connection is steady.
  self_test_ended_by_power_cut:
    message: The test was ended by a power cut. Run it again once the grid is back.
  self_test_ended_by_controller:
    message: Another controller took over the battery during the test. Switch it off and run the test again.
  self_test_ended_by_error:
    message: The test was ended by an unexpected error. The log has the details.
  self_test_not_reached:
    message: The test has not reached this step.
  self_test_no_time:
    message: There was no time left for this step. Run the test again; the other results stay.
  # Readings
  self_test_readings_agree:
    message: The battery level is known, the powers add up, and the grid meter moves with the battery.
  self_test_level_unknown:
    message: The inverter gives no battery level. Check the link between the battery and the inverter.
  self_test_no_powers:
    message: The inverter gives no grid power or no battery power, so nothing can be measured. Check that its meter is connected.
  self_test_grid_sign:
    message: The grid power has the wrong sign. Change “Invert grid power” in the inverter's options, and run the test again.
  self_test_battery_sign:
    message: The battery power has the wrong sign. Change “Invert battery power” in the inverter's options, and run the test again.
  self_test_both_signs:
    message: The grid power and the battery power both have the wrong sign. Change “Invert grid power” and “Invert battery power” in the inverter's options, and run the test again.
  self_test_meter_reversed:
    message: The grid power has the wrong sign. Ask your installer whether the meter's clamp is the wrong way round, or the inverter is set to invert it.
  self_test_sum:
    message: The sun, the battery and the grid supply {watts} W more than the inverter shows for the house. Ask your installer to check the meter's place and settings.
  self_test_scale:
    message: The grid power moves {factor} times as much as the battery power. Ask your installer to check the meter's ratio, and whether more inverters follow this one.
  self_test_other_source:
    message: The house takes {watts} W more than this inverter and the grid supply, so another inverter or battery may be running. Try again after dark, or with that one off.
  self_test_other_battery:
    message: The grid meter moved less than the battery. Another battery or a diverter may be answering. Switch it off and try again.
  self_test_restless:
    message: The house's consumption changed too much to compare the meter with the battery. Try again at a quiet time.
  self_test_battery_did_not_move:
    message: No command moved the battery enough to check the meter against it. Try again when the battery is neither full nor empty.
  self_test_needs_readings:
    message: This cannot be judged until the readings are right. See that step.
  # Settings
  self_test_settings_clear:
    message: The inverter is set to self-use, with no time slots of its own and no command from elsewhere.
  self_test_settings_command:
    message: Another controller, such as the maker's app or your supplier, is commanding the battery. It can overrule a plan. Switch it off if you want the optimizer to decide.
  self_test_settings_mode:
    message: The inverter is in the mode “{mode}”, but plans count on self-use. Change it if you want the optimizer to decide.
  self_test_settings_slots:
    message: The inverter has a schedule of its own, with time slots at {slots}. Plans do not count on them. Switch them off if you want the optimizer to decide.
  self_test_settings_mode_and_slots:
    message: The inverter is in the mode “{mode}”, with time slots at {slots}. Plans count on self-use with no schedule. Change both if you want the optimizer to decide.
  self_test_other_controller:
    message: Another controller is commanding the battery, and the test leaves its command alone. Try again when that has ended.
  # The modes
  self_test_followed:
    message: The battery went to {power} W within {delay} s, and back afterwards.
  self_test_stopped:
    message: The battery stopped within {delay} s, and started again afterwards.
  self_test_ignored:
    message: The inverter accepted the command, but the battery did not follow it. The optimizer and plans will not use this mode.
  self_test_wrong_way:
    message: The battery ran the opposite way, at {power} W. The optimizer and plans will not use this mode.
  self_test_too_much:
    message: The battery ran at {power} W when it was asked for {asked} W. The optimizer and plans will not use this mode.
  self_test_refused:
    message: The inverter did not accept the command. The optimizer and plans will not use this mode.
  self_test_did_not_end:
    message: The battery followed the command, but did not change back afterwards. Check the inverter. The optimizer and plans will not use this mode.
  self_test_battery_full:
    message: The battery is full; try this evening.
  self_test_battery_empty:
    message: The battery is empty; try when the sun has charged it.
  self_test_battery_resting:
    message: The battery was not supplying the house, so a hold would prove nothing. Try this evening.
  self_test_no_spare_sun:
    message: No spare sun was charging the battery, so there was nothing to block. Try on a sunny morning.
  self_test_sun_is_charging:
    message: The sun was already charging the battery faster than the test asks for. Try this evening.
  self_test_house_takes_too_little:
    message: The house takes too little for a discharge that feeds nothing into the grid. Try this evening, with a large appliance on.
  self_test_might_export:
    message: The inverter charged at far more than it was asked, so a discharge might feed the grid. It was left out.
  self_test_import_limit:
    message: The command would take the house over its import limit. Try when the house takes less.
  self_test_flash_budget:
    message: Today's writes to the inverter's memory are used up. Try tomorrow.
  self_test_not_sent:
    message: The command did not reach the inverter. Try again once the connection is steady.
  self_test_held_back:
    message: The battery is nearly full or empty, too cold, or held back by a limit in the inverter. Try again later.
  self_test_own_program:
    message: The inverter's own schedule or mode may have been moving the battery. Try outside its time slots.
  self_test_unclear:
    message: The sun or the house's consumption changed too much to tell. Try again at a quiet time.
  self_test_still_commanded:
    message: The battery had not changed back after an earlier step. Check the inverter, and try again.
  # Stopping export
  self_test_export_stopped:
    message: Export stopped within {delay} s, and started again afterwards.
  self_test_still_exports:
    message: The inverter accepted the command, but went on exporting {power} W. The optimizer will not stop export.
  self_test_no_export:
    message: Nothing was being exported, so there was nothing to stop. Try in sunshine, when the battery is full.
  # Expiry
  self_test_lapsed:
    message: A command that was no longer renewed ended by itself after {delay} s. If Home Assistant fails, the inverter goes back to its own program.
  self_test_did_not_lapse:
    message: A command was still running {delay} s after its last renewal. If Home Assistant fails, a command can run on. The optimizer and plans allow for that.
  self_test_needs_command:
    message: This needs a charge, a hold or a discharge that the battery follows for six minutes. Try this evening, with the battery between 20 and 80 %.
  # Restore
  self_test_restored:
    message: Every setting is as it was, and the inverter is on its own program.
  self_test_not_restored:
    message: "These settings are not as they were before the test: {settings}. Set them back, unless you changed them yourself."
  self_test_not_undone:
    message: The inverter is not back on its own program. Check it, and see Repairs.
  self_test_settings_changed:
    message: A setting was changed from Home Assistant during the test, so there was nothing to compare with. Run it again.
  self_test_nothing_to_restore:
    message: No command was given, so there was nothing to restore. See the other steps.
  # What the optimizer and plans say
  optimizer_self_test:
    message: The self-test has the battery
  optimizer_own_schedule:
    message: The inverter's own schedule is running. Savings are compared with plain self-use, so they include what that schedule already saves
  optimizer_not_following:
    message: The inverter accepted the command, but the battery is not following it
  optimizer_fault_not_following:
    message: The battery did not follow it. Press “Self-test” to find out which commands work.
  optimizer_fault_excess_power:
    message: The battery took far more power than was asked, and broke the import limit. Press “Self-test” to find out which commands work.
  optimizer_failed_charge:
    message: Charging is left out, because it failed the self-test.
  optimizer_failed_discharge:
    message: Discharging is left out, because it failed the self-test.
  optimizer_failed_hold:
    message: Holding is left out, because it failed the self-test.
  optimizer_failed_block_charging:
    message: Blocking charging is left out, because it failed the self-test.
  optimizer_failed_stop_export:
    message: Stopping export is left out, because it failed the self-test.
  optimizer_failed_expiry:
    message: Commands did not expire in the self-test, so they count as stored and the battery is not discharged to the grid.
  plan_charge_failed_self_test:
    message: Charging failed the self-test on this inverter, so plans leave it out. See “Self-test result”. To plan again, run the self-test until charging passes.
  plan_excess_power:
    message: The battery took far more power than was asked, and broke the import limit.
