# German, model-translated from strings/en/prices.yaml.
services:
  set_price:
    name: Einmaligen Preis festlegen
    description: Ersetzt deinen üblichen Preis für eine Zeit, etwa eine Gratisstunde oder eine Sparaktion, damit sich der Plan darauf einstellt. Ohne beide Preise werden die einmaligen Preise dieser Zeit gelöscht. Bis zu 100 Bezugspreise und 100 Einspeisepreise können bestehen.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      start:
        name: Beginn
        description: Ohne Angabe ab jetzt. In YAML ist auch eine Uhrzeit möglich.
      end:
        name: Ende
        description: Ab wann wieder dein üblicher Preis gilt.
      import_price:
        name: Bezugspreis
        description: Was eine kWh aus dem Netz am Ende kostet, mit Steuern und Aufschlägen. In der Haupteinheit der Währung und nicht in Cent.
      export_price:
        name: Einspeisepreis
        description: Was eine eingespeiste kWh am Ende einbringt. In der Haupteinheit der Währung und nicht in Cent.
exceptions:
  bad_date_or_time:
    message: Der Wert von {field} muss ein Datum mit Uhrzeit wie "2027-01-13 14:00" oder eine Uhrzeit wie "14:00" in Anführungszeichen sein, nicht „{value}“.
  bad_price_period:
    message: Das Ende muss nach dem Beginn und in der Zukunft liegen. Auf „{end}“ trifft das nicht zu.
  price_period_too_far:
    message: Ein einmaliger Preis muss innerhalb von {days} Tagen enden.
  too_many_one_off_prices:
    message: Höchstens {maximum} einmalige Preise können für den Bezug bestehen, und ebenso viele für die Einspeisung. Lösche einige, indem du diese Aktion ohne Preis ausführst.
  price_not_believed:
    message: "{source} zeigt „{value}“. Das liegt zu weit von den üblichen Preisen entfernt, um glaubhaft zu sein."
  price_problem_unavailable:
    message: "{source} ist nicht verfügbar oder nicht lesbar."
  price_problem_no_future_prices:
    message: "{source} hat keine künftigen Preise, daher werden sie aus den letzten Tagen geschätzt."
  price_problem_several_grid_prices:
    message: Das Energie-Dashboard hat mehrere Netzpreise und gibt nicht an, wann welcher gilt. Gib deinen Tarif mit seinen Uhrzeiten ein.
  prices_known_until:
    message: Die Preise sind bis {time} bekannt.
  holiday_calendar_missing:
    message: Der Feiertagskalender „{source}“ existiert nicht oder ist nicht verfügbar.
  tariff_needs_holidays:
    message: "{source} hat einen Preis für Feiertage. Wähle in den Preisoptionen einen Feiertagskalender, damit sie bekannt sind."
  tariff_name_unclear:
    message: "In Eintrag {number} von {source} hat „{found}“ mehr als eine Bedeutung: {meanings}. Schreibe aus, was du meinst."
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
    message: "{source} hat keine Preisliste. Die Attribute sind: {found}. Wähle den Preissensor der Integration deines Tarifs oder eine Entität mit einer Liste, deren Einträge Beginn und Preis haben."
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
    message: "Eintrag {number} von {source} ist „{found}“. Er braucht einen Preis und darf Beginn, Ende und Wochentage haben (price, start, end, weekdays). Als Textzeile: Mo-Fr 00:30-05:30 0.09"
  bad_tariff_time:
    message: In Eintrag {number} von {source} hat {key} den Wert „{found}“. In einem Tagestarif wird eine Uhrzeit wie "05:30" erwartet. Setze sie in YAML in Anführungszeichen.
  bad_tariff_weekdays:
    message: In Eintrag {number} von {source} ist „{found}“ weder ein Tag noch ein Monat. Verwende Namen wie Mo, Sa oder Feiertag oder einen Bereich wie Mo-Fr oder Nov-Mär.
  tariff_has_gap:
    message: '{source} hat keinen Preis für {time}. Ergänze diese Zeit oder einen Preis ohne Zeiten, der immer gilt, wenn kein anderer gilt.'
  tariff_out_of_period:
    message: Der Tarif hat keinen Preis zwischen jetzt und {ready_by}.
  two_price_sources:
    message: 'Gib nur eines davon an: {fields}.'
