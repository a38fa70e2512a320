# Dutch, model-translated from strings/en/solis_string.yaml.
exceptions:
  limit_reduced_too_often:
    message: Deze omvormer bewaart zijn vermogenslimiet in flashgeheugen, dat minder dan 10.000 schrijfacties meegaat. De limiet is vandaag al {most} keer verlaagd, en kan tot middernacht niet nog eens omlaag. Je kunt hem altijd terugzetten op 100 %.
  limit_raised_too_often:
    message: Deze omvormer bewaart zijn vermogenslimiet in flashgeheugen, dat minder dan 10.000 schrijfacties meegaat. De limiet is vandaag al {most} keer gedeeltelijk verhoogd. Je kunt hem altijd terugzetten op 100 %, of op de waarde van vóór het verlagen.
  export_stop_would_lose_sun:
    message: Bij de {model} kun je de teruglevering alleen stoppen door ook de zonnestroom voor je huis op te geven. Wil je dat, zet zijn “Vermogenslimiet” dan op 0 %, en zet die daarna terug.
names:
  power_limit_in_flash: Limiet in flash
