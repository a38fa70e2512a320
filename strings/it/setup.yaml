# Italian, model-translated from strings/en/setup.yaml.
config:
  step:
    user:
      title: Aggiungi un inverter
      description: Quando aggiungi un inverter, i suoi dati vengono solo letti. Nessuna impostazione viene modificata.
      data:
        vendor: Marca
      data_description:
        vendor: Il nome riportato sull’inverter. Il modello viene rilevato.
    connection:
      title: Connettiti all’inverter {make}
      data:
        connection: Connessione
      data_description:
        connection: Scegli «Automatica», a meno che l’inverter non sia su una porta seriale di questo computer.
    network:
      title: Indirizzo dell’inverter {make}
      data:
        host: Host
        port: Porta
        unit_id: &unit_id ID unità
        serial_number: &serial_number Numero di serie
      data_description:
        host: L’indirizzo IP o il nome dell’inverter, del suo data logger o del gateway.
        port: Di solito 502. Alcuni data logger e gateway usano 8899.
        unit_id: &unit_id_help L’indirizzo Modbus dell’inverter, come impostato nel suo menu.
        serial_number: &serial_number_help Se non conosci l’ID unità, inserisci il numero di serie riportato sulla targhetta e verrà usato l’indirizzo di fabbrica.
    serial:
      title: Porta seriale dell’inverter {make}
      data:
        device: Porta seriale
        baudrate: Velocità in baud
        parity: Parità
        stopbits: Bit di stop
        unit_id: *unit_id
        serial_number: *serial_number
      data_description:
        device: L’adattatore RS485. Sceglilo dall’elenco o inserisci il suo percorso.
        baudrate: La velocità impostata nell’inverter. È proposto il valore predefinito della marca.
        parity: N è nessuna, E è pari e O è dispari.
        stopbits: 1 o 2. Tutti i dispositivi di un bus devono avere lo stesso numero.
        unit_id: *unit_id_help
        serial_number: *serial_number_help
    auto:
      title: Cerca l’inverter {make}
      description: Serve solo l’host. La ricerca dura fino a 90 secondi e non modifica nulla nell’inverter.
      data:
        host: Host
        port: Porta (facoltativa)
        unit_id: ID unità (facoltativo)
        serial_number: *serial_number
      data_description:
        host: L’indirizzo IP o il nome dell’inverter, del suo data logger o del gateway. Lo trovi nel router.
        port: Lascia vuoto per provare 502 e 8899.
        unit_id: L’indirizzo Modbus dell’inverter. Lascia vuoto per provare il valore predefinito della marca e da 1 a 10.
        serial_number: *serial_number_help
    model:
      title: Di quale {make} si tratta?
      description: Qualcosa risponde, ma i suoi registri non indicano il modello. Una scelta sbagliata dà valori sbagliati, quindi controlla la targhetta.
      data:
        model: Modello
      data_description:
        model: Il modello riportato sulla targhetta.
    ratings:
      title: Dati del tuo inverter {make}
      description: L’inverter è stato trovato, ma non comunica questi dati. Puoi lasciarli vuoti e inserirli più tardi in «Configura».
      data:
        battery_capacity: Capacità batteria
        rated_power: Potenza nominale
      data_description:
        battery_capacity: La trovi sulla targhetta o nell’app della batteria. Serve all’ottimizzatore e ai piani di carica.
        rated_power: La trovi sulla targhetta dell’inverter. I comandi batteria sono limitati a questa potenza.
  progress:
    search: Ricerca dell’inverter {make} in corso. Di solito dura meno di 15 secondi, al massimo 90. Chiudi questa finestra per annullare.
  error:
    cannot_connect: Impossibile connettersi a {endpoint}. Controlla l’indirizzo e la porta, oppure l’adattatore, e che il dispositivo sia acceso.
    port_busy: Un altro programma o un’altra integrazione sta usando {endpoint}. Fermalo e riprova.
    connection_lost: La connessione a {endpoint} è stata chiusa subito. Molti gateway e data logger ammettono un solo client, quindi ferma l’altro.
    no_reply: La connessione è riuscita, ma nulla risponde all’ID unità {unit_id}. Controlla l’ID unità, il tipo di connessione, le impostazioni di linea e i fili A e B. Un inverter senza batteria potrebbe rispondere solo con la luce del giorno.
    bad_reply: Qualcosa risponde, ma le risposte sono illeggibili. Controlla il tipo di connessione e le impostazioni di linea, e che nessun data logger interroghi gli stessi fili.
    busy: Il dispositivo segnala di essere occupato o guasto (eccezione Modbus {code}). Riprova tra un minuto.
    wrong_make: Qualcosa risponde, ma non è un inverter {make} supportato. Controlla la marca, l’indirizzo e l’ID unità.
    wrong_device: A questo indirizzo risponde un altro inverter. Per usarlo, aggiungilo come nuovo dispositivo.
    already_configured: Già aggiunto come «{name}». Per un altro inverter, inserisci il suo indirizzo o il suo ID unità. Se questo ha cambiato indirizzo, scegli «Riconfigura» nel menu di quella voce. Se sostituisce quello, disabilita o elimina prima la vecchia voce.
    choose_one: Fai una scelta per continuare.
    number_range: Inserisci un numero da {minimum} a {maximum}.
    whole_number_range: Inserisci un numero intero da {minimum} a {maximum}.
    line_settings_clash: Un altro inverter usa questo bus con impostazioni diverse ({settings}). Tutti i dispositivi di un bus devono avere le stesse. Per cambiarle sull’intero bus, disabilita prima le altre voci.
    invalid_host: «{host}» non è un nome host né un indirizzo IP.
    invalid_device: Inserisci il percorso di una porta seriale, come /dev/ttyUSB0. Per un gateway, scegli una connessione di rete.
    nothing_listens: "Nulla accetta connessioni su {host} (porte provate: {ports}). Controlla l’indirizzo nel router, e che il dispositivo sia acceso e abbia Modbus attivo. Se usa un’altra porta, inseriscila."
    nothing_listens_solis: "Nulla accetta connessioni su {host} (porte provate: {ports}). Controlla l’indirizzo nel router, e che il dispositivo sia acceso e abbia Modbus attivo. Se usa un’altra porta, inseriscila. Il data logger S3-WIFI-ST non ha accesso locale, e nemmeno alcuni firmware di S2-WL-ST e S5-WiFi-ST. In questi casi usa un gateway o un adattatore RS485."
    nothing_answers: "{endpoint} accetta la connessione, ma nulla risponde (ID unità provati: {unit_ids}). Ferma ogni altro programma che lo interroga. Se l’inverter ha un altro ID unità, inseriscilo. Con un gateway RS485, controlla le impostazioni di linea e i fili A e B. Un inverter senza batteria potrebbe rispondere solo con la luce del giorno."
    nothing_answers_solis: "{endpoint} accetta la connessione, ma nulla risponde (ID unità provati: {unit_ids}). Ferma ogni altro programma che lo interroga. Se l’inverter ha un altro ID unità, inseriscilo. Con un gateway RS485, controlla le impostazioni di linea e i fili A e B. Un inverter senza batteria potrebbe rispondere solo con la luce del giorno. Il data logger S3-WIFI-ST non ha accesso locale, e nemmeno alcuni firmware di S2-WL-ST e S5-WiFi-ST. In questi casi usa un gateway o un adattatore RS485."
    only_gateway_answers: "Il data logger o il gateway su {endpoint} risponde, ma l’inverter collegato no (ID unità provati: {unit_ids}). Se l’inverter ha un altro ID unità, inseriscilo. Controlla che il data logger sia inserito, oppure le impostazioni di linea e i fili del gateway. Un inverter senza batteria potrebbe rispondere solo con la luce del giorno."
    only_noise: "Qualcosa risponde su {endpoint}, ma non in Modbus. Controlla l’host e la porta. Con un gateway RS485, controlla le impostazioni di linea e che nessun data logger interroghi gli stessi fili."
    nothing_else_answers: "Già aggiunto su {endpoint}: {name}. Lì non risponde nessun altro inverter (ID unità provati: {unit_ids}). Per aggiungerne un altro, inserisci il suo ID unità. Per cambiare il tipo di connessione, riconfigura quella voce e scegli il nuovo tipo."
    too_slow: "Un inverter risponde su {endpoint}, ma il rilevamento del modello ha richiesto troppo tempo. Chiudi questa finestra, ricomincia e scegli tu il tipo di connessione: così non c’è limite di tempo."
    other_make: "L’inverter che risponde all’ID unità {unit_id} è di {found}, non di {make}. Chiudi questa finestra, ricomincia e scegli {found}."
  abort:
    already_configured: Questo inverter è appena stato aggiunto in un’altra finestra.
    already_in_progress: L’aggiunta di questo inverter è in corso in un’altra finestra.
    reconfigure_successful: Il nuovo indirizzo è stato salvato. Tutte le entità e la loro cronologia vengono mantenute.
selector:
  connection:
    options:
      auto: "Automatica: serve solo l’indirizzo IP"
      tcp: "Rete: Modbus TCP (porta LAN, data logger o gateway con conversione)"
      rtu_over_tcp: "Rete: RTU su TCP (gateway RS485 trasparente)"
      serial: Porta seriale (adattatore RS485)
      solarman: "Rete: data logger Solarman (DLS-W)"
  access:
    options:
      read_only: "Sola lettura: non viene mai scritto nulla"
      standard: "Standard: impostazioni di uso comune e controllo della batteria"
      installer: "Installatore: anche protezione di rete, calibrazione e accesso diretto ai registri"
