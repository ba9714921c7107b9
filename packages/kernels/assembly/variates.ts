// Uniform, normal and gamma variates from one xoshiro128++ stream. src/variates/twin.ts explains the
// methods, and the two must agree to the last bit.
import { exp, log } from "./shared/engine";

const BLOCK = 1024;
const LAYERS = 256;

export const state = memory.data(16, 16);
export const edges = memory.data((LAYERS + 1) * 8, 16);
export const heights = memory.data((LAYERS + 1) * 8, 16);
export const values = memory.data(BLOCK * 8, 16);

/** The next two words: the first in the high half. */
function twoWords(): u64 {
  let a = load<u32>(state);
  let b = load<u32>(state, 4);
  let c = load<u32>(state, 8);
  let d = load<u32>(state, 12);
  const first = rotl(a + d, 7) + a;
  c ^= a;
  d ^= b;
  let shifted = b << 9;
  a ^= d;
  b ^= c;
  c ^= shifted;
  d = rotl(d, 11);
  const second = rotl(a + d, 7) + a;
  c ^= a;
  d ^= b;
  shifted = b << 9;
  store<u32>(state, a ^ d);
  store<u32>(state, b ^ c, 4);
  store<u32>(state, c ^ shifted, 8);
  store<u32>(state, rotl(d, 11), 12);
  return ((<u64>first) << 32) | (<u64>second);
}

function toUniform(bits: u64): f64 {
  const whole = <i64>(((bits >> 38) << 26) | (<u64>((<u32>bits) >> 6)));
  return (<f64>whole + 0.5) * 2.220446049250313e-16;
}

function uniform(): f64 {
  return toUniform(twoWords());
}

/** The byte offset of the layer that the bits choose. */
function layerOf(bits: u64): usize {
  return ((<usize>bits) & 255) << 3;
}

function across(bits: u64): f64 {
  return (
    <f64>((<i64>(bits & ~255)) | 128) * 1.0842021724855044e-19 * load<f64>(layerOf(bits), edges)
  );
}

/** Settles a point that lies beyond the layer above it. */
function outerNormal(bits: u64): f64 {
  const x = across(bits);
  const layer = layerOf(bits);
  if (layer === 0) {
    const start = load<f64>(edges, 8);
    while (true) {
      const excess = -log(uniform()) / start;
      if (-2 * log(uniform()) > excess * excess) return copysign(start + excess, x);
    }
  }
  const below = load<f64>(layer, heights);
  const height = below + uniform() * (load<f64>(layer, heights + 8) - below);
  return height < exp(-0.5 * x * x) ? x : normal();
}

function normal(): f64 {
  const bits = inline.always(twoWords());
  const x = across(bits);
  return abs(x) < load<f64>(layerOf(bits), edges + 8) ? x : outerNormal(bits);
}

export function uniforms(count: usize): void {
  for (let i: usize = 0; i < count; i++)
    store<f64>(i << 3, toUniform(inline.always(twoWords())), values);
}

export function normals(count: usize, mean: f64, sd: f64): void {
  for (let i: usize = 0; i < count; i++)
    store<f64>(i << 3, mean + sd * inline.always(normal()), values);
}

export function gammas(count: usize, shape: f64, scale: f64): void {
  const d = shape - 1.0 / 3;
  const c = 1 / sqrt(9 * d);
  for (let i: usize = 0; i < count;) {
    const z = inline.always(normal());
    const root = 1 + c * z;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = toUniform(inline.always(twoWords()));
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || log(u) < square / 2 + d * (1 - v + log(v))) {
      store<f64>(i++ << 3, scale * (d * v), values);
    }
  }
}
