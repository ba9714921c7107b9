import { binary } from "../generated/likelihood.js";
import { instantiate, once, type Compiled } from "../runtime/instantiate.js";
import { CHUNK_ROWS, type LikelihoodKernel } from "./layout.js";
import { likelihoodTwin } from "./twin.js";

export function compiledLikelihood(): LikelihoodKernel | undefined {
  const module = instantiate<Compiled<LikelihoodKernel>>(binary);
  if (!module) return undefined;
  const { buffer } = module.memory;
  return {
    ...module,
    values: new Float64Array(buffer, module.values.value, CHUNK_ROWS),
    weights: new Float64Array(buffer, module.weights.value, CHUNK_ROWS),
    sums: new Float64Array(buffer, module.sums.value, 3),
  };
}

const likelihoodKernel = /* @__PURE__ */ once(() => compiledLikelihood() ?? likelihoodTwin());

/**
 * Σt, Σty and Σty² over the ages above 0, where y = ln(age / unit) and t = weight · (age / unit)^power.
 * Without `weights`, each is 1. Taking the logarithms anew in every pass is quicker than touching
 * fresh memory to keep them.
 */
export function powerSums(
  ages: Float64Array,
  weights: Float64Array | undefined,
  unit: number,
  power: number,
): [number, number, number] {
  const kernel = likelihoodKernel();
  const totals: [number, number, number] = [0, 0, 0];
  for (let from = 0; from < ages.length; from += CHUNK_ROWS) {
    const chunk = ages.subarray(from, from + CHUNK_ROWS);
    kernel.values.set(chunk);
    if (weights) kernel.weights.set(weights.subarray(from, from + CHUNK_ROWS));
    else kernel.weights.fill(1, 0, chunk.length);
    kernel.logarithms(chunk.length, 1 / unit);
    kernel.exponentialSums(chunk.length, power, 0);
    for (let k = 0; k < 3; k++) totals[k] += kernel.sums[k];
  }
  return totals;
}
