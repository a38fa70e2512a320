"""Names that the whole integration shares."""

import logging
from typing import Final

DOMAIN: Final = "modbus_inverter"
LOGGER: Final = logging.getLogger(__package__)

CONF_VENDOR: Final = "vendor"
CONF_CONNECTION: Final = "connection"
CONF_BAUDRATE: Final = "baudrate"
CONF_PARITY: Final = "parity"
CONF_STOPBITS: Final = "stopbits"
CONF_UNIT_ID: Final = "unit_id"
CONF_IDENTITY: Final = "identity"

CONF_ACCESS: Final = "access"
CONF_REQUEST_GAP: Final = "request_gap"
CONF_SHARE_CONNECTION: Final = "share_connection"
CONF_ALLOW_UNCONFIRMED: Final = "allow_unconfirmed_control"
CONF_RATED_POWER: Final = "rated_power"
CONF_BATTERY_CAPACITY: Final = "battery_capacity"

DEFAULT_SCAN_INTERVAL: Final = 5
