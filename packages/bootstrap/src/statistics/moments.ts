import { sumOver } from "@incerta/core/internal";

/** A column as the kernels see it: (value - centre) / unit. */
export interface Frame {
  readonly centre: number;
  readonly unit: number;
}

/** A statistic that follows from a few weighted sums, and so runs in the fused kernels. */
export interface MomentStatistic {
  readonly columns: 1 | 2;
  /** From Σw, Σwxy, Σwx, Σwy, Σwx², Σwy², which begin at `at`. NaN if they have cancelled. */
  fromSums(sums: Float64Array, at: number, frames: readonly Frame[]): number;
  /** From the rows themselves. NaN where the statistic is undefined. */
  direct(columns: readonly Float64Array[], weights: Float64Array): number;
}

/** The distances of a column's values from their weighted mean, and that mean. */
function deviations(values: Float64Array, weights: Float64Array) {
  // Measured from a value that counts, equal values have deviations of exactly 0.
  const origin = values[weights.findIndex((weight) => weight > 0)];
  const total = sumOver(values.length, (i) => weights[i]);
  const offset = sumOver(values.length, (i) => weights[i] * (values[i] - origin)) / total;
  return { mean: origin + offset, at: (i: number) => values[i] - origin - offset };
}

const withinOne = (r: number) => Math.max(-1, Math.min(1, r));

export const momentStatistics = {
  mean: {
    columns: 1,
    fromSums: (sums, at, [x]) => x.centre + (x.unit * sums[at + 2]) / sums[at],
    direct: ([x], weights) =>
      sumOver(x.length, (i) => weights[i] * x[i]) / sumOver(x.length, (i) => weights[i]),
  },
  pearson: {
    columns: 2,
    fromSums(sums, at) {
      const total = sums[at];
      const [x, y] = [sums[at + 2], sums[at + 3]];
      const xx = sums[at + 4] - (x * x) / total;
      const yy = sums[at + 5] - (y * y) / total;
      if (!(xx > 1e-4 * sums[at + 4] && yy > 1e-4 * sums[at + 5])) return NaN;
      return withinOne((sums[at + 1] - (x * y) / total) / (Math.sqrt(xx) * Math.sqrt(yy)));
    },
    direct(columns, weights) {
      const [x, y] = columns.map((column) => {
        const { at } = deviations(column, weights);
        const largest = column.reduce(
          (most, _, i) => (weights[i] > 0 ? Math.max(most, Math.abs(at(i))) : most),
          0,
        );
        return (i: number) => (weights[i] > 0 ? at(i) / largest : 0);
      });
      const product = (a: typeof x, b: typeof x) =>
        sumOver(weights.length, (i) => weights[i] * a(i) * b(i));
      return withinOne(product(x, y) / Math.sqrt(product(x, x) * product(y, y)));
    },
  },
} satisfies Record<string, MomentStatistic>;

/** The name of a built-in statistic. */
export type StatisticName = keyof typeof momentStatistics;
