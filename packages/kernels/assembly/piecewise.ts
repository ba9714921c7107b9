// A piecewise polynomial at many arguments. src/piecewise/layout.ts describes the buffers, and
// src/piecewise/twin.ts does the same to the last bit.
import { multiplyAdd } from "./shared/lanes";

const BLOCK = 1024;
const PIECES = 2048;

export const knots = memory.data(PIECES * 8, 16);
export const pieces = memory.data(PIECES * 128, 64);
export const values = memory.data(BLOCK * 8, 16);
export const missed = memory.data(BLOCK * 4, 16);
const places = memory.data(BLOCK * 4, 16);

/** One step of a binary search, with no branch to mispredict. Places are in bytes. */
function advance(place: usize, step: usize, x: f64): usize {
  const next = place + step;
  return select<usize>(next, place, x >= load<f64>(next, knots));
}

/** Four searches run side by side, since each step waits for the one before. */
function locate(count: usize, size: usize): void {
  for (let i: usize = 0; i < count; i += 4) {
    const w = load<f64>(i << 3, values);
    const x = load<f64>(i << 3, values + 8);
    const y = load<f64>(i << 3, values + 16);
    const z = load<f64>(i << 3, values + 24);
    let a: usize = 0;
    let b: usize = 0;
    let c: usize = 0;
    let d: usize = 0;
    for (let step = size << 2; step >= 8; step >>= 1) {
      a = advance(a, step, w);
      b = advance(b, step, x);
      c = advance(c, step, y);
      d = advance(d, step, z);
    }
    store<u32>(i << 2, a, places);
    store<u32>(i << 2, b, places + 4);
    store<u32>(i << 2, c, places + 8);
    store<u32>(i << 2, d, places + 12);
  }
}

export function evaluate(count: usize, size: usize): usize {
  locate(count, size);
  let misses: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const piece = pieces + (load<u32>(i << 2, places) << 4);
    const t = (load<f64>(i << 3, values) - load<f64>(piece)) * load<f64>(piece, 8);
    // One lane sums the even powers, and the other the odd ones, in Estrin's order for a short chain of steps.
    const t2 = f64x2.splat(t * t);
    const t4 = f64x2.mul(t2, t2);
    const low = multiplyAdd(v128.load(piece, 48), t2, v128.load(piece, 32));
    const middle = multiplyAdd(v128.load(piece, 80), t2, v128.load(piece, 64));
    const high = multiplyAdd(v128.load(piece, 112), t2, v128.load(piece, 96));
    const sum = multiplyAdd(high, f64x2.mul(t4, t4), multiplyAdd(middle, t4, low));
    const y = f64x2.extract_lane(sum, 0) + t * f64x2.extract_lane(sum, 1);
    if (abs(y) >= load<f64>(piece, 16)) store<f64>(i << 3, y + load<f64>(piece, 24), values);
    else store<u32>(misses++ << 2, i, missed);
  }
  return misses;
}
