// Sample quantiles under weights, by the types of Hyndman and Fan.
//
// For n sorted values x_(0), ..., x_(n-1), the p-quantile is x_(r) + f (x_(r+1) - x_(r)), with the rank r and fraction f:
//
//   step (type 1)       r = ceil(n p) - 1, f = 0
//   averaged (type 2)   the same, but f = 1/2 where n p is whole
//   linear (type 7)     r + f = (n - 1) p
//
// Under weights, cumulative weight takes the place of rank, so that a whole weight is the same as repeating the row.
import {
  between,
  cumulativeSums,
  firstWhere,
  lazy,
  numberGuard,
  requireChoice,
  requireProbability,
} from "@incerta/core/internal";
import type { Cells } from "../data/sample.js";
import type { Definition, Definitions, Kind, Prepared, QuantileDefinition } from "./definition.js";
import { levelsOf, WEIGHT_TOLERANCE, sliceMean, sortedOf, stepQuantile } from "./levels.js";

export const requirePercent = /* @__PURE__ */ numberGuard(
  "between 0 and 100",
  (x) => x >= 0 && x <= 100,
);

/** Where a quantile of `size` equally weighted values lies: `fraction` beyond the one at `rank`. */
function place(
  definition: QuantileDefinition,
  p: number,
  size: number,
): { rank: number; fraction: number } {
  if (definition === "linear" || definition === "bbstat") {
    const position = (size - 1) * p;
    return { rank: Math.floor(position), fraction: position - Math.floor(position) };
  }
  const rank = Math.max(0, Math.ceil((p - WEIGHT_TOLERANCE) * size) - 1);
  const exactly = rank + 1 <= (p + WEIGHT_TOLERANCE) * size && rank + 1 < size;
  return { rank, fraction: definition === "averaged" && exactly ? 0.5 : 0 };
}

/** Interpolates the rows, ties in their given order, against (C - C1) / (1 - C1) for cumulative weights C. */
function bbstatQuantile(
  column: Float64Array,
  order: Int32Array,
  weights: Float64Array,
  p: number,
): number {
  let rest = 0;
  for (let i = 1; i < order.length; i++) rest += weights[order[i]];
  if (rest === 0 || p === 0) return column[order[0]];
  let cumulative = 0;
  for (let i = 1; i < order.length && p < 1; i++) {
    const weight = weights[order[i]];
    if (weight > 0 && cumulative + weight >= (p - WEIGHT_TOLERANCE) * rest) {
      const fraction = Math.min(1, (p * rest - cumulative) / weight);
      return between(column[order[i - 1]], column[order[i]], fraction);
    }
    cumulative += weight;
  }
  return column[order[order.length - 1]];
}

/** One quantile, or with two ascending `probabilities` the distance between them. */
function quantiles(
  column: Float64Array,
  probabilities: readonly number[],
  definition: QuantileDefinition,
): Prepared {
  const rows = column.length;
  const { order, sorted } = sortedOf(column);
  const levels = lazy(() => levelsOf(column));
  const finish = (values: ArrayLike<number>) =>
    values.length === 1 ? values[0] : values[1] - values[0];

  /** The ranks that matter among `size` values, and the statistic from the values at those ranks. */
  function reader(size: number) {
    const places = probabilities.map((p) => place(definition, p, size));
    const needed = places.flatMap(({ rank, fraction }) =>
      fraction > 0 ? [rank, rank + 1] : [rank],
    );
    const ranks = [...new Set(needed)].sort((a, b) => a - b);
    const slots = places.map(({ rank }) => ranks.indexOf(rank));
    const at = (values: ArrayLike<number>, i: number) =>
      between(values[slots[i]], values[slots[i] + 1], places[i].fraction);
    const read = (values: ArrayLike<number>) =>
      places.length === 1 ? at(values, 0) : at(values, 1) - at(values, 0);
    return { ranks, read };
  }

  function kind(counts?: Float64Array): Kind {
    const upTo = counts && cumulativeSums(levels().totals(counts));
    const atRank = (rank: number) =>
      upTo
        ? levels().values[firstWhere(0, upTo.length - 1, (i) => upTo[i] >= rank)]
        : sorted[rank - 1];
    return { name: "quantile", probability: probabilities[0], atRank };
  }

  return {
    kind: probabilities.length === 1 ? kind : undefined,
    unweighted() {
      const { ranks, read } = reader(rows);
      return read(ranks.map((rank) => sorted[rank]));
    },
    at(weights, total) {
      if (definition === "bbstat")
        return finish(probabilities.map((p) => bbstatQuantile(column, order, weights, p)));
      const { values, totals } = levels();
      const merged = totals(weights);
      return finish(
        probabilities.map((p) =>
          // Type 7 is the mean over one row's worth of weight, which also serves for fractional weights.
          definition === "linear"
            ? sliceMean(values, merged, (total - 1) * p, (total - 1) * p + 1)
            : stepQuantile(values, merged, total, p, definition === "averaged"),
        ),
      );
    },
    leaveOneOut() {
      const results = new Float64Array(rows);
      if (rows === 1) return results.fill(NaN);
      const { ranks, read } = reader(rows - 1);
      const values = new Float64Array(ranks.length);
      for (let row = 0; row < rows; row++) {
        // Leaving out a value at or below a rank moves the next value down into that rank.
        for (let i = 0; i < ranks.length; i++) {
          values[i] = sorted[column[row] > sorted[ranks[i]] ? ranks[i] : ranks[i] + 1];
        }
        results[row] = read(values);
      }
      return results;
    },
    fromOrderStatistics(urn) {
      if (urn.method === "classical") {
        const { ranks, read } = reader(urn.draws);
        return { sorted, positions: ranks, read };
      }
      const steps = definition === "averaged" || definition === "step";
      return urn.method === "bayesian" && steps
        ? { sorted, positions: probabilities, read: finish }
        : undefined;
    },
  };
}

function define<Options extends object>(
  options: Definition<Options>["options"],
  byDefault: QuantileDefinition,
  probabilities: (source: string, options: Options) => number[],
): Definition<Options> {
  return {
    inputs: ["number"],
    smooth: false,
    options,
    configure(source, given, counts) {
      const asked = "definition" in given ? given.definition : undefined;
      const chosen = requireChoice(source, "definition", asked ?? byDefault, [
        "averaged",
        "linear",
        "step",
        "bbstat",
      ]);
      // Repeated rows weigh the same, and there the two definitions are one.
      const definition = counts && chosen === "bbstat" ? "linear" : chosen;
      const at = probabilities(source, given);
      return ([column]: readonly Cells[]) => quantiles(column as Float64Array, at, definition);
    },
  };
}

export function quantileDefinitions(): Definitions<
  "median" | "quantile" | "percentile" | "min" | "max" | "interquartileRange"
> {
  return {
    median: define(["definition"], "averaged", () => [0.5]),
    quantile: define(["probability", "definition"], "averaged", (source, { probability }) => [
      requireProbability(source, "probability", probability),
    ]),
    percentile: define(["percent", "definition"], "averaged", (source, { percent }) => [
      requirePercent(source, "percent", percent) / 100,
    ]),
    min: define([], "step", () => [0]),
    max: define([], "step", () => [1]),
    interquartileRange: define(["definition"], "linear", () => [0.25, 0.75]),
  };
}
