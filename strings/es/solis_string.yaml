# Spanish, model-translated from strings/en/solis_string.yaml.
exceptions:
  limit_reduced_too_often:
    message: Este inversor guarda su límite de potencia en memoria flash, que aguanta menos de 10 000 escrituras. Hoy ya se ha reducido el límite {most} veces, así que no se puede volver a reducir hasta medianoche. Siempre puedes devolverlo al 100 %.
  limit_raised_too_often:
    message: Este inversor guarda su límite de potencia en memoria flash, que aguanta menos de 10 000 escrituras. Hoy ya se ha subido parcialmente el límite {most} veces. Siempre puedes devolverlo al 100 %, o al valor que tenía antes de reducirlo.
  export_stop_would_lose_sun:
    message: La única forma de detener el vertido en el {model} es renunciar también al sol para tu casa. Si es lo que quieres, pon su «Límite de potencia» al 0 % y restablécelo después.
names:
  power_limit_in_flash: Límite en flash
