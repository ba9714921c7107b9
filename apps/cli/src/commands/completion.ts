import type { AnalysisDescription } from "@incerta/analysis";
import type { Command } from "commander";
import { describeProgram } from "../completion/commands.js";
import { scripts } from "../completion/scripts.js";

export function printCompletion(
  program: Command,
  catalog: readonly AnalysisDescription[],
  shell: keyof typeof scripts,
): void {
  process.stdout.write(scripts[shell](describeProgram(program, catalog)));
}
