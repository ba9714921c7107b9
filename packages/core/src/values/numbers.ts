// Numbers as they are written for people: in printed results, findings, reports and charts.

type Format = (value: number, digits: number) => string;

/** Numbers closer than this share of their size differ only by rounding. */
const ROUNDING = 1e-14;

/** A number to a few significant digits, as text that reads back as a number. A whole one keeps all its digits. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  // Every number this large is whole or nearly so, which no longer says that it is exact.
  if (Math.abs(value) >= 1e15) return rounded.toExponential();
  return String(Number.isInteger(value) ? value : rounded);
}

const grouped = (text: string) =>
  text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** As `formatNumber`, with its thousands grouped. */
export const formatGrouped = (value: number, digits = 4): string =>
  grouped(formatNumber(value, digits));

const placeOf = (value: number) => Math.floor(Math.log10(Math.abs(value)));

/**
 * A number rounded where a doubt of the size `spread` has its second digit, with the zeros that say so.
 * It keeps two digits of its own, and does not round to 1, which would mean certainty or no effect.
 */
export function formatWithin(value: number, spread: number): string {
  if (!(spread > 0 && spread < Infinity && Number.isFinite(value)) || value === 0)
    return formatGrouped(value);
  let digits = Math.min(Math.max(placeOf(value) - placeOf(spread) + 2, 2), 16);
  while (value !== 1 && Number(value.toPrecision(digits)) === 1 && digits < 16) digits++;
  const text = value.toPrecision(digits);
  return grouped(Math.abs(value) < 1e15 && text.includes("e+") ? String(Number(text)) : text);
}

/** The doubt to which an estimate and each bound are rounded: that of the nearer bound, or more for one much further off. */
export function spreadsOf(
  values: readonly [estimate: number, low: number, high: number],
): number[] {
  const centre = Number.isNaN(values[0]) ? (values[1] + values[2]) / 2 : values[0];
  const distances = values.map((value) => Math.abs(value - centre) || 0);
  const nearest = Math.min(...distances.filter((distance) => distance > 0));
  return distances.map((distance) => Math.max(nearest, distance / 10));
}

/** A number as it is set in type: with thousands grouped, a true minus sign and ∞. */
export function typesetNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text =
    size !== 0 && (size < 1e-4 || size >= Math.max(1e7, 10 ** digits))
      ? rounded.toExponential().replace("e+", "e")
      : grouped(String(rounded));
  return text.replaceAll("-", "−");
}

/** It takes more digits sooner than round to 100%. */
export function formatPercent(fraction: number, digits = 7, format: Format = formatNumber): string {
  const text = format(100 * fraction, digits);
  const rounded = text === "100" && Math.abs(fraction - 1) > ROUNDING;
  return rounded ? formatPercent(fraction, digits + 1, format) : `${text}%`;
}

/** Such as "1 row" and "2 rows". */
export function formatCount(
  count: number,
  noun: string,
  digits = 7,
  format: Format = formatNumber,
) {
  const text = format(count, digits);
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}

/**
 * Gives the way to write any of some numbers that are read together. Each keeps its whole part, and
 * where the usual digits would blur the gap to its nearest neighbour, it has three digits of that gap.
 */
export function formatAmong(
  values: readonly number[],
  digits = 7,
  format: Format = formatNumber,
): (value: number) => string {
  const sorted = Float64Array.from(new Set(values.filter(Number.isFinite))).sort();
  const needed = new Map<number, number>();
  sorted.forEach((value, i) => {
    const size = Math.abs(value);
    const gaps = [value - sorted[i - 1], sorted[i + 1] - value];
    const gap = Math.min(...gaps.filter((each) => each > ROUNDING * size));
    const [place, gapPlace] = [size, gap].map((each) => Math.floor(Math.log10(each)));
    const blurred = place - gapPlace > digits - 2;
    const least = blurred ? place - gapPlace + 3 : place < 15 ? place + 1 : 0;
    needed.set(value, Math.max(digits, Math.min(16, least)));
  });
  return (value) => format(value, needed.get(value) ?? digits);
}

/** Digits enough to tell apart numbers of about `size` that lie `gap` apart. */
export function digitsFor(size: number, gap: number): number {
  const needed = Math.ceil(Math.log10(Math.abs(size) / gap)) + 2;
  return Number.isFinite(needed) ? Math.max(4, Math.min(15, needed)) : 4;
}
