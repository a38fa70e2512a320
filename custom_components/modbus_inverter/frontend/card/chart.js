// The plots: the past day and the plan, on one time axis.

import { HOUR, MODE_ICONS } from "./const.js";
import { element, icon } from "./dom.js";
import {
  TimeScale,
  bandsOf,
  levelLines,
  roundOut,
  shownStart,
  stepLines,
  stretches,
} from "./geometry.js";
/** @import { Format } from "./format.js" */

const FILLED = ["soc", "soc past", "import_price", "pv_power"];

export class Chart {
  /**
   * @param {Period[]} periods At least one.
   * @param {Format} format
   * @param {ChartFacts} facts
   */
  constructor(periods, format, facts) {
    const { now, command, exportStop } = facts;
    this.periods = periods;
    this.format = format;
    this.facts = facts;
    this.past = periods.filter(({ past }) => past);
    this.planned = periods.filter(({ past }) => !past);
    this.hasPlan = this.planned.some(({ mode }) => mode);
    this.bands = bandsOf(periods);
    this.exportStops = stretches(periods, (period) => period.export_stopped);
    const ends = [command, exportStop].map((span) =>
      span && span.end < now + 24 * HOUR ? span.end : now,
    );
    const end = Math.max(this.planned.at(-1)?.end ?? now + HOUR, ...ends);
    // With little past, a margin sets the line for now apart from the edge.
    const start = Math.min(this.past[0]?.start ?? now, now - (end - now) / 40);
    this.scale = new TimeScale(start, end);
  }

  /** The style that lays an element over a time. @param {Period} period */
  place(period) {
    const left = this.scale.x(shownStart(period, this.facts.now));
    return `left:${left}%;width:${this.scale.x(period.end) - left}%`;
  }

  /** Return nothing if no period has anything to plot. */
  draw() {
    const plots = [...this.#battery(), ...this.#prices(), ...this.#powers()];
    return plots.length ? [...plots, this.#axis()] : [];
  }

  #battery() {
    const { format, bands } = this;
    const { now, soc, command } = this.facts;
    const goals = this.facts.goals.filter(({ start }) => start <= this.scale.end);
    const strip = bands.map((band) => this.#band(band, band.past ? "done" : "band"));
    const modes = new Set([...bands, command].flatMap((band) => band?.mode ?? []));
    const keys = [...modes].map((mode) => [
      `fill ${mode}`,
      format.text(`mode_${mode}`),
    ]);
    if (goals.length) keys.push(["goal", format.text("goal")]);
    const lines = {
      "soc past": levelLines(this.past),
      soc: levelLines(this.planned, soc === undefined ? undefined : [now, soc]),
    };
    if (!bands.length && !command && !Object.values(lines).flat().length) return [];
    // Whichever goes first is drawn on top.
    const running = command && this.#band(command, "running");
    const flags = goals.map((goal) => {
      const style = `${this.place(goal)};top:${100 - (goal.soc ?? 0)}%`;
      return element("div", { class: "goal", style });
    });
    return [
      this.#legend(format.text("level"), ...keys),
      element(
        "div",
        "bands",
        ...(this.facts.waiting ? [...strip, running] : [running, ...strip]),
        ...this.#markers(),
      ),
      this.#plot([0, 100], (level) => format.percent(level), lines, flags),
    ];
  }

  /** @param {Period} band @param {"done" | "running" | "band"} kind */
  #band(band, kind) {
    const attributes = {
      class: `span fill ${kind} ${band.mode}`,
      style: this.place(band),
      "data-mode": band.mode,
      "data-start": new Date(band.start).toISOString(),
      "data-end": new Date(Math.min(band.end, this.scale.end)).toISOString(),
    };
    return element("div", attributes, icon(MODE_ICONS[band.mode ?? ""]));
  }

  #prices() {
    const { format, periods, facts } = this;
    const { lines, range, keys } = this.#series(["import_price", "export_price"], 0.01);
    if (!keys.length) return [];
    /** @type {Record<string, Period[]>} */
    const spans = {
      estimated: stretches(periods, ({ estimated }) => estimated),
      export_stopped: this.exportStops.concat(facts.exportStop ?? []),
    };
    const marks = Object.entries(spans).flatMap(([kind, found]) => {
      if (found.length) keys.push([kind, format.text(kind)]);
      return found.map((span) =>
        element("div", { class: `span ${kind}`, style: this.place(span) }),
      );
    });
    /** @param {number} price */
    const label = (price) => format.number(price, { maximumSignificantDigits: 2 });
    return [
      this.#legend(format.text("prices", { currency: format.currency }), ...keys),
      this.#plot(range, label, lines, marks),
    ];
  }

  #powers() {
    const { format } = this;
    const { lines, range, keys } = this.#series(
      ["pv_power", "load_power", "import_cap"],
      100,
    );
    if (!keys.length) return [];
    /** @param {number} watts */
    const label = (watts) => format.number(watts / 1000, {});
    return [
      this.#legend(format.text("powers"), ...keys),
      this.#plot(range, label, lines),
    ];
  }

  /**
   * Return the step lines of those quantities that the periods have, on one scale.
   * @param {Quantity[]} quantities
   * @param {number} least The smallest top of the scale.
   */
  #series(quantities, least) {
    /** @type {Record<string, Line[]>} */
    const lines = {};
    for (const quantity of quantities) {
      const parts = stepLines(this.periods, quantity, this.facts.now);
      if (parts.length) lines[quantity] = parts;
    }
    const points = Object.values(lines).flat(2);
    const values = [0, least, ...points.map(([, value]) => value)];
    /** @type {[number, number]} */
    const range = [roundOut(Math.min(...values)), roundOut(Math.max(...values))];
    const keys = Object.keys(lines).map((q) => [`line ${q}`, this.format.text(q)]);
    return { lines, range, keys };
  }

  /** @param {string} title @param {string[][]} keys Each is a class and a label. */
  #legend(title, ...keys) {
    const items = keys.map(([kind, label]) =>
      element("span", {}, element("i", `key ${kind}`), label),
    );
    return element("div", "legend", element("b", {}, title), ...items);
  }

  /**
   * @param {[number, number]} range
   * @param {(value: number) => string} label
   * @param {Record<string, Line[]>} lines The unbroken parts of each, by its class.
   * @param {HTMLElement[]} [marks]
   */
  #plot([low, high], label, lines, marks = []) {
    const { scale } = this;
    /** @param {number} value */
    const y = (value) => (100 * (high - value)) / (high - low);
    // The labels of two close rules would overlap.
    const ruled = [0, high, low || high / 2].filter(
      (v) => !v || Math.abs(y(v) - y(0)) > 20,
    );
    const rules = ruled.map((value) => {
      const text = element("span", {}, label(value));
      return element("div", { class: "rule", style: `top:${y(value)}%` }, text);
    });
    const tints = this.bands.map((band) =>
      element("div", { class: `span tint ${band.mode}`, style: this.place(band) }),
    );
    const paths = Object.entries(lines).flatMap(([kind, parts]) =>
      parts.flatMap((points) => {
        if (!points[0]) return [];
        const line = `M${points.map(([time, value]) => `${scale.x(time)} ${y(value)}`)}`;
        const area = `${line}V${y(0)}H${scale.x(points[0][0])}Z`;
        return [
          FILLED.includes(kind) && element("path", { class: `area ${kind}`, d: area }),
          element("path", { class: `line ${kind}`, d: line }),
        ];
      }),
    );
    const frame = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
    const curves = element("svg", frame, ...paths);
    const layers = [...tints, ...rules, curves, ...marks, ...this.#markers()];
    return element("div", "plot", ...layers);
  }

  #markers() {
    const left = `left:${this.scale.x(this.facts.now)}%`;
    return [
      element("div", { class: "span cursor", hidden: "" }),
      element("div", { class: "marker now", style: left }),
    ];
  }

  #axis() {
    const { format, scale } = this;
    const { now, width } = this.facts;
    const { hours, days, short } = scale.ticks(width, now, (t) => format.hourOfDay(t));
    /** @param {string} kind @param {number} time @param {string} text */
    const label = (kind, time, text) =>
      element("span", { class: kind, style: `left:${scale.x(time)}%` }, text);
    return element(
      "div",
      "axis",
      ...hours.map((time) =>
        label("hour", time, short ? format.shortHour(time) : format.hour.format(time)),
      ),
      ...days.map((time) => label("day", time, format.weekday.format(time))),
      label("day now", now, format.text("now")),
    );
  }
}
