import type { ResolvedSeed } from "@incerta/core/internal";
import { SUMS } from "@incerta/kernels";
import { fusedReplicates, replicateWeights, type Method } from "../schemes/blocks.js";
import type { Frame, MomentStatistic } from "../statistics/moments.js";

/** Centres on a median, which an outlier cannot drag away, and scales exactly, by a power of 2. */
function frameOf(column: Float64Array): Frame {
  const size = Math.min(column.length, 101);
  const probe = Float64Array.from(
    { length: size },
    (_, i) => column[Math.floor((i * column.length) / size)],
  ).sort();
  const centre = probe[size >> 1];
  const reach = column.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  return { centre, unit: reach > 0 ? 2 ** Math.floor(Math.log2(reach)) : 1 };
}

/** A moment statistic bound to its data. Wherever the sums cancel, it goes back to the rows. */
export function fused(statistic: MomentStatistic, columns: readonly Float64Array[]) {
  const rows = columns[0].length;
  const width = statistic.columns;
  const frames = columns.map(frameOf);
  const values = new Float64Array(rows * width);
  frames.forEach(({ centre, unit }, j) => {
    for (let row = 0; row < rows; row++)
      values[row * width + j] = (columns[j][row] - centre) / unit;
  });

  function addRow(sums: Float64Array, row: number, sign: number): void {
    const x = values[row * width];
    const y = values[row * width + width - 1];
    sums[0] += sign;
    sums[1] += sign * x * y;
    sums[2] += sign * x;
    sums[3] += sign * y;
    sums[4] += sign * x * x;
    sums[5] += sign * y * y;
  }
  const totals = new Float64Array(SUMS);
  for (let row = 0; row < rows; row++) addRow(totals, row, 1);
  const without = (row: number) =>
    statistic.direct(columns, new Float64Array(rows).fill(1).fill(0, row, row + 1));
  const whole = statistic.fromSums(totals, 0, frames);

  return {
    estimate: Number.isNaN(whole) ? without(rows) : whole,
    replicates(method: Method, seed: ResolvedSeed, count: number): Float64Array {
      const results = new Float64Array(count);
      fusedReplicates(method, values, width, seed, [0, count], (replicate, sums, at) => {
        const value = statistic.fromSums(sums, at, frames);
        results[replicate] = Number.isNaN(value)
          ? statistic.direct(columns, replicateWeights(method, rows, seed, replicate))
          : value;
      });
      return results;
    },
    /** The statistic without each row in turn, by taking that row's terms out of the totals. */
    jackknife(): Float64Array {
      const sums = new Float64Array(SUMS);
      return columns[0].map((_, row) => {
        sums.set(totals);
        addRow(sums, row, -1);
        const dominates = sums[4] < 1e-4 * totals[4] || sums[5] < 1e-4 * totals[5];
        const value = dominates ? NaN : statistic.fromSums(sums, 0, frames);
        return Number.isNaN(value) ? without(row) : value;
      });
    },
  };
}
