// The passes over the rows that a lifetime fit repeats. src/likelihood/twin.ts is the plain form.
import { exp, log } from "./shared/elementary";
import { addLanes } from "./shared/lanes";

const CHUNK_ROWS = 2048;

export const values = memory.data(CHUNK_ROWS * 8, 16);
export const weights = memory.data(CHUNK_ROWS * 8, 16);
export const sums = memory.data(3 * 8, 16);

export function logarithms(rows: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0, end = <usize>rows * 8; at < end; at += 16) {
    const x = v128.load(at, values);
    const positive = f64x2.gt(x, f64x2.splat(0));
    v128.store(at, v128.and(inline.always(log(f64x2.mul(x, factors))), positive), values);
    v128.store(at, v128.and(v128.load(at, weights), positive), weights);
  }
}

export function exponentialSums(rows: i32, slope: f64, intercept: f64): void {
  if (rows & 1) {
    store<f64>(values + <usize>rows * 8, 0);
    store<f64>(weights + <usize>rows * 8, 0);
  }
  const slopes = f64x2.splat(slope);
  const intercepts = f64x2.splat(intercept);
  let plain = f64x2.splat(0);
  let first = plain;
  let second = plain;
  for (let at: usize = 0, end = <usize>rows * 8; at < end; at += 16) {
    const y = v128.load(at, values);
    const power = inline.always(exp(f64x2.add(f64x2.mul(y, slopes), intercepts)));
    const term = f64x2.mul(power, v128.load(at, weights));
    const moment = f64x2.mul(term, y);
    plain = f64x2.add(plain, term);
    first = f64x2.add(first, moment);
    second = f64x2.add(second, f64x2.mul(moment, y));
  }
  store<f64>(sums, addLanes(plain));
  store<f64>(sums, addLanes(first), 8);
  store<f64>(sums, addLanes(second), 16);
}
