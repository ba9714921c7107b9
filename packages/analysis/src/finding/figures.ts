// Numbers as people are shown them: rounded to what their uncertainty supports, unless `digits` says how many.
import {
  formatAmong,
  formatCount,
  formatGrouped,
  formatPercent,
  formatWithin,
  spreadsOf,
} from "@incerta/core/internal";

/** A number, with the text that stands for it in a sentence or a table. */
export interface Figure {
  readonly value: number;
  toString(): string;
}

/** The settings that bear on how figures are written. */
export interface Writing {
  readonly digits?: number;
  readonly level?: number;
  readonly side?: "both" | "lower" | "upper";
  readonly timeUnit?: string;
  readonly currency?: string;
}

export type Estimate = Readonly<Record<"estimate" | "low" | "high", number | null>>;

/** An age that is infinite is `never`. */
export type Kind = "number" | "age";

function figure(value: number, { digits }: Writing, usual: () => string, kind?: Kind): Figure {
  function toString(): string {
    if (Number.isFinite(value))
      return digits === undefined ? usual() : formatGrouped(value, digits);
    return Number.isNaN(value) ? "none" : value < 0 ? "-∞" : kind === "age" ? "never" : "∞";
  }
  return { value, toString };
}

/** A figure whose doubt is not known. */
export const plain = (value: number, writing: Writing, kind?: Kind, usual = 4) =>
  figure(value, writing, () => formatGrouped(value, usual), kind);

/** A number that was given, and so is not rounded. */
export const exact = (value: number, kind?: Kind) => plain(value, {}, kind, 12);

/** Gives any of some numbers with the digits that tell it from the others. */
export function among(values: readonly number[]): (value: number) => Figure {
  const text = formatAmong(values, 7, formatGrouped);
  return (value) => figure(value, {}, () => text(value));
}

/** A figure to two digits of a doubt of the size `spread`. */
export const within = (value: number, spread: number, writing: Writing, kind?: Kind) =>
  figure(value, writing, () => formatWithin(value, spread), kind);

/** As `within`, for a figure that is 0 if it is lost in the doubt. */
export const beside = (value: number, spread: number, writing: Writing) =>
  figure(value, writing, () => (Math.abs(value) < spread / 20 ? "0" : formatWithin(value, spread)));

export const withError = (estimate: number, error: number, writing: Writing) =>
  [estimate, error].map((value) => within(value, error, writing));

/** A probability that was worked out, with three or four digits of itself or of its complement. */
export const chance = (p: number, writing: Writing) => within(p, Math.min(p, 1 - p) / 100, writing);

/** An estimate and its bounds, rounded by the nearer bound. One that lies much further off is rounded more. */
export function bounded(
  { estimate, low, high }: Estimate,
  writing: Writing,
  kind?: Kind,
): Figure[] {
  const values = [estimate ?? NaN, low ?? NaN, high ?? NaN] as const;
  const spreads = spreadsOf(values);
  return closed(
    values.map((value, i) => within(value, spreads[i], writing, kind)),
    writing,
  );
}

/** An estimate and its bounds, in which the end that one-sided bounds leave open is "none". */
export function closed(figures: readonly Figure[], { side = "both" }: Writing): Figure[] {
  const open = { lower: 2, upper: 1, both: -1 }[side];
  return figures.map((one, i) => (i === open ? { value: one.value, toString: () => "none" } : one));
}

/** A share and its bounds, as percentages. */
export function inPercent({ estimate, low, high }: Estimate, writing: Writing): Figure[] {
  return bounded({ estimate, low, high }, writing).map((share) => {
    // A share is rounded before it is scaled, so that one below 1 never becomes 100%.
    const rounded = String(share);
    const digits = rounded.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
    const text =
      100 * Number(rounded) >= 10 ** digits || digits === 0
        ? formatGrouped(100 * Number(rounded))
        : (100 * Number(rounded)).toPrecision(digits);
    return Number.isNaN(Number(rounded))
      ? share
      : { value: share.value, toString: () => `${text}%` };
  });
}

/** It never rounds onto one of the usual thresholds. */
export const pValue = (p: number, writing: Writing = {}) =>
  figure(p, writing, () =>
    p < 0.001
      ? "< 0.001"
      : formatGrouped(p, ["0.01", "0.05", "0.1"].includes(formatGrouped(p, 2)) ? 4 : 2),
  );

export function pText(p: number, writing?: Writing): string {
  const text = String(pValue(p, writing));
  return text.startsWith("<") ? `p ${text}` : `p = ${text}`;
}

export const percent = (fraction: number, { digits = 3 }: Writing = {}) =>
  formatPercent(fraction, digits, formatGrouped);

/** Such as "1,200 rows". */
export const counted = (count: number, noun: string) => formatCount(count, noun, 7, formatGrouped);

/** A figure with its unit of time, if that is known. */
export function aged(age: Figure, { timeUnit }: Writing): string {
  if (!timeUnit || !Number.isFinite(age.value)) return String(age);
  return `${age} ${String(age) === "1" ? timeUnit.slice(0, -1) : timeUnit}`;
}

/** A heading, with the unit of time if that is known. */
export const inUnit = (heading: string, { timeUnit }: Writing) =>
  timeUnit ? `${heading} (${timeUnit})` : heading;

/** A sign of currency stands before an amount, and a code such as EUR after it. */
export function money(amount: Figure, { currency }: Writing): string {
  if (!currency) return String(amount);
  return /\p{Sc}$/u.test(currency)
    ? String(amount).replace(/^-?/, (sign) => sign + currency)
    : `${amount} ${currency}`;
}

export const inMoney = (heading: string, { currency }: Writing) =>
  currency ? `${heading} (${currency})` : heading;

export const boundHeads = ({ level = 0.95 }: Writing) =>
  ["low", "high"].map((end) => `${formatPercent(level)} ${end}`);

/** Such as "95% bounds 1,700 to 5,800", for what `bounded` gave. Later ones in a sentence are `brief`. */
export function boundsText(
  [, low, high]: readonly Figure[],
  { level = 0.95, side = "both" }: Writing,
  brief = false,
): string {
  const sure = formatPercent(level);
  if (side === "both") return `${brief ? "" : `${sure} bounds `}${low} to ${high}`;
  return `${side === "lower" ? `at least ${low}` : `at most ${high}`}${brief ? "" : `, with ${sure} confidence`}`;
}

/** Such as "3,100 hours (95% bounds 1,700 to 5,800)". */
export function boundedAge(bounds: Estimate, writing: Writing, brief = false): string {
  const figures = bounded(bounds, writing, "age");
  const unknown = figures.slice(1).every(({ value }) => Number.isNaN(value));
  return aged(figures[0], writing) + (unknown ? "" : ` (${boundsText(figures, writing, brief)})`);
}
