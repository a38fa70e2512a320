# Italian, model-translated from strings/en/errors.yaml.
exceptions:
  cannot_connect:
    message: Impossibile connettersi a {endpoint}.
  port_busy:
    message: Un altro programma sta usando {endpoint}.
  connection_lost:
    message: La connessione a {endpoint} è stata persa.
  no_reply:
    message: L’inverter con ID unità {unit_id} non risponde.
  bad_reply:
    message: La risposta dell’inverter era illeggibile.
  busy:
    message: L’inverter o il suo gateway non può gestire la richiesta in questo momento (eccezione Modbus {code}).
  refused:
    message: L’inverter ha rifiutato la richiesta (eccezione Modbus {code}). Non ha questo registro o non accetta questo valore.
  line_settings_clash:
    message: Un altro inverter usa questo bus con impostazioni diverse ({settings}). Riconfigura uno dei due.
  model_unclear:
    message: I registri dell’inverter non ne indicano il modello.
  wrong_device:
    message: A questo indirizzo risponde un altro inverter, quindi non vi si legge né scrive nulla.
  wrong_make:
    message: Il dispositivo a questo indirizzo è di un’altra marca.
  identity_changed:
    message: Il firmware o la dotazione dell’inverter è cambiata. Riprova quando l’integrazione è stata ricaricata.
  does_not_fit:
    message: Il valore {value} non entra nel registro.
  out_of_range:
    message: Il valore di {setting} deve essere compreso tra {minimum} e {maximum}, ma è {value}.
  below_step:
    message: Questo inverter imposta {setting} a passi di {step}, quindi {value} diventerebbe 0. Scegli 0, o almeno {step}.
  outside_both_ranges:
    message: Il valore di {setting} deve rientrare nell’intervallo {first} o {second}, ma è {value}.
  too_small:
    message: Il valore di {field} deve essere almeno {minimum}, non {value}.
  not_a_number:
    message: Il valore di {field} deve essere un numero, non «{value}».
  not_whole:
    message: Il valore di {field} deve essere un numero intero, non {value}.
  not_an_option:
    message: "«{value}» non è una scelta valida per {setting}. Le scelte sono: {options}."
  not_a_time:
    message: Il valore di {setting} deve essere un orario, come 07:30, non «{value}».
  whole_hours_only:
    message: Questo inverter memorizza solo ore intere, quindi {setting} non può essere {value}.
  below_related:
    message: Il valore di {setting} deve essere almeno {limit}, a causa di {related}.
  above_related:
    message: Il valore di {setting} deve essere al massimo {limit}, a causa di {related}.
  write_dropped:
    message: L’inverter ha confermato la scrittura nel registro {address}, ma non ha conservato il valore. Il suo firmware potrebbe non avere questa impostazione o non consentire questo valore.
  not_writable:
    message: L’impostazione {setting} non si può modificare su questo modello.
  model_not_writable:
    message: Non viene scritto nulla su questo inverter perché non è stato possibile confermare la sua mappa dei registri.
  read_only:
    message: Per questo inverter «Accesso» è «Sola lettura». Per cambiarlo, scegli «Configura» e poi «Cosa può modificare Home Assistant».
  needs_installer:
    message: Per questo «Accesso» deve essere «Installatore». Scegli «Configura» e poi «Cosa può modificare Home Assistant».
  not_supported:
    message: Il modello {model} non supporta questa azione.
  one_device:
    message: Scegli esattamente un inverter, non {count}.
  bad_count:
    message: Su questo inverter una richiesta può avere da 1 a {maximum} registri, non {count}.
  bad_address:
    message: I registri a partire da {address} non sono tutti compresi tra 0 e 65535.
  schedule_not_writable:
    message: La programmazione di questo inverter si può leggere, ma non modificare.
  bad_schedule_shape:
    message: Il campo {section} deve avere la forma restituita da get_schedule.
  no_such_slot:
    message: "Nessuna fascia libera corrisponde a «{item}». Questo inverter ha: {available}."
  slot_incomplete:
    message: Nella fascia «{item}» manca {field}.
  no_public_grid:
    message: L’inverter è scollegato dalla rete pubblica, quindi la batteria deve restare libera di seguire i carichi.
  slot_crosses_midnight:
    message: La fascia «{slot}» supera la mezzanotte, cosa che questo inverter non consente. Dividila in una che termina alle 23:59 e una che inizia alle 00:00.
  slots_overlap:
    message: Le fasce «{first}» e «{second}» si sovrappongono.
  unknown_field:
    message: "Qui non esiste il campo «{field}». I campi sono: {known}."
  one_bus_setting:
    message: Indica «ID unità» (unit_id) oppure «Velocità in baud» (baudrate), solo uno dei due.
  address_in_use:
    message: Un altro dispositivo su questo bus ha l’ID unità {unit_id}.
  baudrate_behind_gateway:
    message: Il gateway manterrebbe la vecchia velocità e perderebbe l’inverter. Cambia la velocità in baud tramite una porta seriale.
  baudrate_on_shared_bus:
    message: Altri inverter condividono questo bus e manterrebbero la vecchia velocità.
  battery_not_readable:
    message: La tensione o il livello della batteria non sono noti, quindi non è possibile calcolare il comando.
