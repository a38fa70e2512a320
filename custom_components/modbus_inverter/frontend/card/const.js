// Names and units that several modules share.

export const DOMAIN = "modbus_inverter";
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** @type {Record<string, string>} */
export const MODE_ICONS = {
  normal: "mdi:home-battery-outline",
  charge: "mdi:battery-arrow-up",
  discharge: "mdi:battery-arrow-down",
  hold: "mdi:pause",
  idle: "mdi:pause",
  block_charging: "mdi:cancel",
};
