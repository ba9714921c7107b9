import { DataError, type TableInput } from "@incerta/core";
import {
  carryOut,
  formatCount,
  formatNumber,
  frameOf,
  printable,
  requireWithinLimit,
  resolveSeed,
  show,
  type Plan,
} from "@incerta/core/internal";
import { tabulate } from "../inputs/contingency.js";
import { columnsOf, resolveNames, type NamedColumn } from "../inputs/joint.js";
import { unitOf } from "../inputs/unit.js";
import { tableWarnings } from "./warnings.js";
import { countingPair, measuredPair, type PairEstimator } from "../estimators/pair.js";
import { pValueOf, requirePermutations, rowsOf, shuffleTest } from "../measures/permutation.js";
import { prepareColumns, type PreparedColumn } from "./column-kinds.js";
import type {
  ColumnRanking,
  MutualInformationMatrix,
  PairInformation,
  TableInformation,
  TableInformationOptions,
} from "./types.js";

const KEYS = [
  ...["columns", "categories", "measurements", "weight", "estimator", "bins", "binning"],
  ...["neighbors", "permutations", "seed", "maxEntries", "maxReplicates", "maxRows"],
];

/** The table's chosen columns, and the options with each name as the table spells it. */
function readTable(caller: string, data: TableInput, given: TableInformationOptions) {
  const frame = frameOf(caller, data);
  const columns = columnsOf(caller, frame, given.columns);
  if (columns.length === 0) throw new DataError("there are no columns.", { source: caller });
  if (new Set(columns.map(({ name }) => name)).size < columns.length)
    throw new RangeError(`${caller}: a column is listed twice.`);
  const [categories, measurements] = [given.categories, given.measurements].map((names) =>
    resolveNames(caller, names ?? [], frame.names),
  );
  return { frame, columns, options: { ...given, categories, measurements } };
}

type Compared = TableInformation & { readonly pairs: readonly PairInformation[] };

/** A pair's figures, and how many of a part's shuffles reached its estimate. */
type Part = { readonly pair: PairInformation; readonly reached: number };

/** Where there are fewer pairs than this, their shuffles are split too, so that threads have enough to share. */
const LEAST_PARTS = 64;

const SHOWN = 10;

/** A heading, the strongest few of a ranking with a line each, and the warnings. */
function describe(
  heading: string,
  { pairs, unit, warnings }: Compared,
  nameOf: (pair: PairInformation) => string,
): string {
  const lines = pairs.slice(0, SHOWN).map((pair) => {
    const test = pair.pValue === undefined ? "" : `, p = ${formatNumber(pair.pValue, 3)}`;
    return `${nameOf(pair)}: ${formatNumber(pair.value, 4)} ${unit}${test}`;
  });
  if (pairs.length > SHOWN) lines.push(`and ${pairs.length - SHOWN} more`);
  return [heading, ...lines, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n  ");
}

/** Compares each of the first `leading` columns with every column after it. */
function compare<Result>(
  caller: string,
  columns: readonly NamedColumn[],
  leading: number,
  options: TableInformationOptions,
  present: (compared: Compared) => Result,
): Plan<Result, Part> {
  const unit = unitOf(caller, { unit: options.unit });
  const { permutations, maxEntries, maxReplicates, maxRows } = options;
  const pairCount = leading * columns.length - (leading * (leading + 1)) / 2;
  requireWithinLimit(caller, "pairs", pairCount, "maxEntries", maxEntries);
  const isTested = permutations !== undefined;
  if (isTested) requirePermutations(caller, permutations, maxReplicates);
  const resolved = resolveSeed(caller, isTested ? options.seed : (options.seed ?? 0));
  const { seed } = resolved;
  const { prepared, weight, total, counting, k } = prepareColumns(
    caller,
    columns,
    { ...options, seed },
    unit,
  );

  function estimatorFor({ data: x }: PreparedColumn, { data: y }: PreparedColumn): PairEstimator {
    if ("line" in x) return measuredPair(x, y, k);
    if ("line" in y) return measuredPair(y, x, k);
    if (!isTested) return countingPair(caller, [x, y], counting, weight);
    const rows = rowsOf(caller, tabulate([x, y], weight, true), maxRows);
    return countingPair(caller, rows, counting);
  }
  const waiting = prepared
    .slice(0, leading)
    .flatMap((x, i) => prepared.slice(i + 1).map((y) => [x, y]));
  const partsEach = Math.min(permutations ?? 1, Math.ceil(LEAST_PARTS / (pairCount || 1)));
  function open(place: number) {
    const [x, y] = waiting[place];
    const pairing = estimatorFor(x, y);
    const bits = pairing.bits();
    const pair = {
      columns: [x.summary.name, y.summary.name] as const,
      value: unit.fromBits(Math.max(0, bits)),
      chance: unit.fromBits(pairing.chance()),
      estimator: pairing.estimator,
    };
    return { place, pairing, bits, pair };
  }
  let last: ReturnType<typeof open> | undefined;
  function compute(index: number): Part {
    const [place, part] = [Math.floor(index / partsEach), index % partsEach];
    const { pairing, bits, pair } = (last = last?.place === place ? last : open(place));
    if (!isTested || Number.isNaN(bits)) return { pair, reached: NaN };
    const [first, end] = [part, part + 1].map((k) => Math.floor((k * permutations) / partsEach));
    return { pair, reached: shuffleTest(pairing, bits, end - first, resolved, first).reached };
  }

  const pairs: PairInformation[] = [];
  let reached = 0;
  function add({ pair, ...part }: Part, index: number): void {
    reached = part.reached + (index % partsEach > 0 ? reached : 0);
    if (index % partsEach < partsEach - 1) return;
    Object.freeze(pair.columns);
    pairs.push(
      Object.freeze({ ...pair, ...(isTested && { pValue: pValueOf(reached, permutations) }) }),
    );
  }
  function finish(): Result {
    const strength = ({ value, chance }: PairInformation) =>
      Number.isNaN(value) ? -Infinity : value - chance;
    pairs.sort((a, b) => strength(b) - strength(a) || b.value - a.value);
    const warnings = tableWarnings(prepared, pairs, total);
    if (options.estimator === "kraskov" && prepared.every(({ data }) => "codes" in data))
      warnings.push(
        "Every column was taken for categories, and so was counted. Name the measurements.",
      );
    return present({
      unit: unit.name,
      n: total,
      summaries: Object.freeze(prepared.map(({ summary }) => Object.freeze(summary))),
      pairs: Object.freeze(pairs),
      ...(isTested && { seed }),
      warnings: Object.freeze(warnings),
    });
  }
  return { size: pairCount * partsEach, compute, add, finish };
}

/**
 * The mutual information of every pair of a table's columns, with each column's entropy.
 *
 * Text and booleans are categories. So are whole numbers with at most 12 different values, or at
 * most the square root of the number of rows, and other numbers with at most 12 that occur twice
 * each on average. The rest are measurements. `summaries` says which was which.
 *
 * @throws DataError for a missing value.
 * @example
 * mutualInformationMatrix({ a: [0, 0, 1, 1], b: [0, 1, 2, 3] }).values; // => [[1, 1], [1, 2]]
 */
export function mutualInformationMatrix(
  data: TableInput,
  options: TableInformationOptions = {},
): MutualInformationMatrix {
  return carryOut(planMatrix(data, options));
}

export function planMatrix(
  data: TableInput,
  options: TableInformationOptions,
): Plan<MutualInformationMatrix, Part> {
  const caller = "mutualInformationMatrix";
  unitOf(caller, options, KEYS);
  const { columns: chosen, options: resolved } = readTable(caller, data, options);
  return compare(caller, chosen, chosen.length, resolved, (found) =>
    matrixOf(
      chosen.map(({ name }) => name),
      found,
    ),
  );
}

function matrixOf(columns: string[], found: Compared): MutualInformationMatrix {
  const values = found.summaries.map(({ entropy }) => columns.map(() => entropy));
  const places = new Map(columns.map((name, i) => [name, i]));
  for (const pair of found.pairs) {
    const [i, j] = pair.columns.map((name) => places.get(name)!);
    values[i][j] = values[j][i] = pair.value;
  }
  for (const part of [columns, values, ...values]) Object.freeze(part);
  return printable({ columns, values, ...found }, () =>
    describe(`mutual information of ${formatCount(columns.length, "column")}`, found, (pair) =>
      pair.columns.join(" with "),
    ),
  );
}

/**
 * A table's columns in order of what each, alone, tells about the `target`. They are treated as in
 * {@link mutualInformationMatrix}.
 *
 * @throws DataError for a missing value.
 * @example
 * const data = { shift: [1, 2, 1, 2], line: [1, 1, 2, 2], fault: [true, true, false, false] };
 * rankColumns(data, { target: "fault" }).ranking[0].column; // => "line"
 */
export function rankColumns(
  data: TableInput,
  options: TableInformationOptions & { readonly target: string },
): ColumnRanking {
  return carryOut(planRanking(data, options));
}

export function planRanking(
  data: TableInput,
  options: TableInformationOptions & { readonly target: string },
): Plan<ColumnRanking, Part> {
  const caller = "rankColumns";
  unitOf(caller, options, ["target", ...KEYS]);
  if (typeof options.target !== "string")
    throw new TypeError(`${caller}: target must be a column's name, got ${show(options.target)}.`);
  const { frame, columns, options: resolved } = readTable(caller, data, options);
  const [first] = columnsOf(caller, frame, [options.target]);
  const target = first.name;
  const ordered = [first, ...columns.filter(({ name }) => name !== target)];
  return compare(caller, ordered, 1, resolved, (compared) => rankingOf(target, compared));
}

function rankingOf(target: string, compared: Compared): ColumnRanking {
  const { pairs, ...found } = compared;
  const ranking = pairs.map(({ columns: [, column], ...rest }) =>
    Object.freeze({ column, ...rest }),
  );
  return printable({ target, ranking: Object.freeze(ranking), ...found }, () =>
    describe(`mutual information with ${target}`, compared, (pair) => pair.columns[1]),
  );
}
