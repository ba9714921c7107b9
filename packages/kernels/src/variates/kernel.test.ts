import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledVariates } from "./kernel.js";
import { BLOCK, LAYERS } from "./layout.js";
import { variatesTwin, withZiggurat } from "./twin.js";

test("the compiled draws equal the twin's to the last bit", () => {
  const kernels = [compiledVariates(), variatesTwin()].map(withZiggurat);
  fc.assert(
    fc.property(
      fc.int32Array({ minLength: 3, maxLength: 3 }),
      fc.nat(BLOCK),
      fc.double({ min: 1, max: 1e9, noNaN: true }),
      (words, count, shape) => {
        const [compiled, twin] = kernels.map((kernel) => {
          kernel.state.set([0x9e3779b9, ...words]);
          return [
            () => kernel.uniforms(count),
            () => kernel.normals(count, 3, 2),
            () => kernel.gammas(count, shape, 5),
          ].map((draw) => (draw(), [...kernel.values.subarray(0, count), ...kernel.state].join()));
        });
        expect(compiled).toEqual(twin);
      },
    ),
  );
});

test("the ziggurat's top layer has the area of the others", () => {
  const { edges, heights } = withZiggurat(variatesTwin());
  const top = edges[LAYERS - 1] * (1 - heights[LAYERS - 1]);
  expect(top / (edges[0] * heights[1])).toBeCloseTo(1, 10);
});
