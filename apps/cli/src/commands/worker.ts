import type { Command } from "commander";
import type { WorkerFlags } from "../analyses/worker.js";
import { runnable } from "../examples.js";
import { REDIS_URL, redisTimeoutOption } from "./cluster.js";
import { numberFlag, repeatedFlag } from "./flags.js";

const EXAMPLE = `Example, with Redis installed and each line in a terminal of its own:
  redis-server --bind 127.0.0.1 --port 6399
  incerta worker --redis redis://127.0.0.1:6399
  incerta bootstrap law-schools.csv --column gpa --redis redis://127.0.0.1:6399`;

export function addWorker(program: Command): void {
  program
    .command("worker")
    .description("serve the tasks of bootstrap --redis and hist --redis, one at a time")
    .option("--redis [url]", `${REDIS_URL} (default: $INCERTA_REDIS_URL)`)
    .option("--root <folder>", "the folder under which it may read files (default: none)")
    .option(
      "--module <file>",
      "a module of custom statistics that it may run; repeatable",
      repeatedFlag,
    )
    .option(
      "--task-timeout <seconds>",
      "fail a task that takes longer (default: no limit)",
      numberFlag,
    )
    .option(
      "--stall-timeout <seconds>",
      "the silence after which its task goes to another worker (default: 10)",
      numberFlag,
    )
    .addOption(redisTimeoutOption(300))
    .addHelpText("after", () => `\n${runnable(EXAMPLE)}`)
    .action(async (flags: WorkerFlags) => (await import("../analyses/worker.js")).runWorker(flags));
}
