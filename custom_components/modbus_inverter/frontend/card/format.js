// Words, numbers and times.

import { DOMAIN, HOUR } from "./const.js";

/** @type {Map<string, Promise<Record<string, string>>>} */
const textsByLanguage = new Map();

/**
 * Fetch the integration's texts. Home Assistant falls back to English.
 * @param {Hass} hass
 */
export function loadTexts(hass) {
  const { language } = hass;
  let texts = textsByLanguage.get(language);
  if (!texts) {
    const request = {
      type: "frontend/get_translations",
      language,
      integration: DOMAIN,
    };
    // The reasons of the optimizer and the self-test are among the exceptions.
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

/** Join the parts that there are. @param {unknown[]} parts */
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

/** Words, numbers and times, as the user's profile asks for them. */
export class Format {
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
    this.twelve = twelve;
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

  /** A text that the card shares with the integration. @param {string} key */
  common(key) {
    return this.#translate(`common.${key}`, {}) ?? key;
  }

  /**
   * One of the integration's messages, if it has that key.
   * @param {string | null | undefined} key
   * @param {Record<string, string>} [values]
   */
  message(key, values = {}) {
    return this.#translate(`exceptions.${key}.message`, values);
  }

  /**
   * The optimizer's reason, in the card's own words where it has them. The ready-made
   * sentence is the last resort, because it is in the server's language.
   * @param {Reasoned} source
   */
  reason(source) {
    const { reason_key: key, reason_time: time, reason_price: price } = source;
    const cause = source.reason_cause_key
      ? this.message(source.reason_cause_key, source.reason_cause_placeholders ?? {})
      : "";
    const values = {
      ...source.reason_placeholders,
      ...(time ? { time: this.moment(Date.parse(time)) } : {}),
      ...(price == null ? {} : { price: this.price(price) }),
      ...(cause === undefined ? {} : { cause }),
    };
    const text =
      this.#translate(`common.card_reason_${key}`, values) ??
      this.message(`optimizer_${key}`, values);
    return (text ?? source.reason ?? "").trim();
  }

  /** @param {number} value @param {Intl.NumberFormatOptions} options */
  number(value, options) {
    const useGrouping = this.grouped && undefined;
    return value.toLocaleString(this.numberLocale, { useGrouping, ...options });
  }

  /** @param {number} value @param {Intl.NumberFormatOptions} [options] */
  money(value, options) {
    const style = { style: /** @type {const} */ ("currency"), currency: this.currency };
    const zero = this.number(0, { ...style, ...options });
    // A loss that rounds to nothing must not keep its minus sign.
    const isZero = this.number(Math.abs(value), { ...style, ...options }) === zero;
    return isZero ? zero : this.number(value, { ...style, ...options });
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
    const now = Date.now();
    const from = start <= now && now < end ? this.text("now") : this.moment(start);
    const to = end - start < 24 * HOUR ? this.clock.format(end) : this.moment(end);
    return `${from} – ${to}`;
  }

  /** @param {string | null | undefined} end An ISO time, or nothing for no end. */
  until(end) {
    return end
      ? this.text("until", { time: this.moment(Date.parse(end)) })
      : this.text("no_end");
  }

  /** An hour for a narrow axis, such as 18 or 6p. @param {number} time */
  shortHour(time) {
    const hour = Math.floor(this.hourOfDay(time));
    if (!this.twelve) return String(hour).padStart(2, "0");
    return `${hour % 12 || 12}${hour < 12 ? "a" : "p"}`;
  }

  /** The hour on the user's clock, with its fraction. @param {number} time */
  hourOfDay(time) {
    const [hours = 0, minutes = 0] = this.digits.format(time).split(":").map(Number);
    return hours + minutes / 60;
  }
}
