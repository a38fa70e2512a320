# German, model-translated from strings/en/charge_plan.yaml.
services:
  charge_cheapest:
    name: In den günstigsten Stunden laden
    description: Bringt die Batterie bis zu einer Frist auf einen Ladezustand und lädt dafür aus dem Netz, wenn es am wenigsten kostet. Ersetzt jeden laufenden Ladeplan oder Batteriebefehl.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      target_soc:
        name: Zielladezustand
        description: Der Ladezustand, den die Batterie zum Ende der Frist haben soll.
      ready_by:
        name: Fertig bis
        description: Die Frist. Bei einer Uhrzeit gilt das nächste Mal, dass sie erreicht wird. In YAML ist auch ein Datum mit Uhrzeit möglich.
      price_entity:
        name: Preisentität
        description: Die Entität deiner Strompreis-Integration. Gib entweder diese oder eine Preisliste an.
      prices:
        name: Preisliste
        description: Einträge mit Beginn (start), Ende (end) und Preis pro kWh (price). Gib entweder diese oder eine Preisentität an.
      power:
        name: Leistung
        description: Ohne Angabe gilt der Wert der Entität „Ladeleistung“. Wählt der Wechselrichter die Leistung selbst, ist dies nur die erste Schätzung.
      max_price:
        name: Höchstpreis
        description: Kein Zeitfenster über diesem Preis wird genutzt, auch wenn das Ziel dann verfehlt wird. Pro kWh, in der Haupteinheit der Währung und nicht in Cent.
      hold:
        name: Zwischen den Zeitfenstern halten
        description: Verhindert, dass die Batterie das Haus versorgt, es sei denn, diese Energie lässt sich vor Ende der Frist günstiger nachkaufen.
      preview:
        name: Vorschau
        description: Gibt den Ladeplan zurück und ändert nichts.
entity:
  calendar:
    charge_plan:
      name: Ladeplan
  sensor:
    next_charge_start:
      name: Nächster Ladebeginn
      state_attributes:
        target_soc:
          name: Zielladezustand
        ready_by:
          name: Fertig bis
        slots:
          name: Zeitfenster
        energy_kwh:
          name: Zu kaufende Energie
        cost:
          name: Kosten
        reaches_target:
          name: Erreicht das Ziel
        prices_complete:
          name: Preise reichen bis zur Frist
exceptions:
  capacity_unknown:
    message: Der {model} meldet die Kapazität seiner Batterie nicht. Trage in den Optionen der Integration die „Batteriekapazität“ (battery_capacity) ein.
  soc_unknown:
    message: Der Ladezustand der Batterie ist unbekannt, daher lässt sich kein Ladeplan erstellen.
  bad_ready_by:
    message: Der Wert von ready_by muss eine Uhrzeit wie "07:00" in Anführungszeichen oder ein Datum mit Uhrzeit wie "2027-01-13 07:00" sein, nicht „{value}“.
  ready_by_passed:
    message: Der Wert von ready_by muss in der Zukunft liegen, und {value} ist vorbei.
  ready_by_too_far:
    message: Der Wert von ready_by muss innerhalb von {days} Tagen liegen, und {value} ist später.
  one_price_source:
    message: Gib entweder price_entity oder prices an.
  price_entity_missing:
    message: Die Preisentität „{source}“ existiert nicht oder ist nicht verfügbar.
  no_prices_found:
    message: "{source} hat keine Preisliste. Die Attribute sind: {found}. Wähle einen Sensor von Nord Pool oder Tibber oder eine Entität mit einem dieser Attribute: {expected}."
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
  price_unit_unknown:
    message: Die Einheit von „{key}“ in {source} lässt sich nicht aus der Maßeinheit „{unit}“ ableiten. Erwartet wird eine Währung oder deren Cent pro kWh oder MWh, etwa EUR/kWh, ct/kWh oder EUR/MWh.
  price_action_failed:
    message: "Die Aktion {action} hat keine Preise geliefert: {cause}"
  price_place_unknown:
    message: "Es ist unklar, welche Preise zu {source} gehören. Die Antwort enthält: {found}. Wähle den Preissensor deines Gebiets oder Zuhauses."
  plan_wrong_way:
    message: Die Batterie hat auf den Befehl in die falsche Richtung reagiert.
  plan_command_lost:
    message: Der Wechselrichter nimmt den Befehl nicht mehr an.
issues:
  charge_plan_given_up:
    title: Der Ladeplan von {name} wurde abgebrochen
    description: |-
      {name} ließ sich nicht zum Laden bringen, folgt daher dem eigenen Programm und verfehlt möglicherweise das Ziel.

      {cause}

      Probiere die Aktion „Laden erzwingen“ aus und beobachte die Batterie. Diese Meldung verschwindet, wenn du einen neuen Ladeplan startest.
