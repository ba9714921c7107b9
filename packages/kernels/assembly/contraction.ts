// Sum-product and max-product of two strided tables (a tensor contraction).
//
//   out[kept] = Σ_summed a[kept, summed] · b[kept, summed]
//
// The first kept axis is a run of neighbouring results, which are worked out four at a time while the
// first summed axis gives their terms. The runs of a block are listed once, and recursion steps through
// the other axes. src/contraction/twin.ts adds in the same order, and the two agree to the last bit.

const MOST_AXES = 128;
/** The most results in a block, unless one run is longer. */
const BLOCK = 1024;

export const axes = memory.data(MOST_AXES * 12, 16);
/** Where each run of a block starts in a and in b. */
const starts = memory.data(BLOCK * 8, 16);
export const entries = __heap_base;

let keptAxes = 0;
let blockAxes = 0;
let runs = 0;
let maximize = false;

function sizeOf(axis: i32): i32 {
  return load<i32>(axes + <usize>axis * 12);
}

/** The bytes from one state of an axis to the next, in a (0) or b (1). */
function strideOf(axis: i32, table: i32): usize {
  return load<u32>(axes + <usize>axis * 12 + <usize>table * 4, 4) << 3;
}

function pairAt(address: usize, stride: usize, known: bool): v128 {
  if (known && stride === 0) return v128.load64_splat(address);
  if (known) return v128.load(address);
  return v128.load64_lane(address + stride, v128.load64_zero(address), 1);
}

function combine(total: v128, a: v128, b: v128, largest: bool): v128 {
  return largest ? f64x2.pmax(total, f64x2.mul(a, b)) : f64x2.add(total, f64x2.mul(a, b));
}

/** One block. It is inlined, so that strides `known` to be one entry or none choose the loads. */
function sweep(
  out: usize,
  a: usize,
  b: usize,
  stepA: usize,
  stepB: usize,
  known: bool,
  largest: bool,
): void {
  const length = sizeOf(0);
  const terms = sizeOf(keptAxes);
  const termA = strideOf(keptAxes, 0);
  const termB = strideOf(keptAxes, 1);
  for (let run = starts, end = starts + <usize>runs * 8; run < end; run += 8) {
    let atA = a + load<u32>(run);
    let atB = b + load<u32>(run, 4);
    let left = length;
    for (; left >= 4; left -= 4, out += 32, atA += 4 * stepA, atB += 4 * stepB) {
      let first = v128.load(out);
      let second = v128.load(out, 16);
      let i = atA;
      let j = atB;
      let count = terms;
      do {
        first = combine(first, pairAt(i, stepA, known), pairAt(j, stepB, known), largest);
        second = combine(
          second,
          pairAt(i + 2 * stepA, stepA, known),
          pairAt(j + 2 * stepB, stepB, known),
          largest,
        );
        i += termA;
        j += termB;
      } while (--count);
      v128.store(out, first);
      v128.store(out, second, 16);
    }
    if (left & 2) {
      let total = v128.load(out);
      let i = atA;
      let j = atB;
      let count = terms;
      do {
        total = combine(total, pairAt(i, stepA, known), pairAt(j, stepB, known), largest);
        i += termA;
        j += termB;
      } while (--count);
      v128.store(out, total);
      out += 16;
      atA += 2 * stepA;
      atB += 2 * stepB;
    }
    if (left & 1) {
      let total = load<f64>(out);
      let count = terms;
      do {
        const term = load<f64>(atA) * load<f64>(atB);
        total = largest ? max(total, term) : total + term;
        atA += termA;
        atB += termB;
      } while (--count);
      store<f64>(out, total);
      out += 8;
    }
  }
}

/** Steps through the summed axes from `axis` down, for one block. */
function visitSummed(axis: i32, out: usize, a: usize, b: usize): void {
  if (axis > keptAxes) {
    for (let state = sizeOf(axis); state > 0; state--) {
      visitSummed(axis - 1, out, a, b);
      a += strideOf(axis, 0);
      b += strideOf(axis, 1);
    }
    return;
  }
  const stepA = strideOf(0, 0);
  const stepB = strideOf(0, 1);
  if (maximize) inline.always(sweep(out, a, b, stepA, stepB, false, true));
  else if (stepA === 8 && stepB === 8) inline.always(sweep(out, a, b, 8, 8, true, false));
  else if (stepA === 8 && stepB === 0) inline.always(sweep(out, a, b, 8, 0, true, false));
  else if (stepA === 0 && stepB === 8) inline.always(sweep(out, a, b, 0, 8, true, false));
  else inline.always(sweep(out, a, b, stepA, stepB, false, false));
}

/** Steps through the kept axes from `axis` down to a block. Gives the end of what it wrote. */
function visitKept(axis: i32, lastSummed: i32, out: usize, a: usize, b: usize): usize {
  if (axis < blockAxes) {
    const end = out + <usize>(runs * sizeOf(0)) * 8;
    let at = out;
    for (; at + 8 < end; at += 16) v128.store(at, f64x2.splat(0));
    store<f64>(end - 8, 0);
    visitSummed(lastSummed, out, a, b);
    return end;
  }
  for (let state = sizeOf(axis); state > 0; state--) {
    out = visitKept(axis - 1, lastSummed, out, a, b);
    a += strideOf(axis, 0);
    b += strideOf(axis, 1);
  }
  return out;
}

export function contract(kept: i32, end: i32, out: u32, a: u32, b: u32, largest: bool): void {
  store<u64>(starts, 0);
  let listed = 1;
  let axis = 1;
  for (; axis < kept && listed * sizeOf(0) * sizeOf(axis) <= BLOCK; axis++) {
    const step = (<u64>strideOf(axis, 0)) | ((<u64>strideOf(axis, 1)) << 32);
    const back = <usize>listed * 8;
    listed *= sizeOf(axis);
    for (let at = starts + back; at < starts + <usize>listed * 8; at += 8)
      store<u64>(at, load<u64>(at - back) + step);
  }
  keptAxes = kept;
  blockAxes = axis;
  runs = listed;
  maximize = largest;
  visitKept(kept - 1, end - 1, entries + (out << 3), entries + (a << 3), entries + (b << 3));
}
