# German, model-translated from strings/en/solis_string.yaml.
exceptions:
  limit_reduced_too_often:
    message: Dieser Wechselrichter legt seine Leistungsgrenze im Flash-Speicher ab, der weniger als 10.000 Schreibvorgänge aushält. Die Grenze wurde heute schon {most}-mal gesenkt und lässt sich daher bis Mitternacht nicht erneut senken. Du kannst sie jederzeit auf 100 % zurückstellen.
  limit_raised_too_often:
    message: Dieser Wechselrichter legt seine Leistungsgrenze im Flash-Speicher ab, der weniger als 10.000 Schreibvorgänge aushält. Die Grenze wurde heute schon {most}-mal teilweise angehoben. Du kannst sie jederzeit auf 100 % oder auf den Wert vor dem Senken zurückstellen.
  export_stop_would_lose_sun:
    message: Beim {model} lässt sich die Einspeisung nur stoppen, wenn du auch für dein Haus auf den Solarstrom verzichtest. Wenn du das möchtest, stelle seine „Leistungsgrenze“ auf 0 % und danach wieder zurück.
names:
  power_limit_in_flash: Grenze im Flash
