# Dutch, model-translated from strings/en/self_test.yaml.
entity:
  button:
    self_test:
      name: Zelftest
  sensor:
    self_test_result:
      name: Uitslag zelftest
      state:
        not_run: Niet uitgevoerd
        running: Bezig
        passed: Geslaagd
        incomplete: Onvolledig
        failed: Mislukt
common:
  self_test_step_readings: Meetwaarden
  self_test_step_settings: Instellingen van de omvormer
  self_test_step_charge: Laden
  self_test_step_discharge: Ontladen
  self_test_step_hold: Vasthouden
  self_test_step_block_charging: Laden blokkeren
  self_test_step_stop_export: Teruglevering stoppen
  self_test_step_expiry: Opdrachten verlopen
  self_test_step_restore: Instellingen hersteld
exceptions:
  self_test_already_running:
    message: De zelftest loopt al.
  self_test_battery_in_use:
    message: De zelftest heeft de batterij voor zich alleen nodig, maar er loopt een opdracht of een laadplan. Wacht tot dat voorbij is, of kies “Normaal” bij “Batterijmodus”.
  self_test_no_connection:
    message: De zelftest kan niet starten, omdat de omvormer niet antwoordt.
  self_test_on_slave:
    message: Deze omvormer volgt zijn master. Voer de zelftest uit op de master.
  self_test_ended_by_command:
    message: De test is gestopt, of een andere opdracht nam de batterij over. Voer hem opnieuw uit als de batterij vrij is.
  self_test_ended_by_restart:
    message: De test is afgebroken door een herstart of door herladen. Voer hem opnieuw uit.
  self_test_ended_by_link:
    message: De omvormer antwoordde tijdens de test niet meer. Voer de test opnieuw uit zodra de verbinding stabiel is.
  self_test_ended_by_power_cut:
    message: De test is afgebroken door stroomuitval. Voer hem opnieuw uit zodra het net terug is.
  self_test_ended_by_controller:
    message: Een andere sturing nam de batterij tijdens de test over. Schakel die uit en voer de test opnieuw uit.
  self_test_ended_by_error:
    message: De test is afgebroken door een onverwachte fout. De details staan in het logboek.
  self_test_not_reached:
    message: De test is niet tot deze stap gekomen.
  self_test_no_time:
    message: Er was geen tijd meer voor deze stap. Voer de test opnieuw uit; de andere uitslagen blijven staan.
  self_test_readings_agree:
    message: Het batterijniveau is bekend, de vermogens kloppen met elkaar, en de netmeter beweegt mee met de batterij.
  self_test_level_unknown:
    message: De omvormer geeft geen batterijniveau door. Controleer de verbinding tussen de batterij en de omvormer.
  self_test_no_powers:
    message: De omvormer geeft geen netvermogen of geen batterijvermogen door, dus er valt niets te meten. Controleer of zijn meter is aangesloten.
  self_test_grid_sign:
    message: Het netvermogen heeft het verkeerde teken. Wijzig “Netvermogen omkeren” in de opties van de omvormer, en voer de test opnieuw uit.
  self_test_battery_sign:
    message: Het batterijvermogen heeft het verkeerde teken. Wijzig “Batterijvermogen omkeren” in de opties van de omvormer, en voer de test opnieuw uit.
  self_test_both_signs:
    message: Het netvermogen en het batterijvermogen hebben allebei het verkeerde teken. Wijzig “Netvermogen omkeren” en “Batterijvermogen omkeren” in de opties van de omvormer, en voer de test opnieuw uit.
  self_test_meter_reversed:
    message: Het netvermogen heeft het verkeerde teken. Vraag je installateur of de stroomklem van de meter verkeerd om zit, of dat de omvormer is ingesteld om het teken om te keren.
  self_test_sum:
    message: De zon, de batterij en het net leveren {watts} W meer dan de omvormer voor het huis toont. Vraag je installateur om de plaats en de instellingen van de meter te controleren.
  self_test_scale:
    message: Het netvermogen verandert {factor} keer zoveel als het batterijvermogen. Vraag je installateur om de klemverhouding van de meter te controleren, en of er meer omvormers zijn die deze volgen.
  self_test_other_source:
    message: Het huis verbruikt {watts} W meer dan deze omvormer en het net leveren, dus misschien werkt er nog een omvormer of batterij. Probeer het opnieuw als het donker is, of als die andere uitstaat.
  self_test_other_battery:
    message: De netmeter veranderde minder dan de batterij. Misschien reageert er een andere batterij of een overschotregelaar. Schakel die uit en probeer het opnieuw.
  self_test_restless:
    message: Het huisverbruik wisselde te sterk om de meter met de batterij te vergelijken. Probeer het opnieuw op een rustig moment.
  self_test_battery_did_not_move:
    message: Op geen enkele opdracht reageerde de batterij genoeg om de meter ermee te controleren. Probeer het opnieuw als de batterij niet vol en niet leeg is.
  self_test_needs_readings:
    message: Dit is pas te beoordelen als de meetwaarden kloppen. Zie die stap.
  self_test_settings_clear:
    message: De omvormer staat op zelfverbruik, zonder eigen tijdblokken en zonder opdracht van elders.
  self_test_settings_command:
    message: Een andere sturing, zoals de app van de fabrikant of je leverancier, geeft de batterij opdrachten. Die kan een plan doorkruisen. Schakel die uit als je wilt dat de optimalisatie beslist.
  self_test_settings_mode:
    message: De omvormer staat in de modus “{mode}”, maar plannen rekenen op zelfverbruik. Wijzig dat als je wilt dat de optimalisatie beslist.
  self_test_settings_slots:
    message: De omvormer heeft een eigen schema, met de tijdblokken {slots}. Plannen houden daar geen rekening mee. Schakel ze uit als je wilt dat de optimalisatie beslist.
  self_test_settings_mode_and_slots:
    message: De omvormer staat in de modus “{mode}”, met de tijdblokken {slots}. Plannen rekenen op zelfverbruik zonder schema. Wijzig beide als je wilt dat de optimalisatie beslist.
  self_test_other_controller:
    message: Een andere sturing geeft de batterij een opdracht, en de test laat die met rust. Probeer het opnieuw als die is afgelopen.
  self_test_followed:
    message: De batterij ging binnen {delay} s naar {power} W, en daarna weer terug.
  self_test_stopped:
    message: De batterij stopte binnen {delay} s, en begon daarna weer.
  self_test_ignored:
    message: De omvormer nam de opdracht aan, maar de batterij volgde die niet. De optimalisatie en plannen zullen deze modus niet gebruiken.
  self_test_wrong_way:
    message: De batterij ging de andere kant op, met {power} W. De optimalisatie en plannen zullen deze modus niet gebruiken.
  self_test_too_much:
    message: De batterij werkte op {power} W terwijl {asked} W was gevraagd. De optimalisatie en plannen zullen deze modus niet gebruiken.
  self_test_refused:
    message: De omvormer nam de opdracht niet aan. De optimalisatie en plannen zullen deze modus niet gebruiken.
  self_test_did_not_end:
    message: De batterij volgde de opdracht, maar schakelde daarna niet terug. Controleer de omvormer. De optimalisatie en plannen zullen deze modus niet gebruiken.
  self_test_battery_full:
    message: De batterij is vol; probeer het vanavond.
  self_test_battery_empty:
    message: De batterij is leeg; probeer het als de zon haar heeft geladen.
  self_test_battery_resting:
    message: De batterij leverde niet aan het huis, dus vasthouden zou niets bewijzen. Probeer het vanavond.
  self_test_no_spare_sun:
    message: De batterij laadde niet met overtollige zonnestroom, dus er viel niets te blokkeren. Probeer het op een zonnige ochtend.
  self_test_sun_is_charging:
    message: De zon laadde de batterij al sneller dan de test vraagt. Probeer het vanavond.
  self_test_house_takes_too_little:
    message: Het huis verbruikt te weinig om te ontladen zonder terug te leveren. Probeer het vanavond, met een groot apparaat aan.
  self_test_might_export:
    message: De omvormer laadde met veel meer vermogen dan gevraagd, dus bij ontladen zou hij kunnen terugleveren. Die stap is overgeslagen.
  self_test_import_limit:
    message: Door de opdracht zou het huis boven de afnamelimiet komen. Probeer het als het huis minder verbruikt.
  self_test_flash_budget:
    message: De schrijfacties naar het geheugen van de omvormer zijn voor vandaag op. Probeer het morgen.
  self_test_not_sent:
    message: De opdracht heeft de omvormer niet bereikt. Probeer het opnieuw zodra de verbinding stabiel is.
  self_test_held_back:
    message: De batterij is bijna vol of leeg, is te koud, of wordt afgeremd door een limiet in de omvormer. Probeer het later opnieuw.
  self_test_own_program:
    message: Misschien stuurde het eigen schema of de eigen modus van de omvormer de batterij aan. Probeer het buiten zijn tijdblokken.
  self_test_unclear:
    message: De zon of het huisverbruik wisselde te sterk om er iets over te zeggen. Probeer het opnieuw op een rustig moment.
  self_test_still_commanded:
    message: De batterij was na een eerdere stap niet teruggeschakeld. Controleer de omvormer, en probeer het opnieuw.
  self_test_export_stopped:
    message: De teruglevering stopte binnen {delay} s, en begon daarna weer.
  self_test_still_exports:
    message: De omvormer nam de opdracht aan, maar bleef {power} W terugleveren. De optimalisatie zal de teruglevering niet stoppen.
  self_test_no_export:
    message: Er werd niets teruggeleverd, dus er viel niets te stoppen. Probeer het als de zon schijnt en de batterij vol is.
  self_test_lapsed:
    message: Een opdracht die niet meer werd verlengd, eindigde na {delay} s vanzelf. Valt Home Assistant uit, dan gaat de omvormer terug naar zijn eigen programma.
  self_test_did_not_lapse:
    message: Een opdracht liep {delay} s na de laatste verlenging nog steeds. Valt Home Assistant uit, dan kan een opdracht blijven lopen. De optimalisatie en plannen houden daar rekening mee.
  self_test_needs_command:
    message: Hiervoor moet de batterij zes minuten lang een opdracht tot laden, vasthouden of ontladen volgen. Probeer het vanavond, met de batterij tussen 20 en 80 %.
  self_test_restored:
    message: Elke instelling is weer zoals ze was, en de omvormer volgt zijn eigen programma.
  self_test_not_restored:
    message: "Deze instellingen zijn anders dan vóór de test: {settings}. Zet ze terug, tenzij je ze zelf hebt gewijzigd."
  self_test_not_undone:
    message: De omvormer is niet terug op zijn eigen programma. Controleer hem, en kijk bij “Reparaties”.
  self_test_settings_changed:
    message: Tijdens de test is vanuit Home Assistant een instelling gewijzigd, dus er was niets om mee te vergelijken. Voer de test opnieuw uit.
  self_test_nothing_to_restore:
    message: Er is geen opdracht gegeven, dus er viel niets te herstellen. Zie de andere stappen.
  optimizer_self_test:
    message: De zelftest stuurt de batterij aan
  optimizer_own_schedule:
    message: Het eigen schema van de omvormer loopt. De besparing is berekend tegenover gewoon zelfverbruik, dus wat dat schema al bespaart, telt mee
  optimizer_not_following:
    message: De omvormer nam de opdracht aan, maar de batterij volgt die niet
  optimizer_fault_not_following:
    message: De batterij volgde de opdracht niet. Druk op “Zelftest” om te zien welke opdrachten werken.
  optimizer_fault_excess_power:
    message: De batterij nam veel meer vermogen op dan gevraagd, en overschreed de afnamelimiet. Druk op “Zelftest” om te zien welke opdrachten werken.
  optimizer_failed_charge:
    message: Laden wordt niet gebruikt, omdat het in de zelftest is mislukt.
  optimizer_failed_discharge:
    message: Ontladen wordt niet gebruikt, omdat het in de zelftest is mislukt.
  optimizer_failed_hold:
    message: Vasthouden wordt niet gebruikt, omdat het in de zelftest is mislukt.
  optimizer_failed_block_charging:
    message: Laden blokkeren wordt niet gebruikt, omdat het in de zelftest is mislukt.
  optimizer_failed_stop_export:
    message: Teruglevering stoppen wordt niet gebruikt, omdat het in de zelftest is mislukt.
  optimizer_failed_expiry:
    message: In de zelftest verliepen opdrachten niet vanzelf. Ze gelden daarom als opgeslagen, en de batterij wordt niet naar het net ontladen.
  plan_charge_failed_self_test:
    message: Laden is op deze omvormer in de zelftest mislukt, dus plannen gebruiken het niet. Zie “Uitslag zelftest”. Wil je weer plannen, voer dan de zelftest uit tot het laden slaagt.
  plan_excess_power:
    message: De batterij nam veel meer vermogen op dan gevraagd, en overschreed de afnamelimiet.
