// Words, numbers and times, in each form that a user's profile offers.

import assert from "node:assert/strict";
import test from "node:test";

import { formatFor, plain } from "./card.mjs";

test("powers change from W to kW without showing 1000 W or -0 W", () => {
  const format = formatFor();
  const shown = [-0.2, 972, 999.4, 999.6, 12_340].map((watts) => format.power(watts));
  assert.deepEqual(shown.map(plain), ["0 W", "972 W", "999 W", "1 kW", "12.3 kW"]);
});

test("numbers follow the profile before the language", () => {
  assert.equal(plain(formatFor({ language: "de" }).money(1234.5)), "1.234,50 €");
  const ungrouped = formatFor({ language: "de", number_format: "none" });
  assert.equal(ungrouped.money(1234.5), "€1234.50");
});

test("a price keeps its tenth of a cent", () => {
  assert.equal(formatFor().price(0.2714), "€0.271");
  assert.equal(formatFor().price(-0.05), "-€0.05");
});

test("times are on the profile's clock, in the home's time zone", () => {
  const time = Date.parse("2026-12-24T17:30Z");
  assert.equal(formatFor().clock.format(time), "18:30");
  assert.equal(plain(formatFor({ time_format: "12" }).clock.format(time)), "6:30 PM");
  assert.equal(formatFor({ zone: "Asia/Kathmandu" }).hourOfDay(time), 23.25);
});
