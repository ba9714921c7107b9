import { binary } from "../generated/contraction.js";
import { instantiate } from "../runtime/instantiate.js";
import type { ContractionKernel } from "./layout.js";
import { contractionTwin } from "./twin.js";

/** The module's own lists fit the page before its entries. */
export const compiledContraction = (twin: ContractionKernel) =>
  instantiate(binary, twin, 1 + Math.ceil(twin.entries.byteLength / 65536));

/**
 * A new kernel with room for `length` entries. Past WebAssembly's 4 GB it is the twin. Its memory never
 * grows, since that detaches a buffer, and the engine then checks every typed array in the process.
 */
export function contractionKernel(length: number): ContractionKernel {
  const twin = contractionTwin(length);
  return compiledContraction(twin) ?? twin;
}
