// The commands declare their flags only. Each loads its work when it is run, so help is instant.
import type { AnalysisDescription } from "@incerta/analysis";
import { Argument, Command, CommanderError, Option } from "commander";
import manifest from "../package.json";
import { catalog } from "./catalog.js";
import { runnable } from "./examples.js";
import { addFlags } from "./flags/flags.js";
import { json, outputFlags, pictureFlags, redisFlag, SHARING } from "./flags/own.js";
import { sharingFlags, usesRedis, workerFlags } from "./flags/own.js";
import { describeFailure, plain, printLine } from "./output/messages.js";

const WORKER_EXAMPLE = `Example, with Redis installed and each line in a terminal of its own:
  redis-server --bind 127.0.0.1 --port 6399
  incerta worker --redis redis://127.0.0.1:6399
  incerta bootstrap law-schools.csv --column gpa --redis redis://127.0.0.1:6399`;

const COMPLETION_EXAMPLE = `Put your shell's line in its start-up file:
  eval "$(incerta completion bash)"    # ~/.bashrc
  eval "$(incerta completion zsh)"     # ~/.zshrc, after compinit
  incerta completion fish | source     # ~/.config/fish/config.fish`;

function addAnalysis(program: Command, analysis: AnalysisDescription, threadModule?: URL): void {
  const { name, summary, input, options, example } = analysis;
  const command = program.command(name).description(summary);
  if (input) {
    const word = input.many ? "files..." : "file";
    command.argument(
      input.optional ? `[${word}]` : `<${word}>`,
      `${input.help}, or - for standard input`,
    );
  }
  addFlags(addFlags(command, options), outputFlags(analysis));
  if (usesRedis(analysis)) {
    const here = new Option("--no-redis", "run here, even if INCERTA_REDIS_URL is set");
    for (const flag of [redisFlag("run on workers"), here])
      command.addOption(flag.helpGroup(`${SHARING}:`));
  }
  addFlags(command, sharingFlags(analysis))
    .addHelpText("after", () => `\nExample:\n  ${runnable(`incerta ${name} ${example}`)}`)
    .action(async () =>
      (await import("./commands/analyse.js")).analyse(analysis, command, threadModule),
    );
}

export function createProgram(threadModule?: URL): Command {
  const program = new Command("incerta")
    .description("How sure can you be? A data file in, an estimate with its uncertainty out.")
    .version(manifest.version)
    .configureOutput({ outputError: (text, write) => write(text.replace(/.+/g, plain)) })
    .exitOverride();
  for (const analysis of catalog) addAnalysis(program, analysis, threadModule);

  const worker = program
    .command("worker")
    .description("serve the tasks of commands that are given --redis, one at a time")
    .addOption(redisFlag("the server"))
    .option(
      "--module <file>",
      "a module of custom statistics that it may run; repeatable",
      (file, earlier: string[] = []) => [...earlier, file],
    );
  addFlags(worker, workerFlags)
    .addHelpText("after", () => `\n${runnable(WORKER_EXAMPLE)}`)
    .action(async (flags) => (await import("./commands/worker.js")).runWorker(flags));

  const demo = program
    .command("demo")
    .description("analyse the example data, and write the report incerta-demo.html");
  addFlags(demo, {
    json,
    ...pictureFlags,
    report: { ...pictureFlags.report, off: "write no report" },
  })
    .addHelpText("after", "\nExample:\n  incerta demo")
    .action(async (flags) => (await import("./commands/demo.js")).runDemo(flags));

  program
    .command("completion")
    .description("print the script with which a shell completes commands, flags and their choices")
    .addArgument(new Argument("<shell>", "the shell").choices(["bash", "zsh", "fish"]))
    .addHelpText("after", `\n${COMPLETION_EXAMPLE}`)
    .action(async (shell) =>
      (await import("./commands/completion.js")).printCompletion(program, catalog, shell),
    );
  return program;
}

/** Runs the process's command line, and gives its exit code. `threadModule` is where thread.ts was built to. */
export async function runProgram(threadModule?: URL): Promise<number> {
  let running: Command | undefined;
  try {
    await createProgram(threadModule)
      .hook("preAction", (_, command) => void (running = command))
      .parseAsync(process.argv);
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { message, exitCode } = describeFailure(error, running);
    printLine(`error: ${message}`);
    return exitCode;
  }
}
