// Words, numbers and times, in each form that a user's profile offers.

import assert from "node:assert/strict";
import test from "node:test";

import { HOUR, NOW, formatFor, iso, plain, stopClock } from "./card.mjs";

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

test("a loss that rounds to nothing has no minus sign", () => {
  const shown = [-0.004, -0.006].map((amount) => formatFor().money(amount));
  assert.deepEqual(shown, ["€0.00", "-€0.01"]);
});

test("a time names its day unless that is today", (context) => {
  stopClock(context);
  const format = formatFor();
  const shown = [-13, 11, 13, 7 * 24].map((hours) => format.moment(NOW + hours * HOUR));
  assert.deepEqual(shown.map(plain), ["Wed 23:00", "23:00", "Fri 01:00", "Thu 12:00"]);
});

test("only a span that is running starts at Now", (context) => {
  stopClock(context);
  const span = (from, to) =>
    formatFor().span({ start: NOW + from * HOUR, end: NOW + to * HOUR });
  assert.equal(span(-1, 1), "Now – 13:00");
  assert.equal(span(-10, -8), "02:00 – 04:00");
});

test("short hours follow the profile's clock", () => {
  const hours = (format) =>
    [-12, -6, 0, 6].map((h) => format.shortHour(NOW + h * HOUR));
  assert.deepEqual(hours(formatFor()), ["00", "06", "12", "18"]);
  assert.deepEqual(hours(formatFor({ time_format: "12" })), ["12a", "6a", "12p", "6p"]);
});

test("a reason and its cause are in the viewer's language", (context) => {
  stopClock(context);
  const reason = formatFor({ language: "de" }).reason({
    reason: "Resting until 14:00, because a command failed.",
    reason_key: "resting",
    reason_time: iso(2),
    reason_cause_key: "optimizer_fault_wrong_direction",
  });
  assert.match(reason, /bis 14:00.*Richtung/);
});

test("a reason that has no text here keeps the server's sentence", () => {
  const source = { reason: "As the server says", reason_key: "resting" };
  assert.equal(formatFor().reason(source), source.reason);
});
