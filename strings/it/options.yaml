# Italian, model-translated from strings/en/options.yaml.
options:
  step:
    init:
      title: Che cosa vuoi impostare?
      menu_options:
        prices: Prezzi
        optimizer: Cosa può fare l’ottimizzatore
        battery: Batteria
        house: Limite di prelievo e auto
        access: Cosa può modificare Home Assistant
        readings: Correggi una lettura
        connection: Connessione
    prices:
      title: Prezzi
      description: All’ottimizzatore basta sapere quanto paghi. Finché non lo imposti, usa i prezzi della dashboard Energia.
      menu_options:
        import_prices: Quanto paghi l’energia
        export_prices: Quanto ricevi per l’immissione
        import_fee_tariff: Oneri di rete per fascia oraria
        peak: Tariffa sul picco di potenza
      menu_option_descriptions:
        import_prices: Comincia da qui.
        export_prices: Saltalo se l’immissione non è pagata.
        import_fee_tariff: Solo se questi oneri si sommano al tuo prezzo.
        peak: Solo se la bolletta ha un prezzo per la potenza più alta del mese.
    import_prices:
      title: Quanto paghi l’energia?
      description: &replaces Una nuova scelta sostituisce quella attuale.
      menu_options:
        import_price: &fixed Un prezzo fisso
        import_tariff: &by_time Prezzi per fascia oraria
        import_price_entity: &from_entity Prezzi da un’entità
      menu_option_descriptions:
        import_price: &fixed_help Uguale a tutte le ore.
        import_tariff: Come una tariffa notturna, o ore di punta e fuori punta.
        import_price_entity: &from_entity_help Prezzi variabili, da un’integrazione come Nord Pool, Tibber o Octopus.
    export_prices:
      title: Quanto ricevi per l’immissione?
      description: *replaces
      menu_options:
        export_price: *fixed
        export_tariff: *by_time
        export_price_entity: *from_entity
      menu_option_descriptions:
        export_price: *fixed_help
        export_tariff: Come un prezzo più alto la sera.
        export_price_entity: *from_entity_help
    import_price:
      title: Quanto paghi l’energia
      data: &import_fields
        import_price: Prezzo di prelievo
        import_tariff: Tariffa di prelievo
        import_price_entity: Entità dei prezzi di prelievo
        import_tax_factor: Fattore delle imposte
        import_fee: Supplemento
        holiday_calendar: &holiday_calendar Calendario dei festivi
      data_description: &import_help
        import_price: Con le imposte, e non in centesimi. Per 32 centesimi scrivi 0,32.
        import_tariff: Un prezzo al kWh su ogni riga, come «23:30-05:30 0.09» o «lun-ven 16:00-19:00 0.45». Una riga con il solo prezzo, come «0.32», copre tutti gli altri orari.
        import_price_entity: &entity_help Il sensore della tua integrazione dei prezzi che mostra il prezzo attuale.
        import_tax_factor: &tax_help Se i prezzi sono senza imposte. Per un’imposta del 22 %, inserisci 1,22.
        import_fee: &fee_help Si somma a ogni kWh dopo le imposte. Scrivi una trattenuta con il segno meno.
        holiday_calendar: &holiday_help Facoltativo. Un giorno con un evento conta come domenica, a meno che una riga indichi «festivo».
    import_tariff:
      title: Quanto paghi l’energia
      data: *import_fields
      data_description: *import_help
    import_price_entity:
      title: Quanto paghi l’energia
      data: *import_fields
      data_description: *import_help
      sections:
        advanced:
          name: &format Come leggere l’entità
          description: &format_help Solo se un errore lo richiede.
          data:
            import_price_attribute: &attribute Attributo dei prezzi
            import_price_key: &key Chiave del prezzo
            import_price_unit: &unit Unità del prezzo
          data_description:
            import_price_attribute: &attribute_help L’attributo che contiene i prezzi, o più attributi separati da virgole.
            import_price_key: &key_help La chiave che contiene il prezzo in ogni elemento.
            import_price_unit: &unit_help L’unità dei prezzi elencati, come ct/kWh o EUR/MWh.
    import_fee_tariff:
      title: Oneri di rete per fascia oraria
      data:
        import_fee_tariff: Oneri di rete
        holiday_calendar: *holiday_calendar
      data_description:
        import_fee_tariff: Si sommano a quanto paghi, dopo le imposte. Un importo al kWh su ogni riga, come «17:00-21:00 0.12». Gli orari senza una riga non hanno oneri.
        holiday_calendar: *holiday_help
    export_price:
      title: Quanto ricevi per l’immissione
      data: &export_fields
        export_price: Prezzo di immissione
        export_tariff: Tariffa di immissione
        export_price_entity: Entità dei prezzi di immissione
        export_tax_factor: Fattore delle imposte
        export_fee: Supplemento
        export_spot_entity: Nessun compenso quando questo prezzo è negativo
        holiday_calendar: *holiday_calendar
      data_description: &export_help
        export_price: Non in centesimi. Per 8 centesimi scrivi 0,08.
        export_tariff: Un prezzo al kWh su ogni riga, come «16:00-19:00 0.25». Una riga con il solo prezzo, come «0.08», copre tutti gli altri orari.
        export_price_entity: *entity_help
        export_tax_factor: *tax_help
        export_fee: *fee_help
        export_spot_entity: Facoltativo. Se il tuo contratto non paga nulla con prezzi di borsa negativi, come quelli tedeschi più recenti, scegli il sensore del prezzo di borsa.
        holiday_calendar: *holiday_help
    export_tariff:
      title: Quanto ricevi per l’immissione
      data: *export_fields
      data_description: *export_help
    export_price_entity:
      title: Quanto ricevi per l’immissione
      data: *export_fields
      data_description: *export_help
      sections:
        advanced:
          name: *format
          description: *format_help
          data:
            export_price_attribute: *attribute
            export_price_key: *key
            export_price_unit: *unit
          data_description:
            export_price_attribute: *attribute_help
            export_price_key: *key_help
            export_price_unit: *unit_help
    preview:
      title: &preview_title È corretto?
      description: |-
        Con imposte e supplementi, un kWh ora vale **{now} {currency}**.

        Nelle prossime 24 ore il prezzo più basso è **{lowest}** e il più alto è **{highest}**. Questi prezzi sono noti per tutti i giorni a venire.
      data: &confirm
        prices_are_right: Sì, salva
      data_description: &confirm_help
        prices_are_right: Per tornare indietro, disattiva questa opzione e invia.
    preview_entity:
      title: *preview_title
      description: |-
        Con imposte e supplementi, un kWh ora vale **{now} {currency}**.

        Nelle prossime 24 ore il prezzo noto più basso è **{lowest}** e il più alto è **{highest}**. I prezzi sono noti fino a **{until}**.
      data: *confirm
      data_description: *confirm_help
    preview_unknown:
      title: Ora non è possibile controllare i prezzi
      description: |-
        {cause}

        Puoi salvare comunque. I prezzi verranno usati non appena saranno leggibili.
      data: *confirm
      data_description: *confirm_help
    preview_none:
      title: Salvare senza prezzo?
      description: Senza un prezzo per quanto paghi, l’ottimizzatore non può pianificare. Senza quello di immissione, l’immissione conta come non pagata.
      data: *confirm
      data_description: *confirm_help
    peak:
      title: Tariffa sul picco di potenza
      description: Così l’ottimizzatore crea un nuovo picco mensile solo quando conviene.
      data:
        peak_price: Prezzo del picco
        peak_floor: Picco minimo fatturato
        peak_minutes: Intervallo del picco
      data_description:
        peak_price: Per ogni kW del prelievo più alto del mese, al mese. Lascia vuoto se non hai una tariffa sul picco.
        peak_floor: Un picco che paghi comunque, come 2,5 kW nelle Fiandre.
        peak_minutes: Il tuo contatore calcola la potenza media su questo intervallo.
    optimizer:
      title: Cosa può fare l’ottimizzatore
      data:
        allow_battery_export: Consenti l’immissione dalla batteria
        allow_buying_to_sell: Consenti di comprare per vendere
        stop_export_at_negative_prices: Ferma l’immissione con prezzi negativi
        wear_cost: Costo di usura
      data_description:
        allow_battery_export: Vende energia dalla batteria quando conviene, sui modelli i cui comandi scadono. Verifica che il tuo contratto lo consenta.
        allow_buying_to_sell: Conta solo con l’immissione dalla batteria. Disattivalo per riservare alla casa l’energia presa dalla rete.
        stop_export_at_negative_prices: Finché immettere ti costerebbe denaro, il solare in eccesso resta inutilizzato. Per farlo, alcuni modelli Alpha-ESS spengono i pannelli.
        wear_cost: Quanto costa in usura ogni kWh dalla batteria, non in centesimi. Un costo più alto significa meno cicli.
    battery:
      title: Batteria
      data:
        battery_capacity: Capacità batteria
        rated_power: &rated_power Potenza nominale
        round_trip_efficiency: Rendimento di carica e scarica
        full_charge_days: Giorni tra le cariche complete
      data_description:
        battery_capacity: La trovi sulla targhetta o nell’app della batteria. Serve all’ottimizzatore e ai piani di carica.
        rated_power: La trovi sulla targhetta dell’inverter. I comandi batteria sono limitati a questa potenza.
        round_trip_efficiency: La parte di una carica che ti viene restituita. Se lasci vuoto, viene appresa.
        full_charge_days: Facoltativo. L’ottimizzatore riempie la batteria almeno con questa frequenza, nel momento più economico, perché le celle si bilancino.
    house:
      title: Limite di prelievo e auto
      data:
        max_import_power: Potenza massima di prelievo
        limit_all_commands: Applica il limite a tutti i comandi
        excluded_energy_entity: Energia da escludere dal consumo
      data_description:
        max_import_power: Facoltativa. La carica viene ridotta o fermata per tenere la potenza di rete misurata sotto questo valore. Non vale per singola fase e non sostituisce alcun fusibile.
        limit_all_commands: Anche ai tuoi comandi, alle automazioni e ai piani di carica. Altrimenti lo rispetta solo l’ottimizzatore.
        excluded_energy_entity: Facoltativa. Un sensore di energia, come quello di una wallbox. La batteria non viene pianificata per ciò che esso conta.
    access:
      title: Cosa può modificare Home Assistant
      data:
        access: Accesso
        allow_unconfirmed_control: Consenti controllo batteria non confermato
      data_description:
        access: Ciò che Home Assistant può modificare nell’inverter.
        allow_unconfirmed_control: I comandi batteria di questo modello seguono il documento del produttore, e nessun proprietario li ha confermati. Tieni d’occhio l’inverter la prima volta che ne provi uno.
    readings:
      title: Correggi una lettura
      description: Cambia queste opzioni solo se un valore è diverso da quello sul display o nell’app dell’inverter.
      data:
        rated_power: *rated_power
        invert_grid_power: Inverti la potenza di rete
        invert_battery_power: Inverti la potenza della batteria
      data_description:
        rated_power: La trovi sulla targhetta dell’inverter. Questo modello non la comunica.
        invert_grid_power: Attiva questa opzione se la potenza di rete è negativa mentre prelevi dalla rete.
        invert_battery_power: Attiva questa opzione se la potenza della batteria è positiva mentre la batteria si carica.
    connection:
      title: Connessione
      description: Per cambiare l’indirizzo, scegli «Riconfigura» nel menu della voce.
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
    looks_like_cents: "{price} {currency} per un kWh sembra un prezzo in centesimi. Se è così, scrivi {meant}. Se è corretto, invia di nuovo."
    entity_looks_like_cents: Questi prezzi arrivano a {price} {currency} per un kWh, quindi sembrano in centesimi. Se è così, inserisci ct/kWh in «Unità del prezzo» qui sotto. Se è corretto, invia di nuovo.
    unusual_wear_cost: "{price} {currency} al kWh è molto lontano dal costo di usura di una batteria, che è di circa {usual}. Correggilo, oppure invia di nuovo se è giusto."
    number_range: Inserisci un numero da {minimum} a {maximum}.
    whole_number_range: Inserisci un numero intero da {minimum} a {maximum}.
selector:
  peak_minutes:
    options:
      "15": 15 minuti
      "30": 30 minuti
      "60": 60 minuti
