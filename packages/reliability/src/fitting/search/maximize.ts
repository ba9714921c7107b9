// The one optimizer behind every fit: Newton-Raphson over the coordinates of the parameters that are not
// held fixed. The covariance of the estimates is the inverse of the observed information, (-H)⁻¹, where
// H is the Hessian of the log-likelihood at the maximum.
import { cholesky, choleskySolve, Jet, newtonAscent, type Values } from "@incerta/core/internal";
import { solvePoint, type Parameterization } from "../models/model.js";

/** A function to be maximised over a model's coordinates. */
export interface Objective {
  readonly model: Parameterization;
  /** The failures' total weight, by which the function is divided so that it is of order 1. */
  readonly failures: number;
  readonly tolerance: number;
  evaluate(point: ArrayLike<number>): Jet;
}

/** Where a search ended. */
export interface Optimum {
  readonly point: number[];
  readonly held: Values;
  readonly value: number;
  /** Whether it is a local maximum, with a negative definite Hessian. */
  readonly converged: boolean;
  /** Whether the function has stopped rising, at a maximum or on a plateau. */
  readonly stationary: boolean;
  /** Of the free coordinates, row by row. NaN where the Hessian is not negative definite. */
  readonly covariance: Float64Array;
}

export interface MaximizeOptions {
  readonly abandon?: (point: ArrayLike<number>) => boolean;
  readonly maxIterations?: number;
}

/** The coordinates that holding some parameters leaves to the search. */
export function freeCoordinates({ parameters }: Parameterization, held: Values): number[] {
  const free = parameters.map((_, coordinate) => coordinate);
  for (const { name, coordinate } of parameters)
    if (Object.hasOwn(held, name)) free[coordinate] = -1;
  return free.filter((coordinate) => coordinate >= 0);
}

/** Every coordinate as a function of the free ones, whose values are taken from `point`. */
export function coordinateJets(
  model: Parameterization,
  held: Values,
  point: ArrayLike<number>,
): Jet[] {
  const free = freeCoordinates(model, held);
  const jets: Jet[] = [];
  free.forEach((at, i) => (jets[at] = Jet.variable(free.length, i, point[at])));
  if (free.length === model.parameters.length) return jets;
  return solvePoint(model, jets, (name) =>
    Object.hasOwn(held, name) ? new Jet(free.length, held[name]) : undefined,
  );
}

function inverseInformation(
  hessian: ArrayLike<number>,
  size: number,
  factor: number,
): Float64Array {
  const information = new Float64Array(size * size);
  for (let i = 0; i < information.length; i++) information[i] = -hessian[i];
  const lower = cholesky(information, size);
  if (!lower) return information.fill(NaN);
  const inverse = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const column = new Float64Array(size);
    column[i] = factor;
    inverse.set(choleskySolve(lower, column), i * size);
  }
  return inverse;
}

/** The objective's value and inverse information at a point that need not be a maximum. */
export function evaluateAt(objective: Objective, held: Values, point: ArrayLike<number>): Optimum {
  const jets = coordinateJets(objective.model, held, point);
  const at = jets.map((jet) => jet.value);
  const { value, hessian, size } = objective.evaluate(at).compose(jets);
  const covariance = inverseInformation(hessian, size, 1);
  return { point: at, held, value, converged: false, stationary: false, covariance };
}

/** The coordinate that holding these parameters puts on a logarithmic scale, or -1. */
function loggedCoordinate({ parameters }: Parameterization, held: Values): number {
  const found = parameters.find(
    ({ logarithmicWith }) => logarithmicWith !== undefined && Object.hasOwn(held, logarithmicWith),
  );
  return found?.coordinate ?? -1;
}

/** Past this variance for one failure, a direction is flat, and a maximum along it is only rounding. */
const FLAT = 1e10;

export function maximize(
  objective: Objective,
  held: Values,
  start: ArrayLike<number>,
  { abandon, maxIterations }: MaximizeOptions = {},
): Optimum {
  const { model, failures, tolerance } = objective;
  const free = freeCoordinates(model, held);
  const size = free.length;
  const whole = size === model.parameters.length;
  // The index among the free coordinates of one that is searched by its logarithm, or -1.
  const logged = whole ? -1 : free.indexOf(loggedCoordinate(model, held));
  function jetsAt(values: ArrayLike<number>): Jet[] {
    const point: number[] = [];
    free.forEach((at, i) => (point[at] = i === logged ? Math.exp(values[i]) : values[i]));
    return coordinateJets(model, held, point);
  }
  const pointOf = (values: ArrayLike<number>) =>
    whole ? values : jetsAt(values).map((jet) => jet.value);
  function evaluate(values: Float64Array): Jet {
    if (whole) return objective.evaluate(values).scale(1 / failures);
    const jets = jetsAt(values);
    const plain = objective
      .evaluate(jets.map((jet) => jet.value))
      .compose(jets)
      .scale(1 / failures);
    if (logged < 0) return plain;
    const coordinates = free.map((_, i) => Jet.variable(size, i, values[i]));
    coordinates[logged].exp();
    return plain.compose(coordinates);
  }

  const end = newtonAscent(
    evaluate,
    free.map((at, i) => (i === logged ? Math.log(start[at]) : start[at])),
    {
      tolerance,
      maxIterations,
      abandon: abandon && ((values) => abandon(pointOf(values))),
    },
  );
  const covariance = inverseInformation(end.hessian, size, 1 / failures);
  let { converged, value } = end;
  let steepest = 0;
  for (let i = 0; i < size; i++) {
    converged &&= covariance[i * size + i] * failures < FLAT;
    steepest = Math.max(steepest, Math.abs(end.gradient[i]));
  }
  // One more Newton step, too short to need a line search, doubles the correct digits.
  for (let i = 0; converged && i < size; i++) {
    let step = 0;
    for (let j = 0; j < size; j++) step += covariance[i * size + j] * failures * end.gradient[j];
    end.point[i] += step;
    value += (step * end.gradient[i]) / 2;
  }
  for (let i = 0; logged >= 0 && i < size; i++) {
    const derivative = Math.exp(end.point[logged]);
    covariance[i * size + logged] *= derivative;
    covariance[logged * size + i] *= derivative;
  }
  const found = pointOf(end.point);
  return {
    point: model.parameters.map((_, i) => found[i]),
    held,
    value: Number.isNaN(value) ? -Infinity : value * failures,
    converged,
    stationary: converged || (Number.isFinite(value) && steepest < 1e-7),
    covariance,
  };
}

/** The highest of some optima, the earlier winning a tie. */
export const highest = <Item extends { readonly value: number }>(items: readonly Item[]) =>
  items.reduce((best, item) => (item.value > best!.value ? item : best), items.at(0));
