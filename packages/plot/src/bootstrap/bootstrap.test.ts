import { bootstrap, efficiency, histogram, regularAxis } from "@incerta/bootstrap";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { causes, correlation, counts, lsat } from "../../gallery/examples.js";
import { plotBootstrap, plotHistogram, plotIntervals } from "../index.js";
import { areaOf, rowsOf, textsOf } from "../testing/read.js";

test("the density has unit area, and a percentile interval shades its level of it", () => {
  const interval = correlation.interval({ method: "percentile", level: 0.8 });
  const chart = plotBootstrap(correlation, { interval });
  const shaded = rowsOf(chart, "interval");
  expect([shaded[0].x, shaded.at(-1).x]).toEqual([interval.low, interval.high]);
  expectClose([areaOf(rowsOf(chart, "replicates")), areaOf(shaded)], [1, 0.8], { absolute: 0.01 });
  // Efron and Tibshirani's value.
  expectClose(rowsOf(chart, "estimate")[0].x, 0.776, { absolute: 5e-4 });
});

test("each bar of the histogram holds its share of the replicates", () => {
  const rows = rowsOf(plotBootstrap(correlation, { bins: 7 }), "replicates");
  expect(rows).toHaveLength(7);
  rows.forEach(({ x, x2, y }, i) => {
    const inside = correlation.replicates.filter((value) => value >= x && (value < x2 || i === 6));
    expectClose(y * (x2 - x), inside.length / 10_000, { relative: 1e-9 });
  });
});

test("equal replicates are one stem in any style, and a median's few values are bars", async () => {
  const equal = bootstrap([2, 2, 2], "mean", { seed: 1, replicates: 200 });
  for (const style of ["density", "histogram"])
    expect(rowsOf(plotBootstrap(equal, { style }), "replicates")).toEqual([{ x: 2, y: 1, y2: 0 }]);
  expect(await textsOf(plotBootstrap(equal))).toContain("200 classical replicates, all equal.");
  const bars = rowsOf(plotBootstrap(bootstrap(lsat, "median", { seed: 1 })), "replicates");
  for (const { x, x2 } of bars) expect(lsat).toContain(Math.round((x + x2) / 2));
});

test("infinite replicates are counted, and not drawn", async () => {
  const result = bootstrap([0, 0, 1, 2.5, 7], (values) => 1 / values[0], {
    seed: 1,
    replicates: 500,
  });
  const chart = plotBootstrap(result, { interval: result.interval({ method: "percentile" }) });
  expect((await textsOf(chart)).join()).toMatch(/to ∞.*\d\d% of them are off the chart/);
});

test("a statistic of several numbers has a row for each", () => {
  const result = bootstrap(
    [1, 2, 3, 4],
    (x) => ({ low: x.filter((v) => v < 2).length / 4, high: x.filter((v) => v > 2).length / 4 }),
    { seed: 1, replicates: 400 },
  );
  const { low, high } = result.interval({ level: 0.5 });
  const chart = plotBootstrap(result, { style: "bars", level: 0.5 });
  expect(rowsOf(chart, "bars").map(({ x }) => x)).toEqual([0.25, 0.5]);
  expect(rowsOf(chart, "intervals").map(({ x, x2 }) => [x, x2])).toEqual(
    [low, high].map((ends) => [ends.low, ends.high]),
  );
});

test("an interval with no end runs off the chart", () => {
  const chart = plotIntervals([{ label: "a", estimate: 2, low: 1, high: Infinity }], {
    reference: 0,
    xRange: [0, 10],
  });
  expect(rowsOf(chart, "intervals")).toEqual([{ x: 1, x2: 11, y: 0 }]);
  expect([rowsOf(chart, "estimates"), rowsOf(chart, "reference")]).toEqual([
    [{ x: 2, y: 0 }],
    [{ x: 0 }],
  ]);
});

const [nominal, std] = [counts.nominal(), counts.std()];

test("error bars are a standard deviation each way from the middle of each bin", () => {
  const expected = Array.from(nominal, (count, i) => ({
    x: i + 0.5,
    y: count - std[i],
    y2: count + std[i],
  }));
  expectClose(rowsOf(plotHistogram(counts), "spread"), expected);
});

test("steps and bands span each bin, and the scatter is the replicates", () => {
  const corners = (values) =>
    Array.from(values).flatMap((y, i) => [
      { x: i, y },
      { x: i + 1, y },
    ]);
  expect(rowsOf(plotHistogram(counts, { style: "step" }), "nominal")).toEqual(corners(nominal));
  expectClose(
    rowsOf(plotHistogram(counts, { style: "band", level: 0.5 }), "spread"),
    corners(counts.percentile(25)),
  );
  const points = rowsOf(plotHistogram(counts, { style: "scatter" }), "replicates");
  expect(points.filter(({ x }) => x > 4 && x < 5).map(({ y }) => y)).toEqual([
    ...counts.bin(4).replicates,
  ]);
});

test("an efficiency's empty bin is a gap", () => {
  const passed = efficiency([regularAxis({ bins: 3, low: 0, high: 3 })], { seed: 1 }).fill(
    [[0.1, 0.2, 2.5]],
    { selected: [1, 0, 1] },
  );
  expect(rowsOf(plotHistogram(passed, { style: "step" }), "nominal").map(({ y }) => y)).toEqual([
    0.5,
    0.5,
    null,
    1,
    1,
  ]);
});

test("pmf bars sum to 1, and their bands are about as wide as the binomial's", () => {
  const chart = plotHistogram(causes, { normalize: true });
  expectClose(
    rowsOf(chart, "nominal").map(({ y }) => y),
    [41 / 80, 23 / 80, 12 / 80, 4 / 80],
  );
  const [{ y, y2 }] = rowsOf(chart, "spread");
  expectClose(y2 - y, 2 * 1.96 * Math.sqrt((41 * 39) / 80 ** 3), { relative: 0.25 });
});

test("more than one axis is refused, with a pointer to project", () => {
  const axis = regularAxis({ bins: 2, low: 0, high: 1 });
  expect(() => plotHistogram(histogram([axis, axis]))).toThrow(/has 2\. Choose one with project/);
});

test("an end that is infinite or off the chart has an arrow, and the others have caps", () => {
  const rows = [
    { label: "a", estimate: 2, low: 1, high: Infinity },
    { label: "b", estimate: 3, low: 0, high: 4 },
  ];
  const chart = plotIntervals(rows, { xScale: "log", xRange: [0.5, 8] });
  expect(rowsOf(chart, "arrows")).toEqual([
    { x: 8, y: 0, angle: 90 },
    { x: 0.5, y: 1, angle: 270 },
  ]);
  expect(rowsOf(chart, "caps").map(({ x }) => x)).toEqual([1, 4]);
});
