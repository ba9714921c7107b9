import { Option, type Command } from "commander";
import type { BootstrapFlags } from "../analyses/bootstrap.js";
import { analysis } from "./analysis.js";
import { addClusterFlags } from "./cluster.js";
import {
  addGroup,
  countOptions,
  levelOption,
  listFlag,
  numberFlag,
  numeric,
  replicatesOption,
  seedOption,
  sideOption,
} from "./flags.js";
import { addReadingFlags, DATA_FILE } from "./input.js";

const STATISTICS =
  "mean, sum, aggregate, variance, std, skewness, excessKurtosis, geometricMean, harmonicMean, " +
  "trimmedMean, median, quantile, percentile, min, max, interquartileRange, " +
  "medianAbsoluteDeviation, probability, logOdds, selfInformation, entropy; of two columns: " +
  "pearson, spearman, ratio, mutualInformation, etaSquared";
const INTERVALS =
  "percentile, basic, normal, bca, studentized, varianceStabilized, abc, calibrated, prediction " +
  "or orderStatistic (default: bca, or percentile for bayesian and parametric)";

export function addBootstrap(program: Command): void {
  const command = program
    .command("bootstrap")
    .description("put an interval on a statistic of a file's columns")
    .argument("<file>", DATA_FILE)
    .requiredOption("--column <names>", "the column, or two with a comma between", listFlag)
    .option("--statistic <name>", STATISTICS, "mean")
    .option("--method <name>", "classical, bayesian, poisson, smoothed or parametric", "classical")
    .option("--interval <name>", INTERVALS)
    .addOption(levelOption())
    .addOption(sideOption())
    .option("--null-value <value>", "also give the p-value of this value", numberFlag)
    .option("--by <column>", "a result for each group, and for two groups their difference")
    .option("--contrast <kind>", "how two groups are compared: difference or ratio")
    .addOption(replicatesOption("10000, or more at a high level"))
    .option("--max-replicates <count>", "the most that are allowed (default: 1e8)", numberFlag)
    .addOption(seedOption())
    .option("--threads <count>", "threads to use; the result is the same (default: 1)", numberFlag);
  const sections = {
    "Options of the statistic:": [
      numeric("--probability <p>", "quantile: from 0 to 1"),
      numeric("--percent <p>", "percentile: from 0 to 100"),
      new Option(
        "--definition <name>",
        "quantiles: averaged, linear, step or bbstat; spearman: weightedRanks or bbstat",
      ),
      numeric("--trim <share>", "trimmedMean: the share cut from each end (default: 0.1)"),
      numeric("--factor <number>", "aggregate: what the mean is multiplied by"),
      new Option("--unbiased", "variance, std: divide by n - 1"),
      new Option("--unadjusted", "skewness, excessKurtosis: no small-sample factor"),
      new Option("--state <label>", "probability, logOdds, selfInformation: the value meant"),
      new Option("--unit <unit>", "information: bits (the default), nats or hartleys"),
      new Option("--normalize", "mutualInformation: on a scale from 0 to 1"),
    ],
    "Resampling:": [
      new Option("--stratum <column>", "resample within each of this column's labels"),
      new Option("--cluster <column>", "draw rows with the same label together"),
      numeric("--block-length <rows>", "draw runs of rows, for a series"),
      numeric("--size <rows>", "rows in a resample (default: as in the data)"),
      numeric("--noise <sd>", "smoothed: the noise (default: the column's sd over root n)"),
      new Option(
        "--family <name>",
        "parametric: the family that is fitted and drawn from (default: normal)",
      ),
    ],
  };
  for (const [heading, options] of Object.entries(sections)) addGroup(command, heading, options);
  addClusterFlags(
    command,
    numeric("--task-size <count>", "replicates in a task (default: a fiftieth, at most 65536)"),
  );
  analysis(
    addReadingFlags(command, countOptions()),
    "incerta bootstrap law-schools.csv --column lsat,gpa --statistic pearson",
    async (file: string, flags: BootstrapFlags) =>
      (await import("../analyses/bootstrap.js")).runBootstrap(file, flags),
  );
}
