import {
  DataError,
  empirical,
  type ColumnInput,
  type Continuous,
  type Empirical,
  type PmfBase,
  type Stepwise,
  type Univariate,
} from "@incerta/core";
import {
  asColumn,
  discreteEntries,
  distributionRemedy,
  empiricalFromSorted,
  requireChoice,
  show,
} from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { checkOptions } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { domainOf } from "../chart/figure/axes.js";
import { filled, mapped, type Figure, type Mark, type Numbers } from "../chart/figure/figure.js";
import { percentText } from "../chart/figure/text.js";
import { countedValues, floatEntries, namedBars, numericBars, wholeNumbers } from "./bars.js";
import { continuousFigure, curveNames, CURVES, modelText, type Curve } from "./curves.js";
import {
  densityOf,
  finiteSteps,
  massesOf,
  shareOutside,
  staircase,
  type Steps,
} from "./samples.js";

/** Any distribution, a random variable, or a sample of numbers. */
export type DistributionLike =
  | Continuous
  | Empirical
  | PmfBase<unknown, unknown>
  | { pmf(): PmfBase<unknown> }
  | ArrayLike<number>;

/** Options of {@link plotDistribution}. */
export interface DistributionChartOptions extends ChartOptions {
  /** Default: `"pdf"` for a continuous distribution, `"pmf"` for a discrete one, and `"cdf"` for a sample. */
  readonly curve?: Curve | "pmf";
  /** Also draws the parts of a mixture or of competing risks. Default true. */
  readonly components?: boolean;
}

/** What can be drawn of a distribution, the default first. */
export interface Drawable {
  readonly curves: readonly (Curve | "pmf")[];
  readonly name?: string;
  readonly univariate?: Univariate;
  draw(curve: Curve | "pmf", components: boolean, options: ChartOptions): Figure;
}

/** The cdf, the sf or the cumulative hazard as steps. `tails` gives the two tails at each value. */
function stepsFigure(
  curve: Curve,
  values: Numbers,
  tails: { readonly cdf: Numbers; readonly sf: Numbers; readonly below: number },
  { xRange, xScale }: ChartOptions,
): Figure {
  const axis = {
    title: "Value",
    log: xScale === "log",
    format: wholeNumbers(values) ? ("integer" as const) : undefined,
  };
  const range = xRange ?? domainOf(axis, [{ kind: "rule", role: "", color: 0, x: values }], "x");
  const height = (cdf: number, sf: number) =>
    curve === "cdf" ? cdf : curve === "sf" ? sf : -Math.log(sf) + 0;
  const heights = mapped(tails.cdf, (cdf, i) => height(cdf, tails.sf[i]));
  const steps = staircase(values, heights, height(tails.below, 1 - tails.below), range);
  return {
    title: CURVES[curve].title,
    x: { ...axis, low: range[0], high: range[1] },
    y: CURVES[curve].axis,
    marks: [{ kind: "line", role: "steps", color: 0, ...steps }],
  };
}

function densityFigure(steps: Steps, size: number): Figure {
  const { x, y } = densityOf(steps, size);
  const outside = shareOutside(steps, [x[0], x[x.length - 1]]);
  const rug: Mark[] =
    steps.x.length <= 200
      ? [
          {
            kind: "point",
            role: "values",
            shape: "tick",
            color: "ink",
            x: steps.x,
            y: filled(steps.x.length, 0),
          },
        ]
      : [];
  return {
    title: "Estimated density",
    notes: outside > 0 ? [`${percentText(outside, 2)} of the sample lies off the chart.`] : [],
    x: { title: "Value" },
    y: CURVES.pdf.axis,
    marks: [
      {
        kind: "area",
        role: "shading",
        tooltip: false,
        color: 0,
        opacity: 0.12,
        x,
        y,
        y2: filled(x.length, 0),
      },
      { kind: "line", role: "curve", color: 0, x, y },
      ...rug,
    ],
  };
}

function sampleDrawable(sample: Empirical, count?: number): Drawable {
  const steps = finiteSteps(sample.steps());
  return {
    curves: ["cdf", "pdf", "sf", "cumulativeHazard", "pmf"],
    univariate: sample,
    draw(curve, _, options) {
      if (curve !== "pmf" && curve !== "pdf")
        return stepsFigure(
          curve,
          steps.x,
          { ...steps, sf: mapped(steps.cdf, (p) => 1 - p) },
          options,
        );
      const masses = massesOf(steps);
      if (curve === "pmf" || masses.filter((mass) => mass > 0).length < 2)
        return numericBars(steps.x, masses, options.xRange);
      return densityFigure(steps, count ?? 1 / masses.reduce((sum, mass) => sum + mass * mass, 0));
    },
  };
}

function pmfDrawable(caller: string, pmf: PmfBase<unknown, unknown>): Drawable {
  const curves = ["pmf", "cdf", "sf"] as const;
  if ("family" in pmf && "quantile" in pmf) {
    const model = pmf as PmfBase<number> & Univariate & Pick<Continuous, "family" | "params">;
    const name = modelText(model);
    const draw: Drawable["draw"] = (curve, _, options) => {
      const x = countedValues(model, options.xRange);
      const tails = () => ({
        cdf: model.cdf(x),
        sf: model.sf(x),
        below: x.length > 0 ? model.cdf(x[0] - 1) : model.cdf(options.xRange![0]),
      });
      const figure =
        curve === "pmf"
          ? numericBars(
              x,
              mapped(x, (value) => model.p(value)),
              options.xRange,
            )
          : stepsFigure(curve, x, tails(), options);
      return { ...figure, label: name, notes: [name] };
    };
    return { curves, name, univariate: model, draw };
  }
  const entries = floatEntries(caller, pmf);
  if (!entries.every(([value]) => Number.isFinite(value)))
    return { curves: ["pmf"], draw: () => namedBars(entries) };
  entries.sort(([a], [b]) => (a as number) - (b as number));
  const [x, p] = [entries.map(([value]) => value as number), entries.map(([, mass]) => mass)];
  const model = empirical(x, { weight: p });
  return {
    curves,
    univariate: model,
    draw: (curve, _, options) =>
      curve === "pmf"
        ? numericBars(x, p, options.xRange)
        : stepsFigure(curve, x, { cdf: model.cdf(x), sf: model.sf(x), below: 0 }, options),
  };
}

/** A fault in the values is told in the name of the function that the user called. */
function sampleOf(caller: string, values: Numbers): Empirical {
  try {
    return empirical(values);
  } catch (error) {
    if (error instanceof DataError)
      throw new DataError(error.reason, { ...error.location, source: caller });
    if (error instanceof Error) error.message = error.message.replace(/^empirical/, caller);
    throw error;
  }
}

export function drawableOf(
  caller: string,
  source: DistributionLike | Stepwise | ColumnInput,
): Drawable {
  const values = asColumn(source);
  if (values) return sampleDrawable(sampleOf(caller, values as Numbers), values.length);
  if (typeof source === "object" && source !== null) {
    // A mixture of samples, say, has a hazard but no density to draw.
    const entries = "modes" in source || "steps" in source ? undefined : discreteEntries(source);
    if (entries)
      return sampleDrawable(
        empiricalFromSorted({
          values: Float64Array.from(entries, ([value]) => value),
          weights: Float64Array.from(entries, ([, mass]) => mass),
        }),
      );
    if ("hazard" in source) {
      return {
        curves: curveNames(),
        name: modelText(source),
        univariate: source,
        draw: (curve, components, options) =>
          continuousFigure(source, curve as Curve, components, options),
      };
    }
    if ("steps" in source) return sampleDrawable(source);
    if ("pmf" in source) return pmfDrawable(caller, source.pmf());
    if ("entries" in source && "modes" in source) return pmfDrawable(caller, source);
  }
  throw new TypeError(
    `${caller}: expected a distribution, a random variable or an array of numbers, got ${show(source)}.${distributionRemedy(source)}`,
  );
}

/**
 * Draws one curve of a distribution, over a range and a grid that follow it. A discrete
 * distribution has bars or steps, and a sample steps or a kernel density.
 *
 * @example
 * plotDistribution(weibull({ shape: 2, scale: 1000 }), { curve: "hazard" }).title; // => "Hazard"
 */
export function plotDistribution(
  distribution: DistributionLike | Stepwise | ColumnInput,
  options: DistributionChartOptions = {},
): Chart {
  const caller = "plotDistribution";
  checkOptions(caller, options, ["curve", "components"]);
  const { curves, draw } = drawableOf(caller, distribution);
  const { curve = curves[0], components = true, ...shared } = options;
  requireChoice(caller, "curve", curve, curves);
  return figureChart(caller, shared, (view) => draw(curve, components, view));
}
