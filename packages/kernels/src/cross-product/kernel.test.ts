import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledCrossProduct } from "./kernel.js";
import { MOST_COLUMNS } from "./layout.js";
import { crossProductTwin } from "./twin.js";

test("the compiled cross-product has the twin's bits, whatever lies past its rows", () => {
  const kernels = [compiledCrossProduct(), crossProductTwin()];
  const upTo = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(upTo(1, 128), upTo(1, 23), upTo(0, 5), (pairs, size, responses) => {
      const [rows, width] = [2 * pairs, size + responses];
      const [compiled, twin] = kernels.map(
        ({ cells, weights, predictors, sums, standardize, strip }) => {
          cells.fill(NaN).set(Array.from({ length: rows * width }, (_, i) => Math.sin(i)));
          weights.fill(NaN).set(Array.from({ length: rows }, (_, i) => Math.cos(i)));
          predictors.fill(0);
          for (let j = 0; j < size; j++) standardize(rows, j, j / 7, 1.1, 3 - j);
          const products = Array.from({ length: width }, (_, i) => {
            strip(rows, size, i - (i % 2));
            return [...sums.subarray((i % 2) * MOST_COLUMNS).slice(0, Math.min(i + 1, size))];
          });
          return [[...predictors], ...products];
        },
      );
      expect(compiled).toEqual(twin);
      expect(compiled.flat().every(Number.isFinite)).toBe(true);
    }),
  );
});

test("the compiled exponentials are the twin's to rounding, and stay finite and above 0", () => {
  const [compiled, twin] = [compiledCrossProduct(), crossProductTwin()].map((kernel) => {
    kernel.predictors.set([-1e6, -700, -1e-20, 0, 0.3, 41, 700, 1e6]);
    kernel.exponentiate(8);
    return kernel.predictors.slice(0, 8);
  });
  expectClose(compiled, twin, { relative: 5e-16 });
  expect(compiled.every((power) => power > 0 && power < Infinity)).toBe(true);
});
