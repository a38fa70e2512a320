issues:
  automation_needs_setpoint:
    title: An automation cannot set the battery power of {name}
    description: |-
      An automation, such as one made from the setpoint blueprint, tried to run the battery of {name} at a set power. The {model} cannot do that, so nothing was sent and the battery follows its own program.

      Turn that automation off. For this model use the optimizer, a charging plan or the off-peak blueprint.

      This message goes away when you reload the inverter's entry or restart Home Assistant.
