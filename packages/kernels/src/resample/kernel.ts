import { binary } from "../generated/resample.js";
import { instantiate, once, type Compiled } from "../runtime/instantiate.js";
import { lengths, type ResampleKernel } from "./layout.js";
import { resampleTwin } from "./twin.js";

export function compiledResample(): ResampleKernel | undefined {
  const module = instantiate<Compiled<ResampleKernel>>(binary);
  if (!module) return undefined;
  const { buffer } = module.memory;
  return {
    ...module,
    states: new Int32Array(buffer, module.states.value, lengths.states),
    counts: new Int32Array(buffer, module.counts.value, lengths.counts),
    sums: new Float64Array(buffer, module.sums.value, lengths.sums),
    values: new Float64Array(buffer, module.values.value, lengths.values),
    indices: new Uint16Array(buffer, module.indices.value, lengths.indices),
    weights: new Float32Array(buffer, module.weights.value, lengths.weights),
  };
}

/** The resampling kernel. Its buffers are shared, so run no user code while they hold work. */
export const resampleKernel = /* @__PURE__ */ once(() => compiledResample() ?? resampleTwin());
