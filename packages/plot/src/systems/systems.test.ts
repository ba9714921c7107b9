import { exponential } from "@incerta/core";
import { faultTree, parallel, series } from "@incerta/inference";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { plotFaultTree, plotImportance, plotReliability } from "../index.js";
import { rowsOf } from "../testing/read.js";

const texts = (chart, role) => rowsOf(chart, role).map(({ text }) => text);

test("bars are ranked, and an infinite worth is named", async () => {
  const importance = parallel({ tank: 0.1, pumps: series([0.5, 0.25]) }).importance();
  const svg = await plotImportance(importance, { measure: "riskReductionWorth" }).toSvg();
  // 0.625 over 0.25, and over 0.5.
  expect(svg).toMatch(/>∞<.*>2\.5<.*>1\.25</s);
});

test("importance takes the tree too, at a mission time", () => {
  const tree = series({ a: exponential({ rate: 1 }), b: 0.5 });
  const chart = plotImportance(tree, { measure: "birnbaum", missionTime: 1 });
  // Each matters when the other works: 1/2 and 1/e.
  expect(texts(chart, "figures")).toEqual(["0.5", "0.368"]);
});

test("the legend shows a gate as a square", () => {
  const legend = plotFaultTree(series([0.1, 0.2]))
    .toSpec()
    .layer.at(-1);
  expect(legend.encoding.shape.scale.range.map((path) => path.includes("a"))).toEqual([
    false,
    true,
  ]);
});

test("the curve is the system's survival", () => {
  const unit = exponential({ rate: 1 });
  for (const { x, y } of rowsOf(plotReliability(series([unit, unit])), "reliability"))
    expectClose(y, Math.exp(-2 * x), { relative: 1e-9 });
});

test("a shared gate is expanded once, and a large tree is cut", () => {
  const tree = faultTree({
    gates: { top: { or: ["both", { and: ["both", "<b>"] }] }, both: { and: ["a", "<b>"] } },
    events: { a: 0.1, "<b>": 0.2 },
  });
  expect(texts(plotFaultTree(tree), "names")).toEqual([
    "top: OR",
    "both: AND",
    "a",
    "<b>",
    "AND",
    "both: AND",
    "<b>",
  ]);
  const wide = texts(plotFaultTree(series(Array(500).fill(0.1))), "names");
  expect([wide.length, wide[0]]).toEqual([60, "system: OR, with 441 more operands than are shown"]);
});
