import { weibull } from "@incerta/core";
import { fit } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { fanFit } from "../../gallery/examples.js";
import { layerCharts, plotProbability } from "../index.js";
import { axisOf, marksOf, rowsOf } from "../testing/read.js";

const few = fit(weibull, { time: [5, 8, 12, 20, 7], event: [1, 1, 0, 1, 0] });

test("paper marks each suspension, and the share 1 - 1/e at the height ln(-ln(1/e)) = 0", () => {
  const chart = plotProbability(few);
  expect(rowsOf(chart, "suspensions").map(({ x }) => x)).toEqual([7, 12]);
  expectClose(rowsOf(chart, "characteristic life")[0].y, 0, { absolute: 1e-15 });
  expect(marksOf(chart, "minor grid")[1].map(({ x }) => x)).toEqual(
    expect.arrayContaining([3, 4, 6]),
  );
});

test("among inspections only the survivors are suspensions", () => {
  const inspected = fit(weibull, { lower: [0, 2, 4, 6, 9], upper: [2, 4, 6, 8, Infinity] });
  expect(rowsOf(plotProbability(inspected), "suspensions").map(({ x }) => x)).toEqual([9]);
});

test("layered bands reach the top and the bottom of the frame", () => {
  const many = fit(weibull, {
    time: weibull({ shape: 2, scale: 100 }).sample({ size: 2000, seed: 1 }),
  });
  const chart = layerCharts([plotProbability(fanFit), plotProbability(many)]);
  const bands = marksOf(chart, "bounds");
  expect(bands).toHaveLength(2);
  for (const band of bands)
    expectClose([band[0].y, band.at(-1).y], axisOf(chart, "y").domain, { relative: 1e-6 });
});
