services:
  get_plan:
    name: Get the optimizer’s plan
    description: Returns what the battery is to do in each period and why, with the prices and forecasts used.
    fields:
      device_id:
        name: Inverter
        description: The inverter to act on.
entity:
  select:
    optimizer:
      name: Optimizer
      state:
        'off': 'Off'
        preview: Preview
        'on': 'On'
  sensor:
    optimizer_status:
      name: Optimizer status
      state:
        'off': 'Off'
        preview: Preview
        normal: Self-use
        hold: Holding
        block_charging: Blocking charging
        charge: Charging
        discharge: Discharging
        overridden: Overridden
        paused: Paused
        resting: Resting after a fault
      state_attributes:
        reason:
          name: Reason
        reason_key:
          name: Reason key
        reason_time:
          name: Time in the reason
        reason_price:
          name: Price in the reason
        prices_known_until:
          name: Prices known until
        price_problem:
          name: Price problem
        price_entity:
          name: Price entity with the problem
        price_warning:
          name: Price warning
    monthly_peak:
      name: Monthly peak
      state_attributes:
        peak_start:
          name: Start of the peak
        billed_peak:
          name: Billed peak
    optimizer_savings:
      name: Optimizer savings
      state_attributes:
        preview_savings:
          name: Savings in preview
        savings_today:
          name: Savings today
        savings_this_month:
          name: Savings this month
        preview_savings_today:
          name: Savings in preview today
        preview_savings_this_month:
          name: Savings in preview this month
        round_trip_efficiency:
          name: Round-trip efficiency
        round_trip_source:
          name: Source of the round-trip efficiency
          state:
            option: Set in the options
            measured: Measured
            conversion_assumed: Measured, with the inverter’s losses assumed
            assumed: Assumed
exceptions:
  optimizer_self_use:
    message: 'Self-use: no command would save enough'
  optimizer_hold_for_higher_price:
    message: 'Holding: power costs more from {time}'
  optimizer_hold_for_export:
    message: 'Holding: export pays {price} per kWh from {time}'
  optimizer_hold_for_goal:
    message: 'Holding: you asked for a battery level at {time}'
  optimizer_charge_for_goal:
    message: 'Charging: you asked for a battery level at {time}'
  optimizer_charge_lowered_for_peak:
    message: 'Charging more slowly, to avoid a new monthly peak'
  optimizer_peak_cap:
    message: 'The battery supplies the house for now, to avoid a new monthly peak'
  optimizer_hold_for_peak:
    message: 'Holding: the energy is kept to avoid a new monthly peak'
  optimizer_charge_for_peak:
    message: 'Charging: the energy is needed to avoid a new monthly peak'
  optimizer_hold_grid_is_cheaper:
    message: 'Holding: at {price} per kWh, the grid is cheaper than the battery'
  optimizer_export_sun_store_later:
    message: 'Exporting the sun at {price} per kWh: the battery fills for less from {time}'
  optimizer_export_sun:
    message: 'Exporting the sun: {price} per kWh is more than storing it would save'
  optimizer_room_for_sun:
    message: 'Leaving room in the battery: from {time}, the sun would be wasted or cost money to export'
  optimizer_charge_negative_price:
    message: 'Charging: the price is below zero, at {price} per kWh'
  optimizer_charge_for_higher_price:
    message: 'Charging: power costs more from {time}'
  optimizer_charge_for_export:
    message: 'Charging: export pays {price} per kWh from {time}'
  optimizer_charge_low_price:
    message: 'Charging: power is cheap, at {price} per kWh'
  optimizer_discharge_high_price:
    message: 'Discharging: export pays {price} per kWh, more than keeping the energy would save'
  optimizer_discharge_for_cheaper_refill:
    message: 'Discharging: export pays {price} per kWh, and the battery fills for less from {time}'
  optimizer_off:
    message: The optimizer is off
  optimizer_starting:
    message: Making the first plan
  optimizer_no_price_source:
    message: 'Paused: no import price is set. Choose one in the integration’s options. {cause}'
  optimizer_no_price:
    message: 'Paused: there is no price for the present. {cause}'
  optimizer_no_capacity:
    message: 'Paused: {cause}'
  optimizer_not_allowed:
    message: 'Paused: {cause}'
  optimizer_no_load:
    message: 'Paused: the house’s load is unknown, and there is no history of it.'
  optimizer_soc_unknown:
    message: 'Paused: the battery’s level is unknown.'
  optimizer_no_connection:
    message: 'Paused: the inverter does not answer.'
  optimizer_power_cut:
    message: 'Paused: there is a power cut, and the house needs the battery.'
  optimizer_refused:
    message: 'Paused: the inverter did not take the command. {cause}'
  optimizer_error:
    message: 'Paused: an unexpected error occurred. The log has the details.'
  optimizer_resting:
    message: Resting until {time}, because a command failed. {cause}
  optimizer_other_command:
    message: 'Waiting: another command has the battery'
  optimizer_charging_plan:
    message: 'Waiting: a charging plan has the battery'
  optimizer_charge_lowered:
    message: 'Charging more slowly: the house is near its highest import power'
  optimizer_import_limit:
    message: 'Self-use: the house needs all of its highest import power'
  optimizer_grid_power_unknown:
    message: 'Self-use: the grid power is unknown, so the highest import power cannot be kept'
  optimizer_flash_budget:
    message: 'Self-use until midnight: today’s share of writes to the inverter’s flash memory is spent'
  optimizer_fault_wrong_direction:
    message: The battery moved the wrong way.
  optimizer_fault_export_limit:
    message: The inverter exported more than its limit.
  optimizer_fault_taken_over:
    message: Another controller replaced the command.
  optimizer_fault_soc_unknown:
    message: The battery’s level was lost.
  optimizer_fault_failed:
    message: The inverter stopped accepting the command.
  would_not_expire:
    message: This inverter’s commands do not expire, so the optimizer will not force it to discharge.
issues:
  optimizer_paused:
    title: The optimizer of {name} is paused
    description: |-
      {reason}

      {name} runs its own program meanwhile. The optimizer goes on by itself once the cause is gone.
  optimizer_resting:
    title: The optimizer of {name} rests after a fault
    description: |-
      {reason}

      {name} runs its own program meanwhile. Press “Self-test” to see which commands work. To end the rest early, turn the optimizer off and on again.
  optimizer_second_battery:
    title: Two battery optimizers are on
    description: |-
      The optimizer is on for both {name} and {other}. Two batteries behind one meter are not supported: each would plan for the whole house, and one could charge from the other.

      Turn one optimizer off. If each battery has a meter of its own, ignore this message.
