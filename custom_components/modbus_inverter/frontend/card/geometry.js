// Where things lie on the chart. Nothing here touches the page.

/**
 * Join neighbouring periods for which `valueOf` gives the same, and drop those for
 * which it gives nothing. Each stretch keeps the other fields of its first period.
 * @param {Period[]} periods
 * @param {(period: Period) => unknown} valueOf
 */
export function stretches(periods, valueOf) {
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
export const bandsOf = (periods) =>
  stretches(periods, ({ mode }) => mode !== "normal" && mode);

/** Round away from zero, to a number that reads well on an axis. @param {number} value */
export function roundOut(value) {
  if (!value) return 0;
  const size = 10 ** Math.floor(Math.log10(Math.abs(value)));
  const step = [1, 1.5, 2, 3, 4, 5, 6, 8].find((s) => s * size >= Math.abs(value));
  return Math.sign(value) * (step ?? 10) * size;
}
