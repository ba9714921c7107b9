import { LimitError } from "./errors.js";
import { show } from "./guards.js";

/** The default of each size limit, under the name of the option that changes it. */
export const defaultLimits = {
  maxEntries: 2 ** 26,
  maxReplicates: 1e8,
  maxRows: 5e7,
  maxCellBytes: 2 ** 20,
  maxUnpackedBytes: 2 ** 30,
} as const;

/** Refuses `needed` things (`what` is their plural name) beyond the limit that `option` sets. */
export function requireWithinLimit(
  caller: string,
  what: string,
  needed: number,
  option: keyof typeof defaultLimits,
  limit: number = defaultLimits[option],
): void {
  if (typeof limit !== "number" || !(limit > 0)) {
    throw new RangeError(`${caller}: ${option} must be a number above 0, got ${show(limit)}.`);
  }
  if (needed <= limit) return;
  throw new LimitError(
    `${caller}: this needs ${needed} ${what}, and the limit is ${limit}. Raise ${option} to allow it.`,
    { needed, limit, option },
  );
}
