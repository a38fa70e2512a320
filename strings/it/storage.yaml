# Italian, model-translated from strings/en/storage.yaml.
issues:
  save_failed:
    title: Home Assistant non riesce a salvare i file di {name}
    description: |-
      Non è stato possibile scrivere un file nella cartella .storage. La causa più probabile è il disco pieno: libera spazio in Impostazioni > Sistema > Archiviazione.

      Home Assistant continua a provare. Finché non ci riesce, puoi terminare i comandi batteria ma non avviarne di nuovi. Se si riavvia prima, controlla poi che l’ottimizzatore e i tuoi piani di carica siano come li vuoi.

      Questo messaggio scompare quando i file sono stati salvati.
  file_newer:
    title: Un file di {name} proviene da una versione più recente
    description: |-
      Una versione più recente di Modbus Inverter ha scritto `{file}` nella cartella .storage. Questa versione lo lascia com’è, non ne riprende nulla e non salva ciò che dovrebbe contenere.

      Reinstalla la versione più recente, oppure ripristina un backup precedente all’aggiornamento.

      Se il nome del file termina con «journal», i comandi batteria vengono rifiutati, e uno precedente potrebbe essere ancora attivo. Controlla la potenza della batteria, e gli orari di carica nell’app dell’inverter.
  file_unreadable:
    title: Un file di {name} non è leggibile
    description: |-
      Home Assistant non riesce ad aprire `{file}` nella cartella .storage. Lascia il file com’è e non salva ciò che dovrebbe contenere.

      Controlla il disco e i permessi del file, poi ricarica la voce dell’inverter.

      Se il nome del file termina con «journal», i comandi batteria vengono rifiutati, e uno precedente potrebbe essere ancora attivo. Controlla la potenza della batteria, e gli orari di carica nell’app dell’inverter.
exceptions:
  journal_protected:
    message: Il comando batteria non è stato inviato perché il file che annota come annullarlo proviene da una versione più recente o non è leggibile. Vedi Impostazioni > Sistema > Riparazioni.
