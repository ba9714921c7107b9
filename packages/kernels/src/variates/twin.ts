// Normal variates by Marsaglia and Tsang's ziggurat. The area under e^(-x² / 2) is covered by 256 layers of
// equal area. Eight bits choose a layer, and 56 others a point across it, which is accepted at once if
// it lies within the layer above. The lowest layer includes the tail, which is drawn by Marsaglia's method.
import { xoshiro, xoshiroUniform } from "../random/xoshiro.js";
import { drawGamma } from "./gamma.js";
import { BLOCK, LAYERS, type VariatesKernel } from "./layout.js";

/** Where the tail starts, and the area of a layer, such that the top layer just reaches the peak. */
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 0.004928673233974655;

export function withZiggurat(kernel: VariatesKernel): VariatesKernel {
  const { edges, heights } = kernel;
  edges[1] = TAIL_START;
  heights[1] = Math.exp(-0.5 * TAIL_START * TAIL_START);
  edges[0] = LAYER_AREA / heights[1];
  for (let i = 2; i <= LAYERS; i++) {
    heights[i] = i < LAYERS ? heights[i - 1] + LAYER_AREA / edges[i - 1] : 1;
    edges[i] = Math.sqrt(-2 * Math.log(heights[i]));
  }
  return kernel;
}

export function variatesTwin(): VariatesKernel {
  const state = new Int32Array(4);
  const edges = new Float64Array(LAYERS + 1);
  const heights = new Float64Array(LAYERS + 1);
  const values = new Float64Array(BLOCK);
  const uniform = () => xoshiroUniform(state);

  function normal(): number {
    const high = xoshiro(state, 0, 1);
    const low = xoshiro(state, 0, 1);
    const layer = low & 255;
    const x = (high * 2 ** 32 + ((low >>> 8) * 256 + 128)) * 2 ** -63 * edges[layer];
    if (Math.abs(x) < edges[layer + 1]) return x;
    while (layer === 0) {
      const excess = -Math.log(uniform()) / TAIL_START;
      if (-2 * Math.log(uniform()) > excess * excess) return Math.sign(x) * (TAIL_START + excess);
    }
    const height = heights[layer] + uniform() * (heights[layer + 1] - heights[layer]);
    return height < Math.exp(-0.5 * x * x) ? x : normal();
  }

  const source = { normal, uniform };
  function fill(count: number, draw: () => number): void {
    for (let i = 0; i < count; i++) values[i] = draw();
  }
  return {
    state,
    edges,
    heights,
    values,
    uniforms: (count) => fill(count, uniform),
    normals: (count, mean, sd) => fill(count, () => mean + sd * normal()),
    gammas: (count, shape, scale) => fill(count, () => scale * drawGamma(source, shape)),
  };
}
