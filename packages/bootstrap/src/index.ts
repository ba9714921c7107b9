export type { Interval, IntervalMethod } from "./intervals/from-replicates.js";
export { bootstrap, type BootstrapOptions, type BootstrapResult } from "./run/bootstrap.js";
export type { Method } from "./schemes/blocks.js";
export type { StatisticName } from "./statistics/moments.js";
