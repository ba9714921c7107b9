import type { Command } from "commander";
import type { FitFlags } from "../analyses/fit.js";
import { analysis } from "./shared.js";

export function addFit(program: Command): void {
  const command = program
    .command("fit")
    .description("fit a lifetime distribution to failure records")
    .argument("<file>", "a CSV file, or - for standard input")
    .option("--family <name>", "the distribution", "weibull")
    .option("--time <column>", "age at failure or at the end of observation")
    .option("--event <column>", "1 for a failure, 0 for a survivor")
    .option("--entry <column>", "age at which observation began")
    .option("--count <column>", "how many units each row stands for");
  analysis(command, "incerta fit generator-fans.csv", async (file: string, flags: FitFlags) =>
    (await import("../analyses/fit.js")).runFit(file, flags),
  );
}
