import { declareOptions } from "../../declaration/option.js";
import {
  DATA_FILE,
  familyNames,
  level,
  replicates,
  reportOptions,
  seed,
  side,
} from "../../declaration/shared.js";
import { readingOptions, rowOptions, timeUnit } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

export const statisticOptions = declareOptions(
  {
    probability: { type: "number", value: "p", help: "quantile: from 0 to 1" },
    percent: { type: "number", value: "p", help: "percentile: from 0 to 100" },
    definition: {
      type: "choice",
      choices: ["averaged", "linear", "step", "weightedRanks", "bbstat"],
      help: "quantiles, spearman: which one is meant; averaged for a quantile unless given, but linear for interquartileRange",
    },
    trim: {
      type: "number",
      value: "share",
      usual: "0.1",
      help: "trimmedMean: the share cut from each end",
    },
    factor: { type: "number", help: "aggregate: what the mean is multiplied by" },
    unbiased: { type: "switch", help: "variance, std: divide by n - 1" },
    unadjusted: { type: "switch", help: "skewness, excessKurtosis: no small-sample factor" },
    state: {
      type: "text",
      value: "label",
      help: "probability, logOdds, selfInformation: the value meant; auc: the positives",
    },
    unit: {
      type: "choice",
      value: "unit",
      choices: ["bits", "nats", "hartleys"],
      usual: "bits",
      help: "of information",
    },
    normalize: { type: "switch", help: "mutualInformation: on a scale from 0 to 1" },
  },
  { group: "Options of the statistic" },
);

export const options = declareOptions({
  column: { type: "column", many: "list", required: true, help: "the column, or several" },
  statistic: {
    type: "choice",
    many: "list",
    choices: async () => [
      ...Object.keys((await import("@incerta/bootstrap")).statistics),
      ...["regression", "p50", "p90", "p95", "p99", "p99.9"],
    ],
    pattern: "^[pP]\\d+(\\.\\d+)?$",
    aliases: { sd: "std", iqr: "interquartileRange", mad: "medianAbsoluteDeviation" },
    default: "mean",
    help: "what to estimate; p and any percent is that percentile",
  },
  method: {
    type: "choice",
    rare: true,
    choices: ["classical", "bayesian", "poisson", "smoothed", "parametric"],
    default: "classical",
    help: "how resamples are made",
  },
  interval: {
    type: "choice",
    choices: [
      ...(["percentile", "basic", "normal", "bca", "studentized", "varianceStabilized"] as const),
      ...(["abc", "calibrated", "prediction", "orderStatistic", "auto"] as const),
      ...(["clopperPearson", "rank", "logit", "jackknife", "mover"] as const),
      ...(["guardedStudentized", "expandedBca"] as const),
    ],
    aliases: { studentised: "studentized", varianceStabilised: "varianceStabilized" },
    usual: "bca, or percentile for bayesian and parametric",
    help: "which interval to give; auto chooses the one that covers best",
  },
  level,
  side,
  nullValue: { type: "number", rare: true, help: "also give the two-sided p-value of this value" },
  by: { type: "column", help: "a result for each group, and its contrast with the baseline" },
  baseline: {
    type: "text",
    rare: true,
    value: "label",
    usual: "the first in sorted order",
    help: "the group, or else the column, with which the others are compared",
  },
  contrast: {
    type: "choice",
    choices: ["difference", "ratio"],
    usual: "difference",
    needs: "by",
    help: "how a group is compared with another",
  },
  per: {
    type: "column",
    rare: true,
    help: "first add up the rows of each label, as for revenue per user",
  },
  replicates: { ...replicates, usual: "10000, or more at a high level" },
  seed,
  ...rowOptions,
  timeUnit,
  ...statisticOptions,
  ...declareOptions(
    {
      stratum: { type: "column", help: "resample within each of this column's labels" },
      cluster: { type: "column", help: "draw rows with the same label together" },
      blockLength: {
        type: "text",
        value: "rows",
        help: "draw runs of rows, for a series; auto finds their length",
      },
      blocks: {
        type: "choice",
        value: "kind",
        choices: ["moving", "circular", "stationary"],
        usual: "moving",
        help: "the kind of run; alone, its length is auto",
      },
      size: { type: "number", value: "rows", usual: "as in the data", help: "rows in a resample" },
      noise: {
        type: "number",
        value: "sd",
        usual: "the column's sd over root n",
        help: "smoothed: the noise",
      },
      family: {
        type: "text",
        value: "name",
        choices: familyNames,
        default: "normal",
        needs: "method=parametric",
        help: "the family that is fitted and drawn from",
      },
      maxReplicates: {
        type: "number",
        value: "count",
        usual: "1e8",
        help: "the most that are allowed",
      },
      taskSize: {
        type: "number",
        value: "count",
        usual: "a fiftieth, at most 65536",
        help: "replicates in a task of a thread or a worker",
      },
    },
    { group: "Resampling" },
  ),
  ...reportOptions,
  ...readingOptions,
});

export const bootstrap = defineAnalysis({
  name: "bootstrap",
  subject: "Estimates and their intervals",
  summary: "put an interval on a statistic of a file's columns",
  input: { help: DATA_FILE },
  example: "law-schools.csv --column lsat,gpa --statistic pearson",
  shares: "replicates",
  options,
  load: () => import("./run.js"),
});
