// What a report says of its inputs: the options that were given, and the data in outline.
import { empirical, type Column } from "@incerta/core";
import { capitalized, formatGrouped, isPlainRecord, spaced, sumOver } from "@incerta/core/internal";
import type { Declarations } from "../declaration/option.js";
import { reportOptions } from "../declaration/shared.js";
import type { Table, UsedData } from "./types.js";

function valueText(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueText).join("; ");
  if (isPlainRecord(value))
    return Object.entries(value)
      .map(([name, one]) => `${name} = ${valueText(one)}`)
      .join("; ");
  return typeof value === "number"
    ? formatGrouped(value, 12)
    : value === true
      ? "yes"
      : value === false
        ? "none"
        : String(value);
}

/** Files and seeds are listed apart, and options of reading or of the report say nothing of the question. */
export function givenInputs(declared: Declarations, given: object): Record<string, string> {
  const bears = ([name]: [string, unknown]) =>
    !(
      name in reportOptions ||
      declared[name].reading ||
      ["data", "seed"].includes(declared[name].type)
    );
  return Object.fromEntries(
    Object.entries(given)
      .filter(bears)
      .map(([name, value]) => [capitalized(spaced(name)), valueText(value)]),
  );
}

/** A column with more values than this is described, and not listed. */
const MOST_LISTED = 6;
const MOST_COLUMNS = 30;

function outline(cells: Column, counts: Float64Array | undefined): string {
  const totals = new Map<unknown, number>();
  for (let row = 0; row < cells.length; row++) {
    totals.set(cells[row], (totals.get(cells[row]) ?? 0) + (counts?.[row] ?? 1));
    if (totals.size <= MOST_LISTED || !(cells instanceof Float64Array)) continue;
    const isKnown = (_: number, i: number) => !Number.isNaN(cells[i]);
    const values = empirical(cells.filter(isKnown), { weight: counts?.filter(isKnown) });
    const [least, median, most] = [0, 0.5, 1].map((p) => formatGrouped(values.quantile(p), 6));
    return `${least} to ${most}, with the median ${median}`;
  }
  if (totals.size > MOST_LISTED) return `${formatGrouped(totals.size)} different values`;
  return Array.from(
    totals,
    ([cell, total]) =>
      `${Number.isNaN(cell) ? "empty" : (cell ?? "empty")} (${formatGrouped(total)})`,
  ).join(", ");
}

export function dataSummary({ names, rowCount, column, counts }: UsedData): Table {
  const standing = counts
    ? ` that stand for ${formatGrouped(sumOver(rowCount, (row) => counts[row]))}`
    : "";
  return {
    caption: `The columns that were used, in ${formatGrouped(rowCount)} rows${standing}. A number in brackets says how many have that value.`,
    header: ["column", "values"],
    rows: names
      .filter((name) => column(name) !== counts)
      .slice(0, MOST_COLUMNS)
      .map((name) => [name, outline(column(name), counts)]),
  };
}
