import { binary } from "../generated/piecewise.js";
import { instantiate, once } from "../runtime/instantiate.js";
import { piecewiseTwin } from "./twin.js";

export const compiledPiecewise = () => instantiate(binary, piecewiseTwin());

export const piecewiseKernel = /* @__PURE__ */ once(() => compiledPiecewise() ?? piecewiseTwin());
