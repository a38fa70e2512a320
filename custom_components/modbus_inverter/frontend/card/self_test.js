// The self-test's progress and verdicts.

import { HOUR } from "./const.js";
import { button, element, fold, listRow } from "./dom.js";
/** @import { Inverter } from "./inverter.js" */

/** @type {Record<string, string>} */
const ICONS = {
  passed: "mdi:check-circle-outline",
  failed: "mdi:alert-circle-outline",
  not_tested: "mdi:help-circle-outline",
  advice: "mdi:information-outline",
  running: "mdi:progress-clock",
  pending: "mdi:circle-small",
};
// These steps can pass although the battery was given no command.
const READING_STEPS = ["readings", "settings", "restore"];

/** @param {EntityState} result @returns {SelfTestStep[]} */
const stepsOf = (result) => result.attributes.steps ?? [];

/** Whether a run has judged any of the battery's modes. @param {EntityState} result */
export const hasVerdict = (result) =>
  result.state !== "running" &&
  stepsOf(result).some(
    (step) => !READING_STEPS.includes(step.step) && step.result !== "not_tested",
  );

/** Whether the test runs or has just ended, and so belongs in view. @param {Inverter} inverter */
export function isCurrent({ selfTest }) {
  if (!selfTest) return false;
  const times = stepsOf(selfTest).map((step) => Date.parse(step.tested_at ?? ""));
  return (
    selfTest.state === "running" || times.some((time) => Date.now() - time < HOUR / 2)
  );
}

/** @param {Inverter} inverter */
export function selfTestFold(inverter) {
  const { format, hass, message, selfTest: result } = inverter;
  if (!result || !stepsOf(result).length) return undefined;
  const running = result.state === "running";
  const { progress, ends_by: endsBy, ended_reason_key: ended } = result.attributes;
  /** @type {string[]} */
  const pending = result.attributes.pending_steps ?? [];
  const rows = stepsOf(result).map((step) => {
    const place = pending.indexOf(step.step);
    // What is found in the settings disables no mode.
    const verdict =
      step.step === "settings" && step.result === "failed" ? "advice" : step.result;
    const kind = place < 0 ? verdict : place ? "pending" : "running";
    const reason = format.message(step.reason_key, step.placeholders) ?? step.reason;
    return listRow(
      {
        kind,
        icon: ICONS[kind],
        title: format.common(`self_test_step_${step.step}`),
        note: place < 0 ? reason : "",
      },
      kind !== "pending" && element("span", "muted", format.text(`test_${kind}`)),
    );
  });
  const title = format.text("self_test");
  return fold(
    { key: "self_test", open: isCurrent(inverter) },
    [
      element("b", {}, title),
      element("span", `verdict ${result.state}`, hass.formatEntityState(result)),
    ],
    running && element("progress", { max: 100, value: progress, "aria-label": title }),
    running &&
      endsBy &&
      element(
        "p",
        "muted",
        format.text("test_ends_by", { time: format.moment(Date.parse(endsBy)) }),
      ),
    !running && ended && element("p", {}, format.message(ended)),
    element("ul", {}, ...rows),
    running
      ? message.may_command &&
          button(
            { class: "pill", "data-key": "stop" },
            () => inverter.act("resume_normal"),
            format.text("test_stop"),
          )
      : message.may_self_test &&
          button(
            { class: "pill", "data-key": "start" },
            () => inverter.press("self_test"),
            format.text("test_again"),
          ),
  );
}
