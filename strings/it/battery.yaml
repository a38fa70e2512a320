# Italian, model-translated from strings/en/battery.yaml.
services:
  force_charge:
    name: Forza carica
    description: Carica la batteria, dalla rete se necessario, fino a raggiungere l’obiettivo o la fine della durata.
    fields:
      device_id: &device
        name: Inverter
        description: L’inverter su cui agire.
      power:
        name: Potenza
        description: Se omessa, si usa il valore dell’entità «Carica predef.».
      target_soc:
        name: Livello obiettivo
        description: La carica termina qui. Se omesso, si usa il valore dell’entità «Obiettivo di carica».
      duration: &duration
        name: Durata
        description: Il comando termina al più tardi dopo questo tempo. Se omessa, non ha limiti di tempo.
      request: &request
        name: Nome della richiesta
        description: Un nome a scelta, come «auto». Un comando con un nome resta accanto agli altri invece di sostituirli, e attende se ora non può essere eseguito. Riusare il nome lo sostituisce.
      then_hold:
        name: Poi mantieni
        description: Raggiunto l’obiettivo, impedisce alla batteria di scaricarsi fino alla fine della durata o della richiesta.
  force_discharge:
    name: Forza scarica
    description: Scarica la batteria, in rete se necessario, fino a raggiungere l’obiettivo o la fine della durata.
    fields:
      device_id: *device
      power:
        name: Potenza
        description: Se omessa, si usa il valore dell’entità «Scarica predef.».
      target_soc:
        name: Livello obiettivo
        description: La scarica termina qui. Se omesso, si usa il valore dell’entità «Obiettivo di scarica».
      duration: *duration
      request: *request
  hold_battery:
    name: Mantieni batteria
    description: Impedisce alla batteria di scaricarsi.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  block_charging:
    name: Blocca carica
    description: Impedisce alla batteria di caricarsi. Può continuare ad alimentare la casa.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  set_battery_power:
    name: Imposta potenza batteria
    description: Carica o scarica la batteria alla potenza indicata, ad esempio il setpoint di un pianificatore energetico.
    fields:
      device_id: *device
      power:
        name: Potenza
        description: Un valore positivo scarica, uno negativo carica e 0 lascia la batteria a riposo.
      duration: *duration
      request: *request
  resume_normal:
    name: Riprendi funzionamento normale
    description: Termina il comando batteria o il piano di questa integrazione e restituisce la batteria al programma dell’inverter.
    fields:
      device_id: *device
      request:
        name: Nome della richiesta
        description: Termina solo la richiesta con questo nome. Se omesso, terminano tutti i comandi, le richieste, gli arresti dell’immissione e il piano di carica. Gli obiettivi restano.
entity:
  select:
    battery_mode:
      name: Modalità batteria
      state:
        normal: Normale
        charge: Carica
        discharge: Scarica
        hold: Mantieni
        block_charging: Blocca carica
  number:
    charge_power:
      name: Carica predef.
    discharge_power:
      name: Scarica predef.
    charge_target_soc:
      name: Obiettivo di carica
    discharge_target_soc:
      name: Obiettivo di scarica
  sensor:
    battery_command:
      name: Comando batteria
      state:
        none: Nessuno
        starting: In avvio
        following: Rispettato
        limited: Limitato
        not_following: Non rispettato
        undoing: In annullamento
        waiting: In attesa
      state_attributes:
        mode:
          name: Modalità
          state:
            charge: Carica
            discharge: Scarica
            hold: Mantieni
            block_charging: Blocca carica
            idle: A riposo
        power:
          name: Potenza
        requested_power:
          name: Potenza richiesta
        capped:
          name: Ridotta al limite
        target_soc:
          name: Livello obiettivo
        until:
          name: Fino a
        origin:
          name: Origine
          state:
            action: Azione
            setpoint: Setpoint
            select: Modalità batteria
            plan: Piano di carica
            optimizer: Ottimizzatore
        request:
          name: Richiesta
        requests:
          name: Richieste in vigore
        waiting_for:
          name: In attesa di
          state:
            link: Connessione
            flash_budget: Quota flash di domani
            import_limit: Margine sotto il limite di prelievo
            grid: Rete
exceptions:
  no_hold:
    message: Il modello {model} non può mantenere la batteria, quindi «Poi mantieni» (then_hold) non si può usare.
  bad_request_name:
    message: Il nome della richiesta deve essere un testo di al massimo {maximum} caratteri.
  too_many_requests:
    message: Possono esserci al massimo {maximum} richieste con nome alla volta. Terminane una con «Riprendi funzionamento normale» o riusa un nome.
  export_over_limit:
    message: Mentre seguiva il comando, l’inverter ha immesso in rete più di quanto consenta il suo limite.
  no_battery:
    message: Questo {model} non ha una batteria.
  no_battery_control:
    message: La batteria di questo {model} non si può comandare tramite Modbus.
  mode_not_supported:
    message: Il modello {model} non supporta la modalità batteria {mode}.
  no_setpoint:
    message: Il modello {model} non supporta un setpoint di potenza della batteria. Sceglie la potenza da sé.
  unconfirmed_control:
    message: Nessun proprietario ha confermato i comandi batteria del modello {model}. Per usarli, attiva «Consenti controllo batteria non confermato» (allow_unconfirmed_control) nelle opzioni dell’integrazione.
  flash_budget_spent:
    message: Questo inverter salva ogni comando nella memoria flash, e la quota odierna di {budget} scritture è esaurita. Il comando in corso resta invariato e puoi ancora terminarlo. Invia meno setpoint.
  bad_duration:
    message: La durata deve essere un tempo maggiore di zero, come 01:30:00, non «{value}».
  journal_not_saved:
    message: Il comando batteria non è stato inviato perché non è stato possibile salvare i dati necessari per annullarlo. Controlla lo spazio libero su disco.
  not_undone_yet:
    message: Non è ancora stato possibile annullare il comando batteria. Home Assistant continua a provare. {cause}
  taken_over:
    message: Qualcun altro, come il cloud del produttore o un fornitore di energia, ha sostituito questo comando batteria o ne ha cambiato le impostazioni. La sua modifica resta in vigore.
  setpoints_paused:
    message: La batteria ha risposto a un setpoint nel verso sbagliato o con una potenza molto più alta, quindi i setpoint vengono rifiutati per {minutes} minuti. Per riprovare prima, esegui «Riprendi funzionamento normale».
  stopping:
    message: L’integrazione si sta arrestando, quindi non viene avviato alcun comando batteria.
  command_uses_schedule:
    message: Il comando batteria in corso usa le fasce orarie dell’inverter. Terminalo prima.
options:
  error:
    command_not_undone: Non è stato possibile annullare un comando batteria, e l’accesso in sola lettura lo lascerebbe attivo. Ripristina prima la connessione.
issues:
  command_not_undone:
    title: Impossibile annullare un comando batteria su {name}
    description: |-
      Il comando è terminato, ma {name} potrebbe ancora seguirlo. L’inverter non ha risposto o non ha riaccettato le impostazioni precedenti.

      Controlla l’alimentazione e la connessione, e che l’opzione «Accesso» non sia «Sola lettura». Home Assistant continua a provare, anche dopo un riavvio, e questo messaggio scompare quando ci riesce. Se non puoi aspettare, ripristina la modalità batteria dal display dell’inverter.

      Registri salvati, con i loro valori precedenti: {registers}
  removed_with_command:
    title: "{name} è stato rimosso con un comando batteria in corso"
    description: |-
      Non è stato possibile annullare il comando prima della rimozione di {name}, quindi l’inverter potrebbe ancora seguirlo.

      Ripristina la modalità batteria dal display dell’inverter, poi ignora questo messaggio. Se l’inverter comunica un numero di serie, puoi invece aggiungerlo di nuovo, e il comando viene annullato subito.

      Registri salvati, con i loro valori precedenti: {registers}
  export_over_limit:
    title: "{name} ha superato il limite di immissione durante un comando batteria"
    description: |-
      Mentre seguiva un comando batteria, {name} ha immesso {export} W, benché il suo limite di immissione sia {limit} W. Alcuni firmware ignorano il limite durante un comando, quindi il comando è stato terminato.

      Chiedi all’installatore un aggiornamento del firmware. Fino ad allora, evita i comandi batteria quando il sole potrebbe superare il limite.
  excess_power:
    title: "{name} ha usato la batteria a una potenza molto più alta di quella richiesta"
    description: |-
      A {name} sono stati chiesti {asked} W, e la batteria ha lavorato a {measured} W. Alcuni firmware ignorano la potenza di un comando. Se così si supera un limite di prelievo, il comando viene terminato.

      Premi «Autoverifica» per sapere quali comandi sono interessati; l’ottimizzatore e i piani poi li escludono. Puoi anche abbassare il limite di corrente della batteria nell’inverter, o chiedere all’installatore un aggiornamento del firmware.
  journal_damaged:
    title: "La registrazione dei comandi batteria di {name} è danneggiata o persa"
    description: |-
      Home Assistant non ha potuto leggere per intero il file in cui annota ciò che un comando batteria modifica. Tutte le richieste sono terminate, e ciò che era leggibile viene annullato. Un file danneggiato resta nella cartella .storage, con «damaged» o «corrupt» nel nome.

      {name} potrebbe essere ancora impostato per caricare, scaricare o mantenere. Controlla sul display la modalità di lavoro, le fasce orarie, la carica dalla rete e i limiti di corrente di carica e scarica. Anche l’azione «Ottieni programmazione» mostra le fasce. Poi ignora questo messaggio.
  memory_damaged:
    title: "Le letture salvate di {name} erano danneggiate"
    description: |-
      Una parte del file con i contatori e le scale apprese di {name} non era leggibile. Il resto è stato caricato, e il file resta nella cartella .storage, con «damaged» nel nome.

      Nell’inverter non è cambiato nulla. I totali di energia calcolati da Home Assistant possono ripartire da zero, e il conteggio odierno delle scritture flash può essere troppo basso. Confronta la dashboard Energia con il display dell’inverter, poi ignora questo messaggio.
