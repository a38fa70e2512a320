# Dutch, model-translated from strings/en/actions.yaml.
services:
  read_registers:
    name: Registers lezen
    description: Leest ruwe registers uit de omvormer.
    fields:
      device_id: &device
        name: Omvormer
        description: De omvormer waarvoor de actie geldt.
      register_type:
        name: Registertype
        description: Inputregisters gebruiken functie 4, holdingregisters functie 3.
      address: &address
        name: Adres
        description: Het eerste register, zoals het over de lijn wordt verstuurd.
      count:
        name: Aantal
        description: Hoeveel registers er worden gelezen.
  write_registers:
    name: Registers schrijven
    description: Schrijft ruwe holdingregisters, zonder hun betekenis te controleren. Vereist installateurstoegang.
    fields:
      device_id: *device
      address: *address
      values:
        name: Waarden
        description: Een lijst met één 16-bitswaarde per register.
  get_schedule:
    name: Schema ophalen
    description: Geeft de eigen tijdblokken van de omvormer voor laden en ontladen.
    fields:
      device_id: *device
  set_schedule:
    name: Schema instellen
    description: Wijzigt de eigen tijdblokken van de omvormer. Neemt aan wat “Schema ophalen” teruggeeft, en schrijft alleen wat afwijkt.
    fields:
      device_id: *device
      slots:
        name: Tijdblokken
        description: Alle tijdblokken die er moeten zijn, elk met soort, begin en einde. De overige worden gewist.
      seasons:
        name: Seizoenen
        description: De seizoenen met hun datums, als de omvormer die kent.
      settings:
        name: Instellingen
        description: De instellingen die voor alle tijdblokken gelden. Wat je weglaat, blijft zoals het is.
  read_fault_log:
    name: Storingslogboek lezen
    description: Geeft de storingen die de omvormer heeft bewaard, de nieuwste eerst.
    fields:
      device_id: *device
      limit:
        name: Limiet
        description: Hoeveel meldingen je hoogstens wilt krijgen.
  send_command:
    name: Opdracht versturen
    description: Verstuurt een van de eigen opdrachten van het merk, op naam.
    fields:
      device_id: *device
      command:
        name: Opdracht
        description: De naam van de opdracht, zoals die in de handleiding op de pagina van het merk staat.
      values:
        name: Waarden
        description: De waarden van de opdracht op naam, in gewone eenheden.
  set_bus_address:
    name: Busadres instellen
    description: Wijzigt de unit-ID of de baudrate van de omvormer, en neemt de wijziging over. Vereist installateurstoegang.
    fields:
      device_id: *device
      unit_id:
        name: Unit-ID
        description: Het nieuwe adres. Het moet op de bus nog vrij zijn.
      baudrate:
        name: Baudrate
        description: De nieuwe snelheid. Alleen voor een omvormer die als enige op een seriële poort zit.
selector:
  register_type:
    options:
      input: Inputregister
      holding: Holdingregister
