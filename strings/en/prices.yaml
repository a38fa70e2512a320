services:
  set_price:
    name: Set a one-off price
    description: Puts a price over your usual one for a time, such as a free hour or a saving session, so that the plan prepares for it. With neither price, it clears that time. Up to 100 import prices and 100 export prices can stand.
    fields:
      device_id:
        name: Inverter
        description: The inverter to act on.
      start:
        name: Start
        description: If left out, now. In YAML it may also be a time of day.
      end:
        name: End
        description: When your usual price applies again.
      import_price:
        name: Import price
        description: What a kWh from the grid costs in the end, with tax and fees. In the currency's main unit and not in cents.
      export_price:
        name: Export price
        description: What a kWh to the grid earns in the end. In the currency's main unit and not in cents.
exceptions:
  bad_date_or_time:
    message: The value of {field} must be a date and time such as "2027-01-13 14:00", or a time such as "14:00" in quotes, not “{value}”.
  bad_price_period:
    message: The end must be after the start and in the future, and “{end}” is not.
  price_period_too_far:
    message: A one-off price must end within {days} days.
  too_many_one_off_prices:
    message: At most {maximum} one-off prices can stand for import, and as many for export. Clear some by calling this action with no price.
  price_not_believed:
    message: '{source} reads “{value}”, which is too far from its usual prices to be believed.'
  price_problem_unavailable:
    message: '{source} is unavailable or cannot be read.'
  price_problem_no_future_prices:
    message: '{source} has no future prices, so they are estimated from recent days.'
  price_problem_several_grid_prices:
    message: The Energy dashboard has several grid prices, and does not say when each applies. Enter your tariff with its times of day.
  prices_known_until:
    message: Prices are known until {time}.
  holiday_calendar_missing:
    message: The holiday calendar “{source}” does not exist or is unavailable.
  tariff_needs_holidays:
    message: '{source} has a price for holidays. Choose a holiday calendar in the price options, so that they are known.'
  tariff_name_unclear:
    message: 'In item {number} of {source}, “{found}” has more than one meaning: {meanings}. Write the one that you mean in full.'
  price_entity_missing:
    message: The price entity “{source}” does not exist or is unavailable.
  prices_empty:
    message: The list of prices in {source} is empty. It needs items with a start and a price.
  prices_not_a_list:
    message: The value of prices must be a list of items with start, end and price, not “{found}”.
  prices_out_of_period:
    message: The prices run from {first} to {last}, and none lies between now and {ready_by}.
  too_many_prices:
    message: There are {count} prices, and at most {maximum} are accepted.
  bad_price_item:
    message: "Item {number} of {source} is “{found}”. It must have one of these keys: {keys}."
  bad_price_time:
    message: In item {number} of {source}, {key} is “{found}”. It must be a date and time such as 2027-01-13T02:00:00+01:00.
  bad_price_number:
    message: In item {number} of {source}, {key} is “{found}”. It must be a number such as 0.25.
  price_ends_early:
    message: Item {number} of {source} is “{found}”. Its end must be after its start.
  price_end_unknown:
    message: The price at {time} in {source} has no end, and the other items do not show how long it lasts. Give each item an end.
  prices_disagree:
    message: "{source} has two prices for {time}: {first} and {second} per kWh. Each moment can have only one price."
  price_action_failed:
    message: "The action {action} gave no prices: {cause}"
  price_place_unknown:
    message: "It is not clear which prices belong to {source}. The reply has: {found}. Choose the price sensor of your area or home."
  no_prices_found:
    message: '{source} has no list of prices. Its attributes are: {found}. Choose the price sensor of your tariff’s integration, or an entity with a list of items that each have a start and a price.'
  no_present_price:
    message: '{source} has no list of prices, and its state is not a number.'
  number_unclear:
    message: The value of {field} is “{value}”, which can be read in two ways. Write {whole} or {decimal}.
  price_attribute_unclear:
    message: The attributes “{first}” and “{second}” of {source} have different prices for {time}. Name the right one as the price attribute (price_attribute).
  price_attribute_missing:
    message: '{source} has no list in “{attribute}”. Its attributes are: {found}.'
  price_key_unclear:
    message: 'The items of {source} have several numbers: {keys}. Name the one that is the price as the price key (price_key).'
  price_unit_unknown:
    message: The unit of “{key}” in {source} cannot be told from its unit of measurement, “{unit}”. Give the price unit (price_unit), such as EUR/kWh, ct/kWh or EUR/MWh.
  price_unit_unclear:
    message: The state of {source} gives a present price of {state} per kWh, but its list gives {listed}. Give the unit of the list as the price unit (price_unit), such as EUR/kWh, ct/kWh or EUR/MWh.
  bad_price_unit:
    message: “{unit}” is not a price unit. It must be a currency or its cents, per kWh or MWh, such as EUR/kWh, ct/kWh or EUR/MWh.
  price_comma_unquoted:
    message: Item {number} of {source} is “{found}”. A decimal comma has split its price in two. Write 0.25, or "0,25" in quotes.
  bad_tariff_item:
    message: 'Item {number} of {source} is “{found}”. It must have a price, and may have a start, an end and weekdays (price, start, end, weekdays). As a line of text: mon-fri 00:30-05:30 0.09'
  bad_tariff_time:
    message: In item {number} of {source}, {key} is “{found}”. In a daily tariff it must be a time of day such as "05:30" or "7pm". In YAML, put it in quotes.
  bad_tariff_weekdays:
    message: In item {number} of {source}, “{found}” is not a day or a month. Use names such as mon, sat or holiday, or a range such as mon-fri or nov-mar.
  tariff_has_gap:
    message: '{source} has no price for {time}. Add that time, or add a price with no times, which applies whenever no other does.'
  tariff_out_of_period:
    message: The tariff has no price between now and {ready_by}.
  two_price_sources:
    message: 'Give only one of these: {fields}.'
