exceptions:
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
    message: '{source} has no list of prices. Its attributes are: {found}. Choose a Nord Pool or Tibber sensor, or an entity with a list of items that each have a start and a price.'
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
    message: In item {number} of {source}, the weekdays are “{found}”. Use mon, tue, wed, thu, fri, sat and sun, or a range such as mon-fri.
  tariff_has_gap:
    message: '{source} has no price for {time}. Add that time, or add a price with no times, which applies whenever no other does.'
  tariff_out_of_period:
    message: The tariff has no price between now and {ready_by}.
  two_price_sources:
    message: 'Give only one of these: {fields}.'
