common:
  card_inverter: Inverter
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
  card_from_grid: Dalla rete
  card_to_grid: Alla rete
  card_battery: Batteria
  # The optimizer's reasons, where a homeowner would put them differently
  # Who asked for it
  card_by_optimizer: Deciso dall’ottimizzatore
  card_by_plan: Deciso dal piano di carica
  card_by_select: Scelto in «Modalità batteria»
  card_until: "fine: {time}"
  card_no_end: senza orario di fine
  # Notices
  card_undoing: L’ultimo comando è terminato, ma l’inverter non è ancora stato avvisato.
  card_misses_target: La batteria non raggiungerà l’obiettivo entro la scadenza.
  card_prices_incomplete: Alcuni prezzi prima della scadenza non sono ancora pubblicati, quindi il piano può cambiare.
  card_preview: Questo piano è un’anteprima. La batteria non lo segue.
  card_open_settings: Apri le impostazioni
  card_not_loaded: L’inverter non è caricato. Se la situazione persiste, controllalo in «Dispositivi e servizi».
  card_not_found: Modifica questa scheda e scegli un inverter.
  card_unauthorized: Non hai il permesso di vedere questo inverter.
  # The next steps
  # The self-test
  # Stepping in
  card_to_buy: "Ancora da caricare: {energy} kWh per circa {cost}."
  # Savings
  card_saved: Risparmiato
  card_would_save: Avrebbe risparmiato
  # The chart
  card_hint: Tocca o punta il grafico per i dettagli.
  card_now: Ora
  card_level_after: Livello finale
  card_prices: Prezzo ({currency}/kWh)
  card_import_price: Acquisto
  card_export_price: Vendita
  card_estimated: Stimato
  card_pv_power: Sole
  card_load_power: Casa
  card_mode_normal: Normale
  card_mode_charge: Carica
  card_mode_discharge: Scarica
  card_mode_hold: Mantieni
  card_mode_block_charging: Blocca carica
  card_mode_open: Non ancora pianificato
  card_nothing_planned: La batteria resta in funzionamento normale per tutto il piano.
  # The reasons of a charging plan
  card_plan_charge: È uno dei momenti più economici prima della scadenza.
  card_plan_hold: La carica è conservata per l’obiettivo. Ricomprarla non farebbe risparmiare.
