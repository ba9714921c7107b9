// Which column of a table gets which role, told before an analysis runs, by the calls that it will make.
import { columnNamed, countColumn, roleNames } from "@incerta/core/internal";
import type { FileTable } from "@incerta/io";
import type { Declarations } from "../declaration/option.js";
import type { Contents } from "./contents.js";
import { labelledRecords } from "./labelled.js";

export type Roles = Awaited<ReturnType<NonNullable<Contents["roles"]>>>;

/** `options` are those that were given, with any that the analysis finds by a rule of its own. */
export function rolesIn(
  table: FileTable,
  declared: Declarations,
  options: Readonly<Record<string, unknown>>,
): Roles {
  const columns: Record<string, readonly string[]> = {};
  for (const [name, value] of Object.entries(options)) {
    const { type } = declared[name];
    if (!value || (type !== "column" && type !== "evidence")) continue;
    const named = type === "evidence" ? Object.keys(value) : ([value].flat() as string[]);
    columns[name] = named.map((column) => columnNamed(table, column));
  }
  // A missing value takes no column's role away.
  const settings = { ...options, dropMissing: true };
  if (!("time" in declared)) {
    const { name } =
      "count" in declared ? countColumn(table, settings, Object.values(columns).flat()) : {};
    return { columns: { ...columns, ...(name && { count: [name] }) }, notes: [] };
  }
  const others = Object.entries(columns).filter(([name]) => !roleNames.some((r) => r === name));
  const { covariate, stress, mode, ...labels } = Object.fromEntries(others);
  const { used, notes } = labelledRecords(table, settings, {
    covariates: covariate,
    stresses: stress,
    labels: Object.values(labels).flat(),
    mode: mode?.[0],
  });
  const found = Object.entries(used).map(([role, name]) => [role, [name]]);
  return { columns: Object.fromEntries([...found, ...others]), notes };
}
