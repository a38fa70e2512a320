// The dashboard card: what the battery does now, and its plan on one time axis.
// Browsers run this file as it is. Its types are in card_types.d.ts, and its texts
// are the `card_` keys of the integration's translations.

// While it loads, the frontend replaces customElements and HTMLElement. An element
// that is declared before then is never found.
await customElements.whenDefined("home-assistant");

const DOMAIN = "modbus_inverter";
const TAG = "modbus-inverter-card";
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const RETRY = 3000;
// In W. Below this, the battery is said to rest.
const RESTING = 30;
/** @type {Record<string, number>} */
const WATTS_IN = { mW: 0.001, kW: 1e3, MW: 1e6 };
// The optimizer's reasons for which the card links to the settings.
const MENDED_IN_OPTIONS = ["no_price_source", "no_price", "no_capacity", "not_allowed"];

/** @type {Record<string, string>} */
const MODE_ICONS = {
  normal: "mdi:home-battery-outline",
  charge: "mdi:battery-arrow-up",
  discharge: "mdi:battery-arrow-down",
  hold: "mdi:pause",
  idle: "mdi:pause",
  block_charging: "mdi:cancel",
};

const STYLE = `
  :host {
    display: block;
    --muted: var(--secondary-text-color);
    --wash: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  p, h2, dl, dd, ul { margin: 0; padding: 0; }
  ha-card { height: 100%; container-type: inline-size; }
  .content {
    display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; padding: 16px;
    line-height: 1.4; overflow-wrap: break-word;
  }
  .muted { color: var(--muted); font-size: 0.86em; }
  :focus-visible { outline: 2px solid var(--primary-color); outline-offset: 2px; }

  .normal { --color: var(--primary-color); }
  .soc { --color: var(--primary-color); }
  .charge { --color: var(--green-color, #4caf50); --pattern: none; }
  .discharge {
    --color: var(--pink-color, #e91e63);
    --pattern: repeating-linear-gradient(135deg, #fff7 0 2px, #0000 2px 5px);
  }
  .hold, .idle {
    --color: var(--blue-grey-color, #607d8b);
    --pattern: repeating-linear-gradient(0deg, #fff6 0 1px, #0000 1px 4px);
  }
  .block_charging {
    --color: #9575cd;
    --pattern: radial-gradient(#fffa 1px, #0000 1.3px) 0 0 / 4px 4px;
  }
  .import_price, .load_power { --color: var(--primary-text-color); }
  .export_price { --color: var(--teal-color, #009688); }
  .pv_power { --color: var(--energy-solar-color, #ff9800); }

  header { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; }
  h2 { flex: 1 1 auto; min-width: 0; font-size: 1.15em; font-weight: 500; }
  .optimizer { display: flex; flex: 0 1 auto; gap: 10px; align-items: center; }
  .options { display: flex; flex: 1; border-radius: 20px; background: var(--wash); }
  button { border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
  .options button { flex: 1 1 auto; height: 40px; padding: 0 14px; border-radius: 20px; }
  .options button:hover:enabled { box-shadow: inset 0 0 0 40px var(--wash); }
  .options button:disabled { cursor: default; opacity: 0.6; }
  .options button[aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 18%, transparent);
    border: 1.5px solid var(--primary-color); font-weight: 600;
  }

  .status { display: grid; grid-template-columns: 40px minmax(0, 1fr) auto; gap: 2px 12px; }
  .badge {
    display: grid; place-items: center; width: 40px; height: 40px; border-radius: 50%;
    color: var(--color); background: color-mix(in srgb, var(--color) 18%, transparent);
  }
  .figure { font-size: 1.3em; font-weight: 500; line-height: 1.25; }
  .savings { max-width: 9em; padding: 0; text-align: end; align-self: start; }
  .savings span { display: block; }
  .why { grid-column: 2 / -1; margin-top: 4px; }
  .notice {
    display: flex; gap: 10px; padding: 10px 12px; border-radius: 10px;
    background: var(--wash); --mdc-icon-size: 20px;
  }
  .notice ha-icon { flex: none; color: var(--muted); }
  .notice.warning ha-icon { color: var(--warning-color); }
  .notices { display: grid; gap: 8px; }
  .notices:empty, .status:empty { display: none; }
  a { color: var(--primary-color); }

  .chart {
    position: relative; margin-left: 36px; direction: ltr; font-size: 0.8em;
    border-radius: 2px; cursor: crosshair; touch-action: pan-y pinch-zoom;
    -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: #0000;
    forced-color-adjust: none;
  }
  .legend { display: flex; flex-wrap: wrap; gap: 0 12px; margin: 10px 0 8px -36px; }
  .legend:first-child { margin-top: 0; }
  .legend b { margin-right: auto; font-weight: 500; }
  .legend span { color: var(--muted); white-space: nowrap; }
  .key { display: inline-block; width: 14px; margin-right: 5px; vertical-align: middle; }
  .key.line { border-top: 2px solid var(--color); }
  .key.export_price { border-top: 3px dotted var(--color); }
  .key.pv_power { height: 10px; background: color-mix(in srgb, var(--color) 35%, #0000); }
  .key.fill { height: 12px; border-radius: 3px; }
  .fill { background: var(--pattern), var(--color); }
  .estimated {
    background: repeating-linear-gradient(135deg, var(--divider-color) 0 1px, #0000 1px 5px);
  }
  .key.estimated { height: 12px; outline: 1px solid var(--divider-color); }
  .plot { position: relative; height: clamp(60px, 13cqw, 104px); }
  .plot > *, .bands > *, .axis > * { position: absolute; }
  .plot svg { inset: 0; width: 100%; height: 100%; overflow: visible; }
  path { vector-effect: non-scaling-stroke; stroke-linejoin: round; }
  path.line { fill: none; stroke: var(--color); stroke-width: 1.5; }
  path.line.soc { stroke-width: 2; }
  path.line.export_price { stroke-width: 2; stroke-dasharray: 2 2; }
  path.area { fill: var(--color); opacity: 0.14; }
  path.area.import_price { opacity: 0.06; }
  path.area.pv_power { opacity: 0.3; }
  .rule { left: 0; right: 0; border-top: 1px solid var(--divider-color); }
  .rule span {
    position: absolute; right: calc(100% + 5px); transform: translateY(-50%);
    color: var(--muted); font-size: 0.92em; white-space: nowrap;
  }
  .span { top: 0; bottom: 0; }
  .tint { background: var(--color); opacity: 0.13; }
  .bands { position: relative; height: 22px; margin-bottom: 8px; border-radius: 5px; background: var(--wash); }
  .band { min-width: 2px; border-radius: 4px; container-type: inline-size; }
  .band span {
    display: flex; height: 100%; align-items: center; justify-content: center;
    color: #fff; --mdc-icon-size: 16px;
  }
  .band ha-icon { display: flex; border-radius: 4px; background: var(--color); }
  @container (width < 17px) { .band span { display: none; } }
  .waiting .band { opacity: 0.5; }
  .marker { top: -4px; bottom: 0; border-left: 1.5px solid var(--primary-text-color); }
  .marker.deadline { border-left-style: dashed; }
  .cursor { min-width: 3px; background: color-mix(in srgb, var(--primary-text-color) 22%, #0000); }
  .axis { position: relative; height: 1.4em; margin-top: 4px; color: var(--muted); }
  .axis span { transform: translateX(-50%); white-space: nowrap; }
  .axis .strong { color: var(--primary-text-color); font-weight: 600; }

  /* Both lie in one cell, so that pointing does not change the card's height. */
  .below { display: grid; padding: 10px 12px; border-radius: 10px; background: var(--wash); }
  .below > * { grid-area: 1 / 1; min-width: 0; }
  .below.selected .agenda, .below:not(.selected) .details { visibility: hidden; }
  .agenda, .details { display: flex; flex-direction: column; gap: 4px; }
  .agenda > :last-child, .details dl { margin-top: auto; }
  .row { display: flex; gap: 0 8px; align-items: center; --mdc-icon-size: 18px; }
  .row ha-icon { display: flex; flex: none; color: var(--color); }
  .row b { flex: 1; font-weight: 500; }
  .row time { color: var(--muted); text-align: end; }
  .details p { min-height: 2.8em; font-size: 0.93em; }
  dl { display: grid; grid-template-columns: repeat(3, auto); gap: 2px 10px; }
  dt { color: var(--muted); font-size: 0.8em; }
  dd { font-size: 0.93em; font-variant-numeric: tabular-nums; }

  @container (width < 420px) { .optimizer { flex: 1 1 100%; } }
  @container (width > 600px) {
    dl { grid-template-columns: repeat(6, auto); }
    .details p { min-height: 0; }
  }
`;

// Elements

/**
 * Make an element. A string child becomes text, never markup.
 * @param {string} tag
 * @param {string | Attributes} [attributes] A string is the class.
 * @param {Child[]} children
 */
function element(tag, attributes = {}, ...children) {
  const made = /** @type {HTMLElement} */ (
    tag === "svg" || tag === "path"
      ? document.createElementNS("http://www.w3.org/2000/svg", tag)
      : document.createElement(tag)
  );
  setAttributes(
    made,
    typeof attributes === "string" ? { class: attributes } : attributes,
  );
  fill(made, ...children);
  return made;
}

/** @param {Element} target @param {Attributes} attributes */
function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) target.removeAttribute(name);
    else target.setAttribute(name, String(value));
  }
}

/**
 * Give an element these children. Equal ones are left, and so keep the focus.
 * @param {Element} target
 * @param {Child[]} children
 */
function fill(target, ...children) {
  const nodes = children.flatMap((child) =>
    child ? [typeof child === "string" ? new Text(child) : child] : [],
  );
  const present = [...target.childNodes];
  nodes.forEach((node, index) => {
    const old = present[index];
    if (!old) target.append(node);
    else if (!old.isEqualNode(node)) old.replaceWith(node);
  });
  for (const old of present.slice(nodes.length)) old.remove();
}

/** @param {string | undefined} name */
const icon = (name) => element("ha-icon", { icon: name });

/** @param {"info" | "warning"} kind @param {Child[]} children */
function notice(kind, ...children) {
  const symbol = kind === "info" ? "mdi:information-outline" : "mdi:alert-outline";
  return element("div", `notice ${kind}`, icon(symbol), element("p", {}, ...children));
}

/** @param {EntityState | undefined} entity */
function numberOf(entity) {
  const number = Number.parseFloat(entity?.state ?? "");
  return Number.isFinite(number) ? number : undefined;
}

// Texts and formats

/** @type {Map<string, Promise<Record<string, string>>>} */
const textsByLanguage = new Map();

/**
 * Fetch the integration's texts. Home Assistant falls back to English.
 * @param {Hass} hass
 */
function loadTexts(hass) {
  const { language } = hass;
  let texts = textsByLanguage.get(language);
  if (!texts) {
    const request = {
      type: "frontend/get_translations",
      language,
      integration: DOMAIN,
    };
    // The optimizer's reasons are among the exceptions.
    const replies = ["common", "exceptions"].map((category) =>
      hass.callWS({ ...request, category }),
    );
    texts = Promise.all(replies).then((all) =>
      Object.assign({}, ...all.map((reply) => reply.resources)),
    );
    textsByLanguage.set(language, texts);
    texts.catch(() => textsByLanguage.delete(language));
  }
  return texts;
}

/**
 * A locale for each number format that a user's profile offers.
 * @type {Record<string, string | undefined>}
 */
const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: undefined,
};

/** Words, numbers and times, as the user's profile asks for them. */
class Format {
  /** @param {Hass} hass @param {Record<string, string>} texts */
  constructor({ language, locale, config }, texts) {
    this.texts = texts;
    this.currency = config.currency;
    this.grouped = locale.number_format !== "none";
    this.numberLocale =
      locale.number_format in NUMBER_LOCALES
        ? NUMBER_LOCALES[locale.number_format]
        : language;
    const clockLocale = locale.time_format === "system" ? undefined : language;
    const usual = new Intl.DateTimeFormat(clockLocale, { hour: "numeric" });
    const twelve =
      { 12: true, 24: false }[locale.time_format] ?? usual.resolvedOptions().hour12;
    const timeZone = locale.time_zone === "server" ? config.time_zone : undefined;
    /** @param {Intl.DateTimeFormatOptions} options */
    const formatter = (options, inLocale = language) =>
      new Intl.DateTimeFormat(inLocale, { timeZone, ...options });
    this.clock = formatter({
      hour: twelve ? "numeric" : "2-digit",
      minute: "2-digit",
      hourCycle: twelve ? "h12" : "h23",
    });
    this.hour = twelve ? formatter({ hour: "numeric", hourCycle: "h12" }) : this.clock;
    this.weekday = formatter({ weekday: "short" });
    this.digits = formatter({ timeStyle: "short", hourCycle: "h23" }, "en-GB");
  }

  /**
   * Return a text, if it exists and all its placeholders have values.
   * @param {string} path
   * @param {Record<string, string>} values
   */
  #translate(path, values) {
    let whole = true;
    const text = this.texts[`component.${DOMAIN}.${path}`]?.replace(
      /\{(\w+)\}/g,
      (_, name) => {
        whole &&= name in values;
        return values[name] ?? "";
      },
    );
    return whole ? text : undefined;
  }

  /** @param {string} key @param {Record<string, string>} [values] */
  text(key, values = {}) {
    return this.#translate(`common.card_${key}`, values) ?? key;
  }

  /**
   * The optimizer's reason. Its ready-made sentence is in the server's language.
   * @param {Reasoned} source
   */
  reason({ reason, reason_key: key, reason_time: time, reason_price: price }) {
    const values = {
      ...(time ? { time: this.moment(Date.parse(time)) } : {}),
      ...(price == null ? {} : { price: this.price(price) }),
    };
    return (
      this.#translate(`exceptions.optimizer_${key}.message`, values) ?? reason ?? ""
    );
  }

  /** @param {number} value @param {Intl.NumberFormatOptions} options */
  number(value, options) {
    const useGrouping = this.grouped && undefined;
    return value.toLocaleString(this.numberLocale, { useGrouping, ...options });
  }

  /** @param {number} value @param {Intl.NumberFormatOptions} [options] */
  money(value, options) {
    return this.number(value, {
      style: "currency",
      currency: this.currency,
      ...options,
    });
  }

  /** @param {number} value */
  price(value) {
    return this.money(value, { maximumFractionDigits: Math.abs(value) < 10 ? 3 : 2 });
  }

  /** @param {number} watts */
  power(watts) {
    return Math.abs(watts) < 999.5
      ? `${this.number(Math.round(watts) || 0, {})}\u00a0W`
      : `${this.number(watts / 1000, { maximumFractionDigits: 1 })}\u00a0kW`;
  }

  /** @param {number} level */
  percent(level) {
    return this.number(level / 100, { style: "percent" });
  }

  /** A time, with its weekday unless that is today. @param {number} time */
  moment(time) {
    const day = this.weekday.format(time);
    const soon = Math.abs(time - Date.now()) < 48 * HOUR;
    const today = soon && day === this.weekday.format(Date.now());
    return today ? this.clock.format(time) : `${day}\u00a0${this.clock.format(time)}`;
  }

  /** @param {{start: number, end: number}} span */
  span({ start, end }) {
    const from = start <= Date.now() ? this.text("now") : this.moment(start);
    const to = end - start < 24 * HOUR ? this.clock.format(end) : this.moment(end);
    return `${from} – ${to}`;
  }

  /** The hour on the user's clock, with its fraction. @param {number} time */
  hourOfDay(time) {
    const [hours = 0, minutes = 0] = this.digits.format(time).split(":").map(Number);
    return hours + minutes / 60;
  }
}

// The chart

/**
 * Join neighbouring periods for which `valueOf` gives the same, and drop those for
 * which it gives nothing. Each stretch keeps the other fields of its first period.
 * @param {Period[]} periods
 * @param {(period: Period) => unknown} valueOf
 */
function stretches(periods, valueOf) {
  /** @type {Period[]} */
  const joined = [];
  for (const period of periods.filter(valueOf)) {
    const last = joined.at(-1);
    if (last?.end === period.start && valueOf(last) === valueOf(period)) {
      last.end = period.end;
    } else {
      joined.push({ ...period });
    }
  }
  return joined;
}

/** The stretches in which the battery is given a command. @param {Period[]} periods */
const bandsOf = (periods) =>
  stretches(periods, ({ mode }) => mode !== "normal" && mode);

/** Round away from zero, to a number that reads well on an axis. @param {number} value */
function roundOut(value) {
  if (!value) return 0;
  const size = 10 ** Math.floor(Math.log10(Math.abs(value)));
  const step = [1, 1.5, 2, 3, 4, 5, 6, 8].find((s) => s * size >= Math.abs(value));
  return Math.sign(value) * (step ?? 10) * size;
}

/** Draws the plots of one plan. Positions are in percent, so that they scale. */
class Chart {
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

/** The chart and the box under it, and the choice of a period by pointer or keys. */
class PlanView {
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

// What the battery does now

/** Puts the inverter's entities and its plan into words. */
class Status {
  /** @param {Hass} hass @param {PlanMessage} message @param {Format} format */
  constructor(hass, message, format) {
    /** @param {string} key */
    const entity = (key) => hass.states[message.entities?.[key] ?? ""];
    this.hass = hass;
    this.format = format;
    this.message = message;
    this.command = entity("battery_command");
    this.select = entity("optimizer");
    this.optimizer = entity("optimizer_status");
    this.savings = entity("optimizer_savings");
    this.power = entity("battery_power");
    this.soc = numberOf(entity("battery_soc"));
    this.origin = this.command?.attributes.origin;
    /** Whether a person or an automation has the battery, and no plan. */
    this.overridden =
      Boolean(this.origin) && !["plan", "optimizer"].includes(this.origin);
    this.previewing = this.select?.state === "preview" && !message.charge_plan;
    const state = this.optimizer?.state ?? "";
    this.optimizing = state in MODE_ICONS;
    this.suspended = ["paused", "resting"].includes(state) && !message.charge_plan;
  }

  draw() {
    const { format, soc } = this;
    const mode = this.command?.attributes.mode ?? "normal";
    const reading = [soc !== undefined && format.percent(soc), this.#flow()];
    return [
      element("div", `badge ${mode}`, icon(MODE_ICONS[mode])),
      element(
        "div",
        {},
        element("p", "figure", format.text(this.command ? `doing_${mode}` : "battery")),
        element("p", "muted", reading.filter(Boolean).join(" · ")),
      ),
      this.#savings(),
      this.command &&
        element(
          "div",
          "why",
          element("p", {}, this.#why()),
          element("p", "muted", this.#who()),
        ),
    ];
  }

  /** @param {boolean} hasPlan */
  notices(hasPlan) {
    const { format, command } = this;
    const plan = this.message.charge_plan;
    const state = command?.state ?? "";
    const waitingFor = command?.attributes.waiting_for;
    const warnings = [
      ["not_following", "undoing"].includes(state) && state,
      waitingFor && `waiting_for_${waitingFor}`,
      plan?.prices_complete && !plan.reaches_target && "misses_target",
    ];
    const remarks = [
      plan && !plan.prices_complete && "prices_incomplete",
      hasPlan && (this.previewing ? "preview" : this.overridden && "overridden"),
    ];
    return [
      ...warnings.map((key) => key && notice("warning", format.text(key))),
      ...remarks.map((key) => key && notice("info", format.text(key))),
      (!hasPlan || this.suspended) && this.#noPlan(),
    ];
  }

  #flow() {
    const { format, power } = this;
    const reading = numberOf(power);
    if (reading === undefined) return power && format.text("no_reading");
    // The user may have chosen another unit for the sensor.
    const watts = reading * (WATTS_IN[power?.attributes.unit_of_measurement] ?? 1);
    if (Math.abs(watts) < RESTING) return format.text("resting");
    const values = { power: format.power(Math.abs(watts)) };
    return format.text(watts < 0 ? "taking" : "giving", values);
  }

  #savings() {
    const { format, savings } = this;
    const preview = this.select?.state === "preview";
    const amount = preview ? savings?.attributes.preview_savings : numberOf(savings);
    if (typeof amount !== "number" || (this.select?.state === "off" && !amount)) return;
    return element(
      "button",
      { class: "savings", "data-entity": savings?.entity_id },
      element("span", "figure", format.money(Math.round(amount * 100) / 100 || 0)),
      element("span", "muted", format.text(preview ? "would_save" : "saved")),
    );
  }

  #why() {
    const { format, command, optimizer } = this;
    const plan = this.message.charge_plan;
    if (this.overridden) {
      const { mode, power, target_soc: target } = command?.attributes ?? {};
      const parts = [
        format.text(`asked_${mode}`),
        power && format.power(power),
        target != null && format.text("target", { level: format.percent(target) }),
      ];
      return parts.filter(Boolean).join(" · ");
    }
    if (plan) {
      const goal = format.text("goal", {
        level: format.percent(plan.target_soc),
        time: format.moment(Date.parse(plan.ready_by)),
      });
      const energy = format.number(plan.energy_kwh, { maximumFractionDigits: 1 });
      const cost = format.text("to_buy", { energy, cost: format.money(plan.cost) });
      return plan.energy_kwh ? `${goal} ${cost}` : goal;
    }
    return this.optimizing && optimizer ? format.reason(optimizer.attributes) : "";
  }

  #who() {
    const { format, origin } = this;
    const { request, until } = this.command?.attributes ?? {};
    if (this.overridden) {
      const who = request
        ? format.text("by_request", { name: request })
        : format.text(`by_${origin}`);
      const end =
        until && format.text("until", { time: format.moment(Date.parse(until)) });
      return `${who} · ${end || format.text("no_end")}`;
    }
    if (this.message.charge_plan) return format.text("by_plan");
    return format.text(`by_${origin ?? (this.optimizing ? "optimizer" : "inverter")}`);
  }

  #noPlan() {
    const { format, select, optimizer } = this;
    if (!this.message.has_battery_control)
      return notice("info", format.text("no_control"));
    if (!select || !optimizer) return notice("info", format.text("no_plan"));
    const off = select.state === "off";
    const advice = off
      ? format.text("optimizer_off")
      : format.reason(optimizer.attributes);
    const needsOptions =
      off || MENDED_IN_OPTIONS.includes(optimizer.attributes.reason_key);
    const href = `/config/integrations/integration/${DOMAIN}`;
    const link =
      needsOptions &&
      this.hass.user?.is_admin &&
      element("a", { href }, format.text("open_settings"));
    return notice("info", advice || format.text("no_plan"), " ", link);
  }
}

// The card

/** One subscription to an inverter's plan. It tries again until it is closed. */
class Subscription {
  #closed = false;
  /** @type {(() => Promise<void>) | undefined} */
  #unsubscribe;

  /**
   * @param {Connection} connection
   * @param {string} deviceId
   * @param {(message: PlanMessage | undefined, error?: string) => void} receive
   */
  constructor(connection, deviceId, receive) {
    const request = { type: `${DOMAIN}/subscribe_plan`, device_id: deviceId };
    const open = async () => {
      if (this.#closed) return;
      try {
        // The connection's own resubscription would come before a restarted Home
        // Assistant has loaded the integration, and it tries only once.
        this.#unsubscribe = await connection.subscribeMessage(
          (message) => this.#closed || receive(message),
          request,
          { resubscribe: false },
        );
        if (this.#closed) this.close(true);
      } catch (error) {
        const code = /** @type {{code?: string}} */ (error)?.code;
        if (this.#closed) return;
        if (code === "not_found" || code === "unauthorized") receive(undefined, code);
        else setTimeout(open, RETRY);
      }
    };
    open();
  }

  /** @param {boolean} connected A new socket knows nothing of this subscription. */
  close(connected) {
    this.#closed = true;
    if (connected) this.#unsubscribe?.().catch(() => {});
  }
}

class ModbusInverterCard extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {string | undefined} */
  #deviceId;
  /** @type {Format | undefined} */
  #format;
  /** @type {Subscription | undefined} */
  #subscription;
  /** @type {PlanMessage | undefined} */
  #message;
  /** @type {string | undefined} */
  #error;
  /** What the chart was last drawn from. @type {unknown[]} */
  #drawn = [];
  #width = 0;
  #timer = 0;
  #resizes = new ResizeObserver(([entry]) => {
    this.#width = entry?.contentRect.width ?? 0;
    requestAnimationFrame(() => this.#render());
  });

  #title = element("h2");
  #selectLabel = element("span", { class: "muted", id: "optimizer" });
  #options = element("div", {
    class: "options",
    role: "group",
    "aria-labelledby": "optimizer",
  });
  #select = element(
    "div",
    { class: "optimizer", hidden: "" },
    this.#selectLabel,
    this.#options,
  );
  #status = element("div", "status");
  #notices = element("div", { class: "notices", role: "status" });
  #plan = new PlanView();

  static async getConfigForm() {
    const root = /** @type {{hass?: Hass} | null} */ (
      document.querySelector("home-assistant")
    );
    const format = root?.hass && new Format(root.hass, await loadTexts(root.hass));
    const selector = { device: { filter: { integration: DOMAIN } } };
    return {
      schema: [{ name: "device_id", required: true, selector }],
      computeLabel: () => format?.text("inverter"),
    };
  }

  /** Start with an inverter whose optimizer is in use, or else one that has one.
   * @param {Hass} hass */
  static getStubConfig(hass) {
    const ours = Object.entries(hass.entities).filter(([, e]) => e.platform === DOMAIN);
    const selects = ours.filter(([, e]) => e.translation_key === "optimizer");
    const used = selects.find(([id]) => hass.states[id]?.state !== "off");
    return { device_id: (used ?? selects[0] ?? ours[0])?.[1].device_id ?? "" };
  }

  constructor() {
    super();
    const header = element("header", {}, this.#title, this.#select);
    const { slider, below } = this.#plan;
    const content = element(
      "div",
      "content",
      header,
      this.#status,
      this.#notices,
      slider,
      below,
    );
    this.#plan.show(undefined, false);
    content.addEventListener("click", (event) => this.#click(event));
    this.attachShadow({ mode: "open" }).append(
      element("style", {}, STYLE),
      element("ha-card", {}, content),
    );
  }

  /** @param {CardConfig} config */
  setConfig({ device_id: deviceId }) {
    if (deviceId === this.#deviceId) return;
    this.#deviceId = deviceId;
    this.#message = this.#error = undefined;
    this.#unsubscribe();
    this.#subscribe();
    this.#render();
  }

  /** Home Assistant sets this at every change of any entity. @param {Hass} hass */
  set hass(hass) {
    const old = this.#hass;
    this.#hass = hass;
    if (!hass.connected) this.#unsubscribe();
    this.#subscribe();
    const watched = Object.values(this.#message?.entities ?? {});
    if (hass.locale !== old?.locale || hass.config !== old.config) {
      this.#loadFormat(hass);
    } else if (
      hass.devices !== old.devices ||
      hass.formatEntityState !== old.formatEntityState ||
      watched.some((id) => hass.states[id] !== old.states[id])
    ) {
      this.#render();
    }
  }

  connectedCallback() {
    this.#subscribe();
    this.#resizes.observe(this.#plan.slider);
    this.#timer = setInterval(() => this.#render(), MINUTE / 2);
  }

  disconnectedCallback() {
    this.#unsubscribe();
    this.#resizes.disconnect();
    clearInterval(this.#timer);
  }

  getCardSize() {
    return this.#message?.periods?.length === 0 ? 4 : 12;
  }

  getGridOptions() {
    return { columns: "full", min_columns: 9 };
  }

  /** @param {Hass} hass */
  async #loadFormat(hass) {
    const texts = await loadTexts(hass).catch(() => undefined);
    // A lost connection brings a new configuration when it is back, and so a new try.
    if (!texts || hass.language !== this.#hass?.language) return;
    this.#format = new Format(this.#hass, texts);
    this.#render();
  }

  #subscribe() {
    const [hass, deviceId] = [this.#hass, this.#deviceId];
    if (this.#subscription || !this.isConnected || !hass?.connected || !deviceId)
      return;
    this.#subscription = new Subscription(
      hass.connection,
      deviceId,
      (message, error) => {
        this.#message = message;
        this.#error = error;
        this.#render();
      },
    );
  }

  #unsubscribe() {
    this.#subscription?.close(this.#hass?.connected ?? false);
    this.#subscription = undefined;
  }

  /** @param {MouseEvent} event */
  #click({ target }) {
    const { option, entity } =
      /** @type {Element} */ (target).closest("button")?.dataset ?? {};
    if (option) {
      const data = { entity_id: this.#message?.entities?.optimizer, option };
      // The frontend shows the reason for a refusal by itself.
      this.#hass?.callService("select", "select_option", data).catch(() => {});
    } else if (entity) {
      const init = { detail: { entityId: entity }, bubbles: true, composed: true };
      this.dispatchEvent(new CustomEvent("hass-more-info", init));
    }
  }

  #render() {
    const [hass, format, message] = [this.#hass, this.#format, this.#message];
    if (!hass || !format) return;
    const device = hass.devices[this.#deviceId ?? ""];
    fill(this.#title, device?.name_by_user ?? device?.name ?? "Modbus Inverter");
    const status = message?.loaded ? new Status(hass, message, format) : undefined;
    this.#renderSelect(status);
    this.#renderPlan(status);
    fill(this.#status, ...(status?.power || status?.command ? status.draw() : []));
    if (status) {
      fill(this.#notices, ...status.notices(!this.#plan.slider.hidden));
    } else {
      const problem = this.#deviceId
        ? (this.#error ?? (message && "not_loaded"))
        : "not_found";
      fill(this.#notices, problem && notice("info", format.text(problem)));
    }
  }

  /** @param {Status | undefined} status */
  #renderSelect(status) {
    this.#select.hidden = !status?.select;
    if (!status?.select) return;
    const { select, hass, format, message } = status;
    fill(this.#selectLabel, format.text("optimizer"));
    /** @type {string[]} */
    const options = select.attributes.options ?? [];
    options.forEach((option, index) => {
      // A button is changed in place, so that it keeps the focus.
      const button =
        this.#options.children[index] ?? this.#options.appendChild(element("button"));
      setAttributes(button, {
        "data-option": option,
        "aria-pressed": String(option === select.state),
        disabled:
          (!message.may_switch_optimizer || select.state === "unavailable") && "",
      });
      fill(button, hass.formatEntityState(select, option));
    });
  }

  /** @param {Status | undefined} status */
  #renderPlan(status) {
    const now = Date.now();
    const waiting = Boolean(
      status?.overridden || status?.previewing || status?.suspended,
    );
    const inputs = [status?.message, status?.format, status?.soc, waiting, this.#width];
    inputs.push(Math.floor(now / MINUTE));
    if (inputs.every((input, index) => input === this.#drawn[index])) return;
    this.#drawn = inputs;
    const periods = (status?.message.periods ?? [])
      .map((sent) => ({
        ...sent,
        start: Date.parse(sent.start),
        end: Date.parse(sent.end),
      }))
      .filter(({ end }) => end > now);
    if (!status || !periods.length) return this.#plan.show(undefined, false);
    const plan = status.message.charge_plan;
    const deadline = plan ? Date.parse(plan.ready_by) : undefined;
    const facts = { now, soc: status.soc, deadline, width: this.#width };
    this.#plan.show(new Chart(periods, status.format, facts), waiting);
  }
}

// After an update, an open page is told to load the new file beside the old one.
if (!customElements.get(TAG)) {
  customElements.define(TAG, ModbusInverterCard);
  (window.customCards ??= []).push({
    type: TAG,
    name: "Modbus Inverter",
    preview: true,
    /** @param {Hass} hass @param {string} entityId */
    getEntitySuggestion(hass, entityId) {
      const entity = hass.entities[entityId];
      if (entity?.platform !== DOMAIN) return null;
      if (
        !/^(optimizer|battery_(command|mode|soc)|charge_plan)/.test(
          entity.translation_key ?? "",
        )
      )
        return null;
      return { config: { type: `custom:${TAG}`, device_id: entity.device_id } };
    },
  });
}
