// What a report says of its inputs: the options that were given, and the data in outline.
import type { Table as DataTable } from "@incerta/core";
import { formatGrouped, isPlainRecord, linearQuantile, spaced } from "@incerta/core/internal";
import type { Declarations } from "../declaration/option.js";
import { reportOptions } from "../declaration/shared.js";
import type { Table } from "./types.js";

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
      .map(([name, value]) => [name[0].toUpperCase() + spaced(name).slice(1), valueText(value)]),
  );
}

/** A column with more values than this is described, and not listed. */
const MOST_LISTED = 6;
const MOST_COLUMNS = 30;

function outline(cells: Iterable<unknown>): string {
  const counts = new Map<unknown, number>();
  for (const cell of cells) {
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
    if (counts.size <= MOST_LISTED || !(cells instanceof Float64Array)) continue;
    const sorted = cells.filter((value) => !Number.isNaN(value)).sort();
    const [least, median, most] = [0, 0.5, 1].map((p) =>
      formatGrouped(linearQuantile(sorted, p), 6),
    );
    return `${least} to ${most}, with the median ${median}`;
  }
  if (counts.size > MOST_LISTED) return `${formatGrouped(counts.size)} different values`;
  return Array.from(counts, ([cell, count]) => `${cell ?? "empty"} (${formatGrouped(count)})`).join(
    ", ",
  );
}

export const dataSummary = ({ names, rowCount, column }: DataTable): Table => ({
  caption: `The columns that were used, in ${formatGrouped(rowCount)} rows. A number in brackets counts the rows with that value.`,
  header: ["column", "values"],
  rows: names.slice(0, MOST_COLUMNS).map((name) => [name, outline(column(name))]),
});
