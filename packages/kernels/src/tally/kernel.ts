import { binary } from "../generated/tally.js";
import { instantiate, once, type Compiled } from "../runtime/instantiate.js";
import { lengths, type TallyKernel } from "./layout.js";
import { tallyTwin } from "./twin.js";

export function compiledTally(): TallyKernel | undefined {
  const module = instantiate<Compiled<TallyKernel>>(binary);
  if (!module) return undefined;
  const { buffer } = module.memory;
  return {
    tally: module.tally,
    key: new Int32Array(buffer, module.key.value, lengths.key),
    ids: new Int32Array(buffer, module.ids.value, lengths.ids),
    slots: new Int32Array(buffer, module.slots.value, lengths.slots),
    amounts: new Float64Array(buffer, module.amounts.value, lengths.amounts),
    counts: new Uint16Array(buffer, module.counts.value, lengths.totals),
    sums: new Float64Array(buffer, module.sums.value, lengths.totals),
  };
}

/** The histogram kernel. Its buffers are shared, so run no user code while they hold work. */
export const tallyKernel = /* @__PURE__ */ once(() => compiledTally() ?? tallyTwin());
