# Our own assessment. Home Assistant grades only its built-in integrations.
rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands:
    status: done
    comment: The icon is in brand/, as custom integrations may have it.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency: done
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: It adds no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: >-
      It adds no triggers. Its two events are in docs/reference/battery-commands.md and
      docs/reference/charging-plans.md.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: >-
      An inverter may be dark all night, and a battery command may be waiting to be
      undone. The entry starts from its stored identity, and checks it at first contact.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The manifest gets its code owner when the repository is published.
  log-when-unavailable:
    status: done
    comment: An inverter that only sleeps for the night is not logged.
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: Modbus has no login.
  test-coverage:
    status: todo
    comment: >-
      No check holds each module above 95 %, and the figure has not been measured for
      this version.

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info:
    status: done
    comment: An entry follows a new DHCP address once its serial number matches there.
  discovery:
    status: exempt
    comment: >-
      An RS485 adapter or a gateway does not tell what is behind it, and no document
      gives an announcement by which these makes' own network ports could be known.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry is one inverter.
  entity-category:
    status: done
    comment: Every reading but the main ones is diagnostic, and settings are config.
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry is one inverter, and its device goes with it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: It makes no HTTP request.
  strict-typing: done
