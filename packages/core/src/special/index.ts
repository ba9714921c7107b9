export { erfc, normalCdf, normalQuantile } from "./error-function.js";
export { exponentialIntegral } from "./gamma-expansions.js";
export { incompleteBeta } from "./incomplete-beta.js";
export { lowerIncompleteGamma, upperIncompleteGamma } from "./incomplete-gamma.js";
export { logBeta, logGamma } from "./log-gamma.js";
export { logSumExp } from "./logarithms.js";
export { digamma, trigamma } from "./polygamma.js";
