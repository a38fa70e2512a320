# German, model-translated from strings/en/storage.yaml.
issues:
  save_failed:
    title: Home Assistant kann die Dateien von {name} nicht speichern
    description: |-
      Eine Datei im Ordner .storage ließ sich nicht schreiben. Am wahrscheinlichsten ist der Datenträger voll: Schaffe Platz unter Einstellungen > System > Speicher.

      Home Assistant versucht es weiter. Bis es gelingt, kannst du Batteriebefehle beenden, aber keine neuen starten. Wird Home Assistant vorher neu gestartet, prüfe danach, ob der Optimierer und deine Ladepläne so eingestellt sind, wie du es möchtest.

      Diese Meldung verschwindet, wenn die Dateien gespeichert sind.
  file_newer:
    title: Eine Datei von {name} stammt aus einer neueren Version
    description: |-
      Eine neuere Version von Modbus Inverter hat `{file}` im Ordner .storage geschrieben. Diese Version lässt die Datei unverändert, setzt nichts daraus fort und speichert nicht, was hineingehört.

      Installiere die neuere Version wieder oder stelle ein Backup von vor dem Update wieder her.

      Endet der Dateiname auf „journal“, werden Batteriebefehle abgelehnt, und ein früherer läuft möglicherweise noch. Prüfe die Leistung der Batterie und die Ladezeiten in der App des Wechselrichters.
  file_unreadable:
    title: Eine Datei von {name} ist nicht lesbar
    description: |-
      Home Assistant kann `{file}` im Ordner .storage nicht öffnen. Es lässt die Datei unverändert und speichert nicht, was hineingehört.

      Prüfe den Datenträger und die Zugriffsrechte der Datei und lade dann den Eintrag des Wechselrichters neu.

      Endet der Dateiname auf „journal“, werden Batteriebefehle abgelehnt, und ein früherer läuft möglicherweise noch. Prüfe die Leistung der Batterie und die Ladezeiten in der App des Wechselrichters.
exceptions:
  journal_protected:
    message: Der Batteriebefehl wurde nicht gesendet, weil die Datei mit den Daten für seine Rücknahme aus einer neueren Version stammt oder nicht lesbar ist. Siehe Einstellungen > System > Reparaturen.
