// What the user should know: faults, and remarks on the plan.

import { DOMAIN } from "./const.js";
import { element, notice } from "./dom.js";
/** @import { Inverter } from "./inverter.js" */

// The optimizer's reasons for which the card links to the settings.
const MENDED_IN_OPTIONS = ["no_price_source", "no_price", "no_capacity", "not_allowed"];

/**
 * A link to the inverter's entry, whose options only an administrator may change.
 * @param {Inverter} inverter
 * @param {string} label
 */
export function settingsLink({ hass, message }, label, kind = "") {
  const page = `/config/integrations/integration/${DOMAIN}`;
  const href = `${page}#config_entry=${message.entry_id}`;
  return hass.user?.is_admin && element("a", { href, class: kind }, label);
}

/** What is not as it should be. @param {Inverter} inverter */
export function warnings(inverter) {
  const { format, command, message, optimizerMode } = inverter;
  const plan = message.charge_plan;
  const state = command?.state ?? "";
  const waitingFor = command?.attributes.waiting_for;
  const hasGoals = message.goals.length > 0;
  const keys = [
    message.link === "down" && command?.attributes.mode && "command_unknown",
    ["not_following", "undoing"].includes(state) && state,
    waitingFor && `waiting_for_${waitingFor}`,
    inverter.entity("export_stopped")?.attributes.status === "not_following" &&
      "still_exporting",
    plan?.prices_complete && !plan.reaches_target && "misses_target",
    hasGoals && optimizerMode && optimizerMode !== "on" && "goal_needs_on",
  ];
  const texts = keys.map((key) => key && format.text(key));
  /** @type {string[]} */
  const failed = inverter.optimizer?.attributes.failed_steps ?? [];
  const leftOut = failed.map((step) => format.message(`optimizer_failed_${step}`));
  return [...texts, leftOut.join(" "), priceProblem(inverter)].filter(Boolean);
}

/** @param {Inverter} inverter */
function priceProblem({ format, hass, message: { prices } }) {
  if (!prices?.price_problem) return "";
  const id = prices.price_entity ?? "";
  const source = `“${hass.states[id]?.attributes.friendly_name ?? id}”`;
  const problem = format.message(`price_problem_${prices.price_problem}`, { source });
  const end = Date.parse(prices.prices_known_until ?? "");
  if (!(end > Date.now())) return problem;
  const known = format.message("prices_known_until", { time: format.moment(end) });
  return `${problem} ${known}`;
}

/** Why a forced charge or discharge had nothing to do. @param {Inverter} inverter */
export function notStarted({ format, command }) {
  const refusal = command?.attributes.not_started;
  if (!refusal) return "";
  return format.text(`not_started_${refusal.reason}`, {
    level: format.percent(refusal.soc ?? refusal.target_soc),
    target: format.percent(refusal.target_soc),
  });
}

/** @param {Inverter} inverter */
export function notices(inverter) {
  const { format, message } = inverter;
  const remarks = [
    notStarted(inverter),
    inverter.connected &&
      inverter.entity("export_stopped")?.state === "on" &&
      format.text("export_is_stopped"),
    !message.has_battery_control &&
      inverter.soc !== undefined &&
      format.text("no_control"),
  ];
  return [
    ...warnings(inverter).map((text) => notice("warning", text)),
    suspension(inverter),
    ...remarks.map((text) => text && notice("info", text)),
  ];
}

/** Why the optimizer has no plan, or does not follow it. @param {Inverter} inverter */
function suspension(inverter) {
  const { format, optimizer, message } = inverter;
  if (!optimizer || !["paused", "resting"].includes(optimizer.state)) return undefined;
  if (message.charge_plan || !inverter.connected) return undefined;
  const link =
    MENDED_IN_OPTIONS.includes(optimizer.attributes.reason_key) &&
    settingsLink(inverter, format.text("open_settings"));
  const kind = optimizer.attributes.reason_key === "starting" ? "info" : "warning";
  return notice(kind, format.reason(optimizer.attributes), " ", link);
}

/** How to take the plan on the chart. @param {Inverter} inverter */
export function planRemarks(inverter) {
  const { format, message, optimizerMode } = inverter;
  const plan = message.charge_plan;
  if (!message.periods.length) return "";
  const keys = [
    !plan && optimizerMode === "preview" && "preview",
    inverter.overridden && (inverter.onlyRestricted ? "restricted" : "overridden"),
    plan?.price_source === "own" && "own_price",
    plan?.price_source === "none"
      ? "no_price"
      : plan && !plan.prices_complete && "prices_incomplete",
  ];
  return keys.flatMap((key) => (key ? format.text(key) : [])).join(" ");
}
