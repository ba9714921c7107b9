// Ends that the data cannot give, though the replicates always offer one.
//
// A quantile has none on a side where all n rows may well lie short of it: pⁿ > α. Clusters can only make that likelier.
// A ratio has neither where Student's interval of its denominator holds 0, as Fieller's set is then unbounded.
import { sizeOf } from "../../data/sample.js";
import type { BootstrapDistribution } from "../../replicates/distribution.js";
import { groupJackknife, missingEnd } from "./closed-form.js";
import { studentPoint } from "./from-jackknife.js";
import { kindsOf } from "./from-replicates.js";
import type { Limits } from "./types.js";

export const NEAR_ZERO = "the denominator may be 0";

/** Whether the statistic is a ratio whose denominator may be 0, at the tail level `alpha`. */
export function mayDivideByZero(boot: BootstrapDistribution, alpha: number): boolean {
  const denominators = boot.memo(`denominators ${boot.component}`, () => {
    const sorted = boot.sorted();
    // A ratio of amounts that are never negative has a positive denominator, however rough its estimate.
    if (!(sorted[0] < 0 && sorted[sorted.length - 1] > 0)) return [];
    const { groups, contrast } = boot.problem.evaluator.components?.[boot.component] ?? {};
    return kindsOf(boot).flatMap((kind, group) =>
      [
        kind?.name === "smooth" && kind.denominator,
        contrast === "ratio" && group === 1 && groups![1],
      ]
        .filter((part) => !!part)
        .map((part) => ({ value: part.unweighted(), ...groupJackknife(boot, part, group) })),
    );
  });
  return denominators.some(
    ({ value, standardError, degreesOfFreedom, freeUnits }) =>
      freeUnits > 0 && Math.abs(value) < studentPoint(degreesOfFreedom, alpha) * standardError,
  );
}

export function withOpenEnds(boot: BootstrapDistribution, limits: Limits): Limits {
  const { evaluator, scheme } = boot.problem;
  const isPositiveRatio =
    evaluator.components?.[boot.component].contrast === "ratio" && boot.sorted()[0] >= 0;
  function reason(alpha: number, sign: number): string | undefined {
    if (mayDivideByZero(boot, alpha))
      return `The ratio has no ends, because ${NEAR_ZERO}. A difference can still be bounded.`;
    // The second group of a contrast counts the other way.
    const missing = kindsOf(boot).map(
      (kind, group) =>
        kind?.name === "quantile" &&
        missingEnd(kind.probability, sizeOf(scheme.layouts[group]), alpha, group ? -sign : sign),
    );
    return missing.find(Boolean) || undefined;
  }
  return {
    ...limits,
    end: (alpha, sign) =>
      !reason(alpha, sign)
        ? limits.end(alpha, sign)
        : isPositiveRatio && sign < 0
          ? 0
          : sign * Infinity,
    warning: (alpha, sign) => reason(alpha, sign) ?? limits.warning?.(alpha, sign),
  };
}
