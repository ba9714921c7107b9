import { openJob } from "./bootstrap-job.js";
import type { Executor } from "./job.js";

/** The longest that it works without letting timers, input and painting have a turn, in milliseconds. */
const TURN = 30;

/**
 * Runs tasks on the calling thread, pausing between them so that progress shows and a signal is heard.
 *
 * @example
 * (await bootstrapParallel([1, 2, 6], "mean", { executor: inlineExecutor() })).estimate; // => 3
 */
export function inlineExecutor(): Executor {
  return {
    async run(job, { deliver, signal }) {
      const runTask = await openJob(job);
      let paused = performance.now();
      for (const [index, task] of job.tasks.entries()) {
        signal.throwIfAborted();
        deliver(index, runTask(task));
        if (performance.now() - paused < TURN) continue;
        await new Promise((resume) => setTimeout(resume));
        paused = performance.now();
      }
    },
  };
}
