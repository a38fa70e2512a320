exceptions:
  limit_reduced_too_often:
    message: This inverter saves its power limit to flash memory, which lasts under 10,000 writes. The limit has already been reduced {most} times today, so it cannot be reduced again until midnight. You can always set it back to 100 %.
  limit_raised_too_often:
    message: This inverter saves its power limit to flash memory, which lasts under 10,000 writes. The limit has already been raised part of the way {most} times today. You can always set it back to 100 %, or to the value that you reduced it from.
  export_stop_would_lose_sun:
    message: The only way to stop export on the {model} is to give up the sun for your house too. If you want that, set its “Power limit” to 0 %, and set it back afterwards.
names:
  power_limit_in_flash: Limit saved to flash
