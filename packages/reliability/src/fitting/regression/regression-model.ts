// Parametric survival regression. The search runs on centred, scaled covariates, where the coefficients
// are nearly uncorrelated with the family's parameters. Those are reported as they are at the origin.
import type { Continuous } from "@incerta/core";
import { Jet, linearParameter, type Parameter, type Values } from "@incerta/core/internal";
import type { Scaling } from "../../data/explanatory.js";
import { withHazardRatio, withTimeRatio } from "../../renewal/lifetime/ratios.js";
import { constants, ownParams, pointWith, type Model } from "../models/model.js";
import type { Effect } from "./effects.js";
import { regressionLikelihood } from "./linear-predictor.js";

/** Which of a parameter's hooks follows an effect. */
export type Hook = "scaleTime" | "scaleHazard";

export interface RegressionPlan {
  readonly base: Model;
  readonly effect: Effect;
  readonly hook: Hook;
  /** The coefficients' names. */
  readonly names: readonly string[];
  readonly scaling: Scaling;
  /** The columns' values at which the family's parameters hold. Default 0. */
  readonly origin?: readonly number[];
  /** The columns that the coefficients multiply, from the explanatory ones. Default: those themselves. */
  readonly features?: (extras: readonly Float64Array[]) => Float64Array[];
  /** A part of η that has no coefficient, and its mean. */
  readonly offset?: { readonly mean: number; of(extras: readonly Float64Array[]): Float64Array };
  readonly extras: readonly Float64Array[];
}

/** Whether the effect turns each member of the family into another. */
export const isClosed = (base: Model, hook: Hook) =>
  base.parameters.some((parameter) => parameter[hook]);

export function regressionModel(plan: RegressionPlan): Model {
  const { base, effect, hook, names, scaling, offset, origin = names.map(() => 0) } = plan;
  const own = base.likelihood.size;
  const { spreads } = scaling;
  const means = isClosed(base, hook) ? scaling.means : origin;

  /** η at the origin. */
  const originAt = (point: readonly Jet[]) =>
    means.reduce(
      (sum, mean, j) => sum.add(point[own + j], (origin[j] - mean) / spreads[j]),
      new Jet(point[own].size, -(offset?.mean ?? 0)),
    );
  function atOrigin(parameter: Parameter): Parameter {
    const move = parameter[hook];
    if (!move) return parameter;
    return {
      ...parameter,
      read: (point) => move(parameter.read(point), originAt(point), point),
      solve: (value, point) =>
        parameter.solve(move(value, originAt(point).scale(-1), point), point),
    };
  }
  function likelihoodFor(extras: readonly Float64Array[]) {
    return regressionLikelihood(
      effect,
      plan.features?.(extras) ?? extras,
      { means, spreads },
      offset?.of(extras).map((x) => x - offset.mean),
    );
  }
  return {
    name: base.name,
    parameters: [
      ...base.parameters.map(atOrigin),
      ...names.map((name, j) => linearParameter(name, own + j, 1 / spreads[j])),
    ],
    likelihood: likelihoodFor(plan.extras.map((column) => column.subarray(0, 1))),
    likelihoodFor,
    // A coefficient that shifts the first coordinate is a location, as that coordinate's parameter is.
    flatIn: [
      ...base.parameters,
      ...base.parameters.flatMap((own) =>
        hook === "scaleHazard" && own[hook] ? names.map((name) => ({ ...own, name })) : [],
      ),
    ],
    standard: base.standard,
    boundaries: base.boundaries,
    start: (widen) => [...base.start(widen), ...names.map(() => 0)],
    distribution: (params) => base.distribution(ownParams(base, params)),
  };
}

/** The life at η, given the family's parameters at an η of 0. */
export function distributionAt(base: Model, hook: Hook, params: Values, eta: number): Continuous {
  const own = ownParams(base, params);
  if (!isClosed(base, hook))
    return (hook === "scaleTime" ? withTimeRatio : withHazardRatio)(
      base.distribution(own),
      Math.exp(eta),
    );
  const point = constants(pointWith(base, base.start(), own));
  const moved = base.parameters.map(({ name, [hook]: move }) => [
    name,
    move ? move(new Jet(0, own[name]), new Jet(0, eta), point).value : own[name],
  ]);
  return base.distribution(Object.fromEntries(moved));
}
