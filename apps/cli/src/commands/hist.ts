import { Option, type Command } from "commander";
import type { HistFlags } from "../analyses/hist.js";
import { analysis } from "./analysis.js";
import { addClusterFlags } from "./cluster.js";
import {
  countOptions,
  listFlag,
  maxEntriesOption,
  numbersFlag,
  replicatesOption,
  seedOption,
  weightOption,
} from "./flags.js";
import { addReadingFlags, DATA_FILE } from "./input.js";

export function addHist(program: Command): void {
  const command = program
    .command("hist")
    .description("fill a histogram with bootstrap errors, from files of any size")
    .argument("<files...>", DATA_FILE)
    .requiredOption("--column <names>", "the column, or one for each axis", listFlag)
    .option(
      "--bins <count>",
      "equal bins; one count, or one for each axis (default: 100)",
      numbersFlag,
    )
    .option("--range <low,high>", "where the bins begin and end; a pair for each axis", numbersFlag)
    .option("--edges <numbers>", "the edges of one column's bins, in place of a range", numbersFlag)
    .option(
      "--categories <labels>",
      "one bin for each of these labels, in place of a range",
      listFlag,
    )
    .addOption(weightOption("each row's weight"))
    .option("--id <column>", "gives a record the same replicates in any file, order or run")
    .addOption(replicatesOption("100"))
    .addOption(seedOption("repeats a result; give each part its own"))
    .addOption(maxEntriesOption());
  addClusterFlags(
    command,
    new Option(
      "--root <folder>",
      "where the workers' root is on this machine, if its path differs",
    ),
  );
  analysis(
    addReadingFlags(command, countOptions()),
    "incerta hist generator-fans.csv --column time --bins 6 --range 0,12000",
    async (files: string[], flags: HistFlags) =>
      (await import("../analyses/hist.js")).runHist(files, flags),
    { out: "stored" },
  );
}
