// The way from a new inverter to a running optimizer.

import { button, element, fold, listRow } from "./dom.js";
import { settingsLink } from "./notices.js";
import { hasVerdict } from "./self_test.js";
/** @import { Inverter } from "./inverter.js" */

/** The steps that this inverter has, and whether each is done. @param {Inverter} inverter */
export function describeSteps(inverter) {
  const { message, optimizerMode, selfTest } = inverter;
  if (!message.may_switch_optimizer || !message.may_command) return [];
  // Only an administrator can set a price.
  const prices = inverter.hass.user?.is_admin && message.prices;
  return [
    ...(prices ? [{ key: "price", done: prices.is_set_up }] : []),
    ...(selfTest ? [{ key: "self_test", done: hasVerdict(selfTest) }] : []),
    { key: "preview", done: optimizerMode !== "off" },
    { key: "on", done: optimizerMode === "on" },
  ];
}

/** @param {Inverter} inverter */
export function nextSteps(inverter) {
  const { format, message } = inverter;
  const steps = describeSteps(inverter);
  const open = steps.filter(({ done }) => !done);
  if (!open.length || inverter.selfTest?.state === "running") return undefined;
  /** @type {Record<string, (() => unknown) | false>} */
  const actions = {
    self_test: message.may_self_test && (() => inverter.press("self_test")),
    preview: () => inverter.switchOptimizer("preview"),
    on: () => inverter.switchOptimizer("on"),
  };
  const rows = open.map((step) => {
    const { key } = step;
    const isNext = step === open[0];
    const label = format.text(`step_${key}_button`);
    const kind = isNext ? "pill primary" : "pill";
    return listRow(
      {
        key,
        kind: isNext ? "normal" : "unknown",
        icon: `mdi:numeric-${steps.indexOf(step) + 1}-circle-outline`,
        title: format.text(`step_${key}`),
        note: isNext ? format.text(`step_${key}_note`) : "",
      },
      key === "price"
        ? settingsLink(inverter, label, kind)
        : button({ class: kind }, actions[key], label),
    );
  });
  const count = { done: `${steps.length - open.length}`, all: `${steps.length}` };
  return fold(
    // Whoever has turned the optimizer on needs no more than a reminder.
    { key: "next_steps", open: inverter.optimizerMode !== "on" },
    [
      element("b", {}, format.text("next_steps")),
      element("span", "muted", format.text("steps_done", count)),
    ],
    element("ul", {}, ...rows),
  );
}
