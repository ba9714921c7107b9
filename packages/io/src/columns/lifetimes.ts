import { DataError } from "@incerta/core";
import { findColumn, numberColumn, type FileTable } from "./file-table.js";

const roles = ["time", "event", "entry", "count", "lower", "upper", "rightTruncation"] as const;

/** What a column of a lifetime file can mean. */
export type LifetimeRole = (typeof roles)[number];

/** The columns of a lifetime file, ready for `fit`. */
export interface LifetimeColumns {
  readonly data: {
    time: Float64Array;
    event?: Float64Array;
    entry?: Float64Array;
    count?: Float64Array;
  };
  /** The column that was taken for each role. */
  readonly used: Partial<Record<LifetimeRole, string>>;
  readonly warnings: string[];
}

/**
 * Picks out the columns of a lifetime file. Each is found by its role's name in any letter case,
 * unless `names` gives another.
 *
 * @throws DataError if there is no time column, or a column has a cell that is not a number.
 */
export function lifetimeColumns(
  table: FileTable,
  names: Partial<Record<LifetimeRole, string>> = {},
): LifetimeColumns {
  const used: LifetimeColumns["used"] = {};
  for (const role of roles) {
    const name = findColumn(table, names[role] ?? role) ?? names[role];
    if (name !== undefined) used[role] = name;
  }
  const unhandled = used.lower ?? used.upper ?? used.rightTruncation;
  if (unhandled !== undefined) {
    throw new DataError(
      `the column "${unhandled}" marks interval-censored or right-truncated rows, which cannot be fitted.`,
      {
        source: table.source,
      },
    );
  }
  const optional = (name?: string) => (name === undefined ? undefined : numberColumn(table, name));
  return {
    data: {
      time: numberColumn(table, used.time ?? "time"),
      event: optional(used.event),
      entry: optional(used.entry),
      count: optional(used.count),
    },
    used,
    warnings: used.event ? [] : ["There is no event column, so every row counts as a failure."],
  };
}
