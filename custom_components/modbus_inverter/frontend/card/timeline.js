// The chart and the box under it, and the choice of a period by pointer or keys.

import { agenda, periodDetails } from "./agenda.js";
import { element, fill, setAttributes } from "./dom.js";
/** @import { Chart } from "./chart.js" */

export class Timeline {
  /** @type {Chart | undefined} */
  #chart;
  /** The chosen period's end. It outlasts a new plan. @type {number | undefined} */
  #chosen;
  #details = element("div", "details");
  #agenda = element("div", "agenda");
  slider = element("div", { class: "chart", role: "slider", tabindex: 0, hidden: "" });
  below = element("div", { class: "below", hidden: "" }, this.#agenda, this.#details);

  constructor() {
    const { slider } = this;
    slider.addEventListener("pointerdown", (event) => this.#point(event));
    slider.addEventListener("pointermove", (event) => this.#point(event));
    slider.addEventListener("pointerleave", ({ pointerType }) => {
      // A finger leaves when it lifts, and its choice must stay to be read.
      if (pointerType === "mouse") this.#choose(undefined);
    });
    slider.addEventListener("pointercancel", () => this.#choose(undefined));
    slider.addEventListener("blur", () => this.#choose(undefined));
    slider.addEventListener("keydown", (event) => this.#press(event));
    // Some dashboards take a swipe as a change of page.
    slider.addEventListener("touchmove", (event) => event.stopPropagation(), {
      passive: true,
    });
  }

  /** @param {Chart | undefined} chart */
  show(chart) {
    this.#chart = chart;
    const parts = chart?.draw() ?? [];
    this.slider.hidden = !parts.length;
    this.below.hidden = !parts.length;
    this.slider.classList.toggle("waiting", Boolean(chart?.facts.waiting));
    fill(this.slider, ...parts);
    if (!chart) return;
    this.below.classList.toggle("unplanned", !chart.hasPlan);
    fill(this.#agenda, ...agenda(chart));
    this.#choose(this.#chosen);
  }

  /** @param {PointerEvent} event */
  #point({ clientX }) {
    if (!this.#chart) return;
    const { left, width } = this.slider.getBoundingClientRect();
    const { periods, scale } = this.#chart;
    const time = scale.timeAt((clientX - left) / width);
    this.#choose((periods.find(({ end }) => time < end) ?? periods.at(-1))?.end);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#chart || event.altKey || event.ctrlKey || event.metaKey) return;
    const { periods, planned, bands, facts } = this.#chart;
    const chosen = this.#chosen ?? facts.now;
    /** The first period of each band. */
    const starts = periods.filter(({ start, past }) =>
      bands.some((band) => band.start === start && band.past === past),
    );
    /** @param {Period[]} list */
    const next = (list) => list.find(({ end }) => end > chosen) ?? periods.at(-1);
    /** @param {Period[]} list */
    const previous = (list) =>
      list.filter(({ end }) => end < chosen).at(-1) ?? periods[0];
    /** @type {Record<string, Period | undefined>} */
    const targets = {
      ArrowRight: next(periods),
      ArrowUp: next(periods),
      ArrowLeft: previous(periods),
      ArrowDown: previous(periods),
      PageUp: next(starts),
      PageDown: previous(starts),
      Home: planned[0] ?? periods.at(-1),
      End: periods.at(-1),
      Escape: undefined,
    };
    if (!(event.key in targets)) return;
    if (event.key !== "Escape") event.preventDefault();
    this.#choose(targets[event.key]?.end);
  }

  /** @param {number | undefined} chosen */
  #choose(chosen) {
    this.#chosen = chosen;
    if (!this.#chart) return;
    const { periods, format, facts } = this.#chart;
    const period =
      periods.find(({ end }) => end >= (chosen ?? facts.now + 1)) ?? periods.at(-1);
    if (!period) return;
    this.below.classList.toggle("selected", chosen !== undefined);
    for (const cursor of this.slider.querySelectorAll(".cursor")) {
      setAttributes(cursor, {
        style: this.#chart.place(period),
        hidden: chosen === undefined && "",
      });
    }
    fill(this.#details, ...periodDetails(period, this.#chart));
    const parts = [...this.#details.querySelectorAll("b, p, time, dt, dd")];
    setAttributes(this.slider, {
      "aria-label": format.text("chart"),
      "aria-valuemin": 1,
      "aria-valuemax": periods.length,
      "aria-valuenow": periods.indexOf(period) + 1,
      "aria-valuetext": parts.flatMap((part) => part.textContent || []).join(", "),
    });
  }
}
