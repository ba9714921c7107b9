import fc from "fast-check";
import { expect, test } from "vitest";
import { ascendingRows } from "./radix-sort.js";

test.each([
  ["any doubles", fc.double({ noNaN: true, noDefaultInfinity: true })],
  [
    "dates that share their upper bits",
    fc.integer({ min: -300, max: 300 }).map((k) => 1.7e12 + k / 8),
  ],
])("the radix sort orders %s, and keeps equal ones in order", (_, double) => {
  fc.assert(
    fc.property(fc.array(double, { maxLength: 600, size: "max" }), (values) => {
      const expected = [...values.keys()].sort((a, b) => values[a] - values[b]);
      expect([...ascendingRows(Float64Array.from(values))]).toEqual(expected);
    }),
    { numRuns: 30 },
  );
});
