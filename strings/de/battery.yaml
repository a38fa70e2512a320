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
        description: Ohne Angabe gilt der Wert der Entität „Ladeleistung“.
      target_soc:
        name: Zielladezustand
        description: Hier endet das Laden. Ohne Angabe gilt der Wert der Entität „Ladeziel“.
      duration: &duration
        name: Dauer
        description: Der Befehl endet spätestens nach dieser Zeit. Ohne Angabe gilt er unbefristet.
  force_discharge:
    name: Entladen erzwingen
    description: Entlädt die Batterie, bei Bedarf ins Netz, bis das Ziel erreicht oder die Dauer abgelaufen ist.
    fields:
      device_id: *device
      power:
        name: Leistung
        description: Ohne Angabe gilt der Wert der Entität „Entladeleistung“.
      target_soc:
        name: Zielladezustand
        description: Hier endet das Entladen. Ohne Angabe gilt der Wert der Entität „Entladeziel“.
      duration: *duration
  hold_battery:
    name: Batterieladung halten
    description: Verhindert, dass die Batterie entladen wird.
    fields:
      device_id: *device
      duration: *duration
  block_charging:
    name: Laden sperren
    description: Verhindert, dass die Batterie geladen wird. Sie kann das Haus weiter versorgen.
    fields:
      device_id: *device
      duration: *duration
  set_battery_power:
    name: Batterieleistung festlegen
    description: Lädt oder entlädt die Batterie mit der angegebenen Leistung, etwa nach dem Sollwert eines Energieplaners.
    fields:
      device_id: *device
      power:
        name: Leistung
        description: Positive Werte entladen, negative laden, und bei 0 bleibt die Batterie im Leerlauf.
      duration: *duration
  resume_normal:
    name: Normalbetrieb fortsetzen
    description: Beendet den Batteriebefehl oder Ladeplan dieser Integration und überlässt die Batterie wieder dem Programm des Wechselrichters.
    fields:
      device_id: *device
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
      name: Ladeleistung
    discharge_power:
      name: Entladeleistung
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
exceptions:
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
    message: Die Batterie hat auf einen Sollwert in die falsche Richtung reagiert, daher werden Sollwerte {minutes} Minuten lang abgelehnt. Um es früher erneut zu versuchen, führe „Normalbetrieb fortsetzen“ aus.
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
