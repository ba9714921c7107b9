import {
  isArrayLike,
  requireFunction,
  requireNumber,
  requireOptions,
  show,
} from "../../errors/guards.js";
import { storeDistribution } from "../../values/stored.js";
import { lazy, univariate } from "../univariate/build.js";
import type { Vectorized } from "../univariate/types.js";
import { vectorize } from "../univariate/vectorize.js";
import { formatParams, printable } from "../../values/print.js";
import type { Law } from "./law.js";
import { sumOver } from "../../numerics/sums.js";
import type { Continuous, Stepwise } from "./types.js";

// A registered symbol, so that the ESM and CommonJS builds know each other's distributions.
const LAW = /* @__PURE__ */ Symbol.for("incerta.law");

/** The key under which a stepwise distribution offers itself as atoms with a density of 0. */
export const AS_CONTINUOUS = /* @__PURE__ */ Symbol.for("incerta.asContinuous");

interface Given {
  readonly [LAW]?: Law;
  readonly [AS_CONTINUOUS]?: () => Continuous;
  readonly [member: string]: unknown;
}

/** What to pass in place of something that has a distribution, or is one of another sort. */
export function distributionRemedy(value: unknown): string {
  const given = Object(value) as Given;
  const part = ["model", "distribution", "nullDistribution", "predictive"].find(
    (key) => key in given,
  );
  if (part) return ` Pass its ${part}.`;
  if (typeof given.pmf === "function") return " Pass its pmf().";
  if (typeof given.at === "function" && "params" in given)
    return " Pass the life that its at() gives.";
  if (typeof given.modes === "function")
    return " Its outcomes and their probabilities must be numbers.";
  if ("cumulativeHazard" in given) return " It estimates only a hazard; use kaplanMeier.";
  return isArrayLike(value) ? " For a sample, pass empirical(values)." : "";
}

/** Any distribution over numbers in the one form that others are built on. */
export function asContinuous(caller: string, name: string, distribution: unknown): Continuous {
  const given = distribution as Given | null | undefined;
  if (given?.[LAW]) return distribution as Continuous;
  if (given?.[AS_CONTINUOUS]) return given[AS_CONTINUOUS]();
  throw new TypeError(
    `${caller}: ${name} must be a distribution over numbers, such as weibull({ shape: 2 }), got ${show(distribution)}.${distributionRemedy(distribution)}`,
  );
}

/** The unchecked functions behind a distribution, for loops and for building on it. */
export function lawOf(caller: string, name: string, distribution: unknown): Law {
  return (asContinuous(caller, name, distribution) as unknown as Given)[LAW]!;
}

/** A distribution's values with their probabilities, if it has no density between them. */
export function discreteEntries(distribution: unknown): [number, number][] | undefined {
  const { atoms } = Object(distribution) as Partial<Stepwise>;
  const entries = typeof atoms === "function" ? (distribution as Stepwise).atoms() : [];
  const total = sumOver(entries.length, (i) => entries[i].probability);
  return total > 1 - 1e-12 ? entries.map((atom) => [atom.value, atom.probability]) : undefined;
}

const monotonic = (caller: string, f: (x: number) => number) =>
  vectorize(caller, f, "x", -Infinity, Infinity, {});

/** Lifts to arrays a function that may have a narrow peak where the density has: at a step in the smaller tail. */
export function densityLike(law: Law, caller: string, f: (x: number) => number): Vectorized {
  const steps = (from: number) => (law.cdf(from) > 0.5 ? law.logSf : law.logCdf);
  const jumps = lazy(() => Float64Array.from(law.breakpoints()).sort());
  return vectorize(caller, f, "x", -Infinity, Infinity, { steps, jumps });
}

/** The frozen public face of a law, with any `extras` as further members. */
export function continuous<Params extends object, Extras extends object = object>(
  family: string,
  params: Params,
  law: Law,
  extras?: Extras,
): Continuous & { readonly params: Readonly<Params> } & NoInfer<Extras> {
  const title = () => `${family}(${formatParams(params)})`;
  const inverse = { bounds: law.support };
  const distribution: Continuous = Object.assign(univariate(law, title, law.support), {
    [LAW]: law,
    family,
    params: Object.freeze(params),
    pdf: densityLike(law, "pdf", law.pdf),
    logPdf: densityLike(law, "logPdf", law.logPdf),
    logCdf: monotonic("logCdf", law.logCdf),
    logSf: monotonic("logSf", law.logSf),
    hazard: densityLike(law, "hazard", law.hazard),
    hazardDerivative: densityLike(law, "hazardDerivative", law.hazardDerivative),
    cumulativeHazard: monotonic("cumulativeHazard", (x) => 0 - law.logSf(x)),
    inverseCumulativeHazard: vectorize(
      "inverseCumulativeHazard",
      (h) => law.inverseLogSf(-h),
      "the value",
      0,
      Infinity,
      inverse,
    ),
    meanResidualLife: densityLike(law, "meanResidualLife", law.meanResidualLife),
    bLife: vectorize("bLife", (percent) => law.quantile(percent / 100), "percent", 0, 100, inverse),
    mode: law.mode,
    support: (): [number, number] => [...law.support],
    atoms: () => law.atoms.map((atom) => ({ ...atom })),
    expectation: ((f, options = {}) => {
      requireFunction("expectation", "f", f);
      requireOptions("expectation", options, ["from", "to", "breakpoints"]);
      const from = requireNumber("expectation", "from", options.from ?? -Infinity);
      const to = requireNumber("expectation", "to", options.to ?? Infinity);
      if (from > to)
        throw new RangeError(`expectation: from (${from}) must not be above to (${to}).`);
      const breakpoints = (options.breakpoints ?? []).map((x) =>
        requireNumber("expectation", "a breakpoint", x),
      );
      return law.expectation(f, { from, to, breakpoints, logFactor: 0 });
    }) as Continuous["expectation"],
    toJSON: () => storeDistribution(family, params),
  });
  return printable(Object.assign(distribution, extras), title) as Continuous & {
    params: Params;
  } & Extras;
}
