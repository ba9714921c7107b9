import type { Command } from "commander";
import type { QueryFlags } from "../analyses/query.js";
import { addReadingFlags } from "./input.js";
import { analysis, listFlag, repeatedFlag } from "./shared.js";

export function addQuery(program: Command): void {
  const command = program
    .command("query")
    .description("find exact probabilities in a Bayesian network")
    .argument("<file>", "a BIF file, or - for standard input")
    .option("--target <nodes>", "the nodes to report (default: all)", listFlag)
    .option("--given <node=state>", "an observation; repeat it for more", repeatedFlag);
  addReadingFlags(command);
  analysis(
    command,
    "incerta query chest-clinic.bif --target lung --given xray=yes",
    async (file: string, flags: QueryFlags) =>
      (await import("../analyses/query.js")).runQuery(file, flags),
  );
}
