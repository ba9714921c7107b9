// The probability plot: a fit's plotting positions, its line and its bounds, on the paper that it carries.
import type { Continuous } from "@incerta/core";
import { figureChart } from "../chart/chart.js";
import { requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { domainOf } from "../chart/figure/axes.js";
import {
  extent,
  filled,
  mapped,
  spaced,
  type Color,
  type Figure,
  type Mark,
} from "../chart/figure/figure.js";
import { nameWords, numberText, paramsText } from "../chart/figure/text.js";
import { bandMarks, boundsOptions, boundsPoints, unitsText } from "./bounds.js";
import { plotFit } from "./survival.js";
import type {
  AcceleratedFitLike,
  BoundsChartOptions,
  Confidence,
  CurveBoundsLike,
  FitLike,
  PaperLike,
  PositionsLike,
} from "./types.js";

/** One line on the paper, with what goes with it. */
interface Series {
  readonly legend?: string;
  readonly color: Color;
  readonly dashed?: boolean;
  readonly shape?: Mark["shape"];
  readonly model?: Continuous;
  readonly positions?: PositionsLike;
  readonly suspensions?: Float64Array;
  readonly bounds?: CurveBoundsLike;
  /** It is a mixture or another form, which is no straight line on its family's paper. */
  readonly curved?: boolean;
}

/** More levels than this are measurements of a stress and not settings. */
const MOST_LEVELS = 12;
const SHAPES = ["circle", "square", "triangle-up", "triangle-down"] as const;

function paperMarks(
  paper: PaperLike,
  series: readonly Series[],
  confidence: Confidence | undefined,
  { xRange, yRange, xScale }: ChartOptions,
  wholeLines: boolean,
): Pick<Figure, "x" | "y" | "marks"> {
  const { threshold } = paper;
  const shift = (times: Float64Array) => mapped(times, (time) => time - threshold);
  const points = series.flatMap(({ positions, model, legend, color, shape }): Mark[] => {
    if (!positions) return [];
    const [x, y] = [shift(positions.time), paper.y(positions.cdf)];
    return [
      { kind: "point", role: "failures", legend: model ? undefined : legend, color, shape, x, y },
    ];
  });

  // Logarithmic paper reaches from 1% to 90% at least, so that the usual B-lives can be read from it.
  // On any other, that could squeeze a few early failures into a corner.
  const [, highest] = extent(series.map(({ positions }) => positions?.cdf));
  const upTo = paper.logarithmic || !(highest > 0) ? 0.9 : Math.min(0.9, 1.5 * highest);
  const usual = [Math.min(0.01, upTo / 10), upTo];
  const natural = domainOf(
    { title: "" },
    [...points, { kind: "rule", role: "", color: 0, y: paper.y(usual) }],
    "y",
  );
  const [bottom, top] = yRange?.every((p) => p > 0 && p < 1)
    ? paper.y(yRange)
    : [Math.max(natural[0], paper.y(0)), Math.min(natural[1], paper.y(1))];
  const fractions = (count: number) => paper.cdf(spaced([bottom, top], count));
  const log = xScale ? xScale === "log" : paper.logarithmic;
  const axis = {
    title: threshold === 0 ? "Time" : `Time less the threshold, ${numberText(threshold, 6)}`,
    log,
  };
  const [first, last] = extent(
    points.map(({ x }) => x),
    log ? 0 : -Infinity,
  );
  // The lines are followed beyond the points, but a nearly flat one not so far that they would bunch.
  const near = (time: number) =>
    log && !wholeLines && first <= last && time < Infinity
      ? Math.max(first / 10, Math.min(last * 10, time))
      : time;
  const lineEnds = series.flatMap(({ model }): Mark[] =>
    model
      ? [
          {
            kind: "rule",
            role: "",
            color: 0,
            x: mapped(shift(model.quantile([2 * usual[0], 0.95 * upTo])), near),
          },
        ]
      : [],
  );
  // A suspension has an age and no share, so it is a tick along the bottom.
  const ticks = series.flatMap(({ suspensions, color }): Mark[] => {
    if (!suspensions?.length) return [];
    const x = shift(suspensions);
    const y = filled(x.length, bottom + 0.02 * (top - bottom));
    return [
      {
        kind: "point",
        role: "suspensions",
        shape: "tick",
        rug: true,
        legend: "Suspensions",
        color,
        x,
        y,
      },
    ];
  });
  const tickEnds = ticks.map((mark) => ({
    ...mark,
    x: extent([mark.x], log ? 0 : -Infinity).map(near),
  }));
  const [start, end] = domainOf(axis, [...points, ...lineEnds, ...tickEnds], "x");
  const [left, right] = xRange ?? [log || first < 0 ? start : Math.max(0, start), end];

  const lines = series.flatMap(({ model, legend, color, dashed }): Mark[] => {
    if (!model) return [];
    const ages = [
      ...spaced([left, right], 81, log && left > 0),
      ...shift(model.quantile(fractions(41))),
    ];
    const x = ages.filter((age) => age >= left && age <= right).sort((a, b) => a - b);
    const y = paper.y(model.cdf(x.map((age) => age + threshold)));
    return [{ kind: "line", role: "fit", legend, color, dashed, x, y }];
  });
  const bands = series.flatMap(({ bounds, curved, color }) => {
    if (!bounds || !confidence) return [];
    if (curved) {
      // Bounds on time are unbounded where the curve is flat, so those on the failed share are drawn.
      const x = spaced([left, right], boundsPoints(confidence), log && left > 0);
      const { low, high } = bounds.cdfBounds(x, confidence);
      const [y, y2] = [low, high].map((end) =>
        mapped(end, (p) => (Number.isNaN(p) ? p : paper.y(p))),
      );
      return bandMarks(confidence, "the share", color, { x, y, y2 });
    }
    const p = fractions(boundsPoints(confidence)).filter(
      (fraction) => fraction > 0 && fraction < 1,
    );
    const { low, high } = bounds.timeBounds(p, confidence);
    return bandMarks(confidence, "time", color, { y: paper.y(p), x: shift(low), x2: shift(high) });
  });
  return {
    x: { ...axis, low: left, high: right },
    y: { title: "Share failed", paper, low: bottom, high: top },
    marks: [...bands, ...lines, ...points, ...ticks],
  };
}

export const stressText = ({ stresses }: AcceleratedFitLike, stress: readonly number[]) =>
  stress.map((value, j) => `${stresses[j]} ${numberText(value, 6)}`).join(", ");

export const acceleratedText = (fitted: AcceleratedFitLike) =>
  `${nameWords(fitted.family)} life with the ${nameWords(fitted.lifeStress).toLowerCase()} life-stress model; ${unitsText(fitted)}.`;

function acceleratedSeries(fitted: AcceleratedFitLike): { series: Series[]; notes: string[] } {
  const { levels, use } = fitted;
  const count = Math.min(levels.length, MOST_LEVELS);
  const shown = Array.from(
    { length: count },
    (_, i) => levels[Math.round((i * (levels.length - 1)) / (count - 1)) || 0],
  );
  const series: Series[] = shown.map(({ stress, model, plottingPositions, censoredAges }, i) => ({
    legend: stressText(fitted, stress),
    color: i,
    dashed: i >= 8,
    shape: SHAPES[i % SHAPES.length],
    model,
    positions: plottingPositions,
    suspensions: censoredAges?.(),
  }));
  if (use) {
    const legend = `In use: ${stressText(fitted, use.stress)}`;
    series.push({
      legend,
      color: "ink",
      dashed: true,
      model: use.model,
      bounds: fitted.boundsAt(use.stress),
    });
  }
  const cut = count < levels.length ? [`${count} of the ${levels.length} stresses are shown.`] : [];
  return { series, notes: [acceleratedText(fitted), ...cut] };
}

export function paperFigure(
  fitted: FitLike | AcceleratedFitLike,
  confidence: Confidence | undefined,
  view: ChartOptions,
): Figure {
  const name = nameWords(fitted.family);
  const curved = fitted.family.replace(/Threshold$/, "") !== fitted.paper.family;
  const { series, notes } =
    fitted.kind === "acceleratedLife"
      ? acceleratedSeries(fitted)
      : {
          series: [
            { legend: `${name} fit`, color: 0, model: fitted.model, bounds: fitted, curved },
            {
              legend: "Failures",
              color: "ink" as const,
              positions: fitted.plottingPositions,
              suspensions: fitted.censoredAges?.(),
            },
          ],
          notes: [`${unitsText(fitted)}; ${paramsText(fitted.params)}.`],
        };
  return {
    title: `${nameWords(fitted.paper.family)} probability plot`,
    label: name,
    notes,
    ...paperMarks(fitted.paper, series, confidence, view, fitted.kind === "acceleratedLife"),
  };
}

/**
 * Draws a fit on its family's probability paper, where a good fit's failures lie along its line.
 * The bounds are on time, as a B-life's are, or on the share failed for a form that bends. An
 * accelerated test has a line for each stress, and bounds on the one in use. Repairs are drawn as
 * their mean number on logarithmic axes (the Crow-AMSAA plot), where a power law is straight.
 *
 * @example
 * plotProbability(fit(weibull, { time: [5, 8, 12, 20] })).title; // => "Weibull probability plot"
 */
export function plotProbability(
  fitted: FitLike | AcceleratedFitLike,
  options: BoundsChartOptions = {},
): Chart {
  const caller = "plotProbability";
  const { confidence, shared } = boundsOptions(caller, options);
  requireMembers(caller, fitted, ["paper"], "a result of fit or fitAcceleratedLife");
  if (fitted.kind === "distribution" && fitted.meanCumulativeFunction)
    return plotFit(fitted, { xScale: "log", yScale: "log", ...options, curve: "cumulativeHazard" });
  return figureChart(caller, shared, (view) => paperFigure(fitted, confidence, view));
}
