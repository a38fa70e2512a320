# Italian, model-translated from strings/en/self_test.yaml.
entity:
  button:
    self_test:
      name: Autoverifica
  sensor:
    self_test_result:
      name: Esito autoverifica
      state:
        not_run: Non eseguita
        running: In corso
        passed: Superata
        incomplete: Incompleta
        failed: Non superata
common:
  self_test_step_readings: Letture
  self_test_step_settings: Impostazioni dell’inverter
  self_test_step_charge: Carica
  self_test_step_discharge: Scarica
  self_test_step_hold: Mantenimento
  self_test_step_block_charging: Blocco della carica
  self_test_step_stop_export: Arresto dell’immissione
  self_test_step_expiry: I comandi scadono
  self_test_step_restore: Impostazioni ripristinate
exceptions:
  # Why it does not start
  self_test_already_running:
    message: L’autoverifica è già in corso.
  self_test_battery_in_use:
    message: L’autoverifica ha bisogno della batteria tutta per sé, ma è in vigore un comando o un piano di carica. Attendi che finisca, oppure scegli «Normale» in «Modalità batteria».
  self_test_no_connection:
    message: L’autoverifica non può iniziare perché l’inverter non risponde.
  self_test_on_slave:
    message: Questo inverter segue il suo master. Esegui l’autoverifica sul master.
  # Why it was cut short
  self_test_ended_by_command:
    message: La verifica è stata fermata, o un altro comando ha preso il controllo della batteria. Ripetila quando la batteria è libera.
  self_test_ended_by_restart:
    message: La verifica è stata interrotta da un riavvio o da un ricaricamento dell’integrazione. Ripetila.
  self_test_ended_by_link:
    message: L’inverter ha smesso di rispondere durante la verifica. Ripetila quando la connessione è stabile.
  self_test_ended_by_power_cut:
    message: La verifica è terminata per un’interruzione di corrente. Ripetila quando torna la rete.
  self_test_ended_by_controller:
    message: Un altro controllore ha preso il controllo della batteria durante la verifica. Disattivalo e ripeti la verifica.
  self_test_ended_by_error:
    message: La verifica è terminata per un errore imprevisto. I dettagli sono nel registro.
  self_test_not_reached:
    message: La verifica non è arrivata a questo passaggio.
  self_test_no_time:
    message: Non è rimasto tempo per questo passaggio. Ripeti la verifica; gli altri risultati restano.
  # Readings
  self_test_readings_agree:
    message: Il livello della batteria è noto, le potenze tornano e il contatore di rete varia insieme alla batteria.
  self_test_level_unknown:
    message: L’inverter non fornisce il livello della batteria. Controlla il collegamento tra la batteria e l’inverter.
  self_test_no_powers:
    message: L’inverter non fornisce la potenza di rete o quella della batteria, quindi non si può misurare nulla. Controlla che il suo contatore sia collegato.
  self_test_grid_sign:
    message: La potenza di rete ha il segno sbagliato. Cambia «Inverti la potenza di rete» nelle opzioni dell’inverter e ripeti la verifica.
  self_test_battery_sign:
    message: La potenza della batteria ha il segno sbagliato. Cambia «Inverti la potenza della batteria» nelle opzioni dell’inverter e ripeti la verifica.
  self_test_both_signs:
    message: La potenza di rete e quella della batteria hanno entrambe il segno sbagliato. Cambia «Inverti la potenza di rete» e «Inverti la potenza della batteria» nelle opzioni dell’inverter e ripeti la verifica.
  self_test_meter_reversed:
    message: La potenza di rete ha il segno sbagliato. Chiedi all’installatore se la pinza del contatore è montata al contrario, o se l’inverter è impostato per invertirla.
  self_test_sum:
    message: Il sole, la batteria e la rete forniscono {watts} W in più di quanto l’inverter indica per la casa. Chiedi all’installatore di controllare la posizione e le impostazioni del contatore.
  self_test_scale:
    message: La potenza di rete varia {factor} volte quanto quella della batteria. Chiedi all’installatore di controllare il rapporto del contatore, e se altri inverter seguono questo.
  self_test_other_source:
    message: La casa assorbe {watts} W in più di quanto forniscono questo inverter e la rete, quindi potrebbe essere in funzione un altro inverter o un’altra batteria. Riprova quando fa buio, o con quel dispositivo spento.
  self_test_other_battery:
    message: Il contatore di rete è variato meno della batteria. Potrebbe intervenire un’altra batteria o un deviatore di eccedenze. Spegni quel dispositivo e riprova.
  self_test_restless:
    message: Il consumo della casa è cambiato troppo per confrontare il contatore con la batteria. Riprova in un momento tranquillo.
  self_test_battery_did_not_move:
    message: Nessun comando ha fatto variare la potenza della batteria abbastanza da confrontarla con il contatore. Riprova quando la batteria non è né piena né vuota.
  self_test_needs_readings:
    message: Non si può valutare finché le letture non sono corrette. Vedi quel passaggio.
  # Settings
  self_test_settings_clear:
    message: L’inverter è impostato sull’autoconsumo, senza fasce orarie proprie e senza comandi esterni.
  self_test_settings_command:
    message: Un altro controllore, come l’app del produttore o il tuo fornitore, sta comandando la batteria. Può scavalcare un piano. Disattivalo se vuoi che decida l’ottimizzatore.
  self_test_settings_mode:
    message: L’inverter è nella modalità «{mode}», ma i piani contano sull’autoconsumo. Cambiala se vuoi che decida l’ottimizzatore.
  self_test_settings_slots:
    message: L’inverter ha una programmazione propria, con le fasce orarie {slots}. I piani non ne tengono conto. Disattivale se vuoi che decida l’ottimizzatore.
  self_test_settings_mode_and_slots:
    message: L’inverter è nella modalità «{mode}», con le fasce orarie {slots}. I piani contano sull’autoconsumo senza programmazione. Cambia entrambe le cose se vuoi che decida l’ottimizzatore.
  self_test_other_controller:
    message: Un altro controllore sta comandando la batteria, e la verifica non tocca il suo comando. Riprova quando è terminato.
  # The modes
  self_test_followed:
    message: La batteria è passata a {power} W entro {delay} s, e poi è tornata come prima.
  self_test_stopped:
    message: La batteria si è fermata entro {delay} s, e poi è ripartita.
  self_test_ignored:
    message: L’inverter ha accettato il comando, ma la batteria non l’ha seguito. L’ottimizzatore e i piani non useranno questa modalità.
  self_test_wrong_way:
    message: La batteria è andata nel verso opposto, a {power} W. L’ottimizzatore e i piani non useranno questa modalità.
  self_test_too_much:
    message: La batteria ha lavorato a {power} W quando ne erano stati chiesti {asked}. L’ottimizzatore e i piani non useranno questa modalità.
  self_test_refused:
    message: L’inverter non ha accettato il comando. L’ottimizzatore e i piani non useranno questa modalità.
  self_test_did_not_end:
    message: La batteria ha seguito il comando, ma poi non è tornata come prima. Controlla l’inverter. L’ottimizzatore e i piani non useranno questa modalità.
  self_test_battery_full:
    message: La batteria è piena; prova stasera.
  self_test_battery_empty:
    message: La batteria è vuota; prova quando il sole l’ha caricata.
  self_test_battery_resting:
    message: La batteria non stava alimentando la casa, quindi un mantenimento non dimostrerebbe nulla. Prova stasera.
  self_test_no_spare_sun:
    message: Non c’era solare in eccesso a caricare la batteria, quindi non c’era nulla da bloccare. Prova in una mattina di sole.
  self_test_sun_is_charging:
    message: Il sole stava già caricando la batteria più in fretta di quanto chiede la verifica. Prova stasera.
  self_test_house_takes_too_little:
    message: La casa assorbe troppo poco per una scarica che non immetta nulla in rete. Prova stasera, con un grande elettrodomestico acceso.
  self_test_might_export:
    message: L’inverter ha caricato a una potenza molto più alta di quella richiesta, quindi una scarica potrebbe immettere in rete. È stata saltata.
  self_test_import_limit:
    message: Il comando porterebbe la casa oltre il limite di prelievo. Prova quando la casa assorbe meno.
  self_test_flash_budget:
    message: Le scritture di oggi nella memoria dell’inverter sono esaurite. Prova domani.
  self_test_not_sent:
    message: Il comando non è arrivato all’inverter. Riprova quando la connessione è stabile.
  self_test_held_back:
    message: La batteria è quasi piena o quasi vuota, troppo fredda, o frenata da un limite dell’inverter. Riprova più tardi.
  self_test_own_program:
    message: Forse era la programmazione o la modalità dell’inverter a far lavorare la batteria. Prova fuori dalle sue fasce orarie.
  self_test_unclear:
    message: Il sole o il consumo della casa sono cambiati troppo per poterlo dire. Riprova in un momento tranquillo.
  self_test_still_commanded:
    message: La batteria non era tornata come prima dopo un passaggio precedente. Controlla l’inverter e riprova.
  # Stopping export
  self_test_export_stopped:
    message: L’immissione si è fermata entro {delay} s, e poi è ripresa.
  self_test_still_exports:
    message: L’inverter ha accettato il comando, ma ha continuato a immettere {power} W. L’ottimizzatore non fermerà l’immissione.
  self_test_no_export:
    message: Non si stava immettendo nulla, quindi non c’era nulla da fermare. Prova con il sole, quando la batteria è piena.
  # Expiry
  self_test_lapsed:
    message: Un comando non più rinnovato è terminato da solo dopo {delay} s. Se Home Assistant si blocca, l’inverter torna al proprio programma.
  self_test_did_not_lapse:
    message: Un comando era ancora attivo {delay} s dopo l’ultimo rinnovo. Se Home Assistant si blocca, un comando può restare attivo. L’ottimizzatore e i piani ne tengono conto.
  self_test_needs_command:
    message: Serve una carica, un mantenimento o una scarica che la batteria segua per sei minuti. Prova stasera, con la batteria tra il 20 e l’80 %.
  # Restore
  self_test_restored:
    message: Tutte le impostazioni sono come prima, e l’inverter segue il proprio programma.
  self_test_not_restored:
    message: "Queste impostazioni non sono come prima della verifica: {settings}. Ripristinale, a meno che non le abbia cambiate tu."
  self_test_not_undone:
    message: L’inverter non è tornato al proprio programma. Controllalo e consulta «Riparazioni».
  self_test_settings_changed:
    message: Durante la verifica è stata cambiata un’impostazione da Home Assistant, quindi mancava un termine di confronto. Ripeti la verifica.
  self_test_nothing_to_restore:
    message: Non è stato dato alcun comando, quindi non c’era nulla da ripristinare. Vedi gli altri passaggi.
  # What the optimizer and plans say
  optimizer_self_test:
    message: L’autoverifica controlla la batteria
  optimizer_own_schedule:
    message: È attiva la programmazione dell’inverter. Il risparmio è confrontato con il semplice autoconsumo, quindi comprende ciò che quella programmazione fa già risparmiare
  optimizer_not_following:
    message: L’inverter ha accettato il comando, ma la batteria non lo segue
  optimizer_fault_not_following:
    message: La batteria non l’ha seguito. Premi «Autoverifica» per sapere quali comandi funzionano.
  optimizer_fault_excess_power:
    message: La batteria ha assorbito molta più potenza di quella richiesta e ha superato il limite di prelievo. Premi «Autoverifica» per sapere quali comandi funzionano.
  optimizer_failed_charge:
    message: La carica è esclusa perché non ha superato l’autoverifica.
  optimizer_failed_discharge:
    message: La scarica è esclusa perché non ha superato l’autoverifica.
  optimizer_failed_hold:
    message: Il mantenimento è escluso perché non ha superato l’autoverifica.
  optimizer_failed_block_charging:
    message: Il blocco della carica è escluso perché non ha superato l’autoverifica.
  optimizer_failed_stop_export:
    message: L’arresto dell’immissione è escluso perché non ha superato l’autoverifica.
  optimizer_failed_expiry:
    message: Nell’autoverifica i comandi non sono scaduti, quindi sono trattati come permanenti e la batteria non viene scaricata in rete.
  plan_charge_failed_self_test:
    message: Su questo inverter la carica non ha superato l’autoverifica, quindi i piani la escludono. Vedi «Esito autoverifica». Per pianificare di nuovo, ripeti l’autoverifica finché la carica non la supera.
  plan_excess_power:
    message: La batteria ha assorbito molta più potenza di quella richiesta e ha superato il limite di prelievo.
