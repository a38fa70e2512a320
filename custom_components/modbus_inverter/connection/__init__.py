"""Hand out buses: our own, or one shared with the `modbus` integration."""
