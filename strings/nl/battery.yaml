# Dutch, model-translated from strings/en/battery.yaml.
services:
  force_charge:
    name: Geforceerd laden
    description: Laadt de batterij, zo nodig uit het net, tot het doel is bereikt of de duur om is.
    fields:
      device_id: &device
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      power:
        name: Vermogen
        description: Laat je dit weg, dan geldt de waarde van de entiteit “Standaard laden”.
      target_soc:
        name: Doelniveau
        description: Hier stopt het laden. Laat je dit weg, dan geldt de waarde van de entiteit “Laaddoel”.
      duration: &duration
        name: Duur
        description: De opdracht eindigt uiterlijk na deze tijd. Laat je dit weg, dan is er geen tijdslimiet.
      request: &request
        name: Naam van verzoek
        description: Een naam naar keuze, zoals “auto”. Een opdracht met een naam vervangt de andere niet maar staat ernaast, en wacht als ze nu niet kan lopen. Gebruik je de naam opnieuw, dan wordt ze vervangen.
      then_hold:
        name: Daarna vasthouden
        description: Voorkomt na het bereiken van het doel dat de batterij ontlaadt, tot de duur om is of het verzoek wordt beëindigd.
  force_discharge:
    name: Geforceerd ontladen
    description: Ontlaadt de batterij, zo nodig naar het net, tot het doel is bereikt of de duur om is.
    fields:
      device_id: *device
      power:
        name: Vermogen
        description: Laat je dit weg, dan geldt de waarde van de entiteit “Standaard ontladen”.
      target_soc:
        name: Doelniveau
        description: Hier stopt het ontladen. Laat je dit weg, dan geldt de waarde van de entiteit “Ontlaaddoel”.
      duration: *duration
      request: *request
  hold_battery:
    name: Batterij vasthouden
    description: Voorkomt dat de batterij ontlaadt.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  block_charging:
    name: Laden blokkeren
    description: Voorkomt dat de batterij laadt. Ze mag nog wel aan het huis leveren.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  set_battery_power:
    name: Batterijvermogen instellen
    description: Laadt of ontlaadt de batterij met het opgegeven vermogen, zoals een setpoint van een energieplanner.
    fields:
      device_id: *device
      power:
        name: Vermogen
        description: Positief is ontladen, negatief is laden, en bij 0 blijft de batterij in rust.
      duration: *duration
      request: *request
  resume_normal:
    name: Normale werking hervatten
    description: Beëindigt de batterijopdracht of het plan van deze integratie, en geeft de batterij terug aan het eigen programma van de omvormer.
    fields:
      device_id: *device
      request:
        name: Naam van verzoek
        description: Beëindigt alleen het verzoek met deze naam. Laat je dit weg, dan eindigen alle opdrachten, verzoeken, terugleverstops en het laadplan. Doelen blijven staan.
entity:
  select:
    battery_mode:
      name: Batterijmodus
      state:
        normal: Normaal
        charge: Laden
        discharge: Ontladen
        hold: Vasthouden
        block_charging: Laden blokkeren
  number:
    charge_power:
      name: Standaard laden
    discharge_power:
      name: Standaard ontladen
    charge_target_soc:
      name: Laaddoel
    discharge_target_soc:
      name: Ontlaaddoel
  sensor:
    battery_command:
      name: Batterijopdracht
      state:
        none: Geen
        starting: Start
        following: Wordt gevolgd
        limited: Begrensd
        not_following: Niet gevolgd
        undoing: Wordt teruggedraaid
        waiting: Wacht
      state_attributes:
        mode:
          name: Modus
          state:
            charge: Laden
            discharge: Ontladen
            hold: Vasthouden
            block_charging: Laden blokkeren
            idle: Rust
        power:
          name: Vermogen
        requested_power:
          name: Gevraagd vermogen
        capped:
          name: Afgetopt
        target_soc:
          name: Doelniveau
        until:
          name: Tot
        origin:
          name: Gegeven door
          state:
            action: Actie
            setpoint: Setpoint
            select: Batterijmodus
            plan: Laadplan
            optimizer: Optimalisatie
        request:
          name: Verzoek
        requests:
          name: Lopende verzoeken
        waiting_for:
          name: Wacht op
          state:
            link: Verbinding
            flash_budget: Flashbudget van morgen
            import_limit: Ruimte onder de afnamelimiet
            grid: Net
exceptions:
  no_hold:
    message: De {model} kan zijn batterij niet vasthouden, dus “Daarna vasthouden” (then_hold) is niet mogelijk.
  bad_request_name:
    message: De naam van het verzoek moet een tekst van hoogstens {maximum} tekens zijn.
  too_many_requests:
    message: Er kunnen hoogstens {maximum} verzoeken met een naam tegelijk lopen. Beëindig er een met “Normale werking hervatten”, of gebruik een naam opnieuw.
  export_over_limit:
    message: De omvormer leverde tijdens de opdracht meer terug dan zijn terugleverlimiet toestaat.
  no_battery:
    message: Deze {model} heeft geen batterij.
  no_battery_control:
    message: De batterij van deze {model} is niet via Modbus aan te sturen.
  mode_not_supported:
    message: De {model} ondersteunt de batterijmodus {mode} niet.
  no_setpoint:
    message: De {model} ondersteunt geen setpoint voor het batterijvermogen. Hij kiest het vermogen zelf.
  unconfirmed_control:
    message: Nog geen eigenaar heeft de batterijopdrachten van de {model} bevestigd. Wil je ze gebruiken, zet dan “Onbevestigde batterijsturing toestaan” (allow_unconfirmed_control) aan in de opties van de integratie.
  flash_budget_spent:
    message: Deze omvormer bewaart elke opdracht in flashgeheugen, en het budget van {budget} schrijfacties is voor vandaag op. De lopende opdracht is niet gewijzigd, en je kunt die nog wel beëindigen. Stuur minder setpoints.
  bad_duration:
    message: De duur moet een tijdsduur boven nul zijn, zoals 01:30:00, niet “{value}”.
  journal_not_saved:
    message: De batterijopdracht is niet verstuurd, omdat de gegevens om die terug te draaien niet konden worden opgeslagen. Controleer de vrije schijfruimte.
  not_undone_yet:
    message: De batterijopdracht kon nog niet worden teruggedraaid. Home Assistant blijft het proberen. {cause}
  taken_over:
    message: Iemand anders, zoals de cloud van de fabrikant of een energieleverancier, heeft deze batterijopdracht vervangen of de instellingen ervan gewijzigd. Die wijziging blijft staan.
  setpoints_paused:
    message: Door een setpoint ging de batterij de verkeerde kant op of veel te snel. Daarom worden setpoints {minutes} minuten geweigerd. Wil je het eerder opnieuw proberen, voer dan “Normale werking hervatten” uit.
  stopping:
    message: De integratie wordt gestopt, dus er start geen batterijopdracht.
  command_uses_schedule:
    message: De lopende batterijopdracht gebruikt de tijdblokken van de omvormer. Beëindig die opdracht eerst.
options:
  error:
    command_not_undone: Een batterijopdracht kon niet worden teruggedraaid, en zou met “Alleen lezen” blijven lopen. Herstel eerst de verbinding.
issues:
  command_not_undone:
    title: Een batterijopdracht op {name} kon niet worden teruggedraaid
    description: |-
      De opdracht is beëindigd, maar {name} volgt die misschien nog. De omvormer antwoordde niet, of nam de oude instellingen niet terug.

      Controleer zijn voeding en zijn verbinding, en of “Toegang” niet op “Alleen lezen” staat. Home Assistant blijft het proberen, ook na een herstart, en deze melding verdwijnt zodra het lukt. Kun je niet wachten, zet de batterijmodus dan terug op het display van de omvormer.

      Opgeslagen registers, met hun eerdere waarden: {registers}
  removed_with_command:
    title: "{name} is verwijderd terwijl er een batterijopdracht liep"
    description: |-
      De opdracht kon niet worden teruggedraaid voordat {name} werd verwijderd, dus de omvormer volgt die misschien nog.

      Zet de batterijmodus terug op het display van de omvormer, en negeer daarna deze melding. Geeft de omvormer een serienummer door, dan kun je hem ook opnieuw toevoegen. De opdracht wordt dan meteen teruggedraaid.

      Opgeslagen registers, met hun eerdere waarden: {registers}
  export_over_limit:
    title: "{name} leverde tijdens een batterijopdracht meer terug dan de limiet"
    description: |-
      Tijdens een batterijopdracht leverde {name} {export} W terug, terwijl de terugleverlimiet {limit} W is. Sommige firmware negeert de limiet tijdens een opdracht. Daarom is de opdracht beëindigd.

      Vraag je installateur om een firmware-update. Geef tot die tijd geen batterijopdrachten wanneer de zon meer kan leveren dan de limiet.
  excess_power:
    title: "{name} liet de batterij veel harder werken dan gevraagd"
    description: |-
      Aan {name} is {asked} W gevraagd, maar de batterij werkte op {measured} W. Sommige firmware negeert het vermogen van een opdracht. Wordt daardoor een afnamelimiet overschreden, dan wordt de opdracht beëindigd.

      Druk op “Zelftest” om te zien om welke opdrachten het gaat; de optimalisatie en plannen gebruiken die dan niet meer. Je kunt ook de stroomlimiet van de batterij in de omvormer verlagen, of je installateur om een firmware-update vragen.
  journal_damaged:
    title: "Het bestand met batterijopdrachten van {name} is beschadigd of weg"
    description: |-
      Home Assistant kon het bestand waarin staat wat een batterijopdracht wijzigt, niet helemaal lezen. Alle verzoeken zijn beëindigd, en wat leesbaar was, wordt teruggedraaid. Een beschadigd bestand blijft bewaard in de map .storage, met “damaged” of “corrupt” in de naam.

      {name} staat misschien nog op laden, ontladen of vasthouden. Controleer op het display de werkmodus, de tijdblokken, het laden uit het net en de limieten voor de laad- en ontlaadstroom. Ook de actie “Schema ophalen” toont de tijdblokken. Negeer daarna deze melding.
  memory_damaged:
    title: "De opgeslagen meetwaarden van {name} waren beschadigd"
    description: |-
      Een deel van het bestand met de tellers en de aangeleerde schalen van {name} was onleesbaar. De rest is geladen, en het bestand blijft bewaard in de map .storage, met “damaged” in de naam.

      In de omvormer is niets veranderd. Energietotalen die Home Assistant berekent, beginnen misschien weer bij nul, en het aantal schrijfacties naar het flashgeheugen kan vandaag te laag zijn. Vergelijk het energiedashboard met het display van de omvormer, en negeer daarna deze melding.
