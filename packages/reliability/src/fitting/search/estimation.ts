// From the optimum's coordinates to the reported figures. With V the inverse observed information and
// g_i the gradient of parameter i in the coordinates, the delta method gives cov_ij = g_iᵀ V g_j.
// With k free parameters and n units, AIC = 2k - 2 ln L and BIC = k ln n - 2 ln L.
import { NoEstimateError } from "@incerta/core";
import { adviseBounds, formatNumber, type Values } from "@incerta/core/internal";
import { byName, byPair } from "../../results.js";
import type { Parameterization } from "../models/model.js";
import { coordinateJets, type Optimum } from "./maximize.js";
import type { Problem, Solution } from "./problem.js";

/**
 * Rank regression fits a line on probability paper by least squares: in the ages (X), in the failed
 * fractions (Y), or in whichever of the two gives the higher likelihood.
 */
export type FitMethod =
  "maximumLikelihood" | "rankRegression" | "rankRegressionX" | "rankRegressionY";

/** The figures of a fit, as plain data. */
export interface FitFigures<Params = Record<string, number>> {
  /** The family's name with its form, such as `weibull`, `weibullThreshold` or `weibullMixture`. */
  readonly family: string;
  /** How the parameters were estimated. */
  readonly method: FitMethod;
  /** The estimates, and any values held fixed. */
  readonly params: Params;
  /** The parameters' names, in the order of `covariance`. */
  readonly parameters: readonly string[];
  /** The names of those held fixed. */
  readonly fixed: readonly string[];
  /** From the observed information. 0 for a fixed parameter, and NaN for one on a bound of its range. */
  readonly standardErrors: Readonly<Record<keyof Params, number>>;
  /** The inverse of the observed information. */
  readonly covariance: readonly (readonly number[])[];
  /** The log-likelihood at `params`. */
  readonly logLikelihood: number;
  /** Akaike's information criterion. Lower is better. */
  readonly aic: number;
  /** AIC corrected for small samples. NaN with too few units to define it. */
  readonly aicc: number;
  /** The Bayesian information criterion. */
  readonly bic: number;
  /** The number of units, survivors included, each times its weight. */
  readonly n: number;
  /** How many of them are known to have failed. */
  readonly failures: number;
  /** Warnings about the result. */
  readonly warnings: readonly string[];
}

/** A solution, and the figures that were reported from it. */
export interface Estimation extends Solution {
  readonly figures: FitFigures;
}

/** aᵀ V b. */
function quadratic(a: ArrayLike<number>, covariance: Float64Array, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < a.length; j++) sum += a[i] * covariance[i * a.length + j] * b[j];
  }
  return sum;
}

/** The standard error of a function with this gradient, also where its variance would overflow. */
export function standardError(gradient: Float64Array, covariance: Float64Array): number {
  let size = 0;
  for (let i = 0; i < gradient.length; i++) size = Math.max(size, Math.abs(gradient[i]));
  if (size === 0) return 0;
  const direction = gradient.map((part) => part / size);
  return size * Math.sqrt(quadratic(direction, covariance, direction));
}

export function criteria(logLikelihood: number, free: number, n: number) {
  const aic = 2 * free - 2 * logLikelihood;
  return {
    aic,
    aicc: n > free + 1 ? aic + (2 * free * (free + 1)) / (n - free - 1) : NaN,
    bic: free * Math.log(n) - 2 * logLikelihood,
  };
}

export const fewFailures = (failures: number) =>
  failures < 5 ? ["With fewer than 5 failures, the standard errors are only a rough guide."] : [];

/** With fewer failures, Wald bounds miss markedly more often than they should. */
export const ENOUGH_FAILURES = 30;

function roughBounds({ model, records }: Problem, method: FitMethod, free: number): string[] {
  if (method !== "maximumLikelihood")
    return [
      `Rank regression's bounds are only rough. A maximum-likelihood fit has "${model.form ? "profile" : "posterior"}" bounds, which are truer.`,
    ];
  if (records.failures >= ENOUGH_FAILURES || free === 0) return [];
  const better = model.form ? "profile" : model.likelihoodFor || free > 2 ? "rStar" : "posterior";
  return [
    adviseBounds(
      `With fewer than ${ENOUGH_FAILURES} failures, standard errors and Fisher bounds can be far too narrow.`,
      better,
    ),
  ];
}

/** The named parameters at an optimum, with their standard errors and covariance. */
export function estimatesOf(
  caller: string,
  model: Parameterization & { name: string },
  optimum: Optimum,
  fixed: Values,
) {
  const { point, held, covariance } = optimum;
  const coordinates = coordinateJets(model, held, point);
  const estimates = model.parameters.map(({ name, range, read }) => {
    if (Object.hasOwn(held, name))
      return { name, value: held[name], error: Object.hasOwn(fixed, name) ? 0 : NaN };
    const { value, gradient } = read(coordinates);
    if (!Number.isFinite(value) || (range === "positive" && !(value > 1e-307))) {
      throw new NoEstimateError(
        `${caller}: the best ${name} of ${model.name} lies outside the range of doubles, at ${formatNumber(value)}.`,
      );
    }
    return { name, value, gradient, error: standardError(gradient, covariance) };
  });
  const names = estimates.map(({ name }) => name);
  function covary(i: number, j: number): number {
    const [a, b] = [estimates[i], estimates[j]];
    if (a.gradient && b.gradient) return quadratic(a.gradient, covariance, b.gradient);
    return (a.gradient ? 0 : a.error) + (b.gradient ? 0 : b.error);
  }
  return {
    params: byName(names, (_, i) => estimates[i].value),
    parameters: Object.freeze(names),
    standardErrors: byName(names, (_, i) => estimates[i].error),
    covariance: byPair(names, covary),
  };
}

/** Adds to a solution the figures that are reported from it. */
export function estimationOf(
  caller: string,
  { problem, optimum, warnings }: Solution,
  fixed: Values,
  method: FitMethod = "maximumLikelihood",
): Estimation {
  const { model, records } = problem;
  const { params, parameters, standardErrors, covariance } = estimatesOf(
    caller,
    model,
    optimum,
    fixed,
  );
  const fixedNames = parameters.filter((name) => Object.hasOwn(fixed, name));
  const free = parameters.length - fixedNames.length;
  const all = [...(records.warnings ?? []), ...warnings, ...roughBounds(problem, method, free)];
  if (Number.isNaN(optimum.covariance[0]))
    all.push(
      "The likelihood does not curve down around these values, so they have no standard errors.",
    );
  const figures = {
    family: model.name,
    method,
    params,
    parameters,
    fixed: Object.freeze(fixedNames),
    standardErrors,
    covariance,
    logLikelihood: optimum.value,
    ...criteria(optimum.value, free, records.n),
    n: records.n,
    failures: records.failures,
    warnings: Object.freeze(all),
  };
  return { problem, optimum, warnings, figures };
}
