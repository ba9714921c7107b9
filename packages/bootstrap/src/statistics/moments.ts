import { requireFinite, show } from "@incerta/core/internal";
import type { Cells } from "../data/sample.js";
import type { Definition, Definitions, Prepared } from "./definition.js";
import { fusedStatistic, type Formula, type Means } from "./fused.js";

export function requireSwitch(source: string, name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(`${source}: ${name} must be true or false, got ${show(value)}.`);
}

const numbers = (columns: readonly Cells[]) => columns as readonly Float64Array[];
const meanOf = ({ frames: [{ centre, unit }], x }: Means) => {
  const mean = centre + unit * x;
  return Number.isFinite(mean) ? mean : unit * (centre / unit + x);
};

/** A function of the mean of one column. */
export function ofMean(
  column: Float64Array,
  finish: (mean: number) => number,
  fromZero = false,
): Prepared {
  return fusedStatistic({ kind: "single", fromZero, value: (means) => finish(meanOf(means)) }, [
    column,
  ]);
}

/** In the frame's units. Only negative weights can make it negative. */
const secondMoment = ({ x, xx }: Means) => xx - x * x;

function spread(
  finish: (variance: number, unit: number) => number,
): Definition<{ unbiased?: boolean }> {
  return {
    inputs: ["number"],
    smooth: true,
    undefinedWhen: "there is only one row",
    options: ["unbiased"],
    configure(source, { unbiased = false }) {
      const lost = requireSwitch(source, "unbiased", unbiased) ? 1 : 0;
      const value = (means: Means) =>
        means.count > lost
          ? finish((secondMoment(means) * means.count) / (means.count - lost), means.frames[0].unit)
          : NaN;
      return (columns) => fusedStatistic({ kind: "powers", value }, numbers(columns));
    },
  };
}

function shape(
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
      return (columns) => fusedStatistic({ kind: "powers", value }, numbers(columns));
    },
  };
}

export const withinOne = (r: number): number => Math.max(-1, Math.min(1, r));

export const correlation: Formula = {
  kind: "pair",
  value({ x, y, xx, xy, yy }) {
    const scale = Math.sqrt(xx - x * x) * Math.sqrt(yy - y * y);
    return scale > 0 ? withinOne((xy - x * y) / scale) : NaN;
  },
};

const ratio: Formula = {
  kind: "pair",
  fromZero: true,
  value: ({ x, y, frames }) => (x / y) * (frames[0].unit / frames[1].unit),
};

function simple(
  inputs: Definition<object>["inputs"],
  prepare: (columns: readonly Float64Array[], rows: number) => Prepared,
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
    mean: simple(["number"], ([x]) => ofMean(x, (mean) => mean)),
    sum: simple(["number"], ([x], rows) => ofMean(x, (mean) => rows * mean)),
    aggregate: {
      inputs: ["number"],
      smooth: true,
      options: ["factor"],
      configure(source, { factor = 1 }) {
        requireFinite(source, "factor", factor);
        return (columns) => ofMean(numbers(columns)[0], (mean) => factor * mean);
      },
    },
    variance: spread((variance, unit) => variance * unit * unit),
    std: spread((variance, unit) => Math.sqrt(variance) * unit),
    skewness: shape(
      3,
      (m) => (m.xy - 3 * m.x * m.xx + 2 * m.x ** 3) / secondMoment(m) ** 1.5,
      (g, n) => (g * Math.sqrt(n * (n - 1))) / (n - 2),
    ),
    excessKurtosis: shape(
      4,
      (m) =>
        (m.yy - 4 * m.x * m.xy + 6 * m.x ** 2 * m.xx - 3 * m.x ** 4) / secondMoment(m) ** 2 - 3,
      (g, n) => (((n + 1) * g + 6) * (n - 1)) / ((n - 2) * (n - 3)),
    ),
    geometricMean: simple(["positive"], ([x]) => {
      // Logarithms of ratios keep a small spread about a large value.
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
      (columns) => fusedStatistic(correlation, columns),
      "a column is constant",
    ),
    ratio: simple(
      ["number", "number"],
      (columns) => fusedStatistic(ratio, columns),
      "both means are 0",
    ),
  };
}
