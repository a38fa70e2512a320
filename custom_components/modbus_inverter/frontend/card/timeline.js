// The chart, with the numbers of the period that is pointed at.

import { MODE_ICONS } from "./const.js";
import { element, fill, icon, setAttributes } from "./dom.js";
/** @import { Chart } from "./chart.js" */
/** @import { Format } from "./format.js" */

/** The chart and the box under it, and the choice of a period by pointer or keys. */
export class PlanView {
  /** @type {Chart | undefined} */
  #chart;
  /** A time in the chosen period. It outlasts a new plan. @type {number | undefined} */
  #chosen;
  #details = element("div", "details");
  #agenda = element("div", "agenda");
  slider = element("div", { class: "chart", role: "slider", tabindex: 0 });
  below = element("div", "below", this.#agenda, this.#details);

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

  /** @param {Chart | undefined} chart @param {boolean} waiting */
  show(chart, waiting) {
    this.#chart = chart;
    this.slider.hidden = this.below.hidden = !chart;
    this.slider.classList.toggle("waiting", waiting);
    fill(this.slider, ...(chart?.draw() ?? []));
    if (!chart) return;
    const { format, bands } = chart;
    const rows = bands.slice(0, 3).map((band) => this.#row(band, format));
    fill(
      this.#agenda,
      ...(rows.length ? rows : [element("p", {}, format.text("nothing_planned"))]),
      element("p", "muted", format.text("hint")),
    );
    this.#choose(this.#chosen);
  }

  /** @param {PointerEvent} event */
  #point({ clientX }) {
    const { left, width } = this.slider.getBoundingClientRect();
    this.#choose(this.#chart?.periodAt((clientX - left) / width)?.start);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#chart || event.altKey || event.ctrlKey || event.metaKey) return;
    const { periods, bands } = this.#chart;
    const chosen = this.#chosen ?? -Infinity;
    /** @param {Period[]} list */
    const next = (list) => list.find(({ start }) => start > chosen) ?? periods.at(-1);
    /** @param {Period[]} list */
    const previous = (list) =>
      list.filter(({ end }) => end <= chosen).at(-1) ?? periods[0];
    /** @type {Record<string, Period | undefined>} */
    const targets = {
      ArrowRight: next(periods),
      ArrowUp: next(periods),
      ArrowLeft: previous(periods),
      ArrowDown: previous(periods),
      PageUp: next(bands),
      PageDown: previous(bands),
      Home: periods[0],
      End: periods.at(-1),
      Escape: undefined,
    };
    if (!(event.key in targets)) return;
    if (event.key !== "Escape") event.preventDefault();
    this.#choose(targets[event.key]?.start);
  }

  /** @param {number | undefined} time */
  #choose(time) {
    this.#chosen = time;
    if (!this.#chart) return;
    const { periods, format } = this.#chart;
    const index = Math.max(
      periods.findIndex(({ end }) => end > (time ?? 0)),
      0,
    );
    const period = periods[index];
    if (!period) return;
    this.below.classList.toggle("selected", time !== undefined);
    for (const cursor of this.slider.querySelectorAll(".cursor")) {
      setAttributes(cursor, {
        style: this.#chart.place(period),
        hidden: time === undefined && "",
      });
    }
    const row = this.#row(period, format, period.power);
    const reason = this.#reason(period, format);
    const numbers = this.#numbers(period, format);
    const items = numbers.map(([name, value]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, value)),
    );
    fill(this.#details, row, element("p", {}, reason), element("dl", {}, ...items));
    const spoken = [...row.children].map((part) => part.textContent).filter(Boolean);
    setAttributes(this.slider, {
      "aria-label": format.text("chart"),
      "aria-valuemin": 1,
      "aria-valuemax": periods.length,
      "aria-valuenow": index + 1,
      "aria-valuetext": [...spoken, reason, ...numbers.map((n) => n.join(" "))].join(
        ", ",
      ),
    });
  }

  /** @param {Period} period @param {Format} format @param {number} [power] */
  #row(period, format, power) {
    const { mode } = period;
    const name = format.text(mode ? `mode_${mode}` : "mode_open");
    return element(
      "div",
      `row ${mode ?? "normal"}`,
      icon(mode ? MODE_ICONS[mode] : "mdi:clock-outline"),
      element("b", {}, power ? `${name} · ${format.power(power)}` : name),
      element("time", {}, format.span(period)),
    );
  }

  /** @param {Period} period @param {Format} format */
  #reason(period, format) {
    return period.reason_key
      ? format.reason(period)
      : format.text(`plan_${period.mode ?? "over"}`);
  }

  /** @param {Period} period @param {Format} format */
  #numbers(period, format) {
    const { soc, estimated, grid_power: grid } = period;
    /** @param {number} value */
    const price = (value) => `${estimated ? "≈\u00a0" : ""}${format.price(value)}`;
    /** @param {number} watts */
    const power = (watts) => format.power(Math.abs(watts));
    /** @type {[string, number | undefined, (value: number) => string][]} */
    const all = [
      ["level_after", soc, (level) => format.percent(level)],
      ["import_price", period.import_price, price],
      ["export_price", period.export_price, price],
      ["pv_power", period.pv_power, power],
      ["load_power", period.load_power, power],
      [(grid ?? 0) < 0 ? "to_grid" : "from_grid", grid, power],
    ];
    return all.flatMap(([key, value, text]) =>
      value == null ? [] : [[format.text(key), text(value)]],
    );
  }
}
