export type { LifetimeData } from "./data/lifetime-data.js";
export { fit, type Fit } from "./fit/fit.js";
