options:
  step:
    init:
      title: What do you want to set?
      menu_options:
        prices: Prices
        optimizer: What the optimizer may do
        battery: Battery
        house: Import limit and car
        access: What Home Assistant may change
        readings: Correct a reading
        connection: Connection
    prices:
      title: Prices
      description: The optimizer needs only what you pay. Until you set that, it uses the Energy dashboard’s prices.
      menu_options:
        import_prices: What you pay for power
        export_prices: What you are paid for export
        import_fee_tariff: Grid fee by time of day
        peak: Peak tariff
      menu_option_descriptions:
        import_prices: Start here.
        export_prices: Leave it if export is not paid.
        import_fee_tariff: Only if such a fee comes on top of your price.
        peak: Only if your bill has a price for the month’s highest power.
    import_prices:
      title: What do you pay for power?
      description: &replaces A new choice replaces the one that you have.
      menu_options:
        import_price: &fixed One fixed price
        import_tariff: &by_time Prices by time of day
        import_price_entity: &from_entity Prices from an entity
      menu_option_descriptions:
        import_price: &fixed_help The same at all times.
        import_tariff: Such as a night rate, or peak and off-peak hours.
        import_price_entity: &from_entity_help Changing prices, from an integration such as Nord Pool, Tibber or Octopus.
    export_prices:
      title: What are you paid for export?
      description: *replaces
      menu_options:
        export_price: *fixed
        export_tariff: *by_time
        export_price_entity: *from_entity
      menu_option_descriptions:
        export_price: *fixed_help
        export_tariff: Such as a higher rate in the evening.
        export_price_entity: *from_entity_help
    import_price:
      title: What you pay for power
      data: &import_fields
        import_price: Import price
        import_tariff: Import tariff
        import_price_entity: Import price entity
        import_tax_factor: Tax factor
        import_fee: Fee
        holiday_calendar: &holiday_calendar Holiday calendar
      data_description: &import_help
        import_price: With tax, and not in cents. Write 0.32 for 32 cents.
        import_tariff: One price per kWh on each line, such as “23:30-05:30 0.09” or “mon-fri 16:00-19:00 0.45”. A line with only a price, such as “0.32”, covers all other times.
        import_price_entity: &entity_help The sensor of your price integration that shows the present price.
        import_tax_factor: &tax_help If the prices lack tax. For a tax of 21 %, enter 1.21.
        import_fee: &fee_help Added to each kWh after the tax. Write a deduction with a minus sign.
        holiday_calendar: &holiday_help Optional. A day with an event counts as a Sunday, unless a line names “holiday”.
    import_tariff:
      title: What you pay for power
      data: *import_fields
      data_description: *import_help
    import_price_entity:
      title: What you pay for power
      data: *import_fields
      data_description: *import_help
      sections:
        advanced:
          name: &format How to read the entity
          description: &format_help Only if an error asks for it.
          data:
            import_price_attribute: &attribute Price attribute
            import_price_key: &key Price key
            import_price_unit: &unit Price unit
          data_description:
            import_price_attribute: &attribute_help The attribute that holds the prices, or several with commas between them.
            import_price_key: &key_help The key that holds the price in each item.
            import_price_unit: &unit_help The unit of the listed prices, such as ct/kWh or EUR/MWh.
    import_fee_tariff:
      title: Grid fee by time of day
      data:
        import_fee_tariff: Grid fee
        holiday_calendar: *holiday_calendar
      data_description:
        import_fee_tariff: Added to what you pay, after the tax. One fee per kWh on each line, such as “17:00-21:00 0.12”. A time with no line has no fee.
        holiday_calendar: *holiday_help
    export_price:
      title: What you are paid for export
      data: &export_fields
        export_price: Export price
        export_tariff: Export tariff
        export_price_entity: Export price entity
        export_tax_factor: Tax factor
        export_fee: Fee
        export_spot_entity: Not paid while this price is negative
        holiday_calendar: *holiday_calendar
      data_description: &export_help
        export_price: Not in cents. Write 0.08 for 8 cents.
        export_tariff: One price per kWh on each line, such as “16:00-19:00 0.25”. A line with only a price, such as “0.08”, covers all other times.
        export_price_entity: *entity_help
        export_tax_factor: *tax_help
        export_fee: *fee_help
        export_spot_entity: Optional. If your contract pays nothing at negative spot prices, as newer German ones do, choose the spot price’s sensor.
        holiday_calendar: *holiday_help
    export_tariff:
      title: What you are paid for export
      data: *export_fields
      data_description: *export_help
    export_price_entity:
      title: What you are paid for export
      data: *export_fields
      data_description: *export_help
      sections:
        advanced:
          name: *format
          description: *format_help
          data:
            export_price_attribute: *attribute
            export_price_key: *key
            export_price_unit: *unit
          data_description:
            export_price_attribute: *attribute_help
            export_price_key: *key_help
            export_price_unit: *unit_help
    preview:
      title: &preview_title Is this right?
      description: |-
        With tax and fees, a kWh is **{now} {currency}** now.

        In the next 24 hours the lowest price is **{lowest}**, and the highest is **{highest}**. These prices are known for every day ahead.
      data: &confirm
        prices_are_right: Yes, save
      data_description: &confirm_help
        prices_are_right: Turn this off and submit to go back.
    preview_entity:
      title: *preview_title
      description: |-
        With tax and fees, a kWh is **{now} {currency}** now.

        In the next 24 hours the lowest known price is **{lowest}**, and the highest is **{highest}**. Prices are known until **{until}**.
      data: *confirm
      data_description: *confirm_help
    preview_unknown:
      title: The prices cannot be checked now
      description: |-
        {cause}

        You can save anyway. The prices are used as soon as they can be read.
      data: *confirm
      data_description: *confirm_help
    preview_none:
      title: Save with no price?
      description: With no price for what you pay, the optimizer cannot plan. With none for export, export counts as unpaid.
      data: *confirm
      data_description: *confirm_help
    peak:
      title: Peak tariff
      description: The optimizer then sets a new monthly peak only when that pays.
      data:
        peak_price: Peak price
        peak_floor: Lowest billed peak
        peak_minutes: Peak interval
      data_description:
        peak_price: For each kW of the month’s highest import, per month. Leave it empty if you have no peak tariff.
        peak_floor: A peak that you pay for anyway, such as 2.5 kW in Flanders.
        peak_minutes: Your meter takes the mean power over this time.
    optimizer:
      title: What the optimizer may do
      data:
        allow_battery_export: Allow export from the battery
        allow_buying_to_sell: Allow buying in order to sell
        stop_export_at_negative_prices: Stop export at negative prices
        wear_cost: Wear cost
      data_description:
        allow_battery_export: It sells from the battery when that pays, on models whose commands expire. Check that your contract allows it.
        allow_buying_to_sell: Counts only with export from the battery. Turn it off to keep energy from the grid for the house.
        stop_export_at_negative_prices: While export would cost you money, spare sun goes unused. Some Alpha-ESS models switch their panels off for it.
        wear_cost: What each kWh from the battery costs in wear, not in cents. A higher cost means fewer cycles.
    battery:
      title: Battery
      data:
        battery_capacity: Battery capacity
        rated_power: &rated_power Rated power
        round_trip_efficiency: Round-trip efficiency
        full_charge_days: Days between full charges
      data_description:
        battery_capacity: From the battery’s label or app. The optimizer and charging plans need it.
        rated_power: From the inverter’s label. Battery commands are capped at this power.
        round_trip_efficiency: The share of a charge that you get back. Leave it empty, and it is learned.
        full_charge_days: Optional. The optimizer fills the battery at least this often, at the cheapest time, so that its cells balance.
    house:
      title: Import limit and car
      data:
        max_import_power: Highest import power
        limit_all_commands: Apply the limit to every command
        excluded_energy_entity: Energy to leave out of the load
      data_description:
        max_import_power: Optional. A charge is lowered or stopped to keep the measured grid power under this. It is not per phase, and replaces no fuse.
        limit_all_commands: Also your own commands, automations and charging plans. Otherwise only the optimizer keeps to it.
        excluded_energy_entity: Optional. An energy sensor, such as a car charger’s. The battery is not planned for what it counts.
    access:
      title: What Home Assistant may change
      data:
        access: Access
        allow_unconfirmed_control: Allow unconfirmed battery control
      data_description:
        access: What Home Assistant may change in the inverter.
        allow_unconfirmed_control: This model's battery commands follow the vendor's document, and no owner has confirmed them. Watch the inverter when you first try one.
    readings:
      title: Correct a reading
      description: Change these only if a value differs from the inverter’s display or app.
      data:
        rated_power: *rated_power
        invert_grid_power: Invert grid power
        invert_battery_power: Invert battery power
      data_description:
        rated_power: From the inverter’s label. This model does not report it.
        invert_grid_power: Turn this on if grid power is negative while you import.
        invert_battery_power: Turn this on if battery power is positive while the battery charges.
    connection:
      title: Connection
      description: To change the address, choose Reconfigure in the entry’s menu.
      data:
        scan_interval: Update interval
        timeout: Reply timeout
        request_gap: Pause between requests
      data_description:
        scan_interval: How often powers and the state of charge are read. Other values are read less often.
        timeout: How long to wait for a reply. Raise it for a slow Wi-Fi logger.
        request_gap: The make's own figure is filled in. Raise it if the link is unreliable.
  error:
    bad_prices: The prices cannot be used. {cause}
    looks_like_cents: "{price} {currency} for one kWh looks like a price in cents. If so, write {meant}. If it is right, submit again."
    entity_looks_like_cents: These prices reach {price} {currency} for one kWh, which looks like cents. If so, enter ct/kWh as “Price unit” below. If it is right, submit again.
    unusual_wear_cost: "{price} {currency} for each kWh is far from what a battery costs in wear, which is about {usual}. Correct it, or submit again if it is right."
    number_range: Enter a number from {minimum} to {maximum}.
    whole_number_range: Enter a whole number from {minimum} to {maximum}.
selector:
  peak_minutes:
    options:
      "15": 15 minutes
      "30": 30 minutes
      "60": 60 minutes
