// The commands, goals and plans that stand, each with its own way to cancel it.

import {
  CARD_REQUEST,
  EXPORT_STOPPED_ICON,
  GOAL_ICON,
  HOUR,
  MODE_ICONS,
} from "./const.js";
import { button, element, icon, listRow } from "./dom.js";
import { dotted } from "./format.js";
/** @import { Inverter } from "./inverter.js" */

/** @type {Record<string, string>} */
const ACTIONS = { charge: "force_charge", hold: "hold_battery" };

/**
 * Charge or hold, as the card's own request.
 * @param {Inverter} inverter
 * @param {string} mode
 * @param {number} from It lasts until an hour after this time.
 */
export function commandForAnHour(inverter, mode, from = Date.now()) {
  const seconds = Math.round((Math.max(from - Date.now(), 0) + HOUR) / 1000);
  const data = { request: CARD_REQUEST, duration: { seconds } };
  return inverter.act(ACTIONS[mode] ?? mode, data);
}

/** @param {Inverter} inverter @param {StandingRequest} request @returns {Standing} */
function commandItem(inverter, request) {
  const { format, command } = inverter;
  const { request: name, mode, power, target_soc: target, until } = request;
  // Two holds are both served, though only one of them is the active request.
  const served = request.active || (!power && command?.attributes.mode === mode);
  const extendable = name === CARD_REQUEST && mode in ACTIONS && until;
  return {
    key: `command ${name ?? ""}`,
    kind: mode,
    icon: MODE_ICONS[mode],
    title: dotted(format.text(`mode_${mode}`), format.until(until)),
    note: dotted(
      inverter.nameOf(request),
      power && format.power(power),
      target != null && format.text("to_level", { level: format.percent(target) }),
      !served && format.text("waiting"),
    ),
    cancel: () => inverter.cancel("command", name),
    extend: extendable
      ? () => commandForAnHour(inverter, mode, Date.parse(until))
      : undefined,
  };
}

/** @param {Inverter} inverter @param {StandingStop} stop @returns {Standing} */
function exportStopItem(inverter, stop) {
  const { format } = inverter;
  return {
    key: `export_stop ${stop.request ?? ""}`,
    kind: "no_export",
    icon: EXPORT_STOPPED_ICON,
    title: dotted(format.text("export_stopped"), format.until(stop.until)),
    note: inverter.nameOf(stop),
    cancel: () => inverter.cancel("export_stop", stop.request),
  };
}

/** @param {Inverter} inverter @param {LevelByTime} goal */
const levelByTime = ({ format }, goal) =>
  format.text("level_by", {
    level: format.percent(goal.target_soc),
    time: format.moment(Date.parse(goal.ready_by)),
  });

/** @param {Inverter} inverter @param {Goal} goal @returns {Standing} */
function goalItem(inverter, goal) {
  const { format } = inverter;
  const misses = goal.reaches_target === false;
  return {
    key: `goal ${goal.request ?? ""}`,
    kind: misses ? "not_tested" : "normal",
    icon: GOAL_ICON,
    title: dotted(format.text("goal"), levelByTime(inverter, goal)),
    note: dotted(
      inverter.nameOf(goal),
      goal.until && goal.until !== goal.ready_by && format.until(goal.until),
      misses && format.text("goal_missed"),
    ),
    cancel: () => inverter.cancel("goal", goal.request),
  };
}

/** @param {Inverter} inverter @param {ChargePlan} plan @returns {Standing} */
function planItem(inverter, plan) {
  const { format } = inverter;
  const energy = format.number(plan.energy_kwh, { maximumFractionDigits: 1 });
  const left =
    plan.cost == null
      ? format.text("to_charge", { energy })
      : format.text("to_buy", { energy, cost: format.money(plan.cost) });
  return {
    key: "plan",
    kind: "charge",
    icon: GOAL_ICON,
    title: dotted(format.text("charging_plan"), levelByTime(inverter, plan)),
    note: plan.energy_kwh ? left : "",
    cancel: () => inverter.cancel("plan"),
  };
}

/** @param {Inverter} inverter */
export function describeStanding(inverter) {
  const { charge_plan: plan, goals } = inverter.message;
  return [
    ...inverter.requests.map((request) => commandItem(inverter, request)),
    ...inverter.exportStops.map((stop) => exportStopItem(inverter, stop)),
    ...(plan ? [planItem(inverter, plan)] : []),
    ...goals.map((goal) => goalItem(inverter, goal)),
  ];
}

/** @param {Inverter} inverter */
export function standing(inverter) {
  const { format, message } = inverter;
  const rows = describeStanding(inverter).map((item) => {
    const label = format.text("cancel_item", { item: dotted(item.title, item.note) });
    const buttons = [
      item.extend &&
        button(
          { class: "pill", title: format.text("extend_hint") },
          item.extend,
          format.text("extend"),
        ),
      button(
        { class: "cancel", "aria-label": label, title: format.text("cancel") },
        item.cancel,
        icon("mdi:close"),
      ),
    ];
    return listRow(item, ...(message.may_command ? buttons : []));
  });
  return rows.length > 0 && element("ul", "standing", ...rows);
}
