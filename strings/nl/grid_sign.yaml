# Dutch, model-translated from strings/en/grid_sign.yaml.
issues:
  check_grid_sign:
    title: Controleer het teken van het netvermogen van {name}
    description: |-
      Het netvermogen van {name} komt nu van een ander meetpunt, zoals een externe meter. Het is niet bekend welk teken het daar heeft.

      Kijk naar “Netvermogen” terwijl je stroom afneemt, bijvoorbeeld ’s nachts met de batterij in rust. Het moet positief zijn. Is het negatief, wijzig dan “Netvermogen omkeren” (`invert_grid_power`) in de opties van de omvormer.

      Deze melding verdwijnt als je die optie wijzigt. Klopt het teken, kies dan “Negeer”.
