# Italian, model-translated from strings/en/solis_parallel.yaml.
names:
  system_pv_power: "Sistema: FV"
  system_battery_power: "Sistema: batteria"
  system_load_power: "Sistema: casa"
  system_grid_power: "Sistema: rete"
  system_ac_power: "Sistema: uscita"
  system_generator_power: "Sistema: generatore"
  system_backup_power: "Sistema: backup"
  system_smart_load_power: "Sistema: smart load"
  system_ac_coupled_power: "Sistema: accoppiato in CA"
  system_grid_side_load_power: "Sistema: senza backup"
exceptions:
  optimizer_parallel_slave:
    message: "In pausa: questo inverter è uno slave in un sistema in parallelo e ignora i comandi. Usa l’ottimizzatore del master."
issues:
  parallel_slave:
    title: "{name} è uno slave: comanda il master"
    description: |-
      {name} segnala di funzionare in parallelo con altri inverter, come slave. Uno slave memorizza i comandi batteria e le fasce orarie, ma segue solo il master. Le letture sono le sue, e puoi continuare a usarle.

      Aggiungi il master come altro inverter, e usa le sue azioni, la sua scheda e il suo ottimizzatore. Il display dell’inverter mostra quale unità è il master. Dietro lo stesso data logger o gateway, il master ha un altro **ID unità**.

      Se vuoi solo le letture di questa unità, scegli **Ignora**.
