// Small helpers on SIMD registers. The optimiser inlines them.

export function rotateLeft(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

export function swapHalves(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

export function addLanes(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** Adds `value` to the double at `address`. */
export function accumulate(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}
