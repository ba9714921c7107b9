import { normal, weibull } from "@incerta/core";
import {
  aalenJohansen,
  fit,
  fitRepairs,
  kaplanMeier,
  planDemonstration,
} from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import * as plot from "../index.js";
import { rowsOf, textsOf } from "../testing/read.js";

const small = { time: [5, 8, 12, 20], event: [1, 1, 0, 1] };
const drawn = { relative: 1e-4 };

test("groups have their marks of censoring, and their names stay text", async () => {
  const groups = [{ label: "<b>", estimate: kaplanMeier(small) }];
  expectClose(rowsOf(plot.plotSurvivalByGroup(groups, { atRisk: false }), "censored"), [
    { x: 12, y: 0.5 },
  ]);
  expect(await textsOf(plot.plotSurvivalByGroup(groups))).toEqual(
    expect.arrayContaining(["At risk", "4"]),
  );
  expectClose(rowsOf(plot.plotIncidence(aalenJohansen(small)), "steps").at(-1).y, 1);
});

test("a P-P plot has Benard's ranks, and a contour closes", () => {
  const fitted = fit(weibull, { time: small.time });
  expectClose(
    rowsOf(plot.plotAgreement(fitted, { style: "pp" }), "failures")[0].y,
    0.7 / 4.4,
    drawn,
  );
  const edge = rowsOf(plot.plotContours(fitted, { levels: [0.5] }), "contour");
  expectClose([edge.length > 50, edge.at(-1).x], [true, edge[0].x]);
});

test("a Duane plot has each age over its count of repairs", () => {
  const chart = plot.plotRepairs(fitRepairs([{ end: 20, events: [4, 9, 15] }]), { style: "duane" });
  expectClose(
    rowsOf(chart, "repairs").map(({ y }) => y),
    [4, 4.5, 5],
  );
});

test("a test's chance of passing is R^n, and a strength may be a number", () => {
  const { x, y } = rowsOf(
    plot.plotDemonstration(planDemonstration({ reliability: 0.9 })),
    "chance",
  )[3];
  expectClose(y, x ** 29, { relative: 1e-3 });
  expectClose(
    rowsOf(plot.plotStressStrength(normal({ mean: 100, sd: 30 }), 180), "value")[0].x,
    180,
  );
});

test("stress against strength states its chance", async () => {
  const chart = plot.plotStressStrength(
    normal({ mean: 100, sd: 30 }),
    normal({ mean: 200, sd: 40 }),
  );
  // The margin is 100/50 standard deviations, and Φ(-2) = 0.02275.
  expect(await textsOf(chart)).toContain(
    "The chance that the stress exceeds the strength is 2.28%.",
  );
});
