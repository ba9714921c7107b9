import { exponential, gamma, logLogistic, lognormal, table, uniform, weibull } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import {
  averageLifetime,
  barsFromBand,
  barsFromCdf,
  empiricalCdf,
  pmfBand,
  pmfBandFromWaits,
  sampleFromCdf,
  simulateBurnIn,
  simulateStationary,
  smoothDensity,
  waitsFromFrames,
  waitsFromSegments,
  windowedCdf,
} from "../index.js";

const unit = exponential({ rate: 1 });
const cdfAt = ({ x, cdf }, point) => cdf[x.findLastIndex((value) => value <= point)];

test.each(["ownWindow", "pooled"])(
  "%s weights recover F(t) / F(W) from windows of two sizes",
  (weighting) => {
    const [short, long] = [1, 4].map((windowSize) =>
      waitsFromSegments(
        simulateStationary({ models: [unit, unit], windowSize, size: 15_000, seed: windowSize }),
      ).interior(0),
    );
    const both = Object.fromEntries(
      Object.keys(short).map((name) => [name, [...short[name], ...long[name]]]),
    );
    expectClose(cdfAt(windowedCdf(both, { weighting }), 1), Math.expm1(-1) / Math.expm1(-4), {
      absolute: 0.02,
    });
  },
);

test.each([
  weibull({ shape: 0.8, scale: 2 }),
  lognormal({ mu: 0, sigma: 0.6 }),
  uniform({ low: 1, high: 5 }),
])("the stationary start is length-biased for %s", (model) => {
  const segments = simulateStationary({
    models: [model, 2],
    states: ["a", "b"],
    windowSize: 3,
    size: 20_000,
    seed: 1,
  });
  const { start, end, state } = segments;
  const covering = [...start.keys()].filter((row) => start[row] < 0 && state[row] === "a");
  const length = covering.reduce((sum, row) => sum + end[row] - start[row], 0) / covering.length;
  expectClose(length, model.moment(2) / model.mean(), { relative: 0.03 });
  expectClose(averageLifetime(segments), { a: model.mean(), b: 2 }, { relative: 0.03 });
});

test("a long burn-in is stationary too", () => {
  const segments = simulateBurnIn({
    models: [gamma({ shape: 2 }), unit],
    windowSize: 2,
    offset: 40,
    size: 8000,
    seed: 1,
  });
  expectClose(averageLifetime(waitsFromSegments(segments)), { 0: 2, 1: 1 }, { relative: 0.04 });
});

test("stays may come in any order, repeat a state, or lie outside the window", () => {
  const segments = {
    state: ["b", "a", "b", "a", "b"],
    start: [3, 0, 2, 6, -4],
    end: [6, 2, 3, 20, 0],
  };
  const waits = waitsFromSegments({ ...segments, windowStart: 0, windowEnd: 10 });
  expectClose(waits, {
    wait: [2, 4, 4],
    type: ["left", "interior", "right"],
    trajectoryWindows: [10],
  });
  expectClose(waitsFromSegments(table(segments)).interior("a"), { time: [2], windowSize: [24] });
});

test("frames of several trajectories, a tenth apart, match the allowed waits despite rounding", () => {
  const state = [..."abbbaa", ..."aaba"];
  const time = [0, 1, 2, 3, 4, 5, 0, 1, 2, 3].map((frame) => 7 + frame / 10);
  const waits = waitsFromFrames({ time, state, trajectory: [..."xxxxxxyyyy"] });
  expect(waits.wait.at(-1)).toBe(0);
  // The wait of 0.1 has room 0.4 + 0.2 in the two windows, and that of 0.3 has room 0.2.
  const { cdf } = windowedCdf(waits.interior("b"), {
    allowed: [0.1, 0.2, 0.3],
    weighting: "pooled",
  });
  expectClose(cdf, [0, 0.25, 0.25, 1], { relative: 1e-9 });
});

test.each([1e-6, 1e9])("the answers are the same in a unit of %d", (size) => {
  const scaled = (u) =>
    windowedCdf({
      time: [1, 2, 2.00001, 5].map((t) => t * u),
      windowSize: [4, 4, 9, 9].map((t) => t * u),
    });
  expectClose(scaled(size).cdf, scaled(1).cdf);
  expectClose(
    smoothDensity(scaled(size), { bandwidth: 0.4 }).pdf(3 * size) * size,
    smoothDensity(scaled(1), { bandwidth: 0.4 }).pdf(3),
  );
});

test("draws at or below the first value are dropped, by either way of drawing", () => {
  const steps = { x: [0, 1, 2], cdf: [0.5, 0.6, 1] };
  expectClose(sampleFromCdf(steps, { size: 1e6, seed: 1 }), [0.2, 0.8], { absolute: 0.003 });
  const bars = pmfBand(steps, { size: 6, replicates: 4000, seed: 1 }).replicateBars();
  expectClose(bars.reduce((sum, { y }) => sum + y[0], 0) / 4000, 0.2, { absolute: 0.02 });
});

test("a band takes enough replicates for its tails, or says that it has too few", () => {
  const waits = { time: [1, 2, 2, 3, 4, 4], windowSize: 10 };
  const band = pmfBandFromWaits(waits, { seed: 1 });
  expect([band.replicateCount, band.warnings]).toEqual([1600, []]);
  expect(pmfBandFromWaits(waits, { replicates: 100 }).warnings[0]).toMatch(/Use 1600 replicates/);
  expect(barsFromBand(band).x).toEqual(barsFromCdf(windowedCdf(waits)).x);
  const sorted = band
    .replicateBars()
    .map(({ y }) => y[0])
    .sort((a, b) => a - b);
  expect(band.high[0]).toBeGreaterThanOrEqual(sorted[1589]);
  expect(band.high[0]).toBeLessThanOrEqual(sorted[1590]);
});

test("bad input is named", () => {
  expect(() => windowedCdf({ time: [1, 12], windowSize: 10 })).toThrow(
    /row 2: time must be above 0 and shorter than its window \(10\)/,
  );
  expect(() => windowedCdf({ time: [1, 2], windowSize: [10] })).toThrow(/windowSize has 1 rows/);
  expect(() => windowedCdf({ time: [5], windowSize: 9, trajectoryWindows: [4] })).toThrow(
    /trajectoryWindows/,
  );
  expect(() => waitsFromSegments({ state: [0, 1], start: [0, 3], end: [2, 4] })).toThrow(
    /row 2: start must be 2/,
  );
  expect(() => waitsFromFrames({ time: [0, 0], state: [0, 1] })).toThrow(/row 2: time/);
  expect(() => averageLifetime({ state: [0], start: [0], end: [1] })).toThrow(/no switch/);
  expect(() =>
    simulateStationary({ models: [unit, logLogistic({ shape: 1 })], windowSize: 1, size: 1 }),
  ).toThrow(/models\[1\].*infinite/);
  expect(() => barsFromCdf({ x: [0, 1, 1], cdf: [0, 0.5, 1] })).toThrow(/row 3: x/);
  expect(() => sampleFromCdf({ x: [0, 1], cdf: [0, 0.9] }, { size: 5 })).toThrow(/end at 1/);
  expect(() => empiricalCdf([2, 2], { autoPadLeft: true })).toThrow(/two distinct points/);
  expect(() => pmfBand({ x: [0, 1], cdf: [0, 1] }, { size: 5, replicates: 1e9 })).toThrow(
    /maxEntries/,
  );
});

test("one wait in one trajectory is written in the singular", () => {
  const waits = waitsFromSegments({ state: ["on"], start: [0], end: [2] });
  expect(String(waits)).toMatch(/^1 wait in 1 trajectory,/);
});
