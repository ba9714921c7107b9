import { parseNetwork } from "@incerta/inference";
import { expect, test } from "vitest";
import { clinic } from "../../gallery/examples.js";
import { plotNetwork } from "../index.js";
import { layoutFaults } from "../testing/layout.js";
import { marksOf, rowsOf, textsOf } from "../testing/read.js";

const given = { smoke: "yes" };

/** Nodes of two states, each the child of the one before. */
const chain = (names) =>
  parseNetwork(
    `<BIF VERSION="0.3"><NETWORK><NAME>n</NAME>${names.map((name) => `<VARIABLE><NAME>${name}</NAME><OUTCOME>a</OUTCOME><OUTCOME>b</OUTCOME></VARIABLE>`).join("")}${names.map((name, i) => `<DEFINITION><FOR>${name}</FOR>${i ? `<GIVEN>${names[i - 1]}</GIVEN>` : ""}<TABLE>0.2 0.8 ${i ? "0.6 0.4" : ""}</TABLE></DEFINITION>`).join("")}</NETWORK></BIF>`,
  );

test("each state has its prior beside its posterior", async () => {
  const chart = await plotNetwork(clinic, { given });
  // Half smoke. Lung cancer has the chance 10% in them and 1% in the rest, and bronchitis 60% and 30%.
  expect(await textsOf(chart)).toEqual(expect.arrayContaining(["5.5% → 10%", "45% → 60%"]));
  expect(rowsOf(chart, "arrows")).toHaveLength(8);
  expect(rowsOf(chart, "states")).toHaveLength(16);
  expect(await chart.toSvg()).toContain('data-node="smoke" data-state="yes" data-observed="true"');
});

test("boxes stay put when the evidence changes", async () => {
  const [before, after] = [await plotNetwork(clinic), await plotNetwork(clinic, { given })];
  expect(marksOf(after, "headings")).toEqual(marksOf(before, "headings"));
});

test("names stay text, and long ones are cut", async () => {
  const network = chain([
    "constructor",
    "&lt;b a=&quot;$&amp;&quot;&gt;",
    "long ".repeat(30) + "x",
  ]);
  const chart = await plotNetwork(network, { given: { constructor: "a" } });
  const svg = await chart.toSvg({ tooltips: true });
  expect(svg).toContain('data-node="&#60;b a=&#34;$&#38;&#34;&#62;" data-state="a"');
  expect(svg).not.toContain("<b ");
  expect(await layoutFaults(chart)).toEqual([]);
});

test("a large network keeps the nodes nearest to the evidence", async () => {
  const network = chain(Array.from({ length: 90 }, (_, i) => `n${i}`));
  const texts = await textsOf(await plotNetwork(network, { given: { n89: "a" } }));
  expect(texts).toEqual(expect.arrayContaining(["60 of the 90 nodes are shown.", "n30", "n89"]));
  expect(texts).not.toContain("n29");
});

test("unknown evidence is refused", async () => {
  await expect(plotNetwork(clinic, { given: { smok: "yes" } })).rejects.toThrow(/"smoke"/);
  await expect(plotNetwork(clinic, { given: { smoke: "often" } })).rejects.toThrow(/"often"/);
});
