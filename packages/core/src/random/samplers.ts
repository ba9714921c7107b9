// Many variates at once, from the kernel. A sampler gives the same sequence however it is cut into
// arrays, so a longer sample starts with the values of a shorter one.
import { variatesKernel, type VariatesKernel } from "@incerta/kernels";
import { applyInterpolant, interpolant } from "../numerics/piecewise.js";
import type { RandomStream, Stream } from "./stream.js";

/** Takes over a stream, and gives a function that fills an array with the next independent draws. */
export type Sampler = (random: Stream) => (out: Float64Array) => void;

/** Few enough values to stay in the cache. */
const BLOCK = 8192;

/** Calls `fill` on each block of `out`, with a spare array of the block's length. */
export function inBlocks(fill: (block: Float64Array, spare: Float64Array) => void) {
  let spare = new Float64Array(0);
  return (out: Float64Array) => {
    for (let start = 0; start < out.length; start += BLOCK) {
      const block = out.subarray(start, start + BLOCK);
      if (spare.length < block.length) spare = new Float64Array(block.length);
      fill(block, spare.subarray(0, block.length));
    }
  };
}

function fromKernel(draw: (kernel: VariatesKernel, count: number) => void): Sampler {
  return (random) => (out) => {
    const kernel = variatesKernel();
    const { state, values } = kernel;
    state.set(random.state);
    for (let start = 0; start < out.length; start += values.length) {
      const count = Math.min(values.length, out.length - start);
      draw(kernel, count);
      out.set(values.subarray(0, count), start);
    }
    random.state.set(state);
  };
}

export function oneByOne(draw: (random: RandomStream) => number): Sampler {
  return (random) => (out) => {
    for (let i = 0; i < out.length; i++) out[i] = draw(random);
  };
}

/** Another sampler's draws, which `change` writes over. */
export function transformed(sampler: Sampler, change: (out: Float64Array) => void): Sampler {
  return (random) => {
    const fill = sampler(random);
    return (out) => {
      fill(out);
      change(out);
    };
  };
}

/** Draws that are made of two independent ones. `combine` writes over the first. */
export function combined(
  first: Sampler,
  second: Sampler,
  combine: (x: Float64Array, y: Float64Array) => void,
): Sampler {
  return (random) => {
    const [fillY, fillX] = [second(random.split()), first(random)];
    return inBlocks((x, y) => {
      fillX(x);
      fillY(y);
      combine(x, y);
    });
  };
}

/** `head` draws of `plain`, and then those of a sampler whose table only a longer sample repays. */
export function tabledAfter(head: number, plain: Sampler, makeTabled: () => Sampler): Sampler {
  return (random) => {
    const fillPlain = plain(random);
    let fillTabled: ReturnType<Sampler> | undefined;
    let left = head;
    return (out) => {
      const count = Math.min(left, out.length);
      left -= count;
      fillPlain(out.subarray(0, count));
      if (count < out.length) (fillTabled ??= makeTabled()(random))(out.subarray(count));
    };
  };
}

/** The same numbers as `random.uniform` gives one by one. */
export const uniforms = /* @__PURE__ */ fromKernel((kernel, count) => kernel.uniforms(count));

export const normals = (mean = 0, sd = 1) =>
  fromKernel((kernel, count) => kernel.normals(count, mean, sd));

/** About the calls that the interpolant of an inverse takes, and the points between which its pieces run. */
const GRID = 1024;

/** Sampling by inversion: `invert` of a uniform, with values within `bounds`. */
export function byInversion(
  invert: (u: number) => number,
  bounds?: readonly [number, number],
): Sampler {
  const direct = transformed(uniforms, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = invert(out[i]);
  });
  return tabledAfter(GRID, direct, () => {
    // The grid is finer towards 0 and 1, where an inverse is singular.
    const grid = new Float64Array(GRID);
    for (let i = 0; i < GRID; i++) grid[i] = (1 - Math.cos((Math.PI * (i + 0.5)) / GRID)) / 2;
    const table = interpolant(invert, grid, Infinity, { bounds });
    return transformed(uniforms, (out) => applyInterpolant(table, out, out, invert));
  });
}

export function gammas(shape: number, scale = 1): Sampler {
  if (shape >= 1) return fromKernel((kernel, count) => kernel.gammas(count, shape, scale));
  // A gamma of the next shape, times u^(1 / shape).
  const factors = byInversion((u) => Math.exp(Math.log(u) / shape));
  return combined(gammas(shape + 1, scale), factors, (x, y) => {
    for (let i = 0; i < x.length; i++) x[i] *= y[i];
  });
}
