# German, model-translated from strings/en/setup.yaml.
config:
  step:
    user:
      title: Wechselrichter hinzufügen
      description: Beim Hinzufügen wird der Wechselrichter nur ausgelesen. Keine Einstellung wird geändert.
      data:
        vendor: Hersteller
      data_description:
        vendor: Der Name auf dem Wechselrichter. Das Modell wird erkannt.
    connection:
      title: Mit dem {make} verbinden
      data:
        connection: Verbindung
      data_description:
        connection: Wähle „Automatisch“, außer der Wechselrichter hängt an einer seriellen Schnittstelle dieses Computers.
    network:
      title: Adresse des {make}
      data:
        host: Host
        port: Port
        unit_id: &unit_id Unit-ID
        serial_number: &serial_number Seriennummer
      data_description:
        host: Die IP-Adresse oder der Name des Wechselrichters, seines Datenloggers oder des Gateways.
        port: Meist 502. Manche Datenlogger und Gateways verwenden 8899.
        unit_id: &unit_id_help Die Modbus-Adresse des Wechselrichters, wie sie in seinem Menü eingestellt ist.
        serial_number: &serial_number_help Wenn du die Unit-ID nicht kennst, gib die Seriennummer vom Typenschild ein. Dann wird die Werksadresse verwendet.
    serial:
      title: Serielle Schnittstelle des {make}
      data:
        device: Serielle Schnittstelle
        baudrate: Baudrate
        parity: Parität
        stopbits: Stoppbits
        unit_id: *unit_id
        serial_number: *serial_number
      data_description:
        device: Der RS485-Adapter. Wähle ihn aus der Liste oder gib seinen Pfad ein.
        baudrate: Die im Wechselrichter eingestellte Geschwindigkeit. Der Standardwert des Herstellers ist vorausgefüllt.
        parity: N steht für keine, E für gerade und O für ungerade.
        stopbits: 1 oder 2. Alle Geräte an einem Bus brauchen dieselbe Anzahl.
        unit_id: *unit_id_help
        serial_number: *serial_number_help
    auto:
      title: Den {make} suchen
      description: Nur der Host wird benötigt. Die Suche dauert bis zu 90 Sekunden und ändert nichts am Wechselrichter.
      data:
        host: Host
        port: Port (optional)
        unit_id: Unit-ID (optional)
        serial_number: *serial_number
      data_description:
        host: Die IP-Adresse oder der Name des Wechselrichters, seines Datenlogger-Sticks oder des Gateways. Dein Router zeigt sie an.
        port: Leer lassen, um 502 und 8899 zu versuchen.
        unit_id: Die Modbus-Adresse des Wechselrichters. Leer lassen, um den Standardwert des Herstellers und 1 bis 10 zu versuchen.
        serial_number: *serial_number_help
    model:
      title: Welcher {make} ist es?
      description: Ein Gerät antwortet, aber aus seinen Registern geht das Modell nicht hervor. Eine falsche Wahl ergibt falsche Werte, sieh also auf dem Typenschild nach.
      data:
        model: Modell
      data_description:
        model: Das Modell auf dem Typenschild.
    ratings:
      title: Angaben zu deinem {make}
      description: Der Wechselrichter wurde gefunden, meldet diese Werte aber nicht. Du kannst sie leer lassen und später unter „Konfigurieren“ eintragen.
      data:
        battery_capacity: Batteriekapazität
        rated_power: Nennleistung
      data_description:
        battery_capacity: Vom Typenschild oder aus der App der Batterie. Der Optimierer und Ladepläne brauchen sie.
        rated_power: Vom Typenschild des Wechselrichters. Batteriebefehle werden auf diese Leistung begrenzt.
  progress:
    search: Der {make} wird gesucht. Das dauert meist weniger als 15 Sekunden, höchstens 90. Schließe dieses Fenster, um abzubrechen.
  error:
    cannot_connect: Die Verbindung zu {endpoint} ist fehlgeschlagen. Prüfe Adresse und Port oder den Adapter, und ob das Gerät eingeschaltet ist.
    port_busy: Ein anderes Programm oder eine andere Integration verwendet {endpoint}. Beende diesen Zugriff und versuche es erneut.
    connection_lost: Die Verbindung zu {endpoint} wurde sofort geschlossen. Viele Gateways und Datenlogger lassen nur einen Client zu, beende also den anderen.
    no_reply: Die Verbindung steht, aber unter der Unit-ID {unit_id} antwortet nichts. Prüfe die Unit-ID, die Verbindungsart, die Schnittstelleneinstellungen und die Adern A und B. Ein Wechselrichter ohne Batterie antwortet möglicherweise nur bei Tageslicht.
    bad_reply: Ein Gerät antwortet, aber die Antworten sind unlesbar. Prüfe die Verbindungsart und die Schnittstelleneinstellungen, und dass kein Datenlogger dieselben Leitungen abfragt.
    busy: Das Gerät meldet, dass es beschäftigt oder gestört ist (Modbus-Ausnahme {code}). Versuche es in einer Minute erneut.
    wrong_make: Ein Gerät antwortet, aber es ist kein unterstützter Wechselrichter von {make}. Prüfe den Hersteller, die Adresse und die Unit-ID.
    wrong_device: Unter dieser Adresse antwortet ein anderer Wechselrichter. Um ihn zu verwenden, füge ihn als neues Gerät hinzu.
    already_configured: Bereits als „{name}“ hinzugefügt. Gib für einen anderen Wechselrichter dessen Adresse oder Unit-ID ein. Hat dieser eine neue Adresse, wähle im Menü jenes Eintrags „Neu konfigurieren“. Ersetzt er jenen, deaktiviere oder lösche zuerst den alten Eintrag.
    choose_one: Triff eine Auswahl, um fortzufahren.
    number_range: Gib eine Zahl von {minimum} bis {maximum} ein.
    whole_number_range: Gib eine ganze Zahl von {minimum} bis {maximum} ein.
    line_settings_clash: Ein anderer Wechselrichter verwendet diesen Bus mit anderen Einstellungen ({settings}). Alle Geräte an einem Bus brauchen dieselben. Um sie für den ganzen Bus zu ändern, deaktiviere zuerst die anderen Einträge.
    invalid_host: „{host}“ ist weder ein Hostname noch eine IP-Adresse.
    invalid_device: Gib den Pfad einer seriellen Schnittstelle ein, etwa /dev/ttyUSB0. Wähle für ein Gateway eine Netzwerkverbindung.
    nothing_listens: "Unter {host} nimmt nichts eine Verbindung an (versuchte Ports: {ports}). Prüfe die Adresse in deinem Router, und ob das Gerät eingeschaltet und Modbus aktiviert ist. Wenn es einen anderen Port verwendet, gib diesen ein."
    nothing_listens_solis: "Unter {host} nimmt nichts eine Verbindung an (versuchte Ports: {ports}). Prüfe die Adresse in deinem Router, und ob das Gerät eingeschaltet und Modbus aktiviert ist. Wenn es einen anderen Port verwendet, gib diesen ein. Der Stick S3-WIFI-ST bietet keinen lokalen Zugriff, manche Firmware des S2-WL-ST und des S5-WiFi-ST ebenfalls nicht. Verwende dann ein RS485-Gateway oder einen RS485-Adapter."
    nothing_answers: "{endpoint} nimmt eine Verbindung an, aber nichts antwortet (versuchte Unit-IDs: {unit_ids}). Beende andere Programme, die das Gerät abfragen. Wenn der Wechselrichter eine andere Unit-ID hat, gib diese ein. Prüfe bei einem RS485-Gateway die Schnittstelleneinstellungen und die Adern A und B. Ein Wechselrichter ohne Batterie antwortet möglicherweise nur bei Tageslicht."
    nothing_answers_solis: "{endpoint} nimmt eine Verbindung an, aber nichts antwortet (versuchte Unit-IDs: {unit_ids}). Beende andere Programme, die das Gerät abfragen. Wenn der Wechselrichter eine andere Unit-ID hat, gib diese ein. Prüfe bei einem RS485-Gateway die Schnittstelleneinstellungen und die Adern A und B. Ein Wechselrichter ohne Batterie antwortet möglicherweise nur bei Tageslicht. Der Stick S3-WIFI-ST bietet keinen lokalen Zugriff, manche Firmware des S2-WL-ST und des S5-WiFi-ST ebenfalls nicht. Verwende dann ein RS485-Gateway oder einen RS485-Adapter."
    only_gateway_answers: "Der Stick oder das Gateway unter {endpoint} antwortet, der Wechselrichter dahinter aber nicht (versuchte Unit-IDs: {unit_ids}). Wenn der Wechselrichter eine andere Unit-ID hat, gib diese ein. Prüfe, ob der Stick eingesteckt ist, oder die Schnittstelleneinstellungen und Adern des Gateways. Ein Wechselrichter ohne Batterie antwortet möglicherweise nur bei Tageslicht."
    only_noise: "Unter {endpoint} antwortet ein Gerät, aber nicht mit Modbus. Prüfe Host und Port. Prüfe bei einem RS485-Gateway die Schnittstelleneinstellungen, und dass kein Datenlogger dieselben Leitungen abfragt."
    nothing_else_answers: "Unter {endpoint} bereits hinzugefügt: {name}. Dort antwortet kein weiterer Wechselrichter (versuchte Unit-IDs: {unit_ids}). Um einen weiteren hinzuzufügen, gib seine Unit-ID ein. Um die Verbindungsart zu ändern, konfiguriere jenen Eintrag neu und wähle die neue Art."
    too_slow: "Unter {endpoint} antwortet ein Wechselrichter, aber das Erkennen des Modells hat zu lange gedauert. Schließe dieses Fenster, beginne von vorn und wähle die Verbindungsart selbst. Dann gilt kein Zeitlimit."
    other_make: "Der Wechselrichter, der unter der Unit-ID {unit_id} antwortet, ist von {found}, nicht von {make}. Schließe dieses Fenster, beginne von vorn und wähle {found}."
  abort:
    already_configured: Dieser Wechselrichter wurde soeben in einem anderen Fenster hinzugefügt.
    already_in_progress: Dieser Wechselrichter wird gerade in einem anderen Fenster hinzugefügt.
    reconfigure_successful: Die neue Adresse ist gespeichert. Alle Entitäten und ihr Verlauf bleiben erhalten.
selector:
  connection:
    options:
      auto: "Automatisch: Nur die IP-Adresse wird benötigt"
      tcp: "Netzwerk: Modbus TCP (LAN-Anschluss, Datenlogger oder umsetzendes Gateway)"
      rtu_over_tcp: "Netzwerk: RTU über TCP (transparentes RS485-Gateway)"
      serial: Serielle Schnittstelle (RS485-Adapter)
      solarman: "Netzwerk: Solarman-Datenlogger-Stick (DLS-W)"
  access:
    options:
      read_only: "Nur lesen: Es wird nie etwas geschrieben"
      standard: "Standard: Alltagseinstellungen und Batteriesteuerung"
      installer: "Installateur: auch Netzschutz, Kalibrierung und direkter Registerzugriff"
