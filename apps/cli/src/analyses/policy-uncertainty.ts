// `policy --uncertainty`: the fit and the decision, made again under Bayesian bootstrap weights.
import { bootstrap, weighted } from "@incerta/bootstrap";
import type { Continuous } from "@incerta/core";
import {
  fit,
  type IntervalRecords,
  type LifetimeData,
  type Policy,
  type TimedRecords,
} from "@incerta/reliability";
import type { Listing } from "../output/outcome.js";
import { counted, figure, percent } from "../output/numbers.js";
import { repeatRows } from "./counts.js";
import { ageText } from "./fit-outcome.js";

export interface UncertaintyFlags {
  readonly family?: string;
  readonly level?: number;
  readonly replicates?: number;
  readonly seed?: number | string;
  readonly maxRows?: number;
}

/** The share of the run-to-failure cost that a policy saves. What is only rounding is 0. */
export function savingOf(annualCost: number, runToFailure: number): number {
  return Math.abs(runToFailure - annualCost) > 1e-9 * runToFailure
    ? 1 - annualCost / runToFailure
    : 0;
}

export function describeUncertainty(
  data: LifetimeData,
  decide: (model: Continuous) => Policy,
  flags: UncertaintyFlags,
  unit: string,
) {
  const { time, lower, count, weight } = data as Partial<TimedRecords & IntervalRecords>;
  const size = (time ?? lower)!.length;
  // Each unit draws its own weight, so a row that stands for many is surer than one that stands for one.
  const units = Float64Array.from(
    repeatRows(count ?? new Float64Array(size).fill(1), { maxRows: flags.maxRows }),
  );
  const refit = weighted((rows: Float64Array, drawn: Float64Array) => {
    const sums = new Float64Array(size);
    rows.forEach((row, i) => (sums[row] += drawn[i] * (weight?.[row] ?? 1)));
    const records = { ...data, count: undefined, weight: sums } as LifetimeData;
    const policy = decide(fit(flags.family ?? "weibull", records).model);
    const annualCost = policy.annualCost();
    const saving = savingOf(annualCost, policy.runToFailureAnnualCost());
    return { replacementAge: policy.replacementAge, annualCost, saving };
  });
  const result = bootstrap(units, refit, {
    method: "bayesian",
    replicates: flags.replicates ?? 2000,
    seed: flags.seed,
  });
  const { replacementAge, annualCost, saving } = result.components;
  const [age, cost, saved] = [replacementAge, annualCost, saving].map((part) =>
    part.interval({ level: flags.level }),
  );
  const ends = ({ low, high }: typeof age) => ({ low, high });
  const chance = saving.distribution.sf(0);
  const ages =
    age.low === Infinity
      ? "never"
      : age.low === age.high
        ? undefined
        : age.high === Infinity
          ? `from ${ageText(age.low, unit)} to never`
          : `from ${figure(age.low, 4)} to ${ageText(age.high, unit)}`;
  const table: Listing = {
    header: [`${percent(age.level)} interval`, "estimate", "low", "high"],
    rows: [
      ["replacement age", replacementAge.estimate, age.low, age.high],
      ["annual cost", annualCost.estimate, cost.low, cost.high],
      ["saving (%)", ...[saving.estimate, saved.low, saved.high].map((share) => 100 * share)],
    ],
  };
  const replicates = annualCost.replicates.length;
  const sure = ages ? `With ${percent(age.level)} credibility the best age is ${ages}. ` : "";
  return {
    json: {
      method: result.method,
      level: age.level,
      replacementAge: ends(age),
      annualCost: ends(cost),
      savingFraction: ends(saved),
      chanceReplacementPays: chance,
      replicates,
      seed: result.seed,
    },
    sentence: `${sure}The chance that early replacement pays at all is ${percent(chance, 3)}.`,
    table,
    ageInterval: age,
    saving,
    note: `${counted(replicates, "Bayesian bootstrap replicate")}, seed ${result.seed}.`,
    // An infinite age is an answer here, so only the cost's doubts are passed on.
    warnings: [...annualCost.warnings, ...cost.warnings],
  };
}
