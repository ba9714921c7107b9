import { kolmogorovDistance, kolmogorovLimit } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LANE_STATE_WORDS, seedLanes } from "../random/xoshiro.js";
import { compiledResample } from "./kernel.js";
import { BLOCK_ROWS, DRAW_CHUNK } from "./layout.js";
import { resampleTwin } from "./twin.js";

const compiled = compiledResample();

function start(kernel, slots, seed) {
  for (let slot = 0; slot < slots; slot++) {
    seedLanes(kernel.states, slot * LANE_STATE_WORDS, [seed, 2, 3, 4], slot, 0);
  }
  kernel.sums.fill(0);
  kernel.values.fill(0);
}

test("the compiled sums equal the twin's to the last bit", () => {
  const twin = resampleTwin();
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: 1, max: BLOCK_ROWS }), fc.constantFrom(1, 2, 64, BLOCK_ROWS)),
      fc.constantFrom(1, 2),
      fc.constantFrom("classicalSums", "bayesianSums", "poissonSums"),
      fc.array(fc.integer({ min: 0, max: 5000 }), { minLength: 3, maxLength: 3 }),
      fc.integer(),
      (rows, columns, method, counts, seed) => {
        for (const kernel of [compiled, twin]) {
          start(kernel, 3, seed);
          for (let i = 0; i < rows * columns; i++) kernel.values[i] = Math.sin(i + 1);
          kernel.counts.set(counts);
          kernel[method](3, rows, columns);
          kernel[method](3, rows, columns);
        }
        expect([...compiled.sums.subarray(0, 18)]).toEqual([...twin.sums.subarray(0, 18)]);
      },
    ),
    { numRuns: 300 },
  );
});

test("indices are uniform where 16 bits do not divide evenly among the rows", () => {
  // Without the refusals, 16 rows in 17 would be a sixteenth too likely.
  const rows = 3856;
  const seen = new Float64Array(rows + 1);
  start(compiled, 1, 1);
  let total = 0;
  for (let round = 0; round < 20_000; round++) {
    total += compiled.drawIndices(0, rows, DRAW_CHUNK);
    for (let i = 0; i < DRAW_CHUNK; i++) seen[compiled.indices[i]]++;
  }
  expect(seen[rows]).toBe(20_000 * DRAW_CHUNK - total);
  const each = total / rows;
  const chiSquared = seen.subarray(0, rows).reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
  expect(Math.abs(chiSquared - (rows - 1))).toBeLessThan(4 * Math.sqrt(2 * rows));
});

test("weights follow the exponential law", () => {
  start(compiled, 1, 1);
  const sample = new Float64Array(250 * BLOCK_ROWS);
  for (let at = 0; at < sample.length; at += BLOCK_ROWS) {
    compiled.drawWeights(0, BLOCK_ROWS);
    sample.set(compiled.weights.subarray(0, BLOCK_ROWS), at);
  }
  const distance = kolmogorovDistance(sample, (x) => -Math.expm1(-x));
  expect(distance).toBeLessThan(kolmogorovLimit(sample.length));
});
