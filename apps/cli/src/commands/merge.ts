import type { Command } from "commander";
import type { MergeFlags } from "../analyses/merge.js";
import { analysis } from "./analysis.js";
import { maxEntriesOption } from "./flags.js";

export function addMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("add up histograms that hist --out stored")
    .argument("<parts...>", "stored histograms, or - for standard input")
    .addOption(maxEntriesOption());
  analysis(
    command,
    "incerta merge fans-part-1.json fans-part-2.json",
    async (parts: string[], flags: MergeFlags) =>
      (await import("../analyses/merge.js")).runMerge(parts, flags),
    { out: "stored" },
  );
}
