import { requireChoice, requireLevel } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import {
  extent,
  mapped,
  places,
  type Axis,
  type Figure,
  type Mark,
} from "../chart/figure/figure.js";
import { counted, percentText } from "../chart/figure/text.js";
import { across, bandedBars, bandedSteps, binSteps } from "./bins.js";

/** What a chart reads of a `histogram` or an `efficiency`. */
export interface BinnedLike {
  /** Which of the two it is. */
  readonly kind: "histogram" | "efficiency";
  /** How it is binned. */
  readonly axes: readonly {
    readonly kind: string;
    readonly name?: string;
    readonly bins: number;
    readonly edges?: readonly number[];
    readonly categories?: readonly (string | number | boolean)[];
  }[];
  /** The number of replicates. */
  readonly replicateCount: number;
  /** The observed value of each bin. */
  nominal(): Float64Array;
  /** The bins of each replicate. */
  replicates(): Float64Array[];
  /** The spread of each bin. */
  std(): Float64Array;
  /** A percentile of each bin's replicates. */
  percentile(percent: number): Float64Array;
  /** A histogram's totals. */
  sum?(): unknown;
  /** A histogram over its totals. */
  divide?(other: never): BinnedLike;
}

type Style = "errorBars" | "step" | "band" | "scatter" | "bars";

/** Options of {@link plotHistogram}. */
export interface HistogramChartOptions extends ChartOptions {
  /**
   * `"errorBars"` (the default over numbers), `"step"`, `"band"`, `"scatter"` for the replicates
   * themselves, or `"bars"` with their bands (the default over categories and whole numbers).
   */
  readonly style?: "errorBars" | "step" | "band" | "scatter" | "bars";
  /**
   * The share of the replicates that a band holds. Default 0.95. Without it, error bars are one
   * standard deviation each way.
   */
  readonly level?: number;
  /** Divides each replicate by its own total, which makes the bins a pmf. */
  readonly normalize?: boolean;
}

const CALLER = "plotHistogram";

const isSeparate = ({ kind }: BinnedLike["axes"][number]) =>
  kind === "category" || kind === "integer";

function binsOf({ kind, name = "Value", bins, edges, categories }: BinnedLike["axes"][number]) {
  // A whole number stands in the middle of its bar.
  const shift = kind === "integer" ? 0.5 : 0;
  const bounds = mapped(edges ?? mapped(places(bins + 1), (i) => i - 0.5), (edge) => edge - shift);
  // An open bin is drawn as wide as the others are on average.
  const [least, most] = extent([bounds]);
  const width = (most - least) / (bounds.filter(Number.isFinite).length - 1) || 1;
  const notes = [];
  if (bounds[0] === -Infinity) {
    bounds[0] = (Number.isFinite(least) ? least : 0) - width;
    notes.push("The first bin has no lower edge.");
  }
  if (bounds[bins] === Infinity) {
    bounds[bins] = (Number.isFinite(most) ? most : 0) + width;
    notes.push("The last bin has no upper edge.");
  }
  const axis: Axis = categories
    ? { title: name, categories: categories.map(String) }
    : { title: name, low: bounds[0], high: bounds[bins], format: shift ? "integer" : undefined };
  return { axis, bounds, notes };
}

function scatterMark(binned: BinnedLike, bounds: Float64Array): Mark {
  const replicates = binned.replicates();
  const bins = bounds.length - 1;
  const [x, y] = [
    new Float64Array(bins * replicates.length),
    new Float64Array(bins * replicates.length),
  ];
  replicates.forEach((values, r) => {
    const share = 0.15 + (0.7 * (r + 0.5)) / replicates.length;
    y.set(values, r * bins);
    for (let i = 0; i < bins; i++)
      x[r * bins + i] = bounds[i] + share * (bounds[i + 1] - bounds[i]);
  });
  return { kind: "point", role: "replicates", legend: "Replicates", color: 0, opacity: 0.4, x, y };
}

function marksOf(binned: BinnedLike, style: Style, asked: number | undefined): Mark[] {
  const { bounds } = binsOf(binned.axes[0]);
  const nominal = binned.nominal();
  if (style === "step") return [binSteps(bounds, { y: nominal })];
  const observed = { legend: "Observed", y: nominal };
  if (style === "scatter")
    return [
      scatterMark(binned, bounds),
      { ...binSteps(bounds, observed), color: "ink", thin: true },
    ];

  const level = asked ?? 0.95;
  const std = style === "errorBars" && asked === undefined ? binned.std() : undefined;
  const [y, y2] = [-1, 1].map((side) =>
    std
      ? mapped(nominal, (value, i) => value + side * std[i])
      : binned.percentile(50 + side * 50 * level),
  );
  const legend = std ? "±1 standard deviation" : `${percentText(level, 9)} of replicates`;
  const spread = { legend, y, y2 };
  if (style === "band") return bandedSteps(bounds, observed, spread);
  if (style === "bars") return bandedBars(bounds, observed, spread, !isSeparate(binned.axes[0]));
  const x = across(bounds, 0.5);
  return [
    { ...spread, kind: "rule", role: "spread", color: 0, thin: true, x },
    { ...observed, kind: "point", role: "nominal", color: 0, hollow: true, x },
  ];
}

/**
 * Draws a bootstrap histogram or an efficiency, with the spread of its replicates.
 *
 * @throws RangeError if it has more than one axis.
 * @example
 * const counts = histogram([regularAxis({ bins: 4, low: 0, high: 4 })], { seed: 1 }).fill([[0.5, 1.5, 1.7]]);
 * plotHistogram(counts, { style: "band" }).title; // => "Histogram"
 */
export function plotHistogram(binned: BinnedLike, options: HistogramChartOptions = {}): Chart {
  checkOptions(CALLER, options, ["style", "level", "normalize"]);
  requireMembers(CALLER, binned, ["axes", "nominal"], "a histogram or an efficiency");
  if (binned.axes.length !== 1)
    throw new RangeError(
      `${CALLER}: a chart has one axis, and this ${binned.kind} has ${binned.axes.length}. Choose one with project, as in ${binned.kind}.project(0).`,
    );
  const [axis] = binned.axes;
  const efficiency = binned.kind === "efficiency";
  const separate = !efficiency && isSeparate(axis);
  const { style = separate ? "bars" : "errorBars", level, normalize = false, ...shared } = options;
  requireChoice(CALLER, "style", style, ["errorBars", "step", "band", "scatter", "bars"]);
  if (level !== undefined) requireLevel(CALLER, "level", level);
  if (normalize && efficiency)
    throw new RangeError(
      `${CALLER}: an efficiency is a ratio already, so it cannot be normalized.`,
    );

  const marks = marksOf(normalize ? binned.divide!(binned.sum!() as never) : binned, style, level);
  const [least] = extent(marks.flatMap((mark) => [mark.y, mark.y2]));
  const figure: Figure = {
    title: efficiency ? "Efficiency" : normalize ? "Probability mass" : "Histogram",
    notes: [
      ...(style === "step" ? [] : [`${counted(binned.replicateCount, "Poisson replicate")}.`]),
      ...binsOf(axis).notes,
    ],
    x: binsOf(axis).axis,
    y: {
      title: efficiency ? "Share selected" : normalize ? "Probability" : "Count",
      format: efficiency || normalize ? "percent" : undefined,
      low: least >= 0 ? 0 : undefined,
    },
    marks,
  };
  return figureChart(CALLER, shared, () => figure);
}
