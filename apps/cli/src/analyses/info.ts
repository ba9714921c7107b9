import { DataError, type Column } from "@incerta/core";
import {
  mutualInformationMatrix,
  rankColumns,
  type TableInformationOptions,
} from "@incerta/infotheory";
import { withFileLocation } from "@incerta/io";
import type { Outcome } from "../output/outcome.js";
import { columnNamed, countColumn, requireSomeCount, type CountFlags } from "./counts.js";
import { describeInformation } from "./info-outcome.js";
import { loadColumns, loadTable, type ReadingFlags } from "./input.js";

type Estimating = Pick<
  TableInformationOptions,
  "estimator" | "bins" | "binning" | "neighbors" | "permutations" | "seed" | "unit"
>;

export interface InfoFlags extends ReadingFlags, CountFlags, Estimating {
  readonly column?: readonly string[];
  readonly target?: string;
  readonly asCategories?: readonly string[];
  readonly asMeasurements?: readonly string[];
  readonly top?: number;
}

const isEmpty = (column: Column) =>
  (column as readonly unknown[]).every((cell) => cell === null || Number.isNaN(cell));

/** Whether nearly all of a column of text is numbers, so that a few stray cells made it text. */
function isMostlyNumbers(cells: readonly (string | null)[]): boolean {
  const distinct = [...new Set(cells)].filter((cell) => cell !== null);
  const numbers = distinct.filter((cell) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell)).length;
  return numbers >= 0.8 * distinct.length && numbers < distinct.length;
}

export async function runInfo(file: string, flags: InfoFlags): Promise<Outcome> {
  const { top = 10, estimator, bins, binning, neighbors, permutations, seed, unit } = flags;
  if (!(Number.isInteger(top) && top >= 1))
    throw new RangeError(`info: --top must be a whole number, 1 or more, got ${top}.`);
  const whole = await loadTable(file, flags);
  if (whole.rowCount === 0) throw new DataError("there are no rows.", { source: whole.source });
  const spelt = (typed: string | readonly string[] = []) =>
    [typed].flat().map((name) => columnNamed(whole, name));
  const [[target], categories, measurements] = [
    flags.target,
    flags.asCategories,
    flags.asMeasurements,
  ].map(spelt);
  const taken = [target, ...categories, ...measurements, ...spelt(flags.column)];
  const { name: count, warnings: counting } = countColumn(whole, flags, taken);

  const candidates = flags.column
    ? spelt(flags.column)
    : whole.names.filter((name) => name !== count);
  const isDeclared = (name: string) => categories.includes(name) || measurements.includes(name);
  const empty = flags.column
    ? []
    : candidates.filter((name) => !isDeclared(name) && isEmpty(whole.column(name)));
  const columns = [...new Set([target ?? [], candidates].flat())].filter(
    (name) => name === target || !empty.includes(name),
  );
  const among = (names: readonly string[]) => names.filter((name) => columns.includes(name));
  const read = await loadColumns(whole, flags, {
    numbers: [among(measurements), count ?? []].flat(),
    categories: among(categories),
    columns: columns.filter((name) => !isDeclared(name)),
  });
  const weight = count === undefined ? undefined : read.numbers.at(-1);
  if (weight) requireSomeCount(weight, whole);

  const options = {
    ...{ estimator, bins, binning, neighbors, permutations, seed, unit, columns },
    categories: among(categories),
    measurements: among(measurements),
    weight,
    maxRows: flags.maxRows,
  };
  const found = withFileLocation(read.table, () =>
    target === undefined
      ? mutualInformationMatrix(read.table, options)
      : rankColumns(read.table, { ...options, target }),
  );

  const notes = [...read.notes];
  if (empty.length > 0) notes.push(`Left out as empty: ${empty.join(", ")}.`);
  if (flags.count) notes.push(`Each row counts as many times as ${count} says.`);
  const warnings = [...read.warnings, ...counting, ...found.warnings];
  for (const name of columns.filter((name) => !isDeclared(name))) {
    if (typeof read.table.column(name)[0] === "string" && isMostlyNumbers(whole.preview(name))) {
      warnings.push(
        `${name} holds some text among its numbers, so it was taken for categories. List it under --as-measurements to find the cell.`,
      );
    }
  }
  return describeInformation(found, { top, notes, warnings });
}
