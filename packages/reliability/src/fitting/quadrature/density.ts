// The posterior density of a plain family, in the two variables over which it is integrated.
//
//   p(θ | data) ∝ L(θ) π(θ) √h(T)
//
// The inner parameter is the one that owns the model's first coordinate: the location or scale. The outer
// is the spread or shape. The default prior π is flat in each, or in its logarithm if it is positive, which
// gives exact confidence bounds for a test that stops at a failure. If instead the oldest unit is a
// survivor, of age T, the root of the hazard h there counts half a failure more, as Jeffreys' prior does.
//
// A parameter with a prior of its own is integrated over that prior's normal score, so that any prior,
// however bounded or long-tailed, becomes the standard normal density.
//
// With no failures and a flat scale there is no posterior. The chance L of seeing none then runs from 0 to
// 1 along the scale, and serves as its distribution function: this is the Weibayes bound.
import {
  Jet,
  normalLogPdf,
  normalLogSf,
  type Law,
  type Parameter,
  type Values,
} from "@incerta/core/internal";
import { linkFor, type Link } from "../../confidence.js";
import { ABOVE, BELOW, EXACT } from "../../data/lifetime-data.js";
import type { Records } from "../../data/records.js";
import { deviateAt } from "../likelihood/deviate.js";
import { constants, paramsAt, pointWith, rangeOf } from "../models/model.js";
import { condensedProblem, type Problem } from "../search/problem.js";

export interface PosteriorProblem {
  readonly caller: string;
  readonly problem: Problem;
  readonly fixed: Values;
  readonly priors: Readonly<Record<string, Law | undefined>>;
  /** A point from which to climb to the peak. */
  readonly start: readonly number[];
}

export interface Axis {
  readonly parameter: Parameter;
  readonly link: Link;
  readonly held: number | undefined;
  readonly prior: Law | undefined;
  /** It is free, with the default prior. */
  readonly flat: boolean;
}

/** The members of the family that share a value of the outer parameter. */
export interface Row {
  /** Every parameter but the inner one has its value here. */
  readonly params: Values;
  /** The inner parameter, through its link, is `origin + slope x` at the inner coordinate x. */
  readonly origin: number;
  readonly slope: number;
  /** The coordinates, in an array that the next call overwrites. */
  pointAt(x: number): number[];
}

export type Density = ReturnType<typeof densityOf>;

/** The oldest survivor's age, if no failure is known to have come later. */
function oldestSurvivor({ starts, time }: Records): number | undefined {
  const greatest = (from: number, to?: number) =>
    time.subarray(from, to).reduce((most, age) => Math.max(most, age), 0);
  const age = greatest(starts[ABOVE], starts[BELOW]);
  return age > Math.max(greatest(0, starts[ABOVE]), greatest(starts[BELOW])) ? age : undefined;
}

/** The value with a normal score under the axis's prior, of which what lies outside its range is dropped. */
function valueAtScore({ prior, parameter }: Axis, score: number): number {
  const [least, most] = rangeOf(parameter);
  const [below, above] = [prior!.cdf(least), prior!.sf(most)];
  const logTail = normalLogSf(Math.abs(score)) + Math.log1p(-below - above);
  const past = (dropped: number) => (dropped > 0 ? Math.log(dropped + Math.exp(logTail)) : logTail);
  return score < 0 ? prior!.inverseLogCdf(past(below)) : prior!.inverseLogSf(past(above));
}

export function densityOf(setup: PosteriorProblem) {
  const { caller, fixed, priors } = setup;
  const problem = condensedProblem(setup.problem);
  const { model, records } = problem;
  const { likelihood } = model;
  const all = [...model.parameters].sort((a, b) => a.coordinate - b.coordinate);
  const free = all.filter(({ name }) => !Object.hasOwn(fixed, name));
  if (free.length < 1 || free.length > 2)
    throw new RangeError(
      `${caller}: a posterior needs one or two free parameters, got ${free.length}. Use the method "profile".`,
    );
  const [inner, outer] = (all.length > 2 ? free : all).map((parameter): Axis => {
    const own = <T>(values: Readonly<Record<string, T>>) =>
      Object.hasOwn(values, parameter.name) ? values[parameter.name] : undefined;
    const [held, prior] = [own(fixed), own(priors)];
    return {
      parameter,
      link: linkFor(...rangeOf(parameter)),
      held,
      prior,
      flat: !prior && held === undefined,
    };
  }) as [Axis, Axis?];
  const { coordinate } = inner.parameter;
  const start = pointWith(model, setup.start, fixed);
  const startParams = paramsAt(model, start);

  /** The row at a value of the outer variable: the parameter through its link, or its prior's score. */
  function rowAt(u: number): Row {
    const [params, point] = [{ ...startParams, ...fixed }, [...start]];
    if (outer && outer.held === undefined) {
      const { parameter, prior, link } = outer;
      const value = (params[parameter.name] = prior ? valueAtScore(outer, u) : link.from(u));
      point[parameter.coordinate] = parameter.solve(new Jet(0, value), constants(point)).value;
    }
    const jets = point.map((x, i) => (i === coordinate ? Jet.variable(1, 0, 0) : new Jet(1, x)));
    const { value, gradient } = inner.parameter.read(jets);
    function pointAt(x: number): number[] {
      point[coordinate] = x;
      return point;
    }
    const slope = gradient[0] / inner.link.derivative(value);
    return { params, origin: inner.link.to(value), slope, pointAt };
  }

  /** The inner coordinate at a value of the inner variable, which is itself or its prior's score. */
  function coordinateAt({ origin, slope }: Row, v: number): number {
    if (inner.flat) return v;
    return (inner.link.to(inner.held ?? valueAtScore(inner, v)) - origin) / slope;
  }

  const noFailures = records.failures === 0 && inner.flat;
  const survivor = inner.flat && !noFailures ? oldestSurvivor(records) : undefined;
  const term = new Jet(likelihood.size);
  /** ln f, ln S or ln F at an age, at the point to which the likelihood was last moved. */
  function logTerm(kind: number, age: number): number {
    likelihood.write(kind, age, term, 0);
    return term.value;
  }
  const logScore = (axis: Axis | undefined, score: number) =>
    axis?.prior ? normalLogPdf(score) : 0;

  /** The log-density along the row at u, in the inner variable. */
  function logDensityAlong(row: Row, u: number): (v: number) => number {
    const jacobian = inner.flat && !noFailures ? Math.log(Math.abs(row.slope)) : 0;
    const constant = jacobian + logScore(outer, u);
    return (v) => {
      const { value, gradient } = problem.evaluate(row.pointAt(coordinateAt(row, v)));
      if (!Number.isFinite(value)) return value;
      const sum = value + constant + logScore(inner, v);
      if (noFailures) return sum + Math.log(Math.abs(gradient[coordinate]));
      return survivor ? sum + (logTerm(EXACT, survivor) - logTerm(ABOVE, survivor)) / 2 : sum;
    };
  }

  const typicalAge = records.oldest || (records.failures > 0 ? records.firstFailure : 1);
  likelihood.moveTo(start);
  const failing = deviateAt(likelihood, model.standard, typicalAge).gradient[coordinate];
  return {
    ...{ caller, model, records, inner, outer, noFailures, typicalAge },
    ...{ rowAt, coordinateAt, logDensityAlong, logTerm },
    /** 1 if lives lengthen as the inner coordinate grows, and otherwise -1. */
    lengthens: failing > 0 ? -1 : 1,
    innerStart: inner.flat ? start[coordinate] : 0,
    outerStart: outer?.flat ? outer.link.to(startParams[outer.parameter.name]) : 0,
  };
}
