// The plans behind long calls, which @incerta/analysis shares among threads. They are not public API.
export { planFitAll } from "./fitting/fit/fit-all.js";
export { planPolicyUncertainty } from "./policies/uncertainty.js";
