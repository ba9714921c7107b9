import { pmfBandFromWaits } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { plotPmfBand } from "../index.js";
import { axisOf, rowsOf } from "../testing/read.js";

const bandOf = (time, windowSize = 10) => pmfBandFromWaits({ time, windowSize }, { seed: 1 });

test("equal bins show their masses, and unequal ones their densities", () => {
  // A wait t weighs 1 / (10 - t).
  const even = plotPmfBand(bandOf([1, 2]));
  expectClose(rowsOf(even, "nominal"), [{ y: 8 / 17 }, { y: 9 / 17 }]);
  const band = bandOf([1, 4, 4]);
  const uneven = plotPmfBand(band);
  expectClose(rowsOf(uneven, "nominal"), [{ y: 0.25 }, { y: 0.75 / 3 }]);
  expectClose(rowsOf(uneven, "spread")[1], { y: band.low[1] / 3, y2: band.high[1] / 3 });
  expect([even, uneven].map((chart) => axisOf(chart, "y").title)).toEqual([
    "Probability",
    "Density",
  ]);
});

test("many bins are steps within a band, and other things are refused", () => {
  const time = Array.from({ length: 100 }, (_, i) => i + 1);
  expect(rowsOf(plotPmfBand(bandOf(time, 200)), "spread")).toHaveLength(200);
  expect(() => plotPmfBand({ x: [0, 1] })).toThrow(/a result of pmfBand/);
});
