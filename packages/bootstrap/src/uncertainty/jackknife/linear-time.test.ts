import { normal, uniform } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { bootstrap, jackknife, statistics } from "../../index.js";

const noise = (size, seed) => normal({}).sample({ size, seed });
const without = (column, row) => column.filter((_, i) => i !== row);

test.each([0, 0.2, 0.49])(
  "a trimmed mean's jackknife keeps its digits beside an outlier (trim %d)",
  (trim) => {
    const x = [3, 1e18, 3, 0.1, 7, 7, -2, 5, 0.3];
    const { values } = jackknife(x, { name: "trimmedMean", trim });
    const expected = x.map((_, row) => {
      const cut = Math.floor(trim * 8);
      const kept = without(x, row)
        .sort((a, b) => a - b)
        .slice(cut, 8 - cut);
      return kept.reduce((a, b) => a + b) / kept.length;
    });
    expectClose(values, expected, { relative: 1e-12 });
  },
);

test("a slope's jackknife is that of refitting, for a row of great leverage too", () => {
  const x = noise(12, 1).fill(1e4, 11);
  const y = noise(12, 2).map((value, i) => value + 2 * x[i]);
  // The slope is r sd(y) / sd(x).
  const slope = (a, b) => (statistics.pearson(a, b) * statistics.std(b)) / statistics.std(a);
  const expected = x.map((_, row) => slope(without(x, row), without(y, row)));
  expectClose(jackknife({ y, x }, { name: "regression", coefficient: "x" }).values, expected, {
    relative: 1e-6,
  });
});

test("among many small strata, BCa's jackknife takes a bounded number of calls, and finds the same skew", () => {
  const rows = 9000;
  const x = uniform({ low: 0, high: 1 })
    .sample({ size: rows, seed: 1 })
    .map((u) => u ** -0.8);
  const options = { stratum: x.map((_, i) => i % 3000), replicates: 1000, seed: 1 };
  let [calls, misplaced] = [0, 0];
  function mean([values, labels]) {
    calls++;
    misplaced += +labels.some((label, i) => label !== i % 3000);
    return values.reduce((a, b) => a + b) / values.length;
  }
  const result = bootstrap([x, options.stratum], mean, options);
  const [grouped, exact] = [result, bootstrap(x, "mean", options)].map((one) => one.interval());
  expect(calls).toBeLessThan(6000);
  expect(misplaced).toBe(0);
  expectClose([grouped.low, grouped.high], [exact.low, exact.high], {
    absolute: 0.25 * result.standardError,
  });
});
