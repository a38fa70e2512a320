# Dutch, model-translated from strings/en/goals.yaml.
services:
  set_battery_goal:
    name: Batterijdoel instellen
    description: Laat de optimalisatie zorgen dat de batterij op tijd een niveau heeft, voor een storm of een geplande stroomonderbreking. Ze houdt rekening met de zon en het huis, en koopt de rest wanneer stroom het goedkoopst is.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvan de batterij klaar moet zijn.
      target_soc:
        name: Doelniveau
        description: De batterij moet minstens dit niveau hebben.
      ready_by:
        name: Klaar om
        description: Hoogstens zeven dagen vooruit. In YAML mag het ook een tijdstip zijn; dat betekent de eerstvolgende keer dat het zo laat is.
      until:
        name: Aanhouden tot
        description: Het niveau wordt tot deze tijd aangehouden. Bij stroomuitval levert de batterij wel aan het huis.
      request:
        name: Naam
        description: Doelen met verschillende namen bestaan naast elkaar. Een nieuw doel vervangt het doel met dezelfde naam.
  clear_battery_goal:
    name: Batterijdoel wissen
    description: Wist één doel, of alle doelen.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer die het doel heeft.
      request:
        name: Naam
        description: Het doel dat je wilt wissen. Laat dit leeg om alle doelen te wissen.
exceptions:
  goal_needs_optimizer:
    message: Een doel is onderdeel van het plan van de optimalisatie. Zet “Optimalisatie” op “Aan”, of op “Voorbeeld” om het zonder laden te proberen.
  too_many_goals:
    message: Er kunnen hoogstens {maximum} doelen tegelijk zijn. Wis er eerst een.
  bad_goal_end:
    message: De waarde van {field} moet binnen {days} dagen na de tijd van het doel liggen, en “{value}” doet dat niet.
  goal_in_preview:
    message: In “Voorbeeld” wordt er niet geladen voor het doel van {target_soc} % ({ready_by}).
  goal_in_off:
    message: Zolang de optimalisatie uitstaat, wordt er niet geladen voor het doel van {target_soc} % ({ready_by}).
  goal_out_of_reach:
    message: Het doel van {target_soc} % ({ready_by}) is niet haalbaar. De batterij komt er zo dicht mogelijk bij.
  optimizer_near_goal:
    message: Rond de tijd van een doel volgt de omvormer zijn eigen programma, zodat de batterij bij stroomuitval aan het huis kan leveren
issues:
  goal_missed:
    title: "De batterij van {name} heeft een doel niet gehaald"
    description: |-
      De batterij moest op {target_soc} % staan ({ready_by}), en stond op {soc} % ({read_at}).

      De geschiedenis van “Optimalisatiestatus” toont wat de optimalisatie deed. De gebruikelijke oorzaken zijn te weinig tijd, een laag laadvermogen, een maximumniveau of afnamelimiet, een andere opdracht of een verbroken verbinding. De zelftest laat zien of de omvormer opdrachten volgt.

      Deze melding verdwijnt als een doel wordt gehaald.
