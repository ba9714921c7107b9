// Touching fresh memory costs more than a whole fit. So a very long column of ages is read where it
// lies, and copied only when something asks for the rows, after a check that they are still the same.
import { DataError } from "@incerta/core";
import { ABOVE, EXACT, type Columns } from "./lifetime-data.js";
import { blockStarts, sortedByKind, sortRecords, type Records } from "./records.js";

/** Access to the caller's own column, for the length of the call that was given it. */
export interface Loan {
  /** Evenly spaced rows of each kind, weighted to stand for the rest. */
  readonly sample: Records;
  /** Gives a function that puts the next ages of a kind in a buffer, or nothing once the loan has ended. */
  reader(kind: number): ((buffer: Float64Array, count: number) => void) | undefined;
  end(): void;
}

const LEAST_ROWS = 1 << 19;
const SAMPLE_STRIDE = 127;

/** Whether the records are many, and are only ages with their events. */
export function isWorthBorrowing({ time, upper, entry, count, weight }: Columns): boolean {
  return time.length >= LEAST_ROWS && !upper && !entry && !count && !weight;
}

/** A hash of every bit of a column. */
function fingerprint(column: Float64Array): number {
  const words = new Int32Array(column.buffer, column.byteOffset, 2 * column.length);
  let low = 1;
  let high = 2;
  for (let i = 0; i < words.length; i += 2) {
    low = Math.imul(((low << 13) | (low >>> 19)) ^ words[i], 0x2c1b3c6d);
    high = Math.imul(((high << 13) | (high >>> 19)) ^ words[i + 1], 0x297a2d39);
  }
  return low ^ high;
}

function sampleOf({ time, kinds }: Columns, sizes: readonly number[]): Records {
  const [exactStride, aboveStride] = sizes.map(
    (size) => Math.min(Math.ceil(size / 2048), SAMPLE_STRIDE) || 1,
  );
  const counts = [Math.floor(sizes[EXACT] / exactStride), Math.floor(sizes[ABOVE] / aboveStride)];
  const ages = new Float64Array(counts[EXACT] + counts[ABOVE]);
  let exactLeft = exactStride | 0;
  let aboveLeft = aboveStride | 0;
  for (let row = 0, exact = 0, above = counts[EXACT]; row < kinds.length; row++) {
    aboveLeft -= kinds[row];
    exactLeft -= 1 - kinds[row];
    if (exactLeft === 0) {
      ages[exact++] = time[row];
      exactLeft = exactStride | 0;
    } else if (aboveLeft === 0) {
      ages[above++] = time[row];
      aboveLeft = aboveStride | 0;
    }
  }
  const weight = new Float64Array(ages.length)
    .fill(sizes[EXACT] / counts[EXACT])
    .fill(sizes[ABOVE] / counts[ABOVE], counts[EXACT]);
  return sortRecords({
    time: ages,
    kinds: new Uint8Array(ages.length).fill(ABOVE, counts[EXACT]),
    weight,
  });
}

function extremesOf({ time, kinds }: Columns) {
  let youngest = Infinity;
  let oldest = -Infinity;
  let firstFailure = Infinity;
  for (let row = 0; row < time.length; row++) {
    const age = time[row];
    if (age > oldest) oldest = age;
    if (age >= firstFailure) continue;
    if (age < youngest) youngest = age;
    if (kinds[row] === EXACT) firstFailure = age;
  }
  return { youngest, oldest, firstFailure };
}

function readerOf({ time, kinds }: Columns, kind: number) {
  let next = 0;
  return (buffer: Float64Array, count: number) => {
    let row = next;
    // Every age is written, and only one of the right kind moves the place on, so there is no branch.
    for (let at = 0; at < count; row++) {
      buffer[at] = time[row];
      at += 1 ^ kinds[row] ^ kind;
    }
    next = row;
  };
}

/** Records that read the caller's ages in place until their loan is ended. */
export function borrowRecords(source: string, columns: Columns): Records {
  const { time, kinds } = columns;
  const starts = blockStarts(kinds);
  const print = fingerprint(time);
  let lent = true;
  let copy: Float64Array | undefined;
  return {
    starts,
    get time() {
      if (!copy && !lent && (time.length !== kinds.length || fingerprint(time) !== print)) {
        throw new DataError(
          `time has been changed since the fit, which reads a Float64Array of ${LEAST_ROWS} rows or more in place. Pass it a copy to keep its charts, profile bounds and JSON.`,
          { source, column: "time" },
        );
      }
      return (copy ??= sortedByKind(time, kinds, starts));
    },
    n: time.length,
    failures: starts[ABOVE],
    ...extremesOf(columns),
    extras: [],
    loan: {
      sample: sampleOf(columns, [starts[ABOVE], time.length - starts[ABOVE]]),
      reader: (kind) => (lent ? readerOf(columns, kind) : undefined),
      end: () => void (lent = false),
    },
  };
}
