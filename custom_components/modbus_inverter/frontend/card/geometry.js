// Where things lie on the chart. Nothing here touches the page.

import { HOUR } from "./const.js";

// Some time zones are a quarter of an hour apart from others.
const QUARTER = HOUR / 4;
const HOUR_STEPS = [1, 2, 3, 6, 12];
// The room that a label needs, in pixels.
const SHORT_LABEL = 22;
const FULL_LABEL = 46;
const DAY_LABEL = 32;
// Under this width, full labels may be too few to read a time from.
const NARROW = 480;

/** Positions are in percent of the width, so that they scale. */
export class TimeScale {
  /** @param {number} start @param {number} end */
  constructor(start, end) {
    this.start = start;
    this.end = end;
  }

  /** A time outside the scale lies on its edge. @param {number} time */
  x(time) {
    const share = (time - this.start) / (this.end - this.start);
    return 100 * Math.min(Math.max(share, 0), 1);
  }

  /** @param {number} share Of the width, from 0 to 1. */
  timeAt(share) {
    return this.start + share * (this.end - this.start);
  }

  /**
   * Return the times to label: hours as close as they fit, and midnights.
   * @param {number} width In pixels.
   * @param {number} now Its own label takes the place of a day's.
   * @param {(time: number) => number} hourOfDay
   */
  ticks(width, now, hourOfDay) {
    const perHour = (Math.max(width, 100) * HOUR) / (this.end - this.start);
    const fitting = (/** @type {number} */ room) =>
      HOUR_STEPS.find((step) => step * perHour >= room) ?? Infinity;
    const short = width < NARROW && fitting(FULL_LABEL) > 3;
    const step = fitting(short ? SHORT_LABEL : FULL_LABEL);
    const hours = [];
    const days = [];
    const last = this.end - (short ? 0 : (FULL_LABEL / 6 / perHour) * HOUR);
    const first = Math.ceil(this.start / QUARTER) * QUARTER;
    for (let time = first; time <= last; time += QUARTER) {
      const hour = hourOfDay(time);
      if (step < Infinity && hour % step === 0) hours.push(time);
      if (!hour && (Math.abs(time - now) / HOUR) * perHour >= DAY_LABEL)
        days.push(time);
    }
    return { hours, days, short };
  }
}

/**
 * Put the past and the plan on one line, meeting at `now`. The past was fetched a
 * while ago, so its last period is drawn out.
 * @param {SentPeriod[]} past
 * @param {SentPeriod[]} planned
 * @param {number} now
 * @returns {Period[]}
 */
export function joinPeriods(past, planned, now) {
  /** @param {SentPeriod} sent */
  const parsed = (sent) => ({
    ...sent,
    start: Date.parse(sent.start),
    end: Date.parse(sent.end),
  });
  const before = past
    .map((sent) => ({ ...parsed(sent), past: true }))
    .filter(({ start, end }) => start < now && end > now - 24 * HOUR);
  const last = before.at(-1);
  if (last && now - last.end < QUARTER) last.end = now;
  return [...before, ...planned.map(parsed).filter(({ end }) => end > now)];
}

/**
 * Join neighbouring periods for which `valueOf` gives the same, and drop those for
 * which it gives nothing. A stretch has its last period's level, and the mean power.
 * @param {Period[]} periods
 * @param {(period: Period) => unknown} valueOf
 */
export function stretches(periods, valueOf) {
  /** @type {Period[]} */
  const joined = [];
  for (const period of periods.filter(valueOf)) {
    const last = joined.at(-1);
    if (
      last?.end !== period.start ||
      last.past !== period.past ||
      valueOf(last) !== valueOf(period)
    ) {
      joined.push({ ...period });
      continue;
    }
    const share = (period.end - period.start) / (period.end - last.start);
    last.power = (last.power ?? 0) * (1 - share) + (period.power ?? 0) * share;
    last.soc = period.soc;
    last.end = period.end;
  }
  return joined;
}

/** The stretches in which the battery has a command. @param {Period[]} periods */
export const bandsOf = (periods) =>
  stretches(periods, ({ mode }) => mode !== "normal" && mode);

/**
 * Return the unbroken parts of a quantity's step line.
 * @param {Period[]} periods
 * @param {Quantity} quantity
 * @param {number} now The plan's first period is drawn from here.
 */
export function stepLines(periods, quantity, now) {
  /** @type {Line[]} */
  const parts = [];
  for (const period of periods) {
    const value = period[quantity];
    if (value == null) continue;
    const start = shownStart(period, now);
    if (parts.at(-1)?.at(-1)?.[0] !== start) parts.push([]);
    parts.at(-1)?.push([start, value], [period.end, value]);
  }
  return parts;
}

/**
 * Return the unbroken parts of the level's line. A period has the level at its end.
 * @param {Period[]} periods
 * @param {[number, number]} [from] Where the line begins.
 */
export function levelLines(periods, from) {
  /** @type {Line[]} */
  const parts = [from ? [from] : []];
  for (const { end, soc } of periods) {
    if (soc == null) parts.push([]);
    else parts.at(-1)?.push([end, soc]);
  }
  return parts.filter((points) => points.length > 1);
}

/** @param {Period} period @param {number} now */
export const shownStart = ({ start, past }, now) =>
  past ? start : Math.max(start, now);

/** Round away from zero, to a number that reads well on an axis. @param {number} value */
export function roundOut(value) {
  if (!value) return 0;
  const size = 10 ** Math.floor(Math.log10(Math.abs(value)));
  const step = [1, 1.5, 2, 3, 4, 5, 6, 8].find((s) => s * size >= Math.abs(value));
  return Math.sign(value) * (step ?? 10) * size;
}
