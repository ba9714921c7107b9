import { DataError } from "@incerta/core";
import { countingSort, inOrder } from "@incerta/core/internal";
import { ABOVE, BELOW, BETWEEN, EXACT, type Columns } from "./lifetime-data.js";
import { readColumns } from "./roles.js";

/**
 * Our own copy of the rows that have any weight, sorted into blocks by kind. Whatever a fit works
 * out later comes from here, so the caller is free to change the columns that it passed.
 */
export interface Records extends Omit<Columns, "kinds"> {
  /** The rows of kind k are those from `starts[k]` up to `starts[k + 1]`. */
  readonly starts: readonly number[];
  /** Each row's count times its weight. Without it, each is 1. */
  readonly mass?: Float64Array;
  /** The total mass. */
  readonly n: number;
  /** The total mass of the rows known to have failed. */
  readonly failures: number;
  /** The least and the greatest of `time`. */
  readonly youngest: number;
  readonly oldest: number;
  /** The least age by which some unit is known to have failed. */
  readonly firstFailure: number;
  /** Further columns that were sorted along with the rows. */
  readonly extras: readonly Float64Array[];
}

const DROPPED = 4;

export const rowCount = ({ starts }: Records) => starts[DROPPED];

function total(values: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  return sum;
}

function extremes(values: Float64Array, from: number, to: number): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}

// These two keep their counts in plain variables: a table indexed by kind makes each row wait for the last.
function blockStarts(kinds: Uint8Array): number[] {
  let odd = 0;
  let ranged = 0;
  let between = 0;
  let dropped = 0;
  for (let row = 0; row < kinds.length; row++) {
    const kind = kinds[row];
    odd += kind & 1;
    if (kind <= ABOVE) continue;
    if (kind === DROPPED) dropped++;
    else {
      ranged++;
      between += kind & 1;
    }
  }
  const rows = kinds.length - dropped;
  return [0, rows - ranged - (odd - between), rows - ranged, rows - between, rows];
}

function sortedByKind(column: Float64Array, kinds: Uint8Array, starts: number[]): Float64Array {
  const sorted = new Float64Array(starts[DROPPED]);
  let exact = 0;
  let above = starts[ABOVE] | 0;
  let below = starts[BELOW] | 0;
  let between = starts[BETWEEN] | 0;
  for (let row = 0; row < column.length; row++) {
    const kind = kinds[row];
    if (kind <= ABOVE) {
      sorted[exact + ((above - exact) & -kind)] = column[row];
      above += kind;
      exact += 1 - kind;
    } else if (kind !== DROPPED) sorted[kind === BELOW ? below++ : between++] = column[row];
  }
  return sorted;
}

function dropWeightless(kinds: Uint8Array, mass: Float64Array): Uint8Array {
  if (!mass.includes(0)) return kinds;
  return kinds.map((kind, row) => (mass[row] === 0 ? DROPPED : kind));
}

const product = (count?: Float64Array, weight?: Float64Array) =>
  count && weight ? count.map((value, row) => value * weight[row]) : (count ?? weight);

/** Copies checked columns, and any `extras` of the same length, into blocks. */
export function sortRecords(columns: Columns, extras: readonly Float64Array[] = []): Records {
  const stated = product(columns.count, columns.weight);
  const kinds = stated ? dropWeightless(columns.kinds, stated) : columns.kinds;
  const starts = blockStarts(kinds);
  return recordsFrom(columns, extras, starts, (column) => sortedByKind(column, kinds, starts));
}

/** The records of the blocks that `arrange` makes of each column. */
function recordsFrom(
  columns: Omit<Columns, "kinds">,
  extras: readonly Float64Array[],
  starts: readonly number[],
  arrange: (column: Float64Array) => Float64Array,
): Records {
  const rows = starts[DROPPED];
  const sorted = (column?: Float64Array) => column && arrange(column);
  const time = arrange(columns.time);
  const upper = starts[BELOW] < rows ? sorted(columns.upper) : undefined;
  const count = sorted(columns.count);
  const weight = sorted(columns.weight);
  const entry = sorted(columns.entry);
  const rightTruncation = sorted(columns.rightTruncation);
  const mass = product(count, weight);
  const massOf = (from: number, to: number) => (mass ? total(mass, from, to) : to - from);
  const failures = massOf(0, starts[ABOVE]) + massOf(starts[BELOW], rows);
  const [firstExact, lastExact] = extremes(time, 0, starts[ABOVE]);
  const [least, most] = extremes(time, starts[ABOVE], rows);
  return {
    warnings: columns.warnings,
    starts,
    time,
    upper,
    entry: entry?.some((age) => age > 0) ? entry : undefined,
    rightTruncation: rightTruncation?.some((age) => age < Infinity) ? rightTruncation : undefined,
    count,
    weight,
    mass,
    n: failures + massOf(starts[ABOVE], starts[BELOW]),
    failures,
    youngest: Math.min(firstExact, least),
    oldest: Math.max(lastExact, most),
    firstFailure: Math.min(firstExact, upper ? extremes(upper, starts[BELOW], rows)[0] : Infinity),
    extras: extras.map(arrange),
  };
}

/** As `sortRecords`, for a caller's data, which must have some weight. */
export function recordsOf(source: string, columns: Columns, extras?: readonly Float64Array[]) {
  const records = sortRecords(columns, extras);
  if (records.n > 0 && records.n < Infinity) return records;
  throw new DataError(`the counts and weights add up to ${records.n}.`, { source });
}

/** Checks a caller's data and copies it. */
export function readRecords(source: string, data: unknown): Records {
  return recordsOf(source, readColumns(source, data));
}

/** The kind of the row at a place. */
export function kindAt({ starts }: Records, row: number): number {
  if (row < starts[BELOW]) return row < starts[ABOVE] ? EXACT : ABOVE;
  return row < starts[BETWEEN] ? BELOW : BETWEEN;
}

/** The age by which the row's unit had failed: infinite for a survivor. */
export function upperAt({ starts, time, upper }: Records, row: number): number {
  return upper ? upper[row] : row < starts[ABOVE] ? time[row] : Infinity;
}

/** Some of the rows, with each one's weight multiplied by `factor` if that is given. */
export function selectRecords(
  records: Records,
  rows: ArrayLike<number>,
  factor?: Float64Array,
): Records {
  const pick = (column: Float64Array) => inOrder(column, rows);
  const { time, upper, entry, rightTruncation, count, weight, extras } = records;
  const kinds = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) kinds[i] = kindAt(records, rows[i]);
  const columns = {
    kinds,
    time: pick(time),
    upper: upper && pick(upper),
    entry: entry && pick(entry),
    rightTruncation: rightTruncation && pick(rightTruncation),
    count: count && pick(count),
    weight: product(weight && pick(weight), factor),
  };
  return sortRecords(columns, extras.map(pick));
}

/** The rows of each group. They share their memory, since an array each for thousands of groups is slow to collect. */
export function splitRecords(records: Records, groups: Float64Array, size: number): Records[] {
  const keys = new Int32Array(groups.length);
  for (let row = 0; row < keys.length; row++)
    keys[row] = DROPPED * groups[row] + kindAt(records, row);
  const { order, starts } = countingSort(keys, DROPPED * size);
  const columns = { ...records, warnings: undefined };
  const ordered = new Map<Float64Array, Float64Array>();
  return Array.from({ length: size }, (_, group) => {
    const first = starts[DROPPED * group];
    const own = [EXACT, ABOVE, BELOW, BETWEEN, DROPPED].map(
      (kind) => starts[DROPPED * group + kind] - first,
    );
    return recordsFrom(columns, [], own, (column) => {
      if (!ordered.has(column)) ordered.set(column, inOrder(column, order));
      return ordered.get(column)!.subarray(first, first + own[DROPPED]);
    });
  });
}

/** At most `most` evenly spaced rows of each kind, weighted to stand for the rest. */
export function thinRecords(records: Records, most: number): Records {
  const { starts } = records;
  const sizes = starts.slice(1).map((end, kind) => end - starts[kind]);
  if (sizes.every((size) => size <= most)) return records;
  const rows = new Int32Array(sizes.reduce((sum, size) => sum + Math.min(size, most), 0));
  const factor = new Float64Array(rows.length);
  for (let kind = 0, at = 0; kind < DROPPED; kind++) {
    const kept = Math.min(sizes[kind], most);
    const stride = sizes[kind] / kept;
    factor.fill(stride, at, at + kept);
    for (let i = 0; i < kept; i++) rows[at++] = starts[kind] + (i + 0.5) * stride;
  }
  return selectRecords(records, rows, factor);
}

/** The records as columns that `readRecords` takes. */
export function recordColumns(records: Records): Record<string, Float64Array | undefined> {
  const { starts, time, upper, entry, rightTruncation, count, weight } = records;
  const ages = upper
    ? { lower: time, upper }
    : { time, event: new Float64Array(time.length).fill(1, 0, starts[ABOVE]) };
  return { ...ages, entry, rightTruncation, count, weight };
}
