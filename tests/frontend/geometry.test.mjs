// Where things lie on the chart.

import assert from "node:assert/strict";
import test from "node:test";

import {
  TimeScale,
  bandsOf,
  joinPeriods,
  levelLines,
  roundOut,
  stepLines,
} from "../../custom_components/modbus_inverter/frontend/card/geometry.js";
import { HOUR, NOW, formatFor, iso } from "./card.mjs";

const at = (hours) => NOW + hours * HOUR;
const period = (from, to, fields) => ({ start: at(from), end: at(to), ...fields });
const sent = (from, to) => ({ start: iso(from), end: iso(to) });

function labels(scale, width, zone) {
  const format = formatFor({ zone });
  const { hours, days, short } = scale.ticks(width, NOW, (t) => format.hourOfDay(t));
  return {
    hours: hours.map((time) => format.hourOfDay(time)),
    days: days.map((time) => format.weekday.format(time)),
    short,
  };
}

test("the past day takes its share of the width, and the rest is clipped", () => {
  const scale = new TimeScale(at(-24), at(36));
  const places = [-30, 0, 6, 100].map((hours) => scale.x(at(hours)));
  assert.deepEqual(places, [0, 40, 50, 100]);
  assert.equal(scale.timeAt(0.5), at(6));
});

test("a phone has a label every six hours", () => {
  assert.deepEqual(labels(new TimeScale(at(-24), at(36)), 260), {
    hours: [12, 18, 0, 6, 12, 18, 0, 6, 12, 18, 0],
    days: ["Thu", "Fri", "Sat"],
    short: true,
  });
});

test("labels are on whole local hours in every time zone", () => {
  const { hours } = labels(new TimeScale(at(0), at(12)), 260, "Asia/Kathmandu");
  assert.deepEqual(hours, [18, 21, 0, 3]);
});

test("a day's name gives way to Now, and a week has only days", () => {
  assert.deepEqual(
    labels(new TimeScale(at(-24), at(12)), 260, "Pacific/Auckland").days,
    ["Thu"],
  );
  const week = labels(new TimeScale(at(-24), at(168)), 260);
  assert.deepEqual(week.hours, []);
  assert.equal(week.days.length, 6);
});

test("the past meets the plan at now", () => {
  const periods = joinPeriods(
    [sent(-25, -24), sent(-2, -1), sent(-1, -0.1)],
    [sent(-1.5, -0.5), sent(-0.5, 0.5)],
    NOW,
  );
  assert.deepEqual(periods, [
    period(-2, -1, { past: true }),
    period(-1, 0, { past: true }),
    period(-0.5, 0.5),
  ]);
});

test("a past that ended long ago is not drawn out", () => {
  assert.equal(joinPeriods([sent(-3, -2)], [], NOW)[0].end, at(-2));
});

test("a band has its mean power and its last level, and does not cross now", () => {
  const bands = bandsOf([
    period(-1, 0, { mode: "charge", soc: 20, past: true }),
    period(0, 1, { mode: "charge", power: 1000, soc: 30 }),
    period(1, 4, { mode: "charge", power: 2000, soc: 90 }),
    period(4, 5, { mode: "normal", soc: 85 }),
    period(5, 6, { mode: "charge", power: 500, soc: 90 }),
  ]);
  assert.deepEqual(bands, [
    period(-1, 0, { mode: "charge", soc: 20, past: true }),
    period(0, 4, { mode: "charge", power: 1750, soc: 90 }),
    period(5, 6, { mode: "charge", power: 500, soc: 90 }),
  ]);
});

test("lines break where a value is unknown, and zero is a value", () => {
  const periods = [
    period(-0.5, 1, { pv_power: 0, soc: 40 }),
    period(1, 2),
    period(2, 3, { pv_power: 5, soc: 0 }),
    period(3, 4, { soc: 10 }),
  ];
  const inHours = (parts) =>
    parts.map((points) => points.map(([t, value]) => `${(t - NOW) / HOUR}:${value}`));
  assert.deepEqual(inHours(stepLines(periods, "pv_power", NOW)), [
    ["0:0", "1:0"],
    ["2:5", "3:5"],
  ]);
  assert.deepEqual(inHours(levelLines(periods, [NOW, 50])), [
    ["0:50", "1:40"],
    ["3:0", "4:10"],
  ]);
});

test("a scale ends on a round number beyond its values", () => {
  assert.deepEqual([0, 0.46, -0.12, 2600, 9000].map(roundOut).map(Math.fround), [
    0,
    0.5,
    Math.fround(-0.15),
    3000,
    10_000,
  ]);
});
