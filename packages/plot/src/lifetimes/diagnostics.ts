// Charts by which to judge a fit: against its records, and by the shape of its likelihood.
import { requireChoice } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { extent, type Axis, type Mark } from "../chart/figure/figure.js";
import { nameWords, percentText } from "../chart/figure/text.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { unitsText } from "./bounds.js";
import type { FitLike } from "./types.js";

/** Options of {@link plotAgreement}. */
export interface AgreementChartOptions extends ChartOptions {
  /** `"qq"`, the default, compares ages, and shows the tails best. `"pp"` compares failed shares, and shows the middle. */
  readonly style?: "qq" | "pp";
}

/**
 * Draws a fit's Q-Q or P-P plot, on which a good fit's failures lie along the diagonal.
 *
 * @example
 * plotAgreement(fit(weibull, { time: [5, 8, 12, 20] }), { style: "pp" }).title; // => "Weibull P-P plot"
 */
export function plotAgreement(fitted: FitLike, options: AgreementChartOptions = {}): Chart {
  const caller = "plotAgreement";
  checkOptions(caller, options, ["style"]);
  requireMembers(caller, fitted, ["plottingPositions", "model"], "a result of fit");
  const { style = "qq", ...shared } = options;
  const ages = requireChoice(caller, "style", style, ["qq", "pp"]) === "qq";
  const { time, cdf } = fitted.plottingPositions;
  const [x, y] = ages ? [fitted.model.quantile(cdf), time] : [fitted.model.cdf(time), cdf];
  const axis = (whose: string): Axis =>
    ages ? { title: `${whose} age` } : { title: `${whose} share failed`, format: "percent" };
  const diagonal = extent([x, y]);
  return figureChart(caller, shared, () => ({
    title: `${nameWords(fitted.family)} ${ages ? "Q-Q" : "P-P"} plot`,
    notes: [`${unitsText(fitted)}.`],
    x: axis("Fitted"),
    y: axis("Observed"),
    marks: [
      { kind: "line", role: "diagonal", color: 0, x: diagonal, y: diagonal },
      { kind: "point", role: "failures", color: "ink", x, y },
    ],
  }));
}

/** What {@link plotContours} reads of a fit. */
export interface ContourSource {
  /** The estimates. */
  readonly params: object;
  /** The edge of the joint confidence region. */
  likelihoodContour(options: { readonly level: number }): {
    readonly parameters: readonly [string, string];
    readonly x: Float64Array;
    readonly y: Float64Array;
  };
}

/** Options of {@link plotContours}. */
export interface ContoursChartOptions extends ChartOptions {
  /** The confidence of each contour. Default 0.5, 0.8 and 0.95. */
  readonly levels?: readonly number[];
}

/**
 * Draws the joint likelihood-ratio regions of a fit's two parameters. Layer several to compare groups.
 *
 * @example
 * plotContours(fit(weibull, { time: [5, 8, 12, 20] })).title; // => "Likelihood contours"
 */
export function plotContours(fitted: ContourSource, options: ContoursChartOptions = {}): Chart {
  const caller = "plotContours";
  checkOptions(caller, options, ["levels"]);
  requireMembers(caller, fitted, ["likelihoodContour"], "a result of fit");
  const { levels = [0.5, 0.8, 0.95], ...shared } = options;
  if (!Array.isArray(levels) || levels.length === 0)
    throw new TypeError(`${caller}: levels must be a list of confidences, such as [0.9].`);
  const contours = levels.map((level) => fitted.likelihoodContour({ level }));
  const [across, up] = contours[0].parameters;
  function axis(title: string, channel: "x" | "y"): Axis {
    const [least, most] = extent(contours.map((contour) => contour[channel]));
    return { title: nameWords(title), log: least > 0 && most > 20 * least };
  }
  const params = fitted.params as Record<string, number>;
  return figureChart(caller, shared, () => ({
    title: "Likelihood contours",
    x: axis(across, "x"),
    y: axis(up, "y"),
    marks: [
      ...contours.map(({ x, y }, i): Mark => ({
        kind: "line",
        role: "contour",
        legend: `${percentText(levels[i], 9)} region`,
        color: i,
        x,
        y,
      })),
      {
        kind: "point",
        role: "estimate",
        legend: "Estimate",
        color: "ink",
        x: [params[across]],
        y: [params[up]],
      },
    ],
  }));
}
