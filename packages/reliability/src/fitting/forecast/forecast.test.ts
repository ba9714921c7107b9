import { distributionFromJSON, exponential, gompertz, normal, weibull } from "@incerta/core";
import { expect, test } from "vitest";
import { fit, fitPosterior, forecastFailures } from "../../index.js";

// The rate is Gamma(3½, T) for the total time T, so each survivor fails within h with chance 1 - (1 + h / T)^-3½.
const belief = fitPosterior(exponential, {
  time: [1, 2, 5, 10],
  event: [1, 1, 1, 0],
  count: [1, 1, 1, 2e6],
});
const chance = (horizon) => 1 - (1 + horizon / (2e7 + 8)) ** -3.5;

// The bounds are from SciPy: the binomial cdf, integrated over the gamma.
test.each([
  [10, 0, 10],
  [1e5, 8430, 78485],
])("three failures among two million forecast %s ahead", (horizon, low, high) => {
  const forecast = forecastFailures(belief, { horizon });
  expect(forecast.atRisk).toBe(2e6);
  for (const mean of [forecast.expected, forecast.distribution.mean()])
    expect(mean / (2e6 * chance(horizon))).toBeCloseTo(1, 3);
  expect(Math.abs(forecast.low - low)).toBeLessThanOrEqual(5e-4 * low);
  expect(Math.abs(forecast.high - high)).toBeLessThanOrEqual(5e-4 * high);
});

test("periods add up, and a warranty ends them", () => {
  const inService = { time: [0, 20, 30], count: [1e6, 1e6, 1e6] };
  const { atRisk, expected, periods } = forecastFailures(belief, {
    horizon: 40,
    periods: 4,
    warranty: 25,
    inService,
  });
  expect(atRisk).toBe(2e6);
  expect(expected).toBeCloseTo(1e6 * (chance(25) + chance(5)), 5);
  expect(periods.reduce((sum, period) => sum + period.expected, 0)).toBeCloseTo(expected, 9);
  expect(periods[3]).toEqual({ end: 40, expected: 0, low: 0, high: 0 });
});

test("one unit fails with the predictive chance, and its count can be stored", () => {
  const life = fitPosterior(weibull, { time: [3, 7, 8] });
  const { distribution } = forecastFailures(life, { horizon: 5, inService: { time: [0] } });
  expect(distribution.p(1)).toBeCloseTo(life.predictive.cdf(5), 6);
  expect(distributionFromJSON(JSON.stringify(distribution)).mean()).toBeCloseTo(
    distribution.p(1),
    9,
  );
});

test("what cannot be forecast is explained", () => {
  const time = [3, 7, 8];
  expect(() => forecastFailures(fit(weibull, { time }), { horizon: 1 })).toThrow(/fitPosterior/);
  expect(forecastFailures(fitPosterior(weibull, { time }), { horizon: 1 }).warnings[0]).toMatch(
    /No unit/,
  );
  const none = fitPosterior(exponential, { time, event: [0, 0, 0] });
  expect(() => forecastFailures(none, { horizon: 1 })).toThrow(/no failures.*rate/);
});

test("ages are not put together where the hazard is steep", () => {
  const life = normal({ mean: 1000, sd: 3 });
  const known = fitPosterior(
    normal,
    { time: life.quantile(Array.from({ length: 20_000 }, (_, i) => (i + 0.5) / 20_000)) },
    { fixed: { sd: 3 } },
  );
  const time = Array.from({ length: 400 }, (_, i) => 985 + i / 25);
  const exact = time.reduce((sum, age) => sum + 1 - life.sf(age + 1) / life.sf(age), 0);
  const { expected } = forecastFailures(known, { horizon: 1, inService: { time } });
  expect(Math.abs(expected / exact - 1)).toBeLessThan(1e-3);
});

test("units that are marked as failed are not in service", () => {
  const atRisk = (inService) => forecastFailures(belief, { horizon: 1, inService }).atRisk;
  expect([atRisk({ time: [1, 2] }), atRisk({ time: [1, 2], event: [1, 1] })]).toEqual([2, 0]);
});

test("a fit's posterior bounds say where the posterior was cut off", () => {
  const time = gompertz({ shape: 0.01, rate: 1 }).quantile(
    Array.from({ length: 60 }, (_, i) => (i + 0.5) / 60),
  );
  const { warnings } = fit(gompertz, { time }).timeBounds(0.1, { method: "posterior" });
  expect(warnings).toEqual([expect.stringMatching(/improper/)]);
});
