import { DataError, type Table } from "@incerta/core";
import {
  badCell,
  isTable,
  nonNegativeColumn,
  requireColumn,
  requireOptions,
} from "@incerta/core/internal";

/** Failure records, one row for each unit or group of like units. */
export interface LifetimeData {
  /** The age at failure, or at the end of observation. */
  readonly time: ArrayLike<number>;
  /** 1 or `true` for a failure, 0 or `false` for a unit still running. Default: all failed. */
  readonly event?: ArrayLike<number | boolean>;
  /** The age at which observation began. Default 0: from new. */
  readonly entry?: ArrayLike<number>;
  /** How many units the row stands for. Default 1. */
  readonly count?: ArrayLike<number>;
  /** A weight for the row's term in the likelihood. Default 1. */
  readonly weight?: ArrayLike<number>;
}

/** Checked records. The columns may be the caller's own, so they are only read. */
export interface Observations {
  readonly time: Float64Array;
  readonly entry: Float64Array | undefined;
  /** Each row's weight in the exposure. Without it, each is 1. */
  readonly weight: Float64Array | undefined;
  /** Each row's weight as a failure. Without it, each is 1. */
  readonly failureWeight: Float64Array | undefined;
  /** The greatest age at which a unit was observed. */
  readonly oldest: number;
  /** The least age at failure. */
  readonly firstFailure: number;
  /** The total weight of all rows. */
  readonly n: number;
  /** The total weight of the failures. */
  readonly failures: number;
}

const source = "fit";
const handled = ["time", "event", "entry", "count", "weight"];
const unhandled = ["lower", "upper", "rightTruncation"];

function rowWeights({ count, weight }: LifetimeData, rows: number): Float64Array | undefined {
  const counts = count === undefined ? undefined : nonNegativeColumn(source, "count", count, rows);
  const fractional = counts?.findIndex((value) => !Number.isInteger(value)) ?? -1;
  if (fractional >= 0)
    throw badCell(source, "count", fractional, counts?.[fractional], "a whole number");
  const weights =
    weight === undefined ? undefined : nonNegativeColumn(source, "weight", weight, rows);
  return counts && weights ? counts.map((value, row) => value * weights[row]) : (counts ?? weights);
}

function namedColumns(given: LifetimeData | Table): LifetimeData {
  const known = [...handled, ...unhandled];
  const data = isTable(given)
    ? Object.fromEntries(
        given.names
          .filter((name) => known.includes(name))
          .map((name) => [name, given.column(name)]),
      )
    : given;
  requireOptions(source, data, known);
  const column = unhandled.find((name) => (data as Record<string, unknown>)[name] !== undefined);
  if (column) {
    throw new DataError(
      `${column} marks interval-censored or right-truncated rows, which cannot be fitted.`,
      { source, column },
    );
  }
  return data as LifetimeData;
}

function eventColumn(event: unknown, rows: number): Float64Array {
  const flags = requireColumn(source, "event", event, rows);
  const column = flags instanceof Float64Array ? flags : new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    const flag = flags[row];
    const failed = typeof flag === "number" ? flag : typeof flag === "boolean" ? Number(flag) : NaN;
    // A product in place of two comparisons, whose branches a mix of 0s and 1s would defeat.
    if (failed * (failed - 1) !== 0)
      throw badCell(source, "event", row, flag, "1 for a failure or 0 for a survivor");
    if (column !== flags) column[row] = failed;
  }
  return column;
}

/** Checks the records, naming the first bad row. */
export function observe(given: LifetimeData | Table): Observations {
  const data = namedColumns(given);
  const time = nonNegativeColumn(source, "time", data.time);
  const rows = time.length;
  if (rows === 0) throw new DataError("there are no rows.", { source });
  const event = data.event === undefined ? undefined : eventColumn(data.event, rows);
  const entry =
    data.entry === undefined ? undefined : nonNegativeColumn(source, "entry", data.entry, rows);
  const stated = rowWeights(data, rows);

  let weight = stated;
  let oldest = 0;
  let firstFailure = Infinity;
  let n = 0;
  let failures = 0;
  for (let row = 0; row < rows; row++) {
    const age = time[row];
    const start = entry ? entry[row] : 0;
    const failed = event ? event[row] : 1;
    const share = stated ? stated[row] : 1;
    n += share;
    failures += share * failed;
    if (age < start) throw badCell(source, "entry", row, start, `at most the time, ${age}`);
    if (age === 0 && failed === 1) throw badCell(source, "time", row, age, "above 0 for a failure");
    if (age === start) {
      // A unit that was watched for no time has no exposure.
      if (!weight || weight === stated) weight = stated?.slice() ?? new Float64Array(rows).fill(1);
      weight[row] = 0;
      if (failed === 0) continue;
    }
    if (age > oldest && share > 0) oldest = age;
    if (age < firstFailure && share * failed > 0) firstFailure = age;
  }
  const failureWeight =
    event && stated ? event.map((failed, row) => failed * stated[row]) : (event ?? stated);
  return { time, entry, weight, failureWeight, oldest, firstFailure, n, failures };
}
