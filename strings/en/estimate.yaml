services:
  estimate_savings:
    name: Estimate savings
    description: Replays your house’s recent days, and compares the optimizer’s bill with that of self-use. It changes nothing.
    fields:
      device_id:
        name: Inverter
        description: The inverter to act on.
      days:
        name: Days
        description: How many days to replay. Four weeks take some seconds, and a year takes minutes.
exceptions:
  estimate_days:
    message: '{days} of the last {days_requested} days had both meter readings and prices.'
  estimate_too_few_days:
    message: Only {days} of the last {days_requested} days had both meter readings and prices, which is too few for an estimate. Add your grid and solar meters to the Energy dashboard, or try again in a few days.
  estimate_forecast_recorded:
    message: The sun was expected from your solar forecast, as it stood half a day before.
  estimate_forecast_partly_recorded:
    message: The sun was expected from your solar forecast where that was recorded, and otherwise from the days before.
  estimate_forecast_recent_days:
    message: The sun was expected from the days before, because no solar forecast was recorded.
  estimate_running:
    message: Another estimate is being worked out. Try again when it is done.
  estimate_stopped:
    message: The estimate was stopped, because the inverter was reloaded or Home Assistant is stopping.
  estimate_no_price:
    message: An estimate needs the price that you pay for power. Choose “Configure” on the integration’s page, and then “Prices”.
  estimate_no_recorder:
    message: The history cannot be read from Home Assistant’s database. Try again later.
