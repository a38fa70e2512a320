entity:
  binary_sensor:
    export_stopped:
      default: mdi:transmission-tower-import
      state:
        "on": mdi:transmission-tower-off
services:
  stop_export: {service: "mdi:transmission-tower-off"}
