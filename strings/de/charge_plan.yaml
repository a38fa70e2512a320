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
        description: Die Entität deiner Strompreis-Integration. Ohne sie und ohne Preisliste gilt der Bezugspreis aus den Optionen der Integration, mit Steuern und Aufschlägen.
      prices:
        name: Preisliste
        description: Einträge mit Beginn (start), Ende (end) und Preis pro kWh (price). Uhrzeiten ohne Datum ergeben einen Tagestarif, dessen Einträge auch Wochentage (weekdays) und Monate (months) haben dürfen. Lass sie weg, wenn du eine Preisentität angibst.
      power:
        name: Leistung
        description: Ohne Angabe gilt der Wert der Entität „Vorgabe Laden“. Wählt der Wechselrichter die Leistung selbst, ist dies nur die erste Schätzung.
      max_price:
        name: Höchstpreis
        description: Kein Zeitfenster über diesem Preis wird genutzt, auch wenn das Ziel dann verfehlt wird. Pro kWh, in der Haupteinheit der Währung und nicht in Cent.
      hold:
        name: Zwischen den Zeitfenstern halten
        description: Verhindert, dass die Batterie das Haus versorgt, es sei denn, diese Energie lässt sich vor Ende der Frist günstiger nachkaufen.
      preview:
        name: Vorschau
        description: Gibt den Ladeplan zurück und ändert nichts.
      price_attribute:
        name: Preisattribut
        description: Nur wenn ein Fehler danach fragt. Das Attribut mit den Preisen oder mehrere, durch Kommas getrennt.
      price_key:
        name: Preisschlüssel
        description: Nur wenn ein Fehler danach fragt. Der Schlüssel, der in jedem Eintrag den Preis enthält.
      price_unit:
        name: Preiseinheit
        description: Nur wenn ein Fehler danach fragt. Die Einheit der aufgelisteten Preise, etwa ct/kWh oder EUR/MWh.
    sections:
      price_format:
        name: Wie die Preise zu lesen sind
entity:
  button:
    cancel_charge_plan:
      name: Ladeplan abbrechen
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
        price_source:
          name: Quelle der Preise
          state:
            own: Eigene Preise des Plans
            site: Dein Bezugspreis
            none: Kein Preis
        expected_energy_kwh:
          name: Erwartete Energie
        expected_cost:
          name: Erwartete Kosten
        last_planned:
          name: Zuletzt geplant
exceptions:
  capacity_unknown:
    message: Der {model} meldet die Kapazität seiner Batterie nicht. Trage in den Optionen der Integration die „Batteriekapazität“ (battery_capacity) ein.
  soc_unknown:
    message: Der Ladezustand der Batterie ist unbekannt, daher lässt sich kein Ladeplan erstellen.
  bad_ready_by:
    message: „Fertig bis“ (ready_by) muss eine Uhrzeit wie "07:00" in Anführungszeichen oder ein Datum mit Uhrzeit wie "2027-01-13 07:00" sein, nicht „{value}“.
  ready_by_passed:
    message: „Fertig bis“ (ready_by) muss in der Zukunft liegen, und {value} ist vorbei.
  ready_by_too_far:
    message: „Fertig bis“ (ready_by) muss innerhalb von {days} Tagen liegen, und {value} ist später.
  one_price_source:
    message: Gib eine Preisentität oder eine Preisliste an, aber nicht beides.
  plan_wrong_way:
    message: Die Batterie hat auf den Befehl in die falsche Richtung reagiert.
  plan_command_lost:
    message: Der Wechselrichter nimmt den Befehl nicht mehr an.
  plan_missed_link:
    message: Der Wechselrichter hat nicht geantwortet.
  plan_missed_flash_budget:
    message: Die Schreibvorgänge des Tages in den Flash-Speicher des Wechselrichters waren aufgebraucht.
  plan_missed_import_limit:
    message: Das Haus ließ zu wenig Spielraum unter der Bezugsgrenze.
  plan_missed_grid:
    message: Es gab einen Stromausfall.
  plan_missed_soc_unknown:
    message: Der Ladestand der Batterie war unbekannt.
  plan_missed_not_running:
    message: Home Assistant lief nicht.
  plan_missed_other_request:
    message: Eine andere Anforderung hatte die Batterie.
  plan_missed_not_following:
    message: Die Batterie ist dem Ladebefehl nicht gefolgt.
  plan_missed_max_soc:
    message: Der Wechselrichter ist so eingestellt, dass er unterhalb des Ziels aufhört zu laden.
  plan_missed_max_price:
    message: Zu wenige Preise lagen beim Höchstpreis (max_price) oder darunter.
  plan_missed_no_prices:
    message: Für die Zeit vor der Frist fehlten Preise.
  plan_missed_too_slow:
    message: Bei dieser Leistung war die Zeit zu knapp. Erhöhe die Leistung oder plane früher.
issues:
  charge_plan_given_up:
    title: Der Ladeplan von {name} wurde abgebrochen
    description: |-
      {name} ließ sich nicht zum Laden bringen, folgt daher dem eigenen Programm und verfehlt möglicherweise das Ziel.

      {cause}

      Probiere die Aktion „Laden erzwingen“ aus und beobachte die Batterie. Diese Meldung verschwindet, wenn du einen neuen Ladeplan startest.
  charge_plan_missed:
    title: Der Ladeplan von {name} hat sein Ziel verfehlt
    description: |-
      Die Batterie sollte am {ready_by} {target_soc} % haben und hatte {soc} %.

      {cause}

      Diese Meldung verschwindet, wenn ein späterer Plan sein Ziel erreicht.
  charge_plan_damaged:
    title: Der Ladeplan von {name} ging verloren
    description: |-
      Der gespeicherte Ladeplan war nicht lesbar, daher läuft kein Plan. Die beschädigte Datei bleibt im Ordner .storage erhalten.

      Diese Meldung verschwindet, wenn du einen neuen Plan startest.
