import { DataError, type Table, type TableInput } from "@incerta/core";
import {
  badCell,
  censoring,
  foldEvents,
  nonNegativeColumn,
  plainCell,
  requireColumn,
} from "@incerta/core/internal";

/** The columns that any kind of record may have. */
export interface RecordColumns {
  /**
   * The age at which observation began (left truncation). Default 0: from new, for the normal and
   * Gumbel families too.
   */
  readonly entry?: ArrayLike<number>;
  /** The age by which a unit had to fail to be recorded at all. Default `Infinity`. */
  readonly rightTruncation?: ArrayLike<number>;
  /** How many units the row stands for. Default 1. */
  readonly count?: ArrayLike<number>;
  /**
   * A weight for the row's term in the likelihood, which need not be whole. `n` and the standard
   * errors read weights as counts. Default 1.
   */
  readonly weight?: ArrayLike<number>;
}

/** Units that failed at a known age, or were still running. */
export interface TimedRecords extends RecordColumns {
  /** The age at failure, or at the end of observation. */
  readonly time: ArrayLike<number>;
  /** 1 or `true` for a failure, 0 or `false` for a unit still running. Default: all failed. */
  readonly event?: ArrayLike<number | boolean>;
}

/** Units that failed somewhere in (lower, upper]. Equal ends are an exact age. */
export interface IntervalRecords extends RecordColumns {
  /** The last age at which the unit was seen working, or 0 if it never was. */
  readonly lower: ArrayLike<number>;
  /** The first age at which it was seen failed. `Infinity`, NaN or `null` if it is still running. */
  readonly upper: ArrayLike<number | null>;
}

/** Failure records under the standard names, one row for each unit or group of like units. */
export type LifetimeData = TimedRecords | IntervalRecords | Table;

/**
 * Failure records in any usual form. Columns are found by their roles' names or usual other ones,
 * such as `Status`, and events may be words. Spare columns are passed over, with a warning if one
 * looks as if it has a role.
 *
 * An interval is cut to its truncation window. So a survivor with a right truncation is known to
 * fail by then, and counts among the `failures`.
 *
 * An inspection table, with an age and the numbers `inspected` and `failed` at it, is read as it
 * stands. Each unit counts as seen once. If no count of failures is above 1, each row is taken for
 * one unit, so write such a table with `lower`, `upper` and `count`.
 */
export type LifetimeInput = LifetimeData | TableInput;

/** What is known of a unit's life: its value, or that it lies above, below or between ages. */
export const { EXACT, ABOVE, BELOW, BETWEEN } = censoring;

/** Checked columns in the caller's order. They may be the caller's own, so they are only read. */
export interface Columns {
  readonly kinds: Uint8Array;
  /** The exact age, or the lower end. */
  readonly time: Float64Array;
  readonly upper?: Float64Array;
  readonly entry?: Float64Array;
  readonly rightTruncation?: Float64Array;
  readonly count?: Float64Array;
  readonly weight?: Float64Array;
  /** What was in doubt in reading the table. */
  readonly warnings?: readonly string[];
}

function eventKinds(source: string, flags: ArrayLike<unknown> | undefined, rows: number) {
  const kinds = new Uint8Array(rows);
  for (let row = 0; flags && row < rows; row++) {
    const failed = flags[row] as number;
    if (Number.isNaN(failed)) throw badCell(source, "event", row, failed, "1 or 0");
    kinds[row] = 1 - failed;
  }
  return kinds;
}

/** A column of ages that may be infinite. With `open`, a missing one is infinite too. */
function endColumn(source: string, name: string, given: unknown, rows: number, open: boolean) {
  const column = requireColumn(source, name, given, rows);
  const ends = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    const cell = plainCell(column[row]);
    if (open && (cell === null || Number.isNaN(cell))) ends[row] = Infinity;
    else if (typeof cell === "number" && cell >= 0) ends[row] = cell;
    else throw badCell(source, name, row, cell, "a number, 0 or more");
  }
  return ends;
}

function countColumn(source: string, count: unknown, rows: number): Float64Array {
  const counts = nonNegativeColumn(source, "count", count, rows);
  const row = counts.findIndex((value) => !Number.isInteger(value));
  if (row >= 0) throw badCell(source, "count", row, counts[row], "a whole number");
  return counts;
}

/** Sorts the rows into kinds, and cuts each interval to its window. It changes `time` and `upper`. */
function classify(source: string, columns: Columns, upper: Float64Array): void {
  const { kinds, time, entry, rightTruncation } = columns;
  for (let row = 0; row < kinds.length; row++) {
    const [low, high] = [time[row], upper[row]];
    const start = entry ? entry[row] : 0;
    const end = rightTruncation ? rightTruncation[row] : Infinity;
    const exact = low === high;
    if (high < low) throw badCell(source, "upper", row, high, `at least the lower end, ${low}`);
    if (exact || high === Infinity) {
      if (start > low) throw badCell(source, "entry", row, start, `at most the time, ${low}`);
    } else if (start >= high) {
      throw badCell(source, "entry", row, start, `below the upper end, ${high}`);
    }
    if (end <= start)
      throw badCell(source, "rightTruncation", row, end, `above the entry, ${start}`);
    if (exact ? end < low : end <= low) {
      const rule = exact ? `at least the time, ${low}` : `above the last age seen working, ${low}`;
      throw badCell(source, "rightTruncation", row, end, rule);
    }
    time[row] = Math.max(low, start);
    upper[row] = Math.min(high, end);
    kinds[row] = exact ? EXACT : upper[row] === Infinity ? ABOVE : time[row] > 0 ? BETWEEN : BELOW;
  }
}

/** Checks the cells of each role, naming the first bad row. Events are 1 and 0. */
export function checkColumns(
  source: string,
  data: Readonly<Record<string, ArrayLike<unknown> | undefined>>,
  warnings?: readonly string[],
): Columns {
  const intervals = data.lower !== undefined;
  const ageName = intervals ? "lower" : "time";
  const ages = nonNegativeColumn(source, ageName, data[ageName]);
  const rows = ages.length;
  if (rows === 0) throw new DataError("there are no rows.", { source });
  const optional = (name: string) =>
    data[name] === undefined ? undefined : nonNegativeColumn(source, name, data[name], rows);

  const kinds = eventKinds(source, data.event, rows);
  const entry = optional("entry");
  const rightTruncation =
    data.rightTruncation === undefined
      ? undefined
      : endColumn(source, "rightTruncation", data.rightTruncation, rows, false);
  const upper = intervals
    ? endColumn(source, "upper", data.upper, rows, true)
    : rightTruncation && ages.map((age, row) => (kinds[row] === EXACT ? age : Infinity));
  if (intervals && data.event) foldEvents(data.event, ages, upper!, (row) => ({ source, row }));
  const count = data.count === undefined ? undefined : countColumn(source, data.count, rows);
  const time = upper ? ages.slice() : ages;
  const columns = {
    kinds,
    time,
    upper,
    entry,
    rightTruncation,
    count,
    weight: optional("weight"),
    warnings,
  };
  if (upper) classify(source, columns, upper);
  else if (entry) {
    for (let row = 0; row < rows; row++) {
      if (entry[row] > time[row])
        throw badCell(source, "entry", row, entry[row], `at most the time, ${time[row]}`);
    }
  }
  return columns;
}
