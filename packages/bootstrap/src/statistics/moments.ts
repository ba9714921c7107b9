// Moment statistics under weights. With m_k the k-th weighted central moment and n the number of rows:
//
//   variance          m_2, times n / (n - 1) if unbiased (Bessel's correction)
//   skewness          g_1 = m_3 / m_2^1.5; adjusted, G_1 = g_1 √(n (n - 1)) / (n - 2)
//   excess kurtosis   g_2 = m_4 / m_2² - 3; adjusted, G_2 = ((n + 1) g_2 + 6) (n - 1) / ((n - 2) (n - 3))
//   Pearson's r       cov(x, y) / (sd(x) sd(y))
//
// They are formed from the raw moments in `Means`. For one column y = x², so `xy` is the third and `yy` the fourth.
import { requireFinite, show } from "@incerta/core/internal";
import type { Cells } from "../data/sample.js";
import {
  withCounts,
  type Definition,
  type Definitions,
  type Kind,
  type Prepared,
} from "./definition.js";
import { Sum, sumsStatistic, type MomentFormula, type Means } from "./weighted-sums.js";

export function requireSwitch(source: string, name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(`${source}: ${name} must be true or false, got ${show(value)}.`);
}

const numbers = (columns: readonly Cells[]) => columns as readonly Float64Array[];
const meanOf = ({ scalings: [{ centre, unit }], x }: Means) => {
  const mean = centre + unit * x;
  return Number.isFinite(mean) ? mean : unit * (centre / unit + x);
};

/** A smooth function of means, whose error is most nearly normal on the `scale`. */
const smooth = (prepared: Prepared, scale?: "log" | "fisher"): Prepared => ({
  ...prepared,
  kind: () => ({ name: "smooth", scale }),
});

/** A function of the mean of one column. */
function ofMean(
  column: Float64Array,
  finish: (mean: number) => number,
  uncentred = false,
): Prepared {
  const value = (means: Means) => finish(meanOf(means));
  function derivatives(means: Means) {
    const mean = meanOf(means);
    // An uncentred mean is one that `finish` may divide by, so the step must not reach 0.
    const step = 1e-6 * (Math.abs(mean) + (uncentred ? 0 : 1) || 1);
    const slope = (finish(mean + step) - finish(mean - step)) / (2 * step);
    return { [Sum.x]: slope * means.scalings[0].unit };
  }
  return smooth(sumsStatistic({ kind: "single", uncentred, value, derivatives }, [column]));
}

/** A monotone function of the share of ones among zeros and ones. */
export function ofShare(column: Float64Array, finish: (p: number) => number): Prepared {
  const within = (p: number) => Math.max(0, Math.min(1, p));
  return {
    ...ofMean(column, (p) => finish(within(p)), true),
    kind(counts) {
      const share = ofMean(column, within, true);
      return { name: "share", share: counts ? withCounts(share, counts) : share, finish };
    },
  };
}

/** The mean or the total of `x`, or that over the mean of `divisor`. */
const ofAmounts = (prepared: Prepared, x: Float64Array, divisor?: Float64Array): Prepared => ({
  ...prepared,
  kind(counts) {
    let nonZero = 0;
    for (let row = 0; row < x.length; row++) if (x[row] !== 0) nonZero += counts ? counts[row] : 1;
    const denominator = divisor && ofMean(divisor, (value) => value);
    return {
      name: "smooth",
      nonZero,
      denominator: denominator && counts ? withCounts(denominator, counts) : denominator,
    };
  },
});

const plainMean = (x: Float64Array) =>
  ofAmounts(
    ofMean(x, (value) => value),
    x,
  );

function mean([x]: readonly Float64Array[]): Prepared {
  const plain = plainMean(x);
  function kind(counts?: Float64Array): Kind {
    if (!x.every((value) => value === 0 || value === 1)) return plain.kind!(counts);
    return { ...ofShare(x, (p) => p).kind!(counts), ...(!x.includes(1) && { doubtful: true }) };
  }
  return { ...plain, kind };
}

/** The mean times `rows`, or where resamples differ in size, times each one's own. */
function sum(columns: readonly Float64Array[], rows?: number): Prepared {
  const value = (means: Means) => (rows ?? means.count) * meanOf(means);
  const derivatives = ({ count, scalings }: Means) => ({
    [Sum.x]: (rows ?? count) * scalings[0].unit,
  });
  return ofAmounts(
    sumsStatistic({ kind: "single", extensive: rows === undefined, value, derivatives }, columns),
    columns[0],
  );
}

/** The variance of the standardised column. Only negative weights can make it negative. */
const secondMoment = ({ x, xx }: Means) => xx - x * x;

/** `finish` is the variance to this `power`, in the data's units. */
function ofVariance(
  power: number,
  finish: (variance: number, unit: number) => number,
): Definition<{ unbiased?: boolean }> {
  return {
    inputs: ["number"],
    smooth: true,
    undefinedWhen: "there is only one row",
    options: ["unbiased"],
    configure(source, { unbiased = false }) {
      const ddof = requireSwitch(source, "unbiased", unbiased) ? 1 : 0;
      const value = (means: Means) =>
        means.count > ddof
          ? finish(
              (secondMoment(means) * means.count) / (means.count - ddof),
              means.scalings[0].unit,
            )
          : NaN;
      function derivatives(means: Means, found: number) {
        const slope = (power * found) / secondMoment(means);
        return { [Sum.x]: -2 * means.x * slope, [Sum.xx]: slope };
      }
      const uses = [Sum.weights, Sum.x, Sum.xx];
      return (columns) =>
        smooth(
          sumsStatistic({ kind: "powers", uses, value, derivatives }, numbers(columns)),
          "log",
        );
    },
  };
}

function ofShape(
  leastRows: number,
  plain: (means: Means) => number,
  adjust: (value: number, n: number) => number,
): Definition<{ adjusted?: boolean }> {
  return {
    inputs: ["number"],
    smooth: true,
    undefinedWhen: `the values are all equal, or fewer than ${leastRows}`,
    options: ["adjusted"],
    configure(source, { adjusted = true }) {
      requireSwitch(source, "adjusted", adjusted);
      const value = (means: Means) =>
        !adjusted
          ? plain(means)
          : means.count > leastRows - 1
            ? adjust(plain(means), means.count)
            : NaN;
      return (columns) => sumsStatistic({ kind: "powers", value }, numbers(columns));
    },
  };
}

export const clampCorrelation = (r: number): number => Math.max(-1, Math.min(1, r));

export const correlation: MomentFormula = {
  kind: "pair",
  value({ x, y, xx, xy, yy }) {
    const scale = Math.sqrt(xx - x * x) * Math.sqrt(yy - y * y);
    return scale > 0 ? clampCorrelation((xy - x * y) / scale) : NaN;
  },
  derivatives({ x, y, xx, yy }, r) {
    const [varianceX, varianceY] = [xx - x * x, yy - y * y];
    const scale = Math.sqrt(varianceX) * Math.sqrt(varianceY);
    return {
      [Sum.xy]: 1 / scale,
      [Sum.x]: (r * x) / varianceX - y / scale,
      [Sum.y]: (r * y) / varianceY - x / scale,
      [Sum.xx]: -r / (2 * varianceX),
      [Sum.yy]: -r / (2 * varianceY),
    };
  },
};

const ratio: MomentFormula = {
  kind: "pair",
  uncentred: true,
  uses: [Sum.x, Sum.y],
  value: ({ x, y, scalings }) => (x / y) * (scalings[0].unit / scalings[1].unit),
  derivatives: ({ y, scalings }, value) => ({
    [Sum.x]: scalings[0].unit / scalings[1].unit / y,
    [Sum.y]: -value / y,
  }),
};

function simple(
  inputs: Definition<object>["inputs"],
  prepare: (columns: readonly Float64Array[], rows?: number) => Prepared,
  undefinedWhen?: string,
): Definition<object> {
  return {
    inputs,
    smooth: true,
    undefinedWhen,
    options: [],
    configure: () => (columns, rows) => prepare(numbers(columns), rows),
  };
}

export function momentDefinitions(): Definitions<
  | "mean"
  | "meanDifference"
  | "sum"
  | "aggregate"
  | "variance"
  | "std"
  | "skewness"
  | "excessKurtosis"
  | "geometricMean"
  | "harmonicMean"
  | "pearson"
  | "ratio"
> {
  return {
    mean: simple(["number"], mean),
    meanDifference: simple(["number", "number"], ([a, b]) =>
      plainMean(a.map((value, row) => value - b[row])),
    ),
    sum: simple(["number"], sum),
    aggregate: {
      inputs: ["number"],
      smooth: true,
      options: ["factor"],
      configure(source, { factor = 1 }) {
        requireFinite(source, "factor", factor);
        return (columns) => ofMean(numbers(columns)[0], (mean) => factor * mean);
      },
    },
    variance: ofVariance(1, (variance, unit) => variance * unit * unit),
    std: ofVariance(0.5, (variance, unit) => Math.sqrt(variance) * unit),
    skewness: ofShape(
      3,
      (m) => (m.xy - 3 * m.x * m.xx + 2 * m.x ** 3) / secondMoment(m) ** 1.5,
      (g, n) => (g * Math.sqrt(n * (n - 1))) / (n - 2),
    ),
    excessKurtosis: ofShape(
      4,
      (m) =>
        (m.yy - 4 * m.x * m.xy + 6 * m.x ** 2 * m.xx - 3 * m.x ** 4) / secondMoment(m) ** 2 - 3,
      (g, n) => (((n + 1) * g + 6) * (n - 1)) / ((n - 2) * (n - 3)),
    ),
    geometricMean: simple(["positive"], ([x]) => {
      // ln(x / x_0) keeps the digits of a small spread about a large value, which ln x would round away.
      const logs = x.map((value) => {
        const change = (value - x[0]) / x[0];
        return Math.abs(change) < 0.5 ? Math.log1p(change) : Math.log(value) - Math.log(x[0]);
      });
      return ofMean(logs, (mean) =>
        Math.abs(mean) < 700 ? x[0] * Math.exp(mean) : Math.exp(Math.log(x[0]) + mean),
      );
    }),
    harmonicMean: simple(["positive"], ([x]) =>
      ofMean(
        x.map((value) => (value > 0 ? 1 / value : NaN)),
        (mean) => 1 / mean,
        true,
      ),
    ),
    pearson: simple(
      ["number", "number"],
      (columns) => smooth(sumsStatistic(correlation, columns), "fisher"),
      "a column is constant",
    ),
    ratio: simple(
      ["number", "number"],
      (columns) => ofAmounts(sumsStatistic(ratio, columns), columns[0], columns[1]),
      "both means are 0",
    ),
  };
}
