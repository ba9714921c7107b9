import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { test } from "vitest";
import { compiledLikelihood } from "./kernel.js";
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

const rows = fc.array(between(0.001, 10), { minLength: 1, maxLength: 99 });

function expectAgreement(y, count, run, tolerance) {
  for (const kernel of [compiled, twin]) {
    kernel.values.set(y);
    kernel.weights.set(y.map((_, i) => i + 0.5));
    kernel.widths.set(y.map((x, i) => (i % 7 === 6 ? Infinity : x * 10 ** (1 - (i % 17)))));
    run(kernel);
  }
  expectClose(compiled.sums.slice(0, count), twin.sums.slice(0, count), tolerance(twin.sums));
}

test.each([
  ["moments", 4],
  ["exponentialSums", 15],
  ["logisticSums", 6],
])("compiled %s agree with the twin's, for odd and even lengths", (name, count) => {
  fc.assert(
    fc.property(rows, between(0.01, 20), fc.integer({ min: -600, max: 400 }), (y, slope, at) => {
      expectAgreement(
        y,
        count,
        (kernel) => kernel[name](y.length, slope, at, count),
        () => ({ relative: 4e-15, absolute: 1e-300 }),
      );
    }),
  );
});

test.each(["intervalSums", "widthSums"])("compiled %s agree with the twin's", (name) => {
  const intercept = fc.oneof(fc.integer({ min: -2000, max: 2000 }), between(-30, 5));
  fc.assert(
    fc.property(rows, between(0.01, 20), intercept, (y, slope, at) => {
      // Each row's second derivative is good to the rounding of its first.
      const tolerance = (sums) => ({
        relative: 1e-13,
        absolute: 1e-14 * sums[2] * (1 + 1 / slope),
      });
      expectAgreement(y, 6, (kernel) => kernel[name](y.length, slope, at), tolerance);
    }),
  );
});

test("compiled sums for a pair of Weibulls agree with the twin's", () => {
  const part = fc.tuple(between(0.05, 0.5), between(-4, 0), between(-3, 0));
  const flags = fc.constantFrom([1, 1], [0, 1], [1, 0]);
  // The sums have terms of both signs, so each is good to the rounding of the largest.
  const tolerance = (sums) => ({ absolute: 1e-12 * Math.max(...sums.map(Math.abs)) });
  fc.assert(
    fc.property(rows, part, part, flags, (y, one, two, kind) => {
      expectAgreement(
        y,
        21,
        (kernel) => kernel.pairSums(y.length, ...one, ...two, ...kind),
        tolerance,
      );
    }),
  );
});
