// The linear predictor X β and the weighted cross-product Xᵀ W X, on a block of rows that is held column by
// column. src/cross-product/layout.ts defines them, and twin.ts beside it is the plain form.
import { exp } from "./shared/elementary";
import { addLanes } from "./shared/lanes";

const CHUNK_ROWS = 1024;
const CELLS = 32768;
const MOST_COLUMNS = 8192;

// A tile may read up to three columns past the last, for sums that nobody reads.
export const cells = memory.data((CELLS + 3 * CHUNK_ROWS) * 8, 16);
export const weights = memory.data(CHUNK_ROWS * 8, 16);
export const predictors = memory.data(CHUNK_ROWS * 8, 16);
export const sums = memory.data(2 * MOST_COLUMNS * 8, 16);
/** The two left columns of a strip, weighted, side by side. */
const left = memory.data(CHUNK_ROWS * 16, 16);

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function standardize(
  rows: i32,
  column: i32,
  centre: f64,
  factor: f64,
  coefficient: f64,
): void {
  const start = cells + <usize>(column * rows) * 8;
  const centres = f64x2.splat(centre);
  const factors = f64x2.splat(factor);
  const coefficients = f64x2.splat(coefficient);
  for (let at: usize = 0; at < <usize>rows * 8; at += 16) {
    const x = f64x2.mul(f64x2.sub(v128.load(start + at), centres), factors);
    v128.store(start + at, x);
    v128.store(at, addProduct(v128.load(at, predictors), coefficients, x), predictors);
  }
}

export function exponentiate(rows: i32): void {
  for (let at: usize = 0; at < <usize>rows * 8; at += 16)
    v128.store(at, inline.always(exp(v128.load(at, predictors))), predictors);
}

/** The sums of the two left columns with four others, which stay in registers over all the rows. */
function tile(stride: usize, column: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (let at: usize = 0, from = column * stride; at < 2 * stride; at += 32, from += 16) {
    const a = v128.load(at, left);
    const b = v128.load(at, left + 16);
    let x = v128.load(from, cells);
    a0 = addProduct(a0, a, x);
    b0 = addProduct(b0, b, x);
    x = v128.load(from + stride, cells);
    a1 = addProduct(a1, a, x);
    b1 = addProduct(b1, b, x);
    x = v128.load(from + 2 * stride, cells);
    a2 = addProduct(a2, a, x);
    b2 = addProduct(b2, b, x);
    x = v128.load(from + 3 * stride, cells);
    a3 = addProduct(a3, a, x);
    b3 = addProduct(b3, b, x);
  }
  storePair(column, a0, b0);
  storePair(column + 1, a1, b1);
  storePair(column + 2, a2, b2);
  storePair(column + 3, a3, b3);
}

function storePair(column: usize, first: v128, second: v128): void {
  store<f64>(column * 8, addLanes(first), sums);
  store<f64>(column * 8, addLanes(second), sums + MOST_COLUMNS * 8);
}

export function strip(rows: i32, size: i32, top: i32): void {
  const stride = <usize>rows * 8;
  for (let k = 0; k < 2; k++) {
    const start = cells + <usize>(top + k) * stride;
    for (let at: usize = 0; at < stride; at += 16) {
      const x = v128.load(start + at);
      v128.store(
        2 * at + <usize>k * 16,
        top + k < size ? f64x2.mul(x, v128.load(at, weights)) : x,
        left,
      );
    }
  }
  for (let column = 0; column < min(top + 2, size); column += 4) tile(stride, column);
}
