# Italian, model-translated from strings/en/actions.yaml.
services:
  read_registers:
    name: Leggi registri
    description: Legge i valori grezzi dei registri dell’inverter.
    fields:
      device_id: &device
        name: Inverter
        description: L’inverter su cui agire.
      register_type:
        name: Tipo di registro
        description: I registri input usano la funzione 4, i registri holding la funzione 3.
      address: &address
        name: Indirizzo
        description: Il primo registro, così come viene inviato sul bus.
      count:
        name: Quantità
        description: Quanti registri leggere.
  write_registers:
    name: Scrivi registri
    description: Scrive valori grezzi nei registri holding, senza verificarne il significato. Richiede l’accesso da installatore.
    fields:
      device_id: *device
      address: *address
      values:
        name: Valori
        description: Un elenco con un valore a 16 bit per ogni registro.
  get_schedule:
    name: Ottieni programmazione
    description: Restituisce le fasce di carica e scarica salvate nell’inverter.
    fields:
      device_id: *device
  set_schedule:
    name: Imposta programmazione
    description: Modifica le fasce orarie dell’inverter. Accetta ciò che restituisce «Ottieni programmazione» e scrive solo ciò che è diverso.
    fields:
      device_id: *device
      slots:
        name: Fasce
        description: Tutte le fasce che devono esistere, ognuna con tipo (kind), inizio (start) e fine (end). Le altre vengono cancellate.
      seasons:
        name: Stagioni
        description: Le stagioni con le loro date, se l’inverter le prevede.
      settings:
        name: Impostazioni
        description: Le impostazioni comuni a tutte le fasce. Quelle omesse restano invariate.
  read_fault_log:
    name: Leggi storico guasti
    description: Restituisce i guasti memorizzati dall’inverter, a partire dal più recente.
    fields:
      device_id: *device
      limit:
        name: Limite
        description: Il numero massimo di voci da restituire.
  send_command:
    name: Invia comando
    description: Invia uno dei comandi specifici della marca, indicato per nome.
    fields:
      device_id: *device
      command:
        name: Comando
        description: Il nome del comando, come riportato nella pagina della marca nel manuale.
      values:
        name: Valori
        description: I valori del comando per nome, in unità reali.
  set_bus_address:
    name: Imposta indirizzo bus
    description: Cambia l’ID unità o la velocità in baud dell’inverter e si adegua alla modifica. Richiede l’accesso da installatore.
    fields:
      device_id: *device
      unit_id:
        name: ID unità
        description: Il nuovo indirizzo. Deve essere libero sul bus.
      baudrate:
        name: Velocità in baud
        description: La nuova velocità. Solo per un inverter che è l’unico dispositivo su una porta seriale.
selector:
  register_type:
    options:
      input: Input
      holding: Holding
