// Names and units that several modules share.

export const DOMAIN = "modbus_inverter";
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** The name of the card's own command and goal. A new one replaces the last. */
export const CARD_REQUEST = "card";

/** @type {Record<string, string>} */
export const MODE_ICONS = {
  normal: "mdi:home-battery-outline",
  charge: "mdi:battery-arrow-up",
  discharge: "mdi:battery-arrow-down",
  hold: "mdi:pause",
  idle: "mdi:pause",
  block_charging: "mdi:cancel",
};
export const GOAL_ICON = "mdi:flag-checkered";
export const EXPORT_STOPPED_ICON = "mdi:transmission-tower-off";
