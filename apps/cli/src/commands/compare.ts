import type { Command } from "commander";
import type { CompareFlags } from "../analyses/compare.js";
import { analysis } from "./analysis.js";
import { addModelFlags } from "./fit.js";
import { listFlag } from "./flags.js";
import { addLifetimeFlags, DATA_FILE } from "./input.js";

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("fit every lifetime family to failure records, and rank them")
    .argument("<file>", DATA_FILE)
    .option("--family <names>", "the families to try (default: all)", listFlag)
    .option(
      "--criterion <name>",
      "bic, aic, aicc, logLikelihood or adjustedAndersonDarling (default: bic)",
    );
  addLifetimeFlags(addModelFlags(command));
  analysis(
    command,
    "incerta compare generator-fans.csv",
    async (file: string, flags: CompareFlags) =>
      (await import("../analyses/compare.js")).runCompare(file, flags),
  );
}
