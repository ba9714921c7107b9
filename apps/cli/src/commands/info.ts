import type { Command } from "commander";
import type { InfoFlags } from "../analyses/info.js";
import { analysis } from "./analysis.js";
import { countOptions, listFlag, numberFlag, seedOption } from "./flags.js";
import { addReadingFlags, DATA_FILE } from "./input.js";

const unitFlag = (text: string) => (/^[\d.]/.test(text) ? numberFlag(text) : text);

export function addInfo(program: Command): void {
  const command = program
    .command("info")
    .description("find each column's entropy, and which columns tell most about each other")
    .argument("<file>", DATA_FILE)
    .option("--column <names>", "the columns to compare (default: all)", listFlag)
    .option("--target <column>", "rank the other columns by what they tell about this one")
    .option("--as-categories <names>", "columns to treat as categories", listFlag)
    .option("--as-measurements <names>", "columns to treat as measurements", listFlag)
    .option(
      "--estimator <name>",
      "plugIn, millerMadow, chaoShen or shrinkage, which put measurements into bins, or kraskov (default: plugIn for categories, kraskov for measurements)",
    )
    .option("--bins <count>", "bins for a measurement (default: cube root of the rows)", numberFlag)
    .option("--binning <rule>", "equalFrequency (the default) or equalWidth")
    .option("--neighbors <count>", "neighbours for kraskov (default: 3)", numberFlag)
    .option("--permutations <count>", "give each pair a p-value from so many shuffles", numberFlag)
    .addOption(seedOption("repeats the shuffles"))
    .option("--unit <unit>", "bits (the default), nats, hartleys, or a base", unitFlag)
    .option("--top <count>", "how many pairs to print (default: 10)", numberFlag);
  analysis(
    addReadingFlags(command, countOptions()),
    "incerta info motor-insulation.csv",
    async (file: string, flags: InfoFlags) =>
      (await import("../analyses/info.js")).runInfo(file, flags),
  );
}
