# Italian, model-translated from strings/en/solis_string.yaml.
exceptions:
  limit_reduced_too_often:
    message: Questo inverter salva il limite di potenza nella memoria flash, che regge meno di 10.000 scritture. Oggi il limite è già stato ridotto {most} volte, quindi non si può ridurre di nuovo fino a mezzanotte. Puoi sempre riportarlo al 100 %.
  limit_raised_too_often:
    message: Questo inverter salva il limite di potenza nella memoria flash, che regge meno di 10.000 scritture. Oggi il limite è già stato alzato in parte {most} volte. Puoi sempre riportarlo al 100 %, o al valore che aveva prima di ridurlo.
  export_stop_would_lose_sun:
    message: L’unico modo di fermare l’immissione sul modello {model} è rinunciare al solare anche per la casa. Se è ciò che vuoi, imposta il suo «Limite di potenza» a 0 % e poi ripristinalo.
names:
  power_limit_in_flash: Limite in flash
