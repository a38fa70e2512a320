# Italian, model-translated from strings/en/charge_plan.yaml.
services:
  charge_cheapest:
    name: Carica nelle ore più economiche
    description: Porta la batteria a un livello entro una scadenza, caricando dalla rete quando costa meno. Sostituisce qualsiasi piano o comando batteria in corso.
    fields:
      device_id:
        name: Inverter
        description: L’inverter su cui agire.
      target_soc:
        name: Livello obiettivo
        description: Il livello che la batteria deve avere alla scadenza.
      ready_by:
        name: Pronta entro
        description: La scadenza. Un orario indica la prossima volta in cui ricorre. In YAML può essere anche una data con ora.
      price_entity:
        name: Entità dei prezzi
        description: L’entità della tua integrazione per i prezzi dell’elettricità. Senza questa e senza un elenco di prezzi, si usa il prezzo di prelievo delle opzioni dell’integrazione, con imposte e supplementi.
      prices:
        name: Elenco di prezzi
        description: Elementi con inizio (start), fine (end) e prezzo al kWh (price). Gli orari senza data formano una tariffa giornaliera, i cui elementi possono avere anche giorni della settimana (weekdays) e mesi (months). Omettilo se indichi un’entità dei prezzi.
      power:
        name: Potenza
        description: Se omessa, si usa il valore dell’entità «Carica predef.». Se l’inverter sceglie la potenza da sé, è solo la prima stima.
      max_price:
        name: Prezzo massimo
        description: Non viene usata alcuna fascia sopra questo prezzo, anche a costo di mancare l’obiettivo. Al kWh, nell’unità principale della valuta e non in centesimi.
      hold:
        name: Mantieni tra le fasce
        description: Impedisce alla batteria di alimentare la casa, a meno che ricomprare quell’energia prima della scadenza costi meno.
      preview:
        name: Anteprima
        description: Restituisce il piano senza modificare nulla.
      price_attribute:
        name: Attributo dei prezzi
        description: Solo se un errore lo richiede. L’attributo che contiene i prezzi, o più attributi separati da virgole.
      price_key:
        name: Chiave del prezzo
        description: Solo se un errore lo richiede. La chiave che contiene il prezzo in ogni elemento.
      price_unit:
        name: Unità del prezzo
        description: Solo se un errore lo richiede. L’unità dei prezzi elencati, come ct/kWh o EUR/MWh.
    sections:
      price_format:
        name: Come leggere i prezzi
entity:
  button:
    cancel_charge_plan:
      name: Annulla piano di carica
  calendar:
    charge_plan:
      name: Piano di carica
  sensor:
    next_charge_start:
      name: Prossimo inizio carica
      state_attributes:
        target_soc:
          name: Livello obiettivo
        ready_by:
          name: Pronta entro
        slots:
          name: Fasce
        energy_kwh:
          name: Energia da acquistare
        cost:
          name: Costo
        reaches_target:
          name: Raggiunge l’obiettivo
        prices_complete:
          name: Prezzi disponibili fino alla scadenza
        price_source:
          name: Origine dei prezzi
          state:
            own: Quelli del piano
            site: Il tuo prezzo di prelievo
            none: Nessun prezzo
        expected_energy_kwh:
          name: Energia prevista
        expected_cost:
          name: Costo previsto
        last_planned:
          name: Ultima pianificazione
exceptions:
  capacity_unknown:
    message: Il modello {model} non comunica la capacità della batteria. Imposta «Capacità batteria» (battery_capacity) nelle opzioni dell’integrazione.
  soc_unknown:
    message: Il livello della batteria è sconosciuto, quindi non è possibile creare un piano.
  bad_ready_by:
    message: «Pronta entro» (ready_by) deve essere un orario come "07:00", tra virgolette, o una data con ora come "2027-01-13 07:00", non «{value}».
  ready_by_passed:
    message: «Pronta entro» (ready_by) deve essere nel futuro, e {value} è già passato.
  ready_by_too_far:
    message: «Pronta entro» (ready_by) deve cadere nei prossimi {days} giorni, e {value} è più tardi.
  one_price_source:
    message: Indica un’entità dei prezzi oppure un elenco di prezzi, ma non entrambi.
  plan_wrong_way:
    message: La batteria ha risposto al comando nel verso sbagliato.
  plan_command_lost:
    message: L’inverter ha smesso di accettare il comando.
  plan_missed_link:
    message: L’inverter non ha risposto.
  plan_missed_flash_budget:
    message: Le scritture del giorno nella memoria flash dell’inverter erano esaurite.
  plan_missed_import_limit:
    message: La casa ha lasciato troppo poco margine sotto il limite di prelievo.
  plan_missed_grid:
    message: C’è stata un’interruzione di corrente.
  plan_missed_soc_unknown:
    message: Il livello della batteria era sconosciuto.
  plan_missed_not_running:
    message: Home Assistant non era in esecuzione.
  plan_missed_other_request:
    message: Un’altra richiesta aveva la batteria.
  plan_missed_not_following:
    message: La batteria non ha seguito il comando di carica.
  plan_missed_max_soc:
    message: L’inverter è impostato per fermare la carica sotto l’obiettivo.
  plan_missed_max_price:
    message: Troppo pochi prezzi erano pari o inferiori al prezzo massimo (max_price).
  plan_missed_no_prices:
    message: Mancavano i prezzi per il tempo prima della scadenza.
  plan_missed_too_slow:
    message: Con questa potenza il tempo non bastava. Aumenta la potenza o pianifica prima.
issues:
  charge_plan_given_up:
    title: Il piano di carica di {name} è stato abbandonato
    description: |-
      Non è stato possibile far caricare {name}, che quindi segue il proprio programma e potrebbe mancare l’obiettivo.

      {cause}

      Prova l’azione «Forza carica» e osserva la batteria. Questo messaggio scompare quando avvii un nuovo piano.
  charge_plan_missed:
    title: Il piano di carica di {name} ha mancato l’obiettivo
    description: |-
      La batteria doveva avere il {target_soc} % il {ready_by}, e aveva il {soc} %.

      {cause}

      Questo messaggio scompare quando un piano successivo raggiunge l’obiettivo.
  charge_plan_damaged:
    title: Il piano di carica di {name} è andato perso
    description: |-
      Non è stato possibile leggere il piano di carica salvato, quindi nessun piano è in corso. Il file danneggiato resta nella cartella .storage.

      Questo messaggio scompare quando avvii un nuovo piano.
