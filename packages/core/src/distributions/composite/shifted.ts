import { asContinuous, continuous, lawOf } from "../continuous/build.js";
import { transformed } from "../../random/samplers.js";
import { completeLaw } from "../continuous/law.js";
import type { Continuous, Distribution } from "../continuous/types.js";
import { requireFinite, requireOptions } from "../../errors/guards.js";
import { atomAt } from "../continuous/tails.js";

/** A distribution moved along the axis. */
export interface Shifted extends Continuous {
  readonly params: { readonly base: Continuous; readonly threshold: number };
}

/**
 * Adds a `threshold` to a lifetime: a failure-free period, as in the three-parameter Weibull.
 *
 * @example
 * shifted(weibull({ shape: 2, scale: 100 }), { threshold: 50 }).cdf(150); // => 0.632121
 */
export function shifted(
  distribution: Distribution,
  options: { readonly threshold: number },
): Shifted {
  const base = asContinuous("shifted", "base", distribution);
  const law = lawOf("shifted", "base", base);
  requireOptions("shifted", options, ["threshold"]);
  const threshold = requireFinite("shifted", "threshold", options.threshold);
  const atoms = law.atoms.map(({ value, probability }) => ({
    value: value + threshold,
    probability,
  }));
  // Subtracting the threshold again can round to just short of an atom, or of the support.
  const back = (x: number) => {
    const atom = atomAt(atoms, x);
    return atom >= 0
      ? law.atoms[atom].value
      : x === law.support[0] + threshold
        ? law.support[0]
        : x - threshold;
  };
  const at = (f: (x: number) => number) => (x: number) => f(back(x));
  const moved = (f: (p: number) => number) => (p: number) => f(p) + threshold;
  const movedLaw = completeLaw({
    support: [law.support[0] + threshold, law.support[1] + threshold],
    atoms,
    tailOrders: law.tailOrders,
    breakpoints: () => law.breakpoints().map((x) => x + threshold),
    pdf: at(law.pdf),
    logPdf: at(law.logPdf),
    cdf: at(law.cdf),
    sf: at(law.sf),
    logCdf: at(law.logCdf),
    logSf: at(law.logSf),
    hazard: at(law.hazard),
    hazardDerivative: at(law.hazardDerivative),
    meanResidualLife: at(law.meanResidualLife),
    quantile: moved(law.quantile),
    inverseSf: moved(law.inverseSf),
    inverseLogCdf: moved(law.inverseLogCdf),
    inverseLogSf: moved(law.inverseLogSf),
    expectation: (f, { from, to, breakpoints, logFactor }) =>
      law.expectation((x) => f(x + threshold), {
        from: back(from),
        to: back(to),
        breakpoints: breakpoints.map(back),
        logFactor,
      }),
    mean: () => law.mean() + threshold,
    variance: law.variance,
    skewness: law.skewness,
    kurtosis: law.kurtosis,
    mode: () => law.mode() + threshold,
    draw: (random) => law.draw(random) + threshold,
    sampler: transformed(law.sampler, (out) => {
      for (let i = 0; i < out.length; i++) out[i] += threshold;
    }),
  });
  return continuous("shifted", { base, threshold }, movedLaw);
}
