# German, model-translated from strings/en/actions.yaml.
services:
  read_registers:
    name: Register lesen
    description: Liest Rohwerte aus den Registern des Wechselrichters.
    fields:
      device_id: &device
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      register_type:
        name: Registertyp
        description: Input-Register verwenden Funktion 4, Holding-Register Funktion 3.
      address: &address
        name: Adresse
        description: Das erste Register, so wie es auf dem Bus gesendet wird.
      count:
        name: Anzahl
        description: Wie viele Register gelesen werden.
  write_registers:
    name: Register schreiben
    description: Schreibt Rohwerte in Holding-Register, ohne ihre Bedeutung zu prüfen. Erfordert Installateurzugriff.
    fields:
      device_id: *device
      address: *address
      values:
        name: Werte
        description: Eine Liste mit einem 16-Bit-Wert je Register.
  get_schedule:
    name: Zeitplan abrufen
    description: Gibt die Lade- und Entladefenster zurück, die im Wechselrichter gespeichert sind.
    fields:
      device_id: *device
  set_schedule:
    name: Zeitplan festlegen
    description: Ändert die Zeitfenster im Wechselrichter. Nimmt entgegen, was „Zeitplan abrufen“ zurückgibt, und schreibt nur, was abweicht.
    fields:
      device_id: *device
      slots:
        name: Zeitfenster
        description: Alle Zeitfenster, die es geben soll, jeweils mit Art (kind), Beginn (start) und Ende (end). Die übrigen werden gelöscht.
      seasons:
        name: Saisons
        description: Die Saisons mit ihren Datumsangaben, sofern der Wechselrichter welche hat.
      settings:
        name: Einstellungen
        description: Die Einstellungen, die für alle Zeitfenster gelten. Nicht angegebene bleiben unverändert.
  read_fault_log:
    name: Störungsprotokoll lesen
    description: Gibt die Störungen zurück, die der Wechselrichter gespeichert hat, die neueste zuerst.
    fields:
      device_id: *device
      limit:
        name: Höchstzahl
        description: Wie viele Einträge höchstens zurückgegeben werden.
  send_command:
    name: Befehl senden
    description: Sendet einen herstellereigenen Befehl anhand seines Namens.
    fields:
      device_id: *device
      command:
        name: Befehl
        description: Der Name des Befehls, wie er im Handbuch auf der Seite des Herstellers steht.
      values:
        name: Werte
        description: Die Werte des Befehls mit ihren Namen, in physikalischen Einheiten.
  set_bus_address:
    name: Busadresse festlegen
    description: Ändert die Unit-ID oder die Baudrate des Wechselrichters und übernimmt die Änderung. Erfordert Installateurzugriff.
    fields:
      device_id: *device
      unit_id:
        name: Unit-ID
        description: Die neue Adresse. Sie muss auf dem Bus frei sein.
      baudrate:
        name: Baudrate
        description: Die neue Geschwindigkeit. Nur für einen Wechselrichter, der allein an einer seriellen Schnittstelle hängt.
selector:
  register_type:
    options:
      input: Input-Register
      holding: Holding-Register
