import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledCrossProduct } from "./kernel.js";
import { MOST_COLUMNS } from "./layout.js";
import { crossProductTwin } from "./twin.js";

test("the compiled cross-product has the twin's bits, whatever lies past its rows", () => {
  const kernels = [compiledCrossProduct(), crossProductTwin()];
  const upTo = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(upTo(1, 128), upTo(1, 23), upTo(0, 5), (rows, size, responses) => {
      const width = size + responses;
      const [compiled, twin] = kernels.map(({ cells, weights, sums, strip }) => {
        cells.fill(NaN).set(Array.from({ length: rows * width }, (_, i) => Math.sin(i)));
        weights.fill(NaN).set(Array.from({ length: rows }, (_, i) => Math.cos(i)));
        return Array.from({ length: width }, (_, i) => {
          strip(rows, width, size, i - (i % 4));
          return [...sums.subarray((i % 4) * MOST_COLUMNS).slice(0, Math.min(i + 1, size))];
        });
      });
      expect(compiled).toEqual(twin);
      expect(compiled.flat().every(Number.isFinite)).toBe(true);
    }),
  );
});
