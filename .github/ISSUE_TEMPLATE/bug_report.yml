name: Bug report
description: A value is wrong, a control fails, or the inverter cannot be added.
labels: [bug]
body:
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
      description: For a wrong value, say what the inverter's own display or app showed at the same moment.
    validations:
      required: true
  - type: input
    id: inverter
    attributes:
      label: Make and model
      description: As on the label. Leave out the serial number.
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options:
        - Modbus TCP
        - RTU over TCP
        - Serial port
    validations:
      required: true
  - type: input
    id: gateway
    attributes:
      label: Gateway, data logger or adapter
      description: Its model, and anything else that reads the same inverter.
  - type: input
    id: versions
    attributes:
      label: Versions of Home Assistant and of this integration
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        While the problem shows, open the inverter's device page, choose Download diagnostics,
        and drop the file here. It lets us run a simulated copy of your inverter. Serial numbers
        and network addresses are removed from it. If you cannot add the inverter, say so instead.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Log
      description: >-
        Choose Enable debug logging on the integration's page, repeat the problem, and disable
        it again. Unlike the diagnostics, a log can hold addresses and serial numbers.
      render: text
