// The plots.

import { HOUR, MODE_ICONS } from "./const.js";
import { element, icon } from "./dom.js";
import { bandsOf, roundOut, stretches } from "./geometry.js";
/** @import { Format } from "./format.js" */

/** Draws the plots of one plan. Positions are in percent, so that they scale. */
export class Chart {
  /**
   * @param {Period[]} periods At least one.
   * @param {Format} format
   * @param {{now: number, soc?: number, deadline?: number, width: number}} facts
   */
  constructor(periods, format, facts) {
    this.periods = periods;
    this.format = format;
    this.facts = facts;
    this.bands = bandsOf(periods);
    this.end = periods.at(-1)?.end ?? facts.now;
    // A margin sets the line for now apart from the edge.
    this.start = facts.now - (this.end - facts.now) / 40;
  }

  /** @param {number} time */
  x(time) {
    return (100 * Math.max(time - this.start, 0)) / (this.end - this.start);
  }

  /** The period at a share of the width, or the nearest. @param {number} share */
  periodAt(share) {
    const time = this.start + share * (this.end - this.start);
    return this.periods.find(({ end }) => time < end) ?? this.periods.at(-1);
  }

  /** The style that lays an element over a time. @param {Period} period */
  place({ start, end }) {
    const left = this.x(Math.max(start, this.facts.now));
    return `left:${left}%;width:${this.x(end) - left}%`;
  }

  draw() {
    return [...this.#battery(), ...this.#prices(), ...this.#powers(), this.#axis()];
  }

  #battery() {
    const { format, bands, facts } = this;
    const modes = [...new Set(bands.map(({ mode }) => mode))];
    const strip = bands.map((band) => {
      const attributes = {
        class: `span band fill ${band.mode}`,
        style: this.place(band),
        "data-mode": band.mode,
        "data-start": new Date(band.start).toISOString(),
        "data-end": new Date(band.end).toISOString(),
      };
      const symbol = icon(MODE_ICONS[band.mode ?? ""]);
      return element("div", attributes, element("span", {}, symbol));
    });
    /** @type {[number, number][]} */
    const levels = this.periods.flatMap(({ end, soc }) =>
      soc == null ? [] : [[end, soc]],
    );
    if (levels.length && facts.soc !== undefined)
      levels.unshift([facts.now, facts.soc]);
    return [
      this.#legend(
        format.text("battery"),
        ["line soc", format.text("level")],
        ...modes.map((mode) => [`fill ${mode}`, format.text(`mode_${mode}`)]),
      ),
      element("div", "bands", ...strip, ...this.#markers()),
      this.#plot([0, 100], (level) => format.percent(level), { soc: [levels] }),
    ];
  }

  #prices() {
    const { format } = this;
    const estimates = stretches(this.periods, ({ estimated }) => estimated);
    const { lines, range, keys } = this.#series(["import_price", "export_price"], 0.01);
    if (!keys.length) return [];
    if (estimates.length) keys.push(["estimated", format.text("estimated")]);
    /** @param {number} price */
    const label = (price) => format.number(price, { maximumSignificantDigits: 2 });
    const marks = estimates.map((span) =>
      element("div", { class: "span estimated", style: this.place(span) }),
    );
    return [
      this.#legend(format.text("prices", { currency: format.currency }), ...keys),
      this.#plot(range, label, lines, marks),
    ];
  }

  #powers() {
    const { format } = this;
    const { lines, range, keys } = this.#series(["pv_power", "load_power"], 100);
    if (!keys.length) return [];
    /** @param {number} watts */
    const label = (watts) => format.number(watts / 1000, {});
    return [
      this.#legend(format.text("powers"), ...keys),
      this.#plot(range, label, lines),
    ];
  }

  /**
   * Return the step lines of those quantities that the plan has, on one scale.
   * @param {Quantity[]} quantities
   * @param {number} least The smallest top of the scale.
   */
  #series(quantities, least) {
    /** @type {Record<string, [number, number][][]>} */
    const lines = {};
    const values = [0, least];
    for (const quantity of quantities) {
      for (const period of this.periods) {
        const value = period[quantity];
        if (value == null) continue;
        const start = Math.max(period.start, this.facts.now);
        const parts = (lines[quantity] ??= []);
        if (parts.at(-1)?.at(-1)?.[0] !== start) parts.push([]);
        parts.at(-1)?.push([start, value], [period.end, value]);
        values.push(value);
      }
    }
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
   * @param {Record<string, [number, number][][]>} lines The unbroken parts of each.
   * @param {HTMLElement[]} [marks]
   */
  #plot([low, high], label, lines, marks = []) {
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
    const paths = Object.entries(lines).flatMap(([quantity, parts]) =>
      parts.flatMap((points) => {
        if (!points[0]) return [];
        const line = `M${points.map(([time, value]) => `${this.x(time)} ${y(value)}`)}`;
        const area = `${line}V${y(0)}H${this.x(points[0][0])}Z`;
        const filled = quantity !== "export_price" && quantity !== "load_power";
        return [
          filled && element("path", { class: `area ${quantity}`, d: area }),
          element("path", { class: `line ${quantity}`, d: line }),
        ];
      }),
    );
    const frame = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
    const curves = element("svg", frame, ...paths);
    return element(
      "div",
      "plot",
      ...marks,
      ...tints,
      ...rules,
      curves,
      ...this.#markers(),
    );
  }

  #markers() {
    const { now, deadline } = this.facts;
    /** @param {string} kind @param {number} time */
    const marker = (kind, time) =>
      element("div", { class: `marker ${kind}`, style: `left:${this.x(time)}%` });
    return [
      element("div", { class: "span cursor", hidden: "" }),
      marker("now", now),
      deadline !== undefined && marker("deadline", deadline),
    ];
  }

  #axis() {
    const { format, facts } = this;
    // The room that a label needs, in pixels, and as a time.
    const room = (46 / Math.max(facts.width, 100)) * (this.end - this.start);
    const step =
      [0.25, 0.5, 1, 2, 3, 6, 12].find((hours) => hours * HOUR >= room) ?? 24;
    /** @param {number} time @param {string} text @param {boolean} strong */
    const label = (time, text, strong) =>
      element(
        "span",
        { class: strong && "strong", style: `left:${this.x(time)}%` },
        text,
      );
    const labels = [label(facts.now, format.text("now"), true)];
    // Some time zones are a quarter of an hour apart from others.
    const quarter = HOUR / 4;
    const first = Math.ceil((facts.now + 0.85 * room) / quarter) * quarter;
    for (let time = first; time <= this.end - room / 6; time += quarter) {
      const hour = format.hourOfDay(time);
      if (hour % step) continue;
      const named = !hour ? format.weekday : step < 1 ? format.clock : format.hour;
      labels.push(label(time, named.format(time), !hour));
    }
    return element("div", "axis", ...labels);
  }
}
