// The Poisson bootstrap of a histogram: each record adds a Poisson(1) weight to its bin's slot in every
// replicate, drawn from a stream that its id determines. src/tally/twin.ts does the same, and the two
// must agree to the last bit. Stored histograms depend on these weights.
import { rotateLeft } from "./shared/lanes";
import { limit, residualCount, UNSETTLED } from "./shared/poisson";
import { lanes, philox } from "./shared/streams";

const RECORDS = 4096;
const PAGE = 128;

export const key = memory.data(16, 16);
export const ids = memory.data(RECORDS * 8, 16);
export const slots = memory.data(RECORDS * 4, 16);
export const amounts = memory.data(RECORDS * 8, 16);
const starts = memory.data(RECORDS * 16, 16);
const spare = memory.data(16, 16);
const drawn = memory.data(PAGE * 2, 16);
export const counts = memory.data(RECORDS * PAGE * 2, 16);
export const sums = memory.data(RECORDS * PAGE * 8, 16);

/** Philox of a record's id and two more words, written to `target`. */
function philoxOfId(target: usize, record: i32, third: u32, fourth: u32): void {
  const id = ids + <usize>record * 8;
  philox(target, key, load<u32>(id), load<u32>(id, 4), third, fourth);
}

function drawResiduals(record: i32, page: i32, width: i32): void {
  for (let i = 0; i < width; i++) {
    if (load<u16>(drawn + <usize>i * 2) !== UNSETTLED) continue;
    philoxOfId(spare, record, page * PAGE + i, 1);
    store<u16>(drawn + <usize>i * 2, residualCount(load<u32>(spare)));
  }
}

function drawRecord(record: i32, page: i32, width: i32): void {
  const start = starts + <usize>record * 16;
  let a = lanes(start, 0);
  let b = lanes(start, 1);
  let c = lanes(start, 2);
  let d = lanes(start, 3);
  const limit0 = limit(0);
  const limit1 = limit(1);
  const limit2 = limit(2);
  const limit3 = limit(3);
  const limit4 = limit(4);
  const limit5 = limit(5);
  let unsettled = i16x8.splat(0);
  for (let at = drawn, end = drawn + <usize>width * 2; at < end; at += 16) {
    const u = i32x4.add(rotateLeft(i32x4.add(a, d), 7), a);
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotateLeft(d, 11);
    const beyond = i16x8.gt_s(u, limit5);
    const low = i16x8.add(i16x8.gt_s(u, limit0), i16x8.gt_s(u, limit1));
    const middle = i16x8.add(i16x8.gt_s(u, limit2), i16x8.gt_s(u, limit3));
    const high = i16x8.add(i16x8.gt_s(u, limit4), beyond);
    v128.store(at, i16x8.abs(i16x8.add(i16x8.add(low, middle), high)));
    unsettled = v128.or(unsettled, beyond);
  }
  if (v128.any_true(unsettled)) drawResiduals(record, page, width);
}

function addCounts(target: usize, width: i32): void {
  for (let at = drawn, end = drawn + <usize>width * 2; at < end; at += 16, target += 16) {
    v128.store(target, i16x8.add(v128.load(target), v128.load(at)));
  }
}

function addPair(target: usize, amount: v128, pair: v128): void {
  const product = f64x2.mul(amount, f64x2.convert_low_i32x4_s(pair));
  v128.store(target, f64x2.add(v128.load(target), product));
}

function addAmounts(target: usize, width: i32, amount: v128): void {
  for (let at = drawn, end = drawn + <usize>width * 2; at < end; at += 16, target += 64) {
    addPair(target, amount, v128.load16x4_u(at));
    addPair(target + 16, amount, v128.load16x4_u(at, 4));
    addPair(target + 32, amount, v128.load16x4_u(at, 8));
    addPair(target + 48, amount, v128.load16x4_u(at, 12));
  }
}

export function tally(records: i32, page: i32, width: i32, weighted: i32): void {
  // Started in a loop of their own, the records' long chains of multiplications overlap.
  for (let record = 0; record < records; record++) {
    philoxOfId(starts + <usize>record * 16, record, page, 0);
  }
  for (let record = 0; record < records; record++) {
    drawRecord(record, page, width);
    const offset = <usize>(load<i32>(slots + <usize>record * 4) * width);
    if (weighted) {
      addAmounts(sums + offset * 8, width, v128.load64_splat(amounts + <usize>record * 8));
    } else addCounts(counts + offset * 2, width);
  }
}
