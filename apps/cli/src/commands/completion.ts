import type { Command } from "commander";
import { catalog } from "../catalog.js";
import { describeProgram } from "../completion/commands.js";
import { scripts } from "../completion/scripts.js";

export function printCompletion(program: Command, shell: keyof typeof scripts): void {
  process.stdout.write(scripts[shell](describeProgram(program, catalog)));
}
