# Spanish, model-translated from strings/en/atess.yaml.
issues:
  check_grid_sign:
    title: Comprueba el signo de la potencia de red de {name}
    description: |-
      La potencia de red de {name} procede ahora de otro punto de medida, como un contador externo. Allí no se conoce su signo.

      Mira «Potencia de red» mientras consumes de la red, por ejemplo de noche con la batería en reposo. Debe ser positiva. Si es negativa, cambia «Invertir la potencia de red» (`invert_grid_power`) en las opciones del inversor.

      Este mensaje desaparece cuando cambias esa opción. Si el signo es correcto, elige «Ignorar».
