import { numberGuard, requireChoice, requireOptions } from "@incerta/core/internal";
import { isVariable } from "./recognize.js";
import type { InformationOptions } from "./types.js";

/** Work is done in bits, where halves and quarters give exact answers, and converted at the end. */
export interface Unit {
  readonly name: string;
  readonly base: number;
  fromBits(bits: number): number;
}

const BASES = { bits: 2, nats: Math.E, hartleys: 10 };
const NAMES = ["bits", "nats", "hartleys"] as const;
const requireBase = /* @__PURE__ */ numberGuard("a base above 1", (x) => x > 1 && x < Infinity);

/** Checks the options, of which `unit` and the `others` are known, and gives their unit. */
export function unitOf(
  caller: string,
  options: InformationOptions,
  others: readonly string[] = [],
): Unit {
  // A variable has no keys of its own, and would pass for empty options.
  if (isVariable(options))
    throw new TypeError(`${caller}: expected options, got a variable. Put several in a list.`);
  requireOptions(caller, options, ["unit", ...others]);
  const { unit = "bits" } = options;
  const base =
    typeof unit === "number"
      ? requireBase(caller, "unit", unit)
      : BASES[requireChoice(caller, "unit", unit, NAMES)];
  const bitsEach = Math.log2(base);
  return {
    name: NAMES.find((name) => BASES[name] === base) ?? `base-${base} units`,
    base,
    // Adding 0 turns -0 into 0.
    fromBits: (bits) => bits / bitsEach + 0,
  };
}
