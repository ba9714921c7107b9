// One replicate under any design, as weights on the rows or as a list of rows. Both come from the same draws.
//
//   stratified bootstrap     each stratum is an urn of its own, and keeps its size
//   cluster bootstrap        the units of the urn are clusters, and a row takes its cluster's weight
//   block bootstraps         runs of rows are laid end to end (blocks.ts)
import { sumOver } from "@incerta/core/internal";
import { gather, sumOf } from "../data/sample.js";
import { Channel, drawUnits, streamOf, unitWeights, type Urn } from "./urn.js";
import { blockWeights, drawBlocks } from "./blocks.js";
import { countedWeights } from "./counts.js";
import { countsOfUnits, poolOf, rowsByUnit, spreadOverRows, type Labelled } from "./layout.js";
import type { Scheme } from "./scheme.js";

/** The urn of one stratum of one group. */
export function urnOf(scheme: Scheme, group: number, stratum = 0): Urn {
  const { method, seed, layouts, sizes } = scheme;
  const { bounds } = layouts[group];
  const units = bounds[stratum + 1] - bounds[stratum];
  return {
    method: method === "bayesian" || method === "poisson" ? method : "classical",
    seed,
    index: stratum * layouts.length + poolOf(layouts, group),
    units,
    draws: sizes?.[group] ?? units,
  };
}

/** The urn from which blocks take their rows. */
function seriesOf(scheme: Scheme, group: number): Urn {
  const { rows } = scheme.layouts[group];
  return { ...urnOf(scheme, group), units: rows, draws: scheme.sizes?.[group] ?? rows };
}

/** The rows that a replicate takes from one group, and the labels that they have in that resample. */
export interface DrawnRows {
  readonly rows: Int32Array;
  labels(): Labelled;
}

export function drawRows(scheme: Scheme, group: number, replicate: number): DrawnRows {
  const layout = scheme.layouts[group];
  const { members, bounds } = layout;
  if (scheme.blocks || !members) {
    const rows = scheme.blocks
      ? drawBlocks(scheme.blocks, seriesOf(scheme, group), replicate)
      : drawUnits(urnOf(scheme, group), replicate);
    return { rows, labels: () => ({ rows: rows.length }) };
  }
  const { stratum, clustered } = members;
  const { order, starts } = rowsByUnit(layout);
  const drawn = bounds.slice(1).map((_, s) => drawUnits(urnOf(scheme, group, s), replicate));
  const units = new Int32Array(drawn.reduce((size, part) => size + part.length, 0));
  for (let s = 0, at = 0; s < drawn.length; s++)
    for (let i = 0; i < drawn[s].length; i++) units[at++] = bounds[s] + drawn[s][i];
  if (!clustered) {
    // Each position keeps its stratum, so labels held outside the data still apply to the resample.
    const rows = new Int32Array(layout.rows);
    for (let i = 0; i < units.length; i++) rows[order[i]] = order[units[i]];
    return { rows, labels: () => ({ rows: rows.length, stratum }) };
  }
  let size = 0;
  for (let k = 0; k < units.length; k++) size += starts[units[k] + 1] - starts[units[k]];
  const rows = new Int32Array(size);
  for (let k = 0, at = 0; k < units.length; k++)
    for (let i = starts[units[k]], end = starts[units[k] + 1]; i < end; i++) rows[at++] = order[i];
  /** Each copy of a cluster is a cluster of the resample, whose code no other pool has. */
  function copies(): Int32Array {
    const cluster = new Int32Array(size);
    const [pool, pools] = [poolOf(scheme.layouts, group), scheme.layouts.length];
    for (let k = 0, at = 0; k < units.length; k++)
      cluster.fill(pool + k * pools, at, (at += starts[units[k] + 1] - starts[units[k]]));
    return cluster;
  }
  return {
    rows,
    labels: () => ({
      rows: size,
      count: layout.count && (gather(layout.count, rows) as Float64Array),
      stratum: rows.map((row) => stratum[row]),
      cluster: copies(),
    }),
  };
}

/** Scales weights in place so that they average 1 over the individuals. Weights that are all 0 stay so. */
export function averageOne(weights: Float64Array, counts?: Float64Array): Float64Array {
  const factor = counts
    ? sumOf(counts) / sumOver(counts.length, (i) => counts[i] * weights[i])
    : weights.length / sumOf(weights);
  if (factor === 1 || factor === Infinity) return weights;
  for (let i = 0; i < weights.length; i++) weights[i] *= factor;
  return weights;
}

/**
 * Writes how often a replicate takes each unit of one group, or the units' Bayesian weights, which
 * average 1 in each stratum. For counted rows these are per individual.
 */
export function drawUnitWeights(
  scheme: Scheme,
  group: number,
  replicate: number,
  buffer: Float64Array,
): Float64Array {
  const layout = scheme.layouts[group];
  const bayesian = scheme.method === "bayesian";
  for (let s = 0; s + 1 < layout.bounds.length; s++) {
    const part = layout.members ? buffer.subarray(layout.bounds[s], layout.bounds[s + 1]) : buffer;
    const urn = urnOf(scheme, group, s);
    const counts = countsOfUnits(layout, layout.bounds[s], layout.bounds[s + 1]);
    if (!counts) unitWeights(urn, replicate, part);
    else countedWeights(urn, counts, replicate, part, scheme.sizes?.[group]);
    if (bayesian) averageOne(part, counts);
  }
  return buffer;
}

/** As `drawUnitWeights`, for the rows. The result may be `buffer`, which has a place for each row and unit. */
export function drawWeights(
  scheme: Scheme,
  group: number,
  replicate: number,
  buffer: Float64Array,
): Float64Array {
  return scheme.blocks
    ? blockWeights(scheme.blocks, seriesOf(scheme, group), replicate, buffer)
    : spreadOverRows(scheme.layouts[group], drawUnitWeights(scheme, group, replicate, buffer));
}

/** A seed for the inner bootstrap of one replicate (the double bootstrap), or for handing to a sampler. */
export function innerSeed({ seed }: Pick<Scheme, "seed">, replicate: number): Scheme["seed"] {
  const random = streamOf({ seed, index: 0 }, Channel.inner, replicate);
  const key = [random.word(), random.word(), random.word(), random.word()] as const;
  return { seed: key.map((word) => word.toString(16).padStart(8, "0")).join(""), key };
}
