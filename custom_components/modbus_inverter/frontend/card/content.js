// The card's parts, from top to bottom.

import { agendaFolds } from "./agenda.js";
import { Chart } from "./chart.js";
import { MINUTE } from "./const.js";
import { Controls } from "./controls.js";
import { element, fill, notice } from "./dom.js";
import { joinPeriods } from "./geometry.js";
import { nextSteps } from "./next_steps.js";
import { notices, planRemarks } from "./notices.js";
import { Savings } from "./savings.js";
import { isCurrent, selfTestFold } from "./self_test.js";
import { standing } from "./standing.js";
import { flows, optimizerSwitch, status } from "./status.js";
import { Past } from "./subscription.js";
import { Timeline } from "./timeline.js";
/** @import { Inverter } from "./inverter.js" */

// In pixels: the card's padding, and the labels to the left of the plots.
const BESIDE_THE_PLOTS = 68;

/** A place that adds no box of its own. */
const slot = () => element("div", "slot");

export class Content {
  #header = element("header");
  #now = slot();
  #notices = element("div", { class: "notices", role: "status" });
  #guide = element("div", "guide");
  #controls = new Controls();
  #standing = slot();
  #timeline = new Timeline();
  #folds = element("div", "folds");
  #past;
  #savings;
  /** @type {Chart | undefined} */
  #chart;
  /** What the chart was last drawn from. @type {unknown[]} */
  #drawn = [];
  element = element(
    "div",
    "content",
    this.#header,
    this.#now,
    this.#notices,
    this.#guide,
    this.#controls.element,
    this.#standing,
    this.#timeline.slider,
    this.#timeline.below,
    this.#folds,
  );

  /** @param {() => void} changed Called when something that was asked for has come. */
  constructor(changed) {
    this.#past = new Past(changed);
    this.#savings = new Savings(changed);
  }

  /** @param {string} title @param {Inverter} inverter @param {CardConfig} config */
  show(title, inverter, config) {
    this.#past.refresh(inverter);
    this.#drawChart(inverter);
    const selfTest = selfTestFold(inverter);
    const testIsCurrent = isCurrent(inverter);
    const remarks = planRemarks(inverter);
    fill(this.#header, element("h2", {}, title), optimizerSwitch(inverter));
    fill(this.#now, status(inverter), flows(inverter));
    fill(this.#notices, ...notices(inverter));
    fill(
      this.#guide,
      testIsCurrent && selfTest,
      !config.hide_next_steps && nextSteps(inverter),
    );
    this.#controls.show(inverter);
    fill(this.#standing, standing(inverter), remarks && notice("info", remarks));
    const [later, past] = this.#chart ? agendaFolds(this.#chart) : [];
    fill(
      this.#folds,
      later,
      this.#savings.draw(inverter),
      past,
      !testIsCurrent && selfTest,
    );
  }

  /** @param {string} title @param {string | undefined} problem */
  showProblem(title, problem) {
    fill(this.#header, element("h2", {}, title));
    fill(this.#notices, problem && notice("info", problem));
    for (const part of [this.#now, this.#guide, this.#standing, this.#folds])
      fill(part);
    this.#controls.show(undefined);
    this.#timeline.show(undefined);
    this.#drawn = [];
  }

  /** Most readings change nothing in the chart. @param {Inverter} inverter */
  #drawChart(inverter) {
    const { message, format } = inverter;
    const now = Date.now();
    const width = this.element.clientWidth - BESIDE_THE_PLOTS;
    const past = this.#past.periods;
    const factsThisMinute = JSON.stringify(inverter.chartFacts(now - (now % MINUTE)));
    const inputs = [message, format, past, width, factsThisMinute];
    if (inputs.every((input, index) => input === this.#drawn[index])) return;
    this.#drawn = inputs;
    const ahead = message.periods.length ? message.periods : message.prices?.periods;
    const periods = joinPeriods(past, ahead ?? [], now);
    const facts = { ...inverter.chartFacts(now), width };
    this.#chart = periods.length ? new Chart(periods, format, facts) : undefined;
    this.#timeline.show(this.#chart);
  }
}
