# German, model-translated from strings/en/sharing.yaml.
config:
  error:
    shared_settings_clash: Eine andere Integration verwendet {endpoint} mit anderen Schnittstelleneinstellungen. Alle Geräte an einem Bus brauchen dieselben.
    needs_own_connection: Die Wechselrichter an diesem Bus teilen ihre Verbindung mit anderen Integrationen, und ein {make} kann das nicht. Schalte diese Option zuerst aus.
options:
  step:
    connection:
      data:
        share_connection: Verbindung teilen
      data_description:
        share_connection: Verwendet die Verbindung der Modbus-Integration von Home Assistant, damit eine andere Integration einen Zähler am selben Bus auslesen kann. Dies gilt für jeden Wechselrichter an diesem Bus. Ein in YAML eingerichteter Modbus-Hub kann seine Verbindung nicht teilen.
exceptions:
  shared_settings_clash:
    message: Eine andere Integration verwendet {endpoint} mit anderen Schnittstelleneinstellungen. Stelle bei beiden dieselben ein.
  needs_own_connection:
    message: Dies lässt sich nicht über eine geteilte Verbindung senden. Schalte in den Optionen des Wechselrichters „Verbindung teilen“ aus.
