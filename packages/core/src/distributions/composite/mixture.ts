// A finite mixture with the weights w_i: S(x) = Σ w_i S_i(x), and likewise the cdf and the density.
// The hazard and the mean residual life are averages with the survivors' weights, w_i S_i(x) / S(x).
import { continuous } from "../continuous/build.js";
import { inBlocks } from "../../random/samplers.js";
import { cumulativeSums } from "../../numerics/sums.js";
import { byGuideTable } from "../../random/guide-table.js";
import { completeLaw, type Law, type LawDefinition } from "../continuous/law.js";
import type { Continuous, Distribution } from "../continuous/types.js";
import { requireNonNegative, requireOptions } from "../../errors/guards.js";
import { logSumExp, weigh } from "../../special/logarithms.js";
import { atomValues, checkedComponents, peakHints, sumOf } from "./components.js";

/** A population made of several kinds of unit. */
export interface Mixture extends Continuous {
  readonly params: {
    readonly components: readonly Continuous[];
    readonly weights: readonly number[];
  };
}

/** The mixture of `allLaws` in the shares `allWeights`, which sum to 1. */
export function mixtureDefinition(
  allLaws: readonly Law[],
  allWeights: readonly number[],
): LawDefinition {
  const laws = allLaws.filter((_, i) => allWeights[i] > 0);
  const weights = allWeights.filter((weight) => weight > 0);
  const logWeights = weights.map(Math.log);
  const average = (f: (law: Law) => number) => sumOf(laws, (law, i) => weights[i] * f(law));
  const logAverage = (f: (law: Law) => number) =>
    logSumExp(laws.map((law, i) => logWeights[i] + f(law)));
  const probability = (f: (law: Law) => number) => Math.min(average(f), 1);
  const cdf = (x: number) => probability((law) => law.cdf(x));
  const sf = (x: number) => probability((law) => law.sf(x));

  /** Averages over the survivors at x, among whom the longer-lived kinds have gained in share. */
  function amongSurvivors(x: number): (f: (law: Law) => number) => number {
    const logShares = laws.map((law, i) => logWeights[i] + law.logSf(x));
    const largest = Math.max(...logShares);
    if (largest === -Infinity) {
      // Every tail has vanished; the kind with the least hazard was the last to go.
      const last = laws.reduce((a, b) => (b.hazard(x) < a.hazard(x) ? b : a));
      return (f) => f(last);
    }
    const shares = logShares.map((logShare) => Math.exp(logShare - largest));
    const total = sumOf(shares, (share) => share);
    return (f) => sumOf(laws, (law, i) => weigh(shares[i], f(law))) / total;
  }

  const mean = () => average((law) => law.mean());
  const least = (f: (law: Law) => number) => Math.min(...laws.map(f));
  return {
    support: [least((law) => law.support[0]), Math.max(...laws.map((law) => law.support[1]))],
    atoms: atomValues(laws).map((value) => ({
      value,
      probability: average((law) => law.massAt(value)),
    })),
    tailOrders: [least((law) => law.tailOrders[0]), least((law) => law.tailOrders[1])],
    pdf: (x) => average((law) => law.pdf(x)),
    logPdf: (x) => logAverage((law) => law.logPdf(x)),
    cdf,
    sf,
    logCdf(x) {
      const log = logAverage((law) => law.logCdf(x));
      return log > -0.5 ? Math.log1p(-sf(x)) : log;
    },
    logSf(x) {
      const log = logAverage((law) => law.logSf(x));
      return log > -0.5 ? Math.log1p(-cdf(x)) : log;
    },
    hazard: (x) => amongSurvivors(x)((law) => law.hazard(x)),
    hazardDerivative(x) {
      const over = amongSurvivors(x);
      const hazard = over((law) => law.hazard(x));
      if (hazard === Infinity) return over((law) => law.hazardDerivative(x));
      return over((law) => law.hazardDerivative(x) - (law.hazard(x) - hazard) ** 2);
    },
    meanResidualLife: (x) => amongSurvivors(x)((law) => law.meanResidualLife(x)),
    guess: (upper, logP) =>
      average((law) => (upper ? law.inverseLogSf(logP) : law.inverseLogCdf(logP))),
    expectation: (f, range) => average((law) => law.expectation(f, range)),
    mean,
    variance() {
      const centre = mean();
      return average((law) => law.variance() + (law.mean() - centre) ** 2);
    },
    breakpoints: () => laws.flatMap((part) => part.breakpoints()),
    peakHints: () => peakHints(laws),
    draw(random) {
      let u = random.uniform();
      let i = 0;
      while (i < laws.length - 1 && u > weights[i]) u -= weights[i++];
      return laws[i].draw(random);
    },
    sampler(random) {
      // Each component draws its share from a stream of its own.
      const fills = laws.map((law) => law.sampler(random.split()));
      const choose = byGuideTable(cumulativeSums(weights))(random);
      return inBlocks((out, draws) => {
        choose(out);
        const counts = new Int32Array(laws.length);
        for (let i = 0; i < out.length; i++) counts[out[i]]++;
        const next = new Int32Array(laws.length);
        fills.forEach((fill, k) => {
          if (k > 0) next[k] = next[k - 1] + counts[k - 1];
          if (counts[k] > 0) fill(draws.subarray(next[k], next[k] + counts[k]));
        });
        for (let i = 0; i < out.length; i++) out[i] = draws[next[out[i]]++];
      });
    },
  };
}

/**
 * A population in which each unit follows one of the components. `weights` are their shares, equal
 * by default.
 *
 * @throws RangeError unless there is one weight for each component and they sum to 1.
 * @example
 * mixture([exponential({ rate: 1 }), exponential({ rate: 0.1 })], { weights: [0.9, 0.1] }).mean(); // => 1.9
 */
export function mixture(
  components: readonly Distribution[],
  options: { readonly weights?: ArrayLike<number> } = {},
): Mixture {
  const { parts, laws } = checkedComponents("mixture", components);
  requireOptions("mixture", options, ["weights"]);
  const weights = Array.from(options.weights ?? laws.map(() => 1 / laws.length), (weight) =>
    requireNonNegative("mixture", "each weight", weight),
  );
  if (weights.length !== laws.length) {
    throw new RangeError(
      `mixture: there are ${laws.length} components but ${weights.length} weights.`,
    );
  }
  const total = sumOf(weights, (weight) => weight);
  if (Math.abs(total - 1) > 1e-9)
    throw new RangeError(`mixture: weights must sum to 1, got ${total}.`);
  const law = completeLaw(
    mixtureDefinition(
      laws,
      weights.map((weight) => weight / total),
    ),
  );
  return continuous("mixture", { components: parts, weights: Object.freeze(weights) }, law);
}
