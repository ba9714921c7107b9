import { DataError, NoEstimateError } from "@incerta/core";
import {
  printable,
  requireChoice,
  requireOptions,
  resolveSeed,
  show,
} from "@incerta/core/internal";
import { groups } from "../data/groups.js";
import { columnIndex, handOver, toUserForm, readSample, requireComplete } from "../data/sample.js";
import { selectRows, sumOf, withoutColumn, type Sample } from "../data/sample.js";
import type { Resample, SampleInput } from "../data/types.js";
import { describeBuiltIn, type BuiltInStatistic } from "../statistics/built-in.js";
import type { BootstrapResult } from "../uncertainty/types.js";
import { joinProblem, type Design } from "../replicates/problem.js";
import { poolOf } from "../schemes/layout.js";
import type { IntervalOptions } from "../uncertainty/intervals/types.js";
import { makeResult } from "../uncertainty/result.js";
import {
  compareAll,
  type Comparison,
  type Contrast,
} from "../uncertainty/significance/comparisons.js";
import { bootstrapParallel, drawInParallel, parallelKeys } from "./bootstrap-parallel.js";
import type { BootstrapParallelOptions } from "./bootstrap-parallel.js";
import { inlineExecutor } from "./inline.js";

/** Options of {@link bootstrapByGroup}. It runs on the calling thread unless given `threads` or an `executor`. */
export interface BootstrapByGroupOptions<Data = unknown> extends Omit<
  BootstrapParallelOptions,
  "stratum" | "cluster" | "count" | "sampler"
> {
  /** The column whose labels name the groups. */
  readonly by: string;
  /** The group with which the others are compared. Default: the first in sorted order. */
  readonly baseline?: string | number | boolean;
  /** One group's value less another's (the default), or over it. */
  readonly contrast?: "difference" | "ratio";
  /** The column of strata within each group. */
  readonly stratum?: string;
  /** The column of clusters. One that lies in both groups of a contrast is drawn once for both. */
  readonly cluster?: string;
  /** The column that says how many individuals each row stands for. */
  readonly count?: string;
  /** For `parametric`: gives the built-in distribution to draw from, for one group's rows. */
  readonly sampler?: (group: Data) => BootstrapParallelOptions["sampler"];
}

/** A bootstrap of each group of a table. */
export interface BootstrapByGroup {
  /** In the order in which their labels first appear. `n` counts rows, or with `count` individuals. */
  readonly groups: readonly {
    readonly label: string;
    readonly n: number;
    readonly result: BootstrapResult;
  }[];
  /** The first group against the second, where there are just two and the method is not parametric. */
  readonly contrast?: BootstrapResult;
  /** Each other group against the baseline, in the order of `groups`. The parametric method has none. */
  readonly contrasts: readonly {
    readonly label: string;
    readonly baseline: string;
    readonly result: BootstrapResult;
  }[];
  /** The contrasts' intervals and p-values, each alone and all together. */
  compare(options?: IntervalOptions): Comparison[];
  /** Names any contrast that is undefined, and is left out. */
  readonly warnings: readonly string[];
  /** The seed that repeats this result. */
  readonly seed: number | string;
}

const source = "bootstrapByGroup";

/** More groups than this is far more likely a column of measurements than one of labels. */
const MOST_GROUPS = 1000;

function split(whole: Sample, by: string, count: string | undefined) {
  const place = columnIndex(source, whole, by);
  const labels = requireComplete(source, by, whole.columns[place]);
  const counts = count === undefined ? undefined : whole.columns[columnIndex(source, whole, count)];
  const rowsOf = new Map<string, number[]>();
  for (let row = 0; row < whole.rows; row++) {
    const cell = labels[row];
    const label = cell instanceof Date ? cell.toISOString() : String(cell);
    if (counts?.[row] !== 0 && !rowsOf.get(label)?.push(row)) rowsOf.set(label, [row]);
  }
  if (rowsOf.size === 0) throw new DataError("every row has the count 0.", { source });
  if (rowsOf.size > MOST_GROUPS)
    throw new RangeError(
      `${source}: by must name a column of at most ${MOST_GROUPS} labels, and this one has ${rowsOf.size}.`,
    );
  const rest = withoutColumn(whole, place);
  return Array.from(rowsOf, ([label, rows]) => ({
    label,
    n: counts ? sumOf(Float64Array.from(rows, (row) => counts[row] as number)) : rows.length,
    sample: selectRows(rest, new Int32Array(rows)),
  }));
}

/** An error that names its group, and its row in the whole table. */
function placed(error: unknown, label: string, { origin }: Sample): unknown {
  const place = ` This is in the group ${show(label)}.`;
  if (error instanceof NoEstimateError) return new NoEstimateError(error.message + place);
  if (!(error instanceof DataError)) return error;
  const { row, column } = error.location;
  return new DataError(error.reason + place, { source, column, row: origin![row ?? -1] });
}

/** Numerals by their value, and then other labels by their characters. */
function inOrder(a: string, b: string): number {
  const [x, y] = [a, b].map((label) => (Number.isNaN(Number(label)) ? Infinity : Number(label)));
  return x - y || (a < b ? -1 : 1);
}

/** Two groups in the other order, each with the draws that it had. */
function reversed({ data, scheme, labelColumns }: Design): Design {
  const turn = <Item>([first, second]: readonly Item[]) => [second, first];
  const { layouts, sizes, noise } = scheme;
  return {
    data: { ...data, samples: turn(data.samples) },
    scheme: {
      ...scheme,
      layouts: turn(layouts.map((layout, group) => ({ ...layout, pool: poolOf(layouts, group) }))),
      sizes: sizes && turn(sizes),
      noise: noise && turn(noise),
    },
    labelColumns,
  };
}

/**
 * A built-in statistic in each group of a table's rows, and each group's contrast with a baseline.
 *
 * @throws DataError for a missing label or value, and NoEstimateError if a group has no estimate.
 * @example
 * const trial = { arm: ["a", "a", "b", "b"], won: [1, 0, 1, 0], users: [300, 700, 200, 800] };
 * const found = await bootstrapByGroup(trial, "mean", { by: "arm", count: "users", seed: 1 });
 * found.groups[1].result.estimate; // => 0.200000
 * found.contrast?.estimate; // => 0.100000
 */
export async function bootstrapByGroup<Data extends SampleInput>(
  data: Data,
  statistic: BuiltInStatistic,
  options: BootstrapByGroupOptions<Resample<Data>>,
): Promise<BootstrapByGroup> {
  requireOptions(source, options, ["by", "baseline", "contrast", ...parallelKeys]);
  const { by, baseline: asked, contrast, sampler, onProgress, ...shared } = options;
  for (const name of ["by", "stratum", "cluster", "count"] as const) {
    if (typeof options[name] !== "string" && (name === "by" || options[name] !== undefined))
      throw new TypeError(`${source}: ${name} must name a column, got ${show(options[name])}.`);
  }
  if (sampler !== undefined && typeof sampler !== "function")
    throw new TypeError(`${source}: sampler must be a function of a group, got ${show(sampler)}.`);
  const described = describeBuiltIn(source, statistic);
  const parts = split(readSample(source, data), by, options.count);
  const contrasted = parts.length > 1 && options.method !== "parametric";
  if ((contrast ?? asked) !== undefined && !contrasted)
    throw new RangeError(
      `${source}: a contrast needs two groups or more, and any method but parametric.`,
    );
  if (described.name === "regression" && described.coefficient === undefined)
    throw new RangeError(
      `${source}: groups are compared in one number, so name the regression's coefficient.`,
    );
  const labels = parts.map(({ label }) => label);
  const baseline = requireChoice(
    source,
    "baseline",
    String(asked ?? [...labels].sort(inOrder)[0]),
    labels,
  );

  const { seed } = resolveSeed(source, options.seed);
  const threaded = options.threads !== undefined || options.workerUrl !== undefined;
  const executor = options.executor ?? (threaded ? undefined : inlineExecutor());
  const runs = contrasted ? 2 * parts.length - 1 : parts.length;
  const optionsOf = (run: number): BootstrapParallelOptions => ({
    ...{ ...shared, seed, executor },
    onProgress: ({ completed, total }) =>
      onProgress?.({ completed: run * total + completed, total: runs * total }),
  });

  const each: BootstrapByGroup["groups"][number][] = [];
  for (const { label, n, sample } of parts) {
    try {
      const rows = (sampler ? toUserForm : handOver)(sample);
      const own = { ...optionsOf(each.length), sampler: sampler?.(rows as Resample<Data>) };
      each.push({ label, n, result: await bootstrapParallel(rows, statistic, own) });
    } catch (error) {
      throw placed(error, label, sample);
    }
  }
  const base = labels.indexOf(baseline);
  const contrasting = { ...described, contrast };
  const [contrasts, warnings]: [Contrast[], string[]] = [[], []];
  let firstLessSecond: BootstrapResult | undefined;
  for (const [i, label] of contrasted ? labels.entries() : []) {
    if (i === base) continue;
    // A pair is drawn in the order of the data, so that the choice of baseline only mirrors its result.
    const pair = [Math.min(i, base), Math.max(i, base)].map((j) => handOver(parts[j].sample));
    const run = parts.length + contrasts.length + warnings.length;
    try {
      const drawn = await drawInParallel(groups(...pair), contrasting, optionsOf(run));
      let result = makeResult(
        source,
        drawn.problem,
        drawn.replicates,
        drawn.warnings,
      ) as BootstrapResult;
      if (parts.length === 2) firstLessSecond = result;
      if (base < i) {
        const mirrored = drawn.replicates[0].map((value) =>
          contrast === "ratio" ? 1 / value : 0 - value,
        );
        const problem = joinProblem(source, reversed(drawn.design), contrasting);
        result = makeResult(source, problem, [mirrored], drawn.warnings) as BootstrapResult;
      }
      contrasts.push({ label, baseline, result });
    } catch (error) {
      if (!(error instanceof NoEstimateError) || parts.length === 2) throw error;
      warnings.push(`The contrast of ${label} with ${baseline} is undefined, and is left out.`);
    }
  }
  const compare = (given?: IntervalOptions) =>
    compareAll(contrasts, contrast === "ratio" ? 1 : 0, given);
  const operator = contrast === "ratio" ? "/" : "-";
  return printable(
    { groups: each, contrast: firstLessSecond, contrasts, compare, warnings, seed },
    () =>
      [
        ...each.map(({ label, result }) => `${label}: ${String(result)}`),
        ...contrasts.map(
          ({ label, result }) => `${label} ${operator} ${baseline}: ${String(result)}`,
        ),
      ].join("\n"),
  );
}
