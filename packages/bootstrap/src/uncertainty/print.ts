import {
  formatCount,
  formatGrouped,
  formatWithin,
  intervalWords,
  noteHtml,
  printable,
} from "@incerta/core/internal";
import type { BootstrapResult } from "./types.js";

/** Gives a result one line of text, with a line below it for each of its warnings. */
export function withText<Result extends object>(
  result: Result,
  line: () => string,
): Readonly<Result> {
  const { warnings = [] } = result as { readonly warnings?: readonly string[] };
  return printable(result, () => [line(), ...warnings].join("\n  Warning: "));
}

/** Results as a notebook shows them, each with the interval that covers best if the default falls short. */
export function resultsHtml(
  results: readonly BootstrapResult[],
  warnings: readonly string[],
): string {
  const intervals = results.map((result) => {
    const usual = result.interval();
    return usual.recommended ? result.interval({ method: usual.recommended }) : usual;
  });
  const rows = results.map(({ statistic, estimate, standardError }, i) => {
    const { low, high, method } = intervals[i];
    const figures = [estimate, standardError, low, high].map((value) =>
      formatWithin(value, standardError),
    );
    return [statistic, ...figures, intervalWords(method)];
  });
  const [{ replicates, method, seed }] = results;
  return noteHtml(
    `${formatCount(replicates.length, `${method} replicate`, 7, formatGrouped)}, seed ${seed}`,
    [
      {
        header: ["statistic", "estimate", "standard error", "95% low", "95% high", "interval"],
        rows,
      },
    ],
    [...new Set([...warnings, ...intervals.flatMap((interval) => interval.warnings)])],
  );
}
