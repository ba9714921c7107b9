import { binary } from "../generated/cross-product.js";
import { instantiate, once } from "../runtime/instantiate.js";
import { crossProductTwin } from "./twin.js";

export const compiledCrossProduct = () => instantiate(binary, crossProductTwin());

export const crossProductKernel = /* @__PURE__ */ once(
  () => compiledCrossProduct() ?? crossProductTwin(),
);
