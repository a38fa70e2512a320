# Italian, model-translated from strings/en/atess.yaml.
issues:
  check_grid_sign:
    title: Controlla il segno della potenza di rete di {name}
    description: |-
      La potenza di rete di {name} proviene ora da un altro punto di misura, come un contatore esterno. Lì il suo segno non è noto.

      Guarda «Potenza di rete» mentre prelevi dalla rete, per esempio di notte con la batteria a riposo. Deve essere positiva. Se è negativa, cambia «Inverti la potenza di rete» (`invert_grid_power`) nelle opzioni dell’inverter.

      Questo messaggio scompare quando cambi quell’opzione. Se il segno è giusto, scegli «Ignora».
