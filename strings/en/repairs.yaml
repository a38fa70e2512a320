issues:
  bad_link:
    title: The link to {name} is unreliable
    description: |-
      About {percent} % of the recent requests to {name} got no usable answer, so its values arrive late or go unavailable. Check these causes, the likeliest first:

      1. **A second master.** A data logger, a Wi-Fi stick or a wallbox polls the same RS485 wires. Unplug it, or use another port of the inverter.
      2. **A gateway that allows one client.** Another program or integration connects to it too. Stop that one, or turn on “Share the connection” in the inverter's options.
      3. **The line.** Look for a loose wire, missing termination or weak Wi-Fi. Raising “Reply timeout” and “Pause between requests” in the options helps a slow gateway.

      This message goes away when the link has been good for half an hour.
  wrong_device:
    title: Another device answers in place of {name}
    description: |-
      The device at this address and unit ID {unit_id} is not the inverter that was set up. None of its values are shown, and nothing is written to it.

      If the address of {name} has changed, choose “Reconfigure” on its entry and enter the new one. Give gateways fixed IP addresses, so that they cannot swap. If the inverter was replaced, add the new one and delete this entry.

      This message goes away when the right inverter answers.
  unreachable:
    title: "{name} cannot be reached"
    description: |-
      Nothing answers at {endpoint} with unit ID {unit_id}. {name} shows no values, and its battery takes no commands.

      Check that the inverter and its gateway or logger stick are on and connected. If the address has changed, choose “Reconfigure” on the inverter's entry and enter the new one. A fixed IP address keeps that from happening again.

      This message goes away when the inverter answers.
  clock_drift:
    title: The clock of {name} is wrong
    description: |-
      The clock of {name} differs from Home Assistant's by {minutes} minutes, or was never set. Its time slots and daily counters follow that clock.

      Press “Set clock” on its device page. If that button is missing or access is read-only, set the time on the inverter's display or in its app. Home Assistant never sets the clock by itself. If the difference is whole hours, check Home Assistant's time zone first.

      This message goes away when the clock is right.
  many_flash_writes:
    title: Settings of {name} are written very often
    description: |-
      Home Assistant changed stored settings of {name} {count} times in one day. The memory that holds them wears out with writing.

      Find the automation that does it in the activity on the inverter's device page, and make it write only on a real change, or less often. To steer the battery, use the battery actions in place of current limits or time slots.

      This message goes away after a day with few writes.
