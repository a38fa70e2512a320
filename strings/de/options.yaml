# German, model-translated from strings/en/setup.yaml.
options:
  step:
    import_price:
      data:
        import_tax_factor: Steuerfaktor
        import_fee: Aufschlag
    import_tariff:
      data:
        import_tax_factor: Steuerfaktor
        import_fee: Aufschlag
    import_price_entity:
      data:
        import_tax_factor: Steuerfaktor
        import_fee: Aufschlag
    export_price:
      data:
        export_tax_factor: Steuerfaktor
        export_fee: Aufschlag
    export_tariff:
      data:
        export_tax_factor: Steuerfaktor
        export_fee: Aufschlag
    export_price_entity:
      data:
        export_tax_factor: Steuerfaktor
        export_fee: Aufschlag
    optimizer:
      data:
        allow_battery_export: Einspeisung aus der Batterie erlauben
        allow_buying_to_sell: Kaufen zum Verkaufen erlauben
        wear_cost: Verschleißkosten
      data_description:
        allow_buying_to_sell: Gilt nur mit Einspeisung aus der Batterie. Schalte es aus, damit Energie aus dem Netz dem Haus vorbehalten bleibt.
    battery:
      data:
        battery_capacity: Batteriekapazität
        rated_power: Nennleistung
    house:
      data:
        max_import_power: Höchste Bezugsleistung
        excluded_energy_entity: Vom Verbrauch auszunehmende Energie
    access:
      data:
        access: Zugriff
        allow_unconfirmed_control: Unbestätigte Batteriesteuerung erlauben
      data_description:
        access: Was Home Assistant im Wechselrichter ändern darf.
        allow_unconfirmed_control: Die Batteriebefehle dieses Modells folgen dem Dokument des Herstellers, und kein Besitzer hat sie bestätigt. Beobachte den Wechselrichter, wenn du zum ersten Mal einen ausprobierst.
    readings:
      data:
        rated_power: Nennleistung
        invert_grid_power: Netzleistung invertieren
        invert_battery_power: Batterieleistung invertieren
      data_description:
        invert_grid_power: Schalte dies ein, wenn die Netzleistung bei Netzbezug negativ ist.
        invert_battery_power: Schalte dies ein, wenn die Batterieleistung beim Laden positiv ist.
    connection:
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
