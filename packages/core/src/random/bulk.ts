// Many variates at once, from the kernel. Each function advances the stream, and a longer array starts
// with the same values as a shorter one.
import { variatesKernel, type VariatesKernel } from "@incerta/kernels";
import { applyInterpolant, interpolant } from "../numerics/piecewise.js";
import type { RandomStream, Stream } from "./stream.js";

/** Fills an array with independent draws. A longer array must start with the same values. */
export type DrawMany = (random: Stream, out: Float64Array) => void;

/** Passes `size` variates to `take`, a block at a time. */
function inBlocks(
  random: Stream,
  size: number,
  draw: (kernel: VariatesKernel, count: number) => void,
  take: (block: Float64Array, start: number) => void,
): void {
  const kernel = variatesKernel();
  const { state, values } = kernel;
  state.set(random.state);
  for (let start = 0; start < size; start += values.length) {
    const count = Math.min(values.length, size - start);
    draw(kernel, count);
    take(values.subarray(0, count), start);
  }
  random.state.set(state);
}

const into = (out: Float64Array) => (block: Float64Array, start: number) => out.set(block, start);

/** The same numbers as `random.uniform` would give one by one. */
export function fillUniform(random: Stream, out: Float64Array): void {
  inBlocks(random, out.length, (kernel, count) => kernel.uniforms(count), into(out));
}

export function fillNormal(random: Stream, out: Float64Array, mean = 0, sd = 1): void {
  inBlocks(random, out.length, (kernel, count) => kernel.normals(count, mean, sd), into(out));
}

/** About the calls that the interpolant of an inverse takes. */
const INVERTED_DIRECTLY = 1024;
/** The points between which its pieces run. */
const GRID = 1024;

/**
 * Sampling by inversion: `invert` of a uniform, with values within `bounds`. The first draws call it, and the
 * rest come from an interpolant. Neither the count of the first nor the interpolant depends on the size.
 */
export function fillByInversion(
  random: Stream,
  out: Float64Array,
  invert: (u: number) => number,
  bounds?: readonly [number, number],
): void {
  fillUniform(random, out);
  for (let i = 0; i < Math.min(out.length, INVERTED_DIRECTLY); i++) out[i] = invert(out[i]);
  if (out.length <= INVERTED_DIRECTLY) return;
  // The grid is finer towards 0 and 1, where an inverse is singular.
  const grid = new Float64Array(GRID);
  for (let i = 0; i < GRID; i++) grid[i] = (1 - Math.cos((Math.PI * (i + 0.5)) / GRID)) / 2;
  const rest = out.subarray(INVERTED_DIRECTLY);
  applyInterpolant(interpolant(invert, grid, Infinity, { bounds }), rest, rest, invert);
}

export function fillGamma(random: Stream, out: Float64Array, shape: number, scale = 1): void {
  if (shape >= 1)
    return inBlocks(
      random,
      out.length,
      (kernel, count) => kernel.gammas(count, shape, scale),
      into(out),
    );
  // A gamma of the next shape, times u^(1 / shape).
  const factors = new Float64Array(out.length);
  fillByInversion(random.split(), factors, (u) => Math.exp(Math.log(u) / shape));
  fillGamma(random, out, shape + 1, scale);
  for (let i = 0; i < out.length; i++) out[i] *= factors[i];
}

export function oneByOne(draw: (random: RandomStream) => number): DrawMany {
  return (random, out) => {
    for (let i = 0; i < out.length; i++) out[i] = draw(random);
  };
}

/** Draws that are made of two independent ones. `combine` writes over a block of the first. */
export function combined(
  first: DrawMany,
  second: DrawMany,
  combine: (x: Float64Array, y: Float64Array) => void,
): DrawMany {
  return (random, out) => {
    const other = new Float64Array(out.length);
    second(random.split(), other);
    first(random, out);
    combine(out, other);
  };
}
