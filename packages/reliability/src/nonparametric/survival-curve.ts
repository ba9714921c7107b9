import type { Vectorized } from "@incerta/core";
import { formatNumber, requireProbability, vectorize } from "@incerta/core/internal";
import type { Records } from "../data/records.js";
import { firstBelow, steps } from "./risk-table.js";

/** What every estimate without a family reports. */
export interface StepEstimate {
  /** The ages at which the estimate steps, ascending. Each step takes effect at its own age. */
  readonly times: Float64Array;
  /** The number of units, survivors included. */
  readonly n: number;
  /** How many of them are known to have failed. */
  readonly failures: number;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

/** The fraction surviving, as a step function. It stays level after its last step. */
export interface SurvivalCurve extends StepEstimate {
  /** The fraction surviving from each of `times` on. */
  readonly survival: Float64Array;
  /** The fraction surviving beyond an age. */
  readonly sf: Vectorized;
  /** The fraction failed by an age. */
  readonly cdf: Vectorized;
  /** The first age by which a fraction have failed, or `null` if so many were not seen to. */
  quantile(p: number): number | null;
  /** The first age by which half have failed, or `null`. */
  median(): number | null;
}

export function survivalCurve(
  { n, failures }: Records,
  times: Float64Array,
  survival: Float64Array,
  warnings: readonly string[],
): SurvivalCurve {
  const sf = steps(times, survival, 1);
  return {
    times,
    survival,
    n,
    failures,
    warnings: Object.freeze(warnings),
    sf: vectorize("sf", sf),
    cdf: vectorize("cdf", (age) => 1 - sf(age)),
    quantile: (p) => firstBelow(times, survival, requireProbability("quantile", "p", p)),
    median: () => firstBelow(times, survival, 0.5),
  };
}

/** The text of an estimate: a title, and its values at up to ten of its steps. */
export function describeSteps(
  title: string,
  { times, n, failures, warnings }: StepEstimate,
  columns: Record<string, Float64Array>,
): string {
  const shown = Math.min(times.length, 10);
  const line = (cells: string[]) => `  ${cells.map((cell) => cell.padStart(18)).join("")}`;
  const row = (_: unknown, i: number) => {
    const j = Math.round((i * (times.length - 1)) / Math.max(shown - 1, 1));
    return line([times, ...Object.values(columns)].map((column) => formatNumber(column[j])));
  };
  return [
    `${title} from ${formatNumber(n)} units with ${formatNumber(failures)} failures (${shown} of ${times.length} steps)`,
    line(["time", ...Object.keys(columns)]),
    ...Array.from({ length: shown }, row),
    ...warnings.map((warning) => `  Warning: ${warning}`),
  ].join("\n");
}

export const EMPTIED =
  "Every unit at risk failed before some others had entered, so the estimate falls to 0 there and ignores them. Estimate from a later age.";
