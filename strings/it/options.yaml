# Italian, model-translated from strings/en/setup.yaml.
options:
  step:
    import_price:
      data:
        import_tax_factor: Fattore delle imposte
        import_fee: Supplemento
    import_tariff:
      data:
        import_tax_factor: Fattore delle imposte
        import_fee: Supplemento
    import_price_entity:
      data:
        import_tax_factor: Fattore delle imposte
        import_fee: Supplemento
    export_price:
      data:
        export_tax_factor: Fattore delle imposte
        export_fee: Supplemento
    export_tariff:
      data:
        export_tax_factor: Fattore delle imposte
        export_fee: Supplemento
    export_price_entity:
      data:
        export_tax_factor: Fattore delle imposte
        export_fee: Supplemento
    optimizer:
      data:
        allow_battery_export: Consenti l’immissione dalla batteria
        allow_buying_to_sell: Consenti di comprare per vendere
        wear_cost: Costo di usura
      data_description:
        allow_buying_to_sell: Conta solo con l’immissione dalla batteria. Disattivalo per riservare alla casa l’energia presa dalla rete.
    battery:
      data:
        battery_capacity: Capacità batteria
        rated_power: Potenza nominale
    house:
      data:
        max_import_power: Potenza massima di prelievo
        excluded_energy_entity: Energia da escludere dal consumo
    access:
      data:
        access: Accesso
        allow_unconfirmed_control: Consenti controllo batteria non confermato
      data_description:
        access: Ciò che Home Assistant può modificare nell’inverter.
        allow_unconfirmed_control: I comandi batteria di questo modello seguono il documento del produttore, e nessun proprietario li ha confermati. Tieni d’occhio l’inverter la prima volta che ne provi uno.
    readings:
      data:
        rated_power: Potenza nominale
        invert_grid_power: Inverti la potenza di rete
        invert_battery_power: Inverti la potenza della batteria
      data_description:
        invert_grid_power: Attiva questa opzione se la potenza di rete è negativa mentre prelevi dalla rete.
        invert_battery_power: Attiva questa opzione se la potenza della batteria è positiva mentre la batteria si carica.
    connection:
      data:
        scan_interval: Intervallo di aggiornamento
        timeout: Timeout di risposta
        request_gap: Pausa tra le richieste
      data_description:
        scan_interval: Ogni quanto vengono letti le potenze e il livello della batteria. Gli altri valori vengono letti meno spesso.
        timeout: Quanto attendere una risposta. Aumentalo per un data logger Wi-Fi lento.
        request_gap: È proposto il valore della marca. Aumentalo se la connessione è instabile.
  error:
    bad_prices: I prezzi non sono utilizzabili. {cause}
