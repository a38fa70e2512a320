# German, model-translated from strings/en/options.yaml.
options:
  step:
    init:
      title: Was möchtest du einstellen?
      menu_options:
        prices: Preise
        optimizer: Was der Optimierer darf
        battery: Batterie
        house: Bezugsgrenze und Auto
        access: Was Home Assistant ändern darf
        readings: Einen Messwert korrigieren
        connection: Verbindung
    prices:
      title: Preise
      description: Der Optimierer muss nur wissen, was du zahlst. Bis du das einstellst, nutzt er die Preise des Energie-Dashboards.
      menu_options:
        import_prices: Was du für Strom zahlst
        export_prices: Was du für die Einspeisung bekommst
        import_fee_tariff: Netzentgelt nach Uhrzeit
        peak: Leistungstarif
      menu_option_descriptions:
        import_prices: Beginne hier.
        export_prices: Lass es aus, wenn die Einspeisung nicht vergütet wird.
        import_fee_tariff: Nur wenn ein solches Entgelt zu deinem Preis hinzukommt.
        peak: Nur wenn deine Rechnung einen Preis für die höchste Leistung des Monats enthält.
    import_prices:
      title: Was zahlst du für Strom?
      description: &replaces Eine neue Auswahl ersetzt die bisherige.
      menu_options:
        import_price: &fixed Ein fester Preis
        import_tariff: &by_time Preise nach Uhrzeit
        import_price_entity: &from_entity Preise aus einer Entität
      menu_option_descriptions:
        import_price: &fixed_help Zu jeder Zeit derselbe.
        import_tariff: Etwa Nachtstrom oder Hoch- und Niedertarif.
        import_price_entity: &from_entity_help Wechselnde Preise aus einer Integration wie Nord Pool, Tibber oder Octopus.
    export_prices:
      title: Was bekommst du für die Einspeisung?
      description: *replaces
      menu_options:
        export_price: *fixed
        export_tariff: *by_time
        export_price_entity: *from_entity
      menu_option_descriptions:
        export_price: *fixed_help
        export_tariff: Etwa eine höhere Vergütung am Abend.
        export_price_entity: *from_entity_help
    import_price:
      title: Was du für Strom zahlst
      data: &import_fields
        import_price: Bezugspreis
        import_tariff: Bezugstarif
        import_price_entity: Entität für den Bezugspreis
        import_tax_factor: Steuerfaktor
        import_fee: Aufschlag
        holiday_calendar: &holiday_calendar Feiertagskalender
      data_description: &import_help
        import_price: Mit Steuern und nicht in Cent. Schreibe 0,32 für 32 Cent.
        import_tariff: Ein Preis pro kWh je Zeile, etwa „23:30-05:30 0.09“ oder „Mo-Fr 16:00-19:00 0.45“. Eine Zeile nur mit einem Preis, etwa „0.32“, gilt für alle übrigen Zeiten.
        import_price_entity: &entity_help Der Sensor deiner Strompreis-Integration, der den aktuellen Preis zeigt.
        import_tax_factor: &tax_help Wenn die Preise keine Steuer enthalten. Gib für 19 % Steuer 1,19 ein.
        import_fee: &fee_help Wird nach der Steuer zu jeder kWh addiert. Schreibe einen Abzug mit Minuszeichen.
        holiday_calendar: &holiday_help Optional. Ein Tag mit einem Termin zählt als Sonntag, sofern keine Zeile „Feiertag“ nennt.
    import_tariff:
      title: Was du für Strom zahlst
      data: *import_fields
      data_description: *import_help
    import_price_entity:
      title: Was du für Strom zahlst
      data: *import_fields
      data_description: *import_help
      sections:
        advanced:
          name: &format Wie die Entität zu lesen ist
          description: &format_help Nur wenn ein Fehler danach fragt.
          data:
            import_price_attribute: &attribute Preisattribut
            import_price_key: &key Preisschlüssel
            import_price_unit: &unit Preiseinheit
          data_description:
            import_price_attribute: &attribute_help Das Attribut mit den Preisen oder mehrere, durch Kommas getrennt.
            import_price_key: &key_help Der Schlüssel, der in jedem Eintrag den Preis enthält.
            import_price_unit: &unit_help Die Einheit der aufgelisteten Preise, etwa ct/kWh oder EUR/MWh.
    import_fee_tariff:
      title: Netzentgelt nach Uhrzeit
      data:
        import_fee_tariff: Netzentgelt
        holiday_calendar: *holiday_calendar
      data_description:
        import_fee_tariff: Wird nach der Steuer zu deinem Preis addiert. Ein Entgelt pro kWh je Zeile, etwa „17:00-21:00 0.12“. Für Zeiten ohne Zeile fällt kein Entgelt an.
        holiday_calendar: *holiday_help
    export_price:
      title: Was du für die Einspeisung bekommst
      data: &export_fields
        export_price: Einspeisepreis
        export_tariff: Einspeisetarif
        export_price_entity: Entität für den Einspeisepreis
        export_tax_factor: Steuerfaktor
        export_fee: Aufschlag
        export_spot_entity: Keine Vergütung, solange dieser Preis negativ ist
        holiday_calendar: *holiday_calendar
      data_description: &export_help
        export_price: Nicht in Cent. Schreibe 0,08 für 8 Cent.
        export_tariff: Ein Preis pro kWh je Zeile, etwa „16:00-19:00 0.25“. Eine Zeile nur mit einem Preis, etwa „0.08“, gilt für alle übrigen Zeiten.
        export_price_entity: *entity_help
        export_tax_factor: *tax_help
        export_fee: *fee_help
        export_spot_entity: Optional. Wenn du bei negativen Börsenpreisen keine Vergütung bekommst, wie bei neueren Anlagen in Deutschland, wähle den Sensor des Börsenpreises.
        holiday_calendar: *holiday_help
    export_tariff:
      title: Was du für die Einspeisung bekommst
      data: *export_fields
      data_description: *export_help
    export_price_entity:
      title: Was du für die Einspeisung bekommst
      data: *export_fields
      data_description: *export_help
      sections:
        advanced:
          name: *format
          description: *format_help
          data:
            export_price_attribute: *attribute
            export_price_key: *key
            export_price_unit: *unit
          data_description:
            export_price_attribute: *attribute_help
            export_price_key: *key_help
            export_price_unit: *unit_help
    preview:
      title: &preview_title Stimmt das?
      description: |-
        Mit Steuern und Aufschlägen liegt eine kWh jetzt bei **{now} {currency}**.

        In den nächsten 24 Stunden ist der niedrigste Preis **{lowest}** und der höchste **{highest}**. Diese Preise sind für alle kommenden Tage bekannt.
      data: &confirm
        prices_are_right: Ja, speichern
      data_description: &confirm_help
        prices_are_right: Um zurückzugehen, schalte dies aus und sende das Formular ab.
    preview_entity:
      title: *preview_title
      description: |-
        Mit Steuern und Aufschlägen liegt eine kWh jetzt bei **{now} {currency}**.

        In den nächsten 24 Stunden ist der niedrigste bekannte Preis **{lowest}** und der höchste **{highest}**. Die Preise sind bis **{until}** bekannt.
      data: *confirm
      data_description: *confirm_help
    preview_unknown:
      title: Die Preise lassen sich gerade nicht prüfen
      description: |-
        {cause}

        Du kannst trotzdem speichern. Die Preise werden verwendet, sobald sie lesbar sind.
      data: *confirm
      data_description: *confirm_help
    preview_none:
      title: Ohne Preis speichern?
      description: Ohne Bezugspreis kann der Optimierer nicht planen. Ohne Einspeisepreis gilt die Einspeisung als unvergütet.
      data: *confirm
      data_description: *confirm_help
    peak:
      title: Leistungstarif
      description: Der Optimierer verursacht dann nur eine neue Monatsspitze, wenn sich das lohnt.
      data:
        peak_price: Leistungspreis
        peak_floor: Niedrigste abgerechnete Spitze
        peak_minutes: Messintervall der Spitze
      data_description:
        peak_price: Für jedes kW des höchsten Bezugs im Monat, pro Monat. Leer lassen, wenn du keinen Leistungstarif hast.
        peak_floor: Eine Spitze, die du ohnehin bezahlst, etwa 2,5 kW in Flandern.
        peak_minutes: Dein Zähler mittelt die Leistung über diese Zeit.
    optimizer:
      title: Was der Optimierer darf
      data:
        allow_battery_export: Einspeisung aus der Batterie erlauben
        allow_buying_to_sell: Kaufen zum Verkaufen erlauben
        stop_export_at_negative_prices: Einspeisung bei negativen Preisen stoppen
        wear_cost: Verschleißkosten
      data_description:
        allow_battery_export: Er verkauft aus der Batterie, wenn sich das lohnt, bei Modellen, deren Befehle ablaufen. Prüfe, ob dein Vertrag es erlaubt.
        allow_buying_to_sell: Gilt nur mit Einspeisung aus der Batterie. Schalte es aus, damit Energie aus dem Netz dem Haus vorbehalten bleibt.
        stop_export_at_negative_prices: Solange dich die Einspeisung Geld kosten würde, bleibt übriger Solarstrom ungenutzt. Manche Modelle von Alpha-ESS schalten dafür ihre Solarmodule ab.
        wear_cost: Was jede kWh aus der Batterie an Verschleiß kostet, nicht in Cent. Höhere Kosten bedeuten weniger Zyklen.
    battery:
      title: Batterie
      data:
        battery_capacity: Batteriekapazität
        rated_power: &rated_power Nennleistung
        round_trip_efficiency: Speicherwirkungsgrad
        full_charge_days: Tage zwischen Vollladungen
      data_description:
        battery_capacity: Vom Typenschild oder aus der App der Batterie. Der Optimierer und Ladepläne brauchen sie.
        rated_power: Vom Typenschild des Wechselrichters. Batteriebefehle werden auf diese Leistung begrenzt.
        round_trip_efficiency: Der Anteil einer Ladung, den du zurückbekommst. Lässt du das Feld leer, wird er erlernt.
        full_charge_days: Optional. Der Optimierer lädt die Batterie mindestens so oft zur günstigsten Zeit voll, damit sich ihre Zellen angleichen.
    house:
      title: Bezugsgrenze und Auto
      data:
        max_import_power: Höchste Bezugsleistung
        limit_all_commands: Grenze auf jeden Befehl anwenden
        excluded_energy_entity: Vom Verbrauch auszunehmende Energie
      data_description:
        max_import_power: Optional. Das Laden wird gedrosselt oder beendet, damit die gemessene Netzleistung darunter bleibt. Die Grenze gilt nicht je Phase und ersetzt keine Sicherung.
        limit_all_commands: Auch auf deine eigenen Befehle, Automationen und Ladepläne. Sonst hält sich nur der Optimierer daran.
        excluded_energy_entity: Optional. Ein Energiesensor, etwa der einer Wallbox. Für das, was er zählt, wird die Batterie nicht eingeplant.
    access:
      title: Was Home Assistant ändern darf
      data:
        access: Zugriff
        allow_unconfirmed_control: Unbestätigte Batteriesteuerung erlauben
      data_description:
        access: Was Home Assistant im Wechselrichter ändern darf.
        allow_unconfirmed_control: Die Batteriebefehle dieses Modells folgen dem Dokument des Herstellers, und kein Besitzer hat sie bestätigt. Beobachte den Wechselrichter, wenn du zum ersten Mal einen ausprobierst.
    readings:
      title: Einen Messwert korrigieren
      description: Ändere dies nur, wenn ein Wert vom Display oder von der App des Wechselrichters abweicht.
      data:
        rated_power: *rated_power
        invert_grid_power: Netzleistung invertieren
        invert_battery_power: Batterieleistung invertieren
      data_description:
        rated_power: Vom Typenschild des Wechselrichters. Dieses Modell meldet sie nicht.
        invert_grid_power: Schalte dies ein, wenn die Netzleistung bei Netzbezug negativ ist.
        invert_battery_power: Schalte dies ein, wenn die Batterieleistung beim Laden positiv ist.
    connection:
      title: Verbindung
      description: Um die Adresse zu ändern, wähle im Menü des Eintrags „Neu konfigurieren“.
      data:
        scan_interval: Aktualisierungsintervall
        timeout: Zeitlimit für Antworten
        request_gap: Pause zwischen Anfragen
      data_description:
        scan_interval: Wie oft Leistungen und der Ladezustand gelesen werden. Andere Werte werden seltener gelesen.
        timeout: Wie lange auf eine Antwort gewartet wird. Erhöhe den Wert bei einem langsamen WLAN-Datenlogger.
        request_gap: Der Wert des Herstellers ist vorausgefüllt. Erhöhe ihn, wenn die Verbindung unzuverlässig ist.
  error:
    bad_prices: Die Preise lassen sich nicht verwenden. {cause}
    looks_like_cents: "{price} {currency} für eine kWh sieht nach einem Preis in Cent aus. Wenn ja, schreibe {meant}. Wenn es stimmt, sende das Formular erneut ab."
    entity_looks_like_cents: Diese Preise erreichen {price} {currency} für eine kWh, was nach Cent aussieht. Wenn ja, gib unten ct/kWh als „Preiseinheit“ ein. Wenn es stimmt, sende das Formular erneut ab.
    unusual_wear_cost: "{price} {currency} pro kWh liegt weit neben den Verschleißkosten einer Batterie, die etwa {usual} betragen. Korrigiere den Wert oder sende das Formular erneut ab, wenn er stimmt."
    number_range: Gib eine Zahl von {minimum} bis {maximum} ein.
    whole_number_range: Gib eine ganze Zahl von {minimum} bis {maximum} ein.
selector:
  peak_minutes:
    options:
      "15": 15 Minuten
      "30": 30 Minuten
      "60": 60 Minuten
