// The Kaplan-Meier (product-limit) estimate, with Greenwood's variance.
//
//   S(t) = Π (1 - d_j / n_j)        Var ln S(t) = Σ d_j / (n_j (n_j - d_j))
//
// Both run over the failure times t_j <= t, at each of which d_j of the n_j units at risk failed.
// Log-log bounds are Wald bounds on ln(-ln S), which keeps them inside (0, 1). Before any failure that
// variance is 0, so the lower bound is the binomial one, α^(1/n), for the n units at risk and the miss α.
import type { Vectorized } from "@incerta/core";
import {
  printable,
  requireChoice,
  requirePositive,
  sumOver,
  vectorize,
} from "@incerta/core/internal";
import { normalCdf } from "@incerta/core/special";
import { boundsFunction, criticalValues } from "../confidence.js";
import type { Bounds, BoundsFunction, ConfidenceOptions } from "../bounds.js";
import { type LifetimeInput } from "../data/lifetime-data.js";
import { readRecords, type Records } from "../data/records.js";
import { plainResult } from "../results.js";
import { restrictedMean } from "./restricted-mean.js";
import { countUpTo, censoredAgesOf, wholeRiskTable } from "./risk-table.js";
import { describeSteps, EMPTIED, survivalCurve, type SurvivalCurve } from "./survival-curve.js";

/** Options of {@link KaplanMeier.sfBounds}. */
export interface KaplanMeierBoundsOptions extends ConfidenceOptions {
  /** The scale on which the bounds are symmetric. Default `"logLog"`; `"plain"` ones are cut to [0, 1]. */
  readonly method?: "logLog" | "plain";
}

/** The product-limit estimate of the fraction surviving. */
export interface KaplanMeier extends SurvivalCurve {
  /** Tells it from Turnbull's estimate. */
  readonly kind: "kaplanMeier";
  /** The units at risk at each of `times`. */
  readonly atRisk: Float64Array;
  /** The units failing at each of `times`. */
  readonly failed: Float64Array;
  /** Greenwood's standard error of `sf` at an age. */
  readonly standardError: Vectorized;
  /** Pointwise bounds on `sf`. Once the estimate is 0, the upper bound stays at that of the step before. */
  readonly sfBounds: BoundsFunction<KaplanMeierBoundsOptions>;
  /** The first ages at which the estimate and its log-log bounds reach a half (Brookmeyer and Crowley), or `null`. */
  medianBounds(options?: Pick<ConfidenceOptions, "level">): Bounds<number | null>;
  /** The mean life within an age, by default `oldest`: the area under the curve, which stays level past its end. */
  restrictedMeanBounds(age?: number, options?: ConfidenceOptions): Bounds;
  /** The distinct ages at which units left without failing. */
  censoredAges(): Float64Array;
  /** The units under observation on reaching an age. */
  readonly atRiskAt: Vectorized;
}

export function kaplanMeierOf(source: string, records: Records): KaplanMeier {
  const table = wholeRiskTable(source, records);
  const { times, atRisk, failed, survived, warnings } = table;
  const survival = new Float64Array(times.length);
  const greenwood = new Float64Array(times.length);
  for (let j = 0, left = 1, sum = 0; j < times.length; j++) {
    survival[j] = left *= survived[j] / atRisk[j];
    greenwood[j] = sum += failed[j] / atRisk[j] / survived[j];
  }
  const emptied = survived.indexOf(0);
  if (emptied >= 0 && times[emptied] < records.oldest) warnings.push(EMPTIED);

  function atRiskAt(age: number): number {
    const { time, entry, mass } = records;
    const watched = (row: number) => time[row] >= age && !(entry?.[row] && entry[row] >= age);
    return sumOver(time.length, (row) => (watched(row) ? (mass?.[row] ?? 1) : 0));
  }
  function bound(age: number, step: number, critical: number, plain: boolean): number {
    if (!Number.isFinite(critical)) return critical < 0 ? 0 : 1;
    if (step < 0) return critical < 0 && age > 0 ? normalCdf(critical) ** (1 / atRiskAt(age)) : 1;
    const left = survival[step];
    if (left === 0) return critical < 0 ? 0 : bound(age, emptied - 1, critical, plain);
    const spread = critical * Math.sqrt(greenwood[step]);
    return plain
      ? Math.min(Math.max(left * (1 + spread), 0), 1)
      : left ** Math.exp(spread / Math.log(left));
  }
  const curve = survivalCurve(records, times, survival, warnings);
  const estimate: KaplanMeier = {
    kind: "kaplanMeier",
    ...curve,
    atRisk,
    failed,
    standardError: vectorize("standardError", (age) => {
      const step = countUpTo(times, age) - 1;
      return step < 0 || survival[step] === 0 ? 0 : survival[step] * Math.sqrt(greenwood[step]);
    }),
    sfBounds: boundsFunction<KaplanMeierBoundsOptions>("sfBounds", (options) => {
      const { low, high } = criticalValues("sfBounds", options, ["method"]);
      const plain =
        requireChoice("sfBounds", "method", options.method ?? "logLog", ["logLog", "plain"]) ===
        "plain";
      return (age) => {
        const step = countUpTo(times, age) - 1;
        return {
          estimate: curve.sf(age),
          low: bound(age, step, low, plain),
          high: bound(age, step, high, plain),
        };
      };
    }),
    medianBounds(options = {}) {
      const { low, high } = criticalValues("medianBounds", options);
      const first = (z: number) =>
        times.find((age, step) => bound(age, step, z, false) <= 0.5) ?? null;
      return plainResult({ estimate: curve.median(), low: first(low), high: first(high) });
    },
    restrictedMeanBounds(age = curve.oldest, options = {}) {
      const caller = "restrictedMeanBounds";
      const critical = criticalValues(caller, options);
      return plainResult(
        restrictedMean(times, survival, table, requirePositive(caller, "age", age), critical),
      );
    },
    censoredAges: () => censoredAgesOf(records),
    atRiskAt: vectorize("atRiskAt", atRiskAt),
  };
  return printable(estimate, () =>
    describeSteps("Kaplan-Meier estimate", curve, { "at risk": atRisk, survival }),
  );
}

/**
 * Estimates the fraction surviving with no family assumed, allowing for survivors and late entry.
 *
 * Before the first failure, Kaplan-Meier's lower bound is α^(1/n), for n units at risk and a miss
 * of α on that side.
 *
 * Ages that agree to 1.5e-8 of themselves (or of their range, if that is less) are tied, here and
 * in Cox's model, since ages found by subtraction differ in their last digits. The ends of
 * intervals are taken as they are.
 *
 * @throws DataError for a bad row, or for intervals or right truncation, which need `turnbull`.
 * @example
 * kaplanMeier({ time: [2, 3, 5, 8], event: [1, 0, 1, 1] }).sf(5); // => 0.375
 */
export function kaplanMeier(data: LifetimeInput): KaplanMeier {
  return kaplanMeierOf("kaplanMeier", readRecords("kaplanMeier", data));
}
