common:
  card_inverter: Inverter
  card_hide_next_steps: Hide the next steps
  card_optimizer: Optimizer
  # What the battery does now
  card_doing_normal: Normal operation
  card_doing_charge: Charging
  card_doing_discharge: Discharging
  card_doing_hold: Holding
  card_doing_idle: Resting
  card_doing_block_charging: Charging blocked
  card_asked_charge: Asked to charge
  card_asked_discharge: Asked to discharge
  card_asked_hold: Asked not to discharge
  card_asked_idle: Asked neither to charge nor to discharge
  card_asked_block_charging: Asked not to charge
  card_link_up: Connected
  card_link_down: The inverter does not answer
  card_link_asleep: The inverter is asleep
  card_offline: No connection to Home Assistant
  card_verdict_starting: Checking that the battery follows
  card_verdict_following: The battery follows
  card_verdict_limited: The battery is at a limit
  card_own_schedule: The inverter’s own schedule is running.
  card_price_now: per kWh now
  card_grid: Grid
  card_from_grid: From grid
  card_to_grid: To grid
  card_battery: Battery
  card_from_battery: From battery
  card_to_battery: To battery
  # The optimizer's reasons, where a homeowner would put them differently
  card_reason_normal: The inverter runs the battery by itself.
  card_reason_self_use: The inverter runs the battery by itself. Stepping in would not pay.
  card_reason_export_stopped: Exporting would cost money now.
  card_reason_import_limit: "No charging from the grid: the house needs all that your import limit allows."
  card_reason_grid_power_unknown: "No charging from the grid: the meter gives no reading, so your import limit could not be kept."
  card_reason_flash_budget: The optimizer changes nothing more until midnight, to spare the inverter’s memory.
  card_reason_no_price_source: The optimizer needs your electricity price. {cause}
  # Who asked for it
  card_by_optimizer: Decided by the optimizer
  card_by_plan: Decided by the charging plan
  card_by_self_test: Part of the self-test
  card_by_card: Started on this card
  card_by_automation: Started by “{name}”
  card_by_name: Named “{name}”
  card_by_action: Started by an action
  card_by_setpoint: Set by an energy planner
  card_by_select: Chosen in “Battery mode”
  card_until: until {time}
  card_no_end: no end time
  # Notices
  card_not_following: The battery does not do what it was asked to. The self-test can tell what works on this inverter.
  card_command_unknown: What the battery does is unknown. It may still follow its last command.
  card_undoing: The last command has ended, but the inverter has yet to be told.
  card_still_exporting: The inverter was told to stop export, but the meter shows that it still exports.
  card_export_is_stopped: Export is stopped. Sun that the house and the battery cannot take goes unused.
  card_waiting_for_link: Nothing can change until the inverter answers again.
  card_waiting_for_flash_budget: The next change waits until midnight, to spare the inverter’s memory.
  card_waiting_for_grid: The house needs the battery, so all else waits until the grid is back.
  card_waiting_for_export_stop: A discharge waits while export is stopped.
  card_waiting_for_import_limit: The battery supplies the house or charges no more, to keep within your import limit.
  card_not_started_battery_full: "Nothing was started: the battery is full."
  card_not_started_battery_empty: "Nothing was started: the battery is empty."
  card_not_started_target_reached: "Nothing was started: at {level}, the battery has already reached the target of {target}."
  card_misses_target: The battery will not reach the target by the deadline.
  card_goal_needs_on: Nothing will charge for a goal until the optimizer is on.
  card_prices_incomplete: Some prices before the deadline are not published yet, so the plan may change.
  card_own_price: This charging plan has its own prices, without the taxes and fees in the inverter’s settings.
  card_no_price: This charging plan has no price, so it only charges in time.
  card_preview: This plan is a preview. The battery does not follow it.
  card_overridden: The plan below waits while you or an automation have the battery.
  card_restricted: The plan below goes on, except where it would go against what was asked.
  card_no_control: This inverter’s battery cannot be controlled.
  card_open_settings: Open the settings
  card_not_loaded: The inverter is not loaded. If this lasts, look at it under “Devices & services”.
  card_not_found: Edit this card and choose an inverter.
  card_unauthorized: You are not allowed to see this inverter.
  # The next steps
  card_next_steps: Next steps
  card_steps_done: "{done} of {all} done"
  card_step_price: Your electricity price
  card_step_price_note: On the page that opens, choose the cogwheel beside this inverter, then “Prices”.
  card_step_price_button: Set
  card_step_self_test: Test the battery
  card_step_self_test_note: Charges and discharges gently for up to 15 minutes, to see that it follows.
  card_step_self_test_button: Test
  card_step_preview: Preview the plan
  card_step_preview_note: See what the optimizer would do. It changes nothing.
  card_step_preview_button: Show
  card_step_on: Let it save
  card_step_on_note: The optimizer then runs the battery by this plan.
  card_step_on_button: Turn on
  # The self-test
  card_self_test: Self-test
  card_test_passed: Passed
  card_test_failed: Failed
  card_test_not_tested: Not tested
  card_test_running: Running
  card_test_advice: Advice
  card_test_ends_by: It ends by {time}.
  card_test_stop: End the test
  card_test_again: Test again
  # Stepping in
  card_charge_now: Charge now
  card_charge_now_hint: Charges for an hour, from the grid if need be
  card_hold: Hold
  card_hold_hint: Keeps the battery from discharging for an hour
  card_charge_to: Charge to…
  card_stop: Stop
  card_stop_hint: Ends what you or an automation started. The optimizer stays as it is
  card_form_level: Charge to
  card_form_by: By
  card_form_start: Start
  card_form_note: It charges at the cheapest times before then.
  card_extend: "+1 h"
  card_extend_hint: One hour longer
  card_cancel: Cancel
  card_cancel_item: "Cancel: {item}"
  card_waiting: waiting
  card_goal: Goal
  card_goal_missed: will not be reached in time
  card_charging_plan: Charging plan
  card_level_by: "{level} by {time}"
  card_to_buy: "Still to charge: {energy} kWh for about {cost}."
  card_to_charge: "Still to charge: {energy} kWh."
  # Savings
  card_saved: Saved
  card_would_save: Would have saved
  card_worth_it: What would it save me?
  card_today: Today
  card_this_month: This month
  card_in_all: In all
  card_plan_saves: This plan should save about {amount}.
  card_savings_note: Savings are compared with a battery that only stores spare sun and supplies the house.
  card_savings_own_schedule: So they include what the inverter’s own schedule already saves.
  card_round_trip: The battery gives back {share} of what it takes.
  card_round_trip_assumed: The battery is assumed to give back {share} of what it takes.
  card_history: History
  card_estimate: Estimate from my past
  card_estimating: Replaying your past weeks. This can take half a minute.
  card_estimate_result: "Over {days} days, the optimizer would have saved {saving}: a bill of {with} instead of {without}."
  card_estimate_too_few: "Too few days have both readings and prices: {days}. Try again in a few days."
  card_estimate_battery_export: Allowing export from the battery would add {amount}.
  card_estimate_full_power: Charging at full power would add {amount}.
  card_nothing: nothing
  card_estimate_guessed_sun: Where no solar forecast was recorded, it judged the sun by the days before.
  # The chart
  card_chart: The battery’s past day and its plan. The arrow keys choose a period.
  card_hint: Tap or point at the chart for details.
  card_now: Now
  card_level: Battery level
  card_level_after: Level after
  card_to_level: to {level}
  card_at_level: at {level}
  card_prices: Price ({currency}/kWh)
  card_import_price: Import
  card_export_price: Export
  card_estimated: Estimated
  card_export_stopped: No export
  card_powers: Power (kW)
  card_pv_power: Sun
  card_load_power: House
  card_import_cap: Peak cap
  card_mode_normal: Normal
  card_mode_charge: Charge
  card_mode_discharge: Discharge
  card_mode_hold: Hold
  card_mode_idle: Rest
  card_mode_block_charging: Block charging
  card_mode_open: Not planned yet
  card_mode_unknown: Measured
  card_nothing_planned: The battery stays in normal operation for all of this plan.
  card_later: Later in the plan
  card_past: The past 24 hours
  card_recorded: What the battery was asked to do, and what was measured.
  # The reasons of a charging plan
  card_plan_charge: This is among the cheapest times before the deadline.
  card_plan_hold: The charge is kept for the target. Buying it back would save nothing.
  card_plan_normal: No charging is planned.
