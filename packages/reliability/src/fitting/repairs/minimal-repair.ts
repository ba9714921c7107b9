import type { Family, NamedNumbers, Parametric, TableInput } from "@incerta/core";
import { formatNumber, requireOptions } from "@incerta/core/internal";
import { checkColumns } from "../../data/lifetime-data.js";
import { recordColumns, recordsOf } from "../../data/records.js";
import {
  meanCumulativeFunction,
  type MeanCumulativeFunction,
} from "../../repair/mean-cumulative.js";
import { gapsOf } from "../../repair/gaps.js";
import { plainResult } from "../../results.js";
import { DistributionFit } from "../fit/distribution-fit.js";
import { describeFit } from "../fit/parametric-fit.js";
import { fitRecords } from "../fit/fit.js";
import type { Fit, SearchOptions, StoredFit } from "../fit/types.js";
import { choiceOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import { readAssets, type RepairData } from "../../repair/data.js";

const caller = "fitMinimalRepair";

/** A fit whose records are the gaps between repairs, with each one's asset as their further column. */
export class RepairFit extends DistributionFit {
  get meanCumulativeFunction(): MeanCumulativeFunction {
    const { records } = this.estimation.problem;
    const { time, event, entry, count } = recordColumns(records);
    const log = { id: records.extras[0], time: time!, event: event!, entry, count };
    return meanCumulativeFunction(log);
  }

  /** The middle of each step of the mean cumulative function, taken as a cumulative hazard. */
  override get plottingPositions(): Fit["plottingPositions"] {
    const { times, atRisk, events, mean } = this.meanCumulativeFunction;
    const rank = mean(times);
    const cdf = rank.map((repairs, j) => -Math.expm1(events[j] / atRisk[j] / 2 - repairs));
    return plainResult({ time: times, rank, cdf, weight: events });
  }

  override get adjustedAndersonDarling(): number {
    return NaN;
  }

  override goodnessOfFit(): never {
    throw new TypeError(
      "goodnessOfFit: this tests lives, not repairs. Draw plotProbability(fit), or see the trend of fitRepairs.",
    );
  }

  override toJSON(): StoredFit {
    return { ...super.toJSON(), process: "minimalRepair" };
  }

  override toString(): string {
    const { n } = this.meanCumulativeFunction;
    const data = `${n} asset${n === 1 ? "" : "s"} with ${formatNumber(this.failures)} repairs`;
    return describeFit(`${this.family} minimal-repair fit`, this, data);
  }
}

/**
 * Fits a family's hazard to the rate of repairs: with `weibull`, the power-law (Crow-AMSAA) process.
 * The fit's `cumulativeHazardBounds` are bounds on the expected repairs by an age, and its `n` counts
 * the gaps between events. Its `meanCumulativeFunction` has the assets and what they show.
 *
 * @throws DataError for an event outside its asset's ages.
 * @throws NoEstimateError if there are no repairs, or the likelihood has no maximum.
 * @example
 * fitMinimalRepair(exponential, [{ end: 10, events: [2, 7, 9] }, { end: 5, events: [] }]).params.rate; // => 0.2
 */
export function fitMinimalRepair<Params extends NamedNumbers<Params>>(
  family: Family<Params, never>,
  data: RepairData | TableInput,
  options?: SearchOptions<NoInfer<Params>>,
): Fit<Params, Parametric<Params>>;
/** Fits a family by its name. */
export function fitMinimalRepair<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: RepairData | TableInput,
  options?: SearchOptions,
): Fit;
export function fitMinimalRepair(
  family: unknown,
  data: RepairData | TableInput,
  options: SearchOptions = {},
): Fit {
  requireOptions(caller, options, ["fixed", "start"]);
  const { assets, warnings } = readAssets(caller, data);
  const { cells, asset } = gapsOf(assets);
  const records = recordsOf(caller, checkColumns(caller, cells, warnings), [
    Float64Array.from(asset),
  ]);
  return fitRecords(caller, choiceOf(caller, family, {}), undefined, records, options, RepairFit);
}
