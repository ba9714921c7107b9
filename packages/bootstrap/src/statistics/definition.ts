import { sumOf, type Cells, type Sample } from "../data/sample.js";
import type { Span, Urn } from "../schemes/urn.js";
import { timesCounts } from "../schemes/counts.js";
import type { OrderReading } from "./order-statistics.js";
import type { Term } from "./terms.js";

/**
 * Which value is "the" quantile.
 *
 * - `averaged`: the least value whose cumulative weight reaches p, averaged with the next if it
 *   reaches p exactly (Hyndman and Fan's type 2).
 * - `linear`: interpolated at position (n - 1) p (type 7, the default of R and NumPy).
 * - `step`: the least value whose cumulative weight reaches p (type 1).
 * - `bbstat`: that library's interpolation, which is `linear` at equal weights but lopsided otherwise.
 */
export type QuantileDefinition = "averaged" | "linear" | "step" | "bbstat";

interface Unit {
  /** Default `"bits"`. */
  readonly unit?: "bits" | "nats" | "hartleys";
}
interface State {
  /** The value whose probability is meant. It must occur in the data. */
  readonly state: string | number | boolean;
}
interface Quantiles {
  /** Default `"averaged"`, but `"linear"` for `interquartileRange`. */
  readonly definition?: QuantileDefinition;
}
interface Unbiased {
  /** Divides by n - 1 instead of n. Default false. */
  readonly unbiased?: boolean;
}
interface Adjusted {
  /** Applies the usual small-sample factor (G1 and G2, as in spreadsheets). Default true. */
  readonly adjusted?: boolean;
}
type NoOptions = Record<never, never>;

/** The built-in statistics by name, each with its options. */
export interface StatisticOptions {
  /** The arithmetic mean. */
  mean: NoOptions;
  /**
   * The total. A resample of clusters, or a Poisson one, adds up the rows that it draws. Under
   * `size` it is scaled to the data's.
   */
  sum: NoOptions;
  /** The mean times `factor` (default 1), such as the size of a population. */
  aggregate: { readonly factor?: number };
  /** Divides by n, or with `unbiased` by n - 1. */
  variance: Unbiased;
  /** The square root of the variance. */
  std: Unbiased;
  /** G1, as in spreadsheets, unless `adjusted` is false. */
  skewness: Adjusted;
  /** G2, as in spreadsheets, unless `adjusted` is false. */
  excessKurtosis: Adjusted;
  /** Of values above 0. */
  geometricMean: NoOptions;
  /** Of values above 0. */
  harmonicMean: NoOptions;
  /** The mean without floor(`trim` n) rows at each end. Default 0.1. */
  trimmedMean: { readonly trim?: number };
  /** The quantile at one half. */
  median: Quantiles;
  /**
   * At `probability`, from 0 to 1. Its `definition` is `"averaged"` by default, so its quartiles
   * are not those of `interquartileRange`, nor of R and NumPy.
   */
  quantile: Quantiles & { readonly probability: number };
  /** At `percent`, from 0 to 100. */
  percentile: Quantiles & { readonly percent: number };
  /** The least value. */
  min: NoOptions;
  /** The greatest value. */
  max: NoOptions;
  /**
   * Its `definition` is `"linear"` by default, so it is not the difference of the default quartiles
   * of `quantile`.
   */
  interquartileRange: Quantiles;
  /** Not scaled to a standard deviation. */
  medianAbsoluteDeviation: NoOptions;
  /** The share of the rows whose label is `state`. */
  probability: State;
  /** The natural logarithm of p / (1 - p). */
  logOdds: State;
  /** Minus the logarithm of the share of the rows whose label is `state`. */
  selfInformation: State & Unit;
  /** Of the shares of the labels. */
  entropy: Unit;
  /**
   * Of two columns of labels; numbers that look like measurements are refused. With `normalize`, 2
   * I / (Hx + Hy), from 0 to 1.
   */
  mutualInformation: Unit & { readonly normalize?: boolean };
  /** The share of the second column's variance that lies between the groups named by the first. */
  etaSquared: NoOptions;
  /** Of two columns. */
  pearson: NoOptions;
  /** Of two columns. Under `bbstat` the ranks ignore the weights. */
  spearman: { readonly definition?: "weightedRanks" | "bbstat" };
  /** The first column's mean over the second's. */
  ratio: NoOptions;
  /** The mean of the first column less the second, for paired values. */
  meanDifference?: NoOptions;
  /** Kendall's tau-b of two columns. */
  kendall?: NoOptions;
  /**
   * The area under the ROC curve of a column of labels and one of scores: the chance that a positive
   * outscores a negative, with ties as half. The positives are those labelled `state`, or else 1 or true.
   */
  auc?: Partial<State>;
}

/** The name of a built-in statistic. */
export type StatisticName = keyof StatisticOptions;

/** A statistic as a function of sums over the rows, which can be added up by cluster before resampling. */
export interface Sums {
  /** What each row adds to each sum. Statistics may share the list. */
  readonly terms: readonly Term[];
  /** Undefined where the sums have lost too many digits, so that the rows are needed. */
  value(sums: Float64Array): number | undefined;
  /** For a smooth function of means: writes its derivatives by each sum, and gives its value however few digits are left. */
  linearize?(sums: Float64Array, gradient: Float64Array): number;
  /** True where the sums are so many that, unless rows are clustered, `at` forms them faster. */
  readonly many?: boolean;
  /** True for a total, which grows with the number of rows. */
  readonly extensive?: boolean;
}

/** What kind of statistic it is on these data, from which the `auto` interval follows. `size` counts individuals. */
export type Kind =
  | {
      /** A monotone function, `finish`, of the plain `share`. */
      readonly name: "share";
      readonly share: Prepared;
      finish(p: number): number;
      /** True if the values are all 0, and so may as well be amounts. */
      readonly doubtful?: boolean;
    }
  | {
      readonly name: "quantile";
      readonly probability: number;
      /** The value at a rank, counted from 1. */
      atRank(rank: number): number;
    }
  | {
      readonly name: "auc";
      /** The size of each class, and its part of DeLong's variance. */
      readonly classes: readonly { readonly size: number; readonly variance: number }[];
    }
  | {
      readonly name: "information";
      /** How many labels, or pairs of them, occur just once. */
      readonly singletons: number;
      /** The error that chance leaves even where the labels are even or independent, and the first-order one vanishes. */
      readonly leastError: number;
      /** The most that it can be. */
      readonly most: number;
    }
  | {
      /** A smooth function of means, which has `sums`. Its error is most nearly normal on the `scale`. */
      readonly name: "smooth";
      readonly scale?: "log" | "fisher";
      /** For a mean, a total or a ratio: how many individuals add anything to it. */
      readonly nonZero?: number;
      readonly denominator?: Prepared;
    };

/** A built-in statistic made ready for one sample. It gives NaN where it is undefined. */
export interface Prepared {
  /** With each row counted once. */
  unweighted(): number;
  /** With row i counted `weights[i]` times, which is `total` (above 0) in all. Statistics that get these same weights may keep work in `shared`. */
  at(weights: Float64Array, total: number, shared?: Map<object, Float64Array>): number;
  /** Its kind, if it has one, where each row stands for `counts` individuals. */
  kind?(counts?: Float64Array): Kind;
  readonly sums?: Sums;
  /** Without each row in turn, in O(n) for all. */
  leaveOneOut?(): Float64Array;
  /** With the weight `rest + extra` on one row and `rest` on each of the others, in O(1). */
  perturbed?(row: number, rest: number, extra: number): number;
  /** Replicates from the SIMD kernel, which draws the same weights that `at` would be given. */
  fused?(urn: Urn, span: Span): Float64Array;
  /** How replicates follow from order statistics, with no resample, where the method allows. */
  fromOrderStatistics?(urn: Urn): OrderReading | undefined;
}

/** What a column must hold. */
export type Input = "number" | "positive" | "label";

export interface Definition<Options, Made = Prepared> {
  readonly inputs: readonly Input[];
  /** False where a small change of weights can make it jump, so that it has no influence function. */
  readonly smooth: boolean;
  /** When it has no value, to complete the sentence "it is undefined, because ...". */
  readonly undefinedWhen?: string;
  readonly options: readonly (keyof Options & string)[];
  /** For a statistic of several numbers, which takes any number of its last input: their names. */
  parts?(names: readonly string[]): string[];
  /** Refuses data that do not suit it, though each column holds what it should. */
  check?(source: string, data: Pick<Sample, "names" | "columns" | "count">, options: Options): void;
  /**
   * Checks the options. `counts` says that weights will be whole numbers of repeated rows. `rows` is
   * the size of the user's data, of which `columns` may be a resample. It is left out where resamples
   * differ in size.
   */
  configure(
    source: string,
    options: Options,
    counts: boolean,
  ): (columns: readonly Cells[], rows?: number) => Made;
}

export type Definitions<Name extends StatisticName> = {
  readonly [Key in Name]: Definition<NonNullable<StatisticOptions[Key]>>;
};

export const ones = (rows: number): Float64Array => new Float64Array(rows).fill(1);

/** Only rounding keeps a total of Bayesian weights from a whole number. */
export const wholeIfNear = (total: number): number =>
  Math.abs(total - Math.round(total)) < 1e-9 * total ? Math.round(total) : total;

/** The number of rows that weights stand for. */
export const totalOf = (weights: Float64Array): number => wholeIfNear(sumOf(weights));

/** A statistic of counted rows. It loses the fast paths that take each row for one individual. */
export function withCounts({ at, kind, sums }: Prepared, counts: Float64Array): Prepared {
  const counted = byWeights(counts.length, (weights, _, shared) => {
    const taken = timesCounts(weights, counts);
    return at(taken, totalOf(taken), shared);
  });
  return { ...counted, sums, kind: kind && (() => kind(counts)) };
}

/** A statistic with no fast paths. */
export function byWeights(rows: number, at: Prepared["at"]): Prepared {
  return { unweighted: () => at(ones(rows), rows), at };
}
