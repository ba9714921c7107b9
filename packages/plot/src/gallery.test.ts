import { expect, test } from "vitest";
import { gallery } from "../gallery/charts.js";
import { layoutFaults } from "./testing/layout.js";
import { axisOf } from "./testing/read.js";

test.each(Object.keys(gallery))(
  "%s is drawn as the manual shows it, with its axes named and no text clipped or overlapping",
  async (name) => {
    const chart = gallery[name]();
    await expect(await chart.toSvg()).toMatchFileSnapshot(`../../../docs/charts/${name}.svg`);
    expect(await layoutFaults(chart)).toEqual([]);
    const spec = chart.toSpec();
    const panel = spec.concat?.[0] ?? spec;
    expect([axisOf(panel, "x").title, axisOf(panel, "y").title]).toEqual([
      expect.any(String),
      expect.any(String),
    ]);
  },
);
