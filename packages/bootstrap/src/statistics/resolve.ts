// Every kind of statistic behind one interface. Values are lists, with NaN for what is undefined.
import { isRecord } from "@incerta/core/internal";
import { eachGroup, allToUserForm, type Dataset } from "../data/groups.js";
import { handOver, requireComplete, sumOf, toUserForm } from "../data/sample.js";
import { timesCounts } from "../schemes/counts.js";
import { averageOne } from "../schemes/draws.js";
import { resolveBuiltIn, type BuiltIn, type Component, type Resampling } from "./built-in.js";
import { flatten, isNoEstimate, shapeOf, type Shape } from "./custom.js";
import { ones, totalOf } from "./definition.js";
import { undefinedStatistic } from "./functions.js";

/** A statistic on one set of data. */
export interface Evaluator {
  /** With each row counted once. */
  unweighted(): number[];
  /** Under one array of weights for each group, if it takes weights. */
  at?(weights: readonly Float64Array[]): number[];
  /** One for each of its numbers, if it is built in. */
  readonly components?: readonly Component[];
}

export interface Resolved {
  readonly shape: Shape;
  /** What each of its numbers is called. */
  readonly labels: readonly string[];
  /** The built-in statistic behind each of its numbers. */
  readonly builtIns?: readonly BuiltIn[];
  /** On the data for which it was resolved. */
  readonly evaluator: Evaluator;
  readonly estimate: readonly number[];
  /** Binds it to a resample of those data. */
  bind(data: Dataset): Evaluator;
  /** Its value for a resample that nothing else will read, and that a callback may therefore keep. */
  consume(data: Dataset): number[];
}

function bindBuiltIns(builtIns: readonly BuiltIn[], data: Dataset): Evaluator {
  if (data.samples.every(({ rows }) => rows > 0))
    return evaluatorOf(builtIns.flatMap((builtIn) => builtIn.bind(data)));
  const undefinedAll = () => builtIns.flatMap(({ labels }) => labels.map(() => NaN));
  return { unweighted: undefinedAll, at: undefinedAll };
}

export function evaluatorOf(components: readonly Component[]): Evaluator {
  return {
    components,
    unweighted: () =>
      components.map(({ groups: [a, b], combine }) => combine(a.unweighted(), b?.unweighted())),
    at(weights) {
      const totals = weights.map(totalOf);
      if (!totals.every((total) => total > 0)) return components.map(() => NaN);
      const shared = components.length > 1 ? new Map<object, Float64Array>() : undefined;
      return components.map(({ groups: [a, b], combine }) =>
        combine(a.at(weights[0], totals[0], shared), b?.at(weights[1], totals[1], shared)),
      );
    },
  };
}

function resolveBuiltIns(
  source: string,
  given: unknown,
  data: Dataset,
  resampling: Resampling,
): Resolved {
  const list: readonly unknown[] = Array.isArray(given) ? given : [given];
  if (list.length === 0) throw new RangeError(`${source}: the list of statistics is empty.`);
  const distinct = list.map((one) => resolveBuiltIn(source, one, data, resampling));
  const builtIns = distinct.flatMap((builtIn) => builtIn.labels.map(() => builtIn));
  const labels = distinct.flatMap((builtIn) => builtIn.labels);
  const evaluator = bindBuiltIns(distinct, data);
  const estimate = evaluator.unweighted();
  const failed = builtIns.find((_, i) => Number.isNaN(estimate[i]));
  if (failed) throw undefinedStatistic(source, failed.name, failed.undefinedWhen);
  return {
    shape:
      labels.length > 1 && !Array.isArray(given)
        ? { kind: "record", keys: labels }
        : shapeOf(source, Array.isArray(given) ? estimate : 0),
    labels,
    builtIns,
    evaluator,
    estimate,
    bind: (resample) => bindBuiltIns(distinct, resample),
    consume: (resample) => bindBuiltIns(distinct, resample).unweighted(),
  };
}

type Callback = (data: unknown, weight?: unknown) => unknown;

/** Refuses missing cells before a callback sees them. An empty `upper` means right censoring, so it may stay. */
export function requireCompleteData(source: string, data: Dataset): void {
  eachGroup(data.samples, ({ names, columns }) =>
    names.forEach((name, j) => name === "upper" || requireComplete(source, name, columns[j])),
  );
}

function resolveCallback(
  source: string,
  compute: Callback,
  takesWeights: boolean,
  data: Dataset,
): Resolved {
  requireCompleteData(source, data);
  if (data.samples.length > 1 && !takesWeights && compute.length > 1) {
    throw new TypeError(
      `${source}: a statistic of groups gets them in one array. Write ([a, b]) => ... instead of (a, b) => ....`,
    );
  }
  function call(on: Dataset, weights?: readonly Float64Array[], convert = toUserForm): unknown {
    if (!takesWeights) return compute(allToUserForm(on, convert));
    const scaled = on.samples.map(({ rows, count }, group) => {
      const each = weights ? averageOne(weights[group].slice(), count) : ones(rows);
      return count ? timesCounts(each, count) : each;
    });
    return compute(allToUserForm(on, convert), on.grouped ? scaled : scaled[0]);
  }
  const first = call(data);
  const shape = shapeOf(source, first);
  const estimate = flatten(source, shape, first);
  const labels =
    shape.kind === "record"
      ? shape.keys
      : shape.keys.map((key) => (shape.kind === "array" ? `statistic[${key}]` : "statistic"));
  const failed = estimate.findIndex(Number.isNaN);
  if (failed >= 0)
    throw undefinedStatistic(
      source,
      shape.kind === "number" ? "the statistic" : labels[failed],
      "it returned NaN",
    );

  function attempt(on: Dataset, weights?: readonly Float64Array[], convert = toUserForm): number[] {
    const empty = weights
      ? weights.some((weight) => !(sumOf(weight) > 0))
      : on.samples.some(({ rows }) => rows === 0);
    try {
      return flatten(source, shape, empty ? NaN : call(on, weights, convert));
    } catch (error) {
      if (isNoEstimate(error)) return flatten(source, shape, NaN);
      throw error;
    }
  }
  const bind = (on: Dataset): Evaluator => ({
    unweighted: () => attempt(on),
    at: takesWeights ? (weights) => attempt(on, weights) : undefined,
  });
  const consume = (on: Dataset) => attempt(on, undefined, handOver);
  return { shape, labels, evaluator: bind(data), estimate, bind, consume };
}

/** The function behind a custom statistic, or nothing for a built-in one. */
export function callbackOf(
  given: unknown,
): { compute: Callback; takesWeights: boolean } | undefined {
  if (typeof given === "function" && !("statistic" in given))
    return { compute: given as Callback, takesWeights: false };
  const marked =
    isRecord(given) && given.kind === "weighted" && typeof given.compute === "function";
  return marked ? { compute: given.compute as Callback, takesWeights: true } : undefined;
}

/** Checks a statistic against the data and computes it for them. */
export function resolveStatistic(
  source: string,
  given: unknown,
  data: Dataset,
  resampling: Resampling,
): Resolved {
  const callback = callbackOf(given);
  return callback
    ? resolveCallback(source, callback.compute, callback.takesWeights, data)
    : resolveBuiltIns(source, given, data, resampling);
}
