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
        description: L’entità della tua integrazione per i prezzi dell’elettricità. Indica questa oppure un elenco di prezzi.
      prices:
        name: Elenco di prezzi
        description: Elementi con inizio (start), fine (end) e prezzo al kWh (price). Indica questo oppure un’entità dei prezzi.
      power:
        name: Potenza
        description: Se omessa, si usa il valore dell’entità «Potenza di carica». Se l’inverter sceglie la potenza da sé, è solo la prima stima.
      max_price:
        name: Prezzo massimo
        description: Non viene usata alcuna fascia sopra questo prezzo, anche a costo di mancare l’obiettivo. Al kWh, nell’unità principale della valuta e non in centesimi.
      hold:
        name: Mantieni tra le fasce
        description: Impedisce alla batteria di alimentare la casa, a meno che ricomprare quell’energia prima della scadenza costi meno.
      preview:
        name: Anteprima
        description: Restituisce il piano senza modificare nulla.
entity:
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
exceptions:
  capacity_unknown:
    message: Il modello {model} non comunica la capacità della batteria. Imposta «Capacità batteria» (battery_capacity) nelle opzioni dell’integrazione.
  soc_unknown:
    message: Il livello della batteria è sconosciuto, quindi non è possibile creare un piano.
  bad_ready_by:
    message: Il valore di ready_by deve essere un orario come "07:00", tra virgolette, o una data con ora come "2027-01-13 07:00", non «{value}».
  ready_by_passed:
    message: Il valore di ready_by deve essere nel futuro, e {value} è già passato.
  ready_by_too_far:
    message: Il valore di ready_by deve essere entro {days} giorni, e {value} è più tardi.
  one_price_source:
    message: Indica price_entity oppure prices, solo uno dei due.
  price_entity_missing:
    message: L’entità dei prezzi «{source}» non esiste o non è disponibile.
  no_prices_found:
    message: "{source} non ha un elenco di prezzi. I suoi attributi sono: {found}. Scegli un sensore Nord Pool o Tibber, oppure un’entità con uno di questi attributi: {expected}."
  prices_empty:
    message: L’elenco di prezzi in {source} è vuoto. Servono elementi con un inizio e un prezzo.
  prices_not_a_list:
    message: Il valore di prices deve essere un elenco di elementi con start, end e price, non «{found}».
  prices_out_of_period:
    message: I prezzi vanno da {first} a {last}, e nessuno cade tra adesso e {ready_by}.
  too_many_prices:
    message: Ci sono {count} prezzi, e ne sono ammessi al massimo {maximum}.
  bad_price_item:
    message: "L’elemento {number} di {source} è «{found}». Deve avere una di queste chiavi: {keys}."
  bad_price_time:
    message: Nell’elemento {number} di {source}, {key} è «{found}». Deve essere una data con ora, come 2027-01-13T02:00:00+01:00.
  bad_price_number:
    message: Nell’elemento {number} di {source}, {key} è «{found}». Deve essere un numero, come 0.25.
  price_ends_early:
    message: L’elemento {number} di {source} è «{found}». La sua fine deve essere successiva all’inizio.
  price_end_unknown:
    message: Il prezzo per {time} in {source} non ha una fine, e dagli altri elementi non si capisce quanto dura. Indica una fine per ogni elemento.
  prices_disagree:
    message: "{source} ha due prezzi per {time}: {first} e {second} al kWh. Ogni momento può avere un solo prezzo."
  price_unit_unknown:
    message: L’unità di «{key}» in {source} non si può dedurre dalla sua unità di misura, «{unit}». Deve essere una valuta o i suoi centesimi, al kWh o al MWh, come EUR/kWh, ct/kWh o EUR/MWh.
  price_action_failed:
    message: "L’azione {action} non ha restituito prezzi: {cause}"
  price_place_unknown:
    message: "Non è chiaro quali prezzi appartengano a {source}. La risposta contiene: {found}. Scegli il sensore dei prezzi della tua zona o della tua casa."
  plan_wrong_way:
    message: La batteria ha risposto al comando nel verso sbagliato.
  plan_command_lost:
    message: L’inverter ha smesso di accettare il comando.
issues:
  charge_plan_given_up:
    title: Il piano di carica di {name} è stato abbandonato
    description: |-
      Non è stato possibile far caricare {name}, che quindi segue il proprio programma e potrebbe mancare l’obiettivo.

      {cause}

      Prova l’azione «Forza carica» e osserva la batteria. Questo messaggio scompare quando avvii un nuovo piano.
