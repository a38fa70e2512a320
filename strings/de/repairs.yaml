# German, model-translated from strings/en/repairs.yaml.
issues:
  bad_link:
    title: Die Verbindung zu {name} ist unzuverlässig
    description: |-
      Etwa {percent} % der letzten Anfragen an {name} blieben ohne brauchbare Antwort. Die Werte kommen daher verspätet an oder sind nicht verfügbar. Prüfe diese Ursachen, die wahrscheinlichste zuerst:

      1. **Ein zweiter Master.** Ein Datenlogger, ein WLAN-Stick oder eine Wallbox fragt dieselben RS485-Leitungen ab. Trenne das Gerät oder verwende einen anderen Anschluss des Wechselrichters.
      2. **Ein Gateway, das nur einen Client zulässt.** Ein anderes Programm oder eine andere Integration verbindet sich ebenfalls damit. Beende diesen Zugriff oder schalte in den Optionen des Wechselrichters „Verbindung teilen“ ein.
      3. **Die Leitung.** Suche nach einer losen Ader, einem fehlenden Abschlusswiderstand oder schwachem WLAN. Bei einem langsamen Gateway hilft es, in den Optionen „Zeitlimit für Antworten“ und „Pause zwischen Anfragen“ zu erhöhen.

      Diese Meldung verschwindet, wenn die Verbindung eine halbe Stunde lang gut war.
  wrong_device:
    title: Anstelle von {name} antwortet ein anderes Gerät
    description: |-
      Das Gerät unter dieser Adresse und der Unit-ID {unit_id} ist nicht der eingerichtete Wechselrichter. Seine Werte werden nicht angezeigt, und es wird nichts hineingeschrieben.

      Wenn sich die Adresse von {name} geändert hat, wähle beim Eintrag „Neu konfigurieren“ und gib die neue ein. Vergib feste IP-Adressen an Gateways, damit sie nicht vertauscht werden. Wenn der Wechselrichter ausgetauscht wurde, füge den neuen hinzu und lösche diesen Eintrag.

      Diese Meldung verschwindet, wenn der richtige Wechselrichter antwortet.
  unreachable:
    title: "{name} ist nicht erreichbar"
    description: |-
      Unter {endpoint} und der Unit-ID {unit_id} antwortet nichts. {name} zeigt keine Werte, und die Batterie nimmt keine Befehle an.

      Prüfe, ob der Wechselrichter und sein Gateway oder Datenlogger-Stick eingeschaltet und verbunden sind. Wenn sich die Adresse geändert hat, wähle beim Eintrag des Wechselrichters „Neu konfigurieren“ und gib die neue ein. Eine feste IP-Adresse verhindert, dass das wieder passiert.

      Diese Meldung verschwindet, wenn der Wechselrichter antwortet.
  clock_drift:
    title: Die Uhr von {name} geht falsch
    description: |-
      Die Uhr von {name} weicht um {minutes} Minuten von der von Home Assistant ab oder wurde nie gestellt. Die Zeitfenster und Tageszähler des Wechselrichters richten sich nach dieser Uhr.

      Drücke auf der Geräteseite „Uhr stellen“. Wenn diese Taste fehlt oder der Zugriff auf „Nur lesen“ steht, stelle die Zeit am Display des Wechselrichters oder in seiner App ein. Home Assistant stellt die Uhr nie von selbst. Beträgt die Abweichung volle Stunden, prüfe zuerst die Zeitzone von Home Assistant.

      Diese Meldung verschwindet, wenn die Uhr richtig geht.
  many_flash_writes:
    title: Einstellungen von {name} werden sehr oft geschrieben
    description: |-
      Home Assistant hat gespeicherte Einstellungen von {name} an einem Tag {count}-mal geändert. Der Speicher, in dem sie liegen, nutzt sich beim Schreiben ab.

      Suche in der Aktivität auf der Geräteseite des Wechselrichters die Automation, die das tut, und lass sie nur bei einer echten Änderung oder seltener schreiben. Verwende zum Steuern der Batterie die Batterieaktionen statt Stromgrenzen oder Zeitfenstern.

      Diese Meldung verschwindet nach einem Tag mit wenigen Schreibvorgängen.
