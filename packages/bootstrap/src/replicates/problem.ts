import { readDataset, type Dataset } from "../data/groups.js";
import { asObjects } from "../data/sample.js";
import { applyCounts } from "../schemes/counts.js";
import { innerSeed } from "../schemes/draws.js";
import type { BootstrapOptions, Sampler } from "../schemes/options.js";
import { checkSampler, drawResample } from "../schemes/resample.js";
import { readScheme, sizeVaries, type Scheme } from "../schemes/scheme.js";
import type { StatisticTarget } from "../statistics/built-in.js";
import {
  callbackOf,
  resolveStatistic,
  type Evaluator,
  type Resolved,
} from "../statistics/resolve.js";

/** Data, a statistic and a scheme: all that a replicate depends on besides its number. */
export interface Problem {
  readonly data: Dataset;
  readonly scheme: Scheme;
  readonly sampler?: Sampler;
  readonly statistic: Resolved;
  /** The statistic on these data, which may themselves be a resample. */
  readonly evaluator: Evaluator;
  readonly estimate: readonly number[];
}

/** The data and how they are resampled, as plain data that can be sent to another thread. */
export interface Design {
  readonly data: Dataset;
  readonly scheme: Scheme;
  /** The names of the columns that hold strata, clusters and counts. */
  readonly labelColumns: readonly string[];
}

/** Checks a statistic and a sampler against a design, and joins them to it. */
export function joinProblem(
  source: string,
  { data, scheme, labelColumns }: Design,
  given: unknown,
  sampler?: Sampler,
): Problem {
  if (sampler) checkSampler(source, sampler, data, scheme);
  const bayesian = scheme.method === "bayesian";
  if (bayesian && callbackOf(given)?.takesWeights === false) {
    throw new TypeError(
      `${source}: the bayesian method makes weights, not resamples. Pass weighted((data, weight) => ...).`,
    );
  }
  const statistic = resolveStatistic(source, given, data, {
    counts: !bayesian,
    sizeVaries: sizeVaries(scheme),
    labelColumns,
  });
  for (const { name, inputs, places } of statistic.builtIns ?? []) {
    const blurred = scheme.noise?.some((noise, group) =>
      inputs.some((input, i) => input === "label" && noise[places[group][i]] > 0),
    );
    if (blurred)
      throw new TypeError(
        `${source}: ${name} counts labels, which noise would blur. Use another method.`,
      );
  }
  return {
    data,
    scheme,
    sampler,
    statistic,
    evaluator: statistic.evaluator,
    estimate: statistic.estimate,
  };
}

function isLinear(statistic: unknown): boolean {
  const { name, statistic: named = name ?? statistic } = Object(statistic) as Record<
    string,
    unknown
  >;
  return ["mean", "sum", "meanDifference", "aggregate"].includes(named as string);
}

/** Reads the data and the scheme. `callback` says what a custom statistic takes, and `builtIn` is any other. */
export function readDesign(
  source: string,
  given: unknown,
  asked: BootstrapOptions,
  callback?: { readonly takesWeights: boolean },
  builtIn?: unknown,
): Design {
  const read = readDataset(source, given, !!callback);
  const { data, options } = applyCounts(source, read, asked, callback);
  const chosen = [builtIn].flat().map((one) => (one as StatisticTarget | undefined)?.columns);
  const scheme = readScheme(source, data, options, {
    columns: chosen.every(Array.isArray) ? chosen.flat() : undefined,
    spread: ![builtIn].flat().every(isLinear),
  });
  const { stratum, cluster, count } = options;
  // Noise is added to the columns, so there the rows are made anew from them.
  const samples = data.samples.map((one) =>
    scheme.noise ? { ...one, objects: undefined } : asObjects(one),
  );
  const labelColumns = [stratum, cluster, count].filter((labels) => typeof labels === "string");
  return { data: { ...data, samples }, scheme, labelColumns };
}

export function makeProblem(
  source: string,
  data: unknown,
  statistic: unknown,
  options: BootstrapOptions,
): Problem {
  const design = readDesign(source, data, options, callbackOf(statistic), statistic);
  return joinProblem(source, design, statistic, options.sampler);
}

/** The inner level of a double bootstrap: one replicate's resample as data, to be resampled classically in turn. */
export function innerProblem(
  { data, scheme, sampler, statistic }: Problem,
  replicate: number,
): Problem {
  const resample = drawResample(data, scheme, sampler, replicate);
  const evaluator = statistic.bind(resample.data);
  const shortest = Math.min(...resample.data.samples.map(({ rows }) => rows));
  return {
    data: resample.data,
    scheme: {
      method: "classical",
      seed: innerSeed(scheme, replicate),
      layouts: resample.layouts(),
      blocks: scheme.blocks && {
        ...scheme.blocks,
        length: Math.min(scheme.blocks.length, shortest),
      },
    },
    statistic,
    evaluator,
    estimate: evaluator.unweighted(),
  };
}

/** The statistic under weights, or an error that says what needs them. */
export function requireWeights(
  source: string,
  what: string,
  { evaluator }: Problem,
): NonNullable<Evaluator["at"]> {
  if (evaluator.at) return evaluator.at;
  throw new TypeError(
    `${source}: ${what} needs a built-in statistic, or a callback wrapped in weighted().`,
  );
}

/** True where rows are independent and identically distributed: no strata, clusters or blocks. The fast paths need that. */
export const isIid = ({ layouts }: Scheme): boolean => layouts.every(({ members }) => !members);
