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

test("the places of a shuffle equal the twin's, and are uniform where many words are refused", () => {
  const twin = resampleTwin();
  for (const first of [0, 5000, 3 * 2 ** 29]) {
    for (const kernel of [compiled, twin]) {
      start(kernel, 1, first);
      kernel.drawPlaces(0, first, 7);
      kernel.drawPlaces(0, first, DRAW_CHUNK);
    }
    expect([...compiled.places]).toEqual([...twin.places]);
    expect(compiled.places.every((place, k) => place >= 0 && place <= first + k)).toBe(true);
  }
  // With 3 · 2^29 places and no refusals, those that leave 2 on division by 3 would get a quarter of the draws.
  let thirds = 0;
  for (let round = 0; round < 10_000; round++) {
    compiled.drawPlaces(0, 3 * 2 ** 29 - 1, 1);
    if (compiled.places[0] % 3 === 2) thirds++;
  }
  expect(Math.abs(thirds / 10_000 - 1 / 3)).toBeLessThan(0.02);
});

test("multinomial counts equal the twin's, and add up to the draws", () => {
  const twin = resampleTwin();
  for (const [rows, draws] of [
    [1, 3],
    [7, 0],
    [3855, 5001],
    [BLOCK_ROWS, 4097],
  ]) {
    const [ours, theirs] = [compiled, twin].map((kernel) => {
      start(kernel, 1, rows);
      kernel.drawMultinomial(0, rows, draws);
      return [...kernel.values.subarray(0, rows)];
    });
    expect(ours).toEqual(theirs);
    expect(ours.reduce((a, b) => a + b)).toBe(draws);
  }
});

test("a gathered resample equals the twin's", () => {
  const [ours, theirs] = [compiled, resampleTwin()].map((kernel) => {
    start(kernel, 2, 1);
    for (let i = 0; i < 3856; i++) kernel.values[i] = Math.sin(i + 1);
    let filled = 0;
    for (const [first, shuffled] of [
      [-1, false],
      [4096, true],
      [-1, true],
      [0, false],
    ]) {
      const accepted = kernel.drawIndices(0, 3856, 1001);
      kernel.drawPlaces(1, filled, accepted);
      kernel.gatherDraws(3856, 1001, first, filled, shuffled);
      filled += accepted;
    }
    return [...kernel.resample.subarray(0, filled)];
  });
  expect(ours).toEqual(theirs);
});

test("slots start as the twin's do, past 2^32 replicates too", () => {
  const [ours, theirs] = [compiled, resampleTwin()].map((kernel) => {
    kernel.key.set([1, 2 ** 32 - 5, 3, 2 ** 31]);
    kernel.startSlots(1, 3, 2 ** 32 - 2, 16 * 70_000 + 1);
    return [...kernel.states.subarray(LANE_STATE_WORDS, 4 * LANE_STATE_WORDS)];
  });
  expect(ours).toEqual(theirs);
});
