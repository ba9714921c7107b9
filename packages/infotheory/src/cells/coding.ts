// Gives the values of a column small whole numbers, by which they can be counted in an array.
import { badCell, isPlainRecord, ValueIndex } from "@incerta/core/internal";

export interface Coded {
  /** For each row, `offset` plus a code from 0 to `levels - 1`. Some codes may not occur. */
  readonly codes: ArrayLike<number>;
  readonly offset: number;
  readonly levels: number;
  /** Whether every level is an outcome, seen or not, as the rows of a cross table are. */
  readonly listed?: boolean;
  /** Whether it holds numbers that are not whole. */
  readonly fractional?: boolean;
  valueAt(code: number): unknown;
}

export const CHUNK = 4096;
let scratch: Float64Array | undefined;

/**
 * Up to `CHUNK` rows as doubles, with NaN for anything but a number, valid until the next call. The
 * hot loops then meet one kind of array, and no whole column is copied.
 */
export function chunkOf(column: ArrayLike<unknown>, from: number): Float64Array {
  const to = Math.min(from + CHUNK, column.length);
  if (column instanceof Float64Array) return column.subarray(from, to);
  const chunk = (scratch ??= new Float64Array(CHUNK)).subarray(0, to - from);
  if (ArrayBuffer.isView(column) && typeof column[0] === "number") {
    chunk.set((column as Int32Array).subarray(from, to));
    return chunk;
  }
  for (let row = from; row < to; row++) {
    const value = column[row];
    chunk[row - from] = typeof value === "number" ? value : NaN;
  }
  return chunk;
}

/** Widens `range` to hold a chunk. False if the chunk has anything but 32-bit integers. */
function widen(range: Int32Array, chunk: Float64Array): boolean {
  let low = range[0];
  let high = range[1];
  for (let i = 0; i < chunk.length; i++) {
    const whole = chunk[i] | 0;
    if (whole !== chunk[i]) return false;
    if (whole < low) low = whole;
    if (whole > high) high = whole;
  }
  range[0] = low;
  range[1] = high;
  return true;
}

/** Whole numbers that lie close together are their own codes. */
function asOwnCodes(column: ArrayLike<unknown>): Coded | undefined {
  const range = Int32Array.of(0x7fff_ffff, -0x8000_0000);
  for (let from = 0; from < column.length; from += CHUNK)
    if (!widen(range, chunkOf(column, from))) return undefined;
  const [offset, levels] = [range[0], range[1] - range[0] + 1];
  if (levels > Math.max(column.length, 16)) return undefined;
  return { codes: column as ArrayLike<number>, offset, levels, valueAt: (code) => code + offset };
}

/** Codes any values in order of first appearance. `check` sees each new one, with its row. */
export function codeOutcomes(
  column: ArrayLike<unknown>,
  check?: (value: unknown, row: number) => void,
): Coded {
  const index = new ValueIndex<unknown>();
  const codes = new Int32Array(column.length);
  let levels = 0;
  for (let row = 0; row < codes.length; row++) {
    if ((codes[row] = index.add(column[row])) < levels) continue;
    levels++;
    check?.(column[row], row);
  }
  const { values } = index;
  const fractional = values.some((value) => typeof value === "number" && Math.abs(value % 1) > 0);
  return { codes, offset: 0, levels, fractional, valueAt: (code) => values[code] };
}

/** Other objects, such as dates, would each be a category of their own. */
function isLabel(value: unknown): boolean {
  if (Array.isArray(value) || isPlainRecord(value)) return Object.values(value).every(isLabel);
  return ["string", "boolean", "bigint", "number"].includes(typeof value) && !Number.isNaN(value);
}

/** Codes a column of observations, and refuses a missing one. */
export function codeColumn(caller: string, name: string, column: ArrayLike<unknown>): Coded {
  return (
    asOwnCodes(column) ??
    codeOutcomes(column, (value, row) => {
      if (isLabel(value)) return;
      throw badCell(caller, name, row, value, "a number, text, a boolean, or a tuple of those");
    })
  );
}

/** The codes, counted from 0. Do not change them: they may be the caller's own array. */
export function plainCodes({ codes, offset }: Coded): Int32Array {
  if (codes instanceof Int32Array && offset === 0) return codes;
  const plain = new Int32Array(codes);
  for (let row = 0; row < plain.length; row++) plain[row] -= offset;
  return plain;
}
