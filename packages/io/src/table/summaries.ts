// Rows that sum up other rows, known by their arithmetic and so in any language. A total is the sum
// of the rows back to the total before it. A block of statistics follows the rows that it describes.
import { runningMoments } from "@incerta/core";

/** Whether a row's other cells break the pattern of the rows near it, as a label or a gap does. */
export type StandsOut = (row: number) => boolean;

interface Figures {
  readonly values: Float64Array;
  /** Whether they have both signs, so that a sum may pass a total and come back. */
  readonly mixed: boolean;
}

/** One unit in the last decimal place of a number as it would be typed. */
function lastPlace(value: number): number {
  return 10 ** -(/\.(\d+)$/.exec(String(value))?.[1].length ?? 0);
}

/**
 * Goes from the row `end` in the direction `step`, and gives the row after those whose sum it holds,
 * with how many of them are not 0. Terms of one sign may have been rounded after they were added.
 */
function summands({ values, mixed }: Figures, end: number, step: number) {
  const total = values[end];
  const rounding = Number.isInteger(total) ? 0 : lastPlace(total);
  let [sum, terms, oneSign] = [0, 0, true];
  for (let row = end + step; row >= 0 && row < values.length; row += step) {
    if (!values[row]) continue;
    sum += values[row];
    terms++;
    oneSign &&= values[row] * total > 0;
    const miss = Math.abs(sum - total);
    if (miss > 1e-3 * Math.abs(total)) {
      if (mixed || Math.abs(sum) < Math.abs(total)) continue;
      break;
    }
    if (miss > 1e-11 * Math.abs(total) + (oneSign ? rounding * Math.sqrt(terms) : 0)) continue;
    while (values[row + step] === 0 || Number.isNaN(values[row + step])) row += step;
    return { next: row + step, terms, oneSign };
  }
  return undefined;
}

/** The total at `end`, if it and the subtotals beyond it account for every other row. */
function totalFrom(figures: Figures, end: number, step: number, standsOut: StandsOut) {
  const { values } = figures;
  if (!Number.isFinite(values[end]) || values[end] === 0) return undefined;
  let [most, oneSign, least, blocks] = [0, true, Infinity, 0];
  for (let row = end; row >= 0 && row < values.length;) {
    const block = summands(figures, row, step);
    if (!block) return undefined;
    [least, blocks] = [Math.min(least, block.terms), blocks + 1];
    [row, most, oneSign] = [block.next, Math.max(most, block.terms), oneSign && block.oneSign];
  }
  // One or two sums of two terms, or of terms of both signs, are met by chance too often.
  const isTelling = oneSign && (most > 2 || (least > 1 && blocks > 2));
  return isTelling || (most > 1 && standsOut(end)) ? end : undefined;
}

/** The last row, if the rest is subtotals with their rows and so adds up to twice as much. */
function grandTotal({ values, mixed }: Figures, standsOut: StandsOut): number | undefined {
  const last = values.length - 1;
  const rest = values.subarray(0, last);
  const subtotal =
    totalFrom({ values: rest, mixed }, last - 1, -1, standsOut) ??
    totalFrom({ values: rest, mixed }, 0, 1, standsOut);
  if (subtotal === undefined) return undefined;
  const sum = rest.reduce((total, value) => total + (value || 0), 0);
  return Math.abs(sum - 2 * values[last]) <= 1e-3 * Math.abs(sum) ? subtotal : undefined;
}

/** The first of the last few rows, if each is a statistic of all the rows above them. */
function statisticsFrom(values: Float64Array, standsOut: StandsOut): number | undefined {
  let start = values.length;
  while (start > 3 && start > values.length - 10 && standsOut(start - 1)) start--;
  if (start === values.length) return undefined;
  const data = values.subarray(0, start).filter(Number.isFinite).sort();
  const size = data.length;
  if (!(data[0] < data[size - 1])) return undefined;
  const moments = runningMoments().add(data);
  const [mean, variance] = [moments.mean(), moments.variance({ unbiased: true })];
  const telling = [mean * size, mean, variance, Math.sqrt(variance), moments.std()];
  const usual = [data[0], data[size - 1], (data[(size - 1) >> 1] + data[size >> 1]) / 2, size];
  const stated = [...values.subarray(start)].filter(Number.isFinite);
  const among = (figures: number[]) => (value: number) =>
    figures.some(
      (figure) =>
        Math.abs(figure - value) <= Math.min(lastPlace(value) / 2, 0.01 * Math.abs(value)),
    );
  // A row of data may well equal the least or the greatest, so those alone show nothing.
  const isTold =
    stated.some(among(telling)) ||
    (stated.includes(data[0]) && stated.includes(data[size - 1]) && new Set(data).size > 2);
  return isTold && stated.every(among([...telling, ...usual])) ? start : undefined;
}

/** A row that sums up others of its column, if there is one. */
export function summaryRow(values: Float64Array, standsOut: StandsOut): number | undefined {
  const last = values.length - 1;
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row <= last; row++) {
    if (!values[row]) continue;
    least = Math.min(least, values[row]);
    most = Math.max(most, values[row]);
  }
  // Flags have one value besides 0, which is no sum of several.
  if (least === most) return statisticsFrom(values, standsOut);
  const figures = { values, mixed: least < 0 && most > 0 };
  // A total stands below its rows, or above them in a pivot table. A grand total may follow either.
  return (
    totalFrom(figures, last, -1, standsOut) ??
    totalFrom(figures, 0, 1, standsOut) ??
    grandTotal(figures, standsOut) ??
    statisticsFrom(values, standsOut)
  );
}
