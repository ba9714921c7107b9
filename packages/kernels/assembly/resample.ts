// Bootstrap sums Σ w, Σ w x, Σ w x² and so on, over one block of rows x for a batch of replicates. The
// weights w are multinomial counts (Efron's bootstrap), standard exponentials (Rubin's Bayesian
// bootstrap) or Poisson(1) counts. src/resample/twin.ts does the same arithmetic in the same order, and
// the two must agree to the last bit.
import { accumulate, addLanes, rotateLeft, swapHalves } from "./shared/lanes";
import { limit, residualCount, UNSETTLED } from "./shared/poisson";
import { lanes, philox } from "./shared/streams";

const BLOCK_ROWS = 4096;
const BATCH = 512;
const DRAW_CHUNK = 1024;
const RESAMPLE_ROWS = 1 << 20;
const SUMS_BYTES = 48;

export const key = memory.data(16, 16);
export const states = memory.data(BATCH * 64, 16);
export const counts = memory.data(BATCH * 4, 16);
export const sums = memory.data(BATCH * SUMS_BYTES, 16);
export const values = memory.data((BLOCK_ROWS + 8) * 16, 16);
export const indices = memory.data((DRAW_CHUNK + 8) * 2, 16);
export const weights = memory.data((BLOCK_ROWS + 8) * 4, 16);
export const places = memory.data(DRAW_CHUNK * 4, 16);
export const resample = memory.data(RESAMPLE_ROWS * 8, 16);
const words = memory.data(BLOCK_ROWS * 2, 16);
const exponents = memory.data(BLOCK_ROWS * 4, 16);
const tallies = memory.data((BLOCK_ROWS + 4) * 4, 16);
const spare = memory.data(16, 16);

// V8 rebuilds a literal vector on every pass of a loop, but reads one from memory in one step.
const floats = memory.data<f32>([0.5, 1, -0.6665343, -0.4128747, 0.6931472, 1.4901161e-8]);
const integers = memory.data<i32>([0x3f3504f3, 0x007fffff, 31]);

/** Starts the generators of `slots` slots from `slot` on, for the replicates from `first` on. */
export function startSlots(slot: i32, slots: i32, first: f64, channel: u32): void {
  for (let i = 0; i < slots; i++) {
    const replicate = <u64>first + <u64>i;
    philox(spare, key, <u32>replicate, <u32>(replicate >> 32), channel, 0);
    const state = states + <usize>(slot + i) * 64;
    for (let word: usize = 0; word < 4; word++) v128.store(state + word * 16, lanes(spare, word));
  }
}

/**
 * Fills `vectors` times 16 bytes at `target` from a replicate's four xoshiro128++ generators. Each hot
 * loop spells the step out, because a function cannot hand back the four words in registers.
 */
function fillRandom(slot: i32, target: usize, vectors: i32): void {
  const state = states + <usize>slot * 64;
  let a = v128.load(state);
  let b = v128.load(state, 16);
  let c = v128.load(state, 32);
  let d = v128.load(state, 48);
  for (let at = target, end = target + <usize>vectors * 16; at < end; at += 16) {
    v128.store(at, i32x4.add(rotateLeft(i32x4.add(a, d), 7), a));
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotateLeft(d, 11);
  }
  v128.store(state, a);
  v128.store(state, b, 16);
  v128.store(state, c, 32);
  v128.store(state, d, 48);
}

/**
 * Makes `tries` (at most DRAW_CHUNK) attempts at an index below `rows` and gives the number that
 * succeeded. A refused attempt (Lemire's test, which makes the draw exactly uniform) and the
 * padding up to a multiple of 8 hold `rows`, where the values are zero.
 */
export function drawIndices(slot: i32, rows: i32, tries: i32): i32 {
  const vectors = (tries + 7) >> 3;
  const end = indices + <usize>vectors * 16;
  fillRandom(slot, indices, vectors);
  if (rows === BLOCK_ROWS) {
    for (let at = indices; at < end; at += 16) v128.store(at, i16x8.shr_u(v128.load(at), 4));
    v128.store(indices + <usize>tries * 2, i16x8.splat(<i16>rows));
    return tries;
  }
  // A zero word is refused or harmless, so it can stand in for the attempts beyond `tries`.
  v128.store(indices + <usize>tries * 2, i16x8.splat(0));
  const size = i16x8.splat(<i16>rows);
  const threshold = 65536 % rows;
  const least = i16x8.splat(<i16>threshold);
  let refusals = i16x8.splat(0);
  for (let at = indices; at < end; at += 16) {
    const words = v128.load(at);
    const index = i16x8.narrow_i32x4_u(
      i32x4.shr_u(i32x4.extmul_low_i16x8_u(words, size), 16),
      i32x4.shr_u(i32x4.extmul_high_i16x8_u(words, size), 16),
    );
    const refused = i16x8.lt_u(i16x8.mul(words, size), least);
    refusals = i16x8.sub(refusals, refused);
    v128.store(at, i16x8.max_u(index, v128.and(refused, size)));
  }
  v128.store(indices + <usize>tries * 2, size);
  const pairs = i32x4.extadd_pairwise_i16x8_u(refusals);
  const halves = i32x4.add(pairs, swapHalves(pairs));
  const refused = i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
  return (threshold > 0 ? vectors * 8 : tries) - refused;
}

function countIndex(at: usize): void {
  const place = (<usize>load<u16>(at)) << 2;
  store<i32>(place, load<i32>(place, tallies) + 1, tallies);
}

/** Writes into `values` how often each of `rows` comes up in `draws` draws with replacement. */
export function drawMultinomial(slot: i32, rows: i32, draws: i32): void {
  memory.fill(tallies, 0, <usize>(rows + 2) * 4);
  while (draws > 0) {
    const tries = min(draws, DRAW_CHUNK);
    draws -= drawIndices(slot, rows, tries);
    for (let at = indices, end = indices + <usize>tries * 2; at < end; at += 8) {
      countIndex(at);
      countIndex(at + 2);
      countIndex(at + 4);
      countIndex(at + 6);
    }
  }
  for (let at: usize = 0; at < <usize>rows * 4; at += 8)
    v128.store(at * 2, f64x2.convert_low_i32x4_s(v128.load64_zero(at, tallies)), values);
}

/** Draws `count` places of a Fisher-Yates shuffle, the k-th exactly uniform from 0 to `first + k`, by Lemire's method. */
export function drawPlaces(slot: i32, first: i32, count: i32): void {
  fillRandom(slot, places, (count + 3) >> 2);
  let size = <u32>first;
  for (let at = places, end = places + <usize>count * 4; at < end; at += 4) {
    size++;
    let product = <u64>load<u32>(at) * <u64>size;
    if (<u32>product < size) {
      while (<u32>product < (0 - size) % size) {
        fillRandom(slot, spare, 1);
        product = <u64>load<u32>(spare) * <u64>size;
      }
    }
    store<u32>(at, <u32>(product >> 32));
  }
}

/**
 * Adds the `tries` attempts in `indices` to the `filled` values of `resample`, passing over those that were refused. A draw
 * is its row of `values`, or from a `start` of 0 or more, the row's number. If `shuffled`, each goes in by a step of the
 * inside-out shuffle, at the next of the `places`.
 */
export function gatherDraws(rows: i32, tries: i32, start: i32, filled: i32, shuffled: bool): void {
  let last = (<usize>filled) << 3;
  for (let at = indices, next = places, end = indices + <usize>tries * 2; at < end; at += 2) {
    const index = <i32>load<u16>(at);
    if (index === rows) continue;
    const place = shuffled ? (<usize>load<u32>(next)) << 3 : last;
    store<u64>(last, load<u64>(place, resample), resample);
    store<f64>(place, start < 0 ? single(at) : <f64>(start + index), resample);
    last += 8;
    next += 4;
  }
}

/**
 * Draws words as `fillRandom` does, and splits each into m 2^e with m near 1. The generator waits on
 * its own last step, so the split costs almost nothing here.
 */
function drawAndSplit(slot: i32, bytes: usize): void {
  const state = states + <usize>slot * 64;
  let a = v128.load(state);
  let b = v128.load(state, 16);
  let c = v128.load(state, 32);
  let d = v128.load(state, 48);
  const half = v128.load32_splat(floats);
  const rootHalf = v128.load32_splat(integers);
  const mantissa = v128.load32_splat(integers, 4);
  for (let at: usize = 0; at < bytes; at += 16) {
    const word = i32x4.add(rotateLeft(i32x4.add(a, d), 7), a);
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotateLeft(d, 11);
    const bits = i32x4.sub(f32x4.add(f32x4.convert_i32x4_s(i32x4.shr_u(word, 1)), half), rootHalf);
    v128.store(at, i32x4.add(v128.and(bits, mantissa), rootHalf), weights);
    v128.store(at, i32x4.shr_s(bits, 23), exponents);
  }
  v128.store(state, a);
  v128.store(state, b, 16);
  v128.store(state, c, 32);
  v128.store(state, d, 48);
}

/** Turns each m and e into -ln(m 2^e / 2^31), with ln m = 2 artanh s for s = (m - 1) / (m + 1). */
function finishLogarithms(bytes: usize): void {
  const one = v128.load32_splat(floats, 4);
  const c3 = v128.load32_splat(floats, 8);
  const c5 = v128.load32_splat(floats, 12);
  const ln2 = v128.load32_splat(floats, 16);
  const least = v128.load32_splat(floats, 20);
  const wordBits = v128.load32_splat(integers, 8);
  for (let at: usize = 0; at < bytes; at += 16) {
    const m = v128.load(at, weights);
    const s = f32x4.div(f32x4.sub(m, one), f32x4.add(m, one));
    const halvings = f32x4.convert_i32x4_s(i32x4.sub(wordBits, v128.load(at, exponents)));
    const whole = f32x4.add(f32x4.mul(halvings, ln2), least);
    const z = f32x4.mul(s, s);
    const higherTerms = f32x4.mul(f32x4.mul(s, z), f32x4.add(f32x4.mul(c5, z), c3));
    v128.store(at, f32x4.add(f32x4.sub(whole, f32x4.add(s, s)), higherTerms), weights);
  }
}

/** Draws `rows` standard exponentials in single precision, rounded up to a multiple of 4. */
export function drawWeights(slot: i32, rows: i32): void {
  const vectors = (rows + 3) >> 2;
  drawAndSplit(slot, <usize>vectors * 16);
  finishLogarithms(<usize>vectors * 16);
}

function drawResiduals(slot: i32, target: usize): void {
  for (let at = target; at < target + 32; at += 4) {
    if (load<f32>(at) !== <f32>UNSETTLED) continue;
    fillRandom(slot, spare, 1);
    store<f32>(at, <f32>residualCount(load<u32>(spare)));
  }
}

/** Draws `rows` Poisson counts of mean 1 into `weights`, rounded up to a multiple of 8. */
export function drawCounts(slot: i32, rows: i32): void {
  const vectors = (rows + 7) >> 3;
  fillRandom(slot, words, vectors);
  for (let at = words, to = weights, end = words + <usize>vectors * 16; at < end; at += 16) {
    const u = v128.load(at);
    const beyond = i16x8.gt_s(u, limit(5));
    const low = i16x8.add(i16x8.gt_s(u, limit(0)), i16x8.gt_s(u, limit(1)));
    const middle = i16x8.add(i16x8.gt_s(u, limit(2)), i16x8.gt_s(u, limit(3)));
    const high = i16x8.add(i16x8.gt_s(u, limit(4)), beyond);
    const count = i16x8.abs(i16x8.add(i16x8.add(low, middle), high));
    v128.store(to, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(count)));
    v128.store(to, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(count)), 16);
    if (v128.any_true(beyond)) drawResiduals(slot, to);
    to += 32;
  }
}

function single(at: usize): f64 {
  return load<f64>((<usize>load<u16>(at)) << 3, values);
}

function gatherSingles(target: usize, tries: i32): void {
  let a = 0.0;
  let b = 0.0;
  let c = 0.0;
  let d = 0.0;
  for (let at = indices, end = indices + <usize>tries * 2; at < end; at += 16) {
    a += single(at) + single(at + 8);
    b += single(at + 2) + single(at + 10);
    c += single(at + 4) + single(at + 12);
    d += single(at + 6) + single(at + 14);
  }
  accumulate(target + 16, a + b + (c + d));
}

function addPairSums(target: usize, linear: v128, squares: v128, cross: v128): void {
  v128.store(target, f64x2.add(v128.load(target, 16), linear), 16);
  v128.store(target, f64x2.add(v128.load(target, 32), squares), 32);
  accumulate(target + 8, addLanes(cross));
}

function gatherPairs(target: usize, tries: i32): void {
  let linear = f64x2.splat(0);
  let squares = linear;
  let cross = linear;
  for (let at = indices, end = indices + <usize>tries * 2; at < end; at += 4) {
    const p = v128.load((<usize>load<u16>(at)) << 4, values);
    const q = v128.load((<usize>load<u16>(at, 2)) << 4, values);
    linear = f64x2.add(linear, f64x2.add(p, q));
    squares = f64x2.add(squares, f64x2.add(f64x2.mul(p, p), f64x2.mul(q, q)));
    const products = f64x2.mul(v128.shuffle<f64>(p, q, 0, 2), v128.shuffle<f64>(p, q, 1, 3));
    cross = f64x2.add(cross, products);
  }
  addPairSums(target, linear, squares, cross);
}

/** Adds to each slot's sums those of `counts[slot]` rows drawn with replacement. */
export function classicalSums(slots: i32, rows: i32, columns: i32): void {
  for (let slot = 0; slot < slots; slot++) {
    const target = sums + <usize>slot * SUMS_BYTES;
    let remaining = load<i32>(counts + <usize>slot * 4);
    accumulate(target, <f64>remaining);
    while (remaining > 0) {
      const tries = min(remaining, DRAW_CHUNK);
      remaining -= drawIndices(slot, rows, tries);
      if (columns === 1) gatherSingles(target, tries);
      else gatherPairs(target, tries);
    }
  }
}

function weightPair(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function weighSingles(target: usize, rows: i32): void {
  let total = f64x2.splat(0);
  let linear = total;
  for (let at = weights, from = values, end = weights + <usize>rows * 4; at < end; at += 16) {
    const u = weightPair(at);
    const w = weightPair(at + 8);
    total = f64x2.add(total, f64x2.add(u, w));
    const products = f64x2.add(f64x2.mul(u, v128.load(from)), f64x2.mul(w, v128.load(from, 16)));
    linear = f64x2.add(linear, products);
    from += 32;
  }
  accumulate(target, addLanes(total));
  accumulate(target + 16, addLanes(linear));
}

function weighPairs(target: usize, rows: i32): void {
  let total = f64x2.splat(0);
  let linear = total;
  let squares = total;
  let cross = total;
  for (let at = weights, from = values, end = weights + <usize>rows * 4; at < end; at += 8) {
    const w = weightPair(at);
    const p = v128.load(from);
    const q = v128.load(from, 16);
    const wp = f64x2.mul(v128.shuffle<f64>(w, w, 0, 0), p);
    const wq = f64x2.mul(v128.shuffle<f64>(w, w, 1, 1), q);
    total = f64x2.add(total, w);
    linear = f64x2.add(linear, f64x2.add(wp, wq));
    squares = f64x2.add(squares, f64x2.add(f64x2.mul(wp, p), f64x2.mul(wq, q)));
    const products = f64x2.mul(v128.shuffle<f64>(wp, wq, 0, 2), v128.shuffle<f64>(p, q, 1, 3));
    cross = f64x2.add(cross, products);
    from += 32;
  }
  accumulate(target, addLanes(total));
  addPairSums(target, linear, squares, cross);
}

function weigh(slot: i32, rows: i32, columns: i32): void {
  if (rows & 3) v128.store(weights + <usize>rows * 4, f32x4.splat(0));
  const target = sums + <usize>slot * SUMS_BYTES;
  if (columns === 1) weighSingles(target, rows);
  else weighPairs(target, rows);
}

/** Adds to each slot's sums those of all rows under exponential weights. */
export function bayesianSums(slots: i32, rows: i32, columns: i32): void {
  for (let slot = 0; slot < slots; slot++) {
    drawWeights(slot, rows);
    weigh(slot, rows, columns);
  }
}

/** Adds to each slot's sums those of all rows under Poisson weights. */
export function poissonSums(slots: i32, rows: i32, columns: i32): void {
  for (let slot = 0; slot < slots; slot++) {
    drawCounts(slot, rows);
    weigh(slot, rows, columns);
  }
}
