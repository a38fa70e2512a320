// What the card says about an inverter, and what its controls send.

import assert from "node:assert/strict";
import test from "node:test";

import {
  chargeTo,
  deadlines,
  stopAction,
} from "../../custom_components/modbus_inverter/frontend/card/controls.js";
import { describeSteps } from "../../custom_components/modbus_inverter/frontend/card/next_steps.js";
import {
  notStarted,
  planRemarks,
  warnings,
} from "../../custom_components/modbus_inverter/frontend/card/notices.js";
import {
  describeEstimate,
  describeSavings,
} from "../../custom_components/modbus_inverter/frontend/card/savings.js";
import { describeStanding } from "../../custom_components/modbus_inverter/frontend/card/standing.js";
import {
  describe,
  describeFlows,
} from "../../custom_components/modbus_inverter/frontend/card/status.js";
import { HOUR, NOW, formatFor, inverterWith, iso, plain, stopClock } from "./card.mjs";

const OPTIMIZING = {
  optimizer: "on",
  optimizer_status: ["charge", { reason_key: "charge_low_price", reason_price: 0.1 }],
};
const charging = (state, watts, message) =>
  inverterWith(
    {
      ...OPTIMIZING,
      battery_command: [state, { mode: "charge", origin: "optimizer" }],
      battery_power: `${watts}`,
    },
    message,
  );

test("it says Charging only while the battery is measured to charge", () => {
  const says = (inverter) => /Charging/.test(JSON.stringify(describe(inverter)));
  assert.ok(says(charging("following", -2000)));
  assert.ok(says(charging("limited", -400)));
  assert.ok(!says(charging("limited", 0)));
  assert.ok(!says(charging("starting", 500)));
  assert.ok(!says(charging("not_following", 500)));
  assert.ok(!says(charging("following", -2000, { link: "down" })));
  assert.match(warnings(charging("not_following", 500))[0], /does not do what/);
});

test("with the link down, no flow is shown", () => {
  const [flow] = describeFlows(charging("following", -2000, { link: "down" }));
  assert.deepEqual([flow.label, flow.value], ["Battery", "–"]);
});

test("a flow's direction is in words, whatever its sensor's unit", () => {
  const flows = describeFlows(
    inverterWith({
      grid_power: ["-1.5", { unit_of_measurement: "kW" }],
      battery_power: "972",
    }),
  );
  const shown = flows.map(({ label, value }) => plain(`${label} ${value}`));
  assert.deepEqual(shown, ["To grid 1.5 kW", "From battery 972 W"]);
});

test("the inverter's own schedule is not called normal", () => {
  const inverter = inverterWith({
    battery_command: ["none", { own_schedule: "charge" }],
  });
  assert.equal(describe(inverter).why, "The inverter’s own schedule is running.");
});

test("it says why a charge did not start", () => {
  const refusal = { reason: "target_reached", soc: 85, target_soc: 80 };
  const inverter = inverterWith({
    battery_command: ["none", { not_started: refusal }],
  });
  assert.match(notStarted(inverter), /at 85%.* target of 80%/);
});

test("a fault of the prices comes with the end of the known ones", (context) => {
  stopClock(context);
  const prices = {
    price_problem: "unavailable",
    price_entity: "sensor.price",
    prices_known_until: iso(12),
  };
  assert.deepEqual(
    warnings(
      inverterWith(
        { "sensor.price": ["unavailable", { friendly_name: "Spot" }] },
        { prices },
      ),
    ).map(plain),
    ["“Spot” is unavailable or cannot be read. Prices are known until Fri 00:00."],
  );
});

test("a charging plan's own price is said to be its own", () => {
  const remarks = (source) =>
    planRemarks(
      inverterWith(
        {},
        { periods: [{}], charge_plan: { price_source: source, prices_complete: true } },
      ),
    );
  assert.match(remarks("own"), /its own prices/);
  assert.match(remarks("none"), /no price/);
  assert.equal(remarks("site"), "");
});

test("the next steps leave out what is done", () => {
  const left = (states, isSetUp) =>
    describeSteps(inverterWith(states, { prices: { is_set_up: isSetUp } }))
      .filter(({ done }) => !done)
      .map(({ key }) => key);
  const run = (step) => ["incomplete", { steps: [{ step, result: "passed" }] }];
  assert.deepEqual(left({ self_test_result: "not_run" }, false), [
    "price",
    "self_test",
    "preview",
    "on",
  ]);
  const preview = { optimizer: "preview", self_test_result: run("settings") };
  assert.deepEqual(left(preview, true), ["self_test", "on"]);
  assert.deepEqual(
    left({ optimizer: "on", self_test_result: run("charge") }, true),
    [],
  );
});

test("Preview shows what would have been saved", () => {
  const savings = [
    "30",
    {
      savings_today: 1,
      savings_this_month: 10,
      preview_savings: 3,
      preview_savings_today: 0.5,
      preview_savings_this_month: 2,
    },
  ];
  const amounts = (optimizer) =>
    describeSavings(inverterWith({ optimizer, optimizer_savings: savings })).map(
      ([, amount]) => amount,
    );
  assert.deepEqual(amounts("on"), ["€1.00", "€10.00", "€30.00"]);
  assert.deepEqual(amounts("preview"), ["€0.50", "€2.00", "€3.00"]);
});

test("requests go by their automation's name, and are cancelled alone", async (context) => {
  stopClock(context);
  const long = `automation.${"a".repeat(70)}`;
  const requests = [
    "automation.car",
    `${long.slice(0, 55)}_0123abcd`,
    "constructor",
  ].map((request) => ({ request, origin: "action", mode: "hold", until: iso(1) }));
  requests.push({ origin: "optimizer", mode: "charge" });
  const inverter = inverterWith({
    battery_command: ["following", { mode: "hold", requests }],
    "automation.car": ["on", { friendly_name: "Car" }],
    [long]: ["on", { friendly_name: "Long" }],
  });

  const items = describeStanding(inverter);
  await items[0].cancel();

  assert.equal(items[0].title, "Hold · until 13:00");
  assert.deepEqual(
    items.map(({ note }) => note),
    ["Started by “Car”", "Started by “Long”", "Named “constructor”"],
  );
  assert.deepEqual(inverter.calls, [
    [
      "modbus_inverter/cancel",
      { device_id: "id", kind: "command", request: "automation.car" },
    ],
  ]);
});

test("a level by a time is a goal only while the optimizer would charge for it", async () => {
  const actions = [];
  for (const optimizer of ["off", "preview", "on"]) {
    const inverter = inverterWith({ optimizer });
    await chargeTo(inverter, 80, NOW);
    actions.push(inverter.calls[0][0]);
  }
  assert.deepEqual(actions, ["charge_cheapest", "charge_cheapest", "set_battery_goal"]);
});

test("Stop ends the card's own goal, and no other", async () => {
  const storm = { request: "storm" };
  assert.equal(stopAction(inverterWith({}, { goals: [storm] })), undefined);

  const inverter = inverterWith({}, { goals: [storm, { request: "card" }] });
  await stopAction(inverter)();
  assert.deepEqual(inverter.calls, [
    ["clear_battery_goal", { device_id: "id", request: "card" }],
    ["resume_normal", { device_id: "id" }],
  ]);
});

test("deadlines are half hours on the user's clock, a quarter or more ahead", () => {
  const format = formatFor({ zone: "Asia/Kathmandu" });
  const times = deadlines(format, NOW + HOUR / 60);
  const first = times.slice(0, 2).map((time) => format.clock.format(time));
  assert.deepEqual(first, ["17:30", "18:00"]);
});

test("an estimate gives its bills and its alternatives", () => {
  const estimate = {
    days: 28,
    self_use_bill: 50,
    optimizer_bill: 38,
    solar_forecast: "recorded",
    alternatives: [
      { key: "battery_export", extra_savings: -0.01 },
      { key: "full_power", extra_savings: 2 },
    ],
  };
  assert.deepEqual(describeEstimate(estimate, formatFor()), [
    "Over 28 days, the optimizer would have saved €12.00: a bill of €38.00 instead of €50.00.",
    "Allowing export from the battery would add nothing.",
    "Charging at full power would add €2.00.",
  ]);
});

test("a named hold does not put the plan aside, but one with no name does", () => {
  const under = (request) =>
    inverterWith(
      {
        optimizer: "on",
        battery_command: ["following", { mode: "hold", origin: "action", request }],
      },
      { periods: [{}] },
    );
  assert.equal(under("car").chartFacts(NOW).waiting, false);
  assert.match(planRemarks(under("car")), /goes on/);
  assert.equal(under(null).chartFacts(NOW).waiting, true);
  assert.match(planRemarks(under(null)), /waits/);
});
