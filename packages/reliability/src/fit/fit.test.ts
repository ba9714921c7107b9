import { NoEstimateError, weibull } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { fit } from "./fit.js";

const data = { time: [5, 8, 12, 20], event: [1, 1, 1, 0] };

test("two failures have a closed form", () => {
  // With u tanh(u) = 1 (u = 1.199678640257734), shape = 2u / ln(t2 / t1).
  expectClose(fit(weibull, { time: [1, Math.E] }).params.shape, 2 * 1.199678640257734, {
    relative: 1e-9,
  });
});

test("counts equal repeated rows, and rows that add nothing change nothing but n", () => {
  const counted = fit(weibull, { ...data, entry: [1, 0, 3, 2], count: [2, 1, 0, 3] });
  const repeated = fit(weibull, {
    time: [5, 5, 8, 20, 20, 20, 0],
    event: [1, 1, 1, 0, 0, 0, 0],
    entry: [1, 1, 0, 2, 2, 2, 0],
  });
  expectClose(counted.params, repeated.params, { relative: 1e-9 });
  expectClose(counted.covariance, repeated.covariance, { relative: 1e-8 });
  expect([counted.n, repeated.n]).toEqual([6, 7]);
});

test.each([1e-9, 1e9])("a change of unit by %d changes only the scale", (unit) => {
  const { shape, scale } = fit(weibull, data).params;
  const scaled = fit(weibull, { ...data, time: data.time.map((t) => t * unit) });
  expectClose(scaled.params, { shape, scale: scale * unit }, { relative: 1e-9 });
});

test.each([
  [{ time: [1, -2] }, "row 2: time must be 0 or more, got -2."],
  [{ time: [1, NaN] }, "row 2: time is missing"],
  [{ time: [1, 2], event: [1, 2] }, "row 2: event must be 1"],
  [{ time: [1, 2], entry: [0, 3] }, "row 2: entry must be at most the time"],
  [{ time: [1, 2], event: [1] }, "event has 1 rows"],
  [{ time: [1, 2], events: [1, 0] }, 'Did you mean "event"?'],
  [{ time: [1, 2], rightTruncation: [5, 1] }, "row 2: rightTruncation must be at least the time"],
])("bad data %j is refused", (bad, message) => {
  expect(() => fit(weibull, bad)).toThrow(message);
});

test.each([
  { time: [1, 2], event: [0, 0] },
  { time: [1, 2], event: [0, 1] },
  { time: [3, 3, 3] },
  { time: [1.01, 1.02, 1000], event: [1, 1, 0], entry: [1, 1, 1] },
])("%j has no estimate", (hopeless) => {
  expect(() => fit(weibull, hopeless)).toThrow(NoEstimateError);
});
