import type { Command } from "commander";
import type { BootstrapFlags } from "../analyses/bootstrap.js";
import { addReadingFlags, DATA_FILE } from "./input.js";
import { analysis, listFlag, numberFlag, seedFlag } from "./shared.js";

export function addBootstrap(program: Command): void {
  const command = program
    .command("bootstrap")
    .description("put an interval on a statistic of a file's columns")
    .argument("<file>", DATA_FILE)
    .requiredOption("--column <names>", "the column, or two with a comma between", listFlag)
    .option("--statistic <name>", "mean or pearson", "mean")
    .option("--method <name>", "classical or bayesian", "classical")
    .option("--interval <name>", "bca or percentile (default: bca, or percentile for bayesian)")
    .option("--level <level>", "the interval's two-sided level", numberFlag, 0.95)
    .option("--replicates <count>", "how many resamples to draw (default: 10000)", numberFlag)
    .option("--seed <seed>", "repeats a result (default: drawn and reported)", seedFlag);
  addReadingFlags(command);
  analysis(
    command,
    "incerta bootstrap law-schools.csv --column lsat,gpa --statistic pearson",
    async (file: string, flags: BootstrapFlags) =>
      (await import("../analyses/bootstrap.js")).runBootstrap(file, flags),
  );
}
