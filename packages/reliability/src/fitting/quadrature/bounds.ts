// Posterior bounds: the equal-tailed quantiles of each quantity's marginal.
import type { Continuous } from "@incerta/core";
import type { Values } from "@incerta/core/internal";
import type { Bounds, BoundsOptions, CurveBounds } from "../../bounds.js";
import { criticalValues } from "../../confidence.js";
import { byName, plainResult } from "../../results.js";
import { curveFunctions } from "../bounds/curve.js";
import { namesOf } from "../models/model.js";
import type { Grid, NodeFunction } from "./grid.js";
import { marginalOf, type Marginal } from "./marginal.js";
import { quantitiesOf } from "./quantities.js";

export interface PosteriorBoundsSetup {
  readonly grid: Grid;
  /** The maximum-likelihood parameters and life, if there are any. */
  readonly params: Values;
  readonly life: Continuous | undefined;
  readonly withMedian?: boolean;
}

/** With no failures, the side on which a quantity has no bound: the one that longer lives lead to. */
function openSide({ grid, values }: Marginal): number {
  const { columns, first, density } = grid;
  const middle = values.subarray(-first.rows * columns, (1 - first.rows) * columns);
  const reached = middle.filter((value) => !Number.isNaN(value));
  if (density.lengthens > 0) reached.reverse();
  return Math.sign(reached[0] - reached[1]) || 0;
}

export function posteriorBounds({ grid, params, life, withMedian }: PosteriorBoundsSetup) {
  const { density } = grid;
  const { model, inner, outer, noFailures } = density;
  const quantities = quantitiesOf(density);

  /** Bounds on `from` the quantity. `sign` is -1 if that falls as the quantity rises. */
  function boundsOn(
    caller: string,
    options: BoundsOptions,
    from: (value: number) => number,
    sign = 1,
  ) {
    const { low, high } = criticalValues(caller, options, ["method"]);
    if ((options.method ?? "posterior") !== "posterior")
      throw new RangeError(
        `${caller}: a posterior has no other method. Use fit for ${options.method} bounds.`,
      );
    return (estimate: number, quantity: () => NodeFunction): Bounds => {
      const marginal = marginalOf(grid, quantity());
      const open = noFailures ? openSide(marginal) : 0;
      const bound = (z: number, side: number) =>
        from(side * sign === open ? open * Infinity : marginal.atScore(sign * z));
      const bounds = { estimate, low: bound(low, -1), high: bound(high, 1) };
      if (withMedian) return { ...bounds, median: open ? NaN : bound(0, 1) };
      return grid.warnings.length > 0 ? { ...bounds, warnings: grid.warnings } : bounds;
    };
  }

  const curve: CurveBounds = curveFunctions({
    ...quantities,
    meanLink: quantities.ageLink,
    mean: () => quantities.mean,
    standard: model.standard,
    life,
    boundsOn,
  });

  function parameterBounds(options: BoundsOptions = {}): Record<string, Bounds> {
    function boundsOf(name: string): Bounds {
      const axis = [inner, outer].find((axis) => axis?.parameter.name === name);
      const value = params[name];
      if (!axis || axis.held !== undefined)
        return { estimate: value, low: value, high: value, ...(withMedian && { median: value }) };
      return boundsOn(
        "parameterBounds",
        options,
        axis.link.from,
      )(value, () => quantities.parameter(axis));
    }
    return plainResult({ ...byName(namesOf(model), (name) => plainResult(boundsOf(name))) });
  }
  return { ...curve, parameterBounds };
}
