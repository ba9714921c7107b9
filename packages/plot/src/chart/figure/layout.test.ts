import { categoryAxis, histogram } from "@incerta/bootstrap";
import { pmf, weibull } from "@incerta/core";
import { fitAcceleratedLife } from "@incerta/reliability";
import { expect, test } from "vitest";
import { motors, motorStress } from "../../../gallery/examples.js";
import * as plot from "../../index.js";
import { layoutFaults } from "../../testing/layout.js";
import { textsOf } from "../../testing/read.js";

const long = "Bearing failure on the drive end of the main circulating water pump in hall ";
const names = [1, 2, 3, 4].map((i) => long + i);
const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
const bins = () =>
  plot.plotHistogram(histogram([categoryAxis({ categories: names })], { seed: 1 }).fill([names]));
const rows = () =>
  plot.plotIntervals(names.map((label) => ({ label, estimate: 2, low: 1, high: 4 })));
const stressed = () =>
  fitAcceleratedLife(weibull, motors, { stress: { [long]: motorStress.stress.kelvin } });

const named = {
  bins,
  rows,
  outcomes: () => plot.plotDistribution(pmf(Object.entries(each(0.25)))),
  posteriors: () => plot.plotPosteriors({ posteriors: { [long]: each(0.25) } }),
  heatMap: () =>
    plot.plotMutualInformation({
      columns: names,
      values: names.map(() => [1, 1, 1, 1]),
      unit: "bits",
    }),
  ranking: () =>
    plot.plotMutualInformation({
      target: long,
      ranking: names.map((column) => ({ column, value: 1 })),
      unit: "bits",
    }),
  legend: () =>
    plot.layerCharts(
      names.map((label, i) =>
        plot.plotDistribution(weibull({ shape: i + 2, scale: 1 }), { label }),
      ),
    ),
};
const others = {
  paper: () => plot.plotProbability(stressed()),
  lifeStress: () => plot.plotLifeStress(stressed()),
  grid: () => plot.gridCharts([bins(), rows(), named.legend(), named.heatMap()]),
};
const words = { title: long + long, subtitle: long.repeat(3), xLabel: long, yLabel: long };

test.each(Object.entries({ ...named, ...others }))(
  "long names and titles are neither clipped nor overlap in %s",
  async (_, chart) => {
    expect(await layoutFaults(chart())).toEqual([]);
    expect(await layoutFaults(chart().with({ ...words, width: 260 }))).toEqual([]);
  },
);

test.each(Object.entries(named))(
  "names that differ at the end still do in %s",
  async (_, chart) => {
    const cut = (await textsOf(chart().with({ width: 300 }))).filter((text) =>
      /(….*|hall )\d$/.test(text),
    );
    expect(new Set(cut).size).toBe(4);
  },
);

test("the check sees a title that lies on its labels", async () => {
  const crowded = rows()
    .with({ yLabel: "Cause" })
    .edit((spec) => void (spec.encoding.y.axis.maxExtent = 50));
  expect((await layoutFaults(crowded)).join()).toContain('"Cause" overlaps');
});
