import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bootstrap, jackknife, statistics, weighted } from "../index.js";

const definitions = ["averaged", "linear", "step", "bbstat"];
const required = { quantile: { probability: 0.3 }, percentile: { percent: 80 } };
const cases = [
  ...Object.values(statistics).map(({ statistic: name, options }) => ({
    name,
    ...required[name],
    ...(options.includes("state") && { state: 2 }),
  })),
  ...definitions.flatMap((definition) => [
    { name: "quantile", probability: 0.25, definition },
    { name: "interquartileRange", definition },
  ]),
  { name: "variance", unbiased: true },
  { name: "spearman", definition: "bbstat" },
];

function plain({ name, ...options }, columns, more) {
  try {
    return statistics[name](...columns.slice(0, statistics[name].inputs.length), {
      ...options,
      ...more,
    });
  } catch (error) {
    if (error.code === "NO_ESTIMATE") return NaN;
    throw error;
  }
}

test("values match SciPy 1.17 and NumPy's quantile methods", () => {
  const x = [2, 9, 4, 4, 15, 1, 7, 30];
  const y = [3, 5, 1, 8, 8, 2, 13, 21];
  const quartiles = (definition) =>
    [0.25, 0.6].map((probability) => statistics.quantile(x, { probability, definition }));
  expectClose(
    {
      averaged: quartiles("averaged"),
      linear: quartiles("linear"),
      step: quartiles("step"),
      trimmed: statistics.trimmedMean(x, { trim: 0.2 }),
      deviation: statistics.medianAbsoluteDeviation(x),
      means: [statistics.geometricMean(x), statistics.harmonicMean(x)],
      skewness: [statistics.skewness(x), statistics.skewness(x, { adjusted: false })],
      kurtosis: [statistics.excessKurtosis(x), statistics.excessKurtosis(x, { adjusted: false })],
      correlations: [statistics.pearson(x, y), statistics.spearman(x, y)],
      entropy: statistics.entropy(x),
    },
    {
      averaged: [3.0, 7.0],
      linear: [3.5, 7.4],
      step: [2.0, 7.0],
      trimmed: 6.833333333333333,
      deviation: 3.5,
      means: [5.555368605381861, 3.398516520566419],
      skewness: [1.805398094382374, 1.447538810552873],
      kurtosis: [3.3449365379422087, 0.9261602561629565],
      correlations: [0.8501425640257487, 0.7289156626506024],
      entropy: 2.75,
    },
  );
});

test("labels may be text, and information is in bits", () => {
  const [a, b] = [
    ["x", "x", "y", "y"],
    [true, true, false, false],
  ];
  expectClose(
    [
      statistics.entropy(a),
      statistics.mutualInformation(a, b),
      statistics.selfInformation(b, { state: true }),
    ],
    [1, 1, 1],
  );
  expectClose(statistics.entropy(a, { unit: "hartleys" }), Math.log10(2));
  expect(statistics.mutualInformation(a, [1, 2, 1, 2], { normalize: true })).toBe(0);
  // Group means 1.5 and 3.5 explain 1 of a variance of 1.25.
  expectClose(statistics.etaSquared(a, [1, 2, 3, 4]), 0.8);
});

const rows = fc.array(
  fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 9 }), fc.nat(3)),
  { maxLength: 12 },
);

test.each(cases)("counts are repeated rows: %j", (description) => {
  fc.assert(
    fc.property(rows, (some) => {
      const all = [[2, 1, 1], ...some];
      const columns = (list) => [0, 1].map((j) => list.map((row) => row[j]));
      const repeated = all.flatMap((row) => new Array(row[2]).fill(row));
      const counted = plain(description, columns(all), { count: all.map((row) => row[2]) });
      expectClose(counted, plain(description, columns(repeated)), { absolute: 1e-9 });
    }),
  );
});

test.each(cases)("short cuts agree with the plain function: %j", (description) => {
  const columns = [
    [2, 5, 2, 1, 6, 2, 3, 5, 40, 2, 2],
    [1, 4, 4, 2, 9, 7, 1, 8, 3, 3, 5],
  ];
  const data = columns.slice(0, statistics[description.name].inputs.length);
  const factor = (rows) => (description.name === "sum" ? 11 / rows.length : 1);
  const callback = (resample) =>
    description.state && !resample[0].includes(2)
      ? NaN
      : plain(description, resample) * factor(resample[0]);
  expectClose(jackknife(data, description).values, jackknife(data, callback).values, {
    absolute: 1e-9,
  });
  // Beside another kind of statistic, even a quantile comes from the resamples.
  const ours = (method) =>
    bootstrap(data, [description, { name: "mean", columns: [0] }], {
      method,
      seed: 1,
      replicates: 30,
    }).components[0].replicates;
  for (const method of ["classical", "poisson"]) {
    // A Poisson total adds up the rows that are drawn.
    const own = description.name === "sum" ? (resample) => plain(description, resample) : callback;
    const theirs = bootstrap(data, own, { method, seed: 1, replicates: 30 }).replicates;
    const known = (_, i) => !(description.state && Number.isNaN(theirs[i]));
    expectClose(ours(method).filter(known), theirs.filter(known), { absolute: 1e-9 });
  }
  const byWeight = weighted((all, weight) => plain(description, all, { weight }));
  expectClose(
    ours("bayesian"),
    bootstrap(data, byWeight, { method: "bayesian", seed: 1, replicates: 30 }).replicates,
    { absolute: 1e-9 },
  );
});

test("the averaged quantile is symmetric under any weights", () => {
  fc.assert(
    fc.property(rows, fc.integer({ min: 0, max: 20 }), (some, twentieths) => {
      const all = [[2, 1, 1], ...some];
      const at = (sign, probability) =>
        statistics.quantile(
          all.map(([x]) => sign * x),
          { probability, weight: all.map((row) => row[2] / 7) },
        );
      expect(at(-1, 1 - twentieths / 20)).toBe(-at(1, twentieths / 20));
    }),
  );
});

test.each([
  [() => statistics.mean([]), "no rows"],
  [() => statistics.mean([1, 2], { weight: [1] }), "weight has 1 rows"],
  [() => statistics.mean([1, 2], { weight: [0, 0] }), "every weight is 0"],
  [() => statistics.mean([1, 2], { weight: [1, -1] }), "row 2: weight must be 0 or more"],
  [() => statistics.mean([1, 2], { count: [1, 0.5] }), "a whole number"],
  [() => statistics.mean([1, 2], [1, 1]), "expected an object"],
  [() => statistics.skewness([1, 2]), "fewer than 3"],
  [() => statistics.probability([1, 2], { state: "1" }), "holds numbers"],
])("bad input is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test("measurements are not counted as labels, in fractions or in cents", () => {
  const noise = (k) => Array.from({ length: 300 }, (_, row) => 50 + 20 * Math.sin(k * row * row));
  for (const form of [(x) => x, (x) => Math.round(100 * x), Math.round]) {
    const columns = [noise(1).map(form), noise(2).map(form)];
    expect(() => bootstrap(columns, "mutualInformation")).toThrow("looks like measurements");
  }
  const labels = noise(1).map((_, row) => row % 20);
  expectClose(statistics.mutualInformation(labels, labels), Math.log2(20));
});

test("true and false are 1 and 0", () => {
  expectClose(bootstrap([true, false, true, true], "mean").estimate, 0.75);
});
