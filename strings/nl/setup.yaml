# Dutch, model-translated from strings/en/setup.yaml.
config:
  step:
    user:
      title: Een omvormer toevoegen
      description: Bij het toevoegen wordt de omvormer alleen uitgelezen. Er wordt geen instelling gewijzigd.
      data:
        vendor: Merk
      data_description:
        vendor: De naam op de omvormer. Het model wordt vanzelf herkend.
    connection:
      title: Verbinden met de {make}
      data:
        connection: Verbinding
      data_description:
        connection: Kies “Automatisch”, tenzij de omvormer op een seriële poort van deze computer zit.
    network:
      title: Adres van de {make}
      data:
        host: Host
        port: Poort
        unit_id: &unit_id Unit-ID
        serial_number: &serial_number Serienummer
      data_description:
        host: Het IP-adres of de naam van de omvormer, zijn datalogger of de gateway.
        port: Meestal 502. Sommige loggers en gateways gebruiken 8899.
        unit_id: &unit_id_help Het Modbus-adres van de omvormer, zoals ingesteld in zijn menu.
        serial_number: &serial_number_help Weet je de unit-ID niet, vul dan het serienummer van het typeplaatje in. Dan wordt het fabrieksadres gebruikt.
    serial:
      title: Seriële poort van de {make}
      data:
        device: Seriële poort
        baudrate: Baudrate
        parity: Pariteit
        stopbits: Stopbits
        unit_id: *unit_id
        serial_number: *serial_number
      data_description:
        device: De RS485-adapter. Kies hem uit de lijst, of vul het pad in.
        baudrate: De snelheid die in de omvormer is ingesteld. De standaardwaarde van het merk is al ingevuld.
        parity: N is geen, E is even en O is oneven.
        stopbits: 1 of 2. Alle apparaten op één bus moeten hetzelfde aantal gebruiken.
        unit_id: *unit_id_help
        serial_number: *serial_number_help
    auto:
      title: De {make} zoeken
      description: Alleen de host is nodig. Het zoeken duurt hoogstens 90 seconden, en wijzigt niets in de omvormer.
      data:
        host: Host
        port: Poort (optioneel)
        unit_id: Unit-ID (optioneel)
        serial_number: *serial_number
      data_description:
        host: Het IP-adres of de naam van de omvormer, zijn loggerstick of de gateway. Je vindt het in je router.
        port: Laat dit leeg om 502 en 8899 te proberen.
        unit_id: Het Modbus-adres van de omvormer. Laat dit leeg om de standaardwaarde van het merk en 1 tot en met 10 te proberen.
        serial_number: *serial_number_help
    model:
      title: Welke {make} is het?
      description: Er antwoordt iets, maar uit de registers blijkt niet welk model. Een verkeerde keuze geeft verkeerde waarden, dus kijk op het typeplaatje.
      data:
        model: Model
      data_description:
        model: Het model op het typeplaatje.
    ratings:
      title: Over je {make}
      description: De omvormer is gevonden, maar geeft deze waarden niet door. Je kunt ze leeg laten en later invullen via “Configureer”.
      data:
        battery_capacity: Batterijcapaciteit
        rated_power: Nominaal vermogen
      data_description:
        battery_capacity: Staat op het typeplaatje of in de app van je thuisbatterij. Nodig voor de optimalisatie en voor laadplannen.
        rated_power: Staat op het typeplaatje van de omvormer. Batterijopdrachten worden op dit vermogen afgetopt.
  progress:
    search: Bezig met zoeken naar de {make}. Dit duurt meestal minder dan 15 seconden, en hoogstens 90. Sluit dit venster om te annuleren.
  error:
    cannot_connect: Kan geen verbinding maken met {endpoint}. Controleer het adres en de poort, of de adapter, en kijk of het apparaat aanstaat.
    port_busy: Een ander programma of een andere integratie gebruikt {endpoint}. Stop dat gebruik en probeer het opnieuw.
    connection_lost: De verbinding met {endpoint} werd meteen gesloten. Veel gateways en loggers laten maar één client toe, dus stop de andere.
    no_reply: Verbonden, maar er antwoordt niets op unit-ID {unit_id}. Controleer de unit-ID, het type verbinding, de lijninstellingen en de draden A en B. Een omvormer zonder batterij antwoordt soms alleen bij daglicht.
    bad_reply: Er antwoordt iets, maar de antwoorden zijn verminkt. Controleer het type verbinding en de lijninstellingen, en of er geen logger dezelfde draden uitleest.
    busy: Het apparaat meldt dat het bezet is of een storing heeft (Modbus-exceptie {code}). Probeer het over een minuut opnieuw.
    wrong_make: Er antwoordt iets, maar het is geen ondersteunde omvormer van {make}. Controleer het merk, het adres en de unit-ID.
    wrong_device: Op dit adres antwoordt een andere omvormer. Wil je die gebruiken, voeg hem dan toe als nieuw apparaat.
    already_configured: Al toegevoegd, als “{name}”. Vul voor een andere omvormer zijn adres of unit-ID in. Heeft deze een ander adres gekregen, kies dan “Herconfigureer” in het menu van dat integratie-item. Vervangt hij die omvormer, schakel het oude item dan eerst uit of verwijder het.
    choose_one: Maak een keuze om verder te gaan.
    number_range: Vul een getal van {minimum} tot en met {maximum} in.
    whole_number_range: Vul een geheel getal van {minimum} tot en met {maximum} in.
    line_settings_clash: Een andere omvormer gebruikt deze bus met andere instellingen ({settings}). Alle apparaten op één bus moeten dezelfde gebruiken. Wil je ze voor de hele bus wijzigen, schakel dan eerst de andere integratie-items uit.
    invalid_host: “{host}” is geen hostnaam of IP-adres.
    invalid_device: Vul het pad van een seriële poort in, zoals /dev/ttyUSB0. Kies voor een gateway een netwerkverbinding.
    nothing_listens: "Er luistert niets op {host} (geprobeerde poorten: {ports}). Controleer het adres in je router, en kijk of het apparaat aanstaat en Modbus is ingeschakeld. Gebruikt het een andere poort, vul die dan in."
    nothing_listens_solis: "Er luistert niets op {host} (geprobeerde poorten: {ports}). Controleer het adres in je router, en kijk of het apparaat aanstaat en Modbus is ingeschakeld. Gebruikt het een andere poort, vul die dan in. De stick S3-WIFI-ST biedt geen lokale toegang, en sommige firmware van de S2-WL-ST en de S5-WiFi-ST ook niet. Gebruik dan een RS485-gateway of -adapter."
    nothing_answers: "{endpoint} neemt de verbinding aan, maar er antwoordt niets (geprobeerde unit-ID’s: {unit_ids}). Stop elk ander programma dat het apparaat uitleest. Heeft de omvormer een andere unit-ID, vul die dan in. Controleer bij een RS485-gateway de lijninstellingen en de draden A en B. Een omvormer zonder batterij antwoordt soms alleen bij daglicht."
    nothing_answers_solis: "{endpoint} neemt de verbinding aan, maar er antwoordt niets (geprobeerde unit-ID’s: {unit_ids}). Stop elk ander programma dat het apparaat uitleest. Heeft de omvormer een andere unit-ID, vul die dan in. Controleer bij een RS485-gateway de lijninstellingen en de draden A en B. Een omvormer zonder batterij antwoordt soms alleen bij daglicht. De stick S3-WIFI-ST biedt geen lokale toegang, en sommige firmware van de S2-WL-ST en de S5-WiFi-ST ook niet. Gebruik dan een RS485-gateway of -adapter."
    only_gateway_answers: "De stick of gateway op {endpoint} antwoordt, maar de omvormer erachter niet (geprobeerde unit-ID’s: {unit_ids}). Heeft de omvormer een andere unit-ID, vul die dan in. Kijk of de stick goed vastzit, of controleer de lijninstellingen en de draden van de gateway. Een omvormer zonder batterij antwoordt soms alleen bij daglicht."
    only_noise: "Er antwoordt iets op {endpoint}, maar niet in Modbus. Controleer de host en de poort. Controleer bij een RS485-gateway de lijninstellingen, en of er geen logger dezelfde draden uitleest."
    nothing_else_answers: "Al toegevoegd op {endpoint}: {name}. Verder antwoordt daar geen omvormer (geprobeerde unit-ID’s: {unit_ids}). Wil je er nog een toevoegen, vul dan zijn unit-ID in. Wil je het type verbinding wijzigen, herconfigureer dan dat integratie-item en kies het nieuwe type."
    too_slow: "Er antwoordt een omvormer op {endpoint}, maar het herkennen van het model duurde te lang. Sluit dit venster, begin opnieuw en kies zelf het type verbinding. Dan is er geen tijdslimiet."
    other_make: "De omvormer die op unit-ID {unit_id} antwoordt, is van {found} en niet van {make}. Sluit dit venster, begin opnieuw en kies {found}."
  abort:
    already_configured: Deze omvormer is zojuist in een ander venster toegevoegd.
    already_in_progress: Deze omvormer wordt al in een ander venster toegevoegd.
    reconfigure_successful: Het nieuwe adres is opgeslagen. Alle entiteiten en hun geschiedenis blijven behouden.
selector:
  connection:
    options:
      auto: "Automatisch: alleen het IP-adres is nodig"
      tcp: "Netwerk: Modbus TCP (LAN-poort, datalogger of omzettende gateway)"
      rtu_over_tcp: "Netwerk: RTU over TCP (transparante RS485-gateway)"
      serial: Seriële poort (RS485-adapter)
      solarman: "Netwerk: Solarman-loggerstick (DLS-W)"
  access:
    options:
      read_only: "Alleen lezen: er wordt nooit iets geschreven"
      standard: "Standaard: gewone instellingen en batterijsturing"
      installer: "Installateur: ook netbeveiliging, kalibratie en ruwe registers"
