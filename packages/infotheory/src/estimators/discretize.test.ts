import fc from "fast-check";
import { expect, test } from "vitest";
import { discretize } from "../index.js";

test("a value on a decimal edge goes into the bin that begins there", () => {
  const tenths = Array.from({ length: 11 }, (_, i) => i / 10);
  const { bin, edges } = discretize(tenths, { bins: 10, binning: "equalWidth" });
  expect(edges).toEqual(tenths);
  expect([...bin]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9]);
});

test("equal-frequency bins share out what a run of ties leaves", () => {
  expect(discretize([5, 1, 4, 2, 6, 3], { bins: 3 }).edges).toEqual([1, 3, 5, 6]);
  expect(discretize([0, 0, 0, 0, 0, 0, 1, 2, 3, 4], { bins: 3 }).counts).toEqual([6, 2, 2]);
  expect(discretize([1, 2, 2, 2], { bins: 9 }).counts).toEqual([1, 3]);
  for (const binning of ["equalWidth", "equalFrequency"])
    expect(discretize([7, 7], { bins: 4, binning }).counts).toEqual([2]);
});

test("every value lies between the edges of its bin", () => {
  const values = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  const binning = fc.constantFrom("equalWidth", "equalFrequency");
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 20 }), binning, (values, bins, binning) => {
      const { bin, edges, counts } = discretize(values, { bins, binning });
      expect(counts.length).toBeLessThanOrEqual(bins);
      values.forEach((x, row) =>
        expect(edges[bin[row]] <= x && x <= edges[bin[row] + 1]).toBe(true),
      );
    }),
  );
});

test("bad values and options are refused", () => {
  expect(() => discretize([1, NaN])).toThrow(/row 2/);
  expect(() => discretize([])).toThrow(/no rows/);
  expect(() => discretize([1], { bins: 0 })).toThrow(/bins/);
  expect(() => discretize([1], { binning: "width" })).toThrow(/equalWidth/);
});
