import { requireChoice, requireLevel } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { CURVES, curveNames, CUT_OFF_NOTE, type Curve } from "../distributions/curves.js";
import { axisTopOf, rangeOf, sampleAdaptively } from "../distributions/grid.js";
import { staircase } from "../distributions/samples.js";
import {
  extent,
  mapped,
  spaced,
  type Axis,
  type Figure,
  type Mark,
  type Numbers,
  type Range,
} from "../chart/figure/figure.js";
import { nameWords, paramsText } from "../chart/figure/text.js";
import { bandMarks, boundsOptions, boundsPoints, unitsText } from "./bounds.js";
import type { BoundsChartOptions, Confidence, FitLike, SurvivalCurveLike } from "./types.js";

/** Options of {@link plotFit}. */
export interface FitChartOptions extends BoundsChartOptions {
  /** Default `"sf"`. The density and the hazard have no steps. */
  readonly curve?: Curve;
}

/** Options of {@link plotSurvival}. */
export interface SurvivalChartOptions extends ChartOptions {
  /** Default `"sf"`. */
  readonly curve?: "sf" | "cdf" | "cumulativeHazard";
  /** `false` leaves out the bounds, which only Kaplan-Meier has. */
  readonly bounds?: boolean;
  /** Their confidence. Default 0.95. */
  readonly level?: number;
}

export const STEPPED = ["sf", "cdf", "cumulativeHazard"] as const;
type Stepped = (typeof STEPPED)[number];

const fromSurvival = (curve: Stepped) => (sf: number) =>
  curve === "sf" ? sf : curve === "cdf" ? 1 - sf : 0 - Math.log(sf);

const methodName = ({ kind }: SurvivalCurveLike) =>
  kind === "turnbull" ? "Turnbull" : "Kaplan-Meier";

export function lifeAxis(curve: Curve): Axis {
  if (curve === "sf") return { ...CURVES.sf.axis, title: "Share surviving" };
  return curve === "cdf"
    ? { title: "Share failed", format: "percent", low: 0 }
    : CURVES[curve].axis;
}

/** From new to a little past the last failure. */
export function observedRange(
  { times }: Pick<SurvivalCurveLike, "times">,
  log: boolean,
): Range | undefined {
  const [first, last] = extent([times], log ? 0 : -Infinity);
  if (!(last > 0)) return undefined;
  return log ? [first / 2, last * 2] : [Math.min(0, first), last * 1.25];
}

/** The steps end just past the last failure, or at the `oldest` age to which survivors were watched. */
function stairsMark(
  legend: string,
  times: Float64Array,
  heights: Numbers,
  before: number,
  [low, high]: Range,
  oldest = -Infinity,
): Mark {
  const last = Math.max(extent([times])[1] + (high - low) / 100, oldest);
  const end = last > -Infinity ? Math.max(low, Math.min(high, last)) : high;
  const steps = staircase(times, heights, before, [low, end]);
  return { kind: "line", role: "steps", legend, color: "ink", thin: true, ...steps };
}

export function stepsMark(estimate: SurvivalCurveLike, curve: Stepped, range: Range): Mark {
  const height = fromSurvival(curve);
  const heights = mapped(estimate.survival, height);
  return stairsMark(
    methodName(estimate),
    estimate.times,
    heights,
    height(1),
    range,
    estimate.oldest,
  );
}

/** The mean cumulative function estimates the cumulative hazard. On logarithmic paper it is drawn as points. */
function repairsMark(
  { times, mean }: NonNullable<FitLike["meanCumulativeFunction"]>,
  curve: Stepped,
  range: Range,
  points: boolean,
): Mark {
  const legend = "Mean cumulative function";
  const height = (repairs: number) =>
    curve === "cumulativeHazard" ? repairs : fromSurvival(curve)(Math.exp(-repairs));
  const y = mapped(mean(times), height);
  return points
    ? { kind: "point", role: "failures", legend, color: "ink", x: times, y }
    : stairsMark(legend, times, y, height(0), range);
}

/** The bounds around a curve that is drawn at `x`, with a note if there are none. */
function bandOf(fitted: FitLike, curve: Curve, x: Numbers, confidence: Confidence) {
  // Every so many of the curve's own places, which lie thickest where it bends.
  const picks = spaced([0, x.length - 1], Math.min(x.length, boundsPoints(confidence)));
  const everywhere = (curve === "hazard" || curve === "pdf") && confidence.method === "fisher";
  const ages = everywhere ? x : mapped(picks, (i) => x[Math.round(i)]);
  const ends = fitted[`${curve}Bounds`]?.(ages, confidence);
  const loose = confidence.side !== "both" || (curve !== "sf" && curve !== "cdf");
  const band = ends ? bandMarks(confidence, "", 0, { x: ages, y: ends.low, y2: ends.high }) : [];
  return {
    marks: band.map((mark) => ({ ...mark, loose })),
    note: band.length === 0 ? "This fit gives no bounds on this curve." : "",
  };
}

/** The top of a band. That of a rate soars at the ends of its `range`, too thinly to be seen. */
function bandTop({ x, y2 }: Mark, range: Range | undefined, log: boolean): number {
  const [, whole] = extent([y2]);
  return range && x && y2 ? Math.min(whole, axisTopOf(x, y2, range, log).high) : whole;
}

/**
 * Draws a fitted curve with its bounds, over the Kaplan-Meier (or Turnbull) estimate from the same records,
 * or the mean cumulative function of repairs.
 *
 * @example
 * plotFit(fit(weibull, { time: [5, 8, 12, 20] })).title; // => "Weibull fit: survival function"
 */
export function plotFit(fitted: FitLike, options: FitChartOptions = {}): Chart {
  const caller = "plotFit";
  const { confidence, shared } = boundsOptions(caller, options, ["curve"]);
  requireMembers(caller, fitted, ["nonparametric"], "a result of fit");
  const curve = requireChoice(caller, "curve", options.curve ?? "sf", curveNames());
  const stepped = STEPPED.find((name) => name === curve);
  const { model, meanCumulativeFunction: repairs } = fitted;
  const records = repairs ?? fitted.nonparametric;
  const counts = repairs && curve === "cumulativeHazard";
  const name = nameWords(fitted.family);

  return figureChart(caller, shared, ({ xRange, xScale, yScale }): Figure => {
    const range =
      xRange ?? observedRange(records, xScale === "log") ?? rangeOf(model, xScale === "log");
    const log = xScale === "log" && range[0] > 0;
    const { x, y } = sampleAdaptively(model, model[curve], range, log);
    const marks: Mark[] = [{ kind: "line", role: "fit", legend: `${name} fit`, color: 0, x, y }];
    if (stepped && repairs) marks.push(repairsMark(repairs, stepped, range, log));
    else if (stepped) marks.push(stepsMark(fitted.nonparametric, stepped, range));
    const band = confidence && bandOf(fitted, curve, x, confidence);
    marks.unshift(...(band?.marks ?? []));
    const ceiling = stepped || yScale === "log" ? undefined : axisTopOf(x, y, range, log);
    // The top makes room for the band, but not so much that the curve is flattened.
    const own = ceiling?.high ?? extent([y])[1];
    const reach = bandTop(marks[0], ceiling && range, log);
    const most = (yScale === "log" ? 10 : 3) * own;
    const grows = curve !== "sf" && curve !== "cdf" && !ceiling?.cut && reach > own;
    const high = grows ? Math.min(1.04 * reach, most) : ceiling?.high;
    return {
      title: `${name} fit: ${counts ? "expected repairs" : CURVES[curve].title.toLowerCase()}`,
      label: name,
      notes: [
        `${unitsText(fitted)}; ${paramsText(fitted.params)}.`,
        ceiling?.cut ? CUT_OFF_NOTE : "",
        band?.note ?? "",
      ],
      x: { title: "Time", low: range[0], high: range[1] },
      y: {
        ...lifeAxis(curve),
        ...(counts && { title: "Repairs per asset" }),
        ...(high !== undefined && { high }),
      },
      marks,
    };
  });
}

/**
 * Draws a Kaplan-Meier estimate with its bounds, or a Turnbull estimate. Layer several to compare groups.
 *
 * @example
 * plotSurvival(kaplanMeier({ time: [5, 8, 12, 20], event: [1, 1, 0, 1] })).title; // => "Kaplan-Meier estimate"
 */
export function plotSurvival(
  estimate: SurvivalCurveLike,
  options: SurvivalChartOptions = {},
): Chart {
  const caller = "plotSurvival";
  checkOptions(caller, options, ["curve", "bounds", "level"]);
  requireMembers(caller, estimate, ["times", "survival"], "a result of kaplanMeier or turnbull");
  const { curve = "sf", bounds = true, level = 0.95, ...shared } = options;
  requireChoice(caller, "curve", curve, STEPPED);
  requireLevel(caller, "level", level);
  return figureChart(caller, shared, ({ xRange, xScale }) => {
    const range = xRange ?? observedRange(estimate, xScale === "log") ?? [0, 1];
    const steps = {
      ...stepsMark(estimate, curve, range),
      color: 0,
      thin: false,
      legend: undefined,
    };
    const ends = bounds ? estimate.sfBounds?.(steps.x!, { level }) : undefined;
    const [y, y2] = [ends?.low, ends?.high].map((end) => end && mapped(end, fromSurvival(curve)));
    const band = ends ? bandMarks({ level, side: "both" }, "", 0, { x: steps.x, y, y2 }) : [];
    return {
      title: `${methodName(estimate)} estimate`,
      notes: [`${unitsText(estimate)}.`],
      x: { title: "Time", low: range[0], high: range[1] },
      y: lifeAxis(curve),
      marks: [
        ...band.map((mark) => ({ ...mark, step: true, loose: false })),
        { ...steps, legend: ends && "Estimate" },
      ],
    };
  });
}
