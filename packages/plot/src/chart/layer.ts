import { show } from "@incerta/core/internal";
import { domainOf, type Channel } from "./figure/axes.js";
import { extent, type Axis, type Figure, type Mark, type Range } from "./figure/figure.js";
import { DEFAULT_SIZE } from "./figure/theme.js";
import { chartFromSpec, figureChart, originOf } from "./chart.js";
import { checkOptions, merged } from "./options.js";
import type { Chart, ChartOptions, ChartSpec } from "./types.js";

const CALLER = "layerCharts";

export function requireCharts(caller: string, charts: readonly Chart[]): void {
  if (!Array.isArray(charts) || charts.length === 0)
    throw new TypeError(`${caller}: expected an array of at least one chart, got ${show(charts)}.`);
}

/** A view without what only the outermost one may have. */
export function innerView(spec: ChartSpec): ChartSpec {
  const { $schema: _schema, config: _config, background: _b, padding: _p, ...view } = spec;
  return view;
}

/** The same for axes whose numbers mean the same. */
const scaleKey = ({ categories, paper }: Axis) =>
  JSON.stringify([categories, paper && [0.1, 0.9].map((p) => paper.y(p).toPrecision(9))]);

const sharedDomain = (figures: readonly Figure[], channel: Channel): Range =>
  extent(figures.map((figure) => domainOf(figure[channel], figure.marks, channel)));

function sharedAxis(figures: readonly Figure[], channel: Channel): Axis {
  const axes = figures.map((figure) => figure[channel]);
  if (new Set(axes.map(scaleKey)).size > 1)
    throw new RangeError(
      `${CALLER}: the charts' ${channel} axes have different names or probability papers, so they cannot be shared. Use gridCharts.`,
    );
  const [low, high] = sharedDomain(figures, channel);
  const format = axes.every((axis) => axis.format === axes[0].format) ? axes[0].format : undefined;
  const title = [...new Set(axes.map((axis) => axis.title))].join(", ");
  return { ...axes[0], title, format, low, high };
}

/** The shares at the ends of a common probability paper, so that each chart's band can reach them. */
function paperRange(figures: readonly Figure[]): Range | undefined {
  const { paper, low, high } = sharedAxis(figures, "y");
  if (!paper) return undefined;
  return [
    Math.max(paper.cdf(low!), Number.MIN_VALUE),
    Math.min(paper.cdf(high!), 1 - Number.EPSILON),
  ];
}

/** Every figure's marks, each figure in colours of its own and under its own name. */
function sharedMarks(figures: readonly Figure[]): Mark[] {
  const names = figures.map(({ label, title }) => label ?? title);
  let offset = 0;
  return figures.flatMap(({ marks }, i) => {
    const name = names.indexOf(names[i]) < i ? `${names[i]} (${i + 1})` : names[i];
    const slots = marks.flatMap(({ color }) => (typeof color === "number" ? color : []));
    const first = offset;
    offset += Math.max(0, ...slots) + 1;
    const unnamed = marks.every(({ legend }) => legend === undefined);
    const main = marks.find(({ kind }) => kind === "line") ?? marks[0];
    const bars = (mark: Mark) => mark.kind === "rect" && !mark.value;
    return marks.map((mark) => ({
      ...mark,
      color:
        typeof mark.color === "number"
          ? mark.color + first
          : mark.color === "ink"
            ? first
            : mark.color,
      thin: mark.thin || (mark.color === "ink" && slots.length > 0),
      opacity: bars(mark) ? Math.min(mark.opacity ?? 1, 0.55) : mark.opacity,
      legend:
        unnamed && mark === main
          ? name
          : mark.rug || mark.legend?.startsWith(`${name} `)
            ? mark.legend
            : mark.legend && `${name}: ${mark.legend}`,
    }));
  });
}

/**
 * Draws charts on the same axes, each in its own colour and under its `label`. Curves are worked out
 * again over the range of them all. If any chart has been edited, Vega-Lite layers them as they are.
 *
 * @throws RangeError for a grid, or for axes that cannot be shared.
 * @example
 * const curves = [1, 2].map((shape) => plotDistribution(weibull({ shape, scale: 10 })));
 * layerCharts(curves, { title: "Two shapes" }).title; // => "Two shapes"
 */
export function layerCharts(charts: readonly Chart[], options: ChartOptions = {}): Chart {
  requireCharts(CALLER, charts);
  checkOptions(CALLER, options);
  const parts = charts.map((chart) => originOf(CALLER, chart));
  if (parts.some(({ drawing }) => !drawing.figure)) {
    const views = charts.map((chart) => innerView(chart.toSpec()));
    if (views.some((view) => !view.layer && !view.mark))
      throw new RangeError(`${CALLER}: a grid cannot be layered. Layer its charts first.`);
    const { title, width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height } = views[0];
    const layer = views.map(({ title: _t, width: _w, height: _h, ...view }) => view);
    const resolve = {
      scale: { color: "independent", shape: "independent", opacity: "independent" },
    };
    return chartFromSpec({ title, width, height, layer, resolve }).with(options);
  }
  const drawn = (shared: ChartOptions) =>
    parts.map(({ drawing, options: own }) => drawing.figure!(merged(own, shared)));
  const { width, height, maxWidth, theme, colors } = parts[0].options;
  return figureChart(
    CALLER,
    merged({ width, height, maxWidth, theme, colors }, options),
    (view) => {
      const logs = (channel: Channel, figures: Figure[]) =>
        view[`${channel}Scale`] ??
        (figures.every((figure) => figure[channel].log) ? "log" : "linear");
      const alone = drawn({});
      const scales = { xScale: logs("x", alone), yScale: logs("y", alone) };
      const scaled = drawn(scales);
      const figures = drawn({
        ...scales,
        xRange: view.xRange ?? sharedDomain(scaled, "x"),
        yRange: view.yRange ?? paperRange(scaled),
      });
      const [x, y] = [sharedAxis(figures, "x"), sharedAxis(figures, "y")];
      const title = [...new Set(figures.map((figure) => figure.title))].join("; ");
      return {
        ...figures[0],
        title,
        notes: [],
        label: undefined,
        x,
        y,
        marks: sharedMarks(figures),
      };
    },
  );
}
