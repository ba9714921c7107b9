// The profile likelihood: the best that the likelihood can do under one constraint.
import { paramsAt, pointWith, type Values } from "../families/model.js";
import type { Basis } from "../fit/estimated.js";
import type { Jet } from "../likelihood/jet.js";
import { climb, highest, type Summit } from "../search/climb.js";

/** A function of the coordinates that is to be 0, and about how much it varies. */
export interface Constraint {
  gap(point: ArrayLike<number>): Jet;
  readonly spread: number;
  /** Moves a point at which the function is undefined. */
  repair?(point: number[]): number[];
}

/** How stiff the penalty on a constraint is in successive searches, against the likelihood's own curvature. */
const STIFFNESS = [4, 200, 1e4];

/**
 * Gives the root of twice the fall in the log-likelihood when some parameters are held, or a
 * constraint is met. Each search begins where the last ended. The result is NaN where it would pass
 * `reach` but the search did not settle.
 */
export function profiler({ problem, summit, figures }: Basis, reach: number) {
  const { model } = problem;
  const fixed = Object.fromEntries(figures.fixed.map((name) => [name, figures.params[name]]));
  const edges = model.edges ?? [];
  let last = summit.point;

  const inRange = (point: ArrayLike<number>, held: Values) =>
    edges.every(
      ([name, value]) =>
        value !== 0 || Object.hasOwn(held, name) || !(paramsAt(model, point)[name] < 0),
    );

  function search(held: Values, from: number[], constraint?: Constraint): Summit {
    // A coordinate that was on a bound is infinite, and a search cannot leave from there.
    let point = from.map((x) => (Number.isFinite(x) ? x : 4 * Math.sign(x)));
    if (held.zeroFraction > 0 && !(paramsAt(model, point).failingFraction > held.zeroFraction))
      point = pointWith(model, point, { failingFraction: (1 + held.zeroFraction) / 2 });
    const options = { maxIterations: 100, abandon: (at: ArrayLike<number>) => !inRange(at, held) };
    if (!constraint) return climb(problem, held, point, options);

    point = constraint.repair?.(point) ?? point;
    let end = summit;
    let penalty = 0;
    for (const stiffness of STIFFNESS) {
      const weight = stiffness / constraint.spread ** 2 / 2;
      const evaluate = (at: ArrayLike<number>) => {
        const gap = constraint.gap(at);
        return problem.evaluate(at).add(gap.apply(gap.value ** 2, 2 * gap.value, 2), -weight);
      };
      end = climb({ ...problem, evaluate }, held, point, options);
      if (!Number.isFinite(end.value)) return end;
      point = end.point;
      penalty = weight * constraint.gap(point).value ** 2;
    }
    // Closing what is left of the gap would cost twice the penalty, of which one is already paid.
    return { ...end, value: end.value - penalty };
  }

  function bestFrom(from: number[], held: Values, constraint?: Constraint) {
    const holds = [
      held,
      ...edges
        .filter(([name]) => !Object.hasOwn(held, name))
        .map(([name, value]) => ({ ...held, [name]: value })),
    ];
    const ends = holds
      .map((hold) => search(hold, from, constraint))
      .filter((end) => inRange(end.point, end.held));
    const top = highest(ends);
    if (!top) return undefined;
    const root = Math.sqrt(2 * Math.max(summit.value - top.value, 0));
    const settled = root < reach || ends.some((end) => end.level && end.value > top.value - 1e-6);
    return settled ? { root, point: top.point, value: top.value } : undefined;
  }

  return (values: Values, constraint?: Constraint): number => {
    const held = { ...fixed, ...values };
    const near = bestFrom(last, held, constraint);
    // A bound must not rest on a lesser peak that the trail of searches has wandered onto.
    const afresh =
      last !== summit.point && !(near && near.root < reach)
        ? bestFrom(summit.point, held, constraint)
        : undefined;
    const best = highest([near, afresh].flatMap((found) => found ?? []));
    if (best && best.root < reach && best.value <= summit.value) last = best.point;
    return best?.root ?? NaN;
  };
}
