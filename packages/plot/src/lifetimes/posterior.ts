import type { Continuous } from "@incerta/core";
import { requireChoice } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { gridCharts } from "../chart/grid.js";
import { merged, requireMembers } from "../chart/options.js";
import type { Chart } from "../chart/types.js";
import { BAND_OPACITY, extent, filled, mapped, spaced } from "../chart/figure/figure.js";
import type { Figure, Mark, Range } from "../chart/figure/figure.js";
import { boundedTexts, nameWords, percentText } from "../chart/figure/text.js";
import { bandMarks, boundsOptions, unitsText } from "./bounds.js";
import { lifeAxis } from "./survival.js";
import type { BoundsChartOptions, Confidence } from "./types.js";

type PosteriorBounds = (
  x: ArrayLike<number>,
  options?: Confidence,
) => { readonly low: Float64Array; readonly median?: Float64Array; readonly high: Float64Array };

/** A result of `fitPosterior`. */
export interface FitPosteriorLike {
  /** The family's name. */
  readonly family: string;
  /** The parameters' names. */
  readonly parameters: readonly string[];
  /** The names of those held fixed. */
  readonly fixed: readonly string[];
  /** The priors that were given. */
  readonly prior: Readonly<Record<string, Continuous | undefined>>;
  /** The distribution of each parameter. */
  readonly params: Readonly<Record<string, Continuous>>;
  /** The number of units. */
  readonly n: number;
  /** How many of them failed. */
  readonly failures: number;
  /** On the age by which a share have failed. */
  readonly timeBounds: PosteriorBounds;
  /** On the share surviving. */
  readonly sfBounds: PosteriorBounds;
  /** The outline of a joint region. */
  contour(level: number): Record<string, Float64Array>;
}

/** Options of {@link plotFitPosterior}. */
export interface FitPosteriorChartOptions extends Omit<BoundsChartOptions, "method" | "bounds"> {
  /**
   * `"parameters"` (the default) draws each one's posterior beside its prior, `"contours"` their joint
   * regions, and `"survival"` the reliability with its bounds, which needs no failures.
   */
  readonly style?: "parameters" | "contours" | "survival";
}

const CALLER = "plotFitPosterior";
const POINTS = 161;

/** A positive parameter that spans more than a factor of 10 is drawn by its logarithm. */
const isWide = ([low, high]: Range) => low > 0 && high > 10 * low;

function parameterFigure(name: string, posterior: Continuous, prior?: Continuous): Figure {
  const shown = prior ? [posterior, prior] : [posterior];
  const range = extent(shown.map((each) => each.quantile([0.002, 0.998])));
  const log = isWide(range) && posterior.support()[0] >= 0;
  // Atoms have no density.
  const stepped = Boolean(prior?.atoms().length);
  // The posterior may be far narrower than the prior, so it has places of its own.
  const own = extent([posterior.quantile([0.002, 0.998])]);
  const x = Float64Array.of(...spaced(range, POINTS, log), ...spaced(own, POINTS, log)).sort();
  const heights = (each: Continuous) =>
    stepped ? each.cdf(x) : mapped(each.pdf(x), (density, i) => density * (log ? x[i] : 1));
  const y = heights(posterior);
  const marks: Mark[] = [
    {
      kind: "area",
      role: "posterior",
      tooltip: false,
      color: 0,
      opacity: BAND_OPACITY,
      x,
      y,
      y2: filled(x.length, 0),
    },
    { kind: "line", role: "posterior", legend: "Posterior", color: 0, x, y },
  ];
  if (prior)
    marks.push({
      kind: "line",
      role: "prior",
      legend: "Prior",
      color: 1,
      dashed: true,
      x,
      y: heights(prior),
    });
  return {
    title: name,
    notes: [
      `Median ${boundedTexts(posterior.median(), posterior.quantile(0.025), posterior.quantile(0.975))[0]}${prior ? "" : "; the prior is flat"}.`,
    ],
    x: { title: name, log, low: range[0], high: range[1] },
    y: {
      title: stepped ? "Chance of no more" : log ? "Density of the logarithm" : "Density",
      low: 0,
    },
    marks,
  };
}

function contourFigure(
  posterior: FitPosteriorLike,
  level: number,
): Pick<Figure, "x" | "y" | "marks"> {
  const levels = [...new Set([level, 0.8, 0.5])].sort((a, b) => b - a);
  const rings = levels.map((share) => posterior.contour(share));
  const [across, up] = Object.keys(rings[0]);
  const axis = (name: string) => ({
    title: nameWords(name),
    log: isWide(extent([rings[0][name]])),
  });
  const [x, y] = [across, up].map((name) => [posterior.params[name].median()]);
  return {
    x: axis(across),
    y: axis(up),
    marks: [
      ...rings.map((ring, i): Mark => ({
        ...{
          kind: "line",
          role: "contour",
          legend: `${percentText(levels[i], 9)} region`,
          color: i,
        },
        ...{ x: ring[across], y: ring[up] },
      })),
      { kind: "point", role: "medians", legend: "Medians", color: "ink", x, y },
    ],
  };
}

function survivalFigure(posterior: FitPosteriorLike, confidence: Confidence, xRange?: Range) {
  const { low, median } = posterior.timeBounds([0.9], { method: "posterior" });
  const range = xRange ?? [0, median?.[0] || low[0]];
  const x = spaced(range, 101);
  const ends = posterior.sfBounds(x, confidence);
  const marks = bandMarks(confidence, "", 0, { x, y: ends.low, y2: ends.high });
  if (posterior.failures > 0 || !ends.median?.some(Number.isNaN))
    marks.push({ kind: "line", role: "median", legend: "Median", color: 0, x, y: ends.median });
  return {
    x: { title: "Time", low: range[0], high: range[1] },
    y: { ...lifeAxis("sf"), high: 1 },
    marks,
  };
}

/**
 * Draws the posterior of a lifetime family.
 *
 * @example
 * plotFitPosterior(fitPosterior(weibull, { time: [5, 8, 12, 20] }), { style: "contours" }).title; // => "Weibull posterior"
 */
export function plotFitPosterior(
  posterior: FitPosteriorLike,
  options: FitPosteriorChartOptions = {},
): Chart {
  const { confidence, shared } = boundsOptions(CALLER, { ...options, method: "posterior" }, [
    "style",
  ]);
  requireMembers(CALLER, posterior, ["prior", "contour"], "a result of fitPosterior");
  const styles = ["parameters", "contours", "survival"] as const;
  const style = requireChoice(CALLER, "style", options.style ?? styles[0], styles);
  const [title, note] = [`${nameWords(posterior.family)} posterior`, `${unitsText(posterior)}.`];
  if (style === "parameters") {
    const { parameters, fixed, params, prior } = posterior;
    const panels = parameters
      .filter((name) => !fixed.includes(name))
      .map((name) =>
        figureChart(CALLER, {}, () => parameterFigure(nameWords(name), params[name], prior[name])),
      );
    return gridCharts(panels, merged({ title, subtitle: note }, shared));
  }
  return figureChart(CALLER, shared, ({ xRange }) => ({
    title,
    notes: [note],
    ...(style === "contours"
      ? contourFigure(posterior, options.level ?? 0.95)
      : survivalFigure(posterior, confidence ?? {}, xRange)),
  }));
}
