# Italian, model-translated from strings/en/setpoint.yaml.
issues:
  automation_needs_setpoint:
    title: Un’automazione non può impostare la potenza della batteria di {name}
    description: |-
      Un’automazione, ad esempio una creata dal blueprint del setpoint, ha provato a far lavorare la batteria di {name} a una potenza fissata. Il modello {model} non lo permette, quindi non è stato inviato nulla e la batteria segue il proprio programma.

      Disattiva quell’automazione. Con questo modello usa l’ottimizzatore, un piano di carica o il blueprint per le ore fuori punta.

      Questo messaggio scompare quando ricarichi la voce dell’inverter o riavvii Home Assistant.
