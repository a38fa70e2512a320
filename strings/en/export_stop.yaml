services:
  stop_export:
    name: Stop export
    description: Keeps the inverter from feeding the grid, while the battery goes on as before. On a newer Alpha-ESS this switches the solar panels off, so the house gets no sun either.
    fields:
      device_id:
        name: Inverter
        description: The inverter to act on.
      duration:
        name: Duration
        description: The stop ends after this time. If left out, it lasts until normal operation is resumed.
      request:
        name: Request name
        description: A name of your choice, such as “negative price”, by which this stop alone can be ended. Using the name again replaces it.
entity:
  binary_sensor:
    export_stopped:
      name: Export stopped
exceptions:
  no_export_stop:
    message: No way to stop export for a while is known for the {model}.
  panels_would_stay_off:
    message: This inverter stops export by switching its panels off, and the self-test has found that its commands do not expire. After a crash the panels would stay off.
  optimizer_export_stopped:
    message: Export is stopped. The battery supplies the house, and sun that cannot be used is left unused.
  optimizer_export_not_stopped:
    message: The inverter was told to stop export, but the meter shows that it still exports.
issues:
  export_not_stopped:
    title: "{name} does not stop its export"
    description: |-
      {name} accepted the stop of export, but the grid meter has shown export from it for five minutes.

      Some firmware ignores its export limit while a battery command runs, so try without one. Also check that the inverter's grid meter is set up. If nothing helps, turn off “Stop export at negative prices” in the options, so that the optimizer does not count on it.

      This message goes away when a stop works.
  export_limit_not_restored:
    title: "{name} may still have its export stopped"
    description: |-
      Home Assistant set the export limit of {name} to zero for a stop of export, and could not put yours back. It keeps trying for as long as the inverter is set up here.

      If you have removed the inverter, or this message stays, set the export limit on its display or in its app. These registers were changed, and held: {registers}
