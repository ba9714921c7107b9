import {
  replicatesForLevel,
  statistics,
  type BuiltInStatistic,
  type IntervalMethod,
  type IntervalOptions,
  type StatisticName,
} from "@incerta/bootstrap";
import { figure, percent } from "../output/numbers.js";
import type { ClusterFlags } from "./cluster.js";
import type { CountFlags } from "./counts.js";
import { spelt } from "./fit-flags.js";
import type { ReadingFlags } from "./input.js";

export interface BootstrapFlags extends ReadingFlags, CountFlags, ClusterFlags {
  readonly column: readonly string[];
  readonly statistic: string;
  readonly method?: string;
  readonly interval?: string;
  readonly level?: number;
  readonly side?: string;
  readonly nullValue?: number;
  readonly by?: string;
  readonly contrast?: string;
  readonly replicates?: number;
  readonly taskSize?: number;
  readonly maxReplicates?: number;
  readonly seed?: number | string;
  readonly threads?: number;
  readonly probability?: number;
  readonly percent?: number;
  readonly definition?: string;
  readonly trim?: number;
  readonly factor?: number;
  readonly unbiased?: boolean;
  readonly unadjusted?: boolean;
  readonly state?: string;
  readonly unit?: string;
  readonly normalize?: boolean;
  readonly stratum?: string;
  readonly cluster?: string;
  readonly blockLength?: number;
  readonly size?: number;
  readonly noise?: number;
  readonly family?: string;
}

const shortNames = {
  sd: "std",
  iqr: "interquartileRange",
  mad: "medianAbsoluteDeviation",
} as const;

/** The statistic with its options, and whether each of its columns holds labels or numbers. */
export function statisticOf(flags: BootstrapFlags) {
  const name = spelt(
    flags.statistic,
    Object.keys(statistics) as StatisticName[],
    shortNames,
  ) as StatisticName;
  const { probability, trim, factor, unbiased, state, unit, normalize } = flags;
  const definition = spelt(flags.definition, ["weightedRanks"]);
  const adjusted = flags.unadjusted && false;
  const all = {
    probability,
    percent: flags.percent,
    definition,
    trim,
    factor,
    unbiased,
    adjusted,
    state,
    unit,
    normalize,
  };
  const given = Object.entries(all).filter(([, value]) => value !== undefined);
  // An unknown name is left for the library, which suggests the nearest.
  const known = Object.hasOwn(statistics, name) ? statistics[name] : undefined;
  const stray = given.find(([option]) => known && !known.options.includes(option))?.[0];
  if (stray)
    throw new RangeError(
      `bootstrap: ${name} takes no --${stray === "adjusted" ? "unadjusted" : stray}.`,
    );
  const missing = known?.options.find(
    (option) =>
      ["probability", "percent", "state"].includes(option) &&
      !given.some(([key]) => key === option),
  );
  if (missing) throw new RangeError(`bootstrap: ${name} needs --${missing}.`);
  return {
    name,
    statistic: { name, ...Object.fromEntries(given) } as BuiltInStatistic & object,
    holdsLabels: flags.column.map((_, j) => !known || known.inputs[j] === "label"),
  };
}

const titles: Partial<Record<StatisticName, string>> = {
  std: "standard deviation",
  min: "minimum",
  max: "maximum",
  pearson: "Pearson correlation",
  spearman: "Spearman correlation",
};

/** What is estimated, in words that follow "the", with the options that say which. */
export function subjectOf(name: StatisticName, flags: BootstrapFlags): string {
  const { column, probability, trim = 0.1, factor, state, unit = "bits", normalize } = flags;
  const columns = column.join(name === "ratio" ? " to " : " and ");
  const title = titles[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const plain = `${title} of ${columns}`;
  switch (name) {
    case "quantile":
    case "percentile":
      return `${percent(probability ?? flags.percent! / 100, 12)} quantile of ${columns}`;
    case "trimmedMean":
      return `${percent(trim)} ${plain}`;
    case "aggregate":
      return factor === undefined ? plain : `mean of ${columns} times ${figure(factor)}`;
    case "probability":
    case "logOdds":
      return `${title} that ${columns} is ${state}`;
    case "selfInformation":
      return `self-information of ${columns} = ${state} in ${unit}`;
    case "entropy":
    case "mutualInformation":
      return normalize ? `normalized ${plain}` : `${plain} in ${unit}`;
    default:
      return plain;
  }
}

const intervalNames = ["bca", "abc", "varianceStabilized", "orderStatistic"] as const;
const otherSpellings = {
  studentised: "studentized",
  variancestabilised: "varianceStabilized",
} as const;

export function intervalOptionsOf({ interval, level, side }: BootstrapFlags): IntervalOptions {
  return {
    method: spelt<IntervalMethod>(interval, intervalNames, otherSpellings),
    level,
    side: side as IntervalOptions["side"],
  };
}

export function replicatesOf({ replicates, level = 0.95 }: BootstrapFlags): number {
  if (!(level > 0 && level < 1))
    throw new RangeError(`bootstrap: level must be above 0 and below 1, got ${level}.`);
  return replicates ?? Math.max(10_000, replicatesForLevel(level));
}
