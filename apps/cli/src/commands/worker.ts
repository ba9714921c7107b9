import type { Command } from "commander";
import type { WorkerFlags } from "../analyses/worker.js";
import { REDIS_URL } from "./cluster.js";
import { numberFlag, repeatedFlag } from "./shared.js";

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
    .option(
      "--redis-timeout <seconds>",
      "how long Redis may stop answering (default: 300)",
      numberFlag,
    )
    .addHelpText("after", "\nExample:\n  incerta worker --redis redis://HOST:PORT --root /data")
    .action(async (flags: WorkerFlags) => (await import("../analyses/worker.js")).runWorker(flags));
}
