import { binomial, empirical } from "@incerta/core";
import { expectClose, kolmogorovLimit } from "@incerta/testing";
import { expect, test } from "vitest";
import { bootstrap, groups } from "../index.js";

const samples = {
  odd: [1, 2, 4, 8, 16, 32, 64],
  even: [1, 2, 4, 8, 16, 32, 64, 128],
  tied: [3, 1, 3, 3, 7, 1, 9, 9, 20, 3],
  pair: [1, 2],
  long: Array.from({ length: 200 }, (_, i) => Math.floor((i * i) / 300)),
};
const described = [
  { name: "median" },
  { name: "min" },
  { name: "max" },
  { name: "interquartileRange" },
  { name: "interquartileRange", definition: "averaged" },
  ...["averaged", "linear", "step"].map((definition) => ({
    name: "quantile",
    probability: 0.25,
    definition,
  })),
];

/** The largest gap between two cdfs, read just above each value so that rounding cannot split a tie. */
function distance(a, b) {
  const points = [...a.steps().x, ...b.steps().x].map((x) => x + 1e-9);
  return points.reduce((most, x) => Math.max(most, Math.abs(a.cdf(x) - b.cdf(x))), 0);
}

test.each(Object.keys(samples))("direct draws match explicit resampling in law: %s", (name) => {
  const replicates = 20_000;
  for (const design of [{}, { method: "bayesian" }, { size: 4 }]) {
    const options = { ...design, replicates, seed: 1 };
    const explicit = bootstrap(samples[name], [...described, "mean"], options).components;
    described.forEach((statistic, i) => {
      const fromOrderStatistics = bootstrap(samples[name], statistic, options).distribution;
      expect(
        distance(fromOrderStatistics, explicit[i].distribution),
        JSON.stringify([statistic, design]),
      ).toBeLessThan(kolmogorovLimit(replicates / 2));
    });
  }
});

test.each(["classical", "bayesian"])(
  "%s quantiles in a list have the joint law of explicit resamples",
  (method) => {
    const replicates = 20_000;
    const x = Array.from({ length: 40 }, (_, i) => i ** 1.5);
    const list = [0.6, 0.25, 0.5].map((probability) => ({ name: "quantile", probability }));
    const [direct, explicit] = [list, [...list, "mean"]].map((statistics) =>
      bootstrap(x, statistics, { method, replicates, seed: 1 }).components.map(
        (one) => one.replicates,
      ),
    );
    expect(direct[0]).not.toEqual(explicit[0]);
    for (const [i, j] of [
      [0, 1],
      [0, 2],
      [2, 1],
    ]) {
      const [a, b] = [direct, explicit].map((all) =>
        empirical(all[i].map((value, k) => value - all[j][k])),
      );
      expect(distance(a, b)).toBeLessThan(kolmogorovLimit(replicates / 2));
    }
  },
);

test("the median of an odd sample has its exact law", () => {
  const x = Array.from({ length: 1001 }, (_, i) => i + 1);
  const [classical, bayesian] = ["classical", "bayesian"].map(
    (method) => bootstrap(x, "median", { method, seed: 1, replicates: 100_000 }).distribution,
  );
  for (const k of [465, 490, 500, 501, 520, 540]) {
    // At least 501 draws are among the k least; or fewer than k of the 1000 cuts lie below a half.
    const tolerance = { absolute: kolmogorovLimit(100_000) };
    expectClose(
      classical.cdf(k),
      binomial({ trials: 1001, probability: k / 1001 }).sf(500),
      tolerance,
    );
    expectClose(
      bayesian.cdf(k),
      binomial({ trials: 1000, probability: 0.5 }).cdf(k - 1),
      tolerance,
    );
  }
});

test("the medians of two groups are drawn independently", () => {
  const [one, two] = [samples.long, groups(samples.long, samples.long)].map((data) =>
    bootstrap(data, "median", { seed: 1 }),
  );
  expectClose(two.standardError, Math.SQRT2 * one.standardError, { relative: 0.04 });
});
