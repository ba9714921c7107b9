import type { Pmf, Sample, SampleOptions } from "@incerta/core";
import {
  drawSample,
  pmfFromDistinct,
  printable,
  requireChoice,
  requireOptions,
  requirePositiveCount,
  requireWithinLimit,
  resolveSeed,
  Stream,
} from "@incerta/core/internal";
import { readBudget } from "../budget.js";
import { byLikelihood, byRejection, byStrata, type Draws } from "../engines/sampling/methods.js";
import { SimulationContext, Simulator } from "../engines/sampling/simulator.js";
import {
  describePrecision,
  WeightedDraws,
  type Precision,
} from "../engines/sampling/weighted-draws.js";
import { givenNode } from "../graph/functions/logic.js";
import type { Node } from "../graph/node.js";
import { requireNumeric } from "../graph/values.js";
import { Scope, type SolveOptions } from "./options.js";
import type { Variable } from "./variable.js";

/** Options of a variable's `sample`. */
export interface SimulationOptions extends SampleOptions, SolveOptions {
  /** The most rejections in a row before giving up. Default 10^6. */
  readonly maxTries?: number;
}

/**
 * Options of a variable's `estimate`.
 *
 * | `method` | Draws | Suits |
 * | --- | --- | --- |
 * | `"rejection"` (default) | Whole worlds, dropping those that fail. `subsamples` reuses an accepted world. | Likely evidence, or none |
 * | `"likelihoodWeighting"` | Worlds in which observed draws are forced, weighted by their probability | Conditions such as `x.eq(value)` on leaves, table rows and branches |
 * | `"exactConditions"` | The rest, for each exactly weighted way in which the conditions hold | Rare evidence on a narrow part |
 * | `"exactVariables"` | The rest, for each exactly weighted value of the variables in `exact` | A rare cause with a large effect |
 *
 * The standard errors are those of a ratio estimator, with subsamples as clusters and exact parts
 * as strata. `"exactVariables"` spreads half of its draws evenly over the strata, so that a rare
 * one is well sampled. A value that was never drawn has the estimate and the error 0. Rejection
 * gives up after `maxTries` (10^6) failures in a row, which with thousands of variables takes
 * minutes.
 */
export interface EstimateOptions extends Omit<SimulationOptions, "size"> {
  /** How many samples to draw. Default 10,000. */
  readonly size?: number;
  /**
   * - `"rejection"` (the default) simulates forwards and drops the worlds that fail a condition.
   * - `"likelihoodWeighting"` forces observed draws, and weighs each world by their probability.
   * - `"exactConditions"` solves the conditions exactly, and samples the rest.
   * - `"exactVariables"` solves the variables in `exact` exactly, and samples the rest.
   */
  readonly method?: "rejection" | "likelihoodWeighting" | "exactConditions" | "exactVariables";
  /** The variables to solve exactly. Giving them chooses the method `"exactVariables"`. */
  readonly exact?: readonly Variable<unknown>[];
  /**
   * Samples of the target for each accepted world, where it must divide `size`. With an exact part,
   * samples for each of its combinations, in place of `size` shared out by their weights.
   */
  readonly subsamples?: number;
}

/** An estimated distribution. */
export type Estimate<T> = Pmf<T> &
  Precision & {
    /** The standard error of `p(value)`. It is 0 for a value that was never drawn. */
    standardError(value: T): number;
    /** The standard error of `mean()`, where the values are numbers. */
    meanStandardError(): number;
  };

const SIMULATION = ["size", "seed", "maxRows", "maxTries", "evidence", "maxEntries"];
const METHODS = {
  rejection: byRejection,
  likelihoodWeighting: byLikelihood,
  exactConditions: byStrata,
  exactVariables: byStrata,
};
/** An independent copy that needs more entries than this is simulated and not solved. */
const SOLVED_COPY = 2 ** 22;

function contextFor(caller: string, options: EstimateOptions, solves: boolean): SimulationContext {
  const budget = readBudget(caller, options.maxEntries ?? (solves ? undefined : SOLVED_COPY));
  const maxTries = requirePositiveCount(caller, "maxTries", options.maxTries ?? 1e6);
  return new SimulationContext(budget, maxTries);
}

export function sample<T>(node: Node, options: SimulationOptions): Sample<T[]> {
  requireOptions("sample", options, SIMULATION);
  const { conditions, bindings } = Scope.premisesOf("sample", options.evidence);
  const context = contextFor("sample", options, false);
  const root = givenNode(node, conditions);
  const { size, seed, maxRows } = options;
  return context.withTruncation(() => {
    const simulator = new Simulator(context, bindings);
    return drawSample(
      { size, seed, maxRows },
      (length) => new Array<T>(length),
      (random) => simulator.accept(root, random),
    );
  });
}

function summarize<T>(draws: Draws, weighted: WeightedDraws, seed: number | string): Estimate<T> {
  const { outcomes, codes } = draws;
  const { values } = outcomes;
  const { estimates, errors } = weighted.averages(codes, values.length);
  const pmf = pmfFromDistinct(
    values.map((value, k) => [value, estimates[k]] as const).filter(([, p]) => p > 0),
  );

  const standardError = (value: unknown) => errors[outcomes.find(value)] ?? 0;
  const result = {
    ...pmf,
    standardError,
    meanStandardError() {
      const numbers = values.map((value) => requireNumeric("meanStandardError", value));
      const mean = numbers.reduce((sum, x, k) => sum + x * estimates[k], 0);
      const centred = Float64Array.from(codes, (code) => numbers[code] - mean);
      return weighted.averages(new Uint8Array(codes.length), 1, centred).errors[0];
    },
    ...weighted.precision(seed),
  };
  return printable(result, () => {
    const lines = pmf.format().split("\n");
    const support = pmf.support();
    const headers = Math.max(0, lines.length - support.length);
    return [
      ...lines.map((line, i) =>
        i < headers ? line : `${line} ± ${standardError(support[i - headers]).toFixed(6)}`,
      ),
      ...describePrecision(result),
    ].join("\n");
  }) as unknown as Estimate<T>;
}

export function estimate<T>(
  node: Node,
  options: EstimateOptions,
  chosen: readonly Node[] | undefined,
): Estimate<T> {
  requireOptions("estimate", options, [...SIMULATION, "method", "exact", "subsamples"]);
  const asked = options.method ?? (chosen ? "exactVariables" : "rejection");
  const method = requireChoice(
    "estimate",
    "method",
    asked,
    Object.keys(METHODS) as (typeof asked)[],
  );
  if ((method === "exactVariables") !== (chosen !== undefined)) {
    throw new TypeError(`estimate: the method "exactVariables" and the option exact go together.`);
  }
  const allow = (count: number) => {
    requireWithinLimit("estimate", "samples", count, "maxRows", options.maxRows);
    return count;
  };
  const size = allow(requirePositiveCount("estimate", "size", options.size ?? 10_000));
  const { subsamples } = options;
  if (subsamples !== undefined) {
    requirePositiveCount("estimate", "subsamples", subsamples);
    if (method === "likelihoodWeighting")
      throw new TypeError("estimate: likelihood weighting takes no subsamples.");
    if (method === "rejection" ? size % subsamples !== 0 : subsamples < 2) {
      const rule =
        method === "rejection"
          ? `divide the size, ${size}`
          : "be 2 or more, for the standard errors";
      throw new RangeError(`estimate: subsamples must ${rule}, got ${subsamples}.`);
    }
  }
  const random = new Stream(resolveSeed("estimate", options.seed));
  const context = contextFor("estimate", options, method.startsWith("exact"));
  const premises = Scope.premisesOf("estimate", options.evidence);
  const task = { context, node, premises, random, size, subsamples, allow };
  const run = METHODS[method];
  return context.withTruncation(() => {
    const draws = run(task, chosen);
    const weighted = new WeightedDraws(draws);
    context.truncation.dividesBy(weighted.logTotal - (run === byStrata ? 0 : Math.log(size)));
    return summarize(draws, weighted, random.seed);
  });
}
