import { expectClose, kolmogorovDistance, kolmogorovLimit } from "@incerta/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "../../index.js";
import awkward from "../families/fixtures/mpmath.json";
import { continuousFamilies } from "../families/registry.js";

const { beta, binomial, gamma, mixture, normal, poisson, studentT, uniform, weibull } = core;
const grid = (size, from, to) =>
  Float64Array.from({ length: size }, (_, i) => from + ((to - from) * i) / (size - 1));
const ofAge = ["cdf", "sf", "pdf", "logPdf", "logCdf", "logSf", "hazard", "cumulativeHazard"];

/** An array gives what its elements give one by one, to a relative 1e-11. */
function expectAgreement(f, args, label = "") {
  const wrong = Array.from(f(args), (value, i) => ({ label, x: args[i], value, alone: f(args[i]) }))
    .filter(({ value, alone }) => value !== alone && !Object.is(value, alone))
    .find(({ value, alone }) => !(Math.abs(value / alone - 1) <= 1e-11));
  expect(wrong).toBeUndefined();
}

function rayleigh(onCall = () => {}) {
  return core.defineFamily({
    name: "rayleigh",
    parameters: { sigma: "positive" },
    define: ({ sigma }) => ({
      support: [0, Infinity],
      logPdf: (x) => Math.log(x / sigma ** 2) - (x / sigma) ** 2 / 2,
      logSf: (x) => (onCall(), -((x / sigma) ** 2) / 2),
    }),
  })({ sigma: 2 });
}

const wear = weibull({ shape: 3, scale: 50 });
const built = {
  mixture: mixture([weibull({ shape: 0.7, scale: 9 }), wear], { weights: [0.2, 0.8] }),
  competingRisks: core.competingRisks([wear, gamma({ shape: 2, scale: 40 }), wear]),
  shifted: core.shifted(gamma({ shape: 0.5 }), { threshold: 7 }),
  kernelDensity: core.kernelDensity([0, 1, 9], { bandwidth: 0.7 }),
  "a user's own": rayleigh(),
};

describe("long arrays", () => {
  test.each(continuousFamilies().map((family) => [family.name, family]))(
    "%s agrees with its scalar functions, far tails included",
    (_, family) => {
      const power = fc.integer({ min: -200, max: 300 }).map((n) => 10 ** (n / 100));
      const ranges = { positive: power, real: fc.integer({ min: -30, max: 30 }) };
      const params = Object.entries(family.parameters).map(([name, range]) => [
        name,
        ranges[range],
      ]);
      const members = fc.record(Object.fromEntries(params)).filter((p) => !(p.high <= p.low));
      fc.assert(
        fc.property(members, fc.integer({ min: 1, max: 690 }), (chosen, depth) => {
          const law = family({ ...chosen });
          const p = [...grid(1501, 0, 1), ...grid(1000, -depth, 0.2 - depth).map(Math.exp)];
          const x = Float64Array.from([...law.quantile(p), ...law.inverseSf(p), -Infinity]);
          for (const name of ["quantile", "inverseSf"]) expectAgreement(law[name], p, name);
          for (const name of ofAge) expectAgreement(law[name], x, name);
        }),
        { numRuns: 5 },
      );
    },
  );

  test.each([
    ...Object.entries(built),
    ["defective", core.defective(wear, { failingFraction: 0.7, zeroFraction: 0.1 })],
    ["atoms among a density", mixture([poisson({ mean: 20 }), wear])],
  ])("%s agrees with its scalar functions", (_, law) => {
    for (const name of [...ofAge, "hazardDerivative"])
      expectAgreement(law[name], grid(4001, -10, 90), name);
    expectAgreement(law.quantile, grid(2001, 0, 1));
    expectAgreement(law.bLife, grid(2001, 0, 100));
    expectAgreement(law.inverseCumulativeHazard, grid(2001, 0, 9));
  });

  test("match mpmath at awkward parameters", () => {
    for (const { family, params, x, logPdf, logCdf, logSf } of awkward) {
      const law = core[family](params);
      const around = grid(1001, -1e-4, 1e-4).map((step, i) => (i === 500 ? x : x * (1 + step)));
      const found = ["logPdf", "logCdf", "logSf"].map((name) => law[name](around)[500]);
      expectClose(found, [logPdf, logCdf, logSf], { relative: 1e-11 });
    }
  });

  test("give a gradient's columns", () => {
    const x = grid(3001, 0.1, 120);
    // By hand: H = (x / 50)³, so ∂H/∂shape = H ln(x / 50) and ∂H/∂scale = -3H / 50.
    const { shape, scale } = wear.gradient("cumulativeHazard", x);
    expectClose(
      shape,
      x.map((t) => (t / 50) ** 3 * Math.log(t / 50)),
      { relative: 1e-11 },
    );
    expectClose(
      scale,
      x.map((t) => (-3 * (t / 50) ** 3) / 50),
      { relative: 1e-11 },
    );
  });

  test("call the scalar function for few of their values", () => {
    let calls = 0;
    const law = rayleigh(() => calls++);
    law.sf(grid(1e5, 0, 10));
    expect(calls).toBeLessThan(3000);
  });

  test("find a peak that lies between the nodes", () => {
    const spike = normal({ mean: 0.3137, sd: 1e-7 });
    const x = grid(20_001, -2, 2).fill(0.3137, 11_568, 11_569);
    expectAgreement(mixture([normal({}), spike], { weights: [1 - 1e-8, 1e-8] }).pdf, x);
    expectAgreement(spike.pdf, x);
  });

  test("keep the digits of values with a large offset", () => {
    const p = grid(20_001, 0.001, 0.999);
    const found = normal({ mean: 1e9 })
      .quantile(p)
      .map((x) => x - 1e9);
    expectClose(found, normal({}).quantile(p), { absolute: 1e-6 });
  });

  test("keep a cdf in order up to 1, and quantiles in the support", () => {
    const cdf = normal({}).cdf(grid(50_001, -40, 40));
    expect(cdf.every((p, i) => p >= (cdf[i - 1] ?? 0) && p <= 1)).toBe(true);
    const x = beta({ alpha: 2, beta: 0.02 }).quantile(grid(20_001, 0, 1));
    expect(x.every((value) => value >= 0 && value <= 1)).toBe(true);
  });

  test("are refused at their first bad value, and are never written to", () => {
    const p = grid(5001, 0, 1).fill(1.5, 3000, 3001).fill(NaN, 4000, 4001);
    const copy = p.slice();
    for (const form of [p, [...p]]) {
      expect(() => wear.quantile(form)).toThrow(/3001.*1\.5/s);
      expect(() => wear.cdf(form)).toThrow(/4001.*NaN/s);
    }
    expect(p).toEqual(copy);
    expect(wear.cdf(new Float64Array(0))).toHaveLength(0);
    expectAgreement(wear.cdf, new Float64Array(999).fill(30));
    expectAgreement(wear.cdf, new Float64Array(999).fill(Infinity));
  });

  test("may be used inside the function that they evaluate", () => {
    const inner = grid(300, 0, 90);
    let calls = 0;
    const law = rayleigh(() => ++calls % 20 || wear.cdf(inner));
    expectClose(law.sf(grid(4001, 0, 9)), rayleigh().sf(grid(4001, 0, 9)), { relative: 0 });
  });
});

describe("long samples", () => {
  const size = 200_000;
  const continuous = [
    normal({ mean: 3, sd: 2 }),
    core.lognormal({}),
    uniform({ low: -1 }),
    weibull({ shape: 0.4 }),
    ...[0.1, 1, 2.5, 500].map((shape) => gamma({ shape, scale: 3 })),
    ...[0.03, 0.5, 2.5].map((alpha) => beta({ alpha, beta: 0.5 + alpha })),
    ...[1.5, 7].map((degreesOfFreedom) => studentT({ degreesOfFreedom })),
    ...Object.values(built),
  ];
  const discrete = [
    ...[0.1, 12, 1e6].map((mean) => poisson({ mean })),
    ...[1, 100, 1e6].map((trials) => binomial({ trials, probability: 0.7 })),
    core.geometric({ probability: 0.01 }),
    core.uniformIntegers({ low: -3, high: 9 }),
    core.empirical(grid(1000, 0, 1), { weight: grid(1000, 1, 50) }),
  ];

  test.each(continuous)("of %s fit the cdf", (law) => {
    const sorted = law.sample({ size, seed: 1 }).sort();
    expect(kolmogorovDistance(law.cdf(sorted), (p) => p)).toBeLessThan(kolmogorovLimit(size));
  });

  test.each(discrete)("of %s fit the cdf", (law) => {
    const { x, cdf } = core.empirical(law.sample({ size, seed: 1 })).steps();
    expectClose(law.cdf(x), cdf, { absolute: kolmogorovLimit(size) });
  });

  test.each([...continuous, ...discrete])("of %s start with the shorter ones", (law) => {
    const long = law.sample({ size: 30_000, seed: 2 });
    for (const length of [0, 1, 7, 1025, 22_001])
      expect(law.sample({ size: length, seed: 2 }).filter((x, i) => x !== long[i])).toHaveLength(0);
  });

  test("of the normal have the right share in the ziggurat's tail", () => {
    const z = normal({}).sample({ size: 4e6, seed: 3 });
    // 2 Φ(-x) from mpmath.
    for (const [x, share] of [
      [3, 2.6998e-3],
      [3.7, 2.156e-4],
      [4.2, 2.669e-5],
    ]) {
      const count = z.reduce((sum, value) => sum + (Math.abs(value) > x), 0);
      expectClose(count, 4e6 * share, { absolute: 4 * Math.sqrt(4e6 * share) });
    }
  });

  test("by inversion are the quantiles of the seed's uniforms", () => {
    const random = core.randomStream({ seed: 4 });
    const expected = Array.from(
      { length: 20_000 },
      () => 50 * Math.cbrt(-Math.log(random.uniform())),
    );
    expectClose(wear.sample({ size: 20_000, seed: 4 }), expected, { relative: 1e-11 });
  });
});

test("an array has the density at a jump, and within a part of next to no weight", () => {
  const parts = [
    uniform({ low: 0, high: 20 }),
    uniform({ low: 20, high: 100 }),
    uniform({ low: 50, high: 50.01 }),
  ];
  const model = mixture(parts, { weights: [0.2, 0.8, 1e-13] });
  const densities = model.pdf(Float64Array.from({ length: 5001 }, (_, i) => i / 50));
  expect(
    [densities[1000] / 0.02, densities[2500] / (0.01 + 1e-11)].map(
      (ratio) => Math.abs(ratio - 1) < 1e-11,
    ),
  ).toEqual([true, true]);
});
