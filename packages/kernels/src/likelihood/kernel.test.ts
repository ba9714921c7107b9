import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { test } from "vitest";
import { compiledLikelihood, powerSums } from "./kernel.js";
import { likelihoodTwin } from "./twin.js";

const compiled = compiledLikelihood();
const twin = likelihoodTwin();
const between = (min, max) => fc.double({ min, max, noNaN: true });

test("compiled logarithms agree with Math.log over all normal doubles", () => {
  const value = fc.oneof(between(2.3e-308, Number.MAX_VALUE), between(0.5, 2));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 99 }), (values) => {
      compiled.values.set(values);
      compiled.logarithms(values.length, 1);
      const logs = compiled.values.subarray(0, values.length);
      expectClose(logs, values.map(Math.log), { relative: 7e-16 });
    }),
  );
});

test("compiled exponential sums agree with the twin's, for odd and even lengths", () => {
  const values = fc.array(between(0.001, 10), { minLength: 1, maxLength: 99 });
  fc.assert(
    fc.property(values, between(0.01, 20), fc.integer({ min: -600, max: 400 }), (y, slope, at) => {
      for (const kernel of [compiled, twin]) {
        kernel.values.set(y);
        kernel.weights.set(y.map((_, i) => i + 0.5));
        kernel.exponentialSums(y.length, slope, at);
      }
      expectClose(compiled.sums, twin.sums, { relative: 3e-15 });
    }),
  );
});

test("sums carry across chunks, and an age of 0 adds nothing", () => {
  const ages = Float64Array.from({ length: 5001 }, (_, i) => i);
  expectClose(powerSums(ages, undefined, 10, 1)[0], (5000 * 5001) / 20, { relative: 1e-14 });
  expectClose(powerSums(ages, undefined, 10, 0)[0], 5000, { relative: 0 });
});
