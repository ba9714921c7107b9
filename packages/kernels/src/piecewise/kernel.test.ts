import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledPiecewise } from "./kernel.js";
import { PIECE_SIZE } from "./layout.js";
import { piecewiseTwin } from "./twin.js";

const kernels = [compiledPiecewise(), piecewiseTwin()];

test.each(kernels)("a value takes its piece's polynomial, or is handed back", (kernel) => {
  kernel.knots.set([-Infinity, 0, 2, NaN]);
  kernel.pieces.fill(NaN).fill(0, PIECE_SIZE, 2 * PIECE_SIZE);
  // 10 + t + 3t², with t = x - 1 and a floor of 0.1.
  kernel.pieces.set([1, 1, 0.1, 10, 0, 1, 3], PIECE_SIZE);
  kernel.values.set([-1, 0, 1, 1.5, 2, NaN, Infinity]);
  expect(kernel.evaluate(7, 4)).toBe(5);
  expect([...kernel.values.subarray(0, 7)]).toEqual([-1, 12, 1, 11.25, 2, NaN, Infinity]);
  expect([...kernel.missed.subarray(0, 5)]).toEqual([0, 2, 4, 5, 6]);
});

test("the compiled values equal the twin's to the last bit", () => {
  fc.assert(
    fc.property(fc.nat(11), fc.nat(1024), fc.nat(), (depth, count, phase) => {
      const [compiled, twin] = kernels.map((kernel) => {
        const size = 2 ** depth;
        for (let i = 0; i < size; i++) kernel.knots[i] = i / size;
        for (let i = 0; i < size * PIECE_SIZE; i++) kernel.pieces[i] = Math.sin(phase + i);
        for (let i = 0; i < count; i++) kernel.values[i] = 0.5 + 0.6 * Math.sin(phase + i);
        const misses = kernel.evaluate(count, size);
        return [...kernel.values.subarray(0, count), ...kernel.missed.subarray(0, misses)].join();
      });
      expect(compiled).toBe(twin);
    }),
  );
});
