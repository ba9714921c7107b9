import type { Empirical } from "@incerta/core";
import { intervalWords, numberGuard, requireChoice } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { MOST_ROWS, numericBars, rowBars } from "../distributions/bars.js";
import {
  binned,
  bodyOf,
  densityOf,
  finiteSteps,
  massesOf,
  shareOutside,
  spreadOf,
  type Steps,
} from "../distributions/samples.js";
import {
  extent,
  filled,
  mapped,
  places,
  spaced,
  type Figure,
  type Mark,
} from "../chart/figure/figure.js";
import { boundedTexts, counted, nameWords, percentText } from "../chart/figure/text.js";
import { intervalsFigure } from "./intervals.js";

/** The ends of a bootstrap interval, and how they were found. */
export interface IntervalLike {
  /** The method's name. */
  readonly method: string;
  /** The confidence. */
  readonly level: number;
  /** The lower end. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
}

/** What a chart reads of a result of `bootstrap`. */
export interface BootstrapResultLike {
  /** The statistic's name. */
  readonly statistic: string;
  /** Its value on the data. */
  readonly estimate: number;
  /** The method's name. */
  readonly method: string;
  /** Its value on each resample. */
  readonly replicates: ArrayLike<number>;
  /** The replicates as a distribution. */
  readonly distribution: Empirical;
  /** An interval from them. */
  interval(options?: { readonly level?: number }): IntervalLike;
}

/** What a chart reads of the result for a statistic of several numbers. */
export interface JointResultLike {
  /** The result for each number. */
  readonly components:
    readonly BootstrapResultLike[] | Readonly<Record<string, BootstrapResultLike>>;
}

/** Options of {@link plotBootstrap}. */
export interface BootstrapChartOptions extends ChartOptions {
  /**
   * Default `"density"`, or `"bars"` where the replicates take few values. A statistic of several
   * numbers has `"intervals"` (the default) or `"bars"`, which suit probabilities.
   */
  readonly style?: "density" | "histogram" | "bars" | "intervals";
  /** The histogram's bins. Default: by Freedman and Diaconis's rule, from 10 to 80. */
  readonly bins?: number;
  /** The level of the interval. Default 0.95. */
  readonly level?: number;
  /** An interval that `result.interval` gave, in place of the default one. */
  readonly interval?: IntervalLike;
}

const CALLER = "plotBootstrap";
const requireBins = /* @__PURE__ */ numberGuard(
  "a whole number from 1 to 10000",
  (x) => Number.isInteger(x) && x >= 1 && x <= 10_000,
);

const intervalName = ({ level, method }: IntervalLike) =>
  `${percentText(level, 9)} ${intervalWords(method)} interval`;

type Body = Pick<Figure, "marks" | "y"> & { readonly outside: number };

function densityBody(
  steps: Steps,
  size: number,
  { low, high }: IntervalLike,
  legend: string,
): Body {
  const { x, y } = densityOf(steps, size);
  const last = x.length - 1;
  const heightAt = (at: number) => {
    const place = ((at - x[0]) / (x[last] - x[0])) * last;
    const i = Math.min(last - 1, Math.floor(place));
    return y[i] + (place - i) * (y[i + 1] - y[i]);
  };
  const [from, to] = [Math.max(low, x[0]), Math.min(high, x[last])];
  const inside = from < to ? [from, ...Array.from(x).filter((at) => at > from && at < to), to] : [];
  const shading = {
    x: inside,
    y: inside.map(heightAt),
    y2: filled(inside.length, 0),
    tooltip: false as const,
  };
  return {
    y: { title: "Density", low: 0 },
    outside: shareOutside(steps, [x[0], x[last]]),
    marks: [
      { kind: "area", role: "interval", legend, color: 0, opacity: 0.25, ...shading },
      { kind: "line", role: "replicates", color: 0, x, y },
    ],
  };
}

function histogramBody(steps: Steps, size: number, asked?: number): Body {
  const range = bodyOf(steps);
  const rule = (range[1] - range[0]) / (2 * 1.349 * spreadOf(steps) * size ** (-1 / 3));
  const bins = asked ?? Math.max(10, Math.min(80, Math.round(rule)));
  const edges = spaced(range, bins + 1);
  const y = mapped(binned(steps, range, bins), (mass) => (mass * bins) / (range[1] - range[0]));
  const bars = { x: edges.subarray(0, bins), x2: edges.subarray(1), y, y2: filled(bins, 0) };
  return {
    y: { title: "Density", low: 0 },
    outside: shareOutside(steps, range),
    marks: [{ kind: "rect", role: "replicates", color: 0, opacity: 0.75, ...bars }],
  };
}

function barsBody(steps: Steps): Body {
  const masses = massesOf(steps);
  const { marks, y } = numericBars(steps.x, masses, [-Infinity, Infinity]);
  return {
    y: { ...y, title: "Share of replicates" },
    outside: Math.max(0, Number((1 - masses.reduce((sum, mass) => sum + mass, 0)).toFixed(9))),
    marks: marks.map((mark, i) => (i === 0 ? { ...mark, role: "replicates" } : mark)),
  };
}

function replicatesFigure(result: BootstrapResultLike, options: BootstrapChartOptions): Figure {
  const { estimate, statistic, method } = result;
  const interval = options.interval ?? result.interval({ level: options.level });
  const steps = finiteSteps(result.distribution.steps());
  const size = result.replicates.length;
  // A smooth curve through a median's few values would be a picture of the kernel.
  const lumpy = steps.x.length <= Math.min(60, size / 10);
  const { style: asked = options.bins ? "histogram" : lumpy ? "bars" : "density" } = options;
  requireChoice(CALLER, "style", asked, ["density", "histogram", "bars"]);
  const flat = steps.x.length < 2 || steps.x.at(-1)! - steps.x[0] <= 1e-13 * Math.abs(steps.x[0]);
  const style = flat ? "bars" : asked;

  const { low, high } = interval;
  const [value, from, to] = boundedTexts(estimate, low, high);
  const legend = `${intervalName(interval)}, ${from} to ${to}`;
  const body =
    style === "density"
      ? densityBody(steps, size, interval, legend)
      : style === "histogram"
        ? histogramBody(steps, size, options.bins)
        : barsBody(steps);
  const strip: Mark[] =
    style === "density"
      ? []
      : [
          {
            kind: "rect",
            role: "interval",
            legend,
            color: 0,
            opacity: 0.14,
            x: [low],
            x2: [high],
            y: [0],
            y2: [Infinity],
          },
        ];
  const name = statistic === "statistic" ? "Statistic" : nameWords(statistic);
  return {
    title: "Bootstrap distribution",
    label: name,
    notes: [
      `${counted(size, `${method.replace(/^(bayesian|poisson)$/, nameWords)} replicate`)}${flat && body.outside === 0 ? ", all equal" : ""}.${body.outside > 0 ? ` ${percentText(body.outside, 2)} of them are off the chart.` : ""}`,
    ],
    x: { title: name },
    y: body.y,
    marks: [
      ...strip,
      ...body.marks,
      { kind: "rule", role: "ends", color: 0, thin: true, dashed: true, x: [low, high] },
      {
        kind: "rule",
        role: "estimate",
        legend: `Estimate ${value}`,
        color: "ink",
        thin: style === "bars",
        dashed: style === "bars",
        x: [estimate],
      },
    ],
  };
}

function jointFigure({ components }: JointResultLike, options: BootstrapChartOptions): Figure {
  const { style = "intervals", level } = options;
  requireChoice(CALLER, "style", style, ["intervals", "bars"]);
  if (options.interval)
    throw new RangeError(
      `${CALLER}: interval is for one number. Give level, or draw one of the components.`,
    );
  const rows = Object.entries(components).map(([label, part]) => ({
    label,
    estimate: part.estimate,
    ...part.interval({ level }),
  }));
  const figure = intervalsFigure(rows);
  const notes = [`${[...new Set(rows.map(intervalName))].join(" or ")}s.`, ...figure.notes!];
  if (style === "intervals") return { ...figure, notes };
  const lengths = rows.slice(0, MOST_ROWS).map((row) => row.estimate);
  const [least] = extent([lengths, rows.map((row) => row.low)]);
  const bars = { ...rowBars(places(lengths.length), lengths), opacity: 0.55 };
  const x = { ...figure.x, low: least >= 0 ? 0 : undefined };
  return { ...figure, notes, x, marks: [bars, { ...figure.marks[0], color: "ink" }] };
}

/**
 * Draws the replicates of a bootstrap, with the estimate and a shaded interval. A statistic of
 * several numbers has a row for each.
 *
 * @example
 * plotBootstrap(bootstrap([3, 5, 7, 18, 43], "mean", { seed: 1 })).title; // => "Bootstrap distribution"
 */
export function plotBootstrap(
  result: BootstrapResultLike | JointResultLike,
  options: BootstrapChartOptions = {},
): Chart {
  checkOptions(CALLER, options, ["style", "bins", "level", "interval"]);
  requireMembers(CALLER, result, ["estimate", "interval"], "a result of bootstrap");
  const { style: _style, bins, level, interval, ...shared } = options;
  if (bins !== undefined) requireBins(CALLER, "bins", bins);
  if (interval !== undefined) {
    requireMembers(
      CALLER,
      interval,
      ["method", "level", "low", "high"],
      "as interval what result.interval gives",
    );
    if (level !== undefined) throw new RangeError(`${CALLER}: give level or interval, not both.`);
  }
  const figure =
    "components" in result ? jointFigure(result, options) : replicatesFigure(result, options);
  return figureChart(CALLER, shared, () => figure);
}
