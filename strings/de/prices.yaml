# German, model-translated from strings/en/prices.yaml.
exceptions:
  price_entity_missing:
    message: Die Preisentität „{source}“ existiert nicht oder ist nicht verfügbar.
  prices_empty:
    message: Die Preisliste in {source} ist leer. Sie braucht Einträge mit Beginn und Preis.
  prices_not_a_list:
    message: Der Wert von prices muss eine Liste von Einträgen mit start, end und price sein, nicht „{found}“.
  prices_out_of_period:
    message: Die Preise reichen von {first} bis {last}, und keiner liegt zwischen jetzt und {ready_by}.
  too_many_prices:
    message: Es sind {count} Preise, aber höchstens {maximum} sind zulässig.
  bad_price_item:
    message: "Eintrag {number} von {source} ist „{found}“. Er muss einen dieser Schlüssel haben: {keys}."
  bad_price_time:
    message: In Eintrag {number} von {source} hat {key} den Wert „{found}“. Erwartet wird ein Datum mit Uhrzeit wie 2027-01-13T02:00:00+01:00.
  bad_price_number:
    message: In Eintrag {number} von {source} hat {key} den Wert „{found}“. Erwartet wird eine Zahl wie 0.25.
  price_ends_early:
    message: Eintrag {number} von {source} ist „{found}“. Sein Ende muss nach seinem Beginn liegen.
  price_end_unknown:
    message: Der Preis für {time} in {source} hat kein Ende, und aus den anderen Einträgen geht nicht hervor, wie lange er gilt. Gib bei jedem Eintrag ein Ende an.
  prices_disagree:
    message: "{source} hat zwei Preise für {time}: {first} und {second} pro kWh. Für jeden Zeitpunkt darf es nur einen Preis geben."
  price_action_failed:
    message: "Die Aktion {action} hat keine Preise geliefert: {cause}"
  price_place_unknown:
    message: "Es ist unklar, welche Preise zu {source} gehören. Die Antwort enthält: {found}. Wähle den Preissensor deines Gebiets oder Zuhauses."
  no_prices_found:
    message: '{source} hat keine Preisliste. Die Attribute sind: {found}. Wähle einen Sensor von Nord Pool oder Tibber oder eine Entität mit einer Liste, deren Einträge Beginn und Preis haben.'
  no_present_price:
    message: '{source} hat keine Preisliste, und der Zustand ist keine Zahl.'
  number_unclear:
    message: Der Wert von {field} ist „{value}“ und lässt sich auf zwei Arten lesen. Schreibe {whole} oder {decimal}.
  price_attribute_unclear:
    message: Die Attribute „{first}“ und „{second}“ von {source} haben verschiedene Preise für {time}. Gib das richtige als Preisattribut (price_attribute) an.
  price_attribute_missing:
    message: '{source} hat keine Liste in „{attribute}“. Die Attribute sind: {found}.'
  price_key_unclear:
    message: 'Die Einträge von {source} haben mehrere Zahlen: {keys}. Gib die, die der Preis ist, als Preisschlüssel (price_key) an.'
  price_unit_unknown:
    message: Die Einheit von „{key}“ in {source} lässt sich nicht aus der Maßeinheit „{unit}“ ableiten. Gib die Preiseinheit (price_unit) an, etwa EUR/kWh, ct/kWh oder EUR/MWh.
  price_unit_unclear:
    message: Der Zustand von {source} ergibt einen aktuellen Preis von {state} pro kWh, die Liste aber {listed}. Gib die Einheit der Liste als Preiseinheit (price_unit) an, etwa EUR/kWh, ct/kWh oder EUR/MWh.
  bad_price_unit:
    message: „{unit}“ ist keine Preiseinheit. Erwartet wird eine Währung oder deren Cent pro kWh oder MWh, etwa EUR/kWh, ct/kWh oder EUR/MWh.
  price_comma_unquoted:
    message: Eintrag {number} von {source} ist „{found}“. Ein Dezimalkomma hat den Preis geteilt. Schreibe 0.25 oder "0,25" in Anführungszeichen.
  bad_tariff_item:
    message: 'Eintrag {number} von {source} ist „{found}“. Er braucht einen Preis und darf Beginn, Ende und Wochentage haben (price, start, end, weekdays). Als Textzeile: mon-fri 00:30-05:30 0.09'
  bad_tariff_time:
    message: In Eintrag {number} von {source} hat {key} den Wert „{found}“. In einem Tagestarif wird eine Uhrzeit wie "05:30" erwartet. Setze sie in YAML in Anführungszeichen.
  bad_tariff_weekdays:
    message: In Eintrag {number} von {source} sind die Wochentage „{found}“. Verwende mon, tue, wed, thu, fri, sat und sun oder einen Bereich wie mon-fri.
  tariff_has_gap:
    message: '{source} hat keinen Preis für {time}. Ergänze diese Zeit oder einen Preis ohne Zeiten, der immer gilt, wenn kein anderer gilt.'
  tariff_out_of_period:
    message: Der Tarif hat keinen Preis zwischen jetzt und {ready_by}.
  two_price_sources:
    message: 'Gib nur eines davon an: {fields}.'
