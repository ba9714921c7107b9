// The posterior predictive count of failures among the units in service. Given the parameters it is a sum of
// binomials, and the forecast is the mixture of those over the posterior's grid. With large counts each node's
// law is narrower than the gap to the next, and the mixture would be a comb, so the grid is made finer.
import type { Counting } from "@incerta/core";
import {
  formatCount,
  formatNumber,
  formatPercent,
  lawOf,
  lazy,
  printable,
  requireOptions,
  requirePositive,
  requirePositiveCount,
  sumOver,
} from "@incerta/core/internal";
import { normalCdf } from "@incerta/core/special";
import type { ConfidenceOptions } from "../../bounds.js";
import { criticalValues } from "../../confidence.js";
import { ABOVE, BELOW, checkColumns, type LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, type Records } from "../../data/records.js";
import { recordFrame, roleColumns } from "../../data/roles.js";
import { requireReplacementAge } from "../../renewal/lifetime/lifetime.js";
import { plainResult } from "../../results.js";
import { properGrid } from "../posterior/posterior.js";
import type { Posterior } from "../posterior/types.js";
import { valuesOn, type Grid } from "../quadrature/grid.js";
import { chancesOf, groupedFleet, type Fleet } from "./chances.js";
import { countDistribution, countQuantile } from "./count-distribution.js";
import { CountMixture, cumulantsOf } from "./count-mixture.js";

/** Options of {@link forecastFailures}. */
export interface ForecastOptions extends ConfidenceOptions {
  /** How far ahead to look, in the unit of the ages. */
  readonly horizon: number;
  /** The number of equal periods into which the horizon is cut. Default 1. */
  readonly periods?: number;
  /** The age beyond which failures do not count. Default: none. */
  readonly warranty?: number;
  /** The units to forecast for, as their ages `time` and perhaps a `count`. Default: the records' survivors. */
  readonly inService?: LifetimeInput;
}

/** The failures in some span of time. */
export interface ForecastPeriod {
  /** The time from now at which it ends. */
  readonly end: number;
  /** The mean count. */
  readonly expected: number;
  /** The lower prediction bound. */
  readonly low: number;
  /** The upper prediction bound. */
  readonly high: number;
}

/** How many of the units in service will fail over a horizon. Those that fail are not replaced. */
export interface FailureForecast extends Omit<ForecastPeriod, "end"> {
  /** The units in service that are younger than the warranty age. */
  readonly atRisk: number;
  /** The level of the bounds. */
  readonly level: number;
  /** Which bounds were asked for. */
  readonly side: "both" | "lower" | "upper";
  /** Each period's own count. Expected counts add up, but bounds do not. */
  readonly periods: readonly ForecastPeriod[];
  /** The distribution of the count over the whole horizon. */
  readonly distribution: Counting<object>;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

const caller = "forecastFailures";
const MOST_PERIODS = 1000;
/** The most by which the grid is made finer each way. What gaps are then left are blurred. */
const MOST_FINENESS = 8;
/** Nodes with less mass are passed over. */
const LEAST_MASS = 1e-11;

function fleetOf({ time, count }: Records, from: number, to: number): Fleet {
  const ages = time.subarray(from, to);
  return { ages, sizes: count?.subarray(from, to) ?? ages.map(() => 1) };
}

function unitsInService(records: Records, given: LifetimeInput | undefined): Fleet {
  if (given === undefined) return fleetOf(records, records.starts[ABOVE], records.starts[BELOW]);
  const source = `${caller}: inService`;
  const { cells, warnings } = roleColumns(source, recordFrame(source, given));
  const own = recordsOf(source, checkColumns(source, cells, warnings));
  // A list of ages alone is read as failures. One that says which have failed is taken at its word.
  const [from, to] = [own.starts[ABOVE], own.starts[BELOW]];
  return from < to || cells.event ? fleetOf(own, from, to) : fleetOf(own, 0, from);
}

/** The grid, fine enough each way that neighbours' mean counts lie within about a deviation of each other. */
function fineEnough(grid: Grid, fleet: Fleet, horizon: number, warranty: number): Grid {
  const { mass, columns, rows } = grid;
  const chances = chancesOf(grid.density, fleet, [horizon], warranty);
  const cumulant = (name: "mean" | "variance") =>
    valuesOn(grid, (row) => (x) => cumulantsOf(fleet.sizes, chances(row, x)[0])[name]);
  const [means, variances] = [cumulant("mean"), cumulant("variance")];
  const gap = (node: number, stride: number) => Math.abs(means[node + stride] - means[node]) || 0;
  const along = (node: number) => (columns > 1 ? gap(node, 1) : 0);
  function fineness(ratio: (node: number) => number): number {
    const mean = sumOver(mass.length, (node) => (mass[node] > 0 ? mass[node] * ratio(node) : 0));
    return Math.min(Math.max(Math.round(mean), 1), MOST_FINENESS);
  }
  // The counts along a row are spread over several gaps, which helps to bridge that to the next row.
  const byRows = (node: number) =>
    gap(node, columns) / Math.sqrt(1 + variances[node] + 4 * along(node) ** 2);
  const byColumns = (node: number) => along(node) / Math.sqrt(1 + variances[node]);
  return grid.refined(rows.length > 1 ? fineness(byRows) : 1, fineness(byColumns));
}

/** A mixture for each period, and last for the whole horizon. */
function mixturesOf(grid: Grid, fleet: Fleet, ends: readonly number[], warranty: number) {
  const { density, rows, columns, mass, inner } = grid;
  const chancesAt = chancesOf(density, fleet, ends, warranty);
  const mixtures = (ends.length > 1 ? [...ends, NaN] : ends).map(
    () => new CountMixture(fleet.sizes),
  );
  const lastMeans = mixtures.map(() => NaN);
  for (let node = 0; node < mass.length; node++) {
    if (columns > 1 && node % columns === 0) lastMeans.fill(NaN);
    if (mass[node] < LEAST_MASS) continue;
    const chances = chancesAt(rows[Math.floor(node / columns)], inner[node]);
    mixtures.forEach((mixture, k) => {
      lastMeans[k] = mixture.add(mass[node], chances[k], lastMeans[k]);
    });
  }
  return mixtures;
}

/**
 * How many of the units in service will fail in the time ahead? The bounds allow both for chance and for
 * the doubt about the parameters.
 *
 * Given the parameters, the count is a sum of binomials. They are convolved up to a variance of
 * 100, and beyond that taken as normal with a correction for skewness, so millions of units cost no
 * more than a few. Ages within 1% of each other are grouped.
 *
 * @throws NoEstimateError if there are no failures and the scale has no prior.
 * @example
 * const belief = fitPosterior(exponential, { time: [5, 10, 10], event: [1, 1, 0], count: [1, 1, 100] });
 * forecastFailures(belief, { horizon: 10 }).high; // => 7
 */
export function forecastFailures(
  posterior: Posterior<unknown>,
  options: ForecastOptions,
): FailureForecast {
  const coarse = properGrid(caller, posterior);
  const own = ["horizon", "periods", "warranty", "inService"];
  requireOptions(caller, options, [...own, "level", "side"]);
  const critical = criticalValues(caller, options, own);
  const { level = 0.95, side = "both" } = options;
  const horizon = requirePositive(caller, "horizon", options.horizon);
  const count = requirePositiveCount(caller, "periods", options.periods ?? 1);
  if (count > MOST_PERIODS)
    throw new RangeError(`${caller}: periods must be at most ${MOST_PERIODS}, got ${count}.`);
  const warranty = requireReplacementAge(caller, "warranty", options.warranty ?? Infinity);
  const units = unitsInService(coarse.density.records, options.inService);
  const fleet = groupedFleet(
    units,
    horizon / count,
    warranty,
    lawOf(caller, "the life", posterior.model).logSf,
  );
  const atRisk = sumOver(fleet.sizes.length, (i) => fleet.sizes[i]);

  const ends = Array.from({ length: count }, (_, k) => (horizon * (k + 1)) / count);
  const mixtures = mixturesOf(fineEnough(coarse, fleet, horizon, warranty), fleet, ends, warranty);
  function figuresOf(mixture: CountMixture) {
    const bound = (z: number) =>
      z === Infinity ? atRisk : countQuantile((k) => mixture.cdf(k), atRisk, normalCdf(z));
    return { expected: mixture.mean, low: bound(critical.low), high: bound(critical.high) };
  }
  const whole = mixtures.at(-1)!;
  const figures = figuresOf(whole);
  const distribution = lazy(() => countDistribution((k) => whole.cdf(k), atRisk));
  const warnings = [...posterior.warnings];
  if (atRisk === 0)
    warnings.push(
      `No unit is still in service${warranty < Infinity ? " under warranty" : ""}, so none can fail.`,
    );
  const forecast = {
    ...{ atRisk, ...figures, level, side },
    periods: Object.freeze(ends.map((end, k) => plainResult({ end, ...figuresOf(mixtures[k]) }))),
    warnings: Object.freeze(warnings),
  };
  // It is not listed, so that the forecast's JSON is its figures.
  Object.defineProperty(forecast, "distribution", { get: distribution });
  return printable(forecast as FailureForecast, () =>
    [
      `${formatNumber(figures.expected, 4)} failures expected among ${formatCount(atRisk, "unit")} within ${formatNumber(horizon)} (${formatPercent(level)} bounds ${figures.low} to ${figures.high})`,
      ...warnings.map((warning) => `  Warning: ${warning}`),
    ].join("\n"),
  );
}
