# Dutch, model-translated from strings/en/solis_parallel.yaml.
names:
  system_pv_power: Systeem PV-vermogen
  system_battery_power: Systeem batterijvermogen
  system_load_power: Systeem huisvermogen
  system_grid_power: Systeem netvermogen
  system_ac_power: Systeem uitgang
  system_generator_power: Systeem generator
  system_backup_power: Systeem back-up
  system_smart_load_power: Systeem slimme last
  system_ac_coupled_power: Systeem AC-gekoppeld
  system_grid_side_load_power: Systeem last netzijde
exceptions:
  optimizer_parallel_slave:
    message: "Gepauzeerd: deze omvormer is een slave in een parallel systeem, en negeert opdrachten. Gebruik de optimalisatie van de master."
issues:
  parallel_slave:
    title: "{name} is een slave: stuur de master aan"
    description: |-
      {name} meldt dat hij als slave parallel met andere omvormers werkt. Een slave bewaart batterijopdrachten en tijdblokken wel, maar volgt alleen de master. De meetwaarden zijn die van hemzelf, en je kunt ze blijven gebruiken.

      Voeg de master toe als extra omvormer, en gebruik zijn acties, zijn kaart en zijn optimalisatie. Het display van de omvormer toont welk toestel de master is. Achter dezelfde logger of gateway heeft de master een andere **Unit-ID**.

      Wil je alleen de meetwaarden van dit toestel, kies dan **Negeer**.
