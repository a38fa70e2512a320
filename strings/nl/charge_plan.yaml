# Dutch, model-translated from strings/en/charge_plan.yaml.
services:
  charge_cheapest:
    name: Laden in de goedkoopste uren
    description: Brengt de batterij vóór een eindtijd op een niveau, en laadt uit het net wanneer dat het minst kost. Vervangt een lopend plan of een lopende batterijopdracht.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      target_soc:
        name: Doelniveau
        description: Het niveau dat de batterij op de eindtijd moet hebben.
      ready_by:
        name: Klaar om
        description: De eindtijd. Een tijdstip betekent de eerstvolgende keer dat het zo laat is. In YAML mag het ook een datum met tijd zijn.
      price_entity:
        name: Prijsentiteit
        description: De entiteit van je integratie voor stroomprijzen. Geef je deze niet op en ook geen prijslijst, dan geldt de afnameprijs uit de opties van de integratie, met belasting en toeslagen.
      prices:
        name: Prijslijst
        description: Items met een begin, een einde en een prijs per kWh. Tijdstippen zonder datum vormen een dagelijks tarief, waarvan de items ook weekdagen en maanden mogen hebben. Laat dit weg als je een prijsentiteit opgeeft.
      power:
        name: Vermogen
        description: Laat je dit weg, dan geldt de waarde van de entiteit “Standaard laden”. Kiest de omvormer het vermogen zelf, dan is dit alleen de eerste schatting.
      max_price:
        name: Hoogste prijs
        description: Tijdblokken boven deze prijs worden niet gebruikt, ook als het doel dan niet wordt gehaald. Per kWh, in de hoofdeenheid van je valuta en niet in centen.
      hold:
        name: Tussendoor vasthouden
        description: Voorkomt dat de batterij aan het huis levert, tenzij het goedkoper is om die energie vóór de eindtijd terug te kopen.
      preview:
        name: Voorbeeld
        description: Geeft het plan terug en wijzigt niets.
      price_attribute:
        name: Prijsattribuut
        description: Alleen als een foutmelding erom vraagt. Het attribuut met de prijzen, of meerdere met komma’s ertussen.
      price_key:
        name: Prijssleutel
        description: Alleen als een foutmelding erom vraagt. De sleutel die in elk item de prijs bevat.
      price_unit:
        name: Prijseenheid
        description: Alleen als een foutmelding erom vraagt. De eenheid van de prijzen in de lijst, zoals ct/kWh of EUR/MWh.
    sections:
      price_format:
        name: Hoe de prijzen worden gelezen
entity:
  button:
    cancel_charge_plan:
      name: Laadplan annuleren
  calendar:
    charge_plan:
      name: Laadplan
  sensor:
    next_charge_start:
      name: Volgende laadstart
      state_attributes:
        target_soc:
          name: Doelniveau
        ready_by:
          name: Klaar om
        slots:
          name: Tijdblokken
        energy_kwh:
          name: Te kopen energie
        cost:
          name: Kosten
        reaches_target:
          name: Haalt het doel
        prices_complete:
          name: Prijzen bekend tot de eindtijd
        price_source:
          name: Bron van de prijzen
          state:
            own: Het plan zelf
            site: Je afnameprijs
            none: Geen prijs
        expected_energy_kwh:
          name: Verwachte energie
        expected_cost:
          name: Verwachte kosten
        last_planned:
          name: Laatst gepland
exceptions:
  capacity_unknown:
    message: De {model} geeft de capaciteit van zijn batterij niet door. Stel “Batterijcapaciteit” (battery_capacity) in bij de opties van de integratie.
  soc_unknown:
    message: Het batterijniveau is onbekend, dus er kan geen plan worden gemaakt.
  bad_ready_by:
    message: “Klaar om” (ready_by) moet een tijd zijn zoals "07:00", tussen aanhalingstekens, of een datum met tijd zoals "2027-01-13 07:00", niet “{value}”.
  ready_by_passed:
    message: “Klaar om” (ready_by) moet in de toekomst liggen, en {value} is al voorbij.
  ready_by_too_far:
    message: “Klaar om” (ready_by) moet binnen {days} dagen vallen, en {value} is later.
  one_price_source:
    message: Geef een prijsentiteit of een prijslijst op, maar niet allebei.
  plan_wrong_way:
    message: De batterij ging tijdens de opdracht de verkeerde kant op.
  plan_command_lost:
    message: De omvormer nam de opdracht niet meer aan.
  plan_missed_link:
    message: De omvormer antwoordde niet.
  plan_missed_flash_budget:
    message: De schrijfacties naar het flashgeheugen van de omvormer waren voor die dag op.
  plan_missed_import_limit:
    message: Het huis liet te weinig ruimte over onder de afnamelimiet.
  plan_missed_grid:
    message: De stroom was uitgevallen.
  plan_missed_soc_unknown:
    message: Het batterijniveau was onbekend.
  plan_missed_not_running:
    message: Home Assistant draaide niet.
  plan_missed_other_request:
    message: Een ander verzoek stuurde de batterij aan.
  plan_missed_not_following:
    message: De batterij volgde de opdracht om te laden niet.
  plan_missed_max_soc:
    message: De omvormer is zo ingesteld dat hij onder het doel stopt met laden.
  plan_missed_max_price:
    message: Te weinig prijzen lagen op of onder de hoogste prijs (max_price).
  plan_missed_no_prices:
    message: Er ontbraken prijzen voor de periode tot de eindtijd.
  plan_missed_too_slow:
    message: Bij dit vermogen was er te weinig tijd. Verhoog het vermogen, of plan eerder.
issues:
  charge_plan_given_up:
    title: Het laadplan van {name} is afgebroken
    description: |-
      Het lukte niet om {name} te laten laden. De omvormer volgt nu zijn eigen programma en haalt het doel misschien niet.

      {cause}

      Probeer de actie “Geforceerd laden” en kijk wat de batterij doet. Deze melding verdwijnt als je een nieuw plan start.
  charge_plan_missed:
    title: Het laadplan van {name} heeft het doel niet gehaald
    description: |-
      De batterij moest op {target_soc} % staan ({ready_by}), en stond op {soc} %.

      {cause}

      Deze melding verdwijnt als een volgend plan zijn doel haalt.
  charge_plan_damaged:
    title: Het laadplan van {name} is verloren gegaan
    description: |-
      Het opgeslagen laadplan was onleesbaar, dus er loopt geen plan. Het beschadigde bestand blijft bewaard in de map .storage.

      Deze melding verdwijnt als je een nieuw plan start.
