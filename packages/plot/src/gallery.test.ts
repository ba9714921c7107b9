import { expect, test } from "vitest";
import { gallery } from "../gallery/charts.js";
import { axisOf } from "./testing/read.js";

test.each(Object.keys(gallery))(
  "%s is drawn as the manual shows it, with its axes named",
  async (name) => {
    const chart = gallery[name]();
    await expect(await chart.toSvg()).toMatchFileSnapshot(`../../../docs/charts/${name}.svg`);
    const spec = chart.toSpec();
    const panel = spec.concat?.[0] ?? spec;
    expect([axisOf(panel, "x").title, axisOf(panel, "y").title]).toEqual([
      expect.any(String),
      expect.any(String),
    ]);
  },
);
