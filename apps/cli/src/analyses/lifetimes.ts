// Failure records from a file.
import { DataError } from "@incerta/core";
import {
  lifetimeColumns,
  type ColumnRequest,
  type FileTable,
  type LifetimeColumnOptions,
  type LifetimeColumns,
} from "@incerta/io";
import { loadTable, pick, type Noted, type ReadingFlags, type Wanted } from "./input.js";

/** What `addLifetimeFlags` declares. */
export interface LifetimeFlags
  extends ReadingFlags, Omit<LifetimeColumnOptions, keyof ColumnRequest> {}

export const recordKeys = [
  ...(["time", "event", "censored", "failureValue", "entry", "count", "lower", "upper"] as const),
  ...(["rightTruncation", "start", "end", "asOf", "dateOrder"] as const),
];

/** Folds the events into the intervals. Where the two disagree, the events win only if they were named. */
function intervalsAlone({ data, used, table }: LifetimeColumns, named: boolean) {
  if (!data.event || !data.upper) return data;
  const { event, ...rest } = data;
  const { lower, upper } = data;
  const ends = upper.map((end, row) => {
    const open = !(end < Infinity);
    if (event[row] ? !open : open || end === lower[row]) return event[row] ? end : Infinity;
    if (named) return event[row] ? lower[row] : Infinity;
    const [flag, name] = used.event ? ["--event", used.event] : ["--censored", used.censored];
    throw new DataError(
      event[row]
        ? `${name} says that the unit failed, but ${used.upper} has no age. Give ${flag} ${name} if it failed at ${used.lower}, or --no-event if it was still working.`
        : `${name} says that the unit survived, but ${used.upper} has an age. Give ${flag} ${name} if it was last seen at ${used.lower}, or --no-event if it failed by then.`,
      table.locate(row),
    );
  });
  return { ...rest, upper: ends };
}

/**
 * Failure records as `data`, with any `extra` columns (covariates, stresses) for the same rows.
 * The `notes` say which columns were used.
 */
export async function loadLifetimes(
  file: string | FileTable,
  flags: LifetimeFlags,
  extra: Wanted = {},
): Promise<LifetimeColumns & Noted> {
  const table = await loadTable(file, flags);
  const columns = lifetimeColumns(table, {
    ...pick(flags, [...recordKeys, "timeUnit", "dropMissing"]),
    ...extra,
  });
  const roles = Object.entries(columns.used).map(([role, name]) =>
    role === name ? name : `${name} as ${role}`,
  );
  const unit = columns.timeUnit ? ` Times are in ${columns.timeUnit}.` : "";
  return {
    ...columns,
    data: intervalsAlone(columns, (flags.event ?? flags.censored) !== undefined),
    notes: [...table.notes, `Columns used: ${roles.join(", ")}.${unit}`],
  };
}
