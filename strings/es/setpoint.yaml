# Spanish, model-translated from strings/en/setpoint.yaml.
issues:
  automation_needs_setpoint:
    title: Una automatización no puede fijar la potencia de batería de {name}
    description: |-
      Una automatización, como una creada con el blueprint de consigna, ha intentado usar la batería de {name} a una potencia fija. El {model} no lo admite, así que no se ha enviado nada y la batería sigue su propio programa.

      Desactiva esa automatización. Con este modelo, usa el optimizador, un plan de carga o el blueprint de horas valle.

      Este mensaje desaparece cuando recargas la entrada del inversor o reinicias Home Assistant.
