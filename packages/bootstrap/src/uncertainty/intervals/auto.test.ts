import { randomStream } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { bootstrap, groups, infinitesimalJackknife, jackknife, statistics } from "../../index.js";
import { makeProblem, innerProblem } from "../../replicates/problem.js";
import { influenceOf } from "../jackknife/influence.js";
import { deltaMethod } from "./delta-method.js";

const quick = { replicates: 1000, seed: 1 };
const auto = (data, statistic, options) =>
  bootstrap(data, statistic, { ...quick, ...options }).interval({ method: "auto" });
const outcomes = (yes, n) => Array.from({ length: n }, (_, i) => i < yes);
const draws = (n, draw, seed = 1) => {
  const random = randomStream({ seed });
  return Array.from({ length: n }, () => draw(random));
};
const [x, y] = [1, 2].map((seed) => draws(24, (random) => 1 + random.exponential(), seed));

test("a share gets the exact interval, however it is written", () => {
  // R: binom.test(3, 40)
  const [low, high] = [0.01574218, 0.20386475];
  const close = { relative: 1e-6 };
  expectClose(auto(outcomes(3, 40), "mean"), { method: "clopperPearson", low, high }, close);
  expectClose(auto([1, 0], "mean", { count: [3, 37] }), { low, high }, close);
  const surprise = auto(outcomes(3, 40), { name: "selfInformation", state: true });
  expectClose(surprise, { low: -Math.log2(high), high: -Math.log2(low) }, close);
  expectClose(auto([1, 0], "mean", { count: [0, 1e10] }).high, -Math.log(0.025) / 1e10, close);
});

test("clusters that agree within count as one trial each", () => {
  const cluster = outcomes(0, 100).map((_, row) => row % 10);
  expectClose(auto(outcomes(0, 100), "mean", { cluster }).high, 1 - 0.025 ** (1 / 10));
});

test("a quantile's end is infinite until there are rows enough", () => {
  const ranks = (n) => Array.from({ length: n }, (_, i) => i + 1);
  const p99 = { name: "quantile", probability: 0.99 };
  expect(auto(ranks(367), p99)).toMatchObject({
    method: "rank",
    high: Infinity,
    warnings: [expect.stringContaining("368 rows")],
  });
  expect(auto(ranks(368), p99).high).toBeCloseTo(368, 1);
  expect(auto(ranks(9), "max")).toMatchObject({ low: 9, high: Infinity });
  // Counts beyond 2^32: the median lies in the middle value, with all but certainty.
  expect(auto([1, 2, 3], "median", { count: [4e9, 2e9, 4e9] })).toMatchObject({ low: 2, high: 2 });
});

test("few rows give Student's interval, and Welch's for two groups", () => {
  // R: t.test(c(1, 4, 6, 13)) and t.test(c(1, 4, 6), c(2, 2.5, 9))
  expectClose(
    auto([1, 4, 6, 13], "mean"),
    { method: "jackknife", low: -2.113678, high: 14.113678 },
    { relative: 1e-6 },
  );
  expectClose(
    auto(groups([1, 4, 6], [2, 2.5, 9]), "mean"),
    { low: -8.80951874419, high: 7.14285207752 },
    { relative: 1e-6 },
  );
});

test.each([
  ["mean", [x]],
  ["harmonicMean", [x]],
  ["geometricMean", [x]],
  ["sum", [x]],
  ["std", [x]],
  ["pearson", [x, y]],
  ["ratio", [x, y]],
  [{ name: "regression", coefficient: 0 }, [x, y]],
  [{ name: "regression", coefficient: 2 }, [x, y, y.map(Math.sin)]],
  [{ name: "variance", contrast: "ratio" }, groups(x, y)],
])("each resample's error is that of its influence values: %j", (statistic, data) => {
  for (const [cluster, n] of data.kind
    ? [[undefined, 24]]
    : [
        [undefined, 24],
        [x.map((_, i) => Math.floor(Math.sqrt(3 * i))), 9],
      ]) {
    const problem = makeProblem("test", data, statistic, { cluster, seed: 1 });
    const { standardError, values, errors } = deltaMethod(problem, 0, 3);
    const bessel = Math.sqrt(n / (n - 1));
    const close = { relative: 1e-4 };
    expectClose(
      standardError,
      bessel * infinitesimalJackknife(data, statistic, { cluster }).standardError,
      close,
    );
    const resample = innerProblem(problem, 2);
    expectClose(
      [values[2], errors[2]],
      [resample.estimate[0], bessel * influenceOf(resample, 0).standardError],
      close,
    );
  }
});

test("paired groups get the interval of their differences", () => {
  const id = x.map((_, i) => i);
  const paired = auto(groups({ x, id }, { x: y, id }), "mean", { cluster: "id" });
  const { low, high } = auto([x, y], "meanDifference");
  expectClose(paired, { method: "guardedStudentized", low, high }, { relative: 1e-8 });
});

test("a ratio of shares has the reciprocal interval when it is turned over", () => {
  const ratio = (a, b) =>
    auto(groups(outcomes(a, 50), outcomes(b, 50)), { name: "mean", contrast: "ratio" });
  const [up, down] = [ratio(20, 7), ratio(7, 20)];
  expectClose(up, { method: "mover", low: 1 / down.high, high: 1 / down.low });
  expectClose(ratio(6, 0), { low: 1 / ratio(0, 6).high, high: Infinity });
});

test.each([
  ["clopperPearson", outcomes(3, 40), "mean"],
  ["rank", x, "median"],
  ["logit", [outcomes(10, 24), x], "auc"],
  ["jackknife", x.map(Math.round), "entropy"],
  ["mover", groups(x, y), "median"],
  ["guardedStudentized", x, "std"],
  ["expandedBca", [x, y], "kendall"],
])("the test inverts the %s interval", (method, data, statistic) => {
  const result = bootstrap(data, statistic, quick);
  const { low, high, ...interval } = result.interval({ method: "auto", level: 0.9 });
  expect([interval.method, result.interval({ method, level: 0.9 }).low]).toEqual([method, low]);
  for (const nullValue of [low, high])
    expectClose(
      result.test({ method: "auto", nullValue }),
      { method, pValue: 0.1 },
      { relative: 0.03 },
    );
  expect(result.test({ method: "auto", nullValue: -50 }).pValue).toBeGreaterThan(0);
});

test("a method that does not suit is refused, and other schemes keep their default", () => {
  expect(() => bootstrap(x, "mean", quick).interval({ method: "rank" })).toThrow(
    "is for a quantile",
  );
  expect(auto(x, "mean", { method: "bayesian" }).method).toBe("percentile");
  expect(auto(x, "mean", { blockLength: 3 }).method).toBe("bca");
  expect(auto([5, 5, 5, 5, 5, 5, 5], "mean")).toMatchObject({ low: 5, high: 5 });
});

test("10^12 counted rows keep the digits of their error", () => {
  const { width } = auto([1000, 1002], "mean", { count: [5e11, 5e11] });
  expectClose(width, 2 * 1.959964e-6, { relative: 0.1 });
});

test.each([
  ["few clusters", x, "mean", { cluster: x.map((_, i) => i % 5) }],
  [
    "few rows in each stratum",
    [...x, ...y],
    "mean",
    { stratum: [...x, ...y].map((_, i) => i >> 1) },
  ],
  ["very skewed", [...x, ...y, 60], "mean"],
  ["rarer outcome has 4 rows", outcomes(4, 500), "mean"],
  ["2 rows beyond", x, { name: "percentile", percent: 90 }],
  ["bias is large", draws(200, (random) => random.integer(60)), "entropy"],
])("BCa names auto where there is cause: %s", (cause, data, statistic, design) => {
  const { recommended, warnings } = bootstrap(data, statistic, { ...quick, ...design }).interval();
  expect([recommended, warnings.at(-1)]).toEqual([
    "auto",
    expect.stringMatching(`${cause}.*"auto"`),
  ]);
});

test("BCa is silent on ordinary samples", () => {
  const ordinary = draws(300, (random) => Math.round(10 * random.exponential()));
  const results = bootstrap(ordinary, ["mean", "median", "trimmedMean"], quick).interval();
  expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test("AUC and information leave each row out as a plain function would", () => {
  const rounded = [x, y].map((column) => column.map(Math.round));
  for (const [name, data] of [
    ["auc", [outcomes(9, 24), rounded[0]]],
    ["mutualInformation", rounded],
  ])
    expectClose(
      jackknife(data, name).values,
      jackknife(data, (rest) => statistics[name](...rest)).values,
      { absolute: 1e-12 },
    );
});

test("a ratio has no ends where Student's interval of its denominator holds 0", () => {
  // R: t.test(c(-3, 4, -1, 2, 5, -4, 1, 0))$p.value is 0.6702.
  const [top, bottom] = [
    [9, 8, 10, 12, 7, 9, 11, 10],
    [-3, 4, -1, 2, 5, -4, 1, 0],
  ];
  const result = bootstrap([top, bottom], "ratio", quick);
  expect(result.interval().recommended).toBe("auto");
  const open = { low: -Infinity, high: Infinity };
  expect(result.interval({ method: "auto" })).toMatchObject(open);
  expect(result.interval({ method: "auto" }).warnings.join()).toMatch("denominator may be 0");
  expect(result.interval({ method: "auto", level: 0.32 }).width).toBeLessThan(Infinity);
  expect(result.interval({ method: "auto", level: 0.34 })).toMatchObject(open);
  const contrast = { name: "mean", contrast: "ratio" };
  expect(auto(groups(top, bottom), contrast)).toMatchObject(open);
  const cluster = [0, 1, 2, 3, 4, 5, 6, 7];
  expect(
    auto(groups({ x: top, cluster }, { x: bottom, cluster }), contrast, { cluster: "cluster" }),
  ).toMatchObject(open);
  expect(auto(groups(bottom, top), contrast).width).toBeLessThan(1);
});

test("clusters and strata give a quantile no end that its rows could not", () => {
  const p99 = { name: "quantile", probability: 0.99 };
  const labels = x.map((_, i) => i >> 1);
  for (const design of [{ cluster: labels }, { stratum: labels }]) {
    const { low, high, warnings } = auto(x, p99, design);
    expect([Number.isFinite(low), high]).toEqual([true, Infinity]);
    expect(warnings.join()).toMatch("368 rows");
    expect(auto(x, "median", design).width).toBeLessThan(Infinity);
  }
});

test("amounts that are nearly all 0, or all, draw a warning", () => {
  const revenue = Array.from({ length: 100 }, (_, i) => (i < 3 ? 40 + i : 0));
  for (const statistic of ["mean", "sum"])
    expect(auto(revenue, statistic).warnings.join()).toMatch("3 rows other than 0");
  expect(auto([revenue, revenue.map(() => 5)], "ratio").warnings.join()).toMatch("3 rows other");
  expect(auto([0, 40], "mean", { count: [1e6, 50] }).warnings.join()).not.toMatch("other than 0");
  expect(auto(revenue.slice(3), "mean").warnings.join()).toMatch("If they are amounts");
});

test("a series of few blocks draws a warning", () => {
  expect(auto(x, "mean", { blockLength: 4 }).warnings.join()).toMatch("as long as 6 blocks");
  const long = draws(400, (random) => random.normal());
  expect(auto(long, "mean", { blockLength: 4 }).warnings).toEqual([]);
});

test("even or independent labels still leave doubt about their information", () => {
  // The χ² term of n tosses has the standard deviation 1 / (n √2) nats. R: qt(0.975, 19) is 2.093024.
  const { width, low } = auto(outcomes(10, 20), { name: "entropy", unit: "nats" });
  expectClose(width, (2 * 2.093024) / (20 * Math.SQRT2), { relative: 1e-6 });
  expect(low).toBeLessThan(Math.LN2);
  const labels = (period) => Array.from({ length: 40 }, (_, i) => Math.floor(i / period) % 2);
  expect(auto([labels(1), labels(2)], "mutualInformation").high).toBeGreaterThan(0.02);
  const nearly = labels(1).with(0, 1);
  expect(auto([labels(1), nearly], { name: "mutualInformation", normalize: true }).high).toBe(1);
});

test("blocks are long enough for a spread that comes in runs", () => {
  const returns = draws(2000, (random) => random.normal()).map(
    (z, i) => z * (1 + 4 * ((i >> 6) & 1)),
  );
  const lengthFor = (statistic) =>
    bootstrap(returns, statistic, { replicates: 20, seed: 1, blocks: "circular" }).blockLength;
  expect(lengthFor("mean")).toBeLessThan(10);
  expect(lengthFor(statistics.mean)).toBe(lengthFor({ name: "mean" }));
  expect(lengthFor("std")).toBeGreaterThan(30);
});
