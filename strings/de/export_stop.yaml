# German, model-translated from strings/en/export_stop.yaml.
services:
  stop_export:
    name: Einspeisung stoppen
    description: Verhindert, dass der Wechselrichter ins Netz einspeist, während die Batterie wie bisher weiterläuft. Bei einem neueren Alpha-ESS schaltet das die Solarmodule ab, sodass auch das Haus keinen Solarstrom bekommt.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      duration:
        name: Dauer
        description: Der Stopp endet nach dieser Zeit. Ohne Angabe gilt er, bis der Normalbetrieb fortgesetzt wird.
      request:
        name: Name der Anforderung
        description: Ein frei gewählter Name, etwa „negativer Preis“, mit dem sich allein dieser Stopp beenden lässt. Derselbe Name ersetzt ihn.
entity:
  binary_sensor:
    export_stopped:
      name: Einspeisestopp
exceptions:
  no_export_stop:
    message: Für den {model} ist kein Weg bekannt, die Einspeisung vorübergehend zu stoppen.
  panels_would_stay_off:
    message: Dieser Wechselrichter stoppt die Einspeisung, indem er seine Solarmodule abschaltet, und der Selbsttest hat ergeben, dass seine Befehle nicht ablaufen. Nach einem Absturz blieben die Module abgeschaltet.
  optimizer_export_stopped:
    message: Die Einspeisung ist gestoppt. Die Batterie versorgt das Haus, und Solarstrom, der sich nicht verwenden lässt, bleibt ungenutzt.
  optimizer_export_not_stopped:
    message: Der Wechselrichter soll nicht einspeisen, aber der Zähler zeigt, dass er es noch tut.
issues:
  export_not_stopped:
    title: "{name} stoppt die Einspeisung nicht"
    description: |-
      {name} hat den Einspeisestopp angenommen, aber der Netzzähler zeigt seit fünf Minuten, dass er einspeist.

      Manche Firmware ignoriert ihre Einspeisegrenze, solange ein Batteriebefehl läuft. Versuche es daher ohne einen. Prüfe auch, ob der Netzzähler des Wechselrichters eingerichtet ist. Wenn nichts hilft, schalte in den Optionen „Einspeisung bei negativen Preisen stoppen“ aus, damit der Optimierer nicht damit rechnet.

      Diese Meldung verschwindet, wenn ein Stopp gelingt.
  export_limit_not_restored:
    title: Die Einspeisung von {name} ist möglicherweise noch gestoppt
    description: |-
      Home Assistant hat die Einspeisegrenze von {name} für einen Einspeisestopp auf null gesetzt und konnte deinen Wert nicht wiederherstellen. Es versucht das weiter, solange der Wechselrichter hier eingerichtet ist.

      Wenn du den Wechselrichter entfernt hast oder diese Meldung bleibt, stelle die Einspeisegrenze an seinem Display oder in seiner App ein. Geänderte Register mit ihren früheren Werten: {registers}
