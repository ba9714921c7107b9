// Statistics of ranks under weights w, of total W.
//
//   trimmed mean                the mean without the least and the greatest floor(trim W) of the weight
//   median absolute deviation   the median of |x - median(x)|, with no factor for normal consistency
//   Spearman's ρ                Pearson's r of the midranks. A value's midrank is the weight below it plus half its own.
import { between, firstWhere, numberGuard, requireChoice } from "@incerta/core/internal";
import { accumulate } from "../data/sample.js";
import { byWeights, ones, type Definitions, type Prepared } from "./definition.js";
import { sumsStatistic } from "./weighted-sums.js";
import {
  levelsOf,
  sliceMean,
  sortedOf,
  stepQuantile,
  WEIGHT_TOLERANCE,
  type Levels,
} from "./levels.js";
import { correlation, clampCorrelation } from "./moments.js";

const requireTrim = /* @__PURE__ */ numberGuard(
  "at least 0 and below 0.5",
  (x) => x >= 0 && x < 0.5,
);

function trimmedMean(column: Float64Array, trim: number): Prepared {
  const { values, totals } = levelsOf(column);
  // The 1e-9 keeps 0.29 of 100 rows from rounding down to 28.
  const cutOf = (total: number) =>
    Math.min(Math.floor(trim * total + 1e-9), Math.ceil(total / 2) - 1);

  /** Of the ranks from `cut` to `last`, a row takes away its own, or the nearer end. No sum holds a value only to lose it again. */
  function leaveOneOut(): Float64Array {
    const { order, sorted } = sortedOf(column);
    const results = new Float64Array(order.length);
    if (order.length === 1) return results.fill(NaN);
    const cut = cutOf(order.length - 1);
    const last = order.length - 1 - cut;
    const [origin, scale] = [sorted[order.length >> 1], 1 / (last - cut)];
    for (let rank = 0, before = 0; rank < order.length; rank++) {
      results[order[rank]] = before;
      if (rank >= cut && rank < last) before += scale * (sorted[rank] - origin);
    }
    for (let rank = order.length - 1, after = 0; rank >= 0; rank--) {
      results[order[rank]] = origin + (results[order[rank]] + after);
      if (rank > cut && rank <= last) after += scale * (sorted[rank] - origin);
    }
    return results;
  }
  const at = (weights: Float64Array, total: number) =>
    sliceMean(values, totals(weights), cutOf(total), total - cutOf(total));
  return { ...byWeights(column.length, at), leaveOneOut };
}

/** Distances from the median grow towards both ends of the levels, so those within any distance are found by bisection. */
function medianAbsoluteDeviation(column: Float64Array): Prepared {
  const { values, totals } = levelsOf(column);
  const size = values.length;
  return byWeights(column.length, (weights, total) => {
    const merged = totals(weights);
    const median = stepQuantile(values, merged, total, 0.5, true);
    const upTo = accumulate(merged);
    const middle = firstWhere(0, size, (i) => values[i] >= median);
    function weightWithin(distance: number): number {
      const first = firstWhere(0, middle, (i) => median - values[i] <= distance);
      const end = firstWhere(middle, size, (i) => values[i] - median > distance);
      return (end > 0 ? upTo[end - 1] : 0) - (first > 0 ? upTo[first - 1] : 0);
    }
    function leastDistanceWith(weight: number): number {
      const above = firstWhere(middle, size, (i) => weightWithin(values[i] - median) >= weight);
      const below = firstWhere(0, middle, (i) => weightWithin(median - values[i]) < weight) - 1;
      return Math.min(
        above < size ? values[above] - median : Infinity,
        below >= 0 ? median - values[below] : Infinity,
      );
    }
    const [half, tolerance] = [total / 2, WEIGHT_TOLERANCE * total];
    return between(leastDistanceWith(half - tolerance), leastDistanceWith(half + tolerance), 0.5);
  });
}

/** Each level's midrank less the mean rank, W / 2, and their weighted sum of squares. That is NaN for a constant. */
function centredRanks({ totals }: Levels, weights: Float64Array, total: number) {
  const ranks = totals(weights);
  let below = 0;
  let squares = 0;
  let occupied = 0;
  for (let level = 0; level < ranks.length; level++) {
    const weight = ranks[level];
    const rank = below + (weight - total) / 2;
    ranks[level] = rank;
    below += weight;
    squares += weight * rank * rank;
    occupied += +(weight !== 0);
  }
  return { ranks, squares: occupied > 1 ? squares : NaN };
}

function spearman(columns: readonly Float64Array[], fixedRanks: boolean): Prepared {
  const rows = columns[0].length;
  const [x, y] = columns.map((column) => levelsOf(column));
  if (fixedRanks) {
    const ranked = [x, y].map((levels) => {
      const { ranks } = centredRanks(levels, ones(rows), rows);
      return Float64Array.from(levels.codes, (code) => ranks[code]);
    });
    return sumsStatistic(correlation, ranked);
  }
  return byWeights(rows, (weights, total) => {
    const first = centredRanks(x, weights, total);
    const second = centredRanks(y, weights, total);
    let cross = 0;
    for (let row = 0; row < rows; row++) {
      cross += weights[row] * first.ranks[x.codes[row]] * second.ranks[y.codes[row]];
    }
    return clampCorrelation(cross / Math.sqrt(first.squares * second.squares));
  });
}

export function rankDefinitions(): Definitions<
  "trimmedMean" | "medianAbsoluteDeviation" | "spearman"
> {
  return {
    trimmedMean: {
      inputs: ["number"],
      smooth: false,
      options: ["trim"],
      configure(source, { trim = 0.1 }) {
        requireTrim(source, "trim", trim);
        return ([column]) => trimmedMean(column as Float64Array, trim);
      },
    },
    medianAbsoluteDeviation: {
      inputs: ["number"],
      smooth: false,
      options: [],
      configure:
        () =>
        ([column]) =>
          medianAbsoluteDeviation(column as Float64Array),
    },
    spearman: {
      inputs: ["number", "number"],
      smooth: true,
      undefinedWhen: "a column is constant",
      options: ["definition"],
      configure(source, { definition = "weightedRanks" }, counts) {
        requireChoice(source, "definition", definition, ["weightedRanks", "bbstat"]);
        // A resample of rows is ranked afresh under either definition.
        return (columns) => spearman(columns as Float64Array[], definition === "bbstat" && !counts);
      },
    },
  };
}
