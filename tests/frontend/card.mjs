// What the card's unit tests share.

import { readFileSync } from "node:fs";

import { Format } from "../../custom_components/modbus_inverter/frontend/card/format.js";
import { Inverter } from "../../custom_components/modbus_inverter/frontend/card/inverter.js";

const TRANSLATIONS = new URL(
  "../../custom_components/modbus_inverter/translations/",
  import.meta.url,
);

function* flattened(tree, path) {
  for (const [key, value] of Object.entries(tree)) {
    if (typeof value === "string") yield [`${path}.${key}`, value];
    else yield* flattened(value, `${path}.${key}`);
  }
}

/** The shipped texts, in the formats of a profile. The home is in Berlin. */
export function formatFor({
  language = "en",
  zone = "Europe/Berlin",
  ...profile
} = {}) {
  const tree = JSON.parse(readFileSync(new URL(`${language}.json`, TRANSLATIONS)));
  const locale = {
    number_format: "language",
    time_format: "24",
    time_zone: "server",
    ...profile,
  };
  return new Format(
    { language, locale, config: { currency: "EUR", time_zone: zone } },
    Object.fromEntries(flattened(tree, "component.modbus_inverter")),
  );
}

/** A text with plain spaces in place of the unbreakable ones. */
export const plain = (text) => text.replace(/\s/g, " ");

export const HOUR = 3_600_000;
/** Thursday, 12:00 in Berlin. */
export const NOW = Date.parse("2026-12-24T11:00Z");
export const iso = (hours) => new Date(NOW + hours * HOUR).toISOString();

/** Stop the clock for one test. */
export const stopClock = (context) => context.mock.method(Date, "now", () => NOW);

/**
 * An inverter with these states, each a state or a state and its attributes. Its
 * `calls` lists the actions that were run.
 */
export function inverterWith(states = {}, message = {}, profile = {}) {
  const all = {
    battery_command: "none",
    battery_soc: "50",
    optimizer: "off",
    ...states,
  };
  const entries = Object.entries(all).map(([id, given]) => {
    const [state, attributes = {}] = [given].flat();
    return [id, { entity_id: id, state, attributes }];
  });
  const calls = [];
  const hass = {
    connected: true,
    user: { is_admin: true },
    states: Object.fromEntries(entries),
    callWS: async ({ type, ...data }) => calls.push([type, data]),
    callService: async (_, action, data) => calls.push([action, data]),
  };
  const whole = {
    link: "up",
    entities: Object.fromEntries(Object.keys(all).map((key) => [key, key])),
    may_command: true,
    may_switch_optimizer: true,
    goals: [],
    periods: [],
    ...message,
  };
  return Object.assign(new Inverter(hass, "id", whole, formatFor(profile)), { calls });
}
