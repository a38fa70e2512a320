# Italian, model-translated from strings/en/ismg.yaml.
config:
  error:
    invalid_serial_number: &invalid_serial_number «{serial}» non è il numero di serie di un ISMG, che ha 11 cifre. Correggilo, oppure lascialo vuoto e inserisci l’ID unità.
    nothing_answers_ismg: "{endpoint} accetta la connessione, ma nulla risponde (ID unità provati: {unit_ids}). Un ISMG esce di fabbrica con un ID unità qualsiasi fino a 250, quindi inserisci il numero di serie riportato sulla targhetta, o controlla quello che hai inserito. Risponde solo con la luce del giorno. Controlla anche le impostazioni di linea del gateway e i fili A e B."
    nothing_else_answers_ismg: "Già aggiunto su {endpoint}: {name}. Lì non risponde nessun altro inverter (ID unità provati: {unit_ids}). Per aggiungerne un altro, inserisci il numero di serie riportato sulla targhetta, o controlla quello che hai inserito. Risponde solo con la luce del giorno."
exceptions:
  invalid_serial_number:
    message: *invalid_serial_number
  still_feeding_in:
    message: L’inverter ha confermato il comando di arresto, ma sta ancora immettendo in rete. Controlla il suo stato tra un momento.
  stop_unconfirmed:
    message: L’inverter ha confermato il comando di arresto, ma non segnala di essersi fermato. Potrebbe tornare a immettere in rete. Controlla il suo stato tra un momento.
  address_change_unconfirmed:
    message: L’inverter non risponde né all’ID unità {old} né a {new}. Se non torna con la luce del giorno, riconfiguralo con l’ID unità {new}.
names:
  pv_dc_energy: Energia FV prima della conversione
  pvn_energy: Energia stringa {n}
  output_time: Tempo di immissione
  output_time_today: Tempo di immissione oggi
  grid_impedance: Impedenza di rete
  relay_count: Chiusure del relè di rete
  last_trip_voltage: Tensione di rete all’ultimo distacco
  last_trip_frequency: Frequenza di rete all’ultimo distacco
  display_brand: Marca sul display
  display_type: Tipo sul display
  display_language: Lingua del display
  operating_stage: Fase di funzionamento
  grid_country: Paese della norma di rete
  impedance_check: Verifica impedenza di rete
  stop: Arresta
  overfrequency_trip_offset: Distacco per sovrafrequenza sopra la nominale
  overfrequency_trip_cycles: Cicli di distacco per sovrafrequenza
  underfrequency_trip_offset: Distacco per sottofrequenza sotto la nominale
  underfrequency_trip_cycles: Cicli di distacco per sottofrequenza
  overvoltage_trip: Distacco per sovratensione
  overvoltage_trip_cycles: Cicli di distacco per sovratensione
  undervoltage_trip: Distacco per sottotensione
  undervoltage_trip_cycles: Cicli di distacco per sottotensione
  impedance_jump_trip: Distacco per salto di impedenza di rete
  impedance_trip: Distacco per impedenza di rete
  leakage_jump_trip: Distacco per salto di corrente di dispersione
  leakage_trip: Distacco per corrente di dispersione
  insulation_trip: Distacco per resistenza di isolamento
  clamp_voltage: Limite di innalzamento della tensione
  clamp_voltage_time: Tempo ammesso oltre il limite di innalzamento della tensione
states:
  operating_stage:
    initializing: Inizializzazione
    detecting_frequency: Rilevamento della frequenza di rete
    restarting: In riavvio
    waiting: In attesa
    checking_grid: Verifica della rete
    feeding_in: In immissione
    fault: Guasto
    idle: A riposo
    default: Modalità predefinita
    stopped: Fermo
    calibrating: In calibrazione
  grid_country:
    germany: Germania
    italy: Italia
    taiwan: Taiwan
    special: Speciale
    usa: Stati Uniti
    spain: Spagna
  display_language:
    english: Inglese
    italian: Italiano
    spanish: Spagnolo
    french: Francese
    german: Tedesco
