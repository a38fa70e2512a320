// What is happening: the battery's state, the price and the flows.

import { button, element, icon } from "./dom.js";
import { dotted } from "./format.js";
/** @import { Inverter } from "./inverter.js" */

// In W. Below this, nothing is said to flow.
const NO_FLOW = 30;

/** The three options of the optimizer. @param {Inverter} inverter */
export function optimizerSwitch(inverter) {
  const { format, hass, message } = inverter;
  const select = inverter.entity("optimizer");
  if (!select) return undefined;
  const enabled = message.may_switch_optimizer && select.state !== "unavailable";
  /** @type {string[]} */
  const options = select.attributes.options ?? [];
  const buttons = options.map((option) =>
    button(
      { "aria-pressed": String(option === select.state) },
      enabled && (() => inverter.switchOptimizer(option)),
      hass.formatEntityState(select, option),
    ),
  );
  const group = { class: "options", role: "group", "aria-labelledby": "optimizer" };
  return element(
    "div",
    "optimizer",
    element("span", { class: "muted", id: "optimizer" }, format.text("optimizer")),
    element("div", group, ...buttons),
  );
}

/**
 * Say what the battery does, why, and who asked. A command counts as carried out
 * only once the measured power follows it.
 * @param {Inverter} inverter
 * @returns {{kind: string, headline: string, why?: string, who?: string}}
 */
export function describe(inverter) {
  const { format, command, message } = inverter;
  const { mode, own_schedule: ownSchedule } = command?.attributes ?? {};
  if (!inverter.connected) {
    const key = inverter.hass.connected ? `link_${message.link}` : "offline";
    return { kind: "unknown", headline: format.text(key) };
  }
  if (!mode && ownSchedule) {
    const headline = format.text(`doing_${ownSchedule}`);
    return { kind: ownSchedule, headline, why: format.text("own_schedule") };
  }
  if (!mode) {
    const headline = format.text(command ? "doing_normal" : "link_up");
    const why = command && (reason(inverter) || format.text("reason_normal"));
    return { kind: "normal", headline, why };
  }
  const state = command?.state ?? "";
  const stalled =
    (mode === "charge" || mode === "discharge") &&
    Math.abs(inverter.watts("battery_power") ?? 0) < NO_FLOW;
  const follows = state === "following" || (state === "limited" && !stalled);
  const verdict = ["starting", "following", "limited"].includes(state);
  return {
    kind: follows ? mode : "unknown",
    headline: format.text(`${follows ? "doing" : "asked"}_${mode}`),
    why: follows ? reason(inverter) : "",
    who: dotted(who(inverter), verdict && format.text(`verdict_${state}`)),
  };
}

/** @param {Inverter} inverter */
function reason({ format, optimizer, command }) {
  // For a moment after a new plan, its reason is not yet that of the command.
  const agrees = optimizer?.state === (command?.attributes.mode ?? "normal");
  return optimizer && agrees ? format.reason(optimizer.attributes) : "";
}

/** @param {Inverter} inverter */
function who(inverter) {
  const attributes = inverter.command?.attributes ?? {};
  const end = inverter.overridden && inverter.format.until(attributes.until);
  return dotted(inverter.nameOf(attributes), end);
}

/** @param {Inverter} inverter */
export function status(inverter) {
  const { format, message } = inverter;
  const { kind, headline, why, who: asker } = describe(inverter);
  const price = message.prices?.import_price;
  return element(
    "div",
    "status",
    badge(inverter, kind),
    element("p", "figure", headline),
    price != null &&
      element(
        "p",
        "price",
        element("span", "figure", format.price(price)),
        element("span", "muted", format.text("price_now")),
      ),
    (why || asker) &&
      element("div", "why", element("p", {}, why), element("p", "muted", asker)),
  );
}

/** The battery's level, as a ring. @param {Inverter} inverter @param {string} kind */
function badge({ format, soc, connected }, kind) {
  if (soc === undefined || !connected) {
    const symbol = connected ? "mdi:solar-power-variant" : "mdi:lan-disconnect";
    return element("div", `badge ${kind}`, icon(symbol));
  }
  const attributes = {
    class: `badge ${kind}`,
    style: `--level:${soc}%`,
    role: "img",
    "aria-label": `${format.text("level")} ${format.percent(soc)}`,
  };
  return element("div", attributes, format.percent(soc));
}

/**
 * Return the key, icon, label and value of each flow that the inverter measures. The
 * label gives the direction, so no value has a sign.
 * @param {Inverter} inverter
 */
export function describeFlows(inverter) {
  const { format } = inverter;
  /** Each has an icon, and labels for no flow, a positive one and a negative one. */
  const all = {
    pv_power: ["mdi:white-balance-sunny", "pv_power"],
    load_power: ["mdi:home-outline", "load_power"],
    grid_power: ["mdi:transmission-tower", "grid", "from_grid", "to_grid"],
    battery_power: ["mdi:battery-outline", "battery", "from_battery", "to_battery"],
  };
  return Object.entries(all)
    .filter(([key]) => inverter.entity(key))
    .map(([key, [symbol, still = "", positive = still, negative = still]]) => {
      const watts = inverter.watts(key);
      const moves = watts !== undefined && Math.abs(watts) >= NO_FLOW;
      return {
        key,
        symbol,
        label: format.text(moves ? (watts > 0 ? positive : negative) : still),
        value: watts === undefined ? "–" : format.power(Math.abs(watts)),
      };
    });
}

/** @param {Inverter} inverter */
export function flows(inverter) {
  const items = describeFlows(inverter).map(({ key, symbol, label, value }) =>
    element(
      "div",
      key,
      element("dt", {}, label),
      element("dd", {}, icon(symbol), value),
    ),
  );
  return items.length > 0 && element("dl", "flows", ...items);
}
