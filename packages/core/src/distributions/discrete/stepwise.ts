// What every distribution on separate numbers shares, so that it goes wherever a continuous one does.
import { firstWhere, sumOver } from "../../numerics/sums.js";
import { storeDistribution, type StoredDistribution } from "../../values/stored.js";
import { AS_CONTINUOUS, continuous } from "../continuous/build.js";
import { completeLaw, type Law } from "../continuous/law.js";
import type { Atom, Stepwise } from "../continuous/types.js";
import { lazy, univariate, type UnivariateLaw } from "../univariate/build.js";
import type { Univariate } from "../univariate/types.js";
import { stepLaw } from "./steps.js";

/** A stepwise distribution that can be stored. */
export interface Discrete extends Univariate, Stepwise {
  /** The stored form, which `distributionFromJSON` opens. */
  toJSON(): StoredDistribution;
}

/** The law that is all atoms: its density and its hazard are 0 between them. */
function atomicLaw(law: UnivariateLaw, atoms: readonly Atom[]): Law {
  const countUpTo = (x: number) => firstWhere(0, atoms.length, (i) => atoms[i].value > x);
  const { cdf, sf, quantile, inverseSf, mean, variance, skewness, kurtosis, draw } = law;
  return completeLaw({
    ...{ cdf, sf, quantile, inverseSf, mean, variance, skewness, kurtosis, draw },
    sampler: law.sampler,
    support: [atoms[0].value, atoms[atoms.length - 1].value],
    atoms,
    pdf: () => 0,
    hazard: () => 0,
    hazardDerivative: () => 0,
    mode: () => NaN,
    expectation(f, { from, to, logFactor }) {
      const first = from === -Infinity ? 0 : countUpTo(from);
      const term = ({ value, probability }: Atom) => f(value) * probability;
      return sumOver(countUpTo(to) - first, (i) => term(atoms[first + i])) * Math.exp(logFactor);
    },
  });
}

/** The public methods of a law on separate numbers. `params` are what `family` stores. */
export function stepwise(
  law: UnivariateLaw,
  atoms: () => Atom[],
  family: string,
  params: () => object,
  title: () => string,
): Discrete {
  const view = lazy(() => continuous(family, params(), atomicLaw(law, atoms())));
  return Object.assign(univariate(law, title), {
    [AS_CONTINUOUS]: view,
    atoms,
    expectation: ((f, options) => view().expectation(f, options)) as Stepwise["expectation"],
    toJSON: () => storeDistribution(family, params()),
  });
}

/** The distribution of ascending, distinct `values` under positive `weights` of any total. */
export function weightedSteps(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  family: "empirical" | "pmf",
  title: () => string,
): Discrete {
  function atoms(): Atom[] {
    const total = sumOver(weights.length, (i) => weights[i]);
    return Array.from(values, (value, i) => ({ value, probability: weights[i] / total }));
  }
  const params = () => ({ values: Array.from(values), weights: Array.from(weights) });
  return stepwise(stepLaw(values, weights), atoms, family, params, title);
}
