# Dutch, model-translated from strings/en/export_stop.yaml.
services:
  stop_export:
    name: Teruglevering stoppen
    description: Voorkomt dat de omvormer aan het net levert, terwijl de batterij gewoon doorgaat. Bij een nieuwere Alpha-ESS gaan hiervoor de zonnepanelen uit, zodat ook het huis geen zonnestroom krijgt.
    fields:
      device_id:
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      duration:
        name: Duur
        description: De stop eindigt na deze tijd. Laat je dit weg, dan duurt hij tot je de normale werking hervat.
      request:
        name: Naam van verzoek
        description: Een naam naar keuze, zoals “negatieve prijs”, waarmee je alleen deze stop kunt beëindigen. Gebruik je de naam opnieuw, dan wordt de stop vervangen.
entity:
  binary_sensor:
    export_stopped:
      name: Terugleverstop
exceptions:
  no_export_stop:
    message: Voor de {model} is geen manier bekend om de teruglevering tijdelijk te stoppen.
  panels_would_stay_off:
    message: Deze omvormer stopt de teruglevering door zijn panelen uit te schakelen, en uit de zelftest bleek dat zijn opdrachten niet vanzelf verlopen. Na een crash zouden de panelen uit blijven.
  optimizer_export_stopped:
    message: De teruglevering is gestopt. De batterij levert aan het huis, en zonnestroom die nergens heen kan, blijft onbenut.
  optimizer_export_not_stopped:
    message: De omvormer moest de teruglevering stoppen, maar volgens de meter levert hij nog terug.
issues:
  export_not_stopped:
    title: "{name} stopt de teruglevering niet"
    description: |-
      {name} heeft de terugleverstop aangenomen, maar levert volgens de netmeter al vijf minuten terug.

      Sommige firmware negeert de terugleverlimiet zolang er een batterijopdracht loopt, dus probeer het zonder. Controleer ook of de netmeter van de omvormer is ingesteld. Helpt niets, zet dan in de opties “Teruglevering stoppen bij negatieve prijzen” uit, zodat de optimalisatie er niet op rekent.

      Deze melding verdwijnt als een stop werkt.
  export_limit_not_restored:
    title: "De teruglevering van {name} is misschien nog gestopt"
    description: |-
      Home Assistant heeft de terugleverlimiet van {name} voor een terugleverstop op nul gezet, en kon jouw limiet niet terugzetten. Het blijft dat proberen zolang de omvormer hier is ingesteld.

      Heb je de omvormer verwijderd, of blijft deze melding staan, stel de terugleverlimiet dan in op zijn display of in zijn app. Deze registers zijn gewijzigd, en bevatten eerder: {registers}
