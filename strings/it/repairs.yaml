# Italian, model-translated from strings/en/repairs.yaml.
issues:
  bad_link:
    title: La connessione a {name} è instabile
    description: |-
      Nel {percent} % circa dei casi, le ultime richieste a {name} non hanno ricevuto una risposta utilizzabile, quindi i suoi valori arrivano in ritardo o diventano non disponibili. Controlla queste cause, a partire dalla più probabile:

      1. **Un secondo master.** Un data logger, una chiavetta Wi-Fi o una wallbox interroga gli stessi fili RS485. Scollega quel dispositivo o usa un’altra porta dell’inverter.
      2. **Un gateway che ammette un solo client.** Vi si connette anche un altro programma o un’altra integrazione. Fermalo, oppure attiva «Condividi la connessione» nelle opzioni dell’inverter.
      3. **La linea.** Cerca un filo allentato, una terminazione mancante o un segnale Wi-Fi debole. Con un gateway lento è utile aumentare «Timeout di risposta» e «Pausa tra le richieste» nelle opzioni.

      Questo messaggio scompare quando la connessione funziona bene per mezz’ora.
  wrong_device:
    title: Un altro dispositivo risponde al posto di {name}
    description: |-
      Il dispositivo a questo indirizzo e con ID unità {unit_id} non è l’inverter che è stato configurato. Nessuno dei suoi valori viene mostrato e non vi viene scritto nulla.

      Se l’indirizzo di {name} è cambiato, scegli «Riconfigura» nella sua voce e inserisci quello nuovo. Assegna ai gateway indirizzi IP fissi, così non possono scambiarsi. Se l’inverter è stato sostituito, aggiungi quello nuovo ed elimina questa voce.

      Questo messaggio scompare quando risponde l’inverter giusto.
  unreachable:
    title: "{name} non è raggiungibile"
    description: |-
      Nulla risponde su {endpoint} con ID unità {unit_id}. {name} non mostra valori, e la sua batteria non riceve comandi.

      Controlla che l’inverter e il suo gateway o data logger siano accesi e collegati. Se l’indirizzo è cambiato, scegli «Riconfigura» nella voce dell’inverter e inserisci quello nuovo. Un indirizzo IP fisso evita che succeda di nuovo.

      Questo messaggio scompare quando l’inverter risponde.
  clock_drift:
    title: L’orologio di {name} è sbagliato
    description: |-
      L’orologio di {name} differisce di {minutes} minuti da quello di Home Assistant, oppure non è mai stato regolato. Le sue fasce orarie e i suoi contatori giornalieri seguono quell’orologio.

      Premi «Regola orologio» nella pagina del dispositivo. Se il pulsante manca o l’accesso è in sola lettura, imposta l’ora dal display dell’inverter o dalla sua app. Home Assistant non regola mai l’orologio da sé. Se la differenza è di ore intere, controlla prima il fuso orario di Home Assistant.

      Questo messaggio scompare quando l’orologio è corretto.
  many_flash_writes:
    title: Le impostazioni di {name} vengono scritte molto spesso
    description: |-
      Home Assistant ha modificato le impostazioni salvate di {name} {count} volte in un giorno. La memoria che le contiene si usura con le scritture.

      Cerca l’automazione responsabile nell’attività della pagina dell’inverter e fai in modo che scriva solo in caso di una modifica reale, o meno spesso. Per comandare la batteria, usa le azioni della batteria al posto dei limiti di corrente o delle fasce orarie.

      Questo messaggio scompare dopo un giorno con poche scritture.
