// The distribution of values x_i with weights w_i: F(x) = Σ_{x_i <= x} w_i / Σ w_i. Its quantile is
// the least value at which F reaches p, and its moments come from the corrected two-pass algorithm.
import { countBelow, cumulativeSums, firstWhere, sumOver } from "../../numerics/sums.js";
import { oneByOne, tabledAfter, type Sampler } from "../../random/samplers.js";
import { byGuideTable } from "../../random/guide-table.js";
import type { RandomStream } from "../../random/stream.js";
import { lazy, STEP_SLACK, type UnivariateLaw } from "../univariate/build.js";

/** The moments of weighted values. The central ones take a second pass, so an offset costs no digits. */
export function weightedMoments(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  total: number,
) {
  const average = (f: (x: number) => number) =>
    sumOver(values.length, (i) => weights[i] * f(values[i])) / total;
  const rough = lazy(() => average((x) => x));
  const correction = lazy(() => (Number.isFinite(rough()) ? average((x) => x - rough()) : 0));
  const central = (order: number) => {
    const [centre, rest] = [rough(), correction()];
    return average((x) => (x - centre - rest) ** order);
  };
  const mean = () => rough() + correction();
  const variance = lazy(() => central(2));
  return {
    mean,
    variance,
    skewness: () => central(3) / variance() ** 1.5,
    kurtosis: () => central(4) / variance() ** 2,
    moment: (order: number, isCentral: boolean) =>
      isCentral ? central(order) : order === 1 ? mean() : average((x) => x ** order),
  };
}

/** The law of ascending, distinct `values` under positive `weights` of any total. */
export function stepLaw(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
): UnivariateLaw & { sampler: Sampler } {
  const size = values.length;
  const upTo = cumulativeSums(weights);
  // Summed from the top as well, so that a small upper tail keeps its digits.
  const fromTop = lazy(() => cumulativeSums(new Float64Array(weights).reverse()).reverse());
  const total = upTo[size - 1];
  // Ascending arguments, as when the steps are listed or drawn, mostly have the count after the last.
  let last = 0;
  const countUpTo = (x: number) =>
    last < size - 1 && values[last] <= x && x < values[last + 1]
      ? ++last
      : (last = countBelow(values, x, true));
  const reaching = (weight: number) => values[Math.min(countBelow(upTo, weight), size - 1)];
  const draw = (random: RandomStream) => reaching(random.uniform() * total);
  const guided = lazy(() => byGuideTable(upTo, values));
  // Both ways give the same draws. An entry of the table costs a small part of a search.
  const sampler = tabledAfter(size >> 5, oneByOne(draw), guided);
  return {
    cdf: (x) => (upTo[countUpTo(x) - 1] ?? 0) / total,
    sf: (x) => (fromTop()[countUpTo(x)] ?? 0) / fromTop()[0],
    quantile: (p) => (p === 1 ? values[size - 1] : reaching(p * total * (1 - STEP_SLACK))),
    inverseSf: (p) =>
      values[firstWhere(0, size - 1, (i) => fromTop()[i + 1] <= p * total * (1 + STEP_SLACK))],
    draw,
    sampler,
    ...weightedMoments(values, weights, total),
  };
}
