# Italian, model-translated from strings/en/sharing.yaml.
config:
  error:
    shared_settings_clash: Un’altra integrazione usa {endpoint} con impostazioni di linea diverse. Tutti i dispositivi di un bus devono avere le stesse.
    needs_own_connection: Gli inverter su questo bus condividono la connessione con altre integrazioni, e un inverter {make} non può farlo. Disattiva prima quell’opzione.
options:
  step:
    connection:
      data:
        share_connection: Condividi la connessione
      data_description:
        share_connection: Usa la connessione dell’integrazione Modbus di Home Assistant, così un’altra integrazione può leggere un contatore sullo stesso bus. Vale per tutti gli inverter su questo bus. Un hub Modbus configurato in YAML non può condividerla.
exceptions:
  shared_settings_clash:
    message: Un’altra integrazione usa {endpoint} con impostazioni di linea diverse. Usa le stesse in entrambe.
  needs_own_connection:
    message: Questa richiesta non si può inviare su una connessione condivisa. Disattiva «Condividi la connessione» nelle opzioni dell’inverter.
