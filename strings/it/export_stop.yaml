# Italian, model-translated from strings/en/export_stop.yaml.
services:
  stop_export:
    name: Ferma immissione
    description: Impedisce all’inverter di immettere in rete, mentre la batteria continua come prima. Su un Alpha-ESS recente questo spegne i pannelli solari, quindi nemmeno la casa riceve energia solare.
    fields:
      device_id:
        name: Inverter
        description: L’inverter su cui agire.
      duration:
        name: Durata
        description: L’arresto termina dopo questo tempo. Se omessa, dura finché non si riprende il funzionamento normale.
      request:
        name: Nome della richiesta
        description: Un nome a scelta, come «prezzo negativo», con cui si può terminare solo questo arresto. Riusare il nome lo sostituisce.
entity:
  binary_sensor:
    export_stopped:
      name: Immissione ferma
exceptions:
  no_export_stop:
    message: Per il modello {model} non è noto alcun modo di fermare temporaneamente l’immissione.
  panels_would_stay_off:
    message: Questo inverter ferma l’immissione spegnendo i pannelli, e l’autoverifica ha rilevato che i suoi comandi non scadono. Se Home Assistant si bloccasse, i pannelli resterebbero spenti.
  optimizer_export_stopped:
    message: L’immissione è ferma. La batteria alimenta la casa, e il solare che non si può usare resta inutilizzato.
  optimizer_export_not_stopped:
    message: All’inverter è stato chiesto di fermare l’immissione, ma il contatore mostra che immette ancora.
issues:
  export_not_stopped:
    title: "{name} non ferma l’immissione"
    description: |-
      {name} ha accettato di fermare l’immissione, ma il contatore di rete mostra che immette da cinque minuti.

      Alcuni firmware ignorano il limite di immissione durante un comando batteria, quindi prova senza. Controlla anche che il contatore di rete dell’inverter sia configurato. Se non serve a nulla, disattiva «Ferma l’immissione con prezzi negativi» nelle opzioni, così l’ottimizzatore non ci fa affidamento.

      Questo messaggio scompare quando un arresto dell’immissione riesce.
  export_limit_not_restored:
    title: L’immissione di {name} potrebbe essere ancora ferma
    description: |-
      Home Assistant ha azzerato il limite di immissione di {name} per fermare l’immissione, e non è riuscito a ripristinare il tuo. Continua a provare finché l’inverter resta configurato qui.

      Se hai rimosso l’inverter, o questo messaggio rimane, imposta il limite di immissione dal suo display o dalla sua app. Registri modificati, con i loro valori precedenti: {registers}
