import type { Key } from "@incerta/kernels";
import { show } from "../errors/guards.js";
import { keyOf } from "./key.js";

/**
 * What fixes a random result: a number, a string, or a generator of numbers in [0, 1) such as
 * seedrandom's. A number and its text (`1` and `"1"`) are the same seed.
 */
export type Seed = number | string | (() => number);

/** A seed that can be reported and sent to another thread, with the key that it stands for. */
export interface ResolvedSeed {
  readonly seed: number | string;
  readonly key: Key;
}

function seedFromGenerator(caller: string, generator: () => number): string {
  const words = Array.from({ length: 4 }, () => {
    const u = generator();
    if (typeof u !== "number" || !(u >= 0 && u < 1)) {
      throw new RangeError(
        `${caller}: a seed function must return a number in [0, 1), got ${show(u)}.`,
      );
    }
    return Math.floor(u * 2 ** 32)
      .toString(16)
      .padStart(8, "0");
  });
  return words.join("");
}

/** Turns a seed into a key. Without a seed it draws one, which the result should report. */
export function resolveSeed(caller: string, given?: Seed): ResolvedSeed {
  let seed = given;
  if (seed === undefined) seed = Math.floor(Math.random() * 1e15);
  else if (typeof seed === "function") seed = seedFromGenerator(caller, seed);
  else if (typeof seed !== "string" && !Number.isFinite(seed)) {
    const Kind = typeof seed === "number" ? RangeError : TypeError;
    throw new Kind(
      `${caller}: seed must be a finite number, a string or a function, got ${show(seed)}.`,
    );
  }
  return { seed, key: keyOf(seed) };
}
