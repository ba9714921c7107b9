// The sums over rows in the log-likelihoods of the location-scale families, and of two-Weibull mixtures
// and competing risks. With y a standardized age, w its weight and z = slope y + intercept, they are
// Σ w y^k, Σ w y^k e^z, the softplus Σ w ln(1 + e^z) and the log-sum-exp Σ w ln(e^l1 + e^l2), and for intervals
// Σ w ln(1 - e^-D), with derivatives.
// src/likelihood/layout.ts defines each, and twin.ts beside it is the plain form.
import { exp, log, smallExpm1 } from "./shared/elementary";
import { addLanes } from "./shared/lanes";

const CHUNK_ROWS = 2048;
const SUM_COUNT = 21;

export const values = memory.data(CHUNK_ROWS * 8, 16);
export const weights = memory.data(CHUNK_ROWS * 8, 16);
export const widths = memory.data(CHUNK_ROWS * 8, 16);
export const sums = memory.data(SUM_COUNT * 8, 16);

// Long chains of dependent steps stall the processor, so the costly loops run in stages.
const first = memory.data(CHUNK_ROWS * 8, 16);
const second = memory.data(CHUNK_ROWS * 8, 16);
const gaps = memory.data(CHUNK_ROWS * 8, 16);
const odds = memory.data(CHUNK_ROWS * 8, 16);
const spans = memory.data(CHUNK_ROWS * 8, 16);
const ratios = memory.data(CHUNK_ROWS * 8, 16);
const lanes = memory.data(SUM_COUNT * 16, 16);

/** The byte length of the rows, after an odd one out has been paired with a row of no weight. */
function padded(rows: i32): usize {
  const end = <usize>rows * 8;
  if (rows & 1) {
    store<f64>(values + end, load<f64>(values + end - 8));
    store<f64>(widths + end, load<f64>(widths + end - 8));
    store<f64>(weights + end, 0);
  }
  return end;
}

function line(at: usize, slopes: v128, intercepts: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load(at, values), slopes), intercepts);
}

function add(index: usize, term: v128): void {
  v128.store(lanes + index * 16, f64x2.add(v128.load(lanes + index * 16), term));
}

function collect(count: usize): void {
  for (let i: usize = 0; i < count; i++)
    store<f64>(sums + i * 8, addLanes(v128.load(lanes + i * 16)));
  memory.fill(lanes, 0, count * 16);
}

export function logarithms(rows: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0, end = <usize>rows * 8; at < end; at += 16) {
    v128.store(at, inline.always(log(f64x2.mul(v128.load(at, values), factors))), values);
  }
}

export function moments(rows: i32): void {
  let plain = f64x2.splat(0);
  let linear = plain;
  let square = plain;
  let widest = plain;
  for (let at: usize = 0, end = padded(rows); at < end; at += 16) {
    const y = v128.load(at, values);
    const weight = v128.load(at, weights);
    const moment = f64x2.mul(weight, y);
    plain = f64x2.add(plain, weight);
    linear = f64x2.add(linear, moment);
    square = f64x2.add(square, f64x2.mul(moment, y));
    widest = f64x2.pmax(widest, f64x2.abs(y));
  }
  store<f64>(sums, max(f64x2.extract_lane(widest, 0), f64x2.extract_lane(widest, 1)), 24);
  store<f64>(sums, addLanes(plain));
  store<f64>(sums, addLanes(linear), 8);
  store<f64>(sums, addLanes(square), 16);
}

/** Sets five sums, from `index` on, to Σt, Σty, ... for the terms t in `first`, and leaves ty^5 there. */
function fivePowers(end: usize, index: usize): void {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let sum4 = sum0;
  for (let at: usize = 0; at < end; at += 16) {
    const y = v128.load(at, values);
    const square = f64x2.mul(y, y);
    const term0 = v128.load(at, first);
    const term2 = f64x2.mul(term0, square);
    const term4 = f64x2.mul(term2, square);
    sum0 = f64x2.add(sum0, term0);
    sum1 = f64x2.add(sum1, f64x2.mul(term0, y));
    sum2 = f64x2.add(sum2, term2);
    sum3 = f64x2.add(sum3, f64x2.mul(term2, y));
    sum4 = f64x2.add(sum4, term4);
    v128.store(at, f64x2.mul(term4, y), first);
  }
  const out = sums + index * 8;
  store<f64>(out, addLanes(sum0));
  store<f64>(out, addLanes(sum1), 8);
  store<f64>(out, addLanes(sum2), 16);
  store<f64>(out, addLanes(sum3), 24);
  store<f64>(out, addLanes(sum4), 32);
}

export function exponentialSums(rows: i32, slope: f64, intercept: f64, count: i32): void {
  const end = padded(rows);
  const slopes = f64x2.splat(slope);
  const intercepts = f64x2.splat(intercept);
  for (let at: usize = 0; at < end; at += 16) {
    const power = inline.always(exp(inline.always(line(at, slopes, intercepts))));
    v128.store(at, f64x2.mul(power, v128.load(at, weights)), first);
  }
  for (let index = 0; index < count; index += 5) fivePowers(end, index);
}

/** Sets `odds` to e^-|gap|, and adds Σ weight · ln(1 + odds) to the first sum. */
function addSoftplus(end: usize): void {
  const floor = f64x2.splat(-400);
  const one = f64x2.splat(1);
  for (let at: usize = 0; at < end; at += 16) {
    const exponent = f64x2.pmax(f64x2.neg(f64x2.abs(v128.load(at, gaps))), floor);
    v128.store(at, inline.always(exp(exponent)), odds);
  }
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const small = v128.load(at, odds);
    const rounded = f64x2.add(one, small);
    // What rounding took from 1 + odds goes back in, so that tiny odds keep their digits.
    const lost = f64x2.div(f64x2.sub(small, f64x2.sub(rounded, one)), rounded);
    const term = f64x2.add(inline.always(log(rounded)), lost);
    total = f64x2.add(total, f64x2.mul(term, v128.load(at, weights)));
  }
  add(0, total);
}

export function logisticSums(rows: i32, slope: f64, intercept: f64): void {
  const end = padded(rows);
  const slopes = f64x2.splat(slope);
  const intercepts = f64x2.splat(intercept);
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  for (let at: usize = 0; at < end; at += 16)
    v128.store(at, inline.always(line(at, slopes, intercepts)), gaps);
  addSoftplus(end);
  for (let at: usize = 0; at < end; at += 16) {
    const y = v128.load(at, values);
    const z = v128.load(at, gaps);
    const weight = v128.load(at, weights);
    const larger = f64x2.div(one, f64x2.add(one, v128.load(at, odds)));
    const smaller = f64x2.mul(larger, v128.load(at, odds));
    const share = f64x2.mul(weight, v128.bitselect(larger, smaller, f64x2.gt(z, zero)));
    const spread = f64x2.mul(weight, f64x2.mul(larger, smaller));
    const moment = f64x2.mul(spread, y);
    inline.always(add(0, f64x2.mul(weight, f64x2.pmax(z, zero))));
    inline.always(add(1, share));
    inline.always(add(2, f64x2.mul(share, y)));
    inline.always(add(3, spread));
    inline.always(add(4, moment));
    inline.always(add(5, f64x2.mul(moment, y)));
  }
  collect(6);
}

/** From here on e^-x counts as 0, which keeps its products with it clear of the slow subnormal doubles. */
const NEGLIGIBLE: f64 = 200;

/** For the x in a buffer, sets `odds` to e^-x and `second` to 1 - e^-x. */
function complements(buffer: usize, end: usize): void {
  const one = f64x2.splat(1);
  const small = f64x2.splat(0.34);
  const most = f64x2.splat(NEGLIGIBLE);
  for (let at: usize = 0; at < end; at += 16) {
    const x = v128.load(buffer + at);
    v128.store(at, v128.andnot(inline.always(exp(f64x2.neg(x))), f64x2.ge(x, most)), odds);
  }
  for (let at: usize = 0; at < end; at += 16) {
    const x = v128.load(buffer + at);
    const near = f64x2.neg(inline.always(smallExpm1(f64x2.neg(x))));
    v128.store(
      at,
      v128.bitselect(near, f64x2.sub(one, v128.load(at, odds)), f64x2.lt(x, small)),
      second,
    );
  }
}

/** Adds Σ weight · ln(1 - e^-x) to the first sum, after `complements`. */
function addLogComplements(end: usize): void {
  const one = f64x2.splat(1);
  const half = f64x2.splat(0.5);
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const rest = v128.load(at, second);
    // What rounding took from 1 - e^-x goes back in, so that a chance near 1 keeps its digits.
    const lost = v128.and(
      f64x2.sub(f64x2.sub(one, rest), v128.load(at, odds)),
      f64x2.gt(rest, half),
    );
    total = f64x2.add(
      total,
      f64x2.mul(f64x2.add(inline.always(log(rest)), lost), v128.load(at, weights)),
    );
  }
  add(0, total);
}

/** Sets `spans` to d = slope · width, `second` to 1 - e^-d, and `ratios` to d / (e^d - 1). */
function measureWidths(end: usize, slope: f64): void {
  const slopes = f64x2.splat(slope);
  const least = f64x2.splat(1e-200);
  const most = f64x2.splat(NEGLIGIBLE);
  for (let at: usize = 0; at < end; at += 16)
    v128.store(
      at,
      f64x2.pmin(f64x2.pmax(f64x2.mul(v128.load(at, widths), slopes), least), most),
      spans,
    );
  complements(spans, end);
  for (let at: usize = 0; at < end; at += 16)
    v128.store(
      at,
      f64x2.div(f64x2.mul(v128.load(at, spans), v128.load(at, odds)), v128.load(at, second)),
      ratios,
    );
}

export function widthSums(rows: i32, slope: f64): void {
  const end = padded(rows);
  const inverse = f64x2.splat(1 / slope);
  measureWidths(end, slope);
  addLogComplements(end);
  for (let at: usize = 0; at < end; at += 16) {
    const ratio = v128.load(at, ratios);
    const rise = f64x2.mul(f64x2.mul(ratio, inverse), v128.load(at, weights));
    inline.always(add(2, rise));
    inline.always(
      add(
        5,
        f64x2.neg(f64x2.mul(rise, f64x2.mul(f64x2.add(v128.load(at, spans), ratio), inverse))),
      ),
    );
  }
  collect(6);
}

export function intervalSums(rows: i32, slope: f64, intercept: f64): void {
  const end = padded(rows);
  const slopes = f64x2.splat(slope);
  const intercepts = f64x2.splat(intercept);
  const inverse = f64x2.splat(1 / slope);
  const floor = f64x2.splat(-100);
  const most = f64x2.splat(NEGLIGIBLE);
  const one = f64x2.splat(1);
  measureWidths(end, slope);
  // Below the floor the term is z plus a constant, so the rest of z is added as it is.
  let below = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const z = inline.always(line(at, slopes, intercepts));
    const power = inline.always(exp(f64x2.pmax(z, floor)));
    v128.store(at, f64x2.pmin(f64x2.mul(power, v128.load(at, second)), most), first);
    below = f64x2.add(
      below,
      f64x2.mul(v128.and(f64x2.sub(z, floor), f64x2.lt(z, floor)), v128.load(at, weights)),
    );
  }
  add(0, below);
  complements(first, end);
  addLogComplements(end);
  for (let at: usize = 0; at < end; at += 16) {
    // The term's two derivatives in ln D, and those of ln D in the slope.
    const hazard = v128.load(at, first);
    const share = f64x2.div(f64x2.mul(hazard, v128.load(at, odds)), v128.load(at, second));
    const once = f64x2.mul(share, v128.load(at, weights));
    const twice = f64x2.mul(once, f64x2.sub(f64x2.sub(one, share), hazard));
    const ratio = v128.load(at, ratios);
    const extra = f64x2.mul(ratio, inverse);
    const rise = f64x2.add(v128.load(at, values), extra);
    const fall = f64x2.mul(extra, f64x2.mul(f64x2.add(v128.load(at, spans), ratio), inverse));
    const mixed = f64x2.mul(twice, rise);
    inline.always(add(1, once));
    inline.always(add(2, f64x2.mul(once, rise)));
    inline.always(add(3, twice));
    inline.always(add(4, mixed));
    inline.always(add(5, f64x2.sub(f64x2.mul(mixed, rise), f64x2.mul(once, fall))));
  }
  collect(6);
}

/** Sets a buffer to e^z, or to 0 unless `exposed`. z is held where products of these stay normal doubles. */
function powers(buffer: usize, end: usize, slopes: v128, intercepts: v128, exposed: f64): void {
  if (exposed === 0) {
    memory.fill(buffer, 0, end + (end & 8));
    return;
  }
  const least = f64x2.splat(-100);
  const most = f64x2.splat(100);
  for (let at: usize = 0; at < end; at += 16) {
    const z = f64x2.pmin(f64x2.pmax(inline.always(line(at, slopes, intercepts)), least), most);
    v128.store(buffer + at, inline.always(exp(z)));
  }
}

export function pairSums(
  rows: i32,
  slope1: f64,
  intercept1: f64,
  offset1: f64,
  slope2: f64,
  intercept2: f64,
  offset2: f64,
  failed: f64,
  exposed: f64,
): void {
  const end = padded(rows);
  const a1 = f64x2.splat(slope1);
  const a2 = f64x2.splat(slope2);
  const delta = f64x2.splat(failed);
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  powers(first, end, a1, f64x2.splat(intercept1), exposed);
  powers(second, end, a2, f64x2.splat(intercept2), exposed);

  const rise1 = f64x2.splat(failed * slope1);
  const rise2 = f64x2.splat(failed * slope2);
  const base1 = f64x2.splat(offset1 + failed * intercept1);
  const base2 = f64x2.splat(offset2 + failed * intercept2);
  let total = zero;
  for (let at: usize = 0; at < end; at += 16) {
    const l1 = f64x2.sub(inline.always(line(at, rise1, base1)), v128.load(at, first));
    const l2 = f64x2.sub(inline.always(line(at, rise2, base2)), v128.load(at, second));
    v128.store(at, f64x2.sub(l1, l2), gaps);
    total = f64x2.add(total, f64x2.mul(f64x2.pmax(l1, l2), v128.load(at, weights)));
  }
  add(0, total);
  addSoftplus(end);

  for (let at: usize = 0; at < end; at += 16) {
    const y = v128.load(at, values);
    const weight = v128.load(at, weights);
    const larger = f64x2.div(one, f64x2.add(one, v128.load(at, odds)));
    const smaller = f64x2.mul(larger, v128.load(at, odds));
    const ahead = f64x2.gt(v128.load(at, gaps), zero);
    const p = f64x2.mul(weight, v128.bitselect(larger, smaller, ahead));
    const q = f64x2.mul(weight, v128.bitselect(smaller, larger, ahead));
    const both = f64x2.mul(weight, f64x2.mul(larger, smaller));

    const u1 = f64x2.mul(a1, y);
    const u2 = f64x2.mul(a2, y);
    const g0 = f64x2.sub(delta, v128.load(at, first));
    const g2 = f64x2.sub(delta, v128.load(at, second));
    const g1 = f64x2.add(f64x2.mul(g0, u1), delta);
    const g3 = f64x2.add(f64x2.mul(g2, u2), delta);
    inline.always(add(1, f64x2.mul(p, g0)));
    inline.always(add(2, f64x2.mul(p, g1)));
    inline.always(add(3, f64x2.mul(q, g2)));
    inline.always(add(4, f64x2.mul(q, g3)));
    inline.always(add(5, p));

    const d0 = f64x2.mul(both, g0);
    const d1 = f64x2.mul(both, g1);
    const d2 = f64x2.mul(both, g2);
    const d3 = f64x2.mul(both, g3);
    const e1 = f64x2.mul(p, v128.load(at, first));
    const e2 = f64x2.mul(q, v128.load(at, second));
    const m1 = f64x2.mul(e1, u1);
    const m2 = f64x2.mul(e2, u2);
    inline.always(add(6, f64x2.sub(f64x2.mul(d0, g0), e1)));
    inline.always(add(7, f64x2.sub(f64x2.mul(d1, g0), m1)));
    inline.always(
      add(8, f64x2.add(f64x2.mul(d1, g1), f64x2.mul(f64x2.sub(f64x2.mul(p, g0), m1), u1))),
    );
    inline.always(add(9, f64x2.neg(f64x2.mul(d2, g0))));
    inline.always(add(10, f64x2.neg(f64x2.mul(d2, g1))));
    inline.always(add(11, f64x2.sub(f64x2.mul(d2, g2), e2)));
    inline.always(add(12, f64x2.neg(f64x2.mul(d3, g0))));
    inline.always(add(13, f64x2.neg(f64x2.mul(d3, g1))));
    inline.always(add(14, f64x2.sub(f64x2.mul(d3, g2), m2)));
    inline.always(
      add(15, f64x2.add(f64x2.mul(d3, g3), f64x2.mul(f64x2.sub(f64x2.mul(q, g2), m2), u2))),
    );
    inline.always(add(16, d0));
    inline.always(add(17, d1));
    inline.always(add(18, f64x2.neg(d2)));
    inline.always(add(19, f64x2.neg(d3)));
    inline.always(add(20, both));
  }
  collect(SUM_COUNT);
}
