// The yearly table of `policy --fleet`.
import { withFileLocation } from "@incerta/io";
import type { FleetPolicy } from "@incerta/reliability";
import type { Listing } from "../output/outcome.js";
import { figure } from "../output/numbers.js";
import { cellsAt, repeatRows, type CountFlags } from "./counts.js";
import { loadColumns, loadTable, type ReadingFlags } from "./input.js";

/** What a fleet file gives for each asset. */
export interface FleetColumns {
  readonly currentAge: Float64Array;
  readonly failureCost?: Float64Array;
  readonly preventiveCost?: Float64Array;
}

/** A column's name without its case, its spacing, or a unit in brackets. */
const folded = (name: string) => name.toLowerCase().replace(/[([].*$|[^a-z]/g, "");

export async function loadFleet(file: string, flags: ReadingFlags & CountFlags) {
  const whole = await loadTable(file, flags);
  const named = (...names: string[]) => whole.names.find((name) => names.includes(folded(name)));
  const found = Object.entries({
    currentAge: named("currentage", "age") ?? "age",
    failureCost: named("failurecost"),
    preventiveCost: named("preventivecost"),
    count: flags.count === false ? undefined : named("count"),
  }).filter(([, name]) => name !== undefined) as [string, string][];
  const loaded = await loadColumns(whole, flags, { numbers: found.map(([, name]) => name) });
  const { count, ...given } = Object.fromEntries(
    found.map(([role], j) => [role, loaded.numbers[j]]),
  );
  const rows = count && repeatRows(count, flags, loaded.table);
  const columns = Object.entries(given).map(([role, values]) => [
    role,
    rows ? cellsAt(values, rows) : values,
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
