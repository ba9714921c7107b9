import { empirical, normal } from "@incerta/core";
import { resolveSeed } from "@incerta/core/internal";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { replicateWeights } from "../schemes/blocks.js";
import { momentStatistics } from "../statistics/moments.js";
import { bootstrap } from "./bootstrap.js";

const methods = ["classical", "bayesian"];

test.each([7, 10_000])("the mean's variance over %d sorted rows matches its closed form", (n) => {
  // Sorted rows make the blocks differ, so a wrong split among them would show.
  const values = Array.from({ length: n }, (_, i) => 1e9 + i / n);
  const variance = empirical(values).variance();
  for (const [method, divisor] of [
    ["classical", n],
    ["bayesian", n + 1],
  ]) {
    const { standardError } = bootstrap(values, "mean", { method, seed: 1, replicates: 20_000 });
    expectClose(standardError, Math.sqrt(variance / divisor), { relative: 0.02 });
  }
});

test.each(methods)("%s replicates equal the statistic under their explicit weights", (method) => {
  const [x, y] = [1, 2].map((seed) => normal({}).sample({ size: 9001, seed }));
  const { replicates } = bootstrap([x, y], "pearson", { method, seed: 5, replicates: 600 });
  for (const i of [0, 511, 599]) {
    const weights = replicateWeights(method, x.length, resolveSeed("test", 5), i);
    expectClose(replicates[i], momentStatistics.pearson.direct([x, y], weights), {
      absolute: 1e-14,
    });
  }
});

test("far-apart clusters do not cancel: points on a line have correlation 1 or none", () => {
  const x = [0, 1, 1e9, 1e9 + 1];
  const result = bootstrap([x, x.map((value) => 3 * value + 1)], "pearson", { seed: 1 });
  expectClose(result.distribution.quantile([0, 1]), [1, 1]);
  // All four draws coincide with chance 4 / 4^4.
  expectClose(result.replicates.filter(Number.isNaN).length, 10_000 / 64, { absolute: 50 });
  expect(result.warnings[0]).toMatch(/undefined/);
});

test.each(methods)("constant data give a point interval and a warning (%s)", (method) => {
  const interval = bootstrap([0.1, 0.1, 0.1], "mean", { method, seed: 1 }).interval();
  expect([interval.low, interval.high, interval.warnings.length]).toEqual([0.1, 0.1, 1]);
});

test("an unseeded result reports a seed that repeats it", () => {
  const first = bootstrap([1, 2, 4, 8], "mean", { replicates: 50 });
  expect(bootstrap([1, 2, 4, 8], "mean", { replicates: 50, seed: first.seed }).replicates).toEqual(
    first.replicates,
  );
});

test.each([
  [() => bootstrap([], "mean"), "no rows"],
  [() => bootstrap([1, NaN], "mean"), "row 2"],
  [() => bootstrap([[1, 2], [1]], "pearson"), "column 2 has 1 rows"],
  [() => bootstrap([1, 2], "maen"), 'Did you mean "mean"?'],
  [() => bootstrap([1, 2], "mean").interval({ level: 95 }), "level must be above 0 and below 1"],
  [() => bootstrap([1, 2], "mean", { replicates: 1e9 }), "maxReplicates"],
])("bad input is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});
