issues:
  check_grid_sign:
    title: Check the sign of grid power on {name}
    description: |-
      The grid power of {name} now comes from another measuring point, such as an external meter. Its sign there is not known.

      Look at “Grid power” while you import, for example at night with the battery idle. It must be positive. If it is negative, change “Invert grid power” (`invert_grid_power`) in the inverter's options.

      This message goes away when you change that option. If the sign is right, choose “Ignore”.
