"""What the scripts run. Nothing here is installed with the integration."""
