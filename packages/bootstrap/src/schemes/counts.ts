// Frequency weights: row i stands for c_i individuals, N = Σ c_i in all.
//
// A resample of the individuals takes row i k_i times, where
//
//   classical  k ~ Multinomial(N, c / N), by successive binomials
//   bayesian   k_i ~ Gamma(c_i), the sum of c_i exponential weights
//   poisson    k_i ~ Poisson(c_i)
//
// so its cost does not depend on N. Schemes hand on the weight per individual, k_i / c_i, which is 1
// for the data themselves, as it is for rows without counts.
import { DataError } from "@incerta/core";
import {
  defaultLimits,
  drawBinomial,
  drawGamma,
  drawPoisson,
  repeatRows,
  wholeCounts,
} from "@incerta/core/internal";
import { eachGroup, type Dataset } from "../data/groups.js";
import {
  columnIndex,
  gather,
  readCells,
  selectRows,
  sumOf,
  withoutColumn,
  type Sample,
} from "../data/sample.js";
import { Channel, streamOf, type Urn } from "./urn.js";
import type { BootstrapOptions } from "./options.js";

/** Writes k_i / c_i for one replicate of the rows with these counts. A classical one draws `size` individuals, or else N. */
export function countedWeights(
  urn: Urn,
  counts: Float64Array,
  replicate: number,
  weights: Float64Array,
  size?: number,
): void {
  const random = streamOf(urn, Channel.counts, replicate);
  let left = sumOf(counts);
  let draws = size ?? left;
  for (let row = 0; row < counts.length; row++) {
    const count = counts[row];
    const taken =
      urn.method === "classical"
        ? drawBinomial(random, draws, count / left)
        : (urn.method === "bayesian" ? drawGamma : drawPoisson)(random, count);
    weights[row] = taken / count;
    draws -= taken;
    left -= count;
  }
}

/** Undoes k_i / c_i. A whole number of individuals comes back exactly. */
export function timesCounts(
  weights: Float64Array,
  counts: Float64Array,
  taken: Float64Array = new Float64Array(weights.length),
): Float64Array {
  for (let row = 0; row < weights.length; row++) {
    const whole = Math.round(weights[row] * counts[row]);
    taken[row] = whole / counts[row] === weights[row] ? whole : weights[row] * counts[row];
  }
  return taken;
}

/** One binomial draw takes about as long as the kernels take to draw this many individuals. */
const INDIVIDUALS_PER_BINOMIAL = 200;

/**
 * Applies the `count` option. Rows that count 0 go, and the rest carry their counts, unless the
 * individuals themselves are called for: by a callback of resamples, by noise, a sampler or blocks, or
 * by counts so small that drawing the individuals is the quicker way to the same multinomial.
 */
export function applyCounts(
  source: string,
  data: Dataset,
  options: BootstrapOptions,
  callback?: { readonly takesWeights: boolean },
): { data: Dataset; options: BootstrapOptions } {
  const { count, method, blockLength, blocks, maxRows = defaultLimits.maxRows } = options;
  if (count === undefined) return { data, options };
  if (typeof count !== "string" && data.samples.length > 1)
    throw new TypeError(`${source}: with groups, count must name a column that each group has.`);

  const samples = eachGroup(data.samples, (given): Sample => {
    const place = typeof count === "string" ? columnIndex(source, given, count) : -1;
    const name = given.names[place] ?? "count";
    const counts = wholeCounts(source, name, given.columns[place] ?? count, given.rows);
    const total = sumOf(counts);
    if (total === 0) throw new DataError("every row has the count 0.", { source });
    // A callback's own fit would read the column, and count the rows a second time.
    const columns = given.columns.map((cells, j) =>
      callback && j === place ? new Float64Array(given.rows).fill(1) : cells,
    );
    const counted = { ...given, columns, objects: place < 0 ? given.objects : undefined };
    const few = total <= Math.min(INDIVIDUALS_PER_BINOMIAL * given.rows, maxRows);
    const individuals =
      method === "smoothed" ||
      method === "parametric" ||
      (blockLength ?? blocks) !== undefined ||
      (callback ? !callback.takesWeights : few);
    // A sampler makes individuals, so their data have no column of counts.
    const kept = method === "parametric" ? withoutColumn(counted, place) : counted;
    if (individuals) return selectRows(kept, repeatRows(source, counts, maxRows));
    const occupied = Int32Array.from(counts.keys()).filter((row) => counts[row] > 0);
    return selectRows({ ...counted, count: counts }, occupied);
  });

  const follow = (name: string, labels: BootstrapOptions["stratum"]) =>
    labels === undefined || typeof labels === "string" || samples.length > 1
      ? labels
      : gather(readCells(source, name, labels, data.samples[0].rows), samples[0].origin!);
  const [stratum, cluster] = [
    follow("stratum", options.stratum),
    follow("cluster", options.cluster),
  ];
  const design = { stratum, cluster, count: method === "parametric" ? undefined : count };
  return { data: { ...data, samples }, options: { ...options, ...design } };
}
