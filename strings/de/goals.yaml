# German, model-translated from strings/en/goals.yaml.
services:
  set_battery_goal:
    name: Batterieziel festlegen
    description: Lässt den Optimierer bis zu einem Zeitpunkt für einen Ladezustand sorgen, etwa vor einem Sturm oder einer geplanten Abschaltung. Er rechnet mit Sonne und Haus und kauft den Rest, wenn Strom am günstigsten ist.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, dessen Batterie bereit sein soll.
      target_soc:
        name: Zielladezustand
        description: So viel soll die Batterie mindestens haben.
      ready_by:
        name: Fertig bis
        description: Bis zu sieben Tage im Voraus. In YAML ist auch eine Uhrzeit möglich; dann gilt das nächste Mal, dass sie erreicht wird.
      until:
        name: Halten bis
        description: Der Ladezustand wird bis zu diesem Zeitpunkt gehalten. Bei einem Stromausfall versorgt die Batterie das Haus trotzdem.
      request:
        name: Name
        description: Ziele mit verschiedenen Namen bestehen nebeneinander. Ein neues Ziel ersetzt das mit demselben Namen.
  clear_battery_goal:
    name: Batterieziel löschen
    description: Löscht ein Ziel oder alle.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, der das Ziel hat.
      request:
        name: Name
        description: Das Ziel, das gelöscht wird. Leer lassen, um alle zu löschen.
exceptions:
  goal_needs_optimizer:
    message: Ein Ziel gehört zum Plan des Optimierers. Stelle „Optimierer“ auf „Ein“, oder auf „Vorschau“, um es ohne Laden auszuprobieren.
  too_many_goals:
    message: Höchstens {maximum} Ziele können gleichzeitig bestehen. Lösche zuerst eines.
  bad_goal_end:
    message: Der Wert von {field} muss innerhalb von {days} Tagen nach dem Zeitpunkt des Ziels liegen. Auf „{value}“ trifft das nicht zu.
  goal_in_preview:
    message: In der Vorschau wird für das Ziel von {target_soc} % am {ready_by} nicht geladen.
  goal_in_off:
    message: Solange der Optimierer aus ist, wird für das Ziel von {target_soc} % am {ready_by} nicht geladen.
  goal_out_of_reach:
    message: Das Ziel von {target_soc} % am {ready_by} ist nicht erreichbar. Die Batterie kommt ihm so nahe wie möglich.
  optimizer_near_goal:
    message: Um den Zeitpunkt eines Ziels folgt der Wechselrichter seinem eigenen Programm, damit die Batterie bei einem Stromausfall das Haus versorgen kann
issues:
  goal_missed:
    title: Die Batterie von {name} hat ein Ziel verfehlt
    description: |-
      Die Batterie sollte {target_soc} % am {ready_by} haben und hatte {soc} % am {read_at}.

      Der Verlauf von „Optimiererstatus“ zeigt, was der Optimierer getan hat. Übliche Ursachen sind zu wenig Zeit, eine niedrige Ladeleistung, ein maximaler Ladezustand oder eine Bezugsgrenze, ein anderer Befehl oder eine unterbrochene Verbindung. Der Selbsttest zeigt, ob der Wechselrichter Befehlen folgt.

      Diese Meldung verschwindet, wenn ein Ziel erreicht wird.
