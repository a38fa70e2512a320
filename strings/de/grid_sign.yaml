# German, model-translated from strings/en/atess.yaml.
issues:
  check_grid_sign:
    title: Prüfe das Vorzeichen der Netzleistung von {name}
    description: |-
      Die Netzleistung von {name} stammt jetzt von einer anderen Messstelle, etwa einem externen Zähler. Ihr Vorzeichen dort ist nicht bekannt.

      Sieh dir „Netzleistung“ bei Netzbezug an, zum Beispiel nachts bei ruhender Batterie. Sie muss positiv sein. Ist sie negativ, ändere „Netzleistung invertieren“ (`invert_grid_power`) in den Optionen des Wechselrichters.

      Diese Meldung verschwindet, wenn du diese Option änderst. Stimmt das Vorzeichen, wähle „Ignorieren“.
