import { exponential, gamma, weibull } from "@incerta/core";
import {
  ageReplacement,
  minimalRepairReplacement,
  renewalProcess,
  runToFailure,
} from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { costs, fleet, policy } from "../../gallery/examples.js";
import { plotCostCurve, plotHistories, plotRenewal, plotYearly } from "../index.js";
import { axisOf, marksOf, rowsOf, textsOf } from "../testing/read.js";

test("the cost curve is the closed form, with the optimum and the chosen age marked", () => {
  // Under minimal repair the cost is (4 + (a / 10)^2) / a, which is least at 20.
  const model = weibull({ shape: 2, scale: 10 });
  const chart = plotCostCurve(
    minimalRepairReplacement({ model, repairCost: 1, preventiveCost: 4, replacementAge: 10 }),
  );
  for (const { x, y } of rowsOf(chart, "total").filter((row) => row.x > 1))
    expectClose(y, 4 / x + x / 100, { relative: 1e-8 });
  for (const { x, y } of rowsOf(chart, "failure")) expectClose(y, x / 100, { relative: 1e-8 });
  expectClose(
    [...rowsOf(chart, "optimum"), ...rowsOf(chart, "chosen")],
    [
      { x: 20, y: 0.4 },
      { x: 10, y: 0.5 },
    ],
    { relative: 1e-6 },
  );
});

test("the chart is scaled to the dip, and shades an interval", () => {
  const chart = plotCostCurve(policy, { interval: { level: 0.9, low: 20, high: 30 } });
  expect(axisOf(chart, "y").domain[1]).toBeLessThan(3 * policy.annualCost());
  expect(rowsOf(chart, "interval")).toMatchObject([{ x: 20, x2: 30 }]);
});

test("where replacing never pays there is no optimum, only the cost of failures", async () => {
  const model = exponential({ rate: 0.1 });
  const chart = plotCostCurve(ageReplacement({ model, ...costs, discountRate: 0 }));
  expect(marksOf(chart, "optimum")).toEqual([]);
  expectClose(rowsOf(chart, "baseline"), [{ y: 1.1 }], { relative: 1e-8 });
  expect(await textsOf(chart)).toContain("Replacing early never pays.");
  expect(() => plotCostCurve(runToFailure({ model, failureCost: 1 }))).toThrow(/no age to choose/);
});

test("the renewal function and density of a gamma life are their closed forms", () => {
  const process = renewalProcess({ model: gamma({ shape: 2, scale: 1 }) });
  const rows = rowsOf(plotRenewal(process), "curve");
  for (const { x, y } of rows) expectClose(y, x / 2 + Math.expm1(-2 * x) / 4, { absolute: 1e-4 });
  expectClose(rows.at(-1).x, 8);
  for (const { x, y } of rowsOf(
    plotRenewal(process, { curve: "renewalDensity", horizon: 3 }),
    "curve",
  ))
    expectClose(y, -Math.expm1(-2 * x) / 2, { absolute: 1e-4 });
});

test("each year's failures stand on its planned replacements", () => {
  const forecast = fleet.yearly({ years: 5 });
  for (const [quantity, planned] of [
    ["replacements", "preventiveReplacements"],
    ["spending", "preventiveSpending"],
  ]) {
    const expected = Array.from(forecast[quantity], (y, i) => ({
      x: i + 0.6,
      y,
      y2: forecast[planned][i],
    }));
    expectClose(rowsOf(plotYearly(forecast, { quantity }), "failure"), expected, {
      relative: 1e-9,
    });
  }
});

test("sampled costs and counts lie beside the Poisson process's own", () => {
  const source = runToFailure({ model: exponential({ rate: 0.5 }), failureCost: 3 });
  const histories = source.sample({ size: 400, horizon: 8, seed: 1 });
  const events = histories.time.length / 400;
  for (const [quantity, each] of [
    ["totalCost", 3],
    ["failures", 1],
  ]) {
    const chart = plotHistories(source, histories, { quantity });
    const [expected, sampled, { y, y2 }] = ["expected", "sampled", "error"].map((role) =>
      rowsOf(chart, role).at(-1),
    );
    expectClose(
      [expected, sampled],
      [
        { x: 8, y: 4 * each },
        { x: 8, y: events * each },
      ],
      { relative: 1e-7 },
    );
    expectClose(y2 - y, (2 * 1.96 * each * 2) / 20, { relative: 0.1 });
  }
});

test("a renewal process has counts and no costs", () => {
  const process = renewalProcess({ model: exponential({ rate: 1 }) });
  const histories = process.sample({ size: 1, horizon: 2, seed: 1 });
  expectClose(rowsOf(plotHistories(process, histories), "expected").at(-1).y, 2, {
    relative: 1e-7,
  });
  expect(() => plotHistories(process, histories, { quantity: "totalCost" })).toThrow(
    /"replacements"/,
  );
});
