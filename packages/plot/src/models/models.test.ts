import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { clinic } from "../../gallery/examples.js";
import { networkToDot, plotMutualInformation, plotPosteriors } from "../index.js";
import { axisOf, marksOf, rowsOf, textsOf } from "../testing/read.js";

test("each state has its bar and its figure", async () => {
  const chart = plotPosteriors(
    clinic.query({ targets: ["lung", "bronc"], given: { smoke: "yes" } }),
  );
  // The network's own table for a smoker.
  expectClose(
    marksOf(chart, "bars")
      .flat()
      .map(({ x }) => x),
    [0.1, 0.9, 0.6, 0.4],
  );
  expect(await textsOf(chart)).toEqual(
    expect.arrayContaining(["lung = yes", "10%", "bronc = no", "40%"]),
  );
});

test("an estimate has intervals, and nothing rounds to certainty", () => {
  const chart = plotPosteriors({
    posteriors: { a: { y: 0.99999, n: 0.00001 } },
    standardErrors: { a: { y: 0.01, n: 0.01 } },
  });
  expectClose(
    rowsOf(chart, "errors"),
    [
      { x: 0.98039, x2: 1 },
      { x: 0, x2: 0.01961 },
    ],
    { absolute: 1e-6 },
  );
  expect(rowsOf(chart, "figures").map(({ text }) => text)).toEqual([">99.9%", "0.001%"]);
});

test("a network's graph has its edges, evidence and posteriors", async () => {
  const given = { smoke: "yes" };
  const dot = networkToDot(clinic, {
    given,
    posteriors: clinic.query({ targets: ["lung"], given }).posteriors,
  });
  expect(dot.match(/ -> /g)).toHaveLength(8);
  expect(dot).toContain('label="lung\\nyes: 10%\\nno: 90%"');
  await expect(dot).toMatchFileSnapshot("../../../../docs/charts/chest-clinic.dot");
  expect(() => networkToDot(clinic, { given: { smok: "yes" } })).toThrow(/"smoke"/);
});

test("names stay text in DOT", () => {
  const names = ['"]; x -> y; ["', "\\N\\", "<b>&lt;</b>\n"];
  const network = {
    directed: false,
    nodes: names.map((name) => ({ name })),
    edges: () => [names.slice(0, 2)],
  };
  expect(networkToDot(network).split("\n").slice(3, -2)).toEqual([
    String.raw`  n0 [label="\"]; x -> y; [\""];`,
    String.raw`  n1 [label="\\N\\"];`,
    '  n2 [label="<b>&amp;lt;</b> "];',
    "  n0 -- n1;",
  ]);
});

test("the heat map shades the pairs, on a scale that leaves out the entropies", () => {
  const chart = plotMutualInformation({
    columns: ["a", "b", "c"],
    values: [
      [9, 0.5, 0],
      [0.5, 9, 0.25],
      [0, 0.25, 9],
    ],
    unit: "nats",
  });
  expect(
    rowsOf(chart, "pairs").map(({ x, y, value }) => [Math.ceil(y) + 0, Math.ceil(x) + 0, value]),
  ).toEqual([
    [0, 1, 0.5],
    [0, 2, 0],
    [1, 0, 0.5],
    [1, 2, 0.25],
    [2, 0, 0],
    [2, 1, 0.25],
  ]);
  expect(chart.toSpec().layer[1].encoding.fill).toMatchObject({
    scale: { domain: [0, expect.closeTo(Math.LN2)] },
    legend: { title: "nats" },
  });
});

test("of many columns the strongest are kept, and one column is drawn too", async () => {
  const columns = Array.from({ length: 100 }, (_, i) => `c${i}`);
  const wide = plotMutualInformation({
    columns,
    values: columns.map((_, i) => columns.map((_, j) => Math.min(i, j) / 100)),
    unit: "bits",
  });
  const texts = await textsOf(wide);
  expect([texts.includes("c59"), texts.includes("c60"), (await wide.toSvg()).length < 1e6]).toEqual(
    [false, true, true],
  );
  expect(
    await textsOf(plotMutualInformation({ columns: ["a"], values: [[1.5]], unit: "bits" })),
  ).toContain("1.5");
  expect(() => plotMutualInformation({ columns, values: [], unit: "bits" })).toThrow(
    /a row and a column/,
  );
});

test.each([
  ["bits", 0.02, 1],
  ["nats", 0.02, Math.LN2],
  ["base-4 units", 0.02, 0.5],
  ["bits", 2.5, 2.5],
])("in %s, a strongest tie of %d is drawn on a scale to %d", (unit, value, top) => {
  const values = [
    [3, value],
    [value, 3],
  ];
  const { layer } = plotMutualInformation({ columns: ["a", "b"], values, unit }).toSpec();
  expectClose(layer[1].encoding.fill.scale.domain, [0, top]);
  const bars = plotMutualInformation({ target: "a", ranking: [{ column: "b", value }], unit });
  expectClose([rowsOf(bars, "bars")[0].x, axisOf(bars, "x").domain[1]], [value, 1.12 * top]);
});
