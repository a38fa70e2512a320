# German, model-translated from strings/en/setpoint.yaml.
issues:
  automation_needs_setpoint:
    title: Eine Automation kann die Batterieleistung von {name} nicht festlegen
    description: |-
      Eine Automation, etwa eine aus dem Sollwert-Blueprint, wollte die Batterie von {name} mit einer festen Leistung betreiben. Der {model} kann das nicht, daher wurde nichts gesendet, und die Batterie folgt ihrem eigenen Programm.

      Schalte diese Automation aus. Verwende für dieses Modell den Optimierer, einen Ladeplan oder den Niedertarif-Blueprint.

      Diese Meldung verschwindet, wenn du den Eintrag des Wechselrichters neu lädst oder Home Assistant neu startest.
