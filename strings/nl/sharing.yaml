# Dutch, model-translated from strings/en/sharing.yaml.
config:
  error:
    shared_settings_clash: Een andere integratie gebruikt {endpoint} met andere lijninstellingen. Alle apparaten op één bus moeten dezelfde gebruiken.
    needs_own_connection: De omvormers op deze bus delen hun verbinding met andere integraties, en een {make} kan dat niet. Zet die optie eerst uit.
options:
  step:
    connection:
      data:
        share_connection: Verbinding delen
      data_description:
        share_connection: Gebruik de verbinding van de Modbus-integratie van Home Assistant, zodat een andere integratie een meter op dezelfde bus kan uitlezen. Dit geldt voor elke omvormer op deze bus. Een Modbus-hub die in YAML is ingesteld, kan niet delen.
exceptions:
  shared_settings_clash:
    message: Een andere integratie gebruikt {endpoint} met andere lijninstellingen. Geef beide dezelfde instellingen.
  needs_own_connection:
    message: Dit kan niet via een gedeelde verbinding worden verstuurd. Zet “Verbinding delen” uit in de opties van de omvormer.
