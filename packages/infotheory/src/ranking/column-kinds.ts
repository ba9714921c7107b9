// Decides whether each column holds categories or measurements, and makes it ready for its pairs.
import { finiteColumn, inOrder, plainCell, requireChoice, show } from "@incerta/core/internal";
import { occupied, sumsByCode, tabulate } from "../inputs/contingency.js";
import { codeColumn, plainCodes, type Factor } from "../inputs/coding.js";
import { countingEstimator, measuresOf } from "../estimators/counting.js";
import { binningOf, discretize } from "../estimators/discretize.js";
import { checkedWeight, rowCountOf, type NamedColumn } from "../inputs/joint.js";
import { totalOf } from "../inputs/probabilities.js";
import type { CountingEstimator } from "../inputs/types.js";
import type { Unit } from "../inputs/unit.js";
import {
  neighborEntropy,
  neighborSettings,
  requireNeighbors,
} from "../estimators/neighbors/estimates.js";
import { ESTIMATORS, holdsNumbers, measured, type Measured } from "../estimators/pair.js";
import type { ColumnInformation, TableInformationOptions } from "./types.js";

export interface PreparedColumn {
  readonly summary: ColumnInformation;
  readonly data: Factor | Measured;
}

/** Up to this many different numbers may be categories in a table of any length. */
const FEW = 12;

/** Whether numbers are few enough to be categories. It stops as soon as it has seen too many. */
function areCategories(values: ArrayLike<unknown>): boolean {
  const rows = values.length;
  const seen = new Set<unknown>();
  let most = Math.max(FEW, Math.sqrt(rows));
  for (let row = 0; row < rows && seen.size <= most; row++) {
    seen.add(values[row]);
    if (!Number.isInteger(plainCell(values[row]))) most = Math.min(FEW, rows / 2);
  }
  return seen.size <= Math.max(most, 1);
}

function countDistinct(sorted: Float64Array): number {
  return sorted.reduce((count, value, i) => count + Number(value !== sorted[i - 1]), 0);
}

export function prepareColumns(
  caller: string,
  columns: readonly NamedColumn[],
  options: TableInformationOptions,
  unit: Unit,
) {
  const rows = rowCountOf(caller, columns);
  const weight = checkedWeight(caller, options.weight, rows);
  const total = weight ? totalOf(weight) : rows;
  const { categories = [], measurements = [] } = options;
  const twice = categories.find((name) => measurements.includes(name));
  if (twice !== undefined)
    throw new RangeError(`${caller}: ${show(twice)} is among both categories and measurements.`);

  const needsBins = [weight, options.bins, options.binning].some((given) => given !== undefined);
  const asked = options.estimator ?? (needsBins ? "plugIn" : "kraskov");
  const isBinned = requireChoice(caller, "estimator", asked, ESTIMATORS) !== "kraskov";
  if (!isBinned && needsBins)
    throw new RangeError(`${caller}: the kraskov estimator takes neither weights nor bins.`);
  const counting: CountingEstimator = asked === "kraskov" ? "plugIn" : asked;
  const binning = binningOf(caller, options, total);
  const settings = neighborSettings(caller, options);

  function count(data: Factor) {
    const cells = tabulate([data], weight, true);
    const bits = measuresOf(cells, countingEstimator(caller, counting, cells)).entropy([0]);
    return { entropy: unit.fromBits(bits), estimator: counting };
  }

  function category({ name, values }: NamedColumn): PreparedColumn {
    const coded = codeColumn(caller, name, values);
    const data = { ...coded, codes: plainCodes(coded), offset: 0 };
    const distinct = occupied(sumsByCode(data.codes, data.levels, weight));
    // In a short table, only values that never repeat mark an identifier.
    const enough = distinct > FEW || (!weight && rows >= 5 && distinct === rows);
    const identifier = enough && distinct > 0.9 * Math.max(rows, total);
    return { data, summary: { name, kind: "category", distinct, identifier, ...count(data) } };
  }

  function measurement({ name, values }: NamedColumn): PreparedColumn {
    const numbers = finiteColumn(caller, name, values);
    const common = { name, kind: "measurement", identifier: false } as const;
    if (isBinned) {
      const { bin, counts } = discretize(numbers, binning);
      const data = { codes: bin, offset: 0, levels: counts.length, valueAt: Number };
      const distinct = countDistinct(inOrder(numbers));
      return { data, summary: { ...common, distinct, bins: counts.length, ...count(data) } };
    }
    requireNeighbors(caller, rows, settings.k);
    const data = measured(numbers, settings);
    const distinct = countDistinct(data.line.sorted);
    const entropy = unit.fromBits(neighborEntropy(data.line, settings));
    return { data, summary: { ...common, distinct, entropy, estimator: "kraskov" } };
  }

  const prepared = columns.map((column) => {
    const { name, values } = column;
    if (measurements.includes(name)) return measurement(column);
    const isCategory = categories.includes(name) || !holdsNumbers(values) || areCategories(values);
    return isCategory ? category(column) : measurement(column);
  });
  return { prepared, weight, total, counting, k: settings.k };
}
