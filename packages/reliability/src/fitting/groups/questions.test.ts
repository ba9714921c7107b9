import { exponential, table, weibull } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import {
  aalenJohansen,
  ageReplacement,
  fit,
  fitModes,
  fitRepairs,
  kaplanMeier,
} from "../../index.js";

const within = { relative: 1e-7 };
const time = [4, 6, 7, 9, 10, 12, 15, 18, 21, 22];
const event = [1, 1, 1, 1, 1, 0, 1, 1, 1, 0];

test("exponential modes together are one exponential, bounds and all", () => {
  const mode = event.map((failed, row) => (failed ? "ab"[row % 2] : null));
  const [modes, one] = [
    fitModes(exponential, { time, event }, { mode }),
    fit(exponential, { time, event }),
  ];
  const figures = (life) => [
    life.sfBounds(9),
    life.timeBounds(0.1),
    life.meanBounds({ side: "lower" }),
  ];
  expectClose(figures(modes), figures(one), within);
  expectClose(modes.without("a").model.mean(), 124 / 3, within);
  expect(() => fitModes(exponential, { time }, { mode })).toThrow(/row 6/);
});

test("the incidence of a single cause has Kaplan-Meier's bounds", () => {
  const { low, high } = kaplanMeier({ time, event }).sfBounds(16);
  expectClose(
    aalenJohansen({ time, event }).incidenceBounds[1](16),
    { low: 1 - high, high: 1 - low },
    within,
  );
});

test("a contour lies where the likelihood has fallen by -ln(1 - level)", () => {
  const fitted = fit(weibull, { time, event });
  const { x, y } = fitted.likelihoodContour({ level: 0.9 });
  for (const i of [0, 25, 70]) {
    const there = fit(weibull, { time, event }, { fixed: { shape: x[i], scale: y[i] } });
    expectClose(there.logLikelihood - fitted.logLikelihood, Math.log(0.1), within);
  }
});

test("the test of fit has the statistic worked by hand, and rejects an exponential for wear", () => {
  // For an exponential, u is the share of the total time on test: 4/15, 7/15 and 11/15.
  const u = [4 / 15, 7 / 15, 11 / 15];
  const sum = u.reduce((total, one, i) => total + (2 * i + 1) * Math.log(one * (1 - u[2 - i])), 0);
  expectClose(
    fit(exponential, { time: [1, 2, 4, 8] }).goodnessOfFit({ replicates: 1 }).statistic,
    -3 - sum / 3,
    within,
  );
  const worn = {
    time: Array.from({ length: 30 }, (_, i) =>
      Math.round(weibull({ shape: 4, scale: 20 }).quantile((i + 0.5) / 30)),
    ),
  };
  const pValue = (family) => fit(family, worn).goodnessOfFit({ replicates: 199, seed: 1 }).pValue;
  expect([pValue(exponential), pValue(weibull) > 0.5]).toEqual([1 / 200, true]);
});

test("the power law gives Crow's estimates, and a log that ends at a repair leaves that out of Laplace's test", () => {
  const fitted = fitRepairs({ time: [10, 30, 40], event: [1, 1, 1] });
  const shape = 3 / Math.log(16 / 3);
  expectClose(fitted.params.shape, shape, within);
  expectClose(fitted.mtbfBounds().estimate, 40 / (3 * shape), within);
  expectClose(fitted.forecast({ horizon: 40 }).expected, 3 * (2 ** shape - 1), within);
  expect(fitted.trend.laplace.statistic).toBe(0);
});

test("repairs that come like clockwork leave an asset as good as new", () => {
  const gaps = [10, 9, 11, 10.5, 9.5, 10, 11, 10.2];
  const events = gaps.map((_, i) => gaps.slice(0, i + 1).reduce((a, b) => a + b));
  const fitted = fitRepairs([{ end: events.at(-1), events }], { model: "kijima1" });
  expectClose(fitted.params, { ...fit(weibull, { time: gaps }).params, q: 0 }, within);
  expectClose(fitted.forecast({ horizon: 35, seed: 1 }).expected, 3, { relative: 0.01 });
  expectClose(fitted.mtbfBounds().estimate, fit(weibull, { time: gaps }).model.mean(), within);
  const pumps = { machine: ["a", "b", "a", "b"], time: [1, 2, 3, 4], event: [1, 1, 1, 1] };
  expect(() => fitRepairs(pumps)).toThrow(/machine/);
  expect(() => fitRepairs([{ start: 1, end: 9, events: [4, 6] }], { model: "kijima2" })).toThrow(
    /from new/,
  );
});

test("an inspection table is read as it stands", () => {
  const fitted = fit(exponential, { hours: [0, 10], inspected: [5, 40], failed: [0, 10] });
  expectClose([fitted.params.rate, fitted.n], [-Math.log(0.75) / 10, 45], within);
  const units = fit(exponential, { time: [1, 2], failed: [1, 0], inspected: [3, 4] });
  expect([units.n, units.warnings.join()]).toEqual([2, expect.stringMatching("read as one unit")]);
  expect(() => fit(exponential, { hours: [5, 10], inspected: [5, 4], failed: [0, 6] })).toThrow(
    /row 2/,
  );
});

test("each asset of a fleet may have its own discount rate", () => {
  const costs = { model: weibull({ shape: 3, scale: 40 }), failureCost: 10, preventiveCost: 2 };
  const rates = [0.02, 0, 0.1, 0.02];
  const fleet = ageReplacement({ ...costs, discountRate: rates }).optimize();
  const each = rates.map((discountRate) => ageReplacement({ ...costs, discountRate }).optimize());
  expectClose(
    fleet.replacementAge,
    each.map((one) => one.replacementAge),
    within,
  );
  expectClose(
    fleet.annualCost(),
    each.reduce((sum, one) => sum + one.annualCost(), 0),
    within,
  );
  expect(fleet.asset(2).discountRate).toBe(0.1);
  expectClose(
    fleet.sample({ horizon: 100, size: 4000, seed: 1 }).totalCost(100),
    fleet.totalCost(100),
    { relative: 0.03 },
  );
});

test("words for a sound unit are no modes", () => {
  const event = ["wear", "OK", "leak", "Still running", "wear", "leak"];
  expectClose(aalenJohansen({ time: [1, 2, 3, 4, 5, 6], event }).incidence.wear(6), 23 / 48);
});

test("a column that may be the entry draws a warning, and a design life is not the time", () => {
  const data = {
    "Design life": [9, 9, 9],
    Hours: [5, 6, 8],
    "Age at entry": [1, 2, 3],
    event: [1, 1, 0],
  };
  const { params, warnings } = fit(exponential, table(data));
  expectClose(params.rate, 2 / 19);
  expect(warnings.join()).toMatch(/"Age at entry"/);
});
