config:
  error:
    shared_settings_clash: Another integration uses {endpoint} with other line settings. All devices on one bus need the same ones.
    needs_own_connection: The inverters on this bus share their connection with other integrations, and a {make} cannot. Turn that option off first.
options:
  step:
    connection:
      data:
        share_connection: Share the connection
      data_description:
        share_connection: Use the connection of Home Assistant's Modbus integration, so that another integration can read a meter on the same bus. It applies to every inverter on this bus. A Modbus hub that is set up in YAML cannot share.
exceptions:
  shared_settings_clash:
    message: Another integration uses {endpoint} with other line settings. Give both the same ones.
  needs_own_connection:
    message: This cannot be sent over a shared connection. Turn off “Share the connection” in the inverter's options.
