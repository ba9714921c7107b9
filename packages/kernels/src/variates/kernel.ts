import { binary } from "../generated/variates.js";
import { instantiate, once } from "../runtime/instantiate.js";
import { variatesTwin, withZiggurat } from "./twin.js";

export const compiledVariates = () => instantiate(binary, variatesTwin());

export const variatesKernel = /* @__PURE__ */ once(() =>
  withZiggurat(compiledVariates() ?? variatesTwin()),
);
