// The uncertainty of a decision, by the Bayesian bootstrap (Rubin, 1981) or from the posterior.
//
//   g_i ~ Gamma(c_i),   ln L* = Σ_i w_i g_i ln L_i
//
// Row i stands for c_i units, has the weight w_i and adds ln L_i to the log-likelihood. g_i is the sum of
// an exponential weight for each of its units, and is scaled so that Σ g_i = Σ c_i. Each replicate
// maximises L*, and decides again under that model. Reweighting cannot show more spread than a few failures
// happen to have, so with few it is better that each replicate draws its model from the posterior.
import {
  NoEstimateError,
  type Continuous,
  type Empirical,
  type RandomStream,
  type Seed,
} from "@incerta/core";
import {
  drawGamma,
  empiricalFromSorted,
  formatNumber,
  formatPercent,
  linearQuantile,
  mergeTies,
  pacer,
  printable,
  requireChoice,
  requireFunction,
  requireLevel,
  requireOptions,
  requirePositiveCount,
  requireWithinLimit,
  resolveSeed,
  show,
  Stream,
  sumOver,
  type Plan,
} from "@incerta/core/internal";
import type { Bounds } from "../bounds.js";
import type { LifetimeInput } from "../data/lifetime-data.js";
import { recordColumns, recordsOf, rowCount } from "../data/records.js";
import { readColumns } from "../data/roles.js";
import { fit } from "../fitting/fit/fit.js";
import { choiceOf, type LifetimeFamily } from "../fitting/models/choice.js";
import type { FamilyName } from "../fitting/models/family-name.js";
import { fitPosterior } from "../fitting/posterior/posterior.js";
import type { PosteriorOptions } from "../fitting/posterior/types.js";
import { ENOUGH_FAILURES } from "../fitting/search/estimation.js";
import type { Policy } from "./types.js";

/** Options of {@link policyUncertainty}. */
export interface PolicyUncertaintyOptions {
  /**
   * Where the models come from: `"bayesian"`, the Bayesian bootstrap, or `"posterior"`, which suits few
   * failures better. The default is the first, unless there is a `prior`.
   */
  readonly method?: "bayesian" | "posterior";
  /** As for `fitPosterior`. With one, the estimates are those for the posterior's medians. */
  readonly prior?: PosteriorOptions["prior"];
  /** The credibility of the intervals. Default 0.95. */
  readonly level?: number;
  /** Default 2,000. */
  readonly replicates?: number;
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /** Called as each replicate is done. */
  readonly onProgress?: (progress: { readonly completed: number; readonly total: number }) => void;
  /** Cancels the work. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A figure of a policy, with its percentile interval. */
export interface UncertainFigure extends Bounds {
  /** Its value in each replicate that had a fit and a decision. */
  readonly replicates: Float64Array;
  /** Those values as a distribution. */
  readonly distribution: Empirical;
}

/** How sure a decision is. */
export interface PolicyUncertainty {
  /** It is `Infinity` in a replicate where replacing early never pays. */
  readonly replacementAge: UncertainFigure;
  /** The long-run annual cost. */
  readonly annualCost: UncertainFigure;
  /** The share of the cost of running to failure that is saved. */
  readonly savingFraction: UncertainFigure;
  /** The share of the replicates in which there is a saving. */
  readonly chanceReplacementPays: number;
  /** The credibility of the intervals. */
  readonly level: number;
  /** Where the models came from. */
  readonly method: "bayesian" | "posterior";
  /** The number of replicates that were asked for. */
  readonly replicates: number;
  /** The seed that repeats this result. */
  readonly seed: number | string;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

const caller = "policyUncertainty";

function figuresOf(policy: Policy): number[] {
  if (typeof policy?.replacementAge !== "number")
    throw new TypeError(
      `${caller}: decide must give the policy of one asset, got ${show(policy)}.`,
    );
  return [policy.replacementAge, policy.annualCost(), policy.savingFraction()];
}

/** The model that the records give, and others that they might have given. */
interface Models {
  readonly estimate: Continuous;
  readonly warnings: readonly string[];
  draw(random: RandomStream): Continuous;
}

function reweighted(family: LifetimeFamily | string, data: LifetimeInput): Models {
  const records = recordsOf(caller, readColumns(caller, data));
  const { count, weight, ...columns } = recordColumns(records);
  const counts = count ?? new Float64Array(rowCount(records)).fill(1);
  const units = sumOver(counts.length, (i) => counts[i]);
  function modelUnder(drawn: Float64Array): Continuous {
    const scale = units / sumOver(drawn.length, (i) => drawn[i]);
    const weighted = { ...columns, weight: drawn.map((g, i) => g * scale * (weight?.[i] ?? 1)) };
    return fit(family, weighted).model;
  }
  const warnings = [...(records.warnings ?? [])];
  if (records.failures < ENOUGH_FAILURES && !choiceOf(caller, family, {}).form)
    warnings.push(
      `With fewer than ${ENOUGH_FAILURES} failures, reweighting them can give intervals that are far too narrow. Ask for "posterior" with the method option.`,
    );
  const draw = (random: RandomStream) =>
    modelUnder(counts.map((shape) => drawGamma(random, shape)));
  return { estimate: modelUnder(counts), warnings, draw };
}

function fromPosterior(
  family: LifetimeFamily | string,
  data: LifetimeInput,
  prior: PosteriorOptions["prior"],
): Models {
  const posterior = fitPosterior(family, data, { prior });
  const { fit, warnings, drawModel: draw } = posterior;
  return { estimate: fit && !prior ? fit.model : posterior.model, warnings, draw };
}

/**
 * How sure are the best age, the cost and the saving, given the records? Fits `family` again under
 * Bayesian bootstrap weights, or draws it from its posterior, and has `decide` make the policy for each model.
 *
 * Each unit of a counted row has its own weight, at no further cost. Reweighting shows no more
 * spread than the failures happen to have, so under 30 it warns.
 *
 * @throws NoEstimateError if the records themselves give no fit or no decision.
 * @example
 * const time = [18, 24, 29, 31, 35, 38, 41, 45, 49, 58];
 * const decide = (model) => ageReplacement({ model, failureCost: 10, preventiveCost: 2 }).optimize();
 * (await policyUncertainty(weibull, { time }, decide, { replicates: 200 })).chanceReplacementPays; // => 1
 */
export async function policyUncertainty<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  decide: (model: Continuous) => Policy,
  options: PolicyUncertaintyOptions = {},
): Promise<PolicyUncertainty> {
  const plan = planPolicyUncertainty(family, data, decide, options);
  const pause = pacer(options.signal);
  for (let replicate = 0; replicate < plan.size; replicate++) {
    await pause();
    plan.add(plan.compute(replicate), replicate);
    options.onProgress?.({ completed: replicate + 1, total: plan.size });
  }
  return plan.finish();
}

/** `policyUncertainty`, with a part for each replicate. */
export function planPolicyUncertainty(
  family: LifetimeFamily | string,
  data: LifetimeInput,
  decide: (model: Continuous) => Policy,
  options: PolicyUncertaintyOptions,
): Plan<PolicyUncertainty, number[]> {
  requireOptions(caller, options, [
    "method",
    "prior",
    "level",
    "replicates",
    "seed",
    "onProgress",
    "signal",
  ]);
  requireFunction(caller, "decide", decide);
  const level = requireLevel(caller, "level", options.level ?? 0.95);
  const total = requirePositiveCount(caller, "replicates", options.replicates ?? 2000);
  if (total < 2) throw new RangeError(`${caller}: replicates must be 2 or more, got ${total}.`);
  requireWithinLimit(caller, "replicated numbers", 3 * total, "maxReplicates");
  const seed = resolveSeed(caller, options.seed);
  const { prior } = options;
  const methods = prior ? (["posterior"] as const) : (["bayesian", "posterior"] as const);
  const method = requireChoice<PolicyUncertainty["method"]>(
    caller,
    "method",
    options.method ?? methods[0],
    methods,
  );
  const models =
    method === "posterior" ? fromPosterior(family, data, prior) : reweighted(family, data);

  const estimates = figuresOf(decide(models.estimate));
  const kept: number[][] = [];
  return {
    size: total,
    compute(replicate) {
      try {
        return figuresOf(decide(models.draw(new Stream(seed, replicate))));
      } catch (error) {
        if (error instanceof NoEstimateError) return [NaN];
        throw error;
      }
    },
    add: (figures) => figures.some(Number.isNaN) || kept.push(figures),
    finish: () =>
      summarize(estimates, kept, {
        method,
        level,
        replicates: total,
        seed: seed.seed,
        warnings: models.warnings,
      }),
  };
}

function summarize(
  estimates: readonly number[],
  kept: readonly number[][],
  run: Pick<PolicyUncertainty, "method" | "level" | "replicates" | "seed" | "warnings">,
): PolicyUncertainty {
  const { level, replicates: total, seed } = run;
  if (kept.length < 2)
    throw new NoEstimateError(
      `${caller}: only ${kept.length} of ${total} replicates have a decision.`,
    );

  const tail = (1 - level) / 2;
  const warnings = [...run.warnings];
  if (kept.length < total)
    warnings.push(
      `${total - kept.length} of the ${total} replicates were undefined, and are left out.`,
    );
  if (tail * kept.length < 1 - 1e-9)
    warnings.push(
      `An end of the interval lies at the most extreme of the ${kept.length} replicates. Use more of them.`,
    );
  const [replacementAge, annualCost, savingFraction] = estimates.map((estimate, j) => {
    const replicates = Float64Array.from(kept, (figures) => figures[j]);
    const sorted = replicates.slice().sort();
    const [low, high] = [tail, 1 - tail].map((p) => linearQuantile(sorted, p));
    const distribution = empiricalFromSorted(mergeTies(sorted));
    return Object.freeze({ estimate, low, high, replicates, distribution });
  });
  const figures = { replacementAge, annualCost, savingFraction };
  const chanceReplacementPays = savingFraction.distribution.sf(0);
  return printable(
    {
      ...figures,
      chanceReplacementPays,
      ...run,
      warnings,
    },
    () =>
      [
        `Replacing early pays with chance ${formatPercent(chanceReplacementPays, 3)}. ${formatPercent(level)} intervals, from ${total} replicates under seed ${seed}:`,
        ...Object.entries(figures).map(
          ([name, { estimate, low, high }]) =>
            `  ${name} ${formatNumber(estimate)} (${formatNumber(low)} to ${formatNumber(high)})`,
        ),
        ...warnings.map((warning) => `  Warning: ${warning}`),
      ].join("\n"),
  );
}
