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
        connection: Wenn ein Gateway mit der einen Netzwerkoption nicht antwortet, probiere die andere.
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
    model:
      title: Welcher {make} ist es?
      description: Ein Gerät antwortet, aber aus seinen Registern geht das Modell nicht hervor. Eine falsche Wahl ergibt falsche Werte, sieh also auf dem Typenschild nach.
      data:
        model: Modell
      data_description:
        model: Das Modell auf dem Typenschild.
  error:
    cannot_connect: Die Verbindung zu {endpoint} ist fehlgeschlagen. Prüfe Adresse und Port oder den Adapter, und ob das Gerät eingeschaltet ist.
    port_busy: Ein anderes Programm oder eine andere Integration verwendet {endpoint}. Beende diesen Zugriff und versuche es erneut.
    connection_lost: Die Verbindung zu {endpoint} wurde sofort geschlossen. Viele Gateways und Datenlogger lassen nur einen Client zu, beende also den anderen.
    no_reply: Die Verbindung steht, aber unter der Unit-ID {unit_id} antwortet nichts. Prüfe die Unit-ID, die Verbindungsart, die Schnittstelleneinstellungen und die Adern A und B. Ein Wechselrichter ohne Batterie antwortet möglicherweise nur bei Tageslicht.
    bad_reply: Ein Gerät antwortet, aber die Antworten sind unlesbar. Prüfe die Verbindungsart und die Schnittstelleneinstellungen, und dass kein Datenlogger dieselben Leitungen abfragt.
    busy: Das Gerät meldet, dass es beschäftigt oder gestört ist (Modbus-Ausnahme {code}). Versuche es in einer Minute erneut.
    wrong_make: Unter dieser Unit-ID antwortet ein Gerät, aber es ist kein unterstützter Wechselrichter von {make}. Prüfe den Hersteller und die Unit-ID.
    wrong_device: Unter dieser Adresse antwortet ein anderer Wechselrichter. Um ihn zu verwenden, füge ihn als neues Gerät hinzu.
    already_configured: Ein anderer Eintrag hat bereits diesen Wechselrichter oder diese Adresse und Unit-ID.
    line_settings_clash: Ein anderer Wechselrichter verwendet diesen Bus mit anderen Einstellungen ({settings}). Alle Geräte an einem Bus brauchen dieselben. Um sie für den ganzen Bus zu ändern, deaktiviere zuerst die anderen Einträge.
    invalid_host: „{host}“ ist weder ein Hostname noch eine IP-Adresse.
    invalid_device: Gib den Pfad einer seriellen Schnittstelle ein, etwa /dev/ttyUSB0. Wähle für ein Gateway eine Netzwerkverbindung.
  abort:
    already_configured: Dieser Wechselrichter oder einer unter dieser Adresse wurde bereits hinzugefügt. Wenn sich seine Adresse geändert hat, wähle im Menü seines Eintrags „Neu konfigurieren“. Wenn er einen anderen ersetzt, deaktiviere oder lösche zuerst den alten Eintrag.
    already_in_progress: Dieser Wechselrichter wird gerade in einem anderen Fenster hinzugefügt.
    reconfigure_successful: Die neue Adresse ist gespeichert. Alle Entitäten und ihr Verlauf bleiben erhalten.
options:
  step:
    init:
      title: Optionen des Wechselrichters
      data:
        scan_interval: Aktualisierungsintervall
        access: Zugriff
        timeout: Zeitlimit für Antworten
        request_gap: Pause zwischen Anfragen
        allow_unconfirmed_control: Unbestätigte Batteriesteuerung erlauben
        rated_power: Nennleistung
        battery_capacity: Batteriekapazität
        invert_grid_power: Netzleistung invertieren
        invert_battery_power: Batterieleistung invertieren
      data_description:
        scan_interval: Wie oft Leistungen und der Ladezustand gelesen werden. Andere Werte werden seltener gelesen.
        access: Was Home Assistant im Wechselrichter ändern darf.
        timeout: Wie lange auf eine Antwort gewartet wird. Erhöhe den Wert bei einem langsamen WLAN-Datenlogger.
        request_gap: Der Wert des Herstellers ist vorausgefüllt. Erhöhe ihn, wenn die Verbindung unzuverlässig ist.
        allow_unconfirmed_control: Die Batteriebefehle dieses Modells folgen dem Dokument des Herstellers, und kein Besitzer hat sie bestätigt. Beobachte den Wechselrichter, wenn du zum ersten Mal einen ausprobierst.
        rated_power: Der Wechselrichter meldet sie nicht. Batteriebefehle werden auf diese Leistung gedeckelt.
        battery_capacity: Die Energie zwischen 0 und 100 %. Sie wird zum Laden in den günstigsten Stunden gebraucht.
        invert_grid_power: Schalte dies ein, wenn die Netzleistung bei Netzbezug negativ ist.
        invert_battery_power: Schalte dies ein, wenn die Batterieleistung beim Laden positiv ist.
selector:
  connection:
    options:
      tcp: "Netzwerk: Modbus TCP (LAN-Anschluss, Datenlogger oder umsetzendes Gateway)"
      rtu_over_tcp: "Netzwerk: RTU über TCP (transparentes RS485-Gateway)"
      serial: Serielle Schnittstelle (RS485-Adapter)
      solarman: "Netzwerk: Solarman-Datenlogger-Stick (DLS-W)"
  access:
    options:
      read_only: "Nur lesen: Es wird nie etwas geschrieben"
      standard: "Standard: Alltagseinstellungen und Batteriesteuerung"
      installer: "Installateur: auch Netzschutz, Kalibrierung und direkter Registerzugriff"
