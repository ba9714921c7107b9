export { parseNetwork } from "./formats/bif.js";
export type { Network, QueryOptions, QueryResult } from "./networks/network.js";
