# Dutch, model-translated from strings/en/estimate.yaml.
services:
  estimate_savings:
    name: Besparing schatten
    description: Rekent de afgelopen dagen van je huis door, en vergelijkt de rekening met optimalisatie met die bij zelfverbruik. Er verandert niets.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      days:
        name: Dagen
        description: Hoeveel dagen worden doorgerekend. Vier weken kosten enkele seconden, een jaar kost minuten.
exceptions:
  estimate_days:
    message: 'Voor {days} van de afgelopen {days_requested} dagen waren er zowel meetwaarden als prijzen.'
  estimate_too_few_days:
    message: Voor maar {days} van de afgelopen {days_requested} dagen waren er zowel meetwaarden als prijzen, en dat is te weinig voor een schatting. Voeg je meters voor het net en de zonnepanelen toe aan het energiedashboard, of probeer het over een paar dagen opnieuw.
  estimate_forecast_recorded:
    message: De verwachte zon komt uit je zonnevoorspelling, zoals die een halve dag eerder luidde.
  estimate_forecast_partly_recorded:
    message: De verwachte zon komt uit je zonnevoorspelling waar die was bewaard, en anders uit de dagen ervoor.
  estimate_forecast_recent_days:
    message: De verwachte zon komt uit de dagen ervoor, omdat er geen zonnevoorspelling was bewaard.
  estimate_running:
    message: Er wordt al een schatting berekend. Probeer het opnieuw als die klaar is.
  estimate_stopped:
    message: De schatting is afgebroken, omdat de omvormer is herladen of Home Assistant wordt gestopt.
  estimate_no_price:
    message: Voor een schatting is de prijs nodig die je voor stroom betaalt. Kies “Configureer” op de pagina van de integratie, en daarna “Prijzen”.
  estimate_no_recorder:
    message: De geschiedenis is niet uit de database van Home Assistant te lezen. Probeer het later opnieuw.
