# Dutch, model-translated from strings/en/prices.yaml.
services:
  set_price:
    name: Eenmalige prijs instellen
    description: Vervangt je gewone prijs een tijdlang, zoals bij een gratis uur of een bespaaractie, zodat het plan zich erop voorbereidt. Zonder prijzen wordt die periode gewist. Er kunnen hoogstens 100 afnameprijzen en 100 terugleverprijzen zijn.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      start:
        name: Begin
        description: Laat je dit weg, dan is het nu. In YAML mag het ook een tijdstip zijn.
      end:
        name: Einde
        description: Wanneer je gewone prijs weer geldt.
      import_price:
        name: Afnameprijs
        description: Wat een kWh uit het net uiteindelijk kost, met belasting en toeslagen. In de hoofdeenheid van je valuta en niet in centen.
      export_price:
        name: Terugleverprijs
        description: Wat een kWh naar het net uiteindelijk opbrengt. In de hoofdeenheid van je valuta en niet in centen.
exceptions:
  bad_date_or_time:
    message: De waarde van {field} moet een datum met tijd zijn zoals "2027-01-13 14:00", of een tijd zoals "14:00" tussen aanhalingstekens, niet “{value}”.
  bad_price_period:
    message: Het einde moet na het begin en in de toekomst liggen, en “{end}” doet dat niet.
  price_period_too_far:
    message: Een eenmalige prijs moet binnen {days} dagen eindigen.
  too_many_one_off_prices:
    message: Er kunnen hoogstens {maximum} eenmalige prijzen zijn voor afname, en evenveel voor teruglevering. Wis er een paar door deze actie zonder prijs uit te voeren.
  price_not_believed:
    message: "{source} geeft “{value}” aan. Dat ligt te ver van de gewone prijzen om geloofwaardig te zijn."
  price_problem_unavailable:
    message: '{source} is niet beschikbaar of niet te lezen.'
  price_problem_no_future_prices:
    message: '{source} heeft geen toekomstige prijzen, dus die worden geschat uit de afgelopen dagen.'
  price_problem_several_grid_prices:
    message: Het energiedashboard heeft meerdere stroomprijzen, en zegt niet wanneer welke geldt. Vul je tarief in met de bijbehorende tijden.
  prices_known_until:
    message: De prijzen zijn bekend tot {time}.
  holiday_calendar_missing:
    message: De feestdagenagenda “{source}” bestaat niet of is niet beschikbaar.
  tariff_needs_holidays:
    message: '{source} heeft een prijs voor feestdagen. Kies bij de prijsopties een feestdagenagenda, zodat die dagen bekend zijn.'
  tariff_name_unclear:
    message: 'In item {number} van {source} heeft “{found}” meer dan één betekenis: {meanings}. Schrijf voluit wat je bedoelt.'
  price_entity_missing:
    message: De prijsentiteit “{source}” bestaat niet of is niet beschikbaar.
  prices_empty:
    message: De prijslijst in {source} is leeg. Er zijn items nodig met een begin en een prijs.
  prices_not_a_list:
    message: De waarde van prices moet een lijst zijn van items met start, end en price, niet “{found}”.
  prices_out_of_period:
    message: De prijzen lopen van {first} tot {last}, en geen enkele valt tussen nu en {ready_by}.
  too_many_prices:
    message: Er zijn {count} prijzen, en er mogen er hoogstens {maximum} zijn.
  bad_price_item:
    message: "Item {number} van {source} is “{found}”. Het moet een van deze sleutels hebben: {keys}."
  bad_price_time:
    message: In item {number} van {source} is {key} “{found}”. Dat moet een datum met tijd zijn, zoals 2027-01-13T02:00:00+01:00.
  bad_price_number:
    message: In item {number} van {source} is {key} “{found}”. Dat moet een getal zijn, zoals 0.25.
  price_ends_early:
    message: Item {number} van {source} is “{found}”. Het einde moet na het begin liggen.
  price_end_unknown:
    message: De prijs van {time} in {source} heeft geen einde, en uit de andere items blijkt niet hoe lang die geldt. Geef elk item een einde (end).
  prices_disagree:
    message: "{source} heeft twee prijzen voor {time}: {first} en {second} per kWh. Elk moment kan maar één prijs hebben."
  price_action_failed:
    message: "De actie {action} gaf geen prijzen: {cause}"
  price_place_unknown:
    message: "Het is niet duidelijk welke prijzen bij {source} horen. Het antwoord bevat: {found}. Kies de prijssensor van je regio of je woning."
  no_prices_found:
    message: '{source} heeft geen prijslijst. De attributen zijn: {found}. Kies de prijssensor van de integratie van je tarief, of een entiteit met een lijst van items die elk een begin en een prijs hebben.'
  no_present_price:
    message: '{source} heeft geen prijslijst, en de status is geen getal.'
  number_unclear:
    message: De waarde van {field} is “{value}”, en dat is op twee manieren te lezen. Schrijf {whole} of {decimal}.
  price_attribute_unclear:
    message: De attributen “{first}” en “{second}” van {source} hebben verschillende prijzen voor {time}. Geef het juiste op als prijsattribuut (price_attribute).
  price_attribute_missing:
    message: '{source} heeft geen lijst in “{attribute}”. De attributen zijn: {found}.'
  price_key_unclear:
    message: 'De items van {source} bevatten meerdere getallen: {keys}. Geef als prijssleutel (price_key) op welk daarvan de prijs is.'
  price_unit_unknown:
    message: De eenheid van “{key}” in {source} is niet af te leiden uit de meeteenheid, “{unit}”. Geef de prijseenheid (price_unit) op, zoals EUR/kWh, ct/kWh of EUR/MWh.
  price_unit_unclear:
    message: Volgens de status van {source} is de huidige prijs {state} per kWh, maar volgens de lijst {listed}. Geef de eenheid van de lijst op als prijseenheid (price_unit), zoals EUR/kWh, ct/kWh of EUR/MWh.
  bad_price_unit:
    message: “{unit}” is geen prijseenheid. Het moet een valuta zijn of de centen daarvan, per kWh of MWh, zoals EUR/kWh, ct/kWh of EUR/MWh.
  price_comma_unquoted:
    message: Item {number} van {source} is “{found}”. Een decimale komma heeft de prijs in tweeën gesplitst. Schrijf 0.25, of "0,25" tussen aanhalingstekens.
  bad_tariff_item:
    message: 'Item {number} van {source} is “{found}”. Het moet een prijs hebben, en mag een begin, een einde en weekdagen hebben (price, start, end, weekdays). Als tekstregel: ma-vr 00:30-05:30 0,09'
  bad_tariff_time:
    message: In item {number} van {source} is {key} “{found}”. In een dagelijks tarief moet dat een tijdstip zijn, zoals "05:30" of "19:00". Zet het in YAML tussen aanhalingstekens.
  bad_tariff_weekdays:
    message: In item {number} van {source} is “{found}” geen dag of maand. Gebruik namen zoals maandag, za of feestdag, of een reeks zoals ma-vr of nov-mrt.
  tariff_has_gap:
    message: '{source} heeft geen prijs voor {time}. Voeg die tijd toe, of voeg een prijs zonder tijden toe. Die geldt wanneer geen andere prijs geldt.'
  tariff_out_of_period:
    message: Het tarief heeft geen prijs tussen nu en {ready_by}.
  two_price_sources:
    message: 'Geef maar één van deze op: {fields}.'
