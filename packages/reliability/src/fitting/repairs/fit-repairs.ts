import { DataError, type Seed, type TableInput } from "@incerta/core";
import {
  badCell,
  lazy,
  printable,
  readAdvice,
  requireChoice,
  requireLevel,
  requireOptions,
  requirePositive,
  resolveSeed,
  Stream,
} from "@incerta/core/internal";
import type { Bounds, ConfidenceOptions } from "../../bounds.js";
import { criticalValues } from "../../confidence.js";
import { explanatoryCells, type ExplanatoryColumns } from "../../data/explanatory.js";
import { codeCovariates, type Baselines } from "../../data/levels.js";
import { readAssets, type Assets, type RepairData } from "../../repair/data.js";
import { gapsOf, restorations } from "../../repair/gaps.js";
import { meanCumulativeOf, type MeanCumulativeFunction } from "../../repair/mean-cumulative.js";
import { laplaceTest, type TrendTest } from "../../repair/trend.js";
import { byName, plainResult } from "../../results.js";
import { fit } from "../fit/fit.js";
import { describeFit } from "../fit/parametric-fit.js";
import { fitRegression, waldTests } from "../regression/regression.js";
import { criteria, type FitFigures } from "../search/estimation.js";
import { errorOf } from "../bounds/delta.js";
import { powerLawForecast, presentRate, simulatedForecast } from "./forecast.js";
import { bestRestoration, profileOf, type RepairFigures } from "./virtual-age.js";

/**
 * What a repair does. `powerLaw` (Crow-AMSAA) leaves an asset as old as it was. `kijima1` leaves the share
 * q of the age gained since the last repair, and `kijima2` the share q of the whole virtual age.
 */
export type RepairModel = "powerLaw" | "kijima1" | "kijima2";

/** Options of {@link fitRepairs}. */
export interface RepairsOptions {
  /** Default `"powerLaw"`. */
  readonly model?: RepairModel;
  /** What multiplies an asset's rate of repair. Each is the same in all of the asset's rows. */
  readonly covariates?: ExplanatoryColumns;
  /** For a covariate of text, the level against which the others are measured. Default: the first. */
  readonly baseline?: Baselines;
}

/** The repairs of all the assets together over a further time. */
export interface RepairForecast {
  /** How much older each asset grows. */
  readonly horizon: number;
  /** The mean number, at the estimates. */
  readonly expected: number;
  /** The lower prediction bound, which allows for chance and for the doubt in the estimates. */
  readonly low: number;
  /** The upper prediction bound. */
  readonly high: number;
  /** Their confidence. */
  readonly level: number;
  /** The seed, if the futures were simulated. */
  readonly seed?: number | string;
}

/** A Weibull rate of repairs. `params` has `shape` and `scale`, then any coefficients, and Kijima's `q`. */
export interface RepairsFit extends Omit<
  FitFigures,
  "family" | "method" | "fixed" | "aicc" | "n" | "failures"
> {
  /** What a repair does. */
  readonly model: RepairModel;
  /** The number of assets. */
  readonly assets: number;
  /** The number of repairs. */
  readonly repairs: number;
  /** The change in the logarithm of the rate for a unit of each covariate. */
  readonly coefficients: Readonly<Record<string, number>>;
  /** e to each coefficient: the ratio of rates. */
  readonly ratios: Readonly<Record<string, number>>;
  /** Wald's two-sided test of each coefficient against 0. */
  readonly pValues: Readonly<Record<string, number>>;
  /** The covariates at which `scale` holds. */
  readonly origin: Readonly<Record<string, number>>;
  /** Whether repairs quicken or slow. `null` if each is the end of its asset's record. */
  readonly trend: { readonly laplace: TrendTest | null };
  /** What the repairs show with no model assumed. */
  readonly meanCumulativeFunction: MeanCumulativeFunction;
  /**
   * The present mean time between failures: one over the assets' mean rate of repair where their records end.
   * Under Kijima's models, an asset's rate is one over its mean time to the next repair.
   */
  mtbfBounds(options?: ConfidenceOptions): Bounds;
  /** Forecasts the repairs as each asset goes on from the end of its record. */
  forecast(options: {
    readonly horizon: number;
    readonly level?: number;
    readonly seed?: Seed;
  }): RepairForecast;
}

const caller = "fitRepairs";

/** The coded covariates, with one value for each asset. */
function covariatesOf(
  cells: Parameters<typeof codeCovariates>[1],
  { assets, rows }: Assets,
  baseline?: Baselines,
) {
  const repaired = new Set(assets.flatMap((asset) => (asset.repairs.length > 0 ? asset.rows : [])));
  const { names, values } = codeCovariates(
    caller,
    cells,
    rows,
    (row) => repaired.has(row),
    baseline,
  );
  if (names.includes("q"))
    throw new RangeError(`${caller}: the covariate "q" has the name of a parameter. Rename it.`);
  return byName(names, (name, j) =>
    Float64Array.from(assets, ({ rows: own }) => {
      const other = own.find((row) => values[j][row] !== values[j][own[0]]);
      if (other === undefined) return values[j][own[0]];
      throw badCell(caller, name, other, values[j][other], "the same in all the rows of one asset");
    }),
  );
}

/**
 * Fits the rate at which assets need repair, tests it for a trend, and forecasts it. A `shape` above 1
 * means that they are getting worse, and one below 1 that they are getting better.
 *
 * A log with no `id` is of one asset. The cumulative rate is (v/`scale`)^`shape` e^(β·x) at the
 * virtual age v.
 *
 * | `model` | After a gap of length y, v becomes | The forecast's bounds |
 * | --- | --- | --- |
 * | `powerLaw` | v + y, as in Crow-AMSAA | Negative binomial, with the delta method's variance of the mean |
 * | `kijima1` | v + `q` y | From 4,000 simulated futures, each with its own draw of parameters |
 * | `kijima2` | `q` (v + y) | The same |
 *
 * `q` runs from 0 (as good as new) to 1 (as bad as old). Kijima's models need every asset watched
 * from new. The estimates are maximum-likelihood ones, with no correction for bias. A repair that
 * ends a record is left out of Laplace's test.
 *
 * @throws DataError for a bad row, or for late entry under Kijima's models, where the virtual age is unknown.
 * @throws NoEstimateError if there are too few repairs.
 * @example
 * fitRepairs([{ end: 20, events: [4, 9, 15, 19] }]).params.shape; // => 1.456176
 */
export function fitRepairs(
  data: RepairData | TableInput,
  options: RepairsOptions = {},
): RepairsFit {
  requireOptions(caller, options, ["model", "covariates", "baseline"]);
  const model = requireChoice(caller, "model", options.model ?? "powerLaw", [
    "powerLaw",
    "kijima1",
    "kijima2",
  ]);
  const given =
    options.covariates && explanatoryCells(caller, data, "covariates", options.covariates);
  const read = readAssets(caller, data, given?.used);
  const { assets } = read;
  if (model !== "powerLaw" && assets.some(({ periods }) => periods.length > 1 || periods[0][0] > 0))
    throw new DataError(
      'Kijima\'s models need every asset watched from new and without a gap, or its virtual age is unknown. Give `model: "powerLaw"`.',
      { source: caller },
    );
  const covariates = covariatesOf(given?.cells ?? [], read, options.baseline);
  const names = Object.keys(covariates);
  let origin: Readonly<Record<string, number>> | undefined;
  function fitAt(q: number): RepairFigures {
    const { cells, asset } = gapsOf(assets, restorations[model](q));
    if (names.length === 0) return fit("weibull", cells);
    const columns = byName(names, (name) => asset.map((i) => covariates[name][i]));
    const fitted = fitRegression("weibull", cells, {
      covariates: columns,
      type: "proportionalHazards",
      origin,
    });
    origin = fitted.origin;
    return fitted;
  }
  const figures = model === "powerLaw" ? fitAt(1) : bestRestoration(fitAt);
  const { params, parameters, standardErrors, covariance, logLikelihood } = figures;
  const statesAt = (q: number) => gapsOf(assets, restorations[model](q)).states;
  const states = statesAt(params.q);
  const fleet = {
    statesAt: (q: number) => (Object.is(q, params.q) ? states : statesAt(q)),
    offsets: byName(names, (name) => covariates[name].map((x) => x - origin![name])),
  };
  const profile = lazy(() => profileOf(fitAt, figures));
  const meanCumulativeFunction = meanCumulativeOf(read);
  const repairs = meanCumulativeFunction.events.reduce((sum, count) => sum + count, 0);
  const { aic, bic } = criteria(logLikelihood, parameters.length, repairs);
  const fitted: RepairsFit = {
    model,
    assets: assets.length,
    repairs,
    ...{ params, parameters, standardErrors, covariance, logLikelihood, aic, bic },
    coefficients: byName(names, (name) => params[name]),
    ratios: byName(names, (name) => Math.exp(params[name])),
    pValues: waldTests(names, figures),
    origin: origin ?? {},
    trend: plainResult({ laplace: laplaceTest(assets) }),
    meanCumulativeFunction,
    warnings: Object.freeze([
      ...read.warnings,
      ...figures.warnings.map((text) => readAdvice(text).doubt),
    ]),
    mtbfBounds(options = {}) {
      const { low, high } = criticalValues("mtbfBounds", options);
      const logMtbf = (at: typeof params) => Math.log(assets.length / presentRate(fleet, at));
      const [centre, error] = [logMtbf(params), errorOf(logMtbf, figures)];
      const at = (z: number) => Math.exp(centre + z * error);
      return plainResult({ estimate: Math.exp(centre), low: at(low), high: at(high) });
    },
    forecast(options) {
      requireOptions("forecast", options, ["horizon", "level", "seed"]);
      const horizon = requirePositive("forecast", "horizon", options.horizon);
      const level = requireLevel("forecast", "level", options.level ?? 0.95);
      const tail = (1 - level) / 2;
      if (model === "powerLaw")
        return plainResult({ horizon, ...powerLawForecast(fleet, figures, horizon, tail), level });
      const random = new Stream(resolveSeed("forecast", options.seed));
      const found = simulatedForecast(fleet, figures, profile(), restorations[model], {
        horizon,
        tail,
        random,
      });
      return plainResult({ horizon, ...found, level, seed: random.seed });
    },
  };
  const what = `${assets.length} asset${assets.length === 1 ? "" : "s"} with ${repairs} repairs`;
  return printable(fitted, () =>
    describeFit(
      `${model} fit`,
      { ...fitted, family: model, n: assets.length, failures: repairs },
      what,
    ),
  );
}
