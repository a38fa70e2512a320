# Italian, model-translated from strings/en/optimizer.yaml.
services:
  get_plan:
    name: Leggi il piano dell’ottimizzatore
    description: Restituisce che cosa farà la batteria in ogni periodo e perché, con i prezzi e le previsioni usati.
    fields:
      device_id:
        name: Inverter
        description: L’inverter su cui agire.
entity:
  select:
    optimizer:
      name: Ottimizzatore
      state:
        'off': Spento
        preview: Anteprima
        'on': Acceso
  sensor:
    optimizer_status:
      name: Stato dell’ottimizzatore
      state:
        'off': Spento
        preview: Anteprima
        normal: Autoconsumo
        hold: In mantenimento
        block_charging: Carica bloccata
        charge: In carica
        discharge: In scarica
        overridden: Scavalcato
        paused: In pausa
        resting: A riposo dopo un guasto
      state_attributes:
        reason:
          name: Motivo
        reason_key:
          name: Chiave del motivo
        reason_time:
          name: Ora del motivo
        reason_price:
          name: Prezzo del motivo
        prices_known_until:
          name: Prezzi noti fino a
        price_problem:
          name: Problema con i prezzi
        price_entity:
          name: Entità dei prezzi con il problema
        price_warning:
          name: Avviso sui prezzi
    monthly_peak:
      name: Picco mensile
      state_attributes:
        peak_start:
          name: Inizio del picco
        billed_peak:
          name: Picco fatturato
    optimizer_savings:
      name: Risparmio dell’ottimizzatore
      state_attributes:
        preview_savings:
          name: Risparmio in anteprima
        savings_today:
          name: Risparmio di oggi
        savings_this_month:
          name: Risparmio di questo mese
        preview_savings_today:
          name: Risparmio di oggi in anteprima
        preview_savings_this_month:
          name: Risparmio di questo mese in anteprima
        round_trip_efficiency:
          name: Rendimento di carica e scarica
        round_trip_source:
          name: Origine del rendimento di carica e scarica
          state:
            option: Impostato nelle opzioni
            measured: Misurato
            conversion_assumed: Misurato, con le perdite dell’inverter ipotizzate
            assumed: Ipotizzato
exceptions:
  optimizer_self_use:
    message: 'Autoconsumo: nessun comando farebbe risparmiare abbastanza'
  optimizer_hold_for_higher_price:
    message: 'Mantenimento: l’energia costa di più dalle {time}'
  optimizer_hold_for_export:
    message: 'Mantenimento: l’immissione rende {price} per kWh dalle {time}'
  optimizer_hold_for_goal:
    message: "Mantenimento: hai chiesto un livello della batteria (scadenza: {time})"
  optimizer_charge_for_goal:
    message: "Carica: hai chiesto un livello della batteria (scadenza: {time})"
  optimizer_charge_lowered_for_peak:
    message: Carica più lenta, per evitare un nuovo picco mensile
  optimizer_peak_cap:
    message: Per ora la batteria alimenta la casa, per evitare un nuovo picco mensile
  optimizer_hold_for_peak:
    message: "Mantenimento: l’energia è conservata per evitare un nuovo picco mensile"
  optimizer_charge_for_peak:
    message: "Carica: l’energia serve a evitare un nuovo picco mensile"
  optimizer_hold_grid_is_cheaper:
    message: 'Mantenimento: a {price} per kWh la rete costa meno della batteria'
  optimizer_export_sun_store_later:
    message: 'Immissione del solare a {price} per kWh: la batteria si riempie a meno dalle {time}'
  optimizer_export_sun:
    message: 'Immissione del solare: {price} per kWh è più di quanto si risparmierebbe accumulandolo'
  optimizer_room_for_sun:
    message: 'Si lascia spazio nella batteria: dalle {time} il solare andrebbe perso o immetterlo avrebbe un costo'
  optimizer_charge_negative_price:
    message: 'Carica: il prezzo è sotto zero, {price} per kWh'
  optimizer_charge_for_higher_price:
    message: 'Carica: l’energia costa di più dalle {time}'
  optimizer_charge_for_export:
    message: 'Carica: l’immissione rende {price} per kWh dalle {time}'
  optimizer_charge_low_price:
    message: 'Carica: l’energia costa poco, {price} per kWh'
  optimizer_discharge_high_price:
    message: 'Scarica: l’immissione rende {price} per kWh, più di quanto si risparmierebbe tenendo l’energia'
  optimizer_discharge_for_cheaper_refill:
    message: 'Scarica: l’immissione rende {price} per kWh e la batteria si riempie a meno dalle {time}'
  optimizer_off:
    message: L’ottimizzatore è spento
  optimizer_starting:
    message: Preparazione del primo piano
  optimizer_no_price_source:
    message: 'In pausa: manca il prezzo di prelievo. Scegline uno nelle opzioni dell’integrazione. {cause}'
  optimizer_no_price:
    message: 'In pausa: manca il prezzo per questo momento. {cause}'
  optimizer_no_capacity:
    message: 'In pausa: {cause}'
  optimizer_not_allowed:
    message: 'In pausa: {cause}'
  optimizer_no_load:
    message: 'In pausa: il consumo della casa è sconosciuto e non ne esiste uno storico.'
  optimizer_soc_unknown:
    message: 'In pausa: il livello della batteria è sconosciuto.'
  optimizer_no_connection:
    message: 'In pausa: l’inverter non risponde.'
  optimizer_power_cut:
    message: 'In pausa: manca la corrente e la casa ha bisogno della batteria.'
  optimizer_refused:
    message: 'In pausa: l’inverter non ha accettato il comando. {cause}'
  optimizer_error:
    message: 'In pausa: si è verificato un errore imprevisto. I dettagli sono nel registro.'
  optimizer_resting:
    message: A riposo fino alle {time} perché un comando non è riuscito. {cause}
  optimizer_other_command:
    message: 'In attesa: un altro comando controlla la batteria'
  optimizer_charging_plan:
    message: 'In attesa: un piano di carica controlla la batteria'
  optimizer_charge_lowered:
    message: 'Carica più lenta: la casa è vicina alla potenza massima di prelievo'
  optimizer_import_limit:
    message: 'Autoconsumo: alla casa serve tutta la potenza massima di prelievo'
  optimizer_grid_power_unknown:
    message: 'Autoconsumo: la potenza di rete è sconosciuta, quindi non si può rispettare la potenza massima di prelievo'
  optimizer_flash_budget:
    message: 'Autoconsumo fino a mezzanotte: la quota odierna di scritture nella memoria flash dell’inverter è esaurita'
  optimizer_fault_wrong_direction:
    message: La batteria è andata nel verso sbagliato.
  optimizer_fault_export_limit:
    message: L’inverter ha immesso più del suo limite.
  optimizer_fault_taken_over:
    message: Un altro controllore ha sostituito il comando.
  optimizer_fault_soc_unknown:
    message: Il livello della batteria è andato perso.
  optimizer_fault_failed:
    message: L’inverter ha smesso di accettare il comando.
  would_not_expire:
    message: I comandi di questo inverter non scadono, quindi l’ottimizzatore non ne forzerà la scarica.
issues:
  optimizer_paused:
    title: L’ottimizzatore di {name} è in pausa
    description: |-
      {reason}

      Nel frattempo {name} segue il proprio programma. L’ottimizzatore riprende da solo quando la causa viene meno.
  optimizer_resting:
    title: L’ottimizzatore di {name} è a riposo dopo un guasto
    description: |-
      {reason}

      Nel frattempo {name} segue il proprio programma. Premi «Autoverifica» per vedere quali comandi funzionano. Per terminare prima il riposo, spegni e riaccendi l’ottimizzatore.
  optimizer_second_battery:
    title: Due ottimizzatori della batteria sono accesi
    description: |-
      L’ottimizzatore è acceso sia per {name} sia per {other}. Due batterie dietro un solo contatore non sono supportate: ognuna pianificherebbe per tutta la casa e una potrebbe caricarsi dall’altra.

      Spegni un ottimizzatore. Se ogni batteria ha un proprio contatore, ignora questo messaggio.
