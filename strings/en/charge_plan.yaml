services:
  charge_cheapest:
    name: Charge in the cheapest hours
    description: Brings the battery to a level by a deadline, charging from the grid when it costs least. It replaces any running plan or battery command.
    fields:
      device_id:
        name: Inverter
        description: The inverter to act on.
      target_soc:
        name: Target level
        description: The level that the battery should have at the deadline.
      ready_by:
        name: Ready by
        description: The deadline. A time of day means the next time that it comes round. In YAML it may also be a date and time.
      price_entity:
        name: Price entity
        description: The entity of your electricity price integration. With neither this nor a price list, the import price of the integration’s options is used, with tax and fees.
      prices:
        name: Price list
        description: Items with a start, an end and a price per kWh. Times of day with no date make a daily tariff, whose items may also have weekdays and months. Leave it out if you give a price entity.
      power:
        name: Power
        description: If left out, the value of the “Default charge” entity is used. Where the inverter chooses the power itself, this is only the first estimate.
      max_price:
        name: Highest price
        description: No slot above this price is used, even if the target is then missed. Per kWh, in the currency's main unit and not in cents.
      hold:
        name: Hold between slots
        description: Keeps the battery from supplying the house, unless buying that energy back before the deadline is cheaper.
      preview:
        name: Preview
        description: Returns the plan and changes nothing.
      price_attribute:
        name: Price attribute
        description: Only if an error asks for it. The attribute that holds the prices, or several with commas between them.
      price_key:
        name: Price key
        description: Only if an error asks for it. The key that holds the price in each item.
      price_unit:
        name: Price unit
        description: Only if an error asks for it. The unit of the listed prices, such as ct/kWh or EUR/MWh.
    sections:
      price_format:
        name: How to read the prices
entity:
  button:
    cancel_charge_plan:
      name: Cancel charging plan
  calendar:
    charge_plan:
      name: Charging plan
  sensor:
    next_charge_start:
      name: Next charge start
      state_attributes:
        target_soc:
          name: Target level
        ready_by:
          name: Ready by
        slots:
          name: Slots
        energy_kwh:
          name: Energy to buy
        cost:
          name: Cost
        reaches_target:
          name: Reaches the target
        prices_complete:
          name: Prices reach the deadline
        price_source:
          name: Source of the prices
          state:
            own: The plan’s own
            site: Your import price
            none: No price
        expected_energy_kwh:
          name: Expected energy
        expected_cost:
          name: Expected cost
        last_planned:
          name: Last planned
exceptions:
  capacity_unknown:
    message: The {model} does not report its battery's capacity. Set “Battery capacity” (battery_capacity) in the integration's options.
  soc_unknown:
    message: The battery's state of charge is unknown, so no plan can be made.
  bad_ready_by:
    message: “Ready by” (ready_by) must be a time such as "07:00", in quotes, or a date and time such as "2027-01-13 07:00", not “{value}”.
  ready_by_passed:
    message: “Ready by” (ready_by) must be in the future, and {value} has passed.
  ready_by_too_far:
    message: “Ready by” (ready_by) must be within {days} days, and {value} is later.
  one_price_source:
    message: Give a price entity or a price list, but not both.
  plan_wrong_way:
    message: The battery moved the wrong way under the command.
  plan_command_lost:
    message: The inverter stopped accepting the command.
  plan_missed_link:
    message: The inverter did not answer.
  plan_missed_flash_budget:
    message: The day’s writes to the inverter’s flash memory were spent.
  plan_missed_import_limit:
    message: The house left too little room under the import limit.
  plan_missed_grid:
    message: There was a power cut.
  plan_missed_soc_unknown:
    message: The battery’s level was unknown.
  plan_missed_not_running:
    message: Home Assistant was not running.
  plan_missed_other_request:
    message: Another request had the battery.
  plan_missed_not_following:
    message: The battery did not follow the command to charge.
  plan_missed_max_soc:
    message: The inverter is set to stop charging below the target.
  plan_missed_max_price:
    message: Too few prices were at or under the highest price (max_price).
  plan_missed_no_prices:
    message: Prices were missing for the time before the deadline.
  plan_missed_too_slow:
    message: There was too little time at this power. Raise the power, or plan earlier.
issues:
  charge_plan_given_up:
    title: The charging plan of {name} was given up
    description: |-
      {name} could not be made to charge, so it runs its own program and may miss the target.

      {cause}

      Try the action “Force charge” and watch the battery. This message goes away when you start a new plan.
  charge_plan_missed:
    title: The charging plan of {name} missed its target
    description: |-
      The battery was to have {target_soc} % at {ready_by}, and had {soc} %.

      {cause}

      This message goes away when a later plan reaches its target.
  charge_plan_damaged:
    title: The charging plan of {name} was lost
    description: |-
      The stored charging plan could not be read, so no plan is running. The damaged file is kept in the .storage folder.

      This message goes away when you start a new plan.
