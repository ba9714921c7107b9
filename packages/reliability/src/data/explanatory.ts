// Covariates and stresses: the columns that explain why lives differ.
import { DataError, NoEstimateError } from "@incerta/core";
import {
  columnNamed,
  CrossProduct,
  finiteColumn,
  frameOf,
  requireFinite,
  requireOptions,
  roleNames,
  show,
  type Frame,
} from "@incerta/core/internal";
import { codeCovariates, isText, withIndicators, type Baselines, type Levels } from "./levels.js";
import { ABOVE, type Columns } from "./lifetime-data.js";
import { recordsOf, type Records } from "./records.js";
import { numberCells, readColumns, recordFrame } from "./roles.js";

/** Columns by name, or the names of columns in the data. */
export type ExplanatoryColumns =
  Readonly<Record<string, ArrayLike<number | boolean | string>>> | readonly string[];

/** Records whose `extras` are the explanatory columns. `values` has those in the caller's order. */
export interface Explained {
  readonly names: readonly string[];
  readonly values: readonly Float64Array[];
  readonly columns: Columns;
  readonly records: Records;
}

/** The explanatory columns as they were given, and those of the data's own that they account for. */
export function explanatoryCells(source: string, data: unknown, option: string, given: unknown) {
  const frame = recordFrame(source, data);
  const byName = Array.isArray(given) && given.every((name) => typeof name === "string");
  const isTable = typeof given === "object" && given !== null && !ArrayBuffer.isView(given);
  const own: Frame | undefined = byName ? frame : isTable ? frameOf(source, given) : undefined;
  const names = byName ? [...given] : [...(own?.names ?? [])];
  if (!own || names.length === 0) {
    throw new TypeError(
      `${source}: ${option} must be an object of columns, or the names of columns in the data, got ${show(given)}.`,
    );
  }
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) throw new RangeError(`${source}: ${option} names ${show(twice)} twice.`);
  const spelt = names.map((name) => columnNamed(own, name));
  const cellsOf = (name: string) =>
    option === "covariates" && isText(own.cells(name)) ? own.cells(name) : numberCells(own, name);
  return {
    frame,
    cells: names.map((name, j) => [name, cellsOf(spelt[j])] as const),
    // A column that is given apart may be in the table too, where it is no spare one.
    used: spelt.filter(
      (name) => frame.names.includes(name) && (byName || !roleNames.includes(name as never)),
    ),
  };
}

export function readExplained(
  source: string,
  data: unknown,
  option: string,
  given: unknown,
): Explained {
  const { frame, cells, used } = explanatoryCells(source, data, option, given);
  return readNamed(
    source,
    frame,
    cells.map(([name]) => name),
    cells.map(([, column]) => column),
    used,
  );
}

/** As `readExplained`, with text coded. `others` are further columns of the data that are in use. */
export function readCovariates(
  source: string,
  data: unknown,
  {
    covariates,
    baseline,
  }: { readonly covariates: ExplanatoryColumns; readonly baseline?: Baselines },
  others: readonly string[] = [],
): Omit<Explained, "records"> & { levels: Levels } {
  const { frame, cells, used } = explanatoryCells(source, data, "covariates", covariates);
  const columns = readColumns(source, frame, [...used, ...others]);
  const failed = (row: number) => columns.kinds[row] !== ABOVE && columns.count?.[row] !== 0;
  return { ...codeCovariates(source, cells, columns.time.length, failed, baseline), columns };
}

/** The records with the `given` columns. `others` are further columns that the data may have. */
export function readNamed(
  source: string,
  data: unknown,
  names: readonly string[],
  given: readonly unknown[],
  others: readonly string[] = [],
): Explained {
  if (names.length === 0) throw new DataError("there are no explanatory columns.", { source });
  const columns = readColumns(source, data, others);
  const values = names.map((name, j) => finiteColumn(source, name, given[j], columns.time.length));
  return { names, values, columns, records: recordsOf(source, columns, values) };
}

/** One value for each of the named columns. */
export function valuesOf(
  caller: string,
  names: readonly string[],
  given: unknown,
  levels: Levels = {},
): number[] {
  requireOptions(caller, given, [...Object.keys(levels), ...names]);
  const values = withIndicators(caller, given as object, levels) as Record<string, unknown>;
  return names.map((name) =>
    requireFinite(
      caller,
      name,
      typeof values[name] === "boolean" ? Number(values[name]) : values[name],
    ),
  );
}

/** The means and deviations by which columns are brought to order 1. */
export interface Scaling {
  readonly means: readonly number[];
  readonly spreads: readonly number[];
}

export function meanOf(column: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < column.length; row++) sum += column[row];
  return sum / column.length;
}

/** Measures the columns, refusing one that is constant or follows from those before it. */
export function scalingOf(
  caller: string,
  names: readonly string[],
  columns: readonly Float64Array[],
): Scaling {
  const rows = columns[0].length;
  const means = columns.map(meanOf);
  const size = columns.length;
  const design = { columns, centres: means, factors: means.map(() => 1) };
  const sums = new CrossProduct(size).addRows(design, 0, rows).totals();
  const covariance = (i: number, j: number) => sums[i * size + j] / rows;
  const spreads = columns.map((_, j) => Math.sqrt(covariance(j, j)));
  // The Cholesky factor of the correlations, whose diagonal is what each column adds.
  const lower: number[][] = [];
  columns.forEach((column, i) => {
    if (column.every((x) => x === column[0]))
      throw new NoEstimateError(
        `${caller}: ${names[i]} is the same in every row, so its effect cannot be estimated.`,
      );
    const row: number[] = [];
    for (let j = 0; j < i; j++) {
      const shared = row.reduce((sum, part, k) => sum + part * lower[j][k], 0);
      row.push((covariance(i, j) / spreads[i] / spreads[j] - shared) / lower[j][j]);
    }
    const own = 1 - row.reduce((sum, part) => sum + part * part, 0);
    if (!(own > 1e-9)) {
      throw new NoEstimateError(
        `${caller}: ${names[i]} follows from ${names.slice(0, i).join(" and ") || "a constant"}, so their effects cannot be told apart. Leave one out.`,
      );
    }
    lower.push([...row, Math.sqrt(own)]);
  });
  return { means, spreads };
}

/**
 * The medians and median absolute deviations of some rows, which one far value does not move. A
 * spread stays within a millionth of the `plain` one, so that no value is more than millions of them out.
 */
export function robustScaling(columns: readonly Float64Array[], plain: Scaling): Scaling {
  const size = Math.min(columns[0].length, 101);
  const sample = new Float64Array(size);
  const [means, spreads]: number[][] = [[], []];
  columns.forEach((column, j) => {
    for (let i = 0; i < size; i++) sample[i] = column[Math.floor((i * column.length) / size)];
    means[j] = sample.sort()[size >> 1];
    for (let i = 0; i < size; i++) sample[i] = Math.abs(sample[i] - means[j]);
    // The median of the deviations that are above 0.
    const zeros = sample.sort().lastIndexOf(0) + 1;
    spreads[j] = Math.max(sample[(size + zeros) >> 1] ?? plain.spreads[j], 1e-6 * plain.spreads[j]);
  });
  return { means, spreads };
}
