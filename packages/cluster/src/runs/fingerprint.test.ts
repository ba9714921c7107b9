import { expect, test } from "vitest";
import { fingerprint } from "./fingerprint.js";

test("equal values agree, however they are held", () => {
  const part = new Float64Array([9, 1, 2]).subarray(1);
  expect(fingerprint({ a: [0.5, 1].slice(1), b: part, c: undefined })).toBe(
    fingerprint({ b: new Float64Array([1, 2]), a: [1] }),
  );
});

test("values that differ at all do not", () => {
  const values = [
    ...[0, -0, "0", 0n, false, null, undefined, NaN, [], {}, [0], [[0]], [[], 0], { 0: 0 }],
    ...[
      ["a", "b"],
      ["ab"],
      [["a", "b"]],
      { a: "b" },
      new Map([["a", "b"]]),
      new Date(0),
      new Date(1),
    ],
    ...[new Float64Array(1), new Float64Array([-0]), new Int32Array(2)],
  ];
  expect(new Set(values.map(fingerprint)).size).toBe(values.length);
});
