import type { Command } from "commander";
import type { QueryFlags } from "../analyses/query.js";
import { analysis } from "./analysis.js";
import {
  countOptions,
  listFlag,
  maxEntriesOption,
  numberFlag,
  repeatedFlag,
  seedOption,
} from "./flags.js";
import { addReadingFlags } from "./input.js";

export function addQuery(program: Command): void {
  const command = program
    .command("query")
    .description("find probabilities in a Bayesian network, or frequencies in a table")
    .argument("<file>", "a BIF, XMLBIF or UAI network, a table, or - for standard input")
    .option("--target <nodes>", "the nodes or columns to report (default: all)", listFlag)
    .option("--given <node=state>", "an observation; repeat it for more", repeatedFlag)
    .option("--most-probable", "also find the jointly most probable states of the targets")
    .option(
      "--samples <count>",
      "estimate by Monte Carlo, for a network that is too wide",
      numberFlag,
    )
    .addOption(seedOption("repeats the samples"))

    .addOption(maxEntriesOption("entries in one table"));
  addReadingFlags(command, countOptions());
  analysis(
    command,
    "incerta query chest-clinic.bif --target lung --given xray=yes",
    async (file: string, flags: QueryFlags) =>
      (await import("../analyses/query.js")).runQuery(file, flags),
  );
}
