// A bootstrap's answer in words.
import { formatPercent } from "@incerta/core/internal";
import type { Contrast, Figures } from "./figures.js";
import { bounded, percent, pText, within, type Writing } from "../../finding/figures.js";

type Estimated = Pick<Figures["shown"], "estimate" | "interval">;

/** The most results that a headline spells out. */
const MOST_NAMED = 4;

function range({ estimate, interval }: Estimated, writing: Writing) {
  const { level, side, low, high } = interval;
  const [value, least, most] = bounded({ estimate, low, high }, writing);
  const open = side === "both" && Number.isFinite(low) !== Number.isFinite(high);
  const ends = !open
    ? `from ${least} to ${most}`
    : Number.isFinite(low)
      ? `from ${least} with no upper end`
      : `up to ${most} with no lower end`;
  const unbounded = low === -Infinity && high === Infinity;
  const text = unbounded
    ? "interval that has no ends"
    : side === "both"
      ? `interval ${ends}`
      : `${side} bound of ${side === "lower" ? least : most}`;
  return { value, bounds: `${formatPercent(level)} ${text}` };
}

function series(items: readonly string[]): string {
  const named =
    items.length > MOST_NAMED
      ? [...items.slice(0, MOST_NAMED - 1), `${items.length - MOST_NAMED + 1} more`]
      : items;
  return named.length === 1 ? named[0] : `${named.slice(0, -1).join(", ")} and ${named.at(-1)}`;
}

export function estimateSentence(subject: string, figures: Estimated, writing: Writing): string {
  const { value, bounds } = range(figures, writing);
  const predicts = figures.interval.method === "prediction" ? " for one more value" : "";
  return `The ${subject} is ${value}, with a ${bounds}${predicts}.`;
}

/** `values` are the groups' estimates, where they have no contrasts. */
export function spreadSentence(
  subject: string,
  by: string,
  values: readonly number[],
  writing: Writing,
): string {
  const extremes = [Math.min(...values), Math.max(...values)];
  return `Among the ${values.length} groups of ${by}, the ${subject} runs from ${extremes.map((value) => within(value, (extremes[1] - extremes[0]) / 10, writing)).join(" to ")}.`;
}

export function contrastSentence(
  subject: string,
  contrasts: readonly Contrast[],
  kind: string,
  writing: Writing,
): string {
  const { baseline } = contrasts[0].shown;
  const several = contrasts.length > 1;
  function details({ shown, values, errors }: Contrast): string {
    const { value, bounds } = range(shown, writing);
    const change = shown.relativeChange;
    const relative = Number.isFinite(change)
      ? `${change! > 0 ? "+" : ""}${percent(change!, { digits: writing.digits ?? 2 })}, `
      : "";
    const p = `${several ? "adjusted " : ""}${pText(shown.adjustedPValue, writing)}`;
    return `${values.map((one, i) => within(one, 2 * errors[i], writing)).join(" against ")} (${relative}a ${kind} of ${value} with a ${bounds}, ${p})`;
  }
  const clear = contrasts.filter(({ verdict }) => verdict !== 0);
  const unclear = series(
    contrasts.filter(({ verdict }) => verdict === 0).map(({ shown }) => shown.label),
  );
  if (clear.length === 0)
    return `The data do not show whether the ${subject} is higher or lower in ${unclear} than in ${baseline}: ${contrasts
      .slice(0, MOST_NAMED)
      .map((one) => (several ? `in ${one.shown.label} ${details(one)}` : details(one)))
      .join("; ")}.`;
  const found = clear
    .slice(0, MOST_NAMED)
    .map(
      (one) =>
        `${one.verdict > 0 ? "higher" : "lower"} in ${one.shown.label} than in ${baseline}: ${details(one)}`,
    );
  const more =
    clear.length > MOST_NAMED ? ` It also differs in ${clear.length - MOST_NAMED} more.` : "";
  const rest =
    clear.length < contrasts.length ? ` The data do not tell ${unclear} from ${baseline}.` : "";
  return `The ${subject} is ${found.join("; and ")}.${more}${rest}`;
}

export const firstSentences = (sentences: readonly string[]): string =>
  sentences.slice(0, MOST_NAMED).join(" ") +
  (sentences.length > MOST_NAMED ? ` The table has ${sentences.length - MOST_NAMED} more.` : "");
