# Dutch, model-translated from strings/en/repairs.yaml.
issues:
  bad_link:
    title: De verbinding met {name} is onbetrouwbaar
    description: |-
      Ongeveer {percent} % van de recente aanvragen aan {name} kreeg geen bruikbaar antwoord. Daardoor komen de waarden te laat of zijn ze niet beschikbaar. Loop deze oorzaken na, de waarschijnlijkste eerst:

      1. **Een tweede master.** Een datalogger, een wifi-stick of een laadpaal leest dezelfde RS485-draden uit. Koppel die los, of gebruik een andere poort van de omvormer.
      2. **Een gateway die maar één client toelaat.** Een ander programma of een andere integratie maakt er ook verbinding mee. Stop die, of zet “Verbinding delen” aan in de opties van de omvormer.
      3. **De lijn.** Zoek naar een losse draad, een ontbrekende afsluitweerstand of zwakke wifi. Bij een trage gateway helpt het om in de opties “Wachttijd op antwoord” en “Pauze tussen aanvragen” te verhogen.

      Deze melding verdwijnt als de verbinding een half uur goed is geweest.
  wrong_device:
    title: Een ander apparaat antwoordt in plaats van {name}
    description: |-
      Het apparaat op dit adres en unit-ID {unit_id} is niet de omvormer die is ingesteld. Er worden geen waarden van getoond, en er wordt niets naar geschreven.

      Is het adres van {name} veranderd, kies dan “Herconfigureer” bij het integratie-item en vul het nieuwe adres in. Geef gateways een vast IP-adres, zodat ze niet kunnen wisselen. Is de omvormer vervangen, voeg dan de nieuwe toe en verwijder dit item.

      Deze melding verdwijnt als de juiste omvormer antwoordt.
  unreachable:
    title: "{name} is niet bereikbaar"
    description: |-
      Er antwoordt niets op {endpoint} met unit-ID {unit_id}. {name} toont geen waarden, en de batterij neemt geen opdrachten aan.

      Controleer of de omvormer en zijn gateway of loggerstick aanstaan en verbonden zijn. Is het adres veranderd, kies dan “Herconfigureer” bij het integratie-item van de omvormer en vul het nieuwe adres in. Met een vast IP-adres gebeurt dat niet nog eens.

      Deze melding verdwijnt als de omvormer antwoordt.
  clock_drift:
    title: De klok van {name} loopt verkeerd
    description: |-
      De klok van {name} wijkt {minutes} minuten af van die van Home Assistant, of is nooit ingesteld. De tijdblokken en de dagtellers volgen die klok.

      Druk op de apparaatpagina op “Klok instellen”. Ontbreekt die knop of staat de toegang op “Alleen lezen”, stel de tijd dan in op het display of in de app van de omvormer. Home Assistant stelt de klok nooit uit zichzelf in. Scheelt het hele uren, controleer dan eerst de tijdzone van Home Assistant.

      Deze melding verdwijnt als de klok goed loopt.
  many_flash_writes:
    title: Instellingen van {name} worden erg vaak geschreven
    description: |-
      Home Assistant heeft opgeslagen instellingen van {name} op één dag {count} keer gewijzigd. Het geheugen waarin ze staan, slijt door het schrijven.

      Zoek bij “Activiteit” op de apparaatpagina van de omvormer welke automatisering dit doet, en laat die alleen bij een echte wijziging schrijven, of minder vaak. Stuur de batterij met de batterijacties in plaats van met stroomlimieten of tijdblokken.

      Deze melding verdwijnt na een dag met weinig schrijfacties.
