import { weibull } from "@incerta/core";
import { expect, test } from "vitest";
import {
  gridCharts,
  plotDistribution,
  plotIntervals,
  plotMutualInformation,
  plotOverview,
} from "../index.js";
import { layoutFaults } from "../testing/layout.js";

const life = weibull({ shape: 2, scale: 1000 });
const label = '<b a="$&">';
const rows = plotIntervals([{ label, estimate: 1234.5678, low: -2000 / 3, high: Infinity }]);

test("tooltips are rounded, and are in the specification", () => {
  const { data, encoding } = rows.toSpec().layer.find((own) => own.description === "intervals");
  expect(encoding.tooltip.field).toBe("tooltip");
  expect(data.values[0].tooltip).toBe(`${label} · Estimate: −666.7 to ∞`);
});

test("an SVG has tooltips only when asked, and their text stays text", async () => {
  expect(await rows.toSvg()).not.toContain("data-tooltip");
  const svg = await rows.toSvg({ tooltips: true });
  const text = "&#60;b a=&#34;$&#38;&#34;&#62; · Estimate: 1,235";
  expect(svg).toContain(`data-tooltip="${text}"><title>${text}</title></path>`);
  expect(svg).not.toMatch(/<b |incerta-row/);
});

test("a line has tooltips along it", async () => {
  const svg = await plotDistribution(life, { curve: "sf", xRange: [0, 1000] }).toSvg({
    tooltips: true,
  });
  // e^-1 = 0.3679.
  expect(svg).toMatch(/<title>[^<]*: 1,000 · [^<]*: 36.8%<\/title>/);
});

test("the dark theme leaves no light colour in a grid", async () => {
  const svg = await plotOverview(life).with({ theme: "dark" }).toSvg();
  expect(svg).toContain('fill="#1b1b1f"');
  expect(svg).not.toMatch(/#ffffff|#22272e|#0072b2|#57606a/);
});

test("a grid has as many columns as fit", () => {
  const grid = gridCharts([rows, rows, rows], { columns: 3 });
  const columns = [340, 700, 2000].map((maxWidth) => grid.with({ maxWidth }).toSpec().columns);
  expect(columns).toEqual([1, 2, 3]);
});

test("a heat map on a phone has no figures where they would overlap", async () => {
  const columns = [..."abcdefg"];
  const values = columns.map(() => columns.map(() => 0.123));
  const chart = plotMutualInformation({ columns, values, unit: "bits" }, { maxWidth: 340 });
  expect(await layoutFaults(chart)).toEqual([]);
});
