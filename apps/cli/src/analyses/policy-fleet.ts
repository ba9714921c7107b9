// The yearly table of `policy --fleet`.
import { DataError, LimitError } from "@incerta/core";
import { withFileLocation } from "@incerta/io";
import type { FleetPolicy } from "@incerta/reliability";
import type { Listing } from "../output/outcome.js";
import { figure } from "../output/text.js";
import { loadColumns, loadTable, type ReadingFlags } from "./input.js";

/** What a fleet file gives for each asset. */
export interface FleetColumns {
  readonly currentAge: Float64Array;
  readonly failureCost?: Float64Array;
  readonly preventiveCost?: Float64Array;
}

/** Each row's number, as often as its count says. */
export function repeatRows(count: ArrayLike<number>, maxRows = 5e7): Uint32Array {
  const needed = Array.from(count).reduce((sum, units) => sum + units, 0);
  if (needed > maxRows)
    throw new LimitError(
      `policy: the counts add up to ${needed} units, and the limit is ${maxRows}. Raise --max-rows to allow it.`,
      { needed, limit: maxRows, option: "maxRows" },
    );
  const rows = new Uint32Array(needed);
  for (let row = 0, at = 0; row < count.length; at += count[row++])
    rows.fill(row, at, at + count[row]);
  return rows;
}

/** A column's name without its case, its spacing, or a unit in brackets. */
const folded = (name: string) => name.toLowerCase().replace(/[([].*$|[^a-z]/g, "");

export async function loadFleet(file: string, flags: ReadingFlags) {
  const whole = await loadTable(file, flags);
  const named = (...names: string[]) => whole.names.find((name) => names.includes(folded(name)));
  const found = Object.entries({
    currentAge: named("currentage", "age") ?? "age",
    failureCost: named("failurecost"),
    preventiveCost: named("preventivecost"),
    count: named("count"),
  }).filter(([, name]) => name !== undefined) as [string, string][];
  const loaded = await loadColumns(whole, flags, { numbers: found.map(([, name]) => name) });
  const { count, ...given } = Object.fromEntries(
    found.map(([role], j) => [role, loaded.numbers[j]]),
  );
  const row = count?.findIndex((units) => !(Number.isInteger(units) && units >= 0)) ?? -1;
  if (row >= 0)
    throw new DataError(
      `count must be a whole number, 0 or more, got ${count[row]}.`,
      loaded.table.locate(row),
    );
  const rows = count && repeatRows(count, flags.maxRows);
  const columns = Object.entries(given).map(([role, values]) => [
    role,
    rows ? Float64Array.from(rows, (i) => values[i]) : values,
  ]);
  const table = {
    ...loaded.table,
    locate: (asset: number) => loaded.table.locate(rows ? rows[asset] : asset),
  };
  return {
    /** Makes the fleet's policy, with any fault traced to its line in the file. */
    plan: (make: (columns: FleetColumns) => FleetPolicy) =>
      withFileLocation(table, () => make(Object.fromEntries(columns) as FleetColumns)),
    notes: [...loaded.notes, `Fleet columns used: ${found.map(([, name]) => name).join(", ")}.`],
    warnings: loaded.warnings,
  };
}

export function describeFleet(policy: FleetPolicy, years: number) {
  const forecast = policy.yearly({ years });
  const keys = Object.keys(forecast) as (keyof typeof forecast)[];
  const yearly = Array.from(forecast.year, (_, j) =>
    Object.fromEntries(keys.map((key) => [key, forecast[key][j]])),
  );
  const table: Listing = {
    header: ["year", "replacements", "failures", "planned", "spending"],
    rows: yearly.map((row) => [
      row.year,
      row.replacements,
      row.failures,
      row.preventiveReplacements,
      row.spending,
    ]),
  };
  const [annualCost, runToFailureAnnualCost] = [
    policy.annualCost(),
    policy.runToFailureAnnualCost(),
  ];
  return {
    json: { assets: policy.size, annualCost, runToFailureAnnualCost, yearly },
    sentence: `The fleet of ${policy.size} costs ${figure(annualCost, 4)} a year, against ${figure(runToFailureAnnualCost, 4)} if run to failure.`,
    table,
    forecast,
  };
}
