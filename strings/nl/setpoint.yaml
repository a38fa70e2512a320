# Dutch, model-translated from strings/en/setpoint.yaml.
issues:
  automation_needs_setpoint:
    title: Een automatisering kan het batterijvermogen van {name} niet instellen
    description: |-
      Een automatisering, bijvoorbeeld een uit de blueprint voor setpoints, probeerde de batterij van {name} op een vast vermogen te laten werken. De {model} kan dat niet, dus er is niets verstuurd en de batterij volgt haar eigen programma.

      Zet die automatisering uit. Gebruik voor dit model de optimalisatie, een laadplan of de blueprint voor daluren.

      Deze melding verdwijnt als je het integratie-item van de omvormer herlaadt of Home Assistant herstart.
