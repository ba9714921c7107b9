// Conversions between dense and sparse tables of floats.
import { SCALE_BITS, scaledFromBinary } from "../../../numbers/arithmetic/scaled-float.js";
import { timesPowerOfTwo } from "../../../numbers/fractions/integers.js";
import { OutOfRange, rescale, stridesOf, type DenseFactor } from "./dense.js";
import { advance, IntegerList, product } from "../../../numbers/indices/integer-list.js";
import type { SparseFactor } from "./sparse.js";

/** Calls `visit` with the states and the value of each entry other than 0. */
export function forEachEntry(
  { scope, strides, data, offset }: DenseFactor,
  sizes: readonly number[],
  visit: (states: readonly number[], value: number) => void,
): void {
  const radices = scope.map((v) => sizes[v]);
  const states = scope.map(() => 0);
  do {
    let at = offset;
    for (let d = 0; d < states.length; d++) at += states[d] * strides[d];
    if (data[at] !== 0) visit(states, data[at]);
  } while (advance(states, radices));
}

/** The same table in the float arithmetic that does not underflow. */
export function toSparse(table: DenseFactor, sizes: readonly number[]): SparseFactor {
  const cells = new IntegerList();
  const weights = new Float64Array(2 * product(table.scope.map((v) => sizes[v])));
  let rows = 0;
  forEachEntry(table, sizes, (states, value) => {
    for (const state of states) cells.push(state);
    const { mantissa, scale } = scaledFromBinary(value, table.exponent);
    weights[2 * rows] = mantissa;
    weights[2 * rows++ + 1] = scale;
  });
  return {
    scope: table.scope,
    rows,
    cells: cells.finish(),
    weights: 2 * rows < weights.length ? weights.slice(0, 2 * rows) : weights,
  };
}

/**
 * Sparse tables of floats as dense ones, in one array. An entry too small beside the largest of its
 * table becomes 0 in a final result, and otherwise throws `OutOfRange`.
 */
export function toDense(
  tables: readonly SparseFactor[],
  sizes: readonly number[],
  final: boolean,
): DenseFactor[] {
  const sizeOf = ({ scope }: SparseFactor) => scope.reduce((size, v) => size * sizes[v], 1);
  const data = new Float64Array(tables.reduce((total, table) => total + sizeOf(table), 0));
  let end = 0;
  return tables.map((table) => {
    const pairs = table.weights as Float64Array | undefined;
    const { scope } = table;
    const [strides, offset] = [stridesOf(scope, sizes), end];
    end += sizeOf(table);
    let top = pairs?.[1] ?? 0;
    for (let row = 0; pairs && row < table.rows; row++) top = Math.max(top, pairs[2 * row + 1]);
    for (let row = 0; row < table.rows; row++) {
      let at = offset;
      for (let c = 0; c < strides.length; c++)
        at += table.cells[row * strides.length + c] * strides[c];
      const below = pairs ? pairs[2 * row + 1] - top : 0;
      if (below < -3 && !final) throw new OutOfRange();
      const mantissa = pairs ? pairs[2 * row] : 1;
      data[at] = below === 0 ? mantissa : timesPowerOfTwo(mantissa, below * SCALE_BITS);
    }
    const dense = { scope, strides, data, offset, exponent: top * SCALE_BITS, low: 0, high: 0 };
    return rescale(dense, data, end - offset);
  });
}
