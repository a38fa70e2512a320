# German, model-translated from strings/en/errors.yaml.
exceptions:
  cannot_connect:
    message: Die Verbindung zu {endpoint} ist fehlgeschlagen.
  port_busy:
    message: Ein anderes Programm verwendet {endpoint}.
  connection_lost:
    message: Die Verbindung zu {endpoint} wurde unterbrochen.
  no_reply:
    message: Der Wechselrichter mit der Unit-ID {unit_id} antwortet nicht.
  bad_reply:
    message: Die Antwort des Wechselrichters war unlesbar.
  busy:
    message: Der Wechselrichter oder sein Gateway kann die Anfrage gerade nicht bearbeiten (Modbus-Ausnahme {code}).
  refused:
    message: Der Wechselrichter hat die Anfrage abgelehnt (Modbus-Ausnahme {code}). Er hat dieses Register nicht oder nimmt diesen Wert nicht an.
  line_settings_clash:
    message: Ein anderer Wechselrichter verwendet diesen Bus mit anderen Einstellungen ({settings}). Konfiguriere einen der beiden neu.
  model_unclear:
    message: Aus den Registern des Wechselrichters geht sein Modell nicht hervor.
  wrong_device:
    message: Unter dieser Adresse antwortet ein anderer Wechselrichter, daher wird dort weder gelesen noch geschrieben.
  wrong_make:
    message: Das Gerät unter dieser Adresse stammt von einem anderen Hersteller.
  identity_changed:
    message: Die Firmware oder Ausstattung des Wechselrichters hat sich geändert. Versuche es erneut, wenn er neu geladen wurde.
  does_not_fit:
    message: Der Wert {value} passt nicht in das Register.
  out_of_range:
    message: Der Wert von {setting} muss zwischen {minimum} und {maximum} liegen, nicht bei {value}.
  below_step:
    message: Dieser Wechselrichter stellt {setting} in Schritten von {step} ein, aus {value} würde also 0. Wähle 0 oder mindestens {step}.
  outside_both_ranges:
    message: Der Wert von {setting} muss im Bereich {first} oder {second} liegen, nicht bei {value}.
  too_small:
    message: Der Wert von {field} muss mindestens {minimum} sein, nicht {value}.
  not_a_number:
    message: Der Wert von {field} muss eine Zahl sein, nicht „{value}“.
  not_whole:
    message: Der Wert von {field} muss eine ganze Zahl sein, nicht {value}.
  not_an_option:
    message: "„{value}“ steht für {setting} nicht zur Wahl. Möglich sind: {options}."
  not_a_time:
    message: Der Wert von {setting} muss eine Uhrzeit wie 07:30 sein, nicht „{value}“.
  whole_hours_only:
    message: Dieser Wechselrichter speichert nur volle Stunden, daher kann {setting} nicht {value} sein.
  below_related:
    message: Der Wert von {setting} muss wegen {related} mindestens {limit} sein.
  above_related:
    message: Der Wert von {setting} darf wegen {related} höchstens {limit} sein.
  write_dropped:
    message: Der Wechselrichter hat das Schreiben in Register {address} bestätigt, den Wert aber nicht übernommen. Möglicherweise kennt seine Firmware die Einstellung nicht oder erlaubt diesen Wert nicht.
  not_writable:
    message: Die Einstellung {setting} lässt sich bei diesem Modell nicht ändern.
  model_not_writable:
    message: In diesen Wechselrichter wird nichts geschrieben, weil seine Registerbelegung nicht bestätigt werden konnte.
  read_only:
    message: Bei diesem Wechselrichter steht „Zugriff“ auf „Nur lesen“. Um das zu ändern, wähle „Konfigurieren“ und dann „Was Home Assistant ändern darf“.
  needs_installer:
    message: Dafür muss „Zugriff“ auf „Installateur“ stehen. Wähle „Konfigurieren“ und dann „Was Home Assistant ändern darf“.
  not_supported:
    message: Der {model} unterstützt diese Aktion nicht.
  one_device:
    message: Wähle genau einen Wechselrichter, nicht {count}.
  bad_count:
    message: Eine Anfrage kann bei diesem Wechselrichter 1 bis {maximum} Register umfassen, nicht {count}.
  bad_address:
    message: Die Register ab {address} liegen nicht alle zwischen 0 und 65535.
  schedule_not_writable:
    message: Der Zeitplan dieses Wechselrichters lässt sich lesen, aber nicht ändern.
  bad_schedule_shape:
    message: Das Feld {section} muss die Form haben, die get_schedule zurückgibt.
  no_such_slot:
    message: "Kein freies Zeitfenster passt zu „{item}“. Dieser Wechselrichter hat: {available}."
  slot_incomplete:
    message: Im Zeitfenster „{item}“ fehlt {field}.
  no_public_grid:
    message: Der Wechselrichter ist vom öffentlichen Netz getrennt, daher muss die Batterie dem Verbrauch frei folgen können.
  slot_crosses_midnight:
    message: Das Zeitfenster „{slot}“ reicht über Mitternacht, was dieser Wechselrichter nicht erlaubt. Teile es in eines, das um 23:59 endet, und eines, das um 00:00 beginnt.
  slots_overlap:
    message: Die Zeitfenster „{first}“ und „{second}“ überschneiden sich.
  unknown_field:
    message: "Ein Feld „{field}“ gibt es hier nicht. Die Felder sind: {known}."
  one_bus_setting:
    message: Gib entweder „Unit-ID“ (unit_id) oder „Baudrate“ (baudrate) an.
  address_in_use:
    message: Ein anderes Gerät an diesem Bus hat die Unit-ID {unit_id}.
  baudrate_behind_gateway:
    message: Das Gateway würde seine alte Baudrate behalten und den Wechselrichter nicht mehr erreichen. Ändere die Baudrate über eine serielle Schnittstelle.
  baudrate_on_shared_bus:
    message: An diesem Bus hängen weitere Wechselrichter, die die alte Baudrate behalten würden.
  battery_not_readable:
    message: Die Spannung oder der Ladezustand der Batterie ist unbekannt, daher lässt sich der Befehl nicht berechnen.
