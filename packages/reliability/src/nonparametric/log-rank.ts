// The log-rank (Mantel-Haenszel) test of whether groups share one hazard.
//
//   χ² = (O - E)ᵀ V⁻ (O - E)
//   E_g = Σ_j d_j p_gj        V_gh = Σ_j d_j (n_j - d_j) / (n_j - 1) · p_gj (δ_gh - p_hj)
//
// At failure time j, d_j of the n_j units at risk failed, and the share p_gj of those at risk were in
// group g. O_g counts that group's failures. The degrees of freedom are the rank of V.
import { NoEstimateError, type ColumnInput } from "@incerta/core";
import { countingSort, requireOptions } from "@incerta/core/internal";
import { upperIncompleteGamma } from "@incerta/core/special";
import { ABOVE, type LifetimeInput } from "../data/lifetime-data.js";
import { recordsOf, type Records } from "../data/records.js";
import { readLabelled, type Label } from "../data/labels.js";
import { riskTable, spansOf, type Spans } from "./risk-table.js";
import { plainResult } from "../results.js";

/** A statistic that follows the chi-squared law if nothing but chance is at work. */
export interface ChiSquaredTest {
  /** The statistic. */
  readonly statistic: number;
  /** Its degrees of freedom. */
  readonly degreesOfFreedom: number;
  /** The chance of one at least as large. */
  readonly pValue: number;
}

export function chiSquaredTest(statistic: number, degreesOfFreedom: number): ChiSquaredTest {
  const size = Math.max(statistic, 0);
  return plainResult({
    statistic: size,
    degreesOfFreedom,
    pValue: upperIncompleteGamma(degreesOfFreedom / 2, size / 2),
  });
}

/** The result of {@link logRank}. */
export interface LogRank extends ChiSquaredTest {
  /** The groups, in order. */
  readonly groups: readonly Label[];
  /** Each group's failures. */
  readonly observed: readonly number[];
  /** The failures that it would expect if all groups had the same hazard. */
  readonly expected: readonly number[];
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

export const MOST_GROUPS = 1000;

/** xᵀ V⁻ x and the rank of V, by elimination, passing over groups that add no information. Both are overwritten. */
function quadraticForm(x: number[], variance: Float64Array[]): [number, number] {
  const sizes = variance.map((row, g) => row[g]);
  let statistic = 0;
  let rank = 0;
  variance.forEach((row, g) => {
    if (!(row[g] > 1e-10 * sizes[g])) return;
    statistic += x[g] ** 2 / row[g];
    rank++;
    for (let h = g + 1; h < x.length; h++) {
      const factor = row[h] / row[g];
      x[h] -= factor * x[g];
      for (let k = h; k < x.length; k++) variance[h][k] -= factor * row[k];
    }
  });
  return [statistic, rank];
}

/**
 * Tests whether groups have the same hazard. `group` is a column, or the name of one in the data.
 *
 * @throws NoEstimateError unless two groups are at risk together at some failure.
 * @example
 * logRank({ time: [1, 2, 3, 4] }, { group: ["a", "a", "b", "b"] }).statistic; // => 2.882353
 */
export function logRank(
  data: LifetimeInput,
  options: { readonly group: string | ColumnInput<Label | bigint | null> },
): LogRank {
  const source = "logRank";
  requireOptions(source, options, ["group"]);
  const { columns, labels, places } = readLabelled(source, data, "group", options.group);
  if (labels.length > MOST_GROUPS)
    throw new RangeError(
      `${source}: there must be at most ${MOST_GROUPS} groups, got ${labels.length}. For a measurement, use fitCox.`,
    );
  return logRankOf(source, recordsOf(source, columns, [places]), labels);
}

/** O, E and V, in one sweep back through the times. */
function logRankSums(records: Records, spans: Spans, size: number) {
  const { times, from, to } = spans;
  const {
    mass,
    starts,
    extras: [group],
  } = records;
  const all = riskTable(records, spans);
  const [observed, expected, atRisk, rows, waiting] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(size),
  );
  // V_gh is -Σ_j c_j n_gj n_hj, and the product changes only when either group does. So a pair's terms are
  // added only then, for all the times since. `waiting` has Σ c_j since each group last changed.
  const products = Array.from({ length: size }, () => new Float64Array(size));
  function settle(g: number): void {
    const [own, since] = [products[g], waiting[g]];
    if (since === 0) return;
    for (let h = 0; h < size; h++)
      own[h] += atRisk[g] * atRisk[h] * (waiting[h] < since ? waiting[h] : since);
    waiting[g] = 0;
  }
  function move(row: number, sign: number): void {
    if (from && from[row] >= to[row]) return;
    const g = group[row];
    const weight = mass ? mass[row] : 1;
    settle(g);
    rows[g] += sign;
    atRisk[g] = rows[g] === 0 ? 0 : Math.max(atRisk[g] + sign * weight, 0);
    if (sign > 0 && row < starts[ABOVE]) observed[g] += weight;
  }
  const leaving = countingSort(to, times.length + 1);
  const entering = from && countingSort(from, times.length + 1);
  for (let j = times.length; j > 0; j--) {
    if (entering)
      for (let k = entering.starts[j]; k < entering.starts[j + 1]; k++) move(entering.order[k], -1);
    for (let k = leaving.starts[j]; k < leaving.starts[j + 1]; k++) move(leaving.order[k], 1);
    const total = all.atRisk[j - 1];
    const hazard = all.failed[j - 1] / total;
    const c = total > 1 ? (hazard * Math.min(all.survived[j - 1] / (total - 1), 1)) / total : 0;
    for (let g = 0; g < size; g++) {
      expected[g] += hazard * atRisk[g];
      waiting[g] += c;
    }
  }
  for (let g = 0; g < size; g++) settle(g);
  const variance = products.map((own, g) => {
    const row = own.map((product, h) => (h === g ? 0 : -product - products[h][g]));
    row[g] = -row.reduce((sum, part) => sum + part);
    return row;
  });
  return { observed: [...observed], expected: [...expected], variance };
}

/** The records' first further column has each row's place among the labels. */
export function logRankOf(source: string, records: Records, labels: Label[]): LogRank {
  const spans = spansOf(source, records);
  const { observed, expected, variance } = logRankSums(records, spans, labels.length);
  const [statistic, rank] = quadraticForm(
    observed.map((count, g) => count - expected[g]),
    variance,
  );
  if (rank === 0) {
    const cause =
      records.starts[ABOVE] === 0
        ? "there are no failures"
        : "no two groups are at risk together at a failure that some survive";
    throw new NoEstimateError(`${source}: ${cause}, so nothing can be compared.`);
  }
  const few = expected.some((count) => count > 0 && count < 5);
  return plainResult({
    groups: Object.freeze(labels),
    observed: Object.freeze(observed),
    expected: Object.freeze(expected),
    ...chiSquaredTest(statistic, rank),
    warnings: Object.freeze([
      ...spans.warnings,
      ...(few
        ? ["A group expects fewer than 5 failures, so the p-value is only a rough guide."]
        : []),
    ]),
  });
}
