# Italian, model-translated from strings/en/card.yaml.
common:
  card_inverter: Inverter
  card_hide_next_steps: Nascondi i prossimi passi
  card_optimizer: Ottimizzatore
  # What the battery does now
  card_doing_normal: Funzionamento normale
  card_doing_charge: In carica
  card_doing_discharge: In scarica
  card_doing_hold: Mantiene la carica
  card_doing_idle: A riposo
  card_doing_block_charging: Carica bloccata
  card_asked_charge: Richiesta di carica
  card_asked_discharge: Richiesta di scarica
  card_asked_hold: Richiesta di non scaricare
  card_asked_idle: Richiesta di non caricare né scaricare
  card_asked_block_charging: Richiesta di non caricare
  card_link_up: Connesso
  card_link_down: L’inverter non risponde
  card_link_asleep: L’inverter è a riposo
  card_offline: Nessuna connessione a Home Assistant
  card_verdict_starting: Si controlla che la batteria segua il comando
  card_verdict_following: La batteria segue il comando
  card_verdict_limited: La batteria è a un limite
  card_own_schedule: È attiva la programmazione dell’inverter.
  card_price_now: al kWh ora
  card_grid: Rete
  card_from_grid: Dalla rete
  card_to_grid: Alla rete
  card_battery: Batteria
  card_from_battery: Dalla batteria
  card_to_battery: Alla batteria
  # The optimizer's reasons, where a homeowner would put them differently
  card_reason_normal: L’inverter gestisce la batteria da solo.
  card_reason_self_use: L’inverter gestisce la batteria da solo. Intervenire non converrebbe.
  card_reason_export_stopped: Immettere ora avrebbe un costo.
  card_reason_import_limit: "Nessuna carica dalla rete: alla casa serve tutto ciò che il limite di prelievo consente."
  card_reason_grid_power_unknown: "Nessuna carica dalla rete: il contatore non dà letture, quindi non si potrebbe rispettare il limite di prelievo."
  card_reason_flash_budget: L’ottimizzatore non cambia più nulla fino a mezzanotte, per non usurare la memoria dell’inverter.
  card_reason_no_price_source: All’ottimizzatore serve il tuo prezzo dell’energia. {cause}
  # Who asked for it
  card_by_optimizer: Deciso dall’ottimizzatore
  card_by_plan: Deciso dal piano di carica
  card_by_self_test: Parte dell’autoverifica
  card_by_card: Avviato da questa scheda
  card_by_automation: Avviato da «{name}»
  card_by_name: Con il nome «{name}»
  card_by_action: Avviato da un’azione
  card_by_setpoint: Impostato da un pianificatore energetico
  card_by_select: Scelto in «Modalità batteria»
  card_until: "fine: {time}"
  card_no_end: senza orario di fine
  # Notices
  card_not_following: La batteria non fa ciò che le è stato chiesto. L’autoverifica può dire che cosa funziona su questo inverter.
  card_command_unknown: Non si sa che cosa stia facendo la batteria. Potrebbe ancora seguire l’ultimo comando.
  card_undoing: L’ultimo comando è terminato, ma l’inverter non è ancora stato avvisato.
  card_still_exporting: All’inverter è stato chiesto di fermare l’immissione, ma il contatore mostra che immette ancora.
  card_export_is_stopped: L’immissione è ferma. Il solare che la casa e la batteria non assorbono resta inutilizzato.
  card_waiting_for_link: Non si può cambiare nulla finché l’inverter non torna a rispondere.
  card_waiting_for_flash_budget: La prossima modifica attende la mezzanotte, per non usurare la memoria dell’inverter.
  card_waiting_for_grid: La casa ha bisogno della batteria, quindi tutto il resto attende che torni la rete.
  card_waiting_for_export_stop: Una scarica è in attesa finché l’immissione è ferma.
  card_waiting_for_import_limit: La batteria alimenta la casa o smette di caricarsi, per restare entro il limite di prelievo.
  card_not_started_battery_full: "Non è stato avviato nulla: la batteria è piena."
  card_not_started_battery_empty: "Non è stato avviato nulla: la batteria è vuota."
  card_not_started_target_reached: "Non è stato avviato nulla: la batteria ({level}) ha già raggiunto l’obiettivo ({target})."
  card_misses_target: La batteria non raggiungerà l’obiettivo entro la scadenza.
  card_goal_needs_on: Non ci sarà alcuna carica per un obiettivo finché l’ottimizzatore non è acceso.
  card_prices_incomplete: Alcuni prezzi prima della scadenza non sono ancora pubblicati, quindi il piano può cambiare.
  card_own_price: Questo piano di carica ha prezzi propri, senza le imposte e i supplementi delle impostazioni dell’inverter.
  card_no_price: Questo piano di carica non ha un prezzo, quindi bada solo a caricare in tempo.
  card_preview: Questo piano è un’anteprima. La batteria non lo segue.
  card_overridden: Il piano qui sotto attende finché la batteria è comandata da te o da un’automazione.
  card_restricted: Il piano qui sotto prosegue, tranne dove andrebbe contro quanto richiesto.
  card_no_control: La batteria di questo inverter non si può comandare.
  card_open_settings: Apri le impostazioni
  card_not_loaded: L’inverter non è caricato. Se la situazione persiste, controllalo in «Dispositivi e servizi».
  card_not_found: Modifica questa scheda e scegli un inverter.
  card_unauthorized: Non hai il permesso di vedere questo inverter.
  # The next steps
  card_next_steps: Prossimi passi
  card_steps_done: "Fatti: {done} su {all}"
  card_step_price: Il tuo prezzo dell’energia
  card_step_price_note: Nella pagina che si apre, scegli l’ingranaggio accanto a questo inverter, poi «Prezzi».
  card_step_price_button: Imposta
  card_step_self_test: Verifica la batteria
  card_step_self_test_note: La carica e la scarica piano per un massimo di 15 minuti, per vedere se segue i comandi.
  card_step_self_test_button: Verifica
  card_step_preview: Guarda il piano
  card_step_preview_note: Guarda che cosa farebbe l’ottimizzatore. Non modifica nulla.
  card_step_preview_button: Mostra
  card_step_on: Inizia a risparmiare
  card_step_on_note: L’ottimizzatore gestirà la batteria secondo questo piano.
  card_step_on_button: Accendi
  # The self-test
  card_self_test: Autoverifica
  card_test_passed: Superato
  card_test_failed: Non superato
  card_test_not_tested: Non verificato
  card_test_running: In corso
  card_test_advice: Consiglio
  card_test_ends_by: "Fine, al più tardi: {time}."
  card_test_stop: Termina la verifica
  card_test_again: Ripeti la verifica
  # Stepping in
  card_charge_now: Carica ora
  card_charge_now_hint: Carica per un’ora, dalla rete se necessario
  card_hold: Mantieni
  card_hold_hint: Impedisce alla batteria di scaricarsi per un’ora
  card_charge_to: Carica a…
  card_stop: Ferma
  card_stop_hint: Termina ciò che è stato avviato da te o da un’automazione. L’ottimizzatore resta com’è
  card_form_level: Carica a
  card_form_by: Entro
  card_form_start: Avvia
  card_form_note: Carica nei momenti più economici prima di allora.
  card_extend: +1 h
  card_extend_hint: Un’ora in più
  card_cancel: Annulla
  card_cancel_item: "Annulla: {item}"
  card_waiting: in attesa
  card_goal: Obiettivo
  card_goal_missed: non sarà raggiunto in tempo
  card_charging_plan: Piano di carica
  card_level_by: "{level} entro {time}"
  card_to_buy: "Ancora da caricare: {energy} kWh per circa {cost}."
  card_to_charge: "Ancora da caricare: {energy} kWh."
  # Savings
  card_saved: Risparmiato
  card_would_save: Avrebbe risparmiato
  card_worth_it: Quanto risparmierei?
  card_today: Oggi
  card_this_month: Questo mese
  card_in_all: In totale
  card_plan_saves: Questo piano dovrebbe far risparmiare circa {amount}.
  card_savings_note: Il risparmio è confrontato con una batteria che si limita ad accumulare il solare in eccesso e ad alimentare la casa.
  card_savings_own_schedule: Quindi comprende ciò che la programmazione dell’inverter fa già risparmiare.
  card_round_trip: "Quota dell’energia assorbita che la batteria restituisce: {share}."
  card_round_trip_assumed: "Quota ipotizzata dell’energia assorbita che la batteria restituisce: {share}."
  card_history: Cronologia
  card_estimate: Stima dal mio storico
  card_estimating: Simulazione delle tue ultime settimane. Può volerci mezzo minuto.
  card_estimate_result: "In {days} giorni l’ottimizzatore avrebbe fatto risparmiare {saving}: una bolletta di {with} invece di {without}."
  card_estimate_too_few: "Troppo pochi giorni hanno sia letture sia prezzi: {days}. Riprova tra qualche giorno."
  card_estimate_battery_export: "Risparmio in più consentendo l’immissione dalla batteria: {amount}."
  card_estimate_full_power: "Risparmio in più caricando a piena potenza: {amount}."
  card_nothing: nessuno
  card_estimate_guessed_sun: Dove non era registrata una previsione solare, il sole è stato stimato in base ai giorni precedenti.
  # The chart
  card_chart: L’ultimo giorno della batteria e il suo piano. I tasti freccia scelgono un periodo.
  card_hint: Tocca o punta il grafico per i dettagli.
  card_now: Ora
  card_level: Livello batteria
  card_level_after: Livello finale
  card_to_level: fino a {level}
  card_at_level: a {level}
  card_prices: Prezzo ({currency}/kWh)
  card_import_price: Acquisto
  card_export_price: Vendita
  card_estimated: Stimato
  card_export_stopped: Nessuna immissione
  card_powers: Potenza (kW)
  card_pv_power: Sole
  card_load_power: Casa
  card_import_cap: Tetto del picco
  card_mode_normal: Normale
  card_mode_charge: Carica
  card_mode_discharge: Scarica
  card_mode_hold: Mantieni
  card_mode_idle: Riposo
  card_mode_block_charging: Blocca carica
  card_mode_open: Non ancora pianificato
  card_mode_unknown: Misurato
  card_nothing_planned: La batteria resta in funzionamento normale per tutto il piano.
  card_later: Più avanti nel piano
  card_past: Le ultime 24 ore
  card_recorded: Ciò che è stato chiesto alla batteria e ciò che è stato misurato.
  # The reasons of a charging plan
  card_plan_charge: È uno dei momenti più economici prima della scadenza.
  card_plan_hold: La carica è conservata per l’obiettivo. Ricomprarla non farebbe risparmiare.
  card_plan_normal: Non è pianificata alcuna carica.
