import { binary } from "../generated/likelihood.js";
import { instantiate, once, type Compiled } from "../runtime/instantiate.js";
import { CHUNK_ROWS, SUM_COUNT, type LikelihoodKernel } from "./layout.js";
import { likelihoodTwin } from "./twin.js";

export function compiledLikelihood(): LikelihoodKernel | undefined {
  const module = instantiate<Compiled<LikelihoodKernel>>(binary);
  if (!module) return undefined;
  const { buffer } = module.memory;
  return {
    ...module,
    values: new Float64Array(buffer, module.values.value, CHUNK_ROWS),
    weights: new Float64Array(buffer, module.weights.value, CHUNK_ROWS),
    sums: new Float64Array(buffer, module.sums.value, SUM_COUNT),
  };
}

export const likelihoodKernel = /* @__PURE__ */ once(
  () => compiledLikelihood() ?? likelihoodTwin(),
);
