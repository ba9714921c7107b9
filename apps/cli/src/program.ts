import { Command, CommanderError } from "commander";
import manifest from "../package.json";
import { addBootstrap } from "./commands/bootstrap.js";
import { addCompare } from "./commands/compare.js";
import { addDemo } from "./commands/demo.js";
import { addFit } from "./commands/fit.js";
import { addHist } from "./commands/hist.js";
import { addInfo } from "./commands/info.js";
import { addMerge } from "./commands/merge.js";
import { addPolicy } from "./commands/policy.js";
import { addQuery } from "./commands/query.js";
import { addWorker } from "./commands/worker.js";
import { describeFailure } from "./output/failure.js";

/** The commands declare their flags only. Each loads its analysis when run, so help is instant. */
export function createProgram(): Command {
  const program = new Command("incerta")
    .description("How sure can you be? A data file in, an estimate with its uncertainty out.")
    .version(manifest.version)
    .exitOverride();
  addFit(program);
  addCompare(program);
  addPolicy(program);

  addBootstrap(program);
  addHist(program);
  addMerge(program);
  addWorker(program);

  addQuery(program);
  addInfo(program);

  addDemo(program);
  return program;
}

/** Runs the process's command line, and gives its exit code. */
export async function runProgram(): Promise<number> {
  let running: Command | undefined;
  try {
    await createProgram()
      .hook("preAction", (_, command) => void (running = command))
      .parseAsync(process.argv);
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { message, exitCode } = describeFailure(error, running);
    process.stderr.write(`error: ${message}\n`);
    return exitCode;
  }
}
