# Dutch, model-translated from strings/en/optimizer.yaml.
services:
  get_plan:
    name: Optimalisatieplan ophalen
    description: Geeft wat de batterij in elke periode gaat doen en waarom, met de gebruikte prijzen en voorspellingen.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
entity:
  select:
    optimizer:
      # In Dutch, an "optimizer" is the box behind a solar panel.
      name: Optimalisatie
      state:
        'off': Uit
        preview: Voorbeeld
        'on': Aan
  sensor:
    optimizer_status:
      name: Optimalisatiestatus
      state:
        'off': Uit
        preview: Voorbeeld
        normal: Zelfverbruik
        hold: Houdt vast
        block_charging: Blokkeert laden
        charge: Laadt
        discharge: Ontlaadt
        overridden: Opzijgezet
        paused: Gepauzeerd
        resting: Rust na een fout
      state_attributes:
        reason:
          name: Reden
        reason_key:
          name: Sleutel van de reden
        reason_time:
          name: Tijd in de reden
        reason_price:
          name: Prijs in de reden
        prices_known_until:
          name: Prijzen bekend tot
        price_problem:
          name: Prijsprobleem
        price_entity:
          name: Prijsentiteit met het probleem
        price_warning:
          name: Prijswaarschuwing
    monthly_peak:
      name: Maandpiek
      state_attributes:
        peak_start:
          name: Begin van de piek
        billed_peak:
          name: Aangerekende piek
    optimizer_savings:
      name: Besparing
      state_attributes:
        preview_savings:
          name: Besparing in voorbeeld
        savings_today:
          name: Besparing vandaag
        savings_this_month:
          name: Besparing deze maand
        preview_savings_today:
          name: Besparing in voorbeeld vandaag
        preview_savings_this_month:
          name: Besparing in voorbeeld deze maand
        round_trip_efficiency:
          name: Cyclusrendement
        round_trip_source:
          name: Bron van het cyclusrendement
          state:
            option: Ingesteld in de opties
            measured: Gemeten
            conversion_assumed: Gemeten, met aangenomen omvormerverliezen
            assumed: Aangenomen
exceptions:
  optimizer_self_use:
    message: 'Zelfverbruik: geen enkele opdracht zou genoeg besparen'
  optimizer_hold_for_higher_price:
    message: 'Vasthouden: vanaf {time} is stroom duurder'
  optimizer_hold_for_export:
    message: 'Vasthouden: vanaf {time} brengt teruglevering {price} per kWh op'
  optimizer_hold_for_goal:
    message: 'Vasthouden: je hebt een batterijniveau gevraagd voor {time}'
  optimizer_charge_for_goal:
    message: 'Laden: je hebt een batterijniveau gevraagd voor {time}'
  optimizer_charge_lowered_for_peak:
    message: 'Langzamer laden, om een nieuwe maandpiek te vermijden'
  optimizer_peak_cap:
    message: 'De batterij levert voorlopig aan het huis, om een nieuwe maandpiek te vermijden'
  optimizer_hold_for_peak:
    message: 'Vasthouden: de energie wordt bewaard om een nieuwe maandpiek te vermijden'
  optimizer_charge_for_peak:
    message: 'Laden: de energie is nodig om een nieuwe maandpiek te vermijden'
  optimizer_hold_grid_is_cheaper:
    message: 'Vasthouden: met {price} per kWh is het net goedkoper dan de batterij'
  optimizer_export_sun_store_later:
    message: 'Zonnestroom terugleveren voor {price} per kWh: vanaf {time} laadt de batterij goedkoper'
  optimizer_export_sun:
    message: 'Zonnestroom terugleveren: {price} per kWh is meer dan opslaan zou besparen'
  optimizer_room_for_sun:
    message: 'Ruimte houden in de batterij: vanaf {time} zou zonnestroom verloren gaan of zou terugleveren geld kosten'
  optimizer_charge_negative_price:
    message: 'Laden: de prijs is negatief, {price} per kWh'
  optimizer_charge_for_higher_price:
    message: 'Laden: vanaf {time} is stroom duurder'
  optimizer_charge_for_export:
    message: 'Laden: vanaf {time} brengt teruglevering {price} per kWh op'
  optimizer_charge_low_price:
    message: 'Laden: stroom is goedkoop, {price} per kWh'
  optimizer_discharge_high_price:
    message: 'Ontladen: teruglevering brengt {price} per kWh op, meer dan bewaren zou besparen'
  optimizer_discharge_for_cheaper_refill:
    message: 'Ontladen: teruglevering brengt {price} per kWh op, en vanaf {time} laadt de batterij voor minder'
  optimizer_off:
    message: De optimalisatie staat uit
  optimizer_starting:
    message: Het eerste plan wordt gemaakt
  optimizer_no_price_source:
    message: 'Gepauzeerd: er is geen afnameprijs ingesteld. Kies er een in de opties van de integratie. {cause}'
  optimizer_no_price:
    message: 'Gepauzeerd: er is geen prijs voor dit moment. {cause}'
  optimizer_no_capacity:
    message: 'Gepauzeerd: {cause}'
  optimizer_not_allowed:
    message: 'Gepauzeerd: {cause}'
  optimizer_no_load:
    message: 'Gepauzeerd: het huisverbruik is onbekend, en er is geen geschiedenis van.'
  optimizer_soc_unknown:
    message: 'Gepauzeerd: het batterijniveau is onbekend.'
  optimizer_no_connection:
    message: 'Gepauzeerd: de omvormer antwoordt niet.'
  optimizer_power_cut:
    message: 'Gepauzeerd: de stroom is uitgevallen, en het huis heeft de batterij nodig.'
  optimizer_refused:
    message: 'Gepauzeerd: de omvormer nam de opdracht niet aan. {cause}'
  optimizer_error:
    message: 'Gepauzeerd: er is een onverwachte fout opgetreden. De details staan in het logboek.'
  optimizer_resting:
    message: Rust tot {time}, omdat een opdracht is mislukt. {cause}
  optimizer_other_command:
    message: 'Wachten: een andere opdracht stuurt de batterij aan'
  optimizer_charging_plan:
    message: 'Wachten: een laadplan stuurt de batterij aan'
  optimizer_charge_lowered:
    message: 'Langzamer laden: het huis zit bijna aan het hoogste afnamevermogen'
  optimizer_import_limit:
    message: 'Zelfverbruik: het huis heeft het hoogste afnamevermogen helemaal zelf nodig'
  optimizer_grid_power_unknown:
    message: 'Zelfverbruik: het netvermogen is onbekend, dus het hoogste afnamevermogen is niet te bewaken'
  optimizer_flash_budget:
    message: 'Zelfverbruik tot middernacht: de schrijfacties naar het flashgeheugen van de omvormer zijn voor vandaag op'
  optimizer_fault_wrong_direction:
    message: De batterij ging de verkeerde kant op.
  optimizer_fault_export_limit:
    message: De omvormer leverde meer terug dan zijn limiet.
  optimizer_fault_taken_over:
    message: Een andere sturing heeft de opdracht vervangen.
  optimizer_fault_soc_unknown:
    message: Het batterijniveau viel weg.
  optimizer_fault_failed:
    message: De omvormer nam de opdracht niet meer aan.
  would_not_expire:
    message: De opdrachten van deze omvormer verlopen niet vanzelf, dus de optimalisatie laat hem niet geforceerd ontladen.
issues:
  optimizer_paused:
    title: De optimalisatie van {name} is gepauzeerd
    description: |-
      {reason}

      {name} volgt intussen het eigen programma. De optimalisatie gaat vanzelf verder zodra de oorzaak weg is.
  optimizer_resting:
    title: De optimalisatie van {name} rust na een fout
    description: |-
      {reason}

      {name} volgt intussen het eigen programma. Druk op “Zelftest” om te zien welke opdrachten werken. Wil je de rust eerder beëindigen, zet de optimalisatie dan uit en weer aan.
  optimizer_second_battery:
    title: De optimalisatie staat aan voor twee batterijen
    description: |-
      De optimalisatie staat aan voor zowel {name} als {other}. Twee thuisbatterijen achter één meter worden niet ondersteund: elk zou voor het hele huis plannen, en de ene zou uit de andere kunnen laden.

      Zet de optimalisatie bij een van de twee uit. Heeft elke batterij een eigen meter, negeer deze melding dan.
