// The bootstrap's default interval, BCa, beside `auto`, on data of the kinds where they differ.
import {
  bootstrap,
  groups,
  type BootstrapOptions,
  type BuiltInStatistic,
  type SampleInput,
} from "@incerta/bootstrap";
import type { RandomStream } from "@incerta/core";
import { normalCdf, normalQuantile } from "@incerta/core/special";
import type { Scenario } from "./harness.js";

type Draw = (random: RandomStream) => number;
type Make = (random: RandomStream) => SampleInput;

const times = <Value>(length: number, each: (i: number) => Value) =>
  Array.from({ length }, (_, i) => each(i));
const column = (n: number, draw: Draw) => (random: RandomStream) => times(n, () => draw(random));

const normal: Draw = (random) => random.normal();
const exponential: Draw = (random) => random.exponential();
const lognormal: Draw = (random) => Math.exp(random.normal());
const chance =
  (p: number): Draw =>
  (random) =>
    +(random.uniform() < p);

/** A column, and another that depends on it. */
const pairs =
  (n: number, first: Draw, second: (x: number, random: RandomStream) => number) =>
  (random: RandomStream) => {
    const x = column(n, first)(random);
    return [x, x.map((value) => second(value, random))];
  };

function scenario(
  name: string,
  statistic: BuiltInStatistic,
  truth: number,
  make: Make,
  design: BootstrapOptions = {},
): Scenario {
  return {
    name: `bootstrap/${name}`,
    samples: 1000,
    trial(random) {
      const result = bootstrap(make(random), statistic, {
        ...design,
        replicates: 1000,
        seed: random.integer(2 ** 30),
      });
      return (["bca", "auto"] as const).map((method) => {
        const { low, high } = result.interval({ method });
        return { method, quantity: result.statistic, truth, low, high };
      });
    },
  };
}

const means = (
  [
    ["normal", normal, 0],
    ["exponential", exponential, 1],
    ["lognormal", lognormal, Math.exp(0.5)],
  ] as const
).flatMap(([name, draw, truth]) =>
  [8, 20, 100].map((n) => scenario(`mean/${name}/${n}`, "mean", truth, column(n, draw))),
);

const two =
  (first: Make, second: Make): Make =>
  (random) =>
    groups(first(random), second(random));

const quantiles = [
  [0.5, 9],
  [0.9, 50],
  [0.99, 50],
  [0.99, 200],
  [0.99, 500],
].map(([probability, n]) =>
  scenario(
    `p${100 * probability}/${n}`,
    { name: "quantile", probability },
    Math.exp(normalQuantile(probability)),
    column(n, lognormal),
  ),
);

/** Clusters of 1 to 19 rows, which share half of their variance. */
const clusters = (count: number) => (random: RandomStream) =>
  times(count, (id) => {
    const effect = random.normal();
    return times(1 + random.integer(19), () => ({ id, x: effect + random.normal() }));
  }).flat();

/** The positives' scores have the standard deviation `spread`, and the negatives' 1. */
function auc(
  name: string,
  truth: number,
  positives: number,
  negatives: number,
  spread = 1,
): Scenario {
  const shift = normalQuantile(truth) * Math.hypot(1, spread);
  const labels = times(positives + negatives, (i) => +(i < positives));
  return scenario(`auc/${name}`, "auc", truth, (random) => [
    labels,
    labels.map((label) => label * shift + (label ? spread : 1) * random.normal()),
  ]);
}

/** 200 rows of labels whose chances fall as their rank to this power. */
function entropy(name: string, labels: number, power: number): Scenario {
  const weights = times(labels, (i) => (i + 1) ** -power);
  const total = weights.reduce((a, b) => a + b);
  const truth = weights.reduce(
    (bits, weight) => bits - (weight / total) * Math.log2(weight / total),
    0,
  );
  return scenario(
    `entropy/${name}`,
    "entropy",
    truth,
    column(200, (random) => {
      let left = total * random.uniform();
      return weights.findIndex((weight) => (left -= weight) < 0);
    }),
  );
}

/** A stationary AR(1) series. */
const autoregressive = (correlation: number, n: number) => (random: RandomStream) => {
  let x = random.normal();
  return times(n, () => (x = correlation * x + Math.sqrt(1 - correlation ** 2) * random.normal()));
};

const correlated = (n: number) => pairs(n, normal, (x, random) => 0.6 * x + 0.8 * random.normal());

export const bootstrapScenarios: Scenario[] = [
  ...means,
  scenario(
    "difference/unequal",
    "mean",
    0,
    two(
      column(8, (random) => 3 * random.normal()),
      column(30, normal),
    ),
  ),
  scenario("difference/lognormal", "mean", 0, two(column(20, lognormal), column(20, lognormal))),
  ...[
    [0.03, 30],
    [0.02, 100],
    [0.0008, 200],
  ].map(([p, n]) => scenario(`share/${n}`, "mean", p, column(n, chance(p)))),
  scenario(
    "share/ratio",
    { name: "mean", contrast: "ratio" },
    2,
    two(column(150, chance(0.16)), column(150, chance(0.08))),
  ),
  scenario(
    "ratio/15",
    { name: "ratio", columns: [1, 0] },
    1,
    pairs(
      15,
      (random) => 1 + random.exponential(),
      (x, random) => x * Math.exp(0.5 * random.normal() - 0.125),
    ),
  ),
  scenario("ratio/near-zero", "ratio", 20, (random) =>
    [2, 0.1].map((mean) => times(200, () => mean + 3 * random.normal())),
  ),
  scenario(
    "revenue/2",
    "mean",
    0.02 * Math.exp(0.5),
    column(100, (random) => chance(0.02)(random) * lognormal(random)),
  ),
  scenario(
    "revenue/20",
    "mean",
    0.02 * Math.exp(0.5),
    column(1000, (random) => chance(0.02)(random) * lognormal(random)),
  ),
  ...[
    [0.5, 200],
    [0.8, 100],
    [0.8, 1000],
  ].map(([correlation, n]) =>
    scenario(`series/${correlation}/${n}`, "mean", 0, autoregressive(correlation, n), {
      blocks: "stationary",
      blockLength: "auto",
    }),
  ),
  scenario("std/normal/15", "std", 1, column(15, normal)),
  ...[20, 100].map((n) =>
    scenario(`variance/exponential/${n}`, "variance", 1, column(n, exponential)),
  ),
  scenario("variance/lognormal/100", "variance", Math.E * (Math.E - 1), column(100, lognormal)),
  scenario("pearson/normal/12", "pearson", 0.6, correlated(12)),
  scenario("pearson/lognormal/40", "pearson", Math.expm1(0.6) / Math.expm1(1), (random) =>
    correlated(40)(random).map((x) => x.map(Math.exp)),
  ),
  scenario("kendall/15", "kendall", (2 / Math.PI) * Math.asin(0.6), correlated(15)),
  ...quantiles,
  ...[4, 8, 30].map((count) =>
    scenario(`clusters/${count}`, "mean", 0, clusters(count), { cluster: "id" }),
  ),
  scenario(
    "clusters/share",
    "mean",
    normalCdf(-2 / Math.SQRT2),
    (random) => clusters(30)(random).map(({ id, x }) => ({ id, x: x > 2 })),
    { cluster: "id" },
  ),
  scenario("strata/30", "mean", 0, column(60, normal), { stratum: times(60, (i) => i >> 1) }),
  scenario(
    "slope/25",
    { name: "regression", columns: [1, 0], coefficient: 1 },
    2,
    pairs(25, normal, (x, random) => 2 * x + Math.abs(x) * random.normal()),
  ),
  auc("0.95", 0.95, 15, 30),
  auc("0.99", 0.99, 11, 30),
  auc("spread", 0.9, 10, 100, 3),
  entropy("even", 50, 0),
  entropy("zipf", 50, 1),
  entropy("zipf-200", 200, 1),
];
