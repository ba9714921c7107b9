// The columns that analyses take from a table.
import { DataError } from "@incerta/core";
import type { countColumn } from "@incerta/core/internal";
import { lifetimeColumns, selectColumns } from "@incerta/io";
import type { ColumnRequest, FileTable, LifetimeColumnOptions } from "@incerta/io";
import type { SettingsOf } from "../declaration/option.js";
import { lifetimeOptions, type rowOptions } from "../declaration/shared.js";
import { pick } from "./input.js";
import type { UsedData } from "../finding/types.js";

type RowSettings = SettingsOf<typeof rowOptions>;
export type LifetimeSettings = SettingsOf<typeof lifetimeOptions> &
  RowSettings & { readonly warranty?: number };

/** The columns that are `wanted`, with the `counts` of the rows if `counting` found a column for them. */
export function countedColumns(
  table: FileTable,
  wanted: ColumnRequest,
  settings: RowSettings & { readonly timeUnit?: string },
  counting: ReturnType<typeof countColumn>,
) {
  const numbers = [wanted.numbers ?? [], counting.name ?? []].flat();
  const selection = selectColumns(table, {
    ...wanted,
    numbers,
    ...(pick(settings, ["dropMissing", "timeUnit"]) as ColumnRequest),
  });
  const counts = counting.name === undefined ? undefined : selection.numbers.at(-1)!;
  if (counts?.length && counts.every((count) => count === 0))
    throw new DataError(
      "every row has the count 0. If the column does not count the rows, give `count: false`.",
      { source: table.source },
    );
  const warnings = [...selection.warnings, ...counting.warnings];
  return { ...selection, counts, warnings };
}

export const lifetimeNames = Object.keys(lifetimeOptions) as (keyof typeof lifetimeOptions)[];

export type Records = ReturnType<typeof failureRecords>;

/** Failure records as `data`, with the named covariates or stresses of the same rows as `explanatory`. */
export function failureRecords(
  table: FileTable,
  settings: LifetimeSettings,
  names: readonly string[] = [],
  columns: readonly string[] = [],
) {
  const roles = pick(settings, [
    ...lifetimeNames,
    "count",
    "dropMissing",
    "warranty",
  ]) as LifetimeColumnOptions;
  const records = lifetimeColumns(table, { ...roles, numbers: names, columns });
  const { used, timeUnit, numbers } = records;
  const listed = Object.entries(used).map(([role, name]) =>
    role === name ? name : `${name} as ${role}`,
  );
  const unit = timeUnit ? ` Times are in ${timeUnit}.` : "";
  const time = used.time === undefined || used.time === "time" ? "Time" : used.time;
  const hasUnit = !timeUnit || /[([]/.test(time) || time.toLowerCase().includes(timeUnit);
  const byName = new Map(
    Object.entries(records.data).map(([role, values]) => [
      used[role as keyof typeof used] ?? role,
      { role, values: values as Float64Array },
    ]),
  );
  const taken: UsedData = {
    counts: records.data.count,
    names: [...new Set([...byName.keys(), ...records.table.names])],
    rowCount: (records.data.time ?? records.data.lower).length,
    column(name) {
      const { role, values = records.table.column(name) } = byName.get(name) ?? {};
      return role === "event"
        ? Array.from(values as Float64Array, (failed) => (failed ? "failed" : "had not failed"))
        : values;
    },
  };
  return {
    ...records,
    /** The columns as they were understood, under the file's names. */
    taken,
    explanatory: Object.fromEntries(names.map((name, j) => [name, numbers[j]])),
    /** What an axis calls the ages. */
    timeLabel: hasUnit ? time : `${time} (${timeUnit})`,
    notes: [
      ...records.table.notes.slice(table.notes.length),
      records.nevada
        ? `Read as a Nevada chart${records.nevada.midMonth ? ", with shipments in mid-month" : ""}.${unit}`
        : `Columns used: ${listed.join(", ")}.${unit}`,
    ],
  };
}
