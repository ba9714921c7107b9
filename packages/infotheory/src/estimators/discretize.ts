// Discretization into k bins. Equal-width bins cut the range into k equal parts. Equal-frequency (quantile) bins hold
// about n / k of the n rows each, and are cut only between different values.
import type { ColumnInput } from "@incerta/core";
import {
  countBelow,
  finiteColumn,
  firstWhere,
  formatParams,
  inOrder,
  printable,
  requireChoice,
  requireOptions,
  requirePositiveCount,
  requireWithinLimit,
} from "@incerta/core/internal";
import { sumsByCode } from "../inputs/contingency.js";
import { rowCountOf } from "../inputs/joint.js";

/** How measurements are put into bins. */
export interface DiscretizeOptions {
  /** How many bins. Default: the cube root of the number of rows, and at least 2. */
  readonly bins?: number;
  /** Bins that hold about as many rows each (the default), or that are as wide as each other. */
  readonly binning?: "equalFrequency" | "equalWidth";
}

/** Measurements in bins. A bin holds its lower edge, and the last one its upper edge too. */
export interface Discretized {
  /** Each row's bin, from 0. */
  readonly bin: Int32Array;
  /** The edges, one more than there are bins. */
  readonly edges: readonly number[];
  /** The number of rows in each bin. */
  readonly counts: readonly number[];
}

function equalWidthCuts(low: number, high: number, bins: number): number[] {
  const tolerance = 2 * Number.EPSILON * Math.max(-low, high);
  return Array.from({ length: bins - 1 }, (_, i) => {
    const cut = (low / bins) * (bins - i - 1) + (high / bins) * (i + 1);
    // An edge that should be 0.3 must not be rounded to just above the value 0.3.
    const short = Math.abs(cut) <= tolerance ? 0 : Number(cut.toPrecision(14));
    return Math.abs(short - cut) <= tolerance ? short : cut;
  });
}

/** Cuts between different values only. After a long run of ties, the rest is shared out anew. */
function equalFrequencyCuts(sorted: Float64Array, bins: number): number[] {
  const rows = sorted.length;
  const cuts: number[] = [];
  for (let start = 0, left = bins; left > 1; left--) {
    const ideal = start + (rows - start) / left;
    const value = sorted[Math.floor(ideal)];
    const before = firstWhere(start, rows, (i) => sorted[i] >= value);
    const after = firstWhere(before, rows, (i) => sorted[i] > value);
    const takesBefore = before > start && (after === rows || ideal - before <= after - ideal);
    start = takesBefore ? before : after;
    if (start === rows) break;
    cuts.push(sorted[start]);
  }
  return cuts;
}

export function binningOf(caller: string, options: DiscretizeOptions, rows: number) {
  const { bins = Math.max(2, Math.round(Math.cbrt(rows))), binning = "equalFrequency" } = options;
  requireWithinLimit(caller, "bins", requirePositiveCount(caller, "bins", bins), "maxEntries");
  requireChoice(caller, "binning", binning, ["equalFrequency", "equalWidth"]);
  return { bins, binning };
}

/**
 * Puts measurements into bins, so that they can be counted. Equal values always share a bin, so
 * ties may leave fewer bins than were asked for.
 *
 * @throws DataError for no values, or one that is not a finite number.
 * @example
 * discretize([1, 2, 3, 10], { bins: 2 }).counts; // => [2, 2]
 * discretize([1, 2, 3, 10], { bins: 2, binning: "equalWidth" }).edges; // => [1, 5.5, 10]
 */
export function discretize(values: ColumnInput, options: DiscretizeOptions = {}): Discretized {
  const caller = "discretize";
  requireOptions(caller, options, ["bins", "binning"]);
  const column = finiteColumn(caller, "values", values);
  const rows = rowCountOf(caller, [{ name: "values", values: column }]);
  const { bins, binning } = binningOf(caller, options, rows);
  let [low, high] = [Infinity, -Infinity];
  for (let row = 0; row < rows; row++) {
    low = Math.min(low, column[row]);
    high = Math.max(high, column[row]);
  }
  const proposed =
    binning === "equalWidth"
      ? equalWidthCuts(low, high, bins)
      : equalFrequencyCuts(inOrder(column), bins);
  const cuts = [...new Set(proposed)]
    .filter((cut) => cut > low && cut <= high)
    .sort((a, b) => a - b);
  const bin = new Int32Array(rows);
  const bounds = new Float64Array(cuts);
  for (let row = 0; row < rows; row++) bin[row] = countBelow(bounds, column[row], true);
  const edges = Object.freeze([low, ...cuts, high]);
  const counts = Object.freeze(Array.from(sumsByCode(bin, cuts.length + 1)));
  return printable(
    { bin, edges, counts },
    () => `bins with the edges ${formatParams(edges)} and the counts ${formatParams(counts)}`,
  );
}
