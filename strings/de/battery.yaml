# German, model-translated from strings/en/battery.yaml.
services:
  force_charge:
    name: Laden erzwingen
    description: Lädt die Batterie, bei Bedarf aus dem Netz, bis das Ziel erreicht oder die Dauer abgelaufen ist.
    fields:
      device_id: &device
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      power:
        name: Leistung
        description: Ohne Angabe gilt der Wert der Entität „Vorgabe Laden“.
      target_soc:
        name: Zielladezustand
        description: Hier endet das Laden. Ohne Angabe gilt der Wert der Entität „Ladeziel“.
      duration: &duration
        name: Dauer
        description: Der Befehl endet spätestens nach dieser Zeit. Ohne Angabe gilt er unbefristet.
      request: &request
        name: Name der Anforderung
        description: Ein frei gewählter Name, etwa „Auto“. Ein benannter Befehl besteht neben den anderen, statt sie zu ersetzen, und wartet, wenn er gerade nicht laufen kann. Derselbe Name ersetzt ihn.
      then_hold:
        name: Danach halten
        description: Verhindert nach Erreichen des Ziels das Entladen, bis die Dauer abläuft oder die Anforderung beendet wird.
  force_discharge:
    name: Entladen erzwingen
    description: Entlädt die Batterie, bei Bedarf ins Netz, bis das Ziel erreicht oder die Dauer abgelaufen ist.
    fields:
      device_id: *device
      power:
        name: Leistung
        description: Ohne Angabe gilt der Wert der Entität „Vorgabe Entladen“.
      target_soc:
        name: Zielladezustand
        description: Hier endet das Entladen. Ohne Angabe gilt der Wert der Entität „Entladeziel“.
      duration: *duration
      request: *request
  hold_battery:
    name: Batterieladung halten
    description: Verhindert, dass die Batterie entladen wird.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  block_charging:
    name: Laden sperren
    description: Verhindert, dass die Batterie geladen wird. Sie kann das Haus weiter versorgen.
    fields:
      device_id: *device
      duration: *duration
      request: *request
  set_battery_power:
    name: Batterieleistung festlegen
    description: Lädt oder entlädt die Batterie mit der angegebenen Leistung, etwa nach dem Sollwert eines Energieplaners.
    fields:
      device_id: *device
      power:
        name: Leistung
        description: Positive Werte entladen, negative laden, und bei 0 bleibt die Batterie im Leerlauf.
      duration: *duration
      request: *request
  resume_normal:
    name: Normalbetrieb fortsetzen
    description: Beendet den Batteriebefehl oder Ladeplan dieser Integration und überlässt die Batterie wieder dem Programm des Wechselrichters.
    fields:
      device_id: *device
      request:
        name: Name der Anforderung
        description: Beendet nur die Anforderung mit diesem Namen. Ohne Angabe enden alle Befehle, Anforderungen, Einspeisestopps und der Ladeplan. Ziele bleiben bestehen.
entity:
  select:
    battery_mode:
      name: Batteriemodus
      state:
        normal: Normal
        charge: Laden
        discharge: Entladen
        hold: Halten
        block_charging: Laden sperren
  number:
    charge_power:
      name: Vorgabe Laden
    discharge_power:
      name: Vorgabe Entladen
    charge_target_soc:
      name: Ladeziel
    discharge_target_soc:
      name: Entladeziel
  sensor:
    battery_command:
      name: Batteriebefehl
      state:
        none: Keiner
        starting: Startet
        following: Wird befolgt
        limited: Begrenzt
        not_following: Wird nicht befolgt
        undoing: Wird zurückgenommen
        waiting: Wartet
      state_attributes:
        mode:
          name: Modus
          state:
            charge: Laden
            discharge: Entladen
            hold: Halten
            block_charging: Laden sperren
            idle: Leerlauf
        power:
          name: Leistung
        requested_power:
          name: Angeforderte Leistung
        capped:
          name: Gedeckelt
        target_soc:
          name: Zielladezustand
        until:
          name: Bis
        origin:
          name: Erteilt durch
          state:
            action: Aktion
            setpoint: Sollwert
            select: Batteriemodus
            plan: Ladeplan
            optimizer: Optimierer
        request:
          name: Anforderung
        requests:
          name: Bestehende Anforderungen
        waiting_for:
          name: Wartet auf
          state:
            link: Verbindung
            flash_budget: Flash-Kontingent von morgen
            import_limit: Spielraum unter der Bezugsgrenze
            grid: Netz
exceptions:
  no_hold:
    message: Der {model} kann seine Batterie nicht halten, daher ist „Danach halten“ (then_hold) nicht möglich.
  bad_request_name:
    message: Der Name der Anforderung muss ein Text mit höchstens {maximum} Zeichen sein.
  too_many_requests:
    message: Höchstens {maximum} benannte Anforderungen können gleichzeitig bestehen. Beende eine mit „Normalbetrieb fortsetzen“ oder verwende einen Namen erneut.
  export_over_limit:
    message: Der Wechselrichter hat während des Befehls mehr eingespeist, als seine Einspeisegrenze erlaubt.
  no_battery:
    message: Dieser {model} hat keine Batterie.
  no_battery_control:
    message: Die Batterie dieses {model} lässt sich nicht über Modbus steuern.
  mode_not_supported:
    message: Der {model} unterstützt den Batteriemodus {mode} nicht.
  no_setpoint:
    message: Der {model} unterstützt keinen Sollwert für die Batterieleistung. Er wählt die Leistung selbst.
  unconfirmed_control:
    message: Die Batteriebefehle des {model} hat noch kein Besitzer bestätigt. Um sie zu verwenden, schalte in den Optionen der Integration „Unbestätigte Batteriesteuerung erlauben“ (allow_unconfirmed_control) ein.
  flash_budget_spent:
    message: Dieser Wechselrichter legt jeden Befehl im Flash-Speicher ab, und das heutige Kontingent von {budget} Schreibvorgängen ist aufgebraucht. Der laufende Befehl bleibt unverändert, und du kannst ihn weiterhin beenden. Sende weniger Sollwerte.
  bad_duration:
    message: Die Dauer muss eine Zeitspanne über null sein, etwa 01:30:00, nicht „{value}“.
  journal_not_saved:
    message: Der Batteriebefehl wurde nicht gesendet, weil die Daten für seine Rücknahme nicht gespeichert werden konnten. Prüfe den freien Speicherplatz.
  not_undone_yet:
    message: Der Batteriebefehl konnte noch nicht zurückgenommen werden. Home Assistant versucht es weiter. {cause}
  taken_over:
    message: Jemand anderes, etwa die Cloud des Herstellers oder ein Energieversorger, hat diesen Batteriebefehl ersetzt oder seine Einstellungen geändert. Diese Änderung bleibt bestehen.
  setpoints_paused:
    message: Die Batterie hat auf einen Sollwert in die falsche Richtung oder mit viel zu hoher Leistung reagiert, daher werden Sollwerte {minutes} Minuten lang abgelehnt. Um es früher erneut zu versuchen, führe „Normalbetrieb fortsetzen“ aus.
  stopping:
    message: Die Integration wird gerade beendet, daher wird kein Batteriebefehl gestartet.
  command_uses_schedule:
    message: Der laufende Batteriebefehl verwendet die Zeitfenster des Wechselrichters. Beende ihn zuerst.
options:
  error:
    command_not_undone: Ein Batteriebefehl konnte nicht zurückgenommen werden und würde mit dem Zugriff „Nur lesen“ weiterlaufen. Stelle zuerst die Verbindung wieder her.
issues:
  command_not_undone:
    title: Ein Batteriebefehl an {name} konnte nicht zurückgenommen werden
    description: |-
      Der Befehl ist beendet, aber {name} befolgt ihn möglicherweise noch. Der Wechselrichter hat nicht geantwortet oder die alten Einstellungen nicht wieder angenommen.

      Prüfe seine Stromversorgung und seine Verbindung, und dass die Option „Zugriff“ nicht auf „Nur lesen“ steht. Home Assistant versucht es weiter, auch nach einem Neustart, und diese Meldung verschwindet, sobald es gelingt. Wenn du nicht warten kannst, stelle den Batteriemodus am Display des Wechselrichters zurück.

      Gespeicherte Register mit ihren früheren Werten: {registers}
  removed_with_command:
    title: "{name} wurde bei laufendem Batteriebefehl entfernt"
    description: |-
      Der Befehl konnte nicht zurückgenommen werden, bevor {name} entfernt wurde. Der Wechselrichter befolgt ihn daher möglicherweise noch.

      Stelle den Batteriemodus am Display des Wechselrichters zurück und ignoriere dann diese Meldung. Wenn der Wechselrichter eine Seriennummer meldet, kannst du ihn stattdessen erneut hinzufügen. Der Befehl wird dann sofort zurückgenommen.

      Gespeicherte Register mit ihren früheren Werten: {registers}
  export_over_limit:
    title: "{name} hat während eines Batteriebefehls über der Grenze eingespeist"
    description: |-
      Während eines Batteriebefehls hat {name} {export} W eingespeist, obwohl die Einspeisegrenze {limit} W beträgt. Manche Firmware ignoriert die Grenze während eines Befehls, daher wurde der Befehl beendet.

      Bitte deinen Installateur um ein Firmware-Update. Verzichte bis dahin auf Batteriebefehle, solange die Sonne die Grenze überschreiten könnte.
  excess_power:
    title: "{name} hat die Batterie mit viel mehr Leistung betrieben als angefordert"
    description: |-
      Von {name} wurden {asked} W angefordert, und die Batterie lief mit {measured} W. Manche Firmware ignoriert die Leistung eines Befehls. Wird dadurch eine Bezugsgrenze überschritten, wird der Befehl beendet.

      Drücke „Selbsttest“, um herauszufinden, welche Befehle betroffen sind. Der Optimierer und Ladepläne lassen diese dann aus. Du kannst auch die Stromgrenze der Batterie im Wechselrichter senken oder deinen Installateur um ein Firmware-Update bitten.
  journal_damaged:
    title: "Die Aufzeichnung der Batteriebefehle für {name} ist beschädigt oder fehlt"
    description: |-
      Home Assistant konnte die Datei nicht vollständig lesen, in der die Änderungen eines Batteriebefehls stehen. Alle Anforderungen sind beendet, und was lesbar war, wird zurückgenommen. Eine beschädigte Datei bleibt im Ordner .storage erhalten, mit „damaged“ oder „corrupt“ im Namen.

      {name} kann noch auf Laden, Entladen oder Halten eingestellt sein. Prüfe am Display den Betriebsmodus, die Zeitfenster, das Laden aus dem Netz und die Grenzen für Lade- und Entladestrom. Auch die Aktion „Zeitplan abrufen“ zeigt die Zeitfenster. Ignoriere danach diese Meldung.
  memory_damaged:
    title: "Die gespeicherten Messwerte von {name} waren beschädigt"
    description: |-
      Ein Teil der Datei mit den Zählern und erlernten Skalen von {name} war nicht lesbar. Der Rest wurde geladen, und die Datei bleibt im Ordner .storage erhalten, mit „damaged“ im Namen.

      Im Wechselrichter hat sich nichts geändert. Von Home Assistant berechnete Energiesummen können wieder bei null beginnen, und die heutige Zahl der Flash-Schreibvorgänge kann zu niedrig sein. Vergleiche das Energie-Dashboard mit dem Display des Wechselrichters und ignoriere danach diese Meldung.
