import fc from "fast-check";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { keyOf } from "./key.js";

test("a key is seedrandom's, for numbers and for text of any length", () => {
  const text = fc.string({ unit: "binary", maxLength: 600, size: "max" });
  const edges = [0, 254, 255, 256, 257, 512].map((length) => ["x".repeat(length)]);
  fc.assert(
    fc.property(fc.oneof(fc.double(), fc.integer(), text), (seed) => {
      const generator = seedrandom(Buffer.from(`${seed}\0`).toString("latin1"));
      expect(keyOf(seed)).toEqual(Array.from({ length: 4 }, () => generator.int32()));
    }),
    { seed: 1, numRuns: 300, examples: edges },
  );
});
