import { lazy, type UnivariateLaw } from "../univariate/build.js";
import type { ContinuousDefinition } from "./types.js";

export type Moments = Pick<UnivariateLaw, "mean" | "variance" | "skewness" | "kurtosis" | "moment">;

/** Uses the closed forms that a definition has, and `expect` for the rest. */
export function completeMoments(
  definition: ContinuousDefinition,
  [left, right]: readonly [number, number],
  expect: (f: (x: number) => number) => number,
): Moments {
  /** Quadrature cannot tell slow convergence from none, so the tails' orders decide. */
  const ifFinite = (order: number, compute: () => number) => {
    const divergent =
      (order >= right ? Infinity : 0) + (order >= left ? (-1) ** order * Infinity : 0);
    return divergent === 0 ? compute() : divergent;
  };
  const mean = lazy(() => ifFinite(1, definition.mean ?? (() => expect((x) => x))));
  const about = (order: number, unit: number, closed?: () => number) => {
    const centre = mean();
    if (!Number.isFinite(centre) || !(unit > 0 && unit < Infinity)) return NaN;
    return ifFinite(order, closed ?? (() => expect((x) => ((x - centre) / unit) ** order)));
  };
  const variance = lazy(() => about(2, 1, definition.variance));
  return {
    mean,
    variance,
    skewness: lazy(() => about(3, Math.sqrt(variance()), definition.skewness)),
    kurtosis: lazy(() => about(4, Math.sqrt(variance()), definition.kurtosis)),
    moment(order, central) {
      if (!central) return order === 1 ? mean() : ifFinite(order, () => expect((x) => x ** order));
      return order === 2 ? variance() : about(order, 1, order === 1 ? () => 0 : undefined);
    },
  };
}

/**
 * Closed moments from `logMoment(k)` = ln E[(X / scale)^k]. Their ratios cancel as the spread
 * shrinks, so for a `narrow` distribution the higher ones are left to quadrature.
 */
export function momentsFromLogs(
  scale: number,
  logMoment: (order: number) => number,
  narrow: boolean,
) {
  const excess = (order: number) => Math.expm1(logMoment(order) - order * logMoment(1));
  const mean = () => scale * Math.exp(logMoment(1));
  return {
    mean,
    variance: () => mean() ** 2 * excess(2),
    skewness: narrow ? undefined : () => (excess(3) - 3 * excess(2)) / excess(2) ** 1.5,
    kurtosis: narrow
      ? undefined
      : () => (excess(4) - 4 * excess(3) + 6 * excess(2)) / excess(2) ** 2,
  };
}
