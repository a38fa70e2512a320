common:
  card_inverter: Inverter
  card_optimizer: Optimizer
  card_saved: Saved
  card_would_save: Would have saved
  # What the battery does now
  card_doing_normal: Normal operation
  card_doing_charge: Charging
  card_doing_discharge: Discharging
  card_doing_hold: Holding
  card_doing_idle: Resting
  card_doing_block_charging: Charging blocked
  card_taking: "{power} in"
  card_giving: "{power} out"
  card_resting: no flow
  card_no_reading: no reading from the inverter
  # Why, and who asked for it
  card_asked_charge: Asked to charge
  card_asked_discharge: Asked to discharge
  card_asked_hold: Asked not to discharge
  card_asked_idle: Asked neither to charge nor to discharge
  card_asked_block_charging: Asked not to charge
  card_target: to {level}
  card_goal: "Target: {level} by {time}."
  card_to_buy: "Still to charge: {energy} kWh for about {cost}."
  card_by_inverter: The inverter runs its own program
  card_by_optimizer: Decided by the optimizer
  card_by_plan: Decided by the charging plan
  card_by_request: Request “{name}”
  card_by_action: Given by an action
  card_by_setpoint: Given as a power setpoint
  card_by_select: Chosen in “Battery mode”
  card_until: until {time}
  card_no_end: no end time
  # Notices
  card_not_following: The battery does not follow this command.
  card_undoing: The last command has ended, but the inverter has yet to be told.
  card_waiting_for_link: A request waits until the inverter answers again.
  card_waiting_for_flash_budget: A request waits until midnight, to spare the inverter’s memory further writes.
  card_waiting_for_grid: A request waits until the grid is back.
  card_misses_target: The battery will not reach the target by the deadline.
  card_prices_incomplete: Some prices before the deadline are not published yet, so the plan may change.
  card_preview: This plan is a preview. The battery does not follow it.
  card_overridden: While this request lasts, it comes before the plan below.
  card_optimizer_off: There is no plan. Choose “Preview” to see what the optimizer would do, without changing anything. It needs your electricity price, which you set in the inverter’s options.
  card_no_plan: There is no plan. The optimizer makes one, and so does the action “Charge in the cheapest hours”.
  card_no_control: This inverter has no battery that can be controlled, so there is no plan.
  card_open_settings: Open the settings
  card_not_loaded: The inverter is not loaded. If this lasts, look at it under “Devices & services”.
  card_not_found: Edit this card and choose an inverter.
  card_unauthorized: You are not allowed to see this inverter.
  # The chart
  card_chart: The battery’s plan. The arrow keys choose a period.
  card_hint: Tap or point at the chart for details.
  card_now: Now
  card_battery: Battery
  card_level: Level
  card_level_after: Level after
  card_prices: Price ({currency}/kWh)
  card_import_price: Import
  card_export_price: Export
  card_estimated: Estimated
  card_powers: Forecast (kW)
  card_pv_power: Sun
  card_load_power: House
  card_from_grid: From grid
  card_to_grid: To grid
  card_mode_normal: Normal
  card_mode_charge: Charge
  card_mode_discharge: Discharge
  card_mode_hold: Hold
  card_mode_block_charging: Block charging
  card_mode_open: Not planned yet
  card_nothing_planned: The battery stays in normal operation for all of this plan.
  # The reasons of a charging plan
  card_plan_charge: This is among the cheapest times before the deadline.
  card_plan_hold: The charge is kept for the target. Buying it back would save nothing.
  card_plan_normal: No charging is planned. The level shown leaves out the sun and the house.
  card_plan_over: This is after the charging plan’s deadline.
