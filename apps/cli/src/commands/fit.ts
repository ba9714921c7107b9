import type { Command } from "commander";
import type { FitFlags } from "../analyses/fit.js";
import { addLifetimeFlags, DATA_FILE } from "./input.js";
import { analysis } from "./shared.js";

export function addFit(program: Command): void {
  const command = program
    .command("fit")
    .description("fit a lifetime distribution to failure records")
    .argument("<file>", DATA_FILE)
    .option("--family <name>", "the distribution", "weibull");
  addLifetimeFlags(command);
  analysis(command, "incerta fit generator-fans.csv", async (file: string, flags: FitFlags) =>
    (await import("../analyses/fit.js")).runFit(file, flags),
  );
}
