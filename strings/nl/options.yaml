# Dutch, model-translated from strings/en/options.yaml.
options:
  step:
    init:
      title: Wat wil je instellen?
      menu_options:
        prices: Prijzen
        optimizer: Wat de optimalisatie mag doen
        battery: Batterij
        house: Afnamelimiet en auto
        access: Wat Home Assistant mag wijzigen
        readings: Een meetwaarde corrigeren
        connection: Verbinding
    prices:
      title: Prijzen
      description: De optimalisatie hoeft alleen te weten wat je betaalt. Tot je dat instelt, gebruikt ze de prijzen van het energiedashboard.
      menu_options:
        import_prices: Wat je voor stroom betaalt
        export_prices: Wat je voor teruglevering krijgt
        import_fee_tariff: Nettarief per tijdstip
        peak: Capaciteitstarief
      menu_option_descriptions:
        import_prices: Begin hier.
        export_prices: Sla dit over als je niets krijgt voor teruglevering (injectie).
        import_fee_tariff: Alleen als zo’n tarief boven op je prijs komt.
        peak: Alleen als je betaalt voor het hoogste vermogen van de maand.
    import_prices:
      title: Wat betaal je voor stroom?
      description: &replaces Een nieuwe keuze vervangt je huidige.
      menu_options:
        import_price: &fixed Eén vaste prijs
        import_tariff: &by_time Prijzen per tijdstip
        import_price_entity: &from_entity Prijzen uit een entiteit
      menu_option_descriptions:
        import_price: &fixed_help Altijd dezelfde prijs.
        import_tariff: Zoals een nachttarief, of piek- en daluren.
        import_price_entity: &from_entity_help Dynamische prijzen, uit een integratie zoals Nord Pool, Tibber of Octopus.
    export_prices:
      title: Wat krijg je voor teruglevering?
      description: *replaces
      menu_options:
        export_price: *fixed
        export_tariff: *by_time
        export_price_entity: *from_entity
      menu_option_descriptions:
        export_price: *fixed_help
        export_tariff: Zoals een hogere vergoeding in de avond.
        export_price_entity: *from_entity_help
    import_price:
      title: Wat je voor stroom betaalt
      data: &import_fields
        import_price: Afnameprijs
        import_tariff: Afnametarief
        import_price_entity: Entiteit met afnameprijs
        import_tax_factor: Btw-factor
        import_fee: Toeslag
        holiday_calendar: &holiday_calendar Feestdagenagenda
      data_description: &import_help
        import_price: Met belasting, en niet in centen. Schrijf 0.32 voor 32 cent.
        import_tariff: Op elke regel één prijs per kWh, zoals “23:30-05:30 0,09” of “ma-vr 16:00-19:00 0,45”. Een regel met alleen een prijs, zoals “0,32”, geldt voor alle andere tijden.
        import_price_entity: &entity_help De sensor van je prijsintegratie die de huidige prijs toont.
        import_tax_factor: &tax_help Als de prijzen zonder btw zijn. Vul bij 21 % btw 1.21 in.
        import_fee: &fee_help Komt na de btw bij elke kWh, dus vul het bedrag inclusief btw in. Schrijf een aftrek met een minteken.
        holiday_calendar: &holiday_help Optioneel. Een dag met een afspraak telt als zondag, tenzij een regel “feestdag” noemt.
    import_tariff:
      title: Wat je voor stroom betaalt
      data: *import_fields
      data_description: *import_help
    import_price_entity:
      title: Wat je voor stroom betaalt
      data: *import_fields
      data_description: *import_help
      sections:
        advanced:
          name: &format Hoe de entiteit wordt gelezen
          description: &format_help Alleen als een foutmelding erom vraagt.
          data:
            import_price_attribute: &attribute Prijsattribuut
            import_price_key: &key Prijssleutel
            import_price_unit: &unit Prijseenheid
          data_description:
            import_price_attribute: &attribute_help Het attribuut met de prijzen, of meerdere met komma’s ertussen.
            import_price_key: &key_help De sleutel die in elk item de prijs bevat.
            import_price_unit: &unit_help De eenheid van de prijzen in de lijst, zoals ct/kWh of EUR/MWh.
    import_fee_tariff:
      title: Nettarief per tijdstip
      data:
        import_fee_tariff: Nettarief
        holiday_calendar: *holiday_calendar
      data_description:
        import_fee_tariff: Komt na de btw bij wat je betaalt. Op elke regel één bedrag per kWh, zoals “17:00-21:00 0,12”. Voor een tijd zonder regel komt er niets bij.
        holiday_calendar: *holiday_help
    export_price:
      title: Wat je voor teruglevering krijgt
      data: &export_fields
        export_price: Terugleverprijs
        export_tariff: Teruglevertarief
        export_price_entity: Entiteit met terugleverprijs
        export_tax_factor: Btw-factor
        export_fee: Toeslag
        export_spot_entity: Geen vergoeding als deze prijs negatief is
        holiday_calendar: *holiday_calendar
      data_description: &export_help
        export_price: Niet in centen. Schrijf 0.08 voor 8 cent.
        export_tariff: Op elke regel één prijs per kWh, zoals “16:00-19:00 0,25”. Een regel met alleen een prijs, zoals “0,08”, geldt voor alle andere tijden.
        export_price_entity: *entity_help
        export_tax_factor: *tax_help
        export_fee: *fee_help
        export_spot_entity: Optioneel. Vergoedt je contract niets bij negatieve beursprijzen, zoals nieuwere Duitse contracten, kies dan de sensor van de beursprijs.
        holiday_calendar: *holiday_help
    export_tariff:
      title: Wat je voor teruglevering krijgt
      data: *export_fields
      data_description: *export_help
    export_price_entity:
      title: Wat je voor teruglevering krijgt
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
      title: &preview_title Klopt dit?
      description: |-
        Met belasting en toeslagen is een kWh nu **{now} {currency}**.

        In de komende 24 uur is de laagste prijs **{lowest}** en de hoogste **{highest}**. Deze prijzen zijn voor alle komende dagen bekend.
      data: &confirm
        prices_are_right: Ja, opslaan
      data_description: &confirm_help
        prices_are_right: Zet dit uit en verzend om terug te gaan.
    preview_entity:
      title: *preview_title
      description: |-
        Met belasting en toeslagen is een kWh nu **{now} {currency}**.

        In de komende 24 uur is de laagste bekende prijs **{lowest}** en de hoogste **{highest}**. De prijzen zijn bekend tot **{until}**.
      data: *confirm
      data_description: *confirm_help
    preview_unknown:
      title: De prijzen zijn nu niet te controleren
      description: |-
        {cause}

        Je kunt toch opslaan. De prijzen worden gebruikt zodra ze te lezen zijn.
      data: *confirm
      data_description: *confirm_help
    preview_none:
      title: Opslaan zonder prijs?
      description: Zonder prijs voor wat je betaalt, kan de optimalisatie niet plannen. Zonder prijs voor teruglevering telt die als onbetaald.
      data: *confirm
      data_description: *confirm_help
    peak:
      title: Capaciteitstarief
      description: De optimalisatie veroorzaakt dan alleen een nieuwe maandpiek als dat loont.
      data:
        peak_price: Piekprijs
        peak_floor: Laagste aangerekende piek
        peak_minutes: Piekinterval
      data_description:
        peak_price: Voor elke kW van de hoogste afname in de maand, per maand (deel een jaarprijs door 12). Laat dit leeg als je geen capaciteitstarief hebt.
        peak_floor: Een piek die je hoe dan ook betaalt, zoals 2,5 kW in Vlaanderen.
        peak_minutes: Je meter neemt het gemiddelde vermogen over deze tijd.
    optimizer:
      title: Wat de optimalisatie mag doen
      data:
        allow_battery_export: Teruglevering uit de batterij toestaan
        allow_buying_to_sell: Inkopen om te verkopen toestaan
        stop_export_at_negative_prices: Teruglevering stoppen bij negatieve prijzen
        wear_cost: Slijtagekosten
      data_description:
        allow_battery_export: Verkoopt uit de batterij als dat loont, bij modellen waarvan de opdrachten vanzelf verlopen. Controleer of je contract het toestaat.
        allow_buying_to_sell: Telt alleen bij teruglevering uit de batterij. Zet dit uit om energie uit het net voor het huis te bewaren.
        stop_export_at_negative_prices: Zolang terugleveren je geld zou kosten, blijft overtollige zonnestroom onbenut. Sommige modellen van Alpha-ESS schakelen daarvoor hun panelen uit.
        wear_cost: Wat elke kWh uit de batterij aan slijtage kost, niet in centen. Hogere kosten betekenen minder cycli.
    battery:
      title: Batterij
      data:
        battery_capacity: Batterijcapaciteit
        rated_power: &rated_power Nominaal vermogen
        round_trip_efficiency: Cyclusrendement
        full_charge_days: Dagen tussen volle ladingen
      data_description:
        battery_capacity: Staat op het typeplaatje of in de app van je thuisbatterij. Nodig voor de optimalisatie en voor laadplannen.
        rated_power: Staat op het typeplaatje van de omvormer. Batterijopdrachten worden op dit vermogen afgetopt.
        round_trip_efficiency: Het deel van een lading dat je terugkrijgt. Laat je dit leeg, dan wordt het aangeleerd.
        full_charge_days: Optioneel. De optimalisatie laadt de batterij minstens zo vaak vol, op het goedkoopste moment, zodat de cellen in balans komen.
    house:
      title: Afnamelimiet en auto
      data:
        max_import_power: Hoogste afnamevermogen
        limit_all_commands: Limiet op elke opdracht toepassen
        excluded_energy_entity: Energie die niet als huisverbruik telt
      data_description:
        max_import_power: Optioneel. Het laden wordt verlaagd of gestopt om het gemeten netvermogen hieronder te houden. Dit geldt niet per fase, en vervangt geen zekering.
        limit_all_commands: Ook op je eigen opdrachten, automatiseringen en laadplannen. Anders houdt alleen de optimalisatie zich eraan.
        excluded_energy_entity: Optioneel. Een energiesensor, zoals die van een laadpaal. Voor wat die telt, wordt de batterij niet ingepland.
    access:
      title: Wat Home Assistant mag wijzigen
      data:
        access: Toegang
        allow_unconfirmed_control: Onbevestigde batterijsturing toestaan
      data_description:
        access: Wat Home Assistant in de omvormer mag wijzigen.
        allow_unconfirmed_control: De batterijopdrachten van dit model volgen het document van de fabrikant, maar nog geen eigenaar heeft ze bevestigd. Houd de omvormer in het oog als je er voor het eerst een probeert.
    readings:
      title: Een meetwaarde corrigeren
      description: Wijzig dit alleen als een waarde afwijkt van het display of de app van de omvormer.
      data:
        rated_power: *rated_power
        invert_grid_power: Netvermogen omkeren
        invert_battery_power: Batterijvermogen omkeren
      data_description:
        rated_power: Staat op het typeplaatje van de omvormer. Dit model geeft het zelf niet door.
        invert_grid_power: Zet dit aan als het netvermogen negatief is terwijl je stroom afneemt.
        invert_battery_power: Zet dit aan als het batterijvermogen positief is terwijl de batterij laadt.
    connection:
      title: Verbinding
      description: Wil je het adres wijzigen, kies dan “Herconfigureer” in het menu van het integratie-item.
      data:
        scan_interval: Update-interval
        timeout: Wachttijd op antwoord
        request_gap: Pauze tussen aanvragen
      data_description:
        scan_interval: Hoe vaak de vermogens en het batterijniveau worden gelezen. Andere waarden worden minder vaak gelezen.
        timeout: Hoe lang op een antwoord wordt gewacht. Verhoog dit bij een trage wifi-logger.
        request_gap: De waarde van het merk is al ingevuld. Verhoog die als de verbinding onbetrouwbaar is.
  error:
    bad_prices: De prijzen zijn niet bruikbaar. {cause}
    looks_like_cents: "{price} {currency} voor één kWh lijkt een prijs in centen. Schrijf in dat geval {meant}. Klopt het wel, verzend dan opnieuw."
    entity_looks_like_cents: Deze prijzen lopen op tot {price} {currency} voor één kWh, en dat lijken centen. Vul in dat geval hieronder ct/kWh in als “Prijseenheid”. Klopt het wel, verzend dan opnieuw.
    unusual_wear_cost: "{price} {currency} per kWh ligt ver af van wat een batterij aan slijtage kost, ongeveer {usual}. Verbeter het, of verzend opnieuw als het klopt."
    number_range: Vul een getal van {minimum} tot en met {maximum} in.
    whole_number_range: Vul een geheel getal van {minimum} tot en met {maximum} in.
selector:
  peak_minutes:
    options:
      "15": 15 minuten
      "30": 30 minuten
      "60": 60 minuten
