// What the card's unit tests share.

import { readFileSync } from "node:fs";

import { Format } from "../../custom_components/modbus_inverter/frontend/card/format.js";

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
