// Stepping in: Charge now, Hold, Charge to a level by a time, and Stop.

import { CARD_REQUEST, GOAL_ICON, HOUR, MODE_ICONS } from "./const.js";
import { button, element, fill, icon } from "./dom.js";
import { commandForAnHour } from "./standing.js";
/** @import { Format } from "./format.js" */
/** @import { Inverter } from "./inverter.js" */

const LEVELS = [20, 30, 40, 50, 60, 70, 80, 90, 100];
const USUAL_LEVEL = 100;
const USUAL_HOUR = 7;
const HOURS_AHEAD = 36;

/**
 * Return the half hours that can be a deadline, on the user's clock.
 * @param {Format} format
 * @param {number} now
 */
export function deadlines(format, now) {
  const quarter = HOUR / 4;
  const first = Math.ceil(now / quarter + 1) * quarter;
  const times = Array.from({ length: 4 * HOURS_AHEAD }, (_, n) => first + n * quarter);
  return times.filter((time) => format.hourOfDay(time) % 0.5 === 0);
}

/**
 * A goal is part of the optimizer's plan, so it charges only while that is on. A
 * charging plan works without it.
 * @param {Inverter} inverter
 * @param {number} level
 * @param {number} deadline
 */
export function chargeTo(inverter, level, deadline) {
  const data = { target_soc: level, ready_by: new Date(deadline).toISOString() };
  return inverter.optimizerMode === "on"
    ? inverter.act("set_battery_goal", { ...data, request: CARD_REQUEST })
    : inverter.act("charge_cheapest", data);
}

/**
 * Return what Stop does, or nothing while nothing stands. The action leaves goals, but
 * whoever set one here expects Stop to end it.
 * @param {Inverter} inverter
 */
export function stopAction(inverter) {
  const { message, requests, exportStops, selfTest } = inverter;
  const hasGoal = message.goals.some(({ request }) => request === CARD_REQUEST);
  const stands = requests.length || exportStops.length || message.charge_plan;
  if (!stands && !hasGoal && selfTest?.state !== "running") return undefined;
  return () =>
    Promise.all([
      hasGoal && inverter.act("clear_battery_goal", { request: CARD_REQUEST }),
      inverter.act("resume_normal"),
    ]);
}

/** The row of buttons, and the form that one of them opens. */
export class Controls {
  /** @type {Inverter | undefined} */
  #inverter;
  #buttons = element("div", "buttons");
  // It is filled once when it opens, so that a new reading leaves the user's choice.
  #form = element("div", { class: "form", hidden: "" });
  element = element(
    "div",
    { class: "controls", hidden: "" },
    this.#buttons,
    this.#form,
  );

  constructor() {
    this.#form.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.#close();
    });
  }

  /** @param {Inverter | undefined} inverter */
  show(inverter) {
    this.#inverter = inverter;
    this.element.hidden = !inverter?.message.may_command;
    if (!inverter) return;
    const { format } = inverter;
    const { modes } = inverter.message;
    /**
     * @param {string} key
     * @param {string | undefined} symbol
     * @param {(() => unknown) | undefined} act
     * @param {Attributes} [more]
     */
    const control = (key, symbol, act, more = {}) =>
      button({ "data-key": key, ...more }, act, icon(symbol), format.text(key));
    /** @param {string} key @param {string} mode */
    const timed = (key, mode) =>
      modes.includes(mode) &&
      control(key, MODE_ICONS[mode], () => commandForAnHour(inverter, mode), {
        title: format.text(`${key}_hint`),
      });
    fill(
      this.#buttons,
      timed("charge_now", "charge"),
      timed("hold", "hold"),
      modes.includes("charge") &&
        control("charge_to", GOAL_ICON, () => this.#toggle(inverter), {
          "aria-expanded": String(!this.#form.hidden),
        }),
      control("stop", "mdi:stop", stopAction(inverter), {
        title: format.text("stop_hint"),
      }),
    );
  }

  /** @param {Inverter} inverter */
  #toggle({ format }) {
    if (!this.#form.hidden) return this.#close();
    const times = deadlines(format, Date.now());
    const morning = times.find((time) => format.hourOfDay(time) === USUAL_HOUR);
    const level = choice(LEVELS, USUAL_LEVEL, (value) => format.percent(value));
    const deadline = choice(times, morning, (time) => format.moment(time));
    const start = async () => {
      const inverter = this.#inverter;
      if (inverter && (await chargeTo(inverter, +level.value, +deadline.value))) {
        this.#close();
      }
    };
    this.#form.replaceChildren(
      element("label", {}, element("span", "muted", format.text("form_level")), level),
      element("label", {}, element("span", "muted", format.text("form_by")), deadline),
      button({ class: "pill primary" }, start, format.text("form_start")),
      element("p", "muted", format.text("form_note")),
    );
    this.#form.hidden = false;
    this.show(this.#inverter);
    level.focus();
  }

  #close() {
    this.#form.hidden = true;
    this.show(this.#inverter);
    /** @type {HTMLElement | null} */
    const opener = this.#buttons.querySelector("[aria-expanded]");
    opener?.focus();
  }
}

/**
 * @param {number[]} values
 * @param {number | undefined} chosen
 * @param {(value: number) => string} label
 */
function choice(values, chosen, label) {
  const options = values.map((value) =>
    element("option", { value, selected: value === chosen && "" }, label(value)),
  );
  return /** @type {HTMLSelectElement} */ (element("select", {}, ...options));
}
