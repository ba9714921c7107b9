// Independent competing risks: X = min X_i, so S(x) = Π S_i(x) and the hazards add. Cause i comes first
// by the age t with the cumulative incidence ∫_0^t Π_j≠i S_j(x) dF_i(x).
import { continuous } from "../continuous/build.js";
import { combined } from "../../random/samplers.js";
import { integrateLaw, WHOLE_LINE } from "../continuous/expectation.js";
import { completeLaw, type Law } from "../continuous/law.js";
import { quantileGrid } from "../continuous/mode.js";
import type { Continuous, Distribution } from "../continuous/types.js";
import { requireNumber, requireOptions } from "../../errors/guards.js";
import { adaptiveIntegral } from "../../numerics/kronrod.js";
import { log1mExp, logSumExp } from "../../special/logarithms.js";
import { atomValues, checkedComponents, peakHints, sumOf } from "./components.js";

/** The life of a unit that fails at the first of several independent causes. */
export interface CompetingRisks extends Continuous {
  readonly params: { readonly components: readonly Continuous[] };
  /**
   * For each cause, the chance that it comes first, by the age `to` if that is given. Causes that
   * strike at the same instant share it equally.
   */
  causeProbabilities(options?: { readonly to?: number }): number[];
}

/** P(X > value), where nothing outlives an atom at infinity. */
const beyond = (law: Law, value: number) => (value < Infinity ? law.sf(value) : 0);

/** The product over `laws` of P(X > value) + share · P(X = value). */
function allOutlast(laws: readonly Law[], value: number, share: number): number {
  return laws.reduce(
    (product, law) => product * (beyond(law, value) + share * law.massAt(value)),
    1,
  );
}

/** Where the survival of any of these laws changes quickly. */
const kinksOf = (laws: readonly Law[]) =>
  laws.flatMap((law) => [...law.support, ...quantileGrid(law, 4)]);

function comesFirst(own: Law, others: readonly Law[], to: number): number {
  const tied = new Set(atomValues(others));
  // Averaging over the share gives 1 / (1 + the number of causes that tie).
  const wins = (x: number) => {
    if (x === Infinity) return 0;
    if (tied.has(x) && own.massAt(x) > 0)
      return adaptiveIntegral((u) => allOutlast(others, x, u), [0, 1], 1e-13).value;
    return allOutlast(others, x, 0);
  };
  return own.expectation(wins, { ...WHOLE_LINE, to, breakpoints: [...tied, ...kinksOf(others)] });
}

/**
 * The life of a unit that fails at the first of several independent causes, as a system in series
 * does. The hazards add.
 *
 * @example
 * competingRisks([exponential({ rate: 1 }), exponential({ rate: 3 })]).causeProbabilities(); // => [0.25, 0.75]
 */
export function competingRisks(components: readonly Distribution[]): CompetingRisks {
  const { parts, laws } = checkedComponents("competingRisks", components);
  const without = laws.map((_, i) => laws.filter((_, j) => j !== i));
  const least = (f: (law: Law) => number) => Math.min(...laws.map(f));
  const logSf = (x: number, among: readonly Law[] = laws) => sumOf(among, (law) => law.logSf(x));
  const atoms = atomValues(laws)
    .map((value) => ({
      value,
      probability: allOutlast(laws, value, 1) - allOutlast(laws, value, 0),
    }))
    .filter((atom) => atom.probability > 0);

  const law: Law = completeLaw({
    support: [least((part) => part.support[0]), least((part) => part.support[1])],
    atoms,
    tailOrders: [least((part) => part.tailOrders[0]), sumOf(laws, (part) => part.tailOrders[1])],
    logPdf: (x) =>
      logSumExp(
        laws.map((part, i) => {
          const othersSurvive = logSf(x, without[i]);
          return othersSurvive === -Infinity ? othersSurvive : part.logPdf(x) + othersSurvive;
        }),
      ),
    cdf: (x) => 0 - Math.expm1(logSf(x)),
    logSf: (x) => logSf(x),
    logCdf(x) {
      const log = logSf(x);
      return log < -1e-300 ? log1mExp(log) : logSumExp(laws.map((part) => part.logCdf(x)));
    },
    hazard: (x) => sumOf(laws, (part) => part.hazard(x)),
    hazardDerivative: (x) => sumOf(laws, (part) => part.hazardDerivative(x)),
    guess: (upper, logP) =>
      least((part) => (upper ? part.inverseLogSf(logP) : part.inverseLogCdf(logP))),
    expectation: (f, range) =>
      integrateLaw(law, f, { ...range, breakpoints: [...range.breakpoints, ...kinksOf(laws)] }),
    breakpoints: () => laws.flatMap((part) => part.breakpoints()),
    peakHints: () => peakHints(laws),
    draw: (random) => least((part) => part.draw(random)),
    sampler: laws
      .map((part) => part.sampler)
      .reduce((first, second) =>
        combined(first, second, (x, y) => {
          for (let i = 0; i < x.length; i++) x[i] = Math.min(x[i], y[i]);
        }),
      ),
  });
  return continuous("competingRisks", { components: parts }, law, {
    causeProbabilities(options: { readonly to?: number } = {}) {
      requireOptions("causeProbabilities", options, ["to"]);
      const to = requireNumber("causeProbabilities", "to", options.to ?? Infinity);
      return laws.map((own, i) => comesFirst(own, without[i], to));
    },
  });
}
