import { normal, randomStream } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { bootstrap, groups, resampleWeights, statistics, weighted } from "../index.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const noise = (size, seed) => normal({}).sample({ size, seed });

function resamples(data, options) {
  const seen = [];
  bootstrap(data, (x) => seen.push(x), { seed: 1, ...options });
  return seen.slice(1);
}

test("the streams are pinned", () => {
  expect(resamples(range(10), { replicates: 2 })[1].join(" ")).toBe("7 6 2 0 8 9 1 9 7 1");
  expect(resamples(range(5000), { replicates: 2 })[1].slice(0, 5).join(" ")).toBe(
    "3093 2481 1119 33 3533",
  );
  expect(resamples(range(8), { replicates: 2, method: "poisson" })[0].join(" ")).toBe(
    "3 7 1 0 3 0 7 3 0 6 1 2",
  );
  expect(resamples(range(8), { replicates: 2, blockLength: 3 })[0].join(" ")).toBe(
    "2 3 4 2 3 4 5 6",
  );
  expect(resamples(range(6), { replicates: 2, stratum: [0, 1, 0, 1, 0, 1] })[0].join(" ")).toBe(
    "2 5 2 1 4 5",
  );
  const shown = (values) => Array.from(values, (value) => value.toPrecision(10)).join(" ");
  expect(shown(resampleWeights({ rows: 3, method: "bayesian", seed: 1 }).at(1))).toBe(
    "0.2784457811 2.676590791 0.04496342806",
  );
  expect(shown(resamples(range(3), { replicates: 2, method: "smoothed" })[0])).toBe(
    "0.3366188962 0.8878742685 1.870430366",
  );
  const medians = (method) => [
    ...bootstrap(range(1000), "median", { method, seed: 1, replicates: 4 }).replicates,
  ];
  expect([medians("classical"), medians("bayesian")].join("; ")).toBe(
    "503,468.5,493,507.5; 509,494,506,524",
  );
});

const designs = (n) => [
  {},
  { method: "poisson" },
  { size: 17 },
  { blockLength: 4 },
  { stratum: range(n).map((i) => i % 3) },
  { cluster: range(n).map((i) => `c${i % 11}`) },
  { stratum: range(n).map((i) => i % 2), cluster: range(n).map((i) => i % 7) },
  { method: "poisson", cluster: range(n).map((i) => i % 11) },
];

test.each([30, 9001])(
  "a built-in statistic, both kinds of callback and the stream agree over %d rows",
  (n) => {
    const data = [noise(n, 1), noise(n, 2)];
    for (const design of designs(n)) {
      const options = { ...design, seed: 5, replicates: 8 };
      const { replicates } = bootstrap(data, "pearson", options);
      const byWeight = (weight) => statistics.pearson(...data, { weight });
      const others = [
        bootstrap(data, ([x, y]) => statistics.pearson(x, y), options).replicates,
        bootstrap(
          data,
          weighted((_, weight) => byWeight(weight)),
          options,
        ).replicates,
        Array.from(resampleWeights({ rows: n, ...options }), byWeight),
      ];
      for (const other of others) expectClose(other, replicates, { absolute: 1e-13 });
    }
  },
);

test("Bayesian replicates are the statistic under the stream's weights, across batches", () => {
  const data = [noise(9001, 1), noise(9001, 2)];
  const options = { method: "bayesian", seed: 5, replicates: 600 };
  const { replicates } = bootstrap(data, "pearson", options);
  for (const i of [0, 511, 599]) {
    const weight = resampleWeights({ rows: 9001, ...options }).at(i);
    expectClose(statistics.mean(weight), 1);
    expectClose(replicates[i], statistics.pearson(...data, { weight }), { absolute: 1e-14 });
  }
});

test.each(["classical", "poisson"])("a long %s resample comes in no order", (method) => {
  for (const rows of resamples(range(20_000), { method, replicates: 3 })) {
    expect(Math.abs(statistics.pearson(rows, range(rows.length)))).toBeLessThan(
      4.5 / Math.sqrt(20_000),
    );
  }
});

test("Poisson weights have mean 1, variance 1 and skewness 1", () => {
  const weights = resampleWeights({ rows: 1e6, method: "poisson", seed: 1 }).at(0);
  expectClose([statistics.variance(weights), statistics.skewness(weights)], [1, 1], {
    absolute: 0.015,
  });
  expectClose(weights.filter((weight) => weight > 5.5).length, 594, { absolute: 100 });
});

test("each position keeps its stratum, clusters stay whole, and blocks stay runs", () => {
  for (const rows of resamples(range(9), { stratum: range(9).map((i) => i % 3), replicates: 20 })) {
    expect(Array.from(rows, (row) => row % 3)).toEqual(range(9).map((i) => i % 3));
  }
  for (const { row } of resamples(
    { row: range(6), pair: ["a", "b", "c", "a", "b", "c"] },
    { cluster: "pair", replicates: 20 },
  )) {
    expect([row[1] - row[0], row[3] - row[2], row[5] - row[4]]).toEqual([3, 3, 3]);
  }
  const starts = new Set();
  for (const rows of resamples(range(10), { blockLength: 4, replicates: 50 })) {
    expect(Array.from(rows, (row, i) => row - rows[i - (i % 4)])).toEqual(
      range(10).map((i) => i % 4),
    );
    starts.add(rows[0]);
  }
  expect([...starts].sort()).toEqual(range(7));
});

test("standard errors match the closed form of each design", () => {
  const x = noise(60, 3).map((value, i) => value + 5 * (i % 3));
  const part = (keep) => x.filter((_, i) => keep(i));
  const error = (data, options) => bootstrap(data, "mean", { seed: 1, ...options }).standardError;
  const close = (actual, variance) => expectClose(actual, Math.sqrt(variance), { relative: 0.025 });
  const within = statistics.mean(
    range(3).map((s) => statistics.variance(part((i) => i % 3 === s))),
  );
  const between = statistics.variance(
    range(12).map((c) => statistics.mean(part((i) => i % 12 === c))),
  );
  const [stratum, cluster] = [3, 12].map((count) => range(60).map((i) => i % count));
  close(error(x, { stratum }), within / 60);
  close(error(x, { stratum, method: "bayesian" }), within / 63);
  close(error({ x, cluster }, { cluster: "cluster" }), between / 12);
  close(error(x, { cluster, method: "bayesian" }), between / 13);
  close(error(x, { size: 240 }), statistics.variance(x) / 240);
  // Identical groups must still be drawn independently.
  close(error(groups(x, x)), (2 * statistics.variance(x)) / 60);
  close(error(groups(x, x), { size: [10, 30] }), statistics.variance(x) * (1 / 10 + 1 / 30));
  close(
    error(x, { blockLength: 5 }),
    statistics.variance(range(56).map((i) => statistics.mean(x.slice(i, i + 5)))) / 12,
  );
});

test("moving blocks see the dependence in a series that single rows miss", () => {
  const random = randomStream({ seed: 1 });
  let level = 0;
  const series = range(20_000).map(() => (level = 0.7 * level + random.normal()));
  const result = bootstrap(series, "mean", { blockLength: 100, seed: 1, replicates: 600 });
  // For this autoregression, n times the mean's variance tends to 1 / (1 - 0.7)^2.
  expectClose(result.standardError, 1 / 0.3 / Math.sqrt(20_000), { relative: 0.15 });
  expect(result.interval().warnings).toEqual([]);
});

test("a design that cannot show the spread says so", () => {
  expect(bootstrap([1, 2, 3], "mean", { stratum: ["a", "a", "b"] }).warnings[0]).toMatch(
    /only one row/,
  );
  expect(bootstrap([1, 2, 3], "max").interval().warnings[0]).toMatch(/beyond the data/);
  expect(bootstrap([1, 2, 3], "mean", { size: 30 }).interval().warnings[0]).toMatch(/for 30 rows/);
});

test.each([10_000, 2 ** 20 + 5000])(
  "a resample of %i rows comes in random order, and has the rows of its weights",
  (rows) => {
    const x = Float64Array.from({ length: rows }, (_, i) => i);
    const [drawn] = resamples(x, { replicates: 2 });
    const [[paired]] = resamples([x, x], { replicates: 2 });
    expect(paired.every((row, i) => row === drawn[i])).toBe(true);
    const weights = resampleWeights({ rows, seed: 1 }).at(0);
    for (const row of drawn) weights[row]--;
    expect(weights.every((left) => left === 0)).toBe(true);
    // A value is unrelated to its position and to its neighbour: r is normal, with variance 1 / n.
    for (const other of [x.subarray(1), drawn.subarray(1)]) {
      const r = bootstrap([drawn.subarray(0, -1), other], "pearson", { replicates: 2 }).estimate;
      expect(Math.abs(r)).toBeLessThan(4 / Math.sqrt(rows));
    }
  },
);
