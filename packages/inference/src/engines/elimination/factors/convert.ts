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
 * A sparse table of floats as a dense one. An entry too small beside the largest
 * becomes 0 in a final result, and otherwise throws `OutOfRange`.
 */
export function toDense(
  table: SparseFactor,
  sizes: readonly number[],
  final: boolean,
): DenseFactor {
  const pairs = table.weights as Float64Array | undefined;
  const { scope } = table;
  const steps = stridesOf(scope, sizes);
  const size = scope.length > 0 ? steps[0] * sizes[scope[0]] : 1;
  const data = new Float64Array(size);
  let top = pairs?.[1] ?? 0;
  for (let row = 0; pairs && row < table.rows; row++) top = Math.max(top, pairs[2 * row + 1]);
  for (let row = 0; row < table.rows; row++) {
    let at = 0;
    for (let c = 0; c < steps.length; c++) at += table.cells[row * steps.length + c] * steps[c];
    const below = pairs ? pairs[2 * row + 1] - top : 0;
    if (below < -3 && !final) throw new OutOfRange();
    const mantissa = pairs ? pairs[2 * row] : 1;
    data[at] = below === 0 ? mantissa : timesPowerOfTwo(mantissa, below * SCALE_BITS);
  }
  const exponent = top * SCALE_BITS;
  const dense = { scope, strides: steps, data, offset: 0, exponent, low: 0, high: 0 };
  return rescale(dense, data, size);
}
