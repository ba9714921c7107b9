import {
  requireChoice,
  requireNonNegative,
  requirePositiveCount,
  requireWithinLimit,
  resolveSeed,
  show,
  sumOver,
  type ResolvedSeed,
} from "@incerta/core/internal";
import { eachGroup, type Dataset } from "../data/groups.js";
import {
  columnIndex,
  encode,
  joinCells,
  readCells,
  requireComplete,
  sizeOf,
  type Sample,
} from "../data/sample.js";
import { automaticLength, type Blocks } from "./blocks.js";
import { pooledLayouts, runsLayout, type Layout } from "./layout.js";
import type { BootstrapMethod, BootstrapOptions } from "./options.js";

/** A way of resampling one set of data, as plain data that can travel to another thread. */
export interface Scheme {
  readonly method: BootstrapMethod;
  readonly seed: ResolvedSeed;
  /** One for each group. */
  readonly layouts: readonly Layout[];
  /** The rows in each group's resample, where that was asked for. */
  readonly sizes?: readonly number[];
  readonly blocks?: Blocks;
  /** By group and column: the standard deviation of the smoothing noise. */
  readonly noise?: readonly (readonly number[])[];
}

export const designKeys = ["stratum", "cluster", "blockLength", "blocks"];
export const resamplingKeys = [
  ...designKeys,
  "method",
  "replicates",
  "seed",
  "size",
  "maxReplicates",
  "maxRows",
];
export const bootstrapKeys = [...resamplingKeys, "noise", "sampler", "count"];

/** The options that each method supports. The others are refused, never ignored. */
const supportedOptions: Record<BootstrapMethod, readonly string[]> = {
  classical: ["stratum", "cluster", "blockLength", "blocks", "size"],
  bayesian: ["stratum", "cluster"],
  poisson: ["cluster"],
  smoothed: ["stratum", "cluster", "blockLength", "blocks", "size", "noise"],
  parametric: ["sampler", "size"],
};

function checkCombination(
  source: string,
  method: BootstrapMethod,
  options: BootstrapOptions,
): void {
  const given = (
    ["stratum", "cluster", "blockLength", "blocks", "size", "noise", "sampler"] as const
  ).filter((name) => options[name] !== undefined);
  const unsupported = given.find((name) => !supportedOptions[method].includes(name));
  if (unsupported) {
    const others = Object.entries(supportedOptions).filter(([, names]) =>
      names.includes(unsupported),
    );
    throw new TypeError(
      `${source}: the ${method} method takes no ${unsupported}. Use the method ${others.map(([name]) => show(name)).join(" or ")}.`,
    );
  }
  const labels = given.find((name) => name === "stratum" || name === "cluster");
  const clash = given.find(
    (name) => name === "blockLength" || name === "blocks" || name === "size",
  );
  if (labels && clash)
    throw new TypeError(`${source}: ${clash} cannot be combined with ${labels}.`);
  if (method === "parametric" && !options.sampler) {
    throw new TypeError(
      `${source}: the parametric method needs a sampler: a distribution or a function.`,
    );
  }
}

/** The codes of each group's labels. They are numbered over all the groups, which may share them. */
function labelCodes(
  source: string,
  name: string,
  labels: BootstrapOptions["stratum"],
  { samples }: Dataset,
): Int32Array[] {
  if (labels === undefined) return [];
  if (typeof labels !== "string" && samples.length > 1)
    throw new TypeError(`${source}: with groups, ${name} must name a column that each group has.`);
  const columns = eachGroup(samples, (sample) =>
    typeof labels === "string"
      ? requireComplete(source, labels, sample.columns[columnIndex(source, sample, labels)])
      : requireComplete(
          source,
          name,
          labels instanceof Float64Array && labels.length === sample.rows
            ? labels
            : readCells(source, name, labels, sample.rows),
        ),
  );
  const { codes } = encode(joinCells(columns));
  let at = 0;
  return columns.map(({ length }) => codes.subarray(at, (at += length)));
}

/** What an automatic length of blocks must suit. */
export interface Series {
  /** Default: all. */
  readonly columns?: readonly unknown[];
  /** False for means and totals, to which runs of calm and of swings do not matter. */
  readonly spread?: boolean;
}

function readBlocks(
  source: string,
  { samples }: Dataset,
  { blocks, blockLength = blocks && "auto" }: BootstrapOptions,
  series: Series = {},
): Blocks | undefined {
  if (blockLength === undefined) return undefined;
  const kind = requireChoice(source, "blocks", blocks ?? "moving", [
    "moving",
    "circular",
    "stationary",
  ]);
  if (blockLength === "auto") {
    const columns = samples.flatMap(
      (sample) =>
        series.columns?.map((name) => sample.columns[columnIndex(source, sample, name)]) ??
        sample.columns,
    );
    const longest = Math.max(
      ...columns.map((cells) => automaticLength(cells, kind, series.spread)),
    );
    return { kind, length: Math.min(longest, ...samples.map(({ rows }) => rows)) };
  }
  const length = requirePositiveCount(source, "blockLength", blockLength);
  const short = samples.find(({ rows }) => rows < length);
  if (!short) return { kind, length };
  throw new RangeError(
    `${source}: blockLength must be at most the number of rows (${short.rows}), got ${length}.`,
  );
}

/** A number for each of `count` things, from one number or an array of them. */
function oneEach(
  source: string,
  name: string,
  given: number | readonly number[],
  count: number,
  thing: string,
) {
  const values: readonly unknown[] = Array.isArray(given) ? given : new Array(count).fill(given);
  if (values.length === count) return values;
  throw new RangeError(
    `${source}: ${name} must be one number, or one for each ${thing} (${count}), got ${values.length}.`,
  );
}

/** The standard deviation of each column's smoothing noise: by default sd / √n, with the divisor n in sd. */
function noiseOf(
  source: string,
  { columns, rows }: Sample,
  given: BootstrapOptions["noise"],
): number[] {
  if (given !== undefined) {
    return oneEach(source, "noise", given, columns.length, "column").map((noise) =>
      requireNonNegative(source, "noise", noise),
    );
  }
  return columns.map((x) => {
    if (!(x instanceof Float64Array)) return 0;
    const mean = sumOver(rows, (i) => x[i] - x[0]) / rows;
    return Math.sqrt(sumOver(rows, (i) => (x[i] - x[0] - mean) ** 2)) / rows;
  });
}

export function readScheme(
  source: string,
  data: Dataset,
  options: BootstrapOptions,
  series: Series = {},
): Scheme {
  const methods = Object.keys(supportedOptions) as BootstrapMethod[];
  const method = requireChoice(source, "method", options.method ?? "classical", methods);
  checkCombination(source, method, options);
  const { size } = options;
  const blocks = readBlocks(source, data, options, series);
  const strata = labelCodes(source, "stratum", options.stratum, data);
  const clusters = labelCodes(source, "cluster", options.cluster, data);
  const layouts = blocks
    ? data.samples.map(({ rows }) => runsLayout(rows, blocks.length))
    : pooledLayouts(
        data.samples.map((sample, g) => ({ ...sample, stratum: strata[g], cluster: clusters[g] })),
      );
  const sizes =
    size === undefined
      ? undefined
      : oneEach(source, "size", size, layouts.length, "group").map((given) => {
          const rows = requirePositiveCount(source, "size", given);
          requireWithinLimit(source, "rows", rows, "maxRows", options.maxRows);
          return rows;
        });
  return {
    method,
    seed: resolveSeed(source, options.seed),
    layouts,
    sizes: sizes?.some((rows, group) => rows !== sizeOf(layouts[group])) ? sizes : undefined,
    blocks,
    noise:
      method === "smoothed"
        ? data.samples.map((sample) => noiseOf(source, sample, options.noise))
        : undefined,
  };
}

/** True where resamples differ in their number of rows, as a total must then do too. */
export const sizeVaries = ({ method, layouts, blocks }: Scheme): boolean =>
  method === "poisson" || (!blocks && !!layouts[0].members?.clustered);

/** The number of replicates asked for, checked. */
export function readReplicates(
  source: string,
  { replicates, maxReplicates }: { readonly replicates?: number; readonly maxReplicates?: number },
  byDefault = 10_000,
): number {
  const count = requirePositiveCount(source, "replicates", replicates ?? byDefault);
  if (count < 2) throw new RangeError(`${source}: replicates must be 2 or more, got ${count}.`);
  requireWithinLimit(source, "replicates", count, "maxReplicates", maxReplicates);
  return count;
}
