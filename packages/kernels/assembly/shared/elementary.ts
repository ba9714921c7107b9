// exp and log of two doubles at once, good to about two units in the last place, by range reduction and
// a polynomial: e^x = 2^k e^r with |r| <= ln 2 / 2, and ln x = k ln 2 + ln m with m near 1.
import { multiplyAdd } from "./lanes";

// V8 rebuilds a literal vector on every pass of a loop, but reads one from memory in one step.
// prettier-ignore
const table = memory.data<f64>([
  1.4426950408889634, 6755399441055744, 0.6931471803691238, 1.9082149292705877e-10, -708, 709,
  1, 0.5, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880,
  1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600,
  2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19,
  0.7071067811865476, 4503599627370496, 4503599627371519,
]);
const LOG2_E = 0;
const ROUNDER = 1;
const LN2_HIGH = 2;
const LN2_LOW = 3;
const LEAST = 4;
const MOST = 5;
const ONE = 6;
const EXP_SERIES = 6;
const ARTANH_SERIES = 18;
const ROOT_HALF = 28;
const TWO_TO_52 = 29;
const EXPONENT_BIAS = 30;

function constant(index: i32): v128 {
  return v128.load64_splat(table + <usize>index * 8);
}

/** Two terms of a series, from its coefficient at `index`. */
function linear(index: i32, x: v128): v128 {
  return multiplyAdd(constant(index + 1), x, constant(index));
}

/** Four terms of a series. Estrin's order keeps the chain of dependent steps short. */
function cubic(index: i32, x: v128, x2: v128): v128 {
  return multiplyAdd(linear(index + 2, x), x2, linear(index, x));
}

/** e^r - 1 for |r| <= ln 2 / 2. */
export function smallExpm1(r: v128): v128 {
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const upper = multiplyAdd(cubic(EXP_SERIES + 8, r, r2), r4, cubic(EXP_SERIES + 4, r, r2));
  return f64x2.mul(multiplyAdd(upper, r4, cubic(EXP_SERIES, r, r2)), r);
}

/** e^x, with x held to [-708, 709] so that the result is a normal double. */
export function exp(argument: v128): v128 {
  const x = f64x2.pmin(f64x2.pmax(argument, constant(LEAST)), constant(MOST));
  // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
  const rounded = multiplyAdd(x, constant(LOG2_E), constant(ROUNDER));
  const k = f64x2.sub(rounded, constant(ROUNDER));
  const high = f64x2.sub(x, f64x2.mul(k, constant(LN2_HIGH)));
  const r = f64x2.sub(high, f64x2.mul(k, constant(LN2_LOW)));
  const power = f64x2.add(inline.always(smallExpm1(r)), constant(ONE));
  return i64x2.add(power, i64x2.shl(rounded, 52));
}

/** ln x for a positive, finite, normal x. */
export function log(x: v128): v128 {
  // Split x into 2^k m, with m between the roots of 1/2 and 2.
  const biased = i64x2.shr_u(i64x2.add(x, i64x2.sub(constant(ONE), constant(ROOT_HALF))), 52);
  const k = f64x2.sub(v128.or(biased, constant(TWO_TO_52)), constant(EXPONENT_BIAS));
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), constant(ONE));
  const s = f64x2.div(f64x2.sub(m, constant(ONE)), f64x2.add(m, constant(ONE)));
  const z = f64x2.mul(s, s);
  const z2 = f64x2.mul(z, z);
  const z4 = f64x2.mul(z2, z2);
  const upper = multiplyAdd(linear(ARTANH_SERIES + 8, z), z4, cubic(ARTANH_SERIES + 4, z, z2));
  const series = multiplyAdd(upper, z4, cubic(ARTANH_SERIES, z, z2));
  const small = multiplyAdd(s, series, f64x2.mul(k, constant(LN2_LOW)));
  return multiplyAdd(k, constant(LN2_HIGH), small);
}
