name: Self-test report
description: Share how the self-test went on your inverter. A pass is as useful as a failure.
title: "Self-test: "
labels: [self-test]
body:
  - type: markdown
    attributes:
      value: >-
        Most battery commands rest on a maker's document alone. Reports from owners are how a
        model becomes confirmed. If you can, run the test once in the evening and once in sunshine.
  - type: input
    id: inverter
    attributes:
      label: Make and model of the inverter and the battery
      description: As on the labels. Leave out the serial numbers.
    validations:
      required: true
  - type: dropdown
    id: result
    attributes:
      label: Self-test result
      options:
        - Passed
        - Incomplete
        - Failed
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        After the test, open the inverter's device page, choose Download diagnostics, and drop the
        file here. It has each step's verdict, the model and the firmware. Serial numbers and
        network addresses are removed from it.
    validations:
      required: true
  - type: textarea
    id: site
    attributes:
      label: Anything else behind the same meter?
      description: Another solar inverter or battery, a diverter, or a supplier who controls the battery.
  - type: textarea
    id: remarks
    attributes:
      label: Did the inverter's own display or app agree with the test?
