# Italian, model-translated from strings/en/prices.yaml.
services:
  set_price:
    name: Imposta prezzo una tantum
    description: Sostituisce per un certo tempo il tuo prezzo abituale, ad esempio per un’ora gratis o una sessione di risparmio, così il piano si prepara. Senza nessuno dei due prezzi, cancella quelli di quel periodo. Possono esserci fino a 100 prezzi di prelievo e 100 di immissione.
    fields:
      device_id:
        name: Inverter
        description: L’inverter su cui agire.
      start:
        name: Inizio
        description: Se omesso, adesso. In YAML può essere anche un orario.
      end:
        name: Fine
        description: Quando torna a valere il tuo prezzo abituale.
      import_price:
        name: Prezzo di prelievo
        description: Quanto costa alla fine un kWh dalla rete, con imposte e supplementi. Nell’unità principale della valuta e non in centesimi.
      export_price:
        name: Prezzo di immissione
        description: Quanto rende alla fine un kWh immesso in rete. Nell’unità principale della valuta e non in centesimi.
exceptions:
  bad_date_or_time:
    message: Il valore di {field} deve essere una data con ora come "2027-01-13 14:00", o un orario come "14:00" tra virgolette, non «{value}».
  bad_price_period:
    message: La fine deve essere successiva all’inizio e nel futuro, e «{end}» non lo è.
  price_period_too_far:
    message: Un prezzo una tantum deve terminare entro {days} giorni.
  too_many_one_off_prices:
    message: Possono esserci al massimo {maximum} prezzi una tantum per il prelievo, e altrettanti per l’immissione. Cancellane qualcuno eseguendo questa azione senza prezzo.
  price_not_believed:
    message: "{source} indica «{value}», un valore troppo lontano dai suoi prezzi abituali per essere credibile."
  price_problem_unavailable:
    message: "{source} non è disponibile o non è leggibile."
  price_problem_no_future_prices:
    message: "{source} non ha prezzi futuri, che quindi vengono stimati in base agli ultimi giorni."
  price_problem_several_grid_prices:
    message: La dashboard Energia ha più prezzi di rete e non dice quando vale ciascuno. Inserisci la tua tariffa con i suoi orari.
  prices_known_until:
    message: I prezzi sono noti fino a {time}.
  holiday_calendar_missing:
    message: Il calendario dei festivi «{source}» non esiste o non è disponibile.
  tariff_needs_holidays:
    message: "{source} ha un prezzo per i festivi. Scegli un calendario dei festivi nelle opzioni dei prezzi, così si sa quali sono."
  tariff_name_unclear:
    message: "Nell’elemento {number} di {source}, «{found}» ha più di un significato: {meanings}. Scrivi per esteso quello che intendi."
  price_entity_missing:
    message: L’entità dei prezzi «{source}» non esiste o non è disponibile.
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
  price_action_failed:
    message: "L’azione {action} non ha restituito prezzi: {cause}"
  price_place_unknown:
    message: "Non è chiaro quali prezzi appartengano a {source}. La risposta contiene: {found}. Scegli il sensore dei prezzi della tua zona o della tua casa."
  no_prices_found:
    message: "{source} non ha un elenco di prezzi. I suoi attributi sono: {found}. Scegli il sensore dei prezzi dell’integrazione della tua tariffa, oppure un’entità con un elenco i cui elementi abbiano un inizio e un prezzo."
  no_present_price:
    message: '{source} non ha un elenco di prezzi, e il suo stato non è un numero.'
  number_unclear:
    message: Il valore di {field} è «{value}», che si può leggere in due modi. Scrivi {whole} oppure {decimal}.
  price_attribute_unclear:
    message: Gli attributi «{first}» e «{second}» di {source} hanno prezzi diversi per {time}. Indica quello giusto come attributo dei prezzi (price_attribute).
  price_attribute_missing:
    message: '{source} non ha un elenco in «{attribute}». I suoi attributi sono: {found}.'
  price_key_unclear:
    message: 'Gli elementi di {source} hanno più numeri: {keys}. Indica quello che è il prezzo come chiave del prezzo (price_key).'
  price_unit_unknown:
    message: L’unità di «{key}» in {source} non si può dedurre dalla sua unità di misura, «{unit}». Indica l’unità del prezzo (price_unit), come EUR/kWh, ct/kWh o EUR/MWh.
  price_unit_unclear:
    message: Lo stato di {source} dà un prezzo attuale di {state} al kWh, ma il suo elenco dà {listed}. Indica l’unità dell’elenco come unità del prezzo (price_unit), come EUR/kWh, ct/kWh o EUR/MWh.
  bad_price_unit:
    message: «{unit}» non è un’unità di prezzo. Deve essere una valuta o i suoi centesimi, al kWh o al MWh, come EUR/kWh, ct/kWh o EUR/MWh.
  price_comma_unquoted:
    message: L’elemento {number} di {source} è «{found}». Una virgola decimale ha diviso il prezzo in due. Scrivi 0.25, oppure "0,25" tra virgolette.
  bad_tariff_item:
    message: "L’elemento {number} di {source} è «{found}». Deve avere un prezzo, e può avere inizio, fine e giorni della settimana (price, start, end, weekdays). Come riga di testo: lun-ven 00:30-05:30 0.09"
  bad_tariff_time:
    message: Nell’elemento {number} di {source}, {key} è «{found}». In una tariffa giornaliera deve essere un orario come "05:30". In YAML, mettilo tra virgolette.
  bad_tariff_weekdays:
    message: Nell’elemento {number} di {source}, «{found}» non è un giorno né un mese. Usa nomi come lun, sab o festivo, oppure un intervallo come lun-ven o nov-mar.
  tariff_has_gap:
    message: '{source} non ha un prezzo per {time}. Aggiungi quell’orario, oppure un prezzo senza orari, che vale quando non ne vale nessun altro.'
  tariff_out_of_period:
    message: La tariffa non ha alcun prezzo tra adesso e {ready_by}.
  two_price_sources:
    message: 'Indica solo uno di questi: {fields}.'
