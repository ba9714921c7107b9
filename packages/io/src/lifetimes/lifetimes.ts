import { columnNamed, findColumn } from "../columns/names.js";
import { selectWith } from "../columns/select.js";
import type { FileTable } from "../table/file-table.js";
import type { LifetimeColumnOptions, LifetimeColumns, LifetimeRole } from "./types.js";

const roles = ["time", "event", "entry", "count", "lower", "upper", "rightTruncation"] as const;

/** Picks out the columns of a lifetime file. */
export function lifetimeColumns(
  table: FileTable,
  options: LifetimeColumnOptions = {},
): LifetimeColumns {
  const used: Partial<Record<LifetimeRole, string>> = {};
  for (const role of roles) {
    const given = options[role];
    const name = given === undefined ? findColumn(table, role) : columnNamed(table, given);
    if (name !== undefined) used[role] = name;
  }
  if (!used.lower && !used.upper) used.time ??= columnNamed(table, "time");
  const read = Object.entries(used).map(
    ([role, name]) => [role, name, table.numbers(name)] as const,
  );
  const needed = read
    .filter(([role]) => role !== "upper")
    .map(([, name, all]) => [name, all] as const);
  const { selection, keep } = selectWith(table, options, needed);
  const doubts =
    used.event || used.upper ? [] : ["There is no event column, so every row counts as a failure."];
  return {
    ...selection,
    data: Object.fromEntries(read.map(([role, , values]) => [role, keep(values)])),
    used,
    timeUnit: options.timeUnit,
    warnings: [...selection.warnings, ...doubts],
  };
}
