# German, model-translated from strings/en/solis_parallel.yaml.
names:
  system_pv_power: System-PV-Leistung
  system_battery_power: System-Batterieleistung
  system_load_power: System-Hausleistung
  system_grid_power: System-Netzleistung
  system_ac_power: System-Ausgang
  system_generator_power: System-Generator
  system_backup_power: System-Notstrom
  system_smart_load_power: System-Smart-Load
  system_ac_coupled_power: System AC-gekoppelt
  system_grid_side_load_power: System-Last netzseitig
exceptions:
  optimizer_parallel_slave:
    message: "Pausiert: Dieser Wechselrichter ist ein Slave in einem Parallelsystem und ignoriert Befehle. Verwende den Optimierer des Masters."
issues:
  parallel_slave:
    title: "{name} ist ein Slave: Steuere den Master"
    description: |-
      {name} meldet, dass er als Slave parallel mit anderen Wechselrichtern läuft. Ein Slave speichert Batteriebefehle und Zeitfenster, folgt aber nur dem Master. Seine Messwerte sind seine eigenen, und du kannst sie weiter verwenden.

      Füge den Master als weiteren Wechselrichter hinzu und verwende dessen Aktionen, Karte und Optimierer. Das Display des Wechselrichters zeigt, welches Gerät der Master ist. Hinter demselben Datenlogger oder Gateway hat der Master eine andere **Unit-ID**.

      Wenn du nur die Messwerte dieses Geräts möchtest, wähle **Ignorieren**.
