// The chart's bands and periods, in words.

import { EXPORT_STOPPED_ICON, MODE_ICONS } from "./const.js";
import { element, figures, fold, listRow } from "./dom.js";
import { dotted } from "./format.js";
/** @import { Chart } from "./chart.js" */
/** @import { Format } from "./format.js" */

const UNFOLDED_ROWS = 3;

/**
 * @param {Period} period
 * @param {Format} format
 * @param {string} [note]
 */
function periodRow(period, format, note) {
  const { mode } = period;
  const unnamed = period.past ? "mode_unknown" : "mode_open";
  return listRow(
    {
      kind: mode ?? "normal",
      icon: mode ? MODE_ICONS[mode] : "mdi:clock-outline",
      title: format.text(mode ? `mode_${mode}` : unnamed),
      note,
    },
    element("time", {}, format.span(period)),
  );
}

/** A band, with its power and the level at its end. @param {Period} band @param {Format} format */
function bandRow(band, format) {
  const { mode, power, soc } = band;
  const moves = mode === "charge" || mode === "discharge";
  const level =
    soc != null &&
    format.text(moves ? "to_level" : "at_level", { level: format.percent(soc) });
  return periodRow(band, format, dotted(power && format.power(power), level));
}

/** The planned bands and export stops, the earliest first. @param {Chart} chart */
function plannedRows({ bands, exportStops, format }) {
  /** @param {Period} stop */
  const stopRow = (stop) =>
    listRow(
      {
        kind: "no_export",
        icon: EXPORT_STOPPED_ICON,
        title: format.text("export_stopped"),
      },
      element("time", {}, format.span(stop)),
    );
  return [...bands, ...exportStops]
    .filter(({ past }) => !past)
    .sort((a, b) => a.start - b.start)
    .map((span) => (bands.includes(span) ? bandRow(span, format) : stopRow(span)));
}

/** What comes next. @param {Chart} chart */
export function agenda(chart) {
  const { format } = chart;
  const rows = plannedRows(chart).slice(0, UNFOLDED_ROWS);
  return [
    element("ul", {}, ...rows),
    chart.hasPlan && !rows.length && element("p", {}, format.text("nothing_planned")),
    element("p", "muted", format.text("hint")),
  ];
}

/** The rest of the plan, and the past day's commands. @param {Chart} chart */
export function agendaFolds(chart) {
  const { format, bands } = chart;
  const later = plannedRows(chart).slice(UNFOLDED_ROWS);
  const done = bands.filter((band) => band.past).map((band) => bandRow(band, format));
  /** @param {string} key @param {HTMLElement[]} rows */
  const listFold = (key, rows) =>
    rows.length > 0 &&
    fold(
      { key },
      [element("b", {}, format.text(key)), element("span", "muted", `${rows.length}`)],
      element("ul", {}, ...rows),
    );
  return [listFold("later", later), listFold("past", done)];
}

/** One period's mode, reason and numbers. @param {Period} period @param {Chart} chart */
export function periodDetails(period, { format, facts: { command } }) {
  // Where no plan has a mode, a command that is running may.
  const commanded = !period.past && command && period.start < command.end;
  const mode = period.mode ?? (commanded ? command.mode : undefined);
  const row = periodRow(
    { ...period, mode },
    format,
    period.power ? format.power(period.power) : "",
  );
  return [
    element("ul", {}, row),
    element("p", "reason", reasonOf(period, format)),
    figures("numbers", numbersOf(period, format)),
  ];
}

/** @param {Period} period @param {Format} format */
function reasonOf(period, format) {
  if (!period.mode) return "";
  if (period.past) return format.text("recorded");
  return period.reason_key ? format.reason(period) : format.text(`plan_${period.mode}`);
}

/** @param {Period} period @param {Format} format */
function numbersOf(period, format) {
  const { soc, estimated, grid_power: grid } = period;
  /** @param {number} value */
  const price = (value) => `${estimated ? "≈\u00a0" : ""}${format.price(value)}`;
  /** @param {number} watts */
  const power = (watts) => format.power(Math.abs(watts));
  /** @type {[string, number | null | undefined, (value: number) => string][]} */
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
