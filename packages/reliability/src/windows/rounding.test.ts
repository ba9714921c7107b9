import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { waitsFromFrames, waitsFromSegments, windowedCdf } from "../index.js";

// One film of 13 frames with interior waits of 1, 3 and 3, and nine of 4 frames with none.
const films = ["abaabbbabbbaa", ...Array(9).fill("aaaa")];
const rows = films.flatMap((film, trajectory) =>
  [...film].map((state, i) => ({ trajectory, state, frame: 7 * trajectory + i })),
);
const [trajectory, state] = ["trajectory", "state"].map((name) => rows.map((row) => row[name]));
const expected = [0, 1 / 11 / (1 / 11 + 2 / 9), 1];

test.each([
  [1, 0],
  [0.1, 0],
  [1e-6, 0],
  [1e9 / 3, 0],
  [0.1, 1.7e9],
])("frames of %s from %s give the same curve", (unit, origin) => {
  const time = rows.map(({ frame }) => origin + frame * unit);
  const { cdf } = windowedCdf(waitsFromFrames({ trajectory, state, time }).interior("b"));
  expectClose([...cdf], expected, { relative: origin ? 1e-5 : 1e-12 });
});

test("stays of equal length are one step, and close ones are not", () => {
  const edges = [0, 0.1, 0.4, 0.7, 1, 1.1, 1.4000000001, 2];
  const segments = { state: [..."ababab", "a"], start: edges.slice(0, -1), end: edges.slice(1) };
  const { x } = windowedCdf(waitsFromSegments(segments).interior("b"));
  expect(x).toHaveLength(3);
});

test("a window as long as a wait counts, however they were rounded", () => {
  const waits = { time: [0.1, 0.1 * 3], windowSize: 1, trajectoryWindows: [0.3, 1] };
  expectClose(windowedCdf(waits).cdf[1], 0.7 / 1.6, { relative: 1e-12 });
});
