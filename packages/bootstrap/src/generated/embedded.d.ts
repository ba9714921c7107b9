// embed.mjs writes embedded.js. These types are committed, so that type checks need no build.
import type * as Workerpool from "workerpool";

/** The whole worker, as the text of a script. */
export const workerSource: string;

/** Starts workerpool. `require` gives it Node's modules, and is never called in a browser. */
export function loadWorkerpool(require: (name: string) => unknown): typeof Workerpool;
