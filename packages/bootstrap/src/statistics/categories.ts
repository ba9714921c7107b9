// Statistics of columns of labels. p_k is the share of the weight that lies on label k.
//
//   probability, log odds, self-information   p, ln(p / (1 - p)) and -log p, of one label (the state)
//   entropy (plug-in)                         H = -Σ p_k log p_k
//   mutual information                        I = H(x) + H(y) - H(x, y); normalised, 2 I / (H(x) + H(y))
//   η², the correlation ratio squared         the sum of squares between the labels' means, over the total
import { DataError } from "@incerta/core";
import { formatNumber, plugInEntropy, requireChoice, show } from "@incerta/core/internal";
import { encode, sumOf, type Cells, type Sample } from "../data/sample.js";
import {
  byWeights,
  ones,
  type Definition,
  type Definitions,
  type Prepared,
  type StatisticOptions,
} from "./definition.js";
import { tally } from "./levels.js";
import { ofShare, requireSwitch } from "./moments.js";

function natsPer(source: string, unit: unknown = "bits"): number {
  const sizes = { bits: Math.LN2, nats: 1, hartleys: Math.LN10 };
  return sizes[requireChoice(source, "unit", unit, ["bits", "nats", "hartleys"])];
}

/** A function of the share of the weight that lies on one state. */
function ofState<Options extends StatisticOptions["probability"]>(
  options: Definition<Options>["options"],
  finishFor: (source: string, options: Options) => (p: number) => number,
): Definition<Options> {
  return {
    inputs: ["label"],
    smooth: true,
    options,
    configure(source, given) {
      const { state } = given;
      if (!["string", "number", "boolean"].includes(typeof state)) {
        throw new TypeError(
          `${source}: state must be a string, a number or a boolean, got ${show(state)}.`,
        );
      }
      const finish = finishFor(source, given);
      return ([cells]) => {
        const matches = Float64Array.from(cells as ArrayLike<unknown>, (cell) =>
          cell === state ? 1 : 0,
        );
        return ofShare(matches, finish);
      };
    },
  };
}

type Coded = ReturnType<typeof encode>;

const totalsOf = ({ codes, size }: Coded, weights: Float64Array = ones(codes.length)) =>
  tally(codes, weights, new Float64Array(size));

/** The entropy in nats without each row in turn, from H = ln n - Σ c ln c / n for the labels' counts c. */
function entropiesWithout(coded: Coded): Float64Array {
  const n = coded.codes.length;
  const counts = totalsOf(coded);
  // c ln c - (c - 1) ln(c - 1)
  const step = (c: number) => (c > 1 ? Math.log(c) - (c - 1) * Math.log1p(-1 / c) : 0);
  const whole = n * plugInEntropy(counts, n) * Math.LN2 - step(n);
  const without = counts.map((c) => (whole + step(c)) / (n - 1));
  return Float64Array.from(coded.codes, (code) => without[code]);
}

/** A function of the entropies, in nats, of some columns of labels. The last has the most labels. */
function ofEntropies(
  columns: readonly Coded[],
  finish: (nats: number[]) => number,
  most = Infinity,
): Prepared {
  const rows = columns[0].codes.length;
  const buffers = columns.map(({ size }) => new Float64Array(size));
  function nats({ codes }: Coded, j: number, weights: Float64Array): number {
    const totals = tally(codes, weights, buffers[j]);
    // Their own sum makes a lone state's share exactly 1.
    return plugInEntropy(totals, sumOf(totals)) * Math.LN2;
  }
  return {
    ...byWeights(rows, (weights) => finish(columns.map((coded, j) => nats(coded, j, weights)))),
    leaveOneOut() {
      const without = columns.map(entropiesWithout);
      return without[0].map((_, row) => finish(without.map((values) => values[row])));
    },
    kind(counts = ones(rows)) {
      const totals = columns.map((coded) => totalsOf(coded, counts));
      const n = sumOf(totals[0]);
      // There, 2n times the last entropy's shortfall is χ², whose variance is twice its degrees of freedom.
      const free = totals.map((own) => own.filter((count) => count > 0).length - 1);
      const spread = Math.sqrt(Math.abs(free.pop()! - free.reduce((a, b) => a + b, 0)) / 2) / n;
      const entropies = totals.map((own) => plugInEntropy(own, n) * Math.LN2);
      const moved = entropies.with(-1, entropies.at(-1)! - spread);
      return {
        name: "information",
        singletons: totals.at(-1)!.filter((count) => count === 1).length,
        leastError: Math.abs(finish(moved) - finish(entropies)) || 0,
        most,
      };
    },
  };
}

function mutualInformation(
  columns: readonly Cells[],
  finish: (shared: number, both: number) => number,
  most?: number,
): Prepared {
  const [x, y] = columns.map(encode);
  const pairs = encode(Float64Array.from(x.codes, (code, row) => code * y.size + y.codes[row]));
  return ofEntropies(
    [x, y, pairs],
    ([first, second, joint]) => {
      const both = first + second;
      return both - joint <= 8 * Number.EPSILON * both ? 0 : finish(both - joint, both);
    },
    most,
  );
}

/**
 * Refuses numbers with so many values that counting them gives mostly chance: for independent columns
 * with r and c values in n rows, about (r - 1) (c - 1) / 2n nats. A dozen whole numbers are always labels.
 */
function requireLabels(
  source: string,
  { names, columns, count }: Pick<Sample, "names" | "columns" | "count">,
): void {
  const weights = count ?? ones(columns[0].length);
  const n = sumOf(weights);
  const sizes = columns.map((cells) => encode(cells).size);
  const j = columns.findIndex((cells, k) => {
    // A file's labels come as text, even where they are numerals.
    const numbers = Float64Array.from(cells as unknown[], (cell) =>
      cell instanceof Date ? NaN : Number(cell),
    );
    const least = Math.max(Math.sqrt(n), numbers.every(Number.isInteger) ? 12 : 2);
    return sizes[k] > least && numbers.every(Number.isFinite);
  });
  if (j < 0) return;
  const bits = mutualInformation(columns, (shared) => shared / Math.LN2).at(weights, n);
  const chance = ((sizes[0] - 1) * (sizes[1] - 1)) / (2 * n * Math.LN2);
  if (chance > Math.max(bits / 2, 0.1) || 2 * sizes[j] > n)
    throw new DataError(
      `${names[j]} looks like measurements, with ${sizes[j]} values in ${n} rows. Counting them as labels gives ${formatNumber(bits, 3)} bits, mostly by chance. Put them in bins, or use the statistic "spearman", or the mutual information of @incerta/infotheory (incerta info).`,
      { source, column: names[j] },
    );
}

function etaSquared([labels, column]: readonly Cells[]): Prepared {
  const y = column as Float64Array;
  const { codes, size } = encode(labels);
  const [totals, sums] = [new Float64Array(size), new Float64Array(size)];
  return byWeights(y.length, (weights, total) => {
    const origin = y[weights.findIndex((weight) => weight !== 0)];
    let mean = 0;
    for (let row = 0; row < y.length; row++) mean += weights[row] * (y[row] - origin);
    mean /= total;
    let all = 0;
    sums.fill(0);
    for (let row = 0; row < y.length; row++) {
      const deviation = y[row] - origin - mean;
      sums[codes[row]] += weights[row] * deviation;
      all += weights[row] * deviation * deviation;
    }
    let explained = 0;
    tally(codes, weights, totals).forEach((weight, code) => {
      if (weight !== 0) explained += (sums[code] * sums[code]) / weight;
    });
    return Math.min(1, explained / all);
  });
}

export function categoryDefinitions(): Definitions<
  "probability" | "logOdds" | "selfInformation" | "entropy" | "mutualInformation" | "etaSquared"
> {
  return {
    probability: ofState(["state"], () => (p) => p),
    logOdds: ofState(["state"], () => (p) => Math.log(p / (1 - p))),
    selfInformation: ofState(["state", "unit"], (source, { unit }) => {
      const size = natsPer(source, unit);
      return (p) => 0 - Math.log(p) / size;
    }),
    entropy: {
      inputs: ["label"],
      smooth: true,
      options: ["unit"],
      configure(source, { unit }) {
        const size = natsPer(source, unit);
        return ([cells]) => ofEntropies([encode(cells)], ([nats]) => nats / size);
      },
    },
    mutualInformation: {
      inputs: ["label", "label"],
      smooth: true,
      options: ["unit", "normalize"],
      check: requireLabels,
      configure(source, { unit, normalize = false }) {
        const size = natsPer(source, unit);
        requireSwitch(source, "normalize", normalize);
        return (columns) =>
          mutualInformation(
            columns,
            (shared, both) => (normalize ? Math.min(1, (2 * shared) / both) : shared / size),
            normalize ? 1 : Infinity,
          );
      },
    },
    etaSquared: {
      inputs: ["label", "number"],
      smooth: true,
      undefinedWhen: "the second column is constant",
      options: [],
      configure: () => etaSquared,
    },
  };
}
