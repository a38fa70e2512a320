# Spanish, model-translated from strings/en/solis_parallel.yaml.
names:
  system_pv_power: "Sistema: solar"
  system_battery_power: "Sistema: batería"
  system_load_power: "Sistema: casa"
  system_grid_power: "Sistema: red"
  system_ac_power: "Sistema: salida"
  system_generator_power: "Sistema: generador"
  system_backup_power: "Sistema: respaldo"
  system_smart_load_power: "Sistema: smart load"
  system_ac_coupled_power: "Sistema: acoplado en CA"
  system_grid_side_load_power: "Sistema: sin respaldo"
exceptions:
  optimizer_parallel_slave:
    message: "En pausa: este inversor es un esclavo de un sistema en paralelo e ignora los comandos. Usa el optimizador del maestro."
issues:
  parallel_slave:
    title: "{name} es un esclavo: envía los comandos al maestro"
    description: |-
      {name} indica que funciona en paralelo con otros inversores, como esclavo. Un esclavo guarda los comandos de batería y las franjas horarias, pero solo sigue al maestro. Sus lecturas son las suyas propias, y puedes seguir usándolas.

      Añade el maestro como otro inversor, y usa sus acciones, su tarjeta y su optimizador. La pantalla del inversor muestra qué unidad es el maestro. Tras un mismo registrador o pasarela, el maestro tiene otro **ID de unidad**.

      Si solo quieres las lecturas de esta unidad, elige **Ignorar**.
